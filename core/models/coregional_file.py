"""The part of a model file for correlated variables."""

from __future__ import annotations

from ..covariance.coregionalization import Coregionalization, Matrix
from ..covariance.text import format_variogram, parse_variogram
from ..covariance.variogram import Structure, Variogram
from ..errors import ModelError
from ..i18n import tr
from .coregional import CoregionalModel, Variable
from .documents import HEADER, Document, entry, items, numbers, optional_number, require_known, text
from .gaussian_file import read_transform, write_transform


def write(model: CoregionalModel) -> Document:
    covariance = model.covariance
    return {
        "variables": [{**each._asdict(), "transform": write_transform(each.transform)} for each in model.variables],
        "nugget": covariance.nugget,
        "structures": [
            {"variogram": format_variogram(Variogram((structure,))), "sills": sills}
            for structure, sills in zip(covariance.structures, covariance.sills)
        ],
    }


def read(document: Document) -> CoregionalModel:
    require_known(document, [*HEADER, "variables", "nugget", "structures"])
    parts = items(document, "structures", dict)
    covariance = Coregionalization(
        _matrix(document, "nugget"), tuple(map(_structure, parts)), tuple(_matrix(part, "sills") for part in parts)
    )
    return CoregionalModel(tuple(map(_variable, items(document, "variables", dict))), covariance)


def _variable(document: Document) -> Variable:
    require_known(document, Variable._fields)
    means = (optional_number(document, key) for key in ("mean", "estimated_mean"))
    return Variable(text(document, "name"), read_transform(entry(document, "transform", dict)), *means)


def _structure(document: Document) -> Structure:
    require_known(document, ["variogram", "sills"])
    variogram = parse_variogram(text(document, "variogram"))
    if len(variogram.structures) != 1 or variogram.nugget or variogram.sill != 1:
        raise ModelError(tr("Each 'variogram' is one structure with the sill 1, such as '1 spherical(900)'."))
    return variogram.structures[0]


def _matrix(document: Document, key: str) -> Matrix:
    return tuple(numbers({key: row}, key) for row in items(document, key, list))
