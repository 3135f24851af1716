"""The kernel of a substitution field's chains, and what they are judged by.

Raw T and U will not do for that, because of their symmetries.
"""

from __future__ import annotations

import numpy as np
from scipy import special

from ...arrays import Array
from ...feedback import Feedback
from ...i18n import tr
from ...sampling.chains import CHAINS, Kernel
from ...sampling.diagnostics import PROBES, probes_between, r_hat
from .chains import run_chains
from .coded_samples import CodedSamples, Hidden, Prediction, Targets
from .crew import hired
from .redraws import Magnitudes

_HIGHEST = 8


class SubstitutionKernel(Kernel[Hidden]):
    def __init__(self, samples: CodedSamples, magnitudes: Magnitudes, feedback: Feedback, threads: int) -> None:
        self.samples, self.magnitudes, self.threads, self._feedback = samples, magnitudes, threads, feedback
        self._misfit = 1.0
        """The mean square of the whitened U, in the last states that were judged."""
        count = len(samples.places)
        self.sweep_cost = count * 8e-6 * (1 + count / 150 + (count / 150) ** 2)
        *self._pairs, self._probes = probes_between(samples.places)

    def run(self, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> list[list[Hidden]]:
        return run_chains(self.samples, self.magnitudes, CHAINS, sweeps, generator, feedback, self.threads)

    def r_hats(self, states: list[list[Hidden]], generator: np.random.Generator) -> dict[str, float]:
        probed, likelihoods, misfits = self.predict(states, self._probes, generator)
        self._misfit = float(misfits[-1].mean())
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
        misfit, count = self._misfit, states[-1][0].fields.size
        if misfit > max(2, special.chdtri(count, 1e-4) / count):
            feedback.warn(
                tr(
                    "The samples vary {factor:.3g} times more than this model allows, so the maps are overconfident "
                    "and may overshoot. If close samples differ, raise the NUGGET.",
                    factor=misfit,
                )
            )

    def predict(self, states: list[list[Hidden]], places: Array, generator: np.random.Generator) -> Prediction:
        """Draw U at each of the `places` on its own, for every state. The results have the rows of the `states`."""
        with hired(self.threads, self._feedback) as crew:
            targets = Targets(self.samples, places)
            return Prediction(*map(np.array, zip(*(targets.predict(row, generator, crew) for row in states))))
