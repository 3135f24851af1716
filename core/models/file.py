"""The model file: JSON that people can read and edit. docs/model-file.md describes it."""

from __future__ import annotations

import json
import math
from collections import Counter
from collections.abc import Collection
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

from ..covariance.text import format_variogram, parse_variogram
from ..data.choices import require_choice
from ..errors import InputError, ModelError
from ..i18n import tr
from .gaussian import GaussianModel
from .normal_score import NormalScore
from .transforms import BoxCox, Identity, Log, Transform
from .trend import Trend
from .uncertainty import PARAMETERS, ParameterCovariance

FORMAT = 1
MAX_BYTES = 20_000_000
TRANSFORMS: dict[str, type[Transform]] = {kind.name: kind for kind in (Identity, Log, BoxCox, NormalScore)}
_KEYS = (
    "format",
    "family",
    "variable",
    "metres_per_unit",
    "variogram",
    "mean",
    "estimated_mean",
    "trend",
    "transform",
    "parameter_covariance",
)


@dataclass(frozen=True)
class ModelFile:
    """A model, with the name of its variable and its unit of length, where those are known."""

    model: GaussianModel
    variable: str | None = None
    metres_per_unit: float | None = None

    def to_json(self) -> str:
        covariance = self.model.parameter_covariance
        document = {
            "format": FORMAT,
            "family": self.model.family,
            "variable": self.variable,
            "metres_per_unit": self.metres_per_unit,
            "variogram": format_variogram(self.model.variogram),
            "mean": self.model.mean,
            "estimated_mean": self.model.estimated_mean,
            "trend": asdict(self.model.trend),
            "transform": {"name": self.model.transform.name, **asdict(self.model.transform)},
            "parameter_covariance": covariance and dict(zip(PARAMETERS, covariance.matrix)),
        }
        lines = (f"  {json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}" for key, value in document.items())
        return "{\n" + ",\n".join(lines) + "\n}\n"

    @classmethod
    def from_json(cls, text: str | bytes) -> ModelFile:
        try:
            document = json.loads(text, parse_int=float, object_pairs_hook=_unique_keys)
        except (ValueError, RecursionError) as error:
            raise ModelError(tr("It is not valid JSON: {cause}.", cause=error)) from error
        if not isinstance(document, dict) or not {"format", "family"} <= document.keys():
            raise ModelError(tr("It is not a CondSim model: 'format' or 'family' is missing."))
        version = _number(document, "format")
        if version != FORMAT:
            raise ModelError(
                tr(
                    "Its format is {found:g}, and this release reads {known}. Update CondSim.",
                    found=version,
                    known=FORMAT,
                )
            )
        require_choice("family", document["family"], [GaussianModel.family])
        _require_known(document, _KEYS)
        model = GaussianModel(
            _transform(_entry(document, "transform", dict)),
            parse_variogram(_entry(document, "variogram", str)),
            _optional_number(document, "mean"),
            _trend(_entry(document, "trend", (dict, type(None))) or {}),
            _optional_number(document, "estimated_mean"),
            _covariance(_entry(document, "parameter_covariance", (dict, type(None)))),
        )
        variable = _entry(document, "variable", (str, type(None)))
        return cls(model, variable, _optional_number(document, "metres_per_unit"))

    @classmethod
    def read(cls, path: str | Path) -> ModelFile:
        try:
            with Path(path).open("rb") as file:
                content = file.read(MAX_BYTES + 1)
            if len(content) > MAX_BYTES:
                raise ModelError(tr("It is larger than {limit:,} bytes.", limit=MAX_BYTES))
            return cls.from_json(content)
        except (OSError, InputError) as error:
            raise ModelError(tr("Cannot use the model file {path}. {cause}", path=path, cause=error)) from error


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, count in Counter(key for key, _ in pairs).items():
        if count > 1:
            raise ValueError(tr("'{key}' appears twice", key=key))
    return dict(pairs)


def _transform(document: dict[str, Any]) -> Transform:
    require_choice("transform", document.get("name"), TRANSFORMS)
    kind = TRANSFORMS[document["name"]]
    _require_known(document, ["name", *(field.name for field in fields(kind))])
    readers = {"float": _number, "float | None": _optional_number, "tuple[float, ...]": _numbers}
    return kind(**{field.name: readers[str(field.type)](document, field.name) for field in fields(kind)})


def _trend(document: dict[str, Any]) -> Trend:
    _require_known(document, ["polynomial", "covariates"])
    document = {**asdict(Trend()), **document}
    names = (_entry({"covariates": name}, "covariates", str) for name in _entry(document, "covariates", (list, tuple)))
    return Trend(_entry(document, "polynomial", str), tuple(names))


def _covariance(document: dict[str, Any] | None) -> ParameterCovariance | None:
    if document is None:
        return None
    _require_known(document, PARAMETERS)
    return ParameterCovariance(tuple(_numbers(document, name) for name in PARAMETERS))


def _require_known(document: dict[str, Any], keys: Collection[str]) -> None:
    """A misspelt key would otherwise be ignored, and the model silently differ."""
    unknown = [key for key in document if key not in keys]
    if unknown:
        raise ModelError(tr("'{key}' is not one of the keys {keys}.", key=unknown[0], keys=", ".join(keys)))


def _entry(document: dict[str, Any], key: str, kind: type | tuple[type, ...]) -> Any:
    value = document.get(key)
    if not isinstance(value, kind) or (isinstance(value, float) and not math.isfinite(value)):
        raise ModelError(tr("'{key}' is missing, or holds the wrong kind of value.", key=key))
    return value


def _number(document: dict[str, Any], key: str) -> float:
    return _entry(document, key, float)


def _optional_number(document: dict[str, Any], key: str) -> float | None:
    return _entry(document, key, (float, type(None)))


def _numbers(document: dict[str, Any], key: str) -> tuple[float, ...]:
    return tuple(_number({key: item}, key) for item in _entry(document, key, list))
