"""Sampling dates as laboratories write them. Whether the day or the month comes first is a property of the column."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from datetime import date

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..tables.headings import words_of
from .results import Results, stated

DATE_ORDERS = {"auto": N_("Automatic"), "dmy": N_("Day first"), "mdy": N_("Month first")}
_MONTH_NAMES = (
    "jan|ene fe[bv] mar|mrz|mrt a[pbv]r ma[yi]|mei jun|juin jul|juil aug|ago|aou se[pt] o[ck]t nov de[cz]|dic"
)
_MONTHS = list(map(re.compile, _MONTH_NAMES.split()))
_TIME = re.compile(r"(?i)(T|,? )[0-9]{1,2}:[0-9]{2}.*")
_NUMBERS = re.compile(r"([0-9]{1,4})([-/. ]) ?([0-9]{1,2})\2 ?([0-9]{1,4})\.?")
_EXCEL_ZERO, _EXCEL_DAYS = date(1899, 12, 30).toordinal(), range(10_000, 73_000)
_LAST_CENTURY = 60
"""A year of two digits from this one up is in the 1900s."""


def read_days(results: Results, order: str) -> Array:
    """Return the ordinal of each row's date, or NaN where it has none."""
    dates = results.merged("date").mapped(stated)
    readings, rows = list(map(_readings, dates.cells)), dates.first_rows
    if order == "auto":
        settled = {name for each in readings if len(each) == 1 for name in each}
        unclear = [code for code, each in enumerate(readings) if len(set(each.values())) > 1]
        if len(settled) > 1:
            days, months = (
                [code for code, each in enumerate(readings) if [*each] == [name]] for name in ("dmy", "mdy")
            )
            cause = tr(
                "'{text}' has the month first, but '{other}' has the day first. Correct the dates, or set DATE_FIELD "
                "to none.",
                text=dates.cells[months[0]],
                other=dates.cells[days[0]],
            )
            raise results.error(rows[months[0]], cause)
        if unclear and not settled:
            cause = tr(
                "'{text}' could have the day or the month first. Set DATE_ORDER to dmy or mdy.",
                text=dates.cells[unclear[0]],
            )
            raise results.error(rows[unclear[0]], cause)
        order = min(settled, default="dmy")
    for code, each in enumerate(readings):
        if order not in each:
            cause = tr(
                "'{text}' in '{name}' is not a date. Correct it, or check DATE_FIELD and DATE_ORDER.",
                text=dates.cells[code],
                name=dates.name,
            )
            raise results.error(rows[code], cause)
    return np.array([each[order] for each in readings], float)[dates.codes]


def is_date(text: str) -> bool:
    return bool(text and _readings(text))


def read_day(parameter: str, text: str | None) -> float | None:
    """Read a parameter's date, which must have its year first."""
    try:
        return date.fromisoformat(text).toordinal() if text else None
    except ValueError:
        raise InputError(
            tr("{name} must be a date such as 2024-03-31, not '{text}'.", name=parameter, text=text)
        ) from None


def iso_dates(days: Array) -> Array:
    known, rows = np.unique(np.nan_to_num(days).astype(int), return_inverse=True)
    return np.array([date.fromordinal(day).isoformat() if day else "" for day in known.tolist()])[rows]


def _readings(text: str) -> dict[str, float]:
    """Return the day that a text means under each order that can read it."""
    text = _TIME.sub("", text)
    if not text:
        return dict.fromkeys(("dmy", "mdy"), math.nan)
    if re.fullmatch(r"[0-9]{5}([.,][0-9]+)?", text) and int(text[:5]) in _EXCEL_DAYS:
        return dict.fromkeys(("dmy", "mdy"), _EXCEL_ZERO + int(text[:5]))
    parts, forms = _NUMBERS.fullmatch(text), dict[str, tuple[str, ...]]()
    if re.fullmatch("(19|20)[0-9]{6}", text):
        forms = dict.fromkeys(("dmy", "mdy"), (text[:4], text[4:6], text[6:]))
    elif parts and len(parts[1]) == 4:
        forms = dict.fromkeys(("dmy", "mdy"), parts.group(1, 3, 4))
    elif parts:
        # Nobody who writes dots puts the month first, unless the day would then be impossible.
        is_dotted = parts[2] == "." and int(parts[3]) <= 12
        forms = {"dmy": parts.group(4, 3, 1), **({} if is_dotted else {"mdy": parts.group(4, 1, 3)})}
    else:
        words = re.findall("[a-z]{3,}", " ".join(words_of(text)))
        months = [str(number) for word in words[-1:] for number, each in enumerate(_MONTHS, 1) if each.match(word)]
        numbers = sorted(re.findall("[0-9]+", text), key=lambda each: len(each) == 4)
        if months and len(numbers) == 2:
            forms = dict.fromkeys(("dmy", "mdy"), (numbers[1], months[0], numbers[0]))
    found: dict[str, float] = {}
    for order, (year, month, day) in forms.items():
        century = 0 if len(year) > 2 else 1900 if int(year) >= _LAST_CENTURY else 2000
        with suppress(ValueError, OverflowError):
            if len(year) in (2, 4) and 1900 <= century + int(year) < 2100:
                found[order] = date(century + int(year), int(month), int(day)).toordinal()
    return found
