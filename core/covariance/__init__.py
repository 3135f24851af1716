"""Covariances of one or several variables and of substitution fields, and the variogram text."""
