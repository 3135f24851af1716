"""The path of a drill hole from its survey, by minimum curvature: an arc of a circle between two stations."""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def directions(azimuths: Array, dips: Array) -> Array:
    """Return unit vectors east, north and down, a row each. Dips are in degrees below the horizontal."""
    turn, tilt = np.radians(azimuths), np.radians(dips)
    return np.column_stack([np.cos(tilt) * np.sin(turn), np.cos(tilt) * np.cos(turn), np.sin(tilt)])


def offsets_along(stations: Array, tangents: Array, depths: Array) -> Array:
    """Return the offsets from the collar at `depths` along a hole. It runs straight above and below its stations."""
    stations = np.concatenate([[0], stations, [max(stations[-1], depths.max()) + 1]])
    tangents = np.vstack([tangents[:1], tangents, tangents[-1:]])
    lengths = np.diff(stations)
    ends = np.vstack(
        [np.zeros(3), np.cumsum(_arcs(tangents[:-1], tangents[1:], lengths, np.ones(lengths.size)), axis=0)]
    )
    leg = np.searchsorted(stations, depths, "right") - 1
    return ends[leg] + _arcs(tangents[leg], tangents[leg + 1], lengths[leg], (depths - stations[leg]) / lengths[leg])


def _arcs(first: Array, second: Array, lengths: Array, shares: Array) -> Array:
    """Return the chord of a share of each arc, whose direction turns evenly from `first` to `second`."""
    angles = np.maximum(2 * np.arcsin(np.minimum(np.linalg.norm(first - second, axis=1) / 2, 0.999)), 1e-9)
    halfway = np.sin((1 - shares / 2) * angles)[:, None] * first + np.sin(shares / 2 * angles)[:, None] * second
    return halfway * (2 * lengths * np.sin(shares * angles / 2) / (angles * np.sin(angles)))[:, None]
