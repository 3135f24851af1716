"""Numbers such as −999, which programs and people write in place of a missing value.

Such a number is a code only where it stands apart from the other values: a seabed may well lie at −999.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..i18n import N_
from ..parameters import Group, Kind, parameter

SUSPECT_NUMBERS = {
    "auto": N_("Automatic"),
    "measured": N_("Measured values"),
    "non_detects": N_("Negatives are non-detects"),
}
_NINES = [10.0**digits - 1 for digits in range(1, 10)]
_CODES = np.array(
    [
        *(-(nines + tail) for nines in _NINES for tail in (0, 0.9, 0.99, 0.999)),
        *(nines + tail for nines in _NINES[2:] for tail in (0, 0.9, 0.99)),
        *(-999.25, -777, -7777, -888, -8888, -32767, -32768, -(2**31), 255, 7777, 8888, 32767, 65535, 2**31, 2**32),
    ],
    np.float32,
)
_HUGE = 1e20


@dataclass(frozen=True)
class CodeOptions(Group):
    heading = N_("Missing values")
    no_data: Sequence[float] = parameter(
        Kind.NUMBERS,
        (),
        N_("Codes for a missing value"),
        N_("Such as -9. Rows or cells that have one are left out."),
        advanced=True,
    )
    suspect_numbers: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Numbers that look like codes"),
        N_(
            "'auto' takes a lone -999 as missing, and stops at doubtful ones. 'non_detects' reads -5 as <5. "
            "'measured' takes every number as it is."
        ),
        choices=SUSPECT_NUMBERS,
        advanced=True,
    )

    def is_no_data(self, values: Array) -> Array:
        """Return True where a value equals a `no_data` code to single precision, in which it may have been stored."""
        found = np.zeros(values.shape, bool)
        for code in self.no_data:
            found |= np.abs(values - np.float64(code)) <= 1e-6 * abs(code)
        return found

    def codes_among(self, values: Array, may_be_empty: bool = False) -> list[float]:
        """Return the codes for a missing value among `values`, which are NaN where they are known to be missing.

        If they `may_be_empty`, as a strip of a raster may, they can all be one code.
        """
        if self.suspect_numbers == "measured" or not values.size:
            return []
        ends = np.fmin.reduce(values, None), np.fmax.reduce(values, None)
        # A continuous variable never is exactly −1 with nothing between that and zero.
        if may_be_empty and ends[0] == -1 and not np.any((values > -1) & (values < 0)) and np.any(values % 1 > 0):
            return [-1.0]
        if not _looks_coded(np.array(ends)).any():
            return []
        known = values[~np.isnan(values)].astype(float)
        is_suspect = _looks_coded(known)
        suspects, counts = np.unique(known[is_suspect], return_counts=True)
        others = known[~is_suspect]
        if not others.size:
            return [code for code in suspects.tolist() if may_be_empty and suspects.size == 1 and is_sure(code)]
        ends = others.min(), others.max()
        return [code for code, count in zip(suspects.tolist(), counts) if _stands_apart(code, count, *ends)]


def is_sure(code: float) -> bool:
    """Whether a code can only mean a missing value: −9 may be a detection limit, and 9999 the top of a scale."""
    return code <= -777 or code >= _HUGE


def _looks_coded(values: Array) -> Array:
    return (np.abs(values) >= _HUGE) | np.isin(np.clip(values, -_HUGE, _HUGE).astype(np.float32), _CODES)


def _stands_apart(code: float, count: int, least: float, greatest: float) -> bool:
    spread = greatest - least
    if abs(code) >= _HUGE:
        return abs(code) > 1e6 * max(-least, greatest)
    if code > 0:
        return (
            (spread > 0 or code != 255)
            and code - greatest > spread / (2 if count > 2 else 1)
            and (count > 1 or code >= 9999)
        )
    return least >= 0 or least - code > spread * (0.1 if is_sure(code) else 0.25 if count > 2 else 0.5)
