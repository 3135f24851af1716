"""What the chains of a substitution field are judged by. Raw T and U will not do, because of their symmetries."""

from __future__ import annotations

import numpy as np
from scipy import linalg
from scipy.spatial import KDTree

from ..arrays import Array
from ..feedback import Feedback
from ..i18n import tr
from .chains import CHAINS
from .diagnostics import r_hat
from .substitution_chains import Magnitudes, run_chains
from .substitution_samples import CodedSamples, Hidden, Targets

_PROBES, _HIGHEST = 40, 8


class SubstitutionKernel:
    def __init__(self, samples: CodedSamples, magnitudes: Magnitudes, feedback: Feedback) -> None:
        self.samples, self._magnitudes, self._feedback = samples, magnitudes, feedback
        places, generator = samples.places, np.random.default_rng(0)
        self.sweep_cost = len(places) * 2e-6 * (1 + len(places) / 150 + (len(places) / 150) ** 2)
        # Each probe lies part of the way from a sample to one of its neighbours.
        first = np.resize(generator.permutation(len(places)), _PROBES)
        nearest = KDTree(places).query(places[first], range(1, min(len(places), 5) + 1))[1]
        second = nearest[np.arange(_PROBES), -1 - np.arange(_PROBES) % max(1, nearest.shape[1] - 1)]
        self._pairs = first, second
        self._probes = places[first] + generator.uniform(0.2, 0.5, (_PROBES, 1)) * (places[second] - places[first])

    def run(self, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> list[list[Hidden]]:
        return run_chains(self.samples, self._magnitudes, CHAINS, sweeps, generator, feedback)

    def r_hats(self, states: list[list[Hidden]], generator: np.random.Generator) -> dict[str, float]:
        probed, likelihoods = self.predict(states, self._probes, generator)
        directing, fields = (np.array([[state[part] for state in row] for row in states]) for part in range(2))
        gaps = np.linalg.norm(directing[:, :, self._pairs[0]] - directing[:, :, self._pairs[1]], axis=-1)
        is_radial = self._magnitudes.is_radial
        found = {
            tr("values simulated at {count} points", count=_PROBES): r_hat(
                np.linalg.norm(probed, axis=-1) if is_radial else probed
            ),
            tr("the coding log-likelihood"): r_hat(likelihoods),
            tr("the directing function's increments"): r_hat(gaps),
        }
        if is_radial:
            high = fields[:, :, np.argsort(-self._magnitudes.values)[:_HIGHEST]]
            products = np.einsum("scij,sckj->scik", high, high)[(..., *np.triu_indices(high.shape[2], 1))]
            found[tr("the products of U among high samples")] = r_hat(products)
        return found

    def predict(self, states: list[list[Hidden]], places: Array, generator: np.random.Generator) -> tuple[Array, Array]:
        """U at each of the `places` on its own, and the coding log-likelihood, for every state."""
        targets, drawn, likelihoods = Targets(self.samples, places), [], []
        for state in (state for row in states for state in row):
            self._feedback.check()
            factor = self.samples.factor(state.directing)
            drawn.append(targets.draw(state, factor, generator))
            white = linalg.solve_triangular(factor, state.fields, lower=True, check_finite=False)
            likelihoods.append(-np.sum(white**2) / 2 - white.shape[1] * np.log(factor.diagonal()).sum())
        shape = len(states), len(states[0])
        return np.reshape(drawn, (*shape, *drawn[0].shape)), np.reshape(likelihoods, shape)
