"""Report sections on a diffusion model: its frame, its estimates, and what other origins would give."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...i18n import tr
from ...inference.validation import Validation
from ...report.canvas import BLUE, GREY, RED, Drawing
from ...report.html import Page
from ...report.plots import point_map
from ...report.styles import ramp_over
from ...report.wording import number
from ...samples.observations import Observations
from .fit import DiffusionFit, OriginTrial
from .four_point import FourPoint
from .frame import QUADRANTS
from .model import DiffusionModel

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def add_diffusion(
    page: Page, model: DiffusionModel, samples: Observations | None, validation: Validation | None
) -> None:
    page.heading(tr("The model"))
    if validation:
        page.paragraph(tr("Each sample was predicted from the others.") + " " + validation.verdict)
    page.table(model.describe())
    if samples:
        page.figure(
            tr(
                "The frame. The field has one value along both axes, and the variance of its logarithm grows with the "
                "area of the rectangle back to the origin. Grey lines join places of equal variance."
            ),
            _frame(model, samples),
            height=5,
        )


def add_diffusion_estimates(page: Page, fit: DiffusionFit, rectangles: FourPoint | None) -> None:
    page.heading(tr("Estimates"))
    rows = [(label, number(value, 4), number(error, 2)) for label, value, error in fit.estimates.values()]
    found = fit.estimates["diffusion"].value
    rows.append(
        (tr("B without its bias, which the model does not use"), number(found * fit.sample_count / fit.freedom, 4), "")
    )
    if rectangles:
        rows.append((tr("B by four points, least squares"), number(rectangles.slope, 4), ""))
        rows.append((tr("B by four points, robust"), number(rectangles.robust_slope, 4), ""))
    page.table(rows, ["", tr("Value"), tr("Standard error")])
    page.paragraph(
        tr(
            "These are by maximum likelihood, from {count} samples off the axes. Simulations draw their errors.",
            count=fit.sample_count,
        )
    )
    if rectangles is None:
        page.paragraph(tr("There is no four-point estimate: it needs samples on a regular grid, and a constant B."))
        return

    def draw(axes: Axes) -> None:
        axes.scatter(
            rectangles.areas, rectangles.squares, 6 + 50 * np.sqrt(rectangles.counts / rectangles.counts.max()), BLUE
        )
        ends = np.array([0, rectangles.areas.max()])
        axes.plot(ends, rectangles.slope * ends, color=RED, label=tr("least squares"))
        axes.plot(ends, rectangles.robust_slope * ends, "--", color=RED, label=tr("robust"))
        axes.plot(ends, found * ends, color=GREY, label=tr("maximum likelihood"))
        axes.set(xlabel=tr("area of the rectangle"), ylabel=tr("mean squared increment"), xlim=(0, None))
        axes.set_ylim(0, 1.5 * rectangles.squares.max() or None)
        axes.legend(frameon=False, fontsize=8)

    page.figure(
        tr(
            "Four-point increments of the residuals. In a diffusion field their squares rise in proportion to the "
            "area; dots that stay level mean that it does not suit the samples. Large dots hold many rectangles."
        ),
        draw,
        height=3.8,
    )


def add_origins(page: Page, trials: Sequence[OriginTrial]) -> None:
    page.heading(tr("Other origins"))
    page.paragraph(
        tr(
            "Everything depends on the origin. Here it is moved back from the samples' corner, and the model is fitted "
            "anew, with nothing typed and no rasters. A lower CRPS means better predictions of each sample from "
            "the others."
        )
    )
    page.table(
        (
            (
                number(margin),
                f"{model.frame.origin_x:.7g}, {model.frame.origin_y:.7g}",
                *(number(value) for value in (model.phi0, model.drift[0][1], model.diffusion, validation.crps.mean())),
                f"{validation.coverage_90:.0%}",
            )
            for margin, model, validation in trials
        ),
        [tr("Margin"), tr("Origin"), "φ₀", tr("Drift"), "B", "CRPS", tr("90% intervals held")],
    )


def _frame(model: DiffusionModel, samples: Observations) -> Drawing:
    def draw(axes: Axes) -> None:
        frame = model.frame
        point_map(samples.points, samples.values, ramp_over(samples.values), tr("The samples"))(axes)
        origin = frame.origin_x, frame.origin_y
        x, y = (
            start + sign * np.linspace(0, 1.05, 60) * (np.abs(values - start).max() or 1)
            for start, sign, values in zip(origin, QUADRANTS[frame.quadrant], samples.points)
        )
        axes.contour(x, y, model.variance(*frame.coordinates((x[None], y[:, None]))), 6, colors=GREY, linewidths=0.5)
        for name, end in (("s", (x[-1], y[0])), ("t", (x[0], y[-1]))):
            axes.annotate("", end, origin, arrowprops={"arrowstyle": "->", "color": RED, "shrinkA": 0})
            axes.annotate(name, end, (4, 4), textcoords="offset points", color=RED)
        axes.plot(*origin, "o", color=RED)
        axes.use_sticky_edges = False
        axes.margins(0.06)

    return draw
