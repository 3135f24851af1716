"""Least squares for the parameters of a substitution law, on the six curves and the prediction errors at once."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy import optimize

from ...arrays import Array
from ...feedback import Feedback
from ...inference.search import significant
from .coded_samples import CodedSamples
from .correlation import Substitution
from .isofactorial import Hermitian, ScoreFamily
from .options import SubstitutionOptions
from .prediction_errors import PredictionErrors, error_weights
from .variograms import Curves

LEAST_NUGGET = 0.01
"""The least nugget of a fitted law.

With less, the chains mix far more slowly, and the samples cannot tell the difference.
"""
FORM_PENALTY = 8.0
"""The penalty for each departure from the simplest form.

It is twice the Gaussian fit's, since lags share their samples and the sum of squares takes them as independent.
"""
_SURVEYS = 200
_SHARED_ERROR, _OWN_ERROR = 0.05, 0.015
"""Allowances for the model's own imperfection, of a lag's six curves together and of each. Without them, the many
pairs at long lags would outweigh the short lags that decide the maps."""


class Trial(NamedTuple):
    """A fitted law.

    Its `score` is the weighted sum of squares, plus a penalty for each departure from the simplest form.
    """

    law: Substitution
    score: float


@dataclass(frozen=True)
class CurveFitter:
    """A fitter of laws to the samples' curves, and to any prediction `errors`.

    `frame` holds the anisotropy, which the lag classes already have.
    """

    curves: Curves
    family: ScoreFamily
    options: SubstitutionOptions
    frame: Substitution
    feedback: Feedback
    errors: PredictionErrors | None = None

    @cached_property
    def expected(self) -> Callable[[Substitution], Array]:
        return self.curves.expected(self.family)

    @cached_property
    def measured(self) -> Array:
        return self.curves.of(self.curves.measured, self.family)[..., 0]

    def surveys(self, law: Substitution) -> Array:
        """Simulate surveys of this law at the samples' places, with the samples' own scores by rank."""
        samples = CodedSamples(self.family.field_law(law), self.curves.observations.points)
        fields = samples.surveys(_SURVEYS, self.family.degrees, np.random.default_rng(0), self.feedback)
        return self.curves.tied(self.curves.ranked(self.family.scores(fields)))

    @cached_property
    def first_guess(self) -> Substitution:
        """The fit of the simplest form, with each lag weighted by its number of pairs."""
        measured = self.measured
        errors = (measured + 0.1 * measured.mean(axis=0) + 1e-9) * np.hypot(
            _SHARED_ERROR, 1.5 / np.sqrt(self.curves.classes.counts[:, None])
        )
        whitening = np.eye(measured.shape[1]) / errors[..., None]
        return self._best(whitening, {}, frees_exponent=False).law

    @cached_property
    def first_surveys(self) -> Array:
        return self.surveys(self.first_guess)

    @cached_property
    def first_weights(self) -> Array:
        """The `error_weights` of the first guess."""
        return error_weights(self.first_guess, self.curves.observations.points)

    def whitening(self) -> Array:
        """Return matrices that whiten each lag's six errors, which are strongly correlated, from the first surveys."""
        simulated = self.curves.of(self.first_surveys, self.family)
        covariances = [
            np.cov(each) + _SHARED_ERROR**2 * np.outer(mean, mean) + np.diag(_OWN_ERROR * mean + 1e-6) ** 2
            for each, mean in zip(simulated, simulated.mean(axis=2))
        ]
        return np.linalg.inv(np.linalg.cholesky(covariances))

    def gaussian_score(self, whitening: Array) -> float:
        """Return the best score of a Gaussian field, which is the Hermitian family with a vast scale."""
        fitter = replace(self, options=SubstitutionOptions(scale=1e9 * self.curves.classes.distances[-1]))
        return min(
            fitter._best(whitening, form, frees_exponent=False).score - FORM_PENALTY * len(form)
            for form in fitter._forms()
        )

    def trials(self, whitening: Array) -> list[Trial]:
        """Fit every form that the options leave open, and return the best first."""
        found, forms = [], self._forms()
        for index, form in enumerate(forms):
            found.append(self._best(whitening, form, frees_exponent=False))
            self.feedback.progress((index + 1) / len(forms))
        if not self.options.given("exponent", "scale"):
            best = sorted(zip(found, forms), key=lambda pair: pair[0].score)[:3]
            found += [self._best(whitening, form, frees_exponent=True) for _, form in best]
        return sorted(found, key=lambda trial: trial.score)

    def _forms(self) -> list[dict[str, Any]]:
        """List the forms to try.

        A typed scale means something only in one form, so the rest of that form is then the default.
        """
        departures: dict[str, tuple[Any, ...]] = {}
        if not self.options.is_typed("scale"):
            departures.update(coding=("exponential",), components=(2, 4))
        if isinstance(self.family, Hermitian) and not self.options.is_typed("drift_range"):
            departures.update(drift_shape=("squaredspherical",))
        choices = [
            [{}, *({name: value} for value in values)]
            for name, values in departures.items()
            if not self.options.given(name)
        ]
        return [{key: value for part in parts for key, value in part.items()} for parts in itertools.product(*choices)]

    def _best(self, whitening: Array, form: dict[str, Any], frees_exponent: bool) -> Trial:
        distances = self.curves.classes.distances
        shortest, longest = distances[0], distances[-1]
        # Each parameter's lowest value, two starts and highest value.
        ranges = {
            "scale": (shortest / 10, longest / 2, 5 * longest, 1000 * longest),
            "drift_range": (shortest, 4 * longest, longest, 10 * longest),
            "nugget": (LEAST_NUGGET, 0.05, 0.1, 0.95),
            **({"exponent": (0.3, 1, 1, 1.5)} if frees_exponent else {}),
        }
        names = [name for name in ranges if not self.options.is_typed(name)]
        frame = {name: asdict(self.frame)[name] for name in ("anisotropy_ratio", "azimuth")}

        def law_of(values: Iterable[float]) -> Substitution:
            return self.options.law(self.family, **frame, **form, **dict(zip(names, values)))

        def residuals(logs: Array) -> Array:
            self.feedback.check()
            law = law_of(np.exp(logs))
            misfits = np.einsum("lij,lj->li", whitening, self.expected(law) - self.measured).ravel()
            return np.append(misfits, self.errors.residual(law)) if self.errors else misfits

        logs = np.zeros(0)
        if names:
            low, *starts, high = np.log([ranges[name] for name in names]).T
            fits = (optimize.least_squares(residuals, start, bounds=(low, high), ftol=1e-4) for start in starts)
            logs = min(fits, key=lambda fit: fit.cost).x
        law = law_of([significant(math.exp(log), 4) for log in logs])
        return Trial(law, float(np.sum(residuals(logs) ** 2)) + FORM_PENALTY * (len(form) + frees_exponent))
