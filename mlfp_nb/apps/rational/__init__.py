"""Best uniform approximation by rational functions."""

from .fit import Rational, approximate, fit_rational

__all__ = ["Rational", "approximate", "fit_rational"]
