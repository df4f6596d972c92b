"""Triangulation with the least worst reprojection error."""

from .points import Triangulation, triangulate

__all__ = ["Triangulation", "triangulate"]
