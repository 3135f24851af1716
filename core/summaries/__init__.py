"""Summaries of a stream of realizations. They know arrays and grids, not models."""
