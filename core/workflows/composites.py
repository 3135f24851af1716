"""Reading composite samples: polygons with a known average."""

from __future__ import annotations

import numpy as np

from ..data.columns import warn_of_codes
from ..data.coverage import covered_areas, without_slivers
from ..data.listing import listing
from ..data.shapes import shapes_of
from ..errors import InputError
from ..i18n import tr
from ..models.composites import Composites
from .job import Job
from .request import CompositeOptions
from .site import Site

MAX_COMPOSITES = 500
_MOST_GAINS = 250_000_000
"""Each composite keeps a map in memory: this many cells in all take 1 GB."""
_LEAST_ON_SITE, _FEW_CELLS = 0.9, 4


def load_composites(request: CompositeOptions, site: Site, job: Job) -> Composites | None:
    layer, name, grid, feedback = request.composites, request.composite_field, site.grid, job.feedback
    if layer is None and not name:
        return None
    if layer is None or not name:
        raise InputError(tr("Composite samples need both COMPOSITES and COMPOSITE_FIELD."))
    _require_suitable(request)
    averages = np.array(request.numbers(layer, name, feedback))
    warn_of_codes(layer, name, list(averages), feedback)
    shapes, labels = shapes_of(layer, "Polygon", "COMPOSITES", grid.crs, job.backend, feedback), np.array(layer.labels)
    areas = np.array([shape.area for shape in shapes])
    if (is_empty := np.isnan(averages)).any():
        feedback.warn(
            tr("Rows {rows} of COMPOSITES have no average, and were left out.", rows=listing(list(labels[is_empty])))
        )
    kept = np.flatnonzero(~is_empty & (areas > 0))
    if not 0 < kept.size <= min(MAX_COMPOSITES, _MOST_GAINS // grid.size):
        raise InputError(
            tr(
                "COMPOSITES has {count} polygons with an average, and this grid takes from 1 to {most}. Larger cells "
                "allow up to {limit}. Small composites can be given as points instead.",
                count=kept.size,
                most=min(MAX_COMPOSITES, _MOST_GAINS // grid.size),
                limit=MAX_COMPOSITES,
            )
        )
    overlap = covered_areas([shapes[row] for row in kept], grid, feedback).multiply(site.inside.ravel()).tocsr()
    overlap, labels = without_slivers(overlap), labels[kept]
    covered = np.asarray(overlap.sum(axis=1)).ravel()
    if (is_off := covered < _LEAST_ON_SITE * areas[kept]).any():
        raise InputError(
            tr(
                "Over a tenth of the polygons in rows {rows} of COMPOSITES lies outside the simulated cells. Widen "
                "the EXTENT or the MASK, use smaller cells, or remove these polygons.",
                rows=listing(list(labels[is_off])),
            )
        )
    if (is_cut := covered < 0.99 * areas[kept]).any():
        feedback.warn(
            tr(
                "Rows {rows} of COMPOSITES reach a little outside the simulated cells. The part inside takes their "
                "average.",
                rows=listing(list(labels[is_cut])),
            )
        )
    if (is_small := covered < _FEW_CELLS * grid.cell_area).any():
        feedback.warn(
            tr(
                "Rows {rows} of COMPOSITES cover fewer than {count} cells, which then vary too little. Use smaller "
                "cells.",
                rows=listing(list(labels[is_small])),
                count=_FEW_CELLS,
            )
        )
    feedback.info(tr("{count} composite samples condition the realizations, but not the fit.", count=kept.size))
    return Composites(overlap.multiply(1 / covered[:, None]).tocsr(), averages[kept], list(labels))


def _require_suitable(request: CompositeOptions) -> None:
    if request.sample_cells == "sample":
        raise InputError(tr("SAMPLE_CELLS=sample would change the composites' averages. Leave it at 'centre'."))
    if request.parameter_uncertainty == "on":
        raise InputError(tr("With COMPOSITES the variogram is taken as known. Leave PARAMETER_UNCERTAINTY at 'auto'."))
    if not request.input and not request.model and request.mean is None:
        raise InputError(tr("Composites without point samples need a MEAN, or a MODEL."))
