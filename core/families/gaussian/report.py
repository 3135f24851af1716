"""Report sections on a Gaussian model: its variogram, its estimates, and the models that lost."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from scipy import special

from ...covariance.text import format_variogram
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...i18n import tr
from ...inference.estimates import PENALTY
from ...inference.least_squares import detrended
from ...inference.normal_score import NormalScore
from ...inference.sample_variogram import MOST_PAIRED
from ...inference.validation import Validation
from ...report.canvas import BLUE, RED, Drawing
from ...report.hole_plots import hole_variograms
from ...report.html import Page
from ...report.variogram_plots import variogram_fit
from ...report.wording import number
from ...samples.observations import Observations
from .candidates import Candidate
from .estimates import trend_estimates, variogram_estimates
from .model import GaussianModel

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def add_estimates(page: Page, model: GaussianModel, samples: Observations, feedback: Feedback) -> None:
    page.heading(tr("Estimates"))
    estimates = []
    if len(model.variogram.structures) == 1:
        estimates = list(variogram_estimates(model.variogram, model.parameter_covariance).values())
        if model.variogram.structures[0].is_isotropic:
            estimates[2:] = [estimates[2]._replace(label=tr("Range"))]
    page.table(
        (
            (label, number(value, 4), number(error, 2) if error else tr("taken as known"))
            for label, value, error in estimates + trend_estimates(model, samples, feedback)
        ),
        ["", tr("Value"), tr("Standard error")],
    )
    page.paragraph(
        tr(
            "Sills and the trend are on the transformed scale. The trend counts x, y and covariates in their "
            "standard deviations among the samples, from their means."
        )
    )
    page.figure(
        tr("The transformed values, less their trend, against a normal law. A good transform puts them near the line."),
        _normal_plot(detrended(model.scores(samples)).tolist()),
    )


def add_candidates(page: Page, candidates: Sequence[Candidate]) -> None:
    """Add a table of the candidates, of which the first is the chosen one."""
    page.heading(tr("The candidates for the single best model"))
    chosen = candidates[0]

    def lead(candidate: Candidate) -> str:
        if isinstance(candidate.model.transform, NormalScore) != isinstance(chosen.model.transform, NormalScore):
            return "–"
        return tr("chosen") if candidate is chosen else f"{candidate.score - chosen.score:+.1f}"

    page.table(
        (
            (
                each.model.transform.describe(),
                format_variogram(each.model.variogram),
                lead(each),
                number(each.crps.mean(), 4),
            )
            for each in candidates
        ),
        [tr("Transform"), tr("Variogram"), tr("Score"), "CRPS"],
    )
    page.paragraph(
        tr(
            "Lower is better in both columns. The score is the deviance plus {penalty:g} for "
            "each parameter, and for a structure other than the first tried; models "
            "within 2 of the chosen one are as good. Normal scores and formulas cannot be compared by it. The CRPS "
            "is the mean error of each sample's law when predicted from the others, in the data's unit.",
            penalty=PENALTY,
        )
    )


def _normal_plot(residuals: Sequence[float]) -> Drawing:
    def draw(axes: Axes) -> None:
        normal = special.ndtri((np.arange(len(residuals)) + 0.5) / len(residuals))
        axes.plot(normal, np.mean(residuals) + np.std(residuals) * normal, color=RED)
        axes.plot(normal, sorted(residuals), ".", color=BLUE)
        axes.set(xlabel=tr("normal quantile"), ylabel=tr("transformed value"))

    return draw


def add_model(
    page: Page, model: GaussianModel, samples: Observations | None, validation: Validation | None, feedback: Feedback
) -> None:
    page.heading(tr("The model"))
    if validation:
        is_drilled = samples is not None and samples.z.size
        left_out = (
            tr("Each hole was predicted from the others.")
            if is_drilled
            else tr("Each sample was predicted from the others.")
        )
        page.paragraph(f"{left_out} {validation.verdict}")
    page.table(model.describe())
    if model.members:
        page.paragraph(
            tr(
                "The transform and variogram shown are the single best ones. The results average over models that "
                "differ in both, each as likely as the samples allow, so their intervals include that doubt."
            )
        )
    if samples and len(samples) > 2 and samples.z.size:
        page.figure(
            tr("The variogram of the transformed values, less their trend. Small numbers count pairs."),
            *hole_variograms(samples, model.scores(samples), model.variogram, _on_its_scale(model, samples)),
        )
    elif samples and len(samples) > 2:
        page.figure(
            tr(
                "The variogram of the transformed values, less their trend: how unlike two samples are, by their "
                "distance. Small numbers count pairs. A fit by likelihood follows the short distances most closely."
            ),
            *variogram_fit(model.scores(samples), model.variogram, feedback, others=_on_its_scale(model, samples)),
        )
        if len(samples) > MOST_PAIRED:
            page.paragraph(tr("The dots are from {count:,} samples, chosen at random.", count=MOST_PAIRED))
        if samples.is_interval.any():
            page.paragraph(
                tr("Intervals are plotted at their limits, which lowers the dots. The fit takes them as bounds.")
            )
        elif model.soft_samples(samples).tied.any():
            page.paragraph(tr("Samples that share a value are plotted with one score, which lowers the dots."))


def _on_its_scale(model: GaussianModel, samples: Observations) -> list[Variogram]:
    """Return the members' variograms, scaled as if their scores varied as much as those of the best transform."""
    variance = model.scores(samples).values.var()
    return [each.variogram.scaled(variance / each.scores(samples).values.var()) for each in model.members]
