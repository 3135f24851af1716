"""The plurigaussian model's part of a model file."""

from __future__ import annotations

from ..covariance.text import format_variogram, parse_variogram
from ..data.categories import Categories
from ..errors import ModelError
from ..i18n import tr
from .documents import HEADER, Document, entry, items, number, numbers, require_known, text
from .partition import PolygonPartition, RulePartition
from .plurigaussian import PlurigaussianModel
from .rule import format_rule, parse_rule


def write(model: PlurigaussianModel) -> Document:
    partition, names = model.partition, model.categories.names
    document: Document = {
        "categories": dict(zip(names, model.categories.codes)),
        "variograms": [format_variogram(variogram) for variogram in model.variograms],
    }
    if isinstance(partition, PolygonPartition):
        return {**document, "polygons": [{"category": name, "corners": ring} for name, ring in partition.polygons]}
    proportions = dict(zip(names, partition.proportions))
    return {
        **document,
        "rule": format_rule(partition.rule),
        "proportions": proportions,
        "proportions_vary": partition.vary,
    }


def read(document: Document) -> PlurigaussianModel:
    own = ["polygons"] if "polygons" in document else ["rule", "proportions", "proportions_vary"]
    require_known(document, [*HEADER, "categories", "variograms", *own])
    legend = entry(document, "categories", dict)
    names = tuple(sorted(legend, key=lambda name: number(legend, name)))
    categories = Categories(names, tuple(map(legend.get, names)))  # type: ignore[arg-type]
    variograms = tuple(map(parse_variogram, items(document, "variograms", str)))
    if "polygons" in document:
        polygons = PolygonPartition(tuple(map(_polygon, items(document, "polygons", dict))))
        return PlurigaussianModel(categories, polygons, variograms)
    shares = entry(document, "proportions", dict)
    if shares.keys() != legend.keys():
        raise ModelError(tr("'proportions' must have the same names as 'categories'."))
    vary = bool(entry(document, "proportions_vary", (bool, type(None))))
    rule = RulePartition(parse_rule(text(document, "rule")), tuple(number(shares, name) for name in names), vary)
    return PlurigaussianModel(categories, rule, variograms)


def _polygon(document: Document) -> tuple[str, tuple[tuple[float, ...], ...]]:
    require_known(document, ["category", "corners"])
    corners = tuple(numbers({"corners": corner}, "corners") for corner in items(document, "corners", list))
    return text(document, "category"), corners
