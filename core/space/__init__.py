"""Grids, coordinate systems and geometry."""
