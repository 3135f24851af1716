"""Whole jobs, shared by the plugin and the Python API."""
