"""Reading a sample's value from a numeric or text field."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from numbers import Real

from ..errors import InputError
from ..i18n import tr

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


def read_numbers(parameter: str, text: str) -> tuple[float, ...]:
    """A list such as `0.05, 0.5, 0.95`. A comma that could be a decimal mark or group thousands is refused."""
    numbers = [read_value(part) for part in re.split(r"[,;\s]+", text.strip()) if part]
    plain = tuple(number for number in numbers if number is not None and not math.isnan(number))
    if len(plain) < len(numbers) or re.search(r"(?<![0-9.])[0-9]+,[0-9]+(?![0-9.])", text):
        raise InputError(
            tr(
                "Cannot read {parameter} '{text}'. Use a point for decimals, and a comma and a space between numbers.",
                parameter=parameter,
                text=text,
            )
        )
    return plain
