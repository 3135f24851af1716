"""Summaries of a stream of realizations. Analyses know arrays and grids, not models."""
