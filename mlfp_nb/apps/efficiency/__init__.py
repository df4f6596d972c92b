"""Efficiency scores and common weights, as in data envelopment analysis."""

from .models import CommonWeights, Scores, common_weights, scores

__all__ = ["CommonWeights", "Scores", "common_weights", "scores"]
