"""Variograms computed from pairs of samples."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Array, Points, pieces, ratio
from ..feedback import Feedback
from ..space.grid import Bounds

LAG_CLASSES = 15
AZIMUTHS = (0.0, 45.0, 90.0, 135.0)
_FEWEST_PAIRS, _FEWEST_SHARED = 5, 30
MOST_PAIRED = 5000


@dataclass(frozen=True, eq=False)
class SampleVariogram:
    """The mean distance, mean semivariance and number of pairs of each lag class that has a pair."""

    distances: Array
    values: Array
    counts: Array


def cutoff(points: Points) -> float:
    """The longest lag used: a third of the diagonal of the samples' bounds."""
    return Bounds.around(*points).diagonal / 3


def pairs(points: Points, feedback: Feedback) -> Iterator[tuple[Array, Array, Array, Array]]:
    """Yield every pair within the cutoff once, in batches of (first, second, east, north).

    Past `MOST_PAIRED` samples, only the pairs among that many, chosen at random.
    """
    chosen, longest = np.sort(np.random.default_rng(0).permutation(points[0].size)[:MOST_PAIRED]), cutoff(points)
    x, y = points[0][chosen], points[1][chosen]
    for part in pieces(x.size, x.size, budget=1 << 19):
        feedback.check()
        east, north = x[part, None] - x[: part.stop], y[part, None] - y[: part.stop]
        first, second = np.nonzero(np.tril(east * east + north * north <= longest**2, part.start - 1))
        yield chosen[first + part.start], chosen[second], east[first, second], north[first, second]


def neighbour_pairs(points: Points, count: int) -> tuple[Array, Array]:
    """Pair every sample with each of its `count` nearest, and return no pair twice."""
    places = np.column_stack(points)
    nearest = KDTree(places).query(places, range(2, min(count + 1, len(places)) + 1))[1]
    both = np.sort([np.repeat(np.arange(len(places)), nearest.shape[1]), nearest.ravel()], axis=0)
    first, second = np.unique(both, axis=1)
    return first, second


def sample_variogram(
    points: Points, values: Array, feedback: Feedback, azimuth: float | None = None, order: float = 2
) -> SampleVariogram:
    """Half the mean of |difference|^`order` by distance; with `azimuth`, over pairs within 22.5° of it."""
    return _by_lag(points, lambda first, second: np.abs(values[first] - values[second]) ** order / 2, feedback, azimuth)


def cross_variogram(
    one: tuple[Points, Array], other: tuple[Points, Array], sills: Array, feedback: Feedback
) -> SampleVariogram:
    """Half the mean product of two variables' differences, each given as its points and values.

    If they share few places, it comes from the differences between one and the other (the pseudo cross-variogram), less
    what their 2 × 2 `sills` give at one place.
    """
    ((x, y), a), ((east, north), b) = one, other
    _, here, there = np.intersect1d(x + 1j * y, east + 1j * north, return_indices=True)
    if here.size >= min(_FEWEST_SHARED, a.size, b.size):
        a, b = a[here], b[there]
        return _by_lag(
            (x[here], y[here]), lambda first, second: (a[first] - a[second]) * (b[first] - b[second]) / 2, feedback
        )
    first_sd, second_sd = np.sqrt(sills.diagonal()) * [1, np.sign(sills[0, 1]) or 1]
    both = np.append((a - a.mean()) / first_sd, (b - b.mean()) / second_sd)
    is_other, scale = np.arange(both.size) >= a.size, first_sd * second_sd

    def terms(first: Array, second: Array) -> Array:
        halves = (both[first] - both[second]) ** 2 / 2
        return np.where(is_other[first] != is_other[second], scale * (halves - 1) + sills[0, 1], np.nan)

    return _by_lag((np.append(x, east), np.append(y, north)), terms, feedback)


def _by_lag(
    points: Points,
    terms: Callable[[Array, Array], Array],
    feedback: Feedback,
    azimuth: float | None = None,
) -> SampleVariogram:
    """The mean of the pairs' `terms`, leaving out those that are NaN."""
    sums = np.zeros((3, LAG_CLASSES))
    width = cutoff(points) / LAG_CLASSES
    for first, second, east, north in pairs(points, feedback):
        distance, found = np.hypot(east, north), terms(first, second)
        weight = 1.0 * ~np.isnan(found)
        if azimuth is not None:
            weight *= np.abs((np.degrees(np.arctan2(east, north)) - azimuth + 90) % 180 - 90) <= 22.5
        lag_class = np.clip(np.ceil(distance / width) - 1, 0, LAG_CLASSES - 1).astype(int)
        for row, term in enumerate((distance, np.nan_to_num(found), np.ones(1))):
            sums[row] += np.bincount(lag_class, weight * term, LAG_CLASSES)
    distances, halves, counts = sums[:, sums[2] > 0]
    return SampleVariogram(distances / counts, halves / counts, counts.astype(int))


def variogram_map(points: Points, values: Array, feedback: Feedback, side: int = 15) -> Array:
    """The semivariance by north and east lag, north first, out to the cutoff; NaN where pairs are few."""
    sums, edges = np.zeros((2, side, side)), np.linspace(-1, 1, side + 1) * cutoff(points)
    for first, second, east, north in pairs(points, feedback):
        for row, weights in enumerate(((values[first] - values[second]) ** 2 / 2, None)):
            sums[row] += np.histogram2d(-north, east, (edges, edges), weights=weights)[0]
    halves, counts = sums + sums[:, ::-1, ::-1]
    return ratio(halves, counts * (counts >= _FEWEST_PAIRS))
