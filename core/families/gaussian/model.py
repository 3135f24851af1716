"""The Gaussian model: one law that people can read, and the uncertainty about it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import ClassVar

from ...covariance.text import format_variogram, parse_variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.iterative import MAX_ITERATED
from ...i18n import tr
from ...inference.normal_score import NormalScore
from ...inference.transforms import BoxCox, Identity, Log, Transform
from ...inference.trend import Trend
from ...inference.uncertainty import PARAMETERS, ParameterCovariance
from ...parameters import require_choice
from ...samples.conditions import Accepts, Conditions
from ...sampling.chains import ChainPlan
from ...space.site import Site
from ..documents import (
    HEADER,
    MEMBER_KEYS,
    Document,
    entry,
    items,
    members_of,
    numbers,
    optional_number,
    record,
    require_known,
    text,
    with_members,
)
from ..protocol import Model
from .law import GaussianLaw
from .sampler import GaussianSampler

_UNWRITTEN = (("classes", ()), ("vertical", "none"))
_LAW_KEYS = ("variogram", "mean", "estimated_mean", "trend", "transform")


@dataclass(frozen=True)
class GaussianModel(GaussianLaw, Model):
    """The single best law, and what is drawn in its place.

    With `members`, each batch of realizations takes the next of those equally likely laws. Otherwise, with a
    `parameter_covariance`, it draws its own variogram.
    """

    family: ClassVar[str] = "gaussian"
    accepts: ClassVar[Accepts] = Accepts(MAX_ITERATED, intervals=True, errors=True, covariates=True, composites=True)
    parameter_covariance: ParameterCovariance | None = None
    members: tuple[GaussianLaw, ...] = ()

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.parameter_covariance and len(self.variogram.structures) != 1:
            raise ModelError(tr("'parameter_covariance' needs a variogram of one structure. Set it to null."))

    @property
    def laws(self) -> tuple[GaussianLaw, ...]:
        """The laws whose mixture is the prediction."""
        return self.members or (self,)

    def as_known(self) -> GaussianModel:
        return replace(self, parameter_covariance=None, members=())

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> GaussianSampler:
        if conditions.observations is None and self.mean is None:
            raise ModelError(tr("Without samples the mean must be known. Give MEAN."))
        covariance = None if self.members else self.parameter_covariance
        return GaussianSampler(self.laws, covariance, site, conditions, plan, feedback)

    @classmethod
    def from_document(cls, document: Document) -> GaussianModel:
        require_known(document, [*HEADER, *_LAW_KEYS, "parameter_covariance", *MEMBER_KEYS])
        covariance = _covariance(entry(document, "parameter_covariance", (dict, type(None))))
        best = cls(**vars(_read_law(document)), parameter_covariance=covariance)
        members = members_of(document, best.to_document())
        for member in members:
            require_known(member, _LAW_KEYS)
        return replace(best, members=tuple(_read_law({**document, **member}) for member in members))

    def to_document(self) -> Document:
        """Return the model's keys. A member has only those in which it differs."""
        covariance, own = self.parameter_covariance, _write_law(self)
        members = [
            {key: value for key, value in _write_law(each).items() if value != own[key]} for each in self.members
        ]
        best = {**own, "parameter_covariance": covariance and dict(zip(PARAMETERS, covariance.matrix))}
        return {**best, **with_members(best, members)}

    def describe(self) -> list[tuple[str, str]]:
        return [
            (tr("Transform"), self.transform.describe()),
            (tr("Variogram"), format_variogram(self.variogram)),
            (tr("Mean"), self.trend.describe() if self.mean is None else f"{self.mean:.10g}"),
            *([(tr("Averaged over"), _described(self.members, self.trend))] if self.members else []),
        ]


TRANSFORMS: dict[str, type[Transform]] = {kind.name: kind for kind in (Identity, Log, BoxCox, NormalScore)}


def write_transform(transform: Transform) -> Document:
    return {"name": transform.name, **asdict(transform)}


def read_transform(document: Document) -> Transform:
    require_choice("transform", document.get("name"), TRANSFORMS)
    return record(TRANSFORMS[document["name"]], document, "name")


def _described(members: Sequence[GaussianLaw], trend: Trend) -> str:
    return tr(
        "{count} equally likely models: {stretched} anisotropic, {nested} nested, and {sloping} with a trend of "
        "their own",
        count=len(members),
        stretched=sum(any(not part.is_isotropic for part in each.variogram.structures) for each in members),
        nested=sum(len(each.variogram.structures) > 1 for each in members),
        sloping=sum(each.trend != trend for each in members),
    )


def _read_law(document: Document) -> GaussianLaw:
    return GaussianLaw(
        read_transform(entry(document, "transform", dict)),
        parse_variogram(text(document, "variogram")),
        optional_number(document, "mean"),
        _trend(entry(document, "trend", (dict, type(None))) or {}),
        optional_number(document, "estimated_mean"),
    )


def _write_law(law: GaussianLaw) -> Document:
    return {
        "variogram": format_variogram(law.variogram),
        "mean": law.mean,
        "estimated_mean": law.estimated_mean,
        "trend": {key: value for key, value in asdict(law.trend).items() if (key, value) not in _UNWRITTEN},
        "transform": write_transform(law.transform),
    }


def _trend(document: Document) -> Trend:
    require_known(document, ["polynomial", "covariates", "classes", "vertical"])
    document = {"polynomial": Trend.polynomial, "covariates": [], "classes": [], "vertical": "none", **document}
    covariates, classes = (tuple(items(document, key, str)) for key in ("covariates", "classes"))
    return Trend(text(document, "polynomial"), covariates, classes, text(document, "vertical"))


def _covariance(document: Document | None) -> ParameterCovariance | None:
    if document is None:
        return None
    require_known(document, PARAMETERS)
    return ParameterCovariance(tuple(numbers(document, name) for name in PARAMETERS))
