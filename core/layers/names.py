"""The names of samples and polygons, by which messages and reports call them."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from ..i18n import N_
from ..parameters import Kind, parameter
from .categories import read_category
from .layer import Layer

_USUAL = (
    "name samplename sampleid sample sampleno samplenumber samplecode place locationid location locaid locid "
    "sysloccode wellname well wellid borehole bhid holeid hole station stationid point pointid label zone zonename "
    "parcel plot lot exposurearea nombre muestra probe site siteid id"
)


def id_parameter(layer: str) -> Any:
    return parameter(
        Kind.FIELD,
        None,
        N_("Field of names"),
        N_("What messages and reports call each feature. Empty: a field such as name, sample_id or place."),
        layer=layer,
        advanced=True,
    )


def with_names(layer: Layer, field: str | None, measured: object = None) -> Layer:
    """Give the features the names in `field`, or else in a usual field other than the `measured` one.

    Labels gain them too, unless they are bare numbers that nobody asked for, which would be taken for other rows.
    """
    keys = {re.sub(r"[\W_]", "", name.casefold()): name for name in reversed(list(layer.columns)) if name != measured}
    for column in [layer.name_of(field)] if field else (keys[key] for key in _USUAL.split() if key in keys):
        cells = [read_category(cell) or "" for cell in layer.columns[column]]
        if field or len(set(cells) - {""}) >= max(len(cells) / 200, min(len(cells), 2)):
            pairs = list(zip(layer.labels, cells))
            is_shown = field or not all(cell.isdigit() for cell in cells if cell)
            labels = [f"{label} ({cell})" if is_shown and cell not in ("", label) else label for label, cell in pairs]
            return replace(layer, labels=labels, own_names=[cell or label for label, cell in pairs])
    return layer
