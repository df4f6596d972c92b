"""Jiao and Liu's method, piece by piece: examples, envelopes, error terms, relaxations, the search, and polyblocks."""

from .envelopes import (
    exp_chord_slope,
    exp_tangent,
    linear_envelope,
    log_chord,
    log_chord_slope,
    log_tangent,
    lower_envelope,
    upper_envelope,
)
from .errors import (
    ErrorBounds,
    error_bounds,
    max_exp_error,
    max_log_error,
    theta_1,
    theta_2,
    theta_11,
    theta_12,
    theta_13,
    theta_14,
)
from .examples import EXAMPLES, example, random_example
from .monotonic import Polyblock, polyblock
from .reformulation import Box, Equivalent, reformulate
from .relaxations import (
    RELAXATIONS,
    BoxBound,
    bound_box,
    interval_relaxation,
    log_exp_relaxation,
    mccormick_relaxation,
    relaxed_ratios,
)
from .rules import Node
from .search import Search, branch_and_bound
from .variants import Comparison, compare_variants

__all__ = [
    "Box",
    "BoxBound",
    "Comparison",
    "EXAMPLES",
    "Equivalent",
    "ErrorBounds",
    "Node",
    "Polyblock",
    "RELAXATIONS",
    "Search",
    "bound_box",
    "branch_and_bound",
    "compare_variants",
    "error_bounds",
    "example",
    "exp_chord_slope",
    "exp_tangent",
    "interval_relaxation",
    "linear_envelope",
    "log_chord",
    "log_chord_slope",
    "log_exp_relaxation",
    "log_tangent",
    "lower_envelope",
    "max_exp_error",
    "max_log_error",
    "mccormick_relaxation",
    "polyblock",
    "random_example",
    "reformulate",
    "relaxed_ratios",
    "theta_1",
    "theta_11",
    "theta_12",
    "theta_13",
    "theta_14",
    "theta_2",
    "upper_envelope",
]
