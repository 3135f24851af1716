"""The objects of some realizations, as polygons to look at."""

from __future__ import annotations

import math
from itertools import compress

import numpy as np
from shapely.geometry import box

from ...arrays import pieces
from ...errors import InputError
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...i18n import tr
from ...layers.features import Features
from ...report.feature_styles import ValueClass, feature_style
from ...space.grid import Grid
from .objects import Objects
from .sampler import BooleanSampler

_MOST_POLYGONS = 500_000


_OUTLINES = feature_style("Outline", "realization", [ValueClass(1, math.inf, "#000000", "")])


def objects_as_polygons(sampler: BooleanSampler, seed: int, count: int, feedback: Feedback) -> Features:
    """Return the whole objects that meet the grid in the first `count` realizations."""
    found = []
    for index in range(count):
        feedback.check()
        found.append(sampler.objects(Deviates(seed, index)))
        if sum(map(len, found)) > _MOST_POLYGONS:
            raise InputError(
                tr(
                    "There would be over {limit:,} polygons. Lower OBJECT_REALIZATIONS, or skip OUTPUT_OBJECTS.",
                    limit=_MOST_POLYGONS,
                )
            )
    return _features(found, sampler.grid, feedback)


def _features(found: list[Objects], grid: Grid, feedback: Feedback) -> Features:
    objects, frame, shapes = Objects.joined(*found), box(*grid.bounds), []
    for part in pieces(len(objects), budget=2000):
        feedback.check()
        shapes += objects[part].polygons()
    is_kept = np.array([shape.intersects(frame) for shape in shapes], bool)
    _, _, radius, sine, cosine = objects.table[:, is_kept]
    columns = {
        "realization": np.repeat(np.arange(len(found)) + 1, list(map(len, found)))[is_kept],
        "radius": radius,
        "azimuth": np.degrees(np.arctan2(sine, cosine)) % 180,
    }
    return Features("Polygon", columns, geometries=list(compress(shapes, is_kept)), crs=grid.crs, style=_OUTLINES)
