"""The parameters of formulas, and of several variables."""

from __future__ import annotations

from dataclasses import replace

from ..core.families.formula.expression import NEGATIVE_BASES
from ..core.families.formula.fit import ROOTS, SAMPLE_SCALES
from ..core.i18n import tr
from . import sample_groups
from .destinations import Output
from .parameters import Choice, Fields, Parameter, Text, Vector, advanced


def other_variables() -> list[Parameter]:
    return [
        Fields("FIELDS", tr("Correlated values"), tr("Up to four more fields. A row may lack any of them.")),
        Vector(
            "OTHER_INPUT",
            tr("More samples"),
            tr("A layer with fields that the first lacks, measured at other places."),
            advanced=True,
        ),
        Fields(
            "OTHER_FIELDS",
            tr("Their correlated values"),
            tr("The fields of 'More samples' that are correlated with the value."),
            advanced=True,
            layer="OTHER_INPUT",
        ),
    ]


def samples_and_formula(required: bool) -> list[Parameter]:
    layer, field, *others = sample_groups.samples(required)
    return [
        layer,
        replace(field, help=tr("The variable behind base. Empty: the formula's first field."), required=False),
        Text(
            "FORMULA",
            tr("Formula"),
            tr(
                "Such as 0.3*clay^2 + 1.2*sand, with fields in their own units, or exp(2*base), where base is the "
                "transformed value. It may use + - * / ^, exp, log, log10, sqrt, abs, min and max."
            ),
            required=True,
        ),
        *others,
        *advanced(
            *other_variables(),
            Choice(
                "NEGATIVE_BASE",
                tr("A non-integer power of a negative base is"),
                tr("Zero, the power of its absolute value, or that with a minus sign."),
                choices=tuple(NEGATIVE_BASES),
            ),
            Choice(
                "SAMPLE_SCALE",
                tr("The samples measure the"),
                tr("With 'formula' they are its results, and are turned back into the base."),
                choices=SAMPLE_SCALES,
            ),
            Choice(
                "ROOT",
                tr("Root to take for such samples"),
                tr("'unique' stops if there are several. For an even power, 'highest' is the positive one."),
                choices=ROOTS,
            ),
        ),
    ]


def report_output() -> Parameter:
    return Output(
        "REPORT",
        tr("Report"),
        tr("One HTML file with the model and its variograms."),
        file_filter="HTML (*.html)",
        by_default=False,
    )


def numbers() -> dict[str, str]:
    return {"NEGATIVE_PROBABILITY": tr("Chance of a non-integer power of a negative number, averaged over the site")}
