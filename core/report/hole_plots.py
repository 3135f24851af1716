"""Plots of boreholes: their variograms, their profile with depth, and vertical sections."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Array, Points
from ..covariance.variogram import Variogram
from ..fields.kriging import Evidence
from ..i18n import tr
from ..inference.least_squares import detrended
from ..inference.sample_variogram import SampleVariogram
from ..samples.observations import Observations
from ..space.levels import Axis, Levels
from .canvas import BLUE, RED, Drawing
from .plots import colour_map
from .styles import Ramp
from .variogram_plots import variogram_panel

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_CLASSES, _MOST_PAIRED = 12, 2500


def hole_variograms(
    samples: Observations, evidence: Evidence, model: Variogram, others: Sequence[Variogram] = ()
) -> list[Drawing]:
    """Return the variogram down the holes, and that between holes at about one depth."""
    kept = np.flatnonzero(samples.is_repeat == 0)[:_MOST_PAIRED]
    first, second = (kept[each] for each in np.triu_indices(kept.size, 1))
    (east, north, down), values = samples.lags(first, second), detrended(evidence)
    halves, is_one_hole = (values[first] - values[second]) ** 2 / 2, samples.holes[first] == samples.holes[second]
    down, thickness = np.abs(down), np.ptp(samples.z)
    is_level = ~is_one_hole & (down <= np.quantile(down, 0.1))
    longest = np.quantile(down[is_one_hole], 0.8) if is_one_hole.any() else thickness
    turns = np.radians(np.arange(0, 180, 15))[:, None]

    def panel(title: str, chosen: Array, distances: Array, longest: float, lags: Callable[[Array], Points]) -> Drawing:
        chosen = chosen & (distances <= longest)
        classes = np.minimum(distances[chosen] / (longest or 1) * _CLASSES, _CLASSES - 1).astype(int)
        sums = np.array([np.bincount(classes, each, _CLASSES) for each in (distances[chosen], halves[chosen], None)])
        lengths, means, counts = sums[:, sums[2] > 0]
        steps = np.linspace(0, longest, 100)
        own, *theirs = (each.semivariance(*lags(steps)).mean(axis=0) for each in (model, *others))
        band = np.quantile(theirs, [0.05, 0.95], axis=0) if others else None
        sample = SampleVariogram(lengths / counts, means / counts, counts.astype(int))
        return variogram_panel(
            title, sample, (steps, own, tr("model")), 1.2 * max(own.max(), *sample.values, 1e-30), band=band
        )

    return [
        panel(tr("down the holes"), is_one_hole, down, longest, lambda h: (0 * turns, 0 * turns, h)),
        panel(
            tr("between holes"),
            is_level,
            np.hypot(east, north),
            samples.bounds.diagonal / 3,
            lambda h: (h * np.sin(turns), h * np.cos(turns), 0 * h),
        ),
    ]


def depth_profile(samples: Observations, axis: Axis, variable: str) -> Drawing:
    def draw(axes: Axes) -> None:
        groups = np.array_split(np.argsort(samples.z, kind="stable"), min(_CLASSES, 1 + len(samples) // 10))
        medians = np.array([[np.median(each[rows]) for rows in groups] for each in (samples.values, samples.z)])
        axes.plot(samples.values, axis.flip(samples.z), ".", color=BLUE, markersize=3, alpha=0.5, label=tr("samples"))
        axes.plot(medians[0], axis.flip(medians[1]), color=RED, label=tr("median"))
        is_skewed = samples.values.min() > 0 and samples.values.max() > 10 * np.median(samples.values)
        axes.set(xlabel=variable, ylabel=axis.label, xscale="log" if is_skewed else "linear")
        axes.yaxis.set_inverted(axis.is_depth)
        axes.legend(frameon=False, fontsize=8)

    return draw


class HoleMarks(NamedTuple):
    """Samples beside a section: their distance along it, their z, and whether each is beyond the threshold."""

    along: Array
    z: Array
    is_beyond: Array


def section_plot(
    values: Array, length: float, levels: Levels, ramp: Ramp, title: str, marks: HoleMarks | None
) -> Drawing:
    """Plot `values` with a row for each level, along a line of some `length`."""

    def draw(axes: Axes) -> None:
        top, bottom = levels.axis.flip(levels.edges[[0, -1]])
        image = axes.imshow(
            values,
            colour_map(ramp),
            vmin=ramp.low,
            vmax=ramp.high,
            extent=(0, length, bottom, top),
            aspect="auto",
            interpolation="nearest",
        )
        if marks:
            colours = np.where(marks.is_beyond, "black", "white")
            axes.scatter(
                marks.along, levels.axis.flip(marks.z), 14, colours, marker="s", edgecolors="black", linewidths=0.5
            )
        axes.set(
            xlim=(0, length), ylim=(bottom, top), xlabel=tr("distance"), ylabel=levels.axis.label, facecolor="#e9ebee"
        )
        axes.set_title(title, fontsize=10)
        axes.figure.colorbar(image, ax=axes, label=ramp.unit)

    return draw
