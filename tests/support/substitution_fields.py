"""Substitution fields at a few points, straight from their definition and with none of the product's engines."""

import numpy as np
from scipy import stats

from condsim.core.families.substitution.variograms import curves_at
from condsim.core.samples.observations import Observations


def correlation_matrices(law, x, y, count, generator):
    """R among the points, for `count` draws of the directing function."""
    turn = np.radians(law.azimuth)
    east, north = x[:, None] - x, y[:, None] - y
    along, across = east * np.sin(turn) + north * np.cos(turn), east * np.cos(turn) - north * np.sin(turn)
    distance = np.hypot(along, across * law.anisotropy_ratio)
    gamma = (distance / law.scale) ** law.exponent
    anchored = gamma[0] + gamma[:, :1] - gamma + 1e-10 * np.eye(x.size)
    directing = generator.standard_normal((count, law.components, x.size)) @ np.linalg.cholesky(anchored).T
    steps = np.abs(directing[..., None] - directing[..., None, :]) ** (2 if law.coding == "gaussian" else 1)
    share = np.minimum(distance / (law.drift_range or np.inf), 1)
    drift = (1 - 1.5 * share + 0.5 * share**3) ** (2 if law.drift_shape == "squaredspherical" else 1)
    return np.where(np.eye(x.size), 1, (1 - law.nugget) * drift * np.exp(-steps.sum(axis=1)))


def survey(family, law, count, generator, side=1000.0):
    """Scores at random places."""
    x, y = generator.random((2, count)) * side
    (matrix,) = correlation_matrices(law, x, y, 1, generator)
    if family.name == "hermitian":
        return Observations(x, y, np.linalg.cholesky(matrix) @ generator.standard_normal(count))
    fields = np.linalg.cholesky(np.sqrt(matrix)) @ generator.standard_normal((count, family.degrees))
    return Observations(x, y, np.sum(fields**2, axis=1) / 2)


def weighted_conditionals(family, law, samples, targets, ranks, generator):
    """Normal scores at the targets and their importance weights. `ranks` are the samples', a row for each draw."""
    (count, size), is_gamma = ranks.shape, family.name == "laguerre"
    matrices = correlation_matrices(law, *np.hstack([samples, targets]), count, generator) ** (0.5 if is_gamma else 1)
    known = stats.norm.ppf(ranks)[..., None]
    if is_gamma:
        known = generator.standard_normal((count, size, family.degrees))
        known *= stats.chi.ppf(ranks, family.degrees)[..., None] / np.linalg.norm(known, axis=2, keepdims=True)
    factors = np.linalg.cholesky(matrices)
    white = np.linalg.solve(factors[:, :size, :size], known)
    logs = np.sum(known**2 - white**2, axis=(1, 2)) / 2
    logs -= known.shape[2] * np.log(np.diagonal(factors, axis1=1, axis2=2)[:, :size]).sum(axis=1)
    fresh = generator.standard_normal((count, targets[0].size, known.shape[2]))
    fields = factors[:, size:] @ np.concatenate([white, fresh], axis=1)
    scores = stats.norm.ppf(stats.chi2.cdf(np.sum(fields**2, axis=2), family.degrees)) if is_gamma else fields[..., 0]
    weights = np.exp(logs - logs.max())
    return scores, weights / weights.sum()


def model_curves(family, law, levels, distances):
    """The product's own formulas, by distance and kind."""
    correlations, weights = law.correlations(distances)
    return np.sum(curves_at(family, levels, correlations) * weights, axis=-1).T
