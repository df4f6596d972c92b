"""Minimax linear fractional programming: fast answers, each with a proof."""

__version__ = "0.1.0"

from .core.problem import Problem
from .core.result import Certificate, Marginals, Result, Step

__all__ = ["Certificate", "Marginals", "Problem", "Result", "Step"]
