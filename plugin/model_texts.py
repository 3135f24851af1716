"""What the bundled Processing models are called, and their help."""

from __future__ import annotations

from typing import NamedTuple

from ..core.i18n import tr


class ModelTexts(NamedTuple):
    """The texts of one bundled model.

    The first of the `paragraphs` is the summary. `outputs` has the title of each file, by `step:OUTPUT`.
    """

    title: str
    paragraphs: list[str]
    outputs: dict[str, str]


def model_texts() -> dict[str, ModelTexts]:
    """Return the texts of each bundled model, by its id."""
    report = {"fit:REPORT": tr("Report on the model")}
    return {
        "remediationstudy": ModelTexts(
            tr("Remediation study: from samples to a dig plan"),
            [
                tr("Maps the chance of exceeding a limit, chooses the units to dig, and measures what that leaves."),
                tr(
                    "It fits a model to the samples, simulates the site, and judges each unit in every realization. "
                    "Give the units as polygons or by a block size, and either a probability or the two costs."
                ),
            ],
            {
                **report,
                "simulate:OUTPUT": tr("Realizations"),
                "risk:OUTPUT": tr("Probability by cell"),
                "plan:OUTPUT": tr("Plan"),
                "plan:REPORT": tr("Report on the plan"),
            },
        ),
        "cablestudy": ModelTexts(
            tr("Cable study: from soundings to the length to order"),
            [
                tr("Finds how much cable or pipe to order for routes over a bed that is known only at soundings."),
                tr(
                    "It fits a model to the depths or heights, simulates the bed, and lays each route over every "
                    "realization. Set the cell size to at most the span that the cable can bridge."
                ),
                tr(
                    "The length rests on the roughness at short distances, so read the report on the model. A nugget "
                    "counts as relief: if it is the sounder's noise, set it to 0 and give a measurement error."
                ),
            ],
            {
                **report,
                "simulate:OUTPUT": tr("Realizations"),
                "length:OUTPUT": tr("Lines with lengths"),
                "length:REPORT": tr("Report on the lengths"),
            },
        ),
        "rocktypestudy": ModelTexts(
            tr("Rock type study: from samples to shares by block"),
            [
                tr("Maps rock types or other categories, and gives each one's share of every block."),
                tr(
                    "It fits a plurigaussian model to the samples, and simulates it. Type the rule if you know which "
                    "rocks may touch: Y(clay, silt, sand) is an order."
                ),
            ],
            {
                **report,
                "simulate:OUTPUT": tr("Realizations"),
                "simulate:OUTPUT_MOST_LIKELY": tr("Most likely category"),
                "simulate:OUTPUT_PROBABILITY": tr("Probability of each category"),
                "simulate:OUTPUT_ENTROPY": tr("Entropy of the categories"),
                "shares:OUTPUT_POLYGONS": tr("Shares by block"),
            },
        ),
        "substitutionstudy": ModelTexts(
            tr("Hot-spot study: substitution against Gaussian"),
            [
                tr("Shows whether hot spots that stay together would change which units you clean."),
                tr(
                    "Simulates the samples with a substitution model and with a Gaussian one, as in Emery's study of "
                    "a smelter site. For units judged by their mean, and again by their maximum, it gives the share "
                    "that exceeds the threshold under each model, the histograms, and the units that change class. "
                    "Give the units as polygons or by a block size. It takes a few minutes."
                ),
            ],
            {
                **report,
                "fit:OUTPUT_MODEL": tr("Substitution model"),
                "by_mean:OUTPUT": tr("Units by their mean"),
                "by_mean:REPORT": tr("Report by the mean"),
                "by_maximum:OUTPUT": tr("Units by their maximum"),
                "by_maximum:REPORT": tr("Report by the maximum"),
            },
        ),
    }
