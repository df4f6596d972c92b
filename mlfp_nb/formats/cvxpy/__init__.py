"""Solve a CVXPY model with `problem.solve(method="mlfp")`."""

from .bridge import register

__all__ = ["register"]
