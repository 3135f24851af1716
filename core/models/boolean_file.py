"""The Boolean model's part of a model file."""

from __future__ import annotations

from dataclasses import asdict

from ..engines.grains import Grain
from .boolean import BooleanModel
from .documents import HEADER, Document, entry, number, record


def write(model: BooleanModel) -> Document:
    return {**asdict(model.grain), "intensity": model.intensity, "intensity_varies": model.varies}


def read(document: Document) -> BooleanModel:
    grain = record(Grain, document, *HEADER, "intensity", "intensity_varies")
    varies = bool(entry(document, "intensity_varies", (bool, type(None))))
    return BooleanModel(grain, number(document, "intensity"), varies)
