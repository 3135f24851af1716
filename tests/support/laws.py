"""The law that a sampler should have, by textbook kriging, and the law that it has, without sampling."""

import numpy as np

from condsim.core.feedback import Feedback
from condsim.core.fields.circulant import CirculantPrior
from condsim.core.fields.spectral import SpectralPrior
from condsim.core.samples.conditions import Conditions
from condsim.core.sampling.chains import ChainPlan
from condsim.core.space.site import Site


def covariance_matrix(variogram, first, second):
    return variogram.covariance(*(one[:, None] - other for one, other in zip(first, second)))


def kriging_law(variogram, targets, evidence, target_design, jitter=0.0):
    """Mean and error covariance from the bordered kriging system, solved as it is written."""
    prior = covariance_matrix(variogram, targets, targets) + variogram.nugget * np.eye(len(targets[0]))
    if evidence is None:
        return np.zeros(len(prior)), prior
    count, terms = evidence.design.shape
    noise = np.diag(variogram.nugget + jitter + evidence.error_variance)
    samples = covariance_matrix(variogram, evidence.points, evidence.points) + noise
    system = np.block([[samples, evidence.design], [evidence.design.T, np.zeros((terms, terms))]])
    shared = np.all([one[:, None] == other for one, other in zip(evidence.points, targets)], axis=0)
    shared &= evidence.error_variance[:, None] > 0
    cross = covariance_matrix(variogram, evidence.points, targets) + variogram.nugget * shared
    right = np.vstack([cross, target_design.T])
    solution = np.linalg.solve(system, right)
    return solution[:count].T @ evidence.values, prior - solution.T @ right


class OneDeviate:
    """Deviates that are all zero but one, which reveals a column of a linear sampler's matrix."""

    def __init__(self, index):
        self.index, self.used = index, 0

    def pairs(self, count, scale=1.0):
        pairs = np.zeros(count, np.complex64)
        if 0 <= self.index - self.used < count:
            pairs[self.index - self.used] = 1
        self.used += count
        return pairs * np.asarray(scale, np.float32)


def wave_covariance(prior, generator):
    """The covariance, at the cells and then the samples, that one draw of a wave sum's frequencies implies."""
    cells = np.column_stack(np.unravel_index(np.arange(prior.grid.size), prior.grid.shape))
    phases = 2 * np.pi * np.vstack([cells, prior.positions]) @ np.array(prior.frequencies(generator))
    waves = np.hstack([np.cos(phases), np.sin(phases)])
    return waves * np.tile(prior.structure.sill * np.diff(prior.strata), 2) @ waves.T


def torus_covariance(prior, sample_count):
    """The same for a circulant prior, by one FFT a row, where one draw a deviate would take too long."""
    cells = np.arange(prior.grid.size)
    units = np.eye(cells.size + sample_count)
    rows = [prior.covariances_with(cells, unit[: cells.size], unit[cells.size :]) for unit in units]
    return np.array([np.concatenate([on_grid.ravel(), at_samples]) for on_grid, at_samples in rows])


class Factored:
    """A prior with a given covariance."""

    def __init__(self, covariance, grid):
        values, vectors = np.linalg.eigh(covariance)
        self.root, self.grid = vectors * np.sqrt(np.maximum(values, 0)), grid

    def draw(self, deviates):
        values = self.root @ deviates.pairs(len(self.root))
        return values[: self.grid.size].reshape(self.grid.shape), values[self.grid.size :]


def linear_in_few_deviates(prior):
    """A wave sum is replaced by its covariance averaged over frequencies, and a large torus by its covariance."""
    if isinstance(prior, SpectralPrior):
        generator = np.random.default_rng(1)
        return Factored(np.mean([wave_covariance(prior, generator) for _ in range(24)], axis=0), prior.grid)
    if isinstance(prior, CirculantPrior) and prior.samples and prior.amplitudes.size > 4000:
        prior.dtype = np.complex128
        return Factored(torus_covariance(prior, len(prior.samples.rank)), prior.grid)
    return prior


def implied_law(field):
    """Mean, covariance, and the covariance between the two realizations of a pair."""
    field.priors = [linear_in_few_deviates(prior) for prior in field.priors]
    none = OneDeviate(-1)
    mean = field.draw(none).ravel().astype(complex)
    columns = np.array([field.draw(OneDeviate(index)).ravel() - mean for index in range(none.used)])
    hermitian = columns.T @ columns.conj()
    return mean.real, hermitian.real, hermitian.imag


def shares_of_allowance(implied, exact, sill):
    """The worst errors in the mean, covariances and variances, as shares of what the engine promises."""
    (mean, covariance, between_pair), (exact_mean, exact_covariance) = implied, exact
    variance = np.diag(exact_covariance)
    return (
        np.abs(mean - exact_mean).max() / (0.01 * np.sqrt(sill)),
        max(np.abs(covariance - exact_covariance).max(), np.abs(between_pair).max()) / (0.02 * sill),
        (np.abs(np.diag(covariance) - variance) / (0.05 * variance + 1e-4 * sill)).max(),
    )


def prepared(model, grid, samples=None, plan=ChainPlan(1, 100), covariates=None, **conditions):  # noqa: B008
    """The sampler for a whole grid."""
    site = Site(grid, np.ones(grid.shape, bool), np.zeros((grid.size, 0)) if covariates is None else covariates)
    return model.prepare(site, Conditions([] if samples is None else [samples], **conditions), plan, Feedback())
