"""The parameters of the models of categories."""

from __future__ import annotations

from dataclasses import replace

from ..core.families.plurigaussian.fit import LATENT_STRUCTURES
from ..core.i18n import tr
from . import groups, sample_groups
from .destinations import Output
from .parameters import Choice, File, Number, Parameter, Rasters, Text, advanced


def samples(label: str, help: str, required: bool = False) -> list[Parameter]:
    layer, field, duplicates, *others = sample_groups.samples(required, with_errors=False, with_values=False)
    merging = tr("'auto' stops if their categories differ. 'min' and 'max' go by the codes.")
    return [layer, replace(field, label=label, help=help), replace(duplicates, help=merging), *others]


def sides() -> list[Parameter]:
    return [
        *samples(tr("Inside or outside"), tr("1 for a sample inside, and 0 outside; or any field of categories.")),
        Text("CATEGORY", tr("Category that is inside"), tr("One or several, with commas. Empty: the field is 1 or 0.")),
    ]


def latent() -> list[Parameter]:
    anisotropy, _ = groups.anisotropy()
    return advanced(
        Text(
            "VARIOGRAM",
            tr("Variogram of the latent field Y"),
            tr(
                "With sills that add up to 1 and ranges in map units, such as 1 cubic(400). It is not the "
                "indicators' variogram. Empty: fit it."
            ),
        ),
        Choice(
            "STRUCTURE",
            tr("Structure to fit"),
            tr("'auto' tries Matérn, which gives smooth borders, and exponential, which gives ragged ones."),
            choices=LATENT_STRUCTURES,
        ),
        Number(
            "NUGGET",
            tr("Nugget of a fitted variogram"),
            tr("A share below 1, which speckles the borders. Empty: none, unless close samples need one."),
            least=0,
        ),
        anisotropy,
    )


def plurigaussian() -> list[Parameter]:
    variogram, *others = latent()
    return [
        Text(
            "RULE",
            tr("Rule"),
            tr(
                "Which categories may touch. Y(a, b, c) puts b between a and c. Y(a, Z(b, c)) lets a cut across b "
                "and c. Empty: choose it from the samples' contacts."
            ),
        ),
        *advanced(
            Text("PROPORTIONS", tr("Proportions"), tr("Such as clay=0.7, sand=0.3. Empty: the declustered samples'.")),
            Rasters(
                "PROPORTION_RASTERS",
                tr("Proportions that vary in space"),
                tr("A band for each category, with its name as the band's description or the file's name."),
            ),
            variogram,
            Text(
                "VARIOGRAM_Z",
                tr("Variogram of the latent field Z"),
                tr("For a rule with a Z. With sills that add up to 1, and ranges in map units. Empty: fit it."),
            ),
        ),
        *others,
    ]


def run() -> list[Parameter]:
    return [
        *groups.grid(),
        File("MODEL", tr("Model file"), tr("A saved model, in place of its parameters."), advanced=True),
        *groups.run(),
        *groups.chains(),
    ]


def maps() -> list[Parameter]:
    return [
        Output(
            "OUTPUT_MOST_LIKELY",
            tr("Most likely category"),
            tr("It is smoother than the ground, and understates rare categories."),
        ),
        Output(
            "OUTPUT_PROBABILITY",
            tr("Probability of each category"),
            tr("A band for each, described by its name; for inside and outside, one band."),
        ),
        Output(
            "OUTPUT_ENTROPY",
            tr("Entropy of the categories"),
            tr("From 0, where one category is certain, to 1, where all are as likely."),
        ),
    ]


def outputs() -> list[Parameter]:
    return [*maps(), groups.stack_output(required=False), groups.model_output()]


def side_numbers() -> dict[str, str]:
    return {**groups.interval_numbers("AREA", tr("Area inside (square map units)")), **groups.chain_numbers()}
