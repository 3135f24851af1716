"""Transformed Gaussian fields of one variable."""
