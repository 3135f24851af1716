"""Exact Hamiltonian moves for a Gaussian vector held between bounds, after Pakman and Paninski.

With a velocity w drawn from the vector's own law, it follows z cos t + w sin t for a quarter turn, and is reflected
at each bound. Unlike a Gibbs step, the move is as long under a smooth covariance as under a rough one.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..i18n import tr
from .bounded_normal import CLEARANCE, inside

FADING = np.geomspace(0.5, 1e-3, 10)
"""Chains start with Gibbs sweeps under these shares of nugget: from a rough state, the first move would never end."""
_FAR = 100.0
BOUNCES_PER_WALL, SPARE_BOUNCES = 30, 10_000


def travel(
    values: Array, velocity: Array, bounds: tuple[Array, Array], covariance: Array, feedback: Feedback
) -> tuple[Array, int]:
    """Move each row, a chain. Also count those that bounce too often: they stay put, which keeps the law exact."""
    low, high = bounds
    is_capped = np.isfinite(high).any(axis=0)
    is_floored = np.isfinite(low).any(axis=0) | ~is_capped
    # Every site has one or two walls, each written as z ≥ c by a change of sign.
    sites = np.concatenate([np.flatnonzero(is_floored), np.flatnonzero(is_capped)])
    signs = np.where(np.arange(sites.size) < is_floored.sum(), 1.0, -1.0)
    walls = np.maximum(np.hstack([low[:, is_floored], -high[:, is_capped]]), -_FAR)
    kicks = covariance[sites][:, sites] * signs * (2 * signs / covariance.diagonal()[sites])[:, None]
    z, w, walls = (np.ascontiguousarray(each) for each in (values[:, sites] * signs, velocity[:, sites] * signs, walls))

    moved, chains, left = values.copy(), np.arange(len(values)), np.full(len(values), math.pi / 2)
    rows, twice = chains, 2 * walls
    with np.errstate(invalid="ignore"):
        for bounce in range(BOUNCES_PER_WALL * sites.size + SPARE_BOUNCES):
            if not bounce % 64:
                feedback.check()
            nearness = _nearness(z, w, walls, twice)
            hit = nearness.argmax(axis=1)
            time = np.minimum(2 * np.arctan2(1, nearness[rows, hit]), left)
            cosine, sine = np.cos(time)[:, None], np.sin(time)[:, None]
            z, w = z * cosine + w * sine, w * cosine - z * sine
            w -= w[rows, hit][:, None] * kicks[hit]
            left -= time
            if not left.all():
                is_done = left == 0
                moved[np.ix_(chains[is_done], sites)] = z[is_done] * signs
                z, w, walls, twice, left, chains = (each[~is_done] for each in (z, w, walls, twice, left, chains))
                rows = rows[: chains.size]
                if not chains.size:
                    break
    return inside(moved, low, high), chains.size


def report_stuck(stuck: int, moves: int, feedback: Feedback) -> None:
    if stuck:
        feedback.warn(
            tr(
                "{share:.1%} of the Hamiltonian moves reached the limit on bounces, and gave way to slower Gibbs "
                "steps. Close samples differ more than the model allows. A nugget helps.",
                share=stuck / moves,
            )
        )


def _nearness(z: Array, w: Array, walls: Array, twice: Array) -> Array:
    """Return cot(t/2) = (√(w² + z² − c²) − w)/(z − c) for the time t at which each wall is hit, or 0 if it is not."""
    gap = z - walls
    np.maximum(gap, CLEARANCE, out=gap)
    found = gap + twice
    found *= gap
    found += w * w
    np.sqrt(found, out=found)
    found -= w
    found /= gap
    return np.fmax(found, 0, out=found)
