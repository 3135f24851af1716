"""The substitution model's part of a model file."""

from __future__ import annotations

from dataclasses import asdict

from ..covariance.isofactorial import FAMILIES, Hermitian, Laguerre
from ..covariance.substitution import Substitution
from ..data.choices import require_choice
from ..errors import ModelError
from ..i18n import tr
from .documents import HEADER, Document, entry, optional_number, record
from .normal_score import NormalScore
from .substitution import SubstitutionModel


def write(model: SubstitutionModel) -> Document:
    return {
        "model_type": model.scores.name,
        "degrees": model.scores.degrees if isinstance(model.scores, Laguerre) else None,
        **asdict(model.law),
        "table": model.table and asdict(model.table),
    }


def read(document: Document) -> SubstitutionModel:
    law = record(Substitution, document, *HEADER, "model_type", "degrees", "table")
    require_choice("model_type", document.get("model_type"), FAMILIES)
    degrees, table = optional_number(document, "degrees"), entry(document, "table", (dict, type(None)))
    if (degrees is None) != (document["model_type"] == Hermitian.name):
        raise ModelError(tr("'degrees' is a number for the type 'laguerre', and null for 'hermitian'."))
    scores = Hermitian() if degrees is None else Laguerre(degrees)  # type: ignore[arg-type]
    return SubstitutionModel(scores, law, None if table is None else record(NormalScore, table))
