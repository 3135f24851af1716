"""Numbers as people write them."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from numbers import Real

from ..errors import InputError
from ..i18n import tr

MARKS = {"point": (".", ","), "comma": (",", ".")}
"""Each decimal mark, and the mark that then groups thousands, as spaces and apostrophes always may."""
_NUMBERS = {
    name: re.compile(
        rf"([-+] ?)?(([0-9]+|[1-9][0-9]{{0,2}}(?P<gap>[{group} '])[0-9]{{3}}((?P=gap)[0-9]{{3}})*)"
        rf"([{decimal}][0-9]*)?|[{decimal}][0-9]+)(e[-+]?[0-9]+)?",
        re.IGNORECASE,
    )
    for name, (decimal, group) in MARKS.items()
}
_PLAIN_NUMBER = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)(e[-+]?[0-9]+)?", re.IGNORECASE)
_PART = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_ANGLE = re.compile(
    rf"(?P<before>[-+NSEW])? ?(?P<d>{_PART})(?:(?: ?[°ºD:] ?| )(?P<m>{_PART})(?:(?: ?['′:] ?| )(?P<s>{_PART}))?)?"
    r" ?(?:[°º'′\"″”]|'')? ?(?P<after>[NSEW])?"
)
MISSING = {"", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "-", "--", "."}
_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑", "-"),
        **dict(zip("’≤≥＜＞－＋．，０１２３４５６７８９", "'<><>-+.,0123456789")),
        **dict.fromkeys("\u200b\ufeff"),
    }
)


def tidy(text: str) -> str:
    """Replace lookalike signs and digits by plain ones, strip the text, and leave single plain spaces inside it."""
    return " ".join(text.translate(_LOOKALIKES).split())


def is_missing(raw: object) -> bool:
    if isinstance(raw, str):
        return tidy(raw).lower() in MISSING
    if isinstance(raw, float):
        return raw != raw
    return raw is None or (isinstance(raw, (Real, Decimal)) and raw != raw)


def read_value(raw: object) -> float | None:
    """Return a finite number, NaN for a missing value, or None for anything else. Text must be as plain as 1234.5."""
    if is_missing(raw):
        return math.nan
    if isinstance(raw, str):
        raw = float(tidy(raw)) if _PLAIN_NUMBER.fullmatch(tidy(raw)) else None
    if isinstance(raw, (Real, Decimal)) and abs(raw) < 1e308:  # type: ignore[operator]
        return float(raw)
    return None


def read_written(text: str, mark: str) -> float | None:
    """Read text that has been through `tidy` as a finite number with one of the decimal `MARKS`, or return None."""
    if not _NUMBERS[mark].fullmatch(text):
        return None
    decimal, group = MARKS[mark]
    return read_value(re.sub(f"[{group} ']", "", text).replace(decimal, "."))


def is_number(raw: object) -> bool:
    """Whether a cell is a finite number, with either decimal mark."""
    if isinstance(raw, str):
        return any(read_written(tidy(raw), mark) is not None for mark in MARKS)
    return not is_missing(raw) and read_value(raw) is not None


def read_numbers(parameter: str, text: str) -> tuple[float, ...]:
    """Read a list such as `0.05, 0.5, 0.95`. Refuse a comma that could be a decimal mark or group thousands."""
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


def in_degrees(raw: object) -> object:
    """Turn an angle such as `51 30 15.0 N`, `3°12.45'W` or `51.504 N` into degrees. Anything else stays as it is."""
    parts = _ANGLE.fullmatch(tidy(raw).upper()) if isinstance(raw, str) and not is_number(raw) else None
    if not parts or (parts["before"] and parts["after"]):
        return raw
    *whole, last = numbers = [float(each.replace(",", ".")) for each in parts.group("d", "m", "s") if each]
    if any(number % 1 for number in whole) or max([0, *numbers[1:]]) > 60 or (not whole and last > 360):
        return raw
    sign = -1 if (parts["before"] or parts["after"]) in ("-", "S", "W") else 1
    return sign * sum(number / 60**place for place, number in enumerate(numbers))
