"""Covariance functions, variograms and their text."""
