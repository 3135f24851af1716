"""Substitution fields, whose extreme values may keep together."""
