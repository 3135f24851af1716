"""The report on a plurigaussian model."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

import numpy as np
from scipy import special

from ...feedback import Feedback
from ...i18n import tr
from ...layers.categories import Categories
from ...report.canvas import BLUE, GREY, RED, Drawing
from ...report.html import Page
from ...report.plots import frame_map
from ...report.samples import add_changes
from ...report.styles import category_colours
from ...samples.conditions import Survey
from ...samples.observations import Observations
from ...space.levels import Levels
from .indicators import IndicatorCurves, indicator_curves
from .model import PlurigaussianModel
from .partition import RulePartition
from .rule_choice import contact_counts

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FEWEST_FOR_CURVES = 30


def add_plurigaussian(page: Page, model: PlurigaussianModel, survey: Survey, feedback: Feedback) -> None:
    samples, names = survey.observations, model.categories.names
    page.heading(tr("The model"))
    page.table(model.describe())
    page.paragraph(
        tr(
            "Y and Z are hidden Gaussian fields. In their variograms, one number is a range; three are the longest "
            "range, the shortest, and the azimuth of the longest."
        )
    )
    page.figure(
        tr(
            "Left, the rule. Its axes are the latent fields' ranks, so each area is a proportion. Categories touch on "
            "the ground only if they share a border here."
        ),
        _rule(model),
        _sample_map(model.categories, samples),
        height=4.6,
    )
    page.heading(tr("Contacts"))
    page.paragraph(
        tr("How many pairs of neighbouring samples have each two categories. Common pairs should share a border.")
    )
    counts = contact_counts(samples, len(names)).sum(axis=0).astype(int)
    page.table(([name, *row] for name, row in zip(names, counts + np.triu(counts, 1).T)), ["", *names])
    if survey.levels:
        page.heading(tr("Proportions with depth"))
        page.figure(tr("The model's share of each category."), _vertical_curves(model, survey.levels), height=4)
    elif len(samples) >= _FEWEST_FOR_CURVES:
        page.heading(tr("Indicator variograms"))
        curves = indicator_curves(model, samples, feedback)
        page.figure(
            tr(
                "Half the share of pairs in which just one sample has the category. The line is what the model implies "
                "for the same pairs, with their directions and local proportions. The fit follows the short distances."
            ),
            *(_indicator(curves, index, name) for index, name in enumerate(names)),
            height=2.9 * -(-len(names) // 3),
        )
    page.heading(tr("The samples"))
    found = np.bincount(samples.values.astype(int), minlength=len(names))
    page.table(zip(names, model.categories.codes, found), [tr("Category"), tr("Code"), tr("Samples")])
    add_changes(page, survey)


def _rule(model: PlurigaussianModel) -> Drawing:
    def draw(axes: Axes) -> None:
        regions, colours = model.regions(None), category_colours(model.categories)
        has_two = len(model.variograms) > 1
        for owner, low, high in zip(
            regions.owners, special.ndtr(regions.low[..., 0]), special.ndtr(regions.high[..., 0])
        ):
            (west, south), (east, north) = [*low, 0][:2], [*high, 1][:2]
            axes.fill_between([west, east], south, north, facecolor=colours[owner], edgecolor="white")
            is_tall = east - west < min(0.25, north - south)
            label = model.categories.names[owner]
            axes.text(
                (west + east) / 2, (south + north) / 2, label, ha="center", va="center", rotation=90 * is_tall, size=9
            )
        axes.set(xlim=(0, 1), ylim=(0, 1), xlabel="Y", ylabel="Z" * has_two, aspect="equal")
        axes.yaxis.set_visible(has_two)

    return draw


def _vertical_curves(model: PlurigaussianModel, levels: Levels) -> Drawing:
    def draw(axes: Axes) -> None:
        z, overall = levels.edges, cast(RulePartition, model.partition).proportions
        ends = np.pad(np.cumsum(model.vertical.at(z) if model.vertical else [overall] * z.size, 1), ((0, 0), (1, 0))).T
        for name, colour, low, high in zip(model.categories.names, category_colours(model.categories), ends, ends[1:]):
            axes.fill_betweenx(levels.axis.flip(z), low, high, color=colour, label=f" {name}")
        axes.set(xlim=(0, 1), ylim=levels.axis.flip(z[[-1, 0]]), xlabel=tr("proportion"), ylabel=levels.axis.label)
        axes.legend(frameon=False, loc="upper left", bbox_to_anchor=(1, 1), fontsize=8)

    return draw


def _sample_map(categories: Categories, samples: Observations) -> Drawing:
    def draw(axes: Axes) -> None:
        colours = np.array(category_colours(categories))[samples.values.astype(int)]
        axes.scatter(
            *samples.plan, float(np.clip(5000 / len(samples), 4, 30)), colours, edgecolors=GREY, linewidths=0.3
        )
        frame_map(axes, tr("The samples"))
        axes.set_adjustable("datalim")

    return draw


def _indicator(curves: IndicatorCurves, index: int, name: str) -> Drawing:
    def draw(axes: Axes) -> None:
        axes.plot(curves.distances, curves.implied[:, index], color=RED, label=tr("model"))
        axes.plot(curves.distances, curves.measured[:, index], "o", color=BLUE, markersize=4, label=tr("samples"))
        axes.set(xlabel=tr("distance"), xlim=(0, None), ylim=(0, None))
        axes.set_title(name, fontsize=10)
        if not index:
            axes.legend(frameon=False, loc="lower right", fontsize=8)

    return draw
