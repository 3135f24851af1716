"""Plots of sample variograms, alone or against a model."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..fields.kriging import Evidence
from ..i18n import tr
from ..inference.least_squares import detrended
from ..inference.sample_variogram import SampleVariogram, cutoff, sample_variogram
from .canvas import BLUE, GREY, PALE, RED, Drawing
from .plots import colour_map
from .styles import ramp_over

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def variogram_fit(
    evidence: Evidence,
    model: Variogram,
    feedback: Feedback,
    directions: Sequence[float | None] = (),
    others: Sequence[Variogram] = (),
) -> list[Drawing]:
    """Return a panel for each azimuth in `directions`, where None pools them all. The default is the model's axes.

    A band holds 90% of the `others`.
    """
    azimuths = [structure.azimuth for structure in model.structures if not structure.is_isotropic]
    directions = directions or ([azimuths[0] % 180, (azimuths[0] + 90) % 180] if azimuths else [None])
    samples = [sample_variogram(evidence.points, detrended(evidence), feedback, azimuth) for azimuth in directions]
    lags, curves, bands = np.linspace(0, cutoff(evidence.points), 200), [], []
    for azimuth in directions:
        # Averaged over the directions that the sample variogram pools.
        turns = np.radians(np.arange(0, 180, 5) if azimuth is None else azimuth + np.arange(-20, 21, 5))[:, None]
        own, *theirs = (
            each.semivariance(lags * np.sin(turns), lags * np.cos(turns)).mean(axis=0) + evidence.error_variance.mean()
            for each in (model, *others)
        )
        curves.append(own)
        bands.append(np.quantile(theirs, [0.05, 0.95], axis=0) if others else None)
    top = 1.15 * max(part.max(initial=0) for part in (*curves, *(sample.values for sample in samples)))
    return [
        variogram_panel(direction_name(azimuth), sample, (lags, curve, tr("model")), top, band=band)
        for azimuth, sample, curve, band in zip(directions, samples, curves, bands)
    ]


def variogram_panel(
    title: str,
    sample: SampleVariogram,
    curve: tuple[Array, Array, str],
    top: float | None,
    counts: bool = True,
    band: Array | None = None,
) -> Drawing:
    """Plot a sample variogram against a `curve`, which is given as its lags, values and label."""

    def draw(axes: Axes) -> None:
        if band is not None:
            axes.fill_between(curve[0], *band, color=PALE, label=tr("90% of the averaged models"))
        axes.plot(*curve[:2], color=RED, label=curve[2])
        axes.plot(sample.distances, sample.values, "o", color=BLUE, markersize=4, label=tr("samples"))
        for place, count in zip(zip(sample.distances, sample.values), sample.counts if counts else ()):
            axes.annotate(str(count), place, (0, 4), textcoords="offset points", ha="center", size=6, color=GREY)
        axes.set(
            xlabel=tr("distance"),
            ylabel=tr("semivariance"),
            xlim=(0, None),
            ylim=(0 if curve[1].min() >= 0 else None, top),
        )
        axes.set_title(title, fontsize=10)
        axes.legend(frameon=False, loc="best", fontsize=8)

    return draw


def variogram_image(values: Array, longest: float) -> Drawing:
    def draw(axes: Axes) -> None:
        ramp = ramp_over(values)
        image = axes.imshow(values, colour_map(ramp), vmin=0, vmax=ramp.high, extent=(-longest, longest) * 2)
        axes.set(xlabel=tr("lag east"), ylabel=tr("lag north"))
        axes.set_title(tr("variogram map"), fontsize=10)
        axes.figure.colorbar(image, ax=axes)

    return draw


def direction_name(azimuth: float | None) -> str:
    return tr("all directions") if azimuth is None else tr("azimuth {azimuth:.0f}°", azimuth=azimuth)
