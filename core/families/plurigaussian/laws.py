"""The variograms and regions of each realization, and the latent values at the samples that agree with them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.kriging import Evidence, KrigingSystem
from ...fields.linalg import product
from ...samples.observations import Observations
from ...sampling.chains import CHAINS, ChainPlan, ChainSupply
from ..uncertainty import parameter_generator
from .chains import JITTER, TruncatedKernel
from .partition import PolygonPartition, RulePartition
from .regions import Rectangles, Regions, carried
from .uncertainty import LatentUncertainty

_PREDICTING_GROUPS, _DRAWS_PER_STATE = 8, 32


@dataclass(frozen=True, eq=False)
class Laws:
    """The law of each realization. Each has its own proportions, and a group of `CHAINS` shares its variograms."""

    names: tuple[str, ...]
    partition: RulePartition | PolygonPartition
    fitted: tuple[Variogram, ...]
    uncertainty: LatentUncertainty | None
    seed: int

    def variograms(self, realization: int) -> tuple[Variogram, ...]:
        if self.uncertainty is None:
            return self.fitted
        return self.uncertainty.variograms(self.fitted, self.uncertainty.row_of(self.seed, realization // CHAINS))

    def fitted_regions(self, local: Array | None) -> Regions:
        """Return the categories' regions. Proportions that vary need `local`, a row a site and a column a category."""
        return self.partition.regions(self.names, local.T if local is not None and local.size else None)

    def drawn_regions(self, realization: int, local: Array) -> Regions | None:
        """Return the realization's own regions, or None if the proportions are not drawn.

        Any `local` proportions rise and fall as the overall ones do.
        """
        uncertainty, partition = self.uncertainty, self.partition
        if not (uncertainty and uncertainty.proportion_covariances and isinstance(partition, RulePartition)):
            return None
        row = uncertainty.row_of(self.seed, realization // CHAINS)
        drawn = uncertainty.proportions(partition.proportions, row, parameter_generator(self.seed, realization + 1))
        shares = local * (drawn / partition.proportions) if local.size else drawn[None]
        return partition.regions(self.names, (shares / shares.sum(axis=1, keepdims=True)).T)


@dataclass(frozen=True, eq=False)
class LatentSamples:
    """The samples of a plurigaussian model, whose covariates are any local proportions."""

    laws: Laws
    observations: Observations

    @property
    def evidence(self) -> Evidence:
        count = len(self.observations)
        return Evidence(self.observations.points, np.zeros(count), np.full(count, JITTER), np.zeros((count, 0)))

    def supply(self, plan: ChainPlan, feedback: Feedback) -> ChainSupply[Array]:
        kernel = self._kernel(self.laws.fitted, self.laws.fitted_regions(self.observations.covariates), feedback)
        return ChainSupply(kernel, plan, feedback, self._settled if self.laws.uncertainty else None)

    def probabilities(self, supply: ChainSupply[Array], targets: Observations, feedback: Feedback) -> Array:
        """Return the chance of each category, a column each, at the places of the `targets`."""
        laws, generator, evidence = self.laws, np.random.default_rng(self.laws.seed), self.evidence
        fitted, counts = laws.fitted_regions(targets.covariates), np.zeros((len(targets), len(laws.names)))
        for first in range(0, _PREDICTING_GROUPS * CHAINS, CHAINS):
            states, moments = np.array([supply.state(first + chain) for chain in range(CHAINS)]), []
            for field, variogram in enumerate(laws.variograms(first)):
                cross = variogram.between(evidence.points, targets.points, feedback)
                system = KrigingSystem(variogram, evidence, feedback)
                weights, variance = system.weights(cross, np.zeros((len(targets), 0)))
                moments.append((product(states[:, field], weights), np.sqrt(variance)))
            for chain in range(CHAINS):
                shape = _DRAWS_PER_STATE, len(targets)
                regions = laws.drawn_regions(first + chain, targets.covariates) or fitted
                latent = np.array([mean[chain] + spread * generator.standard_normal(shape) for mean, spread in moments])
                counts += np.eye(len(laws.names))[regions.owners[regions.pieces_of(latent)]].sum(axis=0)
        return counts / counts.sum(axis=1, keepdims=True)

    def _settled(
        self, states: list[Array], realizations: range, sweeps: int, generator: np.random.Generator, feedback: Feedback
    ) -> list[Array]:
        latent, regions = np.stack(states, axis=1), self.laws.fitted_regions(self.observations.covariates)
        if drawn := list(
            filter(None, (self.laws.drawn_regions(each, self.observations.covariates) for each in realizations))
        ):
            low, high = np.stack([each.low for each in drawn], axis=2), np.stack([each.high for each in drawn], axis=2)
            own = Rectangles(regions.owners, low, high)
            latent, regions = carried(latent, regions, own), own
        kernel = self._kernel(self.laws.variograms(realizations[0]), regions, feedback)
        for _ in range(sweeps):
            kernel.sweep(latent, generator)
        return list(latent.swapaxes(0, 1))

    def _kernel(self, variograms: tuple[Variogram, ...], regions: Regions, feedback: Feedback) -> TruncatedKernel:
        samples = self.observations
        return TruncatedKernel(variograms, samples.points, samples.values.astype(int), regions, feedback)
