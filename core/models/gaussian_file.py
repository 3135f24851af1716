"""The Gaussian model's part of a model file."""

from __future__ import annotations

from dataclasses import asdict

from ..covariance.text import format_variogram, parse_variogram
from ..data.choices import require_choice
from .documents import HEADER, Document, entry, items, numbers, optional_number, record, require_known, text
from .gaussian import GaussianModel
from .normal_score import NormalScore
from .transforms import BoxCox, Identity, Log, Transform
from .trend import Trend
from .uncertainty import PARAMETERS, ParameterCovariance

TRANSFORMS: dict[str, type[Transform]] = {kind.name: kind for kind in (Identity, Log, BoxCox, NormalScore)}


def write(model: GaussianModel) -> Document:
    covariance = model.parameter_covariance
    return {
        "variogram": format_variogram(model.variogram),
        "mean": model.mean,
        "estimated_mean": model.estimated_mean,
        "trend": {key: value for key, value in asdict(model.trend).items() if value or key != "classes"},
        "transform": write_transform(model.transform),
        "parameter_covariance": covariance and dict(zip(PARAMETERS, covariance.matrix)),
    }


def read(document: Document) -> GaussianModel:
    require_known(
        document, [*HEADER, "variogram", "mean", "estimated_mean", "trend", "transform", "parameter_covariance"]
    )
    return GaussianModel(
        read_transform(entry(document, "transform", dict)),
        parse_variogram(text(document, "variogram")),
        optional_number(document, "mean"),
        _trend(entry(document, "trend", (dict, type(None))) or {}),
        optional_number(document, "estimated_mean"),
        _covariance(entry(document, "parameter_covariance", (dict, type(None)))),
    )


def write_transform(transform: Transform) -> Document:
    return {"name": transform.name, **asdict(transform)}


def read_transform(document: Document) -> Transform:
    require_choice("transform", document.get("name"), TRANSFORMS)
    return record(TRANSFORMS[document["name"]], document, "name")


def _trend(document: Document) -> Trend:
    require_known(document, ["polynomial", "covariates", "classes"])
    document = {"polynomial": Trend.polynomial, "covariates": [], "classes": [], **document}
    return Trend(text(document, "polynomial"), *(tuple(items(document, key, str)) for key in ("covariates", "classes")))


def _covariance(document: Document | None) -> ParameterCovariance | None:
    if document is None:
        return None
    require_known(document, PARAMETERS)
    return ParameterCovariance(tuple(numbers(document, name) for name in PARAMETERS))
