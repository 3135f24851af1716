"""The samples that a stack was drawn from, as its metadata keep them."""

from __future__ import annotations

import json
import math
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..i18n import tr
from .observations import Observations

MOST_RECORDED = 20_000


def write_samples(samples: Observations, names: Sequence[str]) -> str:
    """Return the samples as JSON, or an empty text if they are too many. An open end of an interval is null."""
    if len(samples) > MOST_RECORDED:
        return ""
    ends = [[end if math.isfinite(end) else None for end in each] for each in samples.ends.tolist()]
    columns = {"names": list(names), "places": np.array(samples.points).tolist(), "ends": ends}
    return json.dumps({**columns, "errors": samples.errors.tolist() if samples.errors.any() else []})


def read_samples(text: str) -> tuple[Observations, tuple[str, ...]] | None:
    """Return the samples and their names, or None if the stack has none."""
    if not text:
        return None
    try:
        record = json.loads(text)
        (x, y, *z), (low, high) = np.array(record["places"], float), np.array(record["ends"], float)
        ends = {"low": np.nan_to_num(low, nan=-np.inf), "high": np.nan_to_num(high, nan=np.inf)}
        samples = Observations(x, y, np.fmax(low, high), np.array(record["errors"], float), **ends, z=np.ravel(z))
        return samples, tuple(map(str, record["names"]))
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(tr("The raster's {key} is damaged: {cause}", key="CONDSIM_SAMPLES", cause=error)) from error
