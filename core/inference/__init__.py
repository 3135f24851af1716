"""Estimating a model from samples."""
