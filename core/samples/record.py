"""The samples that a stack was drawn from, as its metadata keep them."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..i18n import format_value, tr
from .observations import Observations

MOST_RECORDED = 30_000


class NamedSamples(NamedTuple):
    """Samples as they were measured, before any compositing, with what a report calls each."""

    samples: Observations
    names: Sequence[str]

    def shown(self, index: int) -> str:
        """Return a result as a laboratory writes it."""
        low, high = (format_value(end[index], ",.6g") for end in (self.samples.low, self.samples.high))
        return high if low == high else f"<{high}" if low == "-inf" else f">{low}" if high == "inf" else f"{low}–{high}"


def write_samples(measured: NamedSamples) -> str:
    """Return the samples as JSON, or an empty text if they are too many. An open end of an interval is null."""
    samples, names = measured
    if len(samples) > MOST_RECORDED:
        return ""
    ends = [[end if math.isfinite(end) else None for end in each] for each in samples.ends.tolist()]
    columns = {"names": list(names), "places": np.array(samples.points).tolist(), "ends": ends}
    return json.dumps({**columns, "errors": samples.errors.tolist() if samples.errors.any() else []})


def read_samples(text: str) -> NamedSamples | None:
    """Return the samples and their names, or None if the stack has none."""
    if not text:
        return None
    try:
        record = json.loads(text)
        (x, y, *z), (low, high) = np.array(record["places"], float), np.array(record["ends"], float)
        ends = {"low": np.nan_to_num(low, nan=-np.inf), "high": np.nan_to_num(high, nan=np.inf)}
        samples = Observations(x, y, np.fmax(low, high), np.array(record["errors"], float), **ends, z=np.ravel(z))
        return NamedSamples(samples, [str(record["names"][index]) for index in range(len(samples))])
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        raise InputError(tr("The raster's {key} is damaged: {cause}", key="CONDSIM_SAMPLES", cause=error)) from error
