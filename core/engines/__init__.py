"""Numerical methods for Gaussian fields: kriging and simulation."""
