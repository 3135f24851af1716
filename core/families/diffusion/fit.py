"""Maximum likelihood for a diffusion field, and how the fit changes with its origin.

With M the samples' covariances at B = 1 and F the integrated drift factors, φ = (FᵀM⁻¹F)⁻¹FᵀM⁻¹y and B = rᵀM⁻¹r/n.
Samples on the axes have no variance, and are not among the n.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...inference.estimates import Estimate
from ...inference.trend import POLYNOMIALS
from ...inference.validation import Validation
from ...parameters import Group, Kind, parameter
from ...samples.observations import Observations
from ..uncertainty import as_matrix
from .frame import Frame, Framed
from .model import FITTABLE, POWERS, DiffusionModel, with_factor
from .sheet import sample_system
from .uncertainty import DiffusionUncertainty

_FEW, _MOST_FOR_ORIGINS = 20, 500
_MARGINS = (0.02, 0.05, 0.1, 0.3, 1, 3)


class DiffusionFit(NamedTuple):
    """A diffusion model and its estimates.

    `estimates` are those that were not typed, by their output's name. B's is there even if B was typed.
    """

    model: DiffusionModel
    estimates: dict[str, Estimate]
    freedom: int = 0
    sample_count: int = 0


@dataclass(frozen=True)
class DiffusionOptions(Group):
    """The values that the user fixes in a diffusion model. What is None is left to the fit."""

    heading = N_("Diffusion model")
    phi0: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Logarithm at the origin"),
        N_("The natural logarithm, φ₀. Empty: estimate it."),
        advanced=True,
    )
    drift: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Drift"),
        N_("The constant drift of the logarithm, per square length unit. Empty: estimate it."),
        advanced=True,
    )
    diffusion: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Diffusion coefficient"),
        N_("The logarithm's variance per square length unit. Empty: estimate it."),
        least=0,
        advanced=True,
    )
    drift_terms: str = parameter(
        Kind.CHOICE,
        "constant",
        N_("The drift is"),
        N_("A polynomial in the frame's coordinates."),
        choices=POLYNOMIALS,
        advanced=True,
    )
    origin_variance: float = parameter(
        Kind.NUMBER,
        0.0,
        N_("Variance at the origin"),
        N_("Of the logarithm. It is never estimated."),
        least=0,
        advanced=True,
    )

    @classmethod
    def behind(cls, model: DiffusionModel) -> DiffusionOptions:
        """Return what was typed of a fitted model, as far as `fit` needs it."""
        values: dict[str, Any] = {"phi0": model.phi0, "drift": model.drift[0][1], "diffusion": model.diffusion}
        return cls(**{name: value for name, value in values.items() if name not in model.fitted})

    def typed(self, frame: Frame, covariates: tuple[str, ...], varies: bool, crs: str | None) -> DiffusionModel:
        """Return the model as typed, with zero for every coefficient that is open, and 1 for an open B."""
        degree = list(POLYNOMIALS).index(self.drift_terms)
        drift = tuple(
            (name, (self.drift or 0.0) * (name == "1")) for name, powers in POWERS.items() if sum(powers) <= degree
        )
        diffusion, others = 1.0 if self.diffusion is None else self.diffusion, tuple((name, 0.0) for name in covariates)
        return DiffusionModel(frame, self.phi0 or 0.0, drift, diffusion, others, self.origin_variance, varies, crs)

    def fit(self, start: DiffusionModel, framed: Framed, feedback: Feedback) -> DiffusionFit:
        """Fit what is open in `start`, which holds the typed values.

        With a variance at the origin, the level there counts as unknown.
        """
        model, count = start, framed.logs.size
        level = framed.level if framed.level is not None or model.origin_variance else self.phi0
        names = [f"drift {name}" if name != "1" else "drift" for name, _ in (*model.drift, *model.covariates)]
        is_open = np.array([level is None, self.drift is None, *[True] * (len(names) - 1)])
        design = np.column_stack([np.ones(count), *start.factors(*framed.coordinates)])
        known = np.array([level or 0, *model.coefficients]) * ~is_open
        needs_a_fit = self.diffusion is None or is_open[1:].any() or (self.phi0 is None and framed.level is None)
        if count <= is_open.sum():
            if needs_a_fit:
                raise InputError(
                    tr(
                        "Fitting this model needs over {least} samples off the axes, and there are {count}. "
                        "Type PHI0, DRIFT and DIFFUSION.",
                        least=is_open.sum(),
                        count=count,
                    )
                )
            phi0 = (level or 0) if self.phi0 is None else self.phi0
            return DiffusionFit(replace(model, phi0=phi0, fitted=(), uncertainty=None), {})
        if count < _FEW and needs_a_fit:
            feedback.warn(tr("A model fitted to {count} samples is rough. Treat the results as a guide.", count=count))

        sizes = np.abs(design[:, is_open]).max(axis=0, initial=0) + 1e-300
        if is_open.any() and np.linalg.matrix_rank(design[:, is_open] / sizes, 1e-8) < is_open.sum():
            raise InputError(
                tr("The samples cannot tell the drift's terms apart. Use simpler DRIFT_TERMS or fewer COVARIATES.")
            )
        unit = replace(model, diffusion=1, origin_variance=0)
        system = sample_system(unit.variance, framed.coordinates, design[:, is_open] / sizes, feedback)
        residuals = framed.logs - np.sum(design * known, axis=1)
        weights, coefficients = system.data_solution(residuals)
        found = float(np.sum((residuals - np.sum(design[:, is_open] / sizes * coefficients, axis=1)) * weights)) / count
        if self.diffusion is None and found * system.sill < 1e-18:
            raise InputError(
                tr("The values are all equal, or follow the drift exactly: there is nothing to fit. Check FIELD.")
            )
        diffusion = found if self.diffusion is None else self.diffusion
        known[is_open], covariance = coefficients / sizes, np.zeros((known.size, known.size))
        covariance[np.ix_(is_open, is_open)] = diffusion * system.trend_covariance / np.outer(sizes, sizes)
        errors, freedom = np.sqrt(covariance.diagonal()), count - int(is_open.sum())
        labels = ["φ₀", *(with_factor(tr("Drift"), name) for name, _ in (*model.drift, *model.covariates))]
        estimates = {
            name: Estimate(label, value, error)
            for name, label, value, error in zip(["phi0", *names], labels, known.tolist(), errors.tolist())
            if error
        }
        estimates["diffusion"] = Estimate(tr("Diffusion coefficient, B"), found, found * math.sqrt(2 / count))
        phi0, *values = known.tolist()
        model = replace(
            model,
            phi0=phi0 if self.phi0 is None else self.phi0,
            drift=tuple(zip(dict(model.drift), values)),
            covariates=tuple((name, value) for (name, _), value in zip(model.covariates, values[len(model.drift) :])),
            diffusion=diffusion,
        )
        return DiffusionFit(self._with_uncertainty(model, covariance, count, freedom), estimates, freedom, count)

    def _with_uncertainty(self, model: DiffusionModel, covariance: Array, count: int, freedom: int) -> DiffusionModel:
        """Note what was fitted. The first row of the `covariance` is the level's, which differs from φ₀ by σ₀."""
        if self.phi0 is None:
            covariance[0, 0] += model.origin_variance
        else:
            covariance[0] = covariance[:, 0] = 0
        fitted = tuple(name for name in FITTABLE if (len(covariance) > 2 if name == "terms" else not self.given(name)))
        uncertainty = DiffusionUncertainty(as_matrix(covariance), *([count, freedom] if self.diffusion is None else []))
        return replace(
            model, fitted=fitted, uncertainty=uncertainty if covariance.any() or uncertainty.freedom else None
        )


class OriginTrial(NamedTuple):
    margin: float
    model: DiffusionModel
    validation: Validation


def other_origins(
    model: DiffusionModel, observations: Observations, drift_terms: str, feedback: Feedback
) -> list[OriginTrial]:
    """Fit the model from origins ever farther behind the samples, with nothing typed and no rasters."""
    options, trials, quiet = DiffusionOptions(drift_terms=drift_terms), [], feedback.silenced()
    observations = observations.subset(np.arange(0, len(observations), 1 + len(observations) // _MOST_FOR_ORIGINS))
    for margin in np.multiply(_MARGINS, observations.bounds.longer_side).tolist():
        frame = Frame.behind(observations.bounds, margin, model.frame.quadrant, model.frame.length_unit)
        try:
            fitted = options.fit(
                options.typed(frame, (), False, None),
                Framed.of(observations, frame),
                quiet,
            ).model
        except InputError:
            continue
        trials.append(
            OriginTrial(margin, fitted, Validation.of(fitted.leave_one_out(observations, quiet), observations, quiet))
        )
    return trials
