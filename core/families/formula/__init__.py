"""Formulas of one or several Gaussian variables."""
