"""Correlated variables, under a linear model of coregionalization."""
