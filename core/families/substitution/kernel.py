"""The kernel of a substitution field's chains, and what they are judged by.

Raw T and U will not do for that, because of their symmetries.
"""

from __future__ import annotations

import numpy as np
from scipy import linalg, special

from ...arrays import Array
from ...feedback import Feedback
from ...i18n import tr
from ...sampling.chains import CHAINS, Kernel
from ...sampling.diagnostics import PROBES, probes_between, r_hat
from .chains import Magnitudes, run_chains
from .coded_samples import CodedSamples, Hidden, Targets

_HIGHEST = 8


class SubstitutionKernel(Kernel[Hidden]):
    def __init__(self, samples: CodedSamples, magnitudes: Magnitudes, feedback: Feedback) -> None:
        self.samples, self.magnitudes, self._feedback = samples, magnitudes, feedback
        count = len(samples.places)
        self.sweep_cost = count * 8e-6 * (1 + count / 150 + (count / 150) ** 2)
        *self._pairs, self._probes = probes_between(samples.places)

    def run(self, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> list[list[Hidden]]:
        return run_chains(self.samples, self.magnitudes, CHAINS, sweeps, generator, feedback)

    def r_hats(self, states: list[list[Hidden]], generator: np.random.Generator) -> dict[str, float]:
        probed, likelihoods = self.predict(states, self._probes, generator)
        directing, fields = (np.array([[state[part] for state in row] for row in states]) for part in range(2))
        gaps = np.linalg.norm(directing[:, :, self._pairs[0]] - directing[:, :, self._pairs[1]], axis=-1)
        is_radial = self.magnitudes.is_radial
        found = {
            tr("values simulated at {count} points", count=PROBES): r_hat(
                np.linalg.norm(probed, axis=-1) if is_radial else probed
            ),
            tr("the coding log-likelihood"): r_hat(likelihoods),
            tr("the directing function's increments"): r_hat(gaps),
        }
        if is_radial:
            high = fields[:, :, np.argsort(-self.magnitudes.values)[:_HIGHEST]]
            products = np.einsum("scij,sckj->scik", high, high)[(..., *np.triu_indices(high.shape[2], 1))]
            found[tr("the products of the Gaussian fields at high samples")] = r_hat(products)
        return found

    def remark(self, states: list[list[Hidden]], sweeps: int, feedback: Feedback) -> None:
        squares = [_whitened(state, self.samples.factor(state.directing)) ** 2 for state in states[-1]]
        misfit, count = np.mean(squares), squares[0].size
        if misfit > max(2, special.chdtri(count, 1e-4) / count):
            feedback.warn(
                tr(
                    "The samples vary {factor:.3g} times more than this model allows, so the maps are overconfident "
                    "and may overshoot. If close samples differ, raise the NUGGET.",
                    factor=misfit,
                )
            )

    def predict(self, states: list[list[Hidden]], places: Array, generator: np.random.Generator) -> tuple[Array, Array]:
        """Draw U at each of the `places` on its own, for every state.

        Also return each state's coding log-likelihood.
        """
        targets, drawn, likelihoods = Targets(self.samples, places), [], []
        for state in (state for row in states for state in row):
            self._feedback.check()
            factor = self.samples.factor(state.directing)
            drawn.append(targets.draw(state, factor, generator))
            white = _whitened(state, factor)
            likelihoods.append(-np.sum(white**2) / 2 - white.shape[1] * np.log(factor.diagonal()).sum())
        shape = len(states), len(states[0])
        return np.reshape(drawn, (*shape, *drawn[0].shape)), np.reshape(likelihoods, shape)


def _whitened(state: Hidden, factor: Array) -> Array:
    return linalg.solve_triangular(factor, state.fields, lower=True, check_finite=False)
