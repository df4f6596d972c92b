"""Jiao and Liu's method, piece by piece: examples, envelopes, error terms, relaxations and the search."""

from .examples import EXAMPLES, example, random_example

__all__ = ["EXAMPLES", "example", "random_example"]
