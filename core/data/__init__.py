"""Grids, observations, and the rules that turn users' layers into them."""
