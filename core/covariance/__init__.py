"""Covariance structures and the variogram text."""
