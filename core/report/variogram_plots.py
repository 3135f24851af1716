"""Plots of sample variograms, alone or against a model."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..i18n import tr
from ..inference.sample_variogram import SampleVariogram, cutoff, sample_variogram
from .canvas import BLUE, GREY, RED, Drawing

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def variogram_fit(
    points: tuple[Array, Array], scores: Array, model: Variogram, error_variance: float, feedback: Feedback
) -> list[Drawing]:
    """One panel, or for an anisotropic model one along its major axis and one across."""
    azimuths = [structure.azimuth for structure in model.structures if not structure.is_isotropic]
    directions = [azimuths[0] % 180, (azimuths[0] + 90) % 180] if azimuths else [None]
    samples = [sample_variogram(points, scores, feedback, azimuth) for azimuth in directions]
    lags = np.linspace(0, cutoff(points), 200)
    curves = [
        error_variance + model.semivariance(lags * np.sin(turn), lags * np.cos(turn))
        for turn in np.radians([d or 0 for d in directions])
    ]
    top = 1.15 * max(part.max(initial=0) for part in (*curves, *(sample.values for sample in samples)))

    def panel(azimuth: float | None, sample: SampleVariogram, curve: Array) -> Drawing:
        def draw(axes: Axes) -> None:
            axes.plot(lags, curve, color=RED, label=tr("model"))
            plot_with_counts(axes, sample, tr("samples"))
            axes.set(xlabel=tr("distance"), ylabel=tr("semivariance"), xlim=(0, None), ylim=(0, top))
            axes.set_title(direction_name(azimuth), fontsize=10)
            axes.legend(frameon=False, loc="lower right")

        return draw

    return [panel(*parts) for parts in zip(directions, samples, curves)]


def direction_name(azimuth: float | None) -> str:
    return tr("all directions") if azimuth is None else tr("azimuth {azimuth:.0f}°", azimuth=azimuth)


def plot_with_counts(axes: Axes, sample: SampleVariogram, label: str) -> None:
    axes.plot(sample.distances, sample.values, "o", color=BLUE, markersize=4, label=label)
    for distance, value, count in zip(sample.distances, sample.values, sample.counts):
        axes.annotate(
            str(count), (distance, value), (0, 4), textcoords="offset points", ha="center", size=6, color=GREY
        )
