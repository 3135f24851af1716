"""Synthetic sites whose truth is known, most of them outside any fitted family."""

import numpy as np
from laws import covariance_matrix

from condsim.core.covariance.text import parse_variogram
from condsim.core.samples.observations import Observations

KINDS = ("lognormal", "plume on a background", "nested scales", "trend", "two populations", "40% non-detects")
SIDE = 1000


def gaussian(text, places, generator):
    variogram = parse_variogram(text)
    matrix = covariance_matrix(variogram, places, places) + (variogram.nugget + 1e-9) * np.eye(places.shape[1])
    return np.linalg.cholesky(matrix) @ generator.standard_normal(places.shape[1])


def truth(kind, places, generator):
    """Values at `places`, a column each, on a square site."""
    spread, share, reach, turn = generator.uniform([0.5, 0, 200, 0], [1.3, 0.3, 600, np.pi])
    shape = generator.choice(["exponential", "spherical"])
    field = gaussian(f"{share} nugget + {1 - share} {shape}({reach})", places, generator)
    east, north = places - generator.uniform(300, 700, (2, 1))
    along, across = east * np.sin(turn) + north * np.cos(turn), east * np.cos(turn) - north * np.sin(turn)
    if kind == "plume on a background":
        plume = np.exp(-((along / generator.uniform(200, 350)) ** 2) - (across / generator.uniform(100, 180)) ** 2)
        return (20 + 300 * plume) * np.exp(0.35 * field)
    if kind == "nested scales":
        field = gaussian("0.1 nugget + 0.45 spherical(90) + 0.45 exponential(1200)", places, generator)
    if kind == "trend":
        field = 0.7 * field + along / 350
    if kind == "two populations":
        fill = gaussian("1 matern(350, smoothness=1.5)", places, generator)
        return np.where(fill > np.quantile(fill, generator.uniform(0.6, 0.85)), 300, 30) * np.exp(0.45 * field)
    return 100 * np.exp(spread * field)


def surveyed(kind, places, values):
    """The samples as a laboratory reports them."""
    limit = np.quantile(values, 0.4) if kind == "40% non-detects" else -np.inf
    reported = np.maximum(values, limit)
    return Observations(*places, reported, low=np.where(values < limit, -np.inf, values), high=reported)
