"""The diffusion model's part of a model file."""

from __future__ import annotations

from dataclasses import asdict

from ..data.frame import Frame
from .diffusion import DiffusionModel
from .documents import HEADER, Document, entry, items, number, optional_number, record, require_known, text

_KEYS = ("crs", "phi0", "drift", "covariates", "diffusion", "diffusion_varies", "origin_variance")


def write(model: DiffusionModel) -> Document:
    covariates = [{"name": name, "coefficient": value} for name, value in model.covariates]
    values = model.crs, model.phi0, dict(model.drift), covariates, model.diffusion, model.varies, model.origin_variance
    return {**asdict(model.frame), **dict(zip(_KEYS, values))}


def read(document: Document) -> DiffusionModel:
    frame, drift = record(Frame, document, *HEADER, *_KEYS), entry(document, "drift", dict)
    return DiffusionModel(
        frame,
        number(document, "phi0"),
        tuple((name, number(drift, name)) for name in sorted(drift, key=lambda name: (len(name), name))),
        number(document, "diffusion"),
        tuple(map(_covariate, items({"covariates": [], **document}, "covariates", dict))),
        optional_number(document, "origin_variance") or 0.0,
        bool(entry(document, "diffusion_varies", (bool, type(None)))),
        entry(document, "crs", (str, type(None))),
    )


def _covariate(document: Document) -> tuple[str, float]:
    require_known(document, ["name", "coefficient"])
    return text(document, "name"), number(document, "coefficient")
