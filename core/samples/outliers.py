"""What the values say of themselves: that they are percentages, or that one of them may be mistyped."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..i18n import tr
from ..listing import listing
from .observations import Observations

_FEWEST, _FELT = 12, 1.5
_GAP, _FACTOR = 3.0, 8.0
"""An outlier lies so many standard deviations beyond the next value, and so many times as far out."""


def ceiling_of(field: str, values: Array) -> float:
    """Return 100 for percentages, 1 for shares, or else infinity, by the name or by values that crowd under it."""
    for ceiling in (1.0, 100.0):
        if values.min() >= 0 and values.max() <= ceiling:
            is_named = ceiling == 100 and bool(re.search(r"(?i)%|percent|pct(?![a-z])", field))
            is_crowded = np.sum(values > 0.97 * ceiling) >= max(3, 0.1 * values.size) and values.min() < ceiling / 2
            if is_named or is_crowded or np.sum(values == ceiling) >= 2 + (ceiling == 1):
                return ceiling
    return math.inf


def warn_of_outliers(samples: Observations, labels: Sequence[str], field: str, feedback: Feedback) -> None:
    """Warn of values that stand alone, but keep them: a slip of the decimal mark cannot be told from a hot spot."""
    measured = np.flatnonzero(~samples.is_interval)
    found = measured[_outliers(samples.values[measured])] if measured.size >= _FEWEST else measured[:0]
    if found.size:
        others = samples.subset(np.setdiff1d(np.arange(len(samples)), found))
        feedback.warn(
            tr(
                "{rows:Row|Rows} {rows} of '{field}' {rows:lies|lie} far from all other values, which run from "
                "{low:.4g} to {high:.4g}. With {rows:it|them} the samples' mean is {whole:.4g} and their "
                "standard deviation {spread:.4g}; without, {mean:.4g} and {deviation:.4g}. "
                "{rows:It is|They are} used as measured: check for a typing error, a wrong unit or a date.",
                rows=listing(f"{labels[index]} ({samples.values[index]:.10g})" for index in found),
                field=field,
                low=others.values.min(),
                high=others.values.max(),
                whole=samples.values.mean(),
                spread=samples.values.std(),
                mean=others.values.mean(),
                deviation=others.values.std(),
            )
        )


def _outliers(values: Array) -> Array:
    """Return the indices of the one or two values at either end that stand alone.

    Concentrations have long tails, so they must meet two of three signs: far out, a wide gap in their logarithms,
    and a large factor.
    """
    order = np.argsort(values)
    found: list[int] = []
    is_positive = values[order[2]] >= 0 and values[order[values.size // 2]] > 0
    for ranks in (order[::-1], order):
        for count in (1, 2):
            outer, inner, rest = values[ranks[count - 1]], values[ranks[count]], values[ranks[count:]]
            middle = np.median(rest)
            is_far = np.ptp(rest) > 0 and abs(outer - middle) > _FACTOR * max(abs(inner - middle), rest.std())
            if is_positive and min(outer, inner) > 0:
                logs, ratio = np.log(rest[rest > 0]), abs(math.log(outer / inner))
                is_wide, is_manifold = ratio > _GAP * logs.std(), ratio > math.log(3 * _FACTOR)
                # Among a thousand samples one far value is usual, and moves nothing.
                is_felt = outer < inner or values.mean() > _FELT * rest.mean()
                is_far = is_felt and int(is_far) + is_wide + is_manifold >= 2
            if is_far:
                found += ranks[:count].tolist()
                break
    return np.array(found, int)
