"""Report sections on cross-validation, and on whether realizations look like the samples."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..i18n import tr
from ..inference.reproduction import Reproduction
from ..inference.validation import LEVELS, Validation
from .canvas import BLUE, GREY, PALE, RED, Drawing
from .html import Page
from .plots import band, point_map
from .styles import ERRORS
from .variogram_plots import direction_name
from .wording import number

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def add_validation(page: Page, validation: Validation, points: tuple[Array, Array]) -> None:
    page.heading(tr("Predicting the samples"))
    page.table(
        [
            (tr("Samples inside their 90% interval"), f"{validation.coverage_90:.1%}"),
            (tr("Root mean squared error (RMSE)"), number(validation.rmse)),
            (tr("Mean error, predicted less measured"), number(float(validation.errors.mean()))),
            (tr("CRPS, the mean error of the whole predicted law"), number(float(validation.crps.mean()))),
            (tr("Its gain over ignoring where the samples are"), f"{validation.skill:.0%}"),
        ]
    )
    page.figure(
        tr(
            "Left, the accuracy plot: dots below the line mean that intervals are too narrow. The shading is what "
            "chance allows. Right, each sample's predicted mean."
        ),
        _accuracy(validation),
        _scatter(validation),
        height=4,
    )
    page.figure(
        tr(
            "Errors in standard deviations; red is higher than predicted. A patch of one colour "
            "hints at a missing trend."
        ),
        point_map(points, validation.standardized_errors, ERRORS, tr("predicted less measured")),
        height=4.6,
    )


def add_reproduction(page: Page, reproduction: Reproduction) -> None:
    page.heading(tr("The realizations"))
    page.items(text for text, _ in reproduction.findings)

    def quantiles(axes: Axes) -> None:
        expected = reproduction.sample_quantiles
        band(axes, expected, np.array(reproduction.quantiles), tr("realizations"))
        axes.plot(expected, expected, color=RED)
        axes.set(xlabel=tr("declustered samples"), ylabel=tr("realizations"))
        axes.set_title(tr("quantiles, 2% to 98%"), fontsize=10)

    def variogram(index: int) -> Drawing:
        def draw(axes: Axes) -> None:
            transect = reproduction.transects[index]
            band(axes, transect.distances, reproduction.variograms(index), tr("realizations"))
            axes.plot(transect.distances, reproduction.expected[index], color=RED, label=tr("model"))
            axes.set(xlabel=tr("distance"), ylabel=tr("semivariance"), xlim=(0, None), ylim=(0, None))
            axes.set_title(direction_name(transect.azimuth), fontsize=10)
            axes.legend(frameon=False, fontsize=8)

        return draw

    page.figure(
        tr(
            "The mean of the realizations, and the band that holds 90% of them. The red line is "
            "what they should follow."
        ),
        quantiles,
        *map(variogram, range(len(reproduction.transects))),
    )


def _accuracy(validation: Validation) -> Drawing:
    def draw(axes: Axes) -> None:
        levels = np.linspace(0, 1, 101)
        chance = 2 * np.sqrt(levels * (1 - levels) / validation.observed.size)
        axes.fill_between(levels, levels - chance, levels + chance, color=PALE)
        axes.plot(levels, levels, color=GREY)
        axes.plot(LEVELS, validation.coverage, "o", color=BLUE, markersize=4)
        axes.set(
            xlabel=tr("probability of the interval"), ylabel=tr("share of samples inside"), xlim=(0, 1), ylim=(0, 1)
        )

    return draw


def _scatter(validation: Validation) -> Drawing:
    def draw(axes: Axes) -> None:
        ends = validation.observed.min(), validation.observed.max()
        axes.plot(ends, ends, color=GREY)
        axes.plot(validation.predicted, validation.observed, ".", color=BLUE)
        axes.set(xlabel=tr("predicted"), ylabel=tr("measured"))

    return draw
