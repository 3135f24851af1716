"""Reading composite samples: polygons with a known average."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from ..i18n import N_, tr
from ..layers.geometries import shapes_of
from ..layers.layer import Layer
from ..listing import listing
from ..parameters import Group, Kind, parameter
from ..samples.conditions import Composites
from ..space.coverage import covered_areas, without_slivers
from ..space.site import Site
from ..tables.columns import NumberOptions
from .job import Job

MAX_COMPOSITES = 500
_MOST_GAINS = 250_000_000
"""Each composite keeps a map in memory: this many cells in all take 1 GB."""
_LEAST_ON_SITE, _FEW_CELLS = 0.9, 4


@dataclass(frozen=True)
class CompositeOptions(Group):
    heading = N_("Composite samples")
    composites: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Composite samples"),
        N_("Polygons whose average is known. Every realization has that average in each."),
        geometry="polygon",
        advanced=True,
    )
    composite_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Average of the composite samples"),
        N_("The polygons' field that holds their measured average, in the data's unit."),
        layer="composites",
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        if (self.composites is None) != (not self.composite_field):
            raise InputError(tr("Composite samples need both COMPOSITES and COMPOSITE_FIELD."))
        if self.composites and task["sample_cells"] == "sample":
            raise InputError(tr("SAMPLE_CELLS=sample would change the composites' averages. Leave it at 'centre'."))


def load_composites(options: CompositeOptions, notation: NumberOptions, site: Site, job: Job) -> Composites | None:
    layer, name, grid, feedback = options.composites, options.composite_field, site.grid, job.feedback
    if layer is None or not name:
        return None
    averages = np.array(notation.numbers(layer, name, feedback))
    shapes, labels = shapes_of(layer, "Polygon", "COMPOSITES", grid.crs, job.backend, feedback), np.array(layer.labels)
    areas = np.array([shape.area for shape in shapes])
    if (is_empty := np.isnan(averages)).any():
        feedback.warn(
            tr(
                "{rows:Row|Rows} {rows} of COMPOSITES {rows:has|have} no average, and {rows:was|were} left out.",
                rows=listing(list(labels[is_empty])),
            )
        )
    kept = np.flatnonzero(~is_empty & (areas > 0))
    most = min(MAX_COMPOSITES, _MOST_GAINS // grid.size)
    if not 0 < kept.size <= most:
        raise InputError(
            tr(
                "COMPOSITES has {count} polygons with an average, and this grid takes from 1 to {most}. Larger cells "
                "allow up to {limit}. Small composites can be given as points instead.",
                count=kept.size,
                most=most,
                limit=MAX_COMPOSITES,
            )
        )
    overlap = covered_areas([shapes[row] for row in kept], grid, feedback).multiply(site.inside.ravel()).tocsr()
    overlap, labels = without_slivers(overlap), labels[kept]
    covered = np.asarray(overlap.sum(axis=1)).ravel()
    if (is_off := covered < _LEAST_ON_SITE * areas[kept]).any():
        raise InputError(
            tr(
                "Over a tenth of the {rows:polygon in row|polygons in rows} {rows} of COMPOSITES "
                "lies outside the simulated cells. Widen "
                "the EXTENT or the MASK, use smaller cells, or remove these polygons.",
                rows=listing(list(labels[is_off])),
            )
        )
    if (is_cut := covered < 0.99 * areas[kept]).any():
        feedback.warn(
            tr(
                "{rows:Row|Rows} {rows} of COMPOSITES {rows:reaches|reach} a little outside the simulated cells. "
                "The part inside takes their "
                "average.",
                rows=listing(list(labels[is_cut])),
            )
        )
    if (is_small := covered < _FEW_CELLS * grid.cell_area).any():
        feedback.warn(
            tr(
                "{rows:Row|Rows} {rows} of COMPOSITES {rows:covers|cover} fewer than {count} cells, "
                "which then vary too little. Use smaller "
                "cells.",
                rows=listing(list(labels[is_small])),
                count=_FEW_CELLS,
            )
        )
    feedback.info(
        tr(
            "{count} composite {count:sample conditions|samples condition} the realizations, but not the fit.",
            count=kept.size,
        )
    )
    return Composites(overlap.multiply(1 / covered[:, None]).tocsr(), averages[kept], list(labels))
