"""A fitted number with its standard error, and the price of one more."""

from __future__ import annotations

from typing import NamedTuple

PENALTY = 4.0
"""Deviance that a parameter must gain. One that is not needed gains as much about once in twenty."""


class Estimate(NamedTuple):
    """A fitted number with its standard `error`, which is zero if the value was fixed."""

    label: str
    value: float
    error: float
