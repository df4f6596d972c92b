"""Minimax linear fractional programming: fast answers, each with a proof."""

__version__ = "0.1.0"

from .core.conflict import Conflict
from .core.problem import Problem
from .core.result import Certificate, Marginals, Result, Step
from .formats.files import read, read_result, save_result
from .objectives.conflict.search import conflict
from .solver.many import solve_many
from .solver.solve import solve
from .verification.verify import Verification, verify

__all__ = [
    "Certificate",
    "Conflict",
    "Marginals",
    "Problem",
    "Result",
    "Step",
    "Verification",
    "conflict",
    "read",
    "read_result",
    "save_result",
    "solve",
    "solve_many",
    "verify",
]
