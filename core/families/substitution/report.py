"""Report sections on a substitution model and its fit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...i18n import tr
from ...report.canvas import BLUE, GREY, RED, Drawing
from ...report.html import Page
from ...report.wording import number
from .fit import Comparison
from .model import SubstitutionModel
from .variogram_fit import FORM_PENALTY, Trial
from .variograms import ORDERS

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_TRIALS = 8


def add_substitution(page: Page, model: SubstitutionModel, curves: Comparison | None, remark: str = "") -> None:
    page.heading(tr("The model"))
    if remark:
        page.paragraph(remark)
    page.table(model.describe())
    if curves is None:
        return
    titles = [tr("indicator of the lowest {level:.0%}", level=level) for level in curves.levels[:2]]
    titles.append(tr("indicator of the highest {level:.0%}", level=1 - curves.levels[2]))
    titles += [tr("order {order:g}", order=order) for order in ORDERS]
    page.figure(
        tr(
            "Above, half the share of pairs that lie on opposite sides of a quartile. Below, half the mean of "
            "|difference| to the power 0.5, 1 and 2 in the model's scores; the last is the variogram. The shading "
            "holds 90% of the surveys that the substitution model would give. Where the two lines agree, the "
            "Gaussian model serves as well, and is much quicker. With anisotropy, distances count along its long axis."
        ),
        *(_panel(curves, kind, title) for kind, title in enumerate(titles)),
        height=6,
    )


def add_trials(page: Page, trials: Sequence[Trial]) -> None:
    """Add a table of the trials, of which the first is the chosen one."""
    page.heading(tr("The forms that were tried"))
    page.table(
        (
            (
                law.coding,
                law.components,
                number(law.exponent),
                number(law.scale),
                f"{law.drift_shape}({number(law.drift_range)})" if law.drift_range else tr("none"),
                number(law.nugget, 2),
                f"{score - trials[0].score:+.1f}" if index else tr("chosen"),
            )
            for index, (law, score) in enumerate(trials[:_MOST_TRIALS])
        ),
        [tr("Coding"), tr("Components"), tr("Exponent"), tr("Scale"), tr("Drift"), tr("Nugget"), tr("Score")],
    )
    page.paragraph(
        tr(
            "The score is the weighted sum of squares over the six curves and the prediction errors, plus {penalty:g} "
            "for each departure from the simplest form. Lower is better. The parameters trade off against each other, "
            "so forms with close scores give much the same curves. Simulations take the chosen one as known, and draw "
            "the histogram.",
            penalty=FORM_PENALTY,
        )
    )


def _panel(curves: Comparison, kind: int, title: str) -> Drawing:
    def draw(axes: Axes) -> None:
        lags = curves.distances
        axes.fill_between(lags, curves.low[:, kind], curves.high[:, kind], color=RED, alpha=0.12, linewidth=0)
        axes.plot(lags, curves.measured[:, kind], "o", color=BLUE, markersize=4, label=tr("samples"), zorder=3)
        axes.plot(lags, curves.model[:, kind], color=RED, label=tr("substitution model"))
        axes.plot(lags, curves.gaussian[:, kind], "--", color=GREY, label=tr("Gaussian model"))
        axes.set(xlabel=tr("distance"), xlim=(0, None), ylim=(0, None))
        axes.set_title(title, fontsize=10)
        if not kind:
            axes.legend(frameon=False, loc="lower right", fontsize=8)

    return draw
