"""Solve a CVXPY model with `problem.solve(method="mlfp")`."""

from .bridge import register
from .conflicts import conflict

__all__ = ["conflict", "register"]
