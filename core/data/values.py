"""Reading a sample's value from a numeric or text field."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from numbers import Real

_PLAIN_NUMBER = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)(e[-+]?[0-9]+)?", re.IGNORECASE)
_MISSING = {"", "na", "n/a", "nan", "null", "none", "-"}


def read_value(raw: object) -> float | None:
    """A finite number, NaN for a missing value, or None for something that is neither.

    Text such as `<0.5` or `1,234` is neither: guessing at it, or leaving it out, would bias the map.
    """
    if raw is None:
        return math.nan
    if isinstance(raw, str):
        text = raw.strip().replace("−", "-")
        if text.lower() in _MISSING:
            return math.nan
        raw = float(text) if _PLAIN_NUMBER.fullmatch(text) else None
    if isinstance(raw, (Real, Decimal)) and not math.isinf(raw):
        return float(raw)
    return None
