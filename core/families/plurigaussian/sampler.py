"""Realizations of categories: the latent fields are simulated, and dealt to their regions."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import Array
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...fields.gaussian_field import GaussianField
from ...i18n import tr
from ...samples.conditions import Conditions
from ...sampling.chains import ChainPlan
from ...sampling.stream import Sampler
from ...space.site import Site
from .laws import LatentSamples, Laws
from .rule import FIELDS


class PlurigaussianSampler(Sampler):
    """A sampler of categories with these `codes`. `supply` has the latent values at the samples."""

    batch_size = 2

    def __init__(
        self, laws: Laws, codes: Array, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback
    ) -> None:
        self.grid, self._laws, self._codes, self._quiet = site.grid, laws, codes, feedback.silenced()
        samples = LatentSamples(laws, conditions.observations) if conditions.observations else None
        self.supply = samples.supply(plan, feedback) if samples else None
        if self.supply:
            self.supply.report(feedback)
            self.convergence = self.supply.convergence
        self._evidence, self._regions = samples.evidence if samples else None, laws.fitted_regions(site.covariates)
        self._local = site.covariates
        cells, found = conditions.pinned(site.grid)
        self._pinned = cells, codes[found.astype(int)]
        self._latest: dict[Variogram, GaussianField] = {}
        self._lock = threading.Lock()
        for name, field in zip(FIELDS, self._fields(0, feedback)):
            feedback.info(tr("Method for {field}: {method}.", field=name, method=field.description))

    def __getstate__(self) -> dict[str, Any]:
        """Leave out the lock: a worker in another process makes its own."""
        return {**vars(self), "_lock": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _lock=threading.Lock())

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        first = 2 * deviates.batch
        fields = self._fields(first, self._quiet)
        known: Sequence[Array | None] = [None] * len(fields)
        if self.supply:
            known = list(self.supply.state(first) + 1j * self.supply.state(first + 1))
        pairs = [field.draw(deviates, values) for field, values in zip(fields, known)]
        realizations = []
        for index, part in enumerate((np.real, np.imag), first):
            latent = np.array([part(pair) for pair in pairs]).reshape(len(pairs), -1)
            regions = self._laws.drawn_regions(index, self._local) or self._regions
            values = self._codes[regions.owners].take(regions.pieces_of(latent))
            np.put(values, *self._pinned)
            realizations.append(values.reshape(self.grid.shape))
        return realizations

    def _fields(self, realization: int, feedback: Feedback) -> list[GaussianField]:
        """Return a realization's latent fields. Only the latest are kept, since each takes memory as the grid does."""
        variograms, design = self._laws.variograms(realization), np.zeros((self.grid.size, 0))
        with self._lock:
            self._latest = {each: field for each, field in self._latest.items() if each in variograms}
            for each in variograms:
                if each not in self._latest:
                    self._latest[each] = GaussianField(each, self.grid, self._evidence, design, feedback)
            return [self._latest[each] for each in variograms]
