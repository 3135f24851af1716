"""Choosing a substitution model: its anisotropy, then its family, and then its law."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..covariance.isofactorial import Hermitian, Laguerre
from ..covariance.substitution import Substitution
from ..data.observations import Observations
from ..engines.likelihood import Likelihood
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..models.gaussian import GaussianModel
from ..models.normal_score import NormalScore
from ..models.substitution import SubstitutionModel, require_plain
from .asymmetry import Asymmetry, AsymmetryTest
from .curve_fitting import CurveFitter, Trial
from .curves import Curves, LagClasses, model_curves
from .fit_options import FitOptions
from .fitting import fit_model
from .substitution_options import SubstitutionOptions

FEWEST_SAMPLES = 30
_GAUSSIAN_SURVEYS = 1000


@dataclass(frozen=True)
class SubstitutionFit:
    """`trials` starts with the chosen one, and is empty if nothing was fitted."""

    model: SubstitutionModel
    trials: tuple[Trial, ...] = ()
    asymmetry: Asymmetry | None = None


class Comparison(NamedTuple):
    """Curves at `distances`. `low` and `high` hold 90% of the surveys that the model would give."""

    distances: Array
    levels: tuple[float, ...]
    measured: Array
    model: Array
    low: Array
    high: Array
    gaussian: Array


class Study:
    """The samples, with the Gaussian model of their normal scores that a substitution model is compared with."""

    def __init__(self, observations: Observations, options: SubstitutionOptions, feedback: Feedback) -> None:
        require_plain(observations)
        self._observations, self._options, self._feedback = observations, options, feedback

    @cached_property
    def table(self) -> NormalScore:
        samples = self._observations
        return NormalScore.of(samples.values, samples.weights, self._options.lower_limit, self._options.upper_limit)

    @cached_property
    def gaussian(self) -> GaussianModel:
        options = self._options
        choices = FitOptions(NormalScore.name, mean=0.0, anisotropy=options.anisotropy, azimuth=options.azimuth)
        return fit_model(self._observations, (), choices, self._feedback.silenced()).model

    def fit(self) -> SubstitutionFit:
        options, feedback = self._options, self._feedback
        if len(self._observations) < FEWEST_SAMPLES:
            return SubstitutionFit(self._typed())
        frame = self._frame()
        curves = self._curves(frame)
        feedback.progress(0.2)
        fitter = CurveFitter(curves, Hermitian(), options, frame, feedback.part(0.5, 1))
        test = AsymmetryTest(fitter)
        if options.degrees is not None:
            fitter = replace(fitter, family=options.family)
        elif options.model_type == Laguerre.name or (options.model_type == "auto" and test.result.favours_laguerre):
            if options.drift_shape == "spherical":
                feedback.warn(tr("The samples favour the Laguerre family, which DRIFT_SHAPE=spherical rules out."))
            else:
                fitter = replace(fitter, family=test.matching_family())
        trials = fitter.trials(fitter.first_guess())
        if trials[0].law.factor_covariance(curves.classes.distances[:1])[0] < 0.15:
            feedback.warn(tr("The model has hardly any spatial structure, so the maps tell little about hot spots."))
        return SubstitutionFit(SubstitutionModel(fitter.family, trials[0].law, self.table), tuple(trials), test.result)

    def compare(self, model: SubstitutionModel) -> Comparison:
        """All curves are lowered as the samples' ties lower theirs."""
        curves, family, gaussian = self._curves(model.law), model.scores, self.gaussian
        surveys = CurveFitter(curves, family, self._options, model.law, self._feedback).surveys(model.law)
        simulated, distances = curves.of(curves.tied(surveys), family), curves.classes.distances
        factor = model_curves(family, model.law, curves.levels, distances) / (
            curves.of(surveys, family).mean(axis=2) + 1e-9
        )
        low, high = factor * np.quantile(simulated, [0.05, 0.95], axis=2)
        whitening = Likelihood(self._observations.points, self._feedback).whitening(
            gaussian.variogram, gaussian.scores(self._observations)
        )
        fields = whitening.undo(np.random.default_rng(0).standard_normal((len(surveys), _GAUSSIAN_SURVEYS)))
        measured, rival = (curves.of(each, family).mean(axis=2) for each in (curves.measured, curves.tied(fields)))
        return Comparison(distances, curves.levels, measured, factor * simulated.mean(axis=2), low, high, rival)

    def _curves(self, frame: Substitution) -> Curves:
        return Curves(LagClasses(self._observations, frame, self._feedback), self._observations, self.table)

    def _frame(self) -> Substitution:
        """A law that holds only the anisotropy: as typed, or else as the Gaussian model's likelihood finds it."""
        options = self._options
        if options.anisotropy_ratio is not None or options.anisotropy == "off":
            return Substitution(1, anisotropy_ratio=options.anisotropy_ratio or 1, azimuth=options.azimuth or 0)
        (structure,) = self.gaussian.variogram.structures
        ratio = round(structure.major_range / structure.minor_range, 2)
        return Substitution(1, anisotropy_ratio=ratio, azimuth=round(structure.azimuth, 1))

    def _typed(self) -> SubstitutionModel:
        options = self._options
        if not all(map(options.is_typed, ("scale", "nugget", "drift_range"))):
            raise InputError(
                tr(
                    "Fitting a substitution model needs at least {fewest} samples, and there are {count}. Type SCALE, "
                    "NUGGET, and a DRIFT_RANGE or DRIFT_SHAPE=none.",
                    fewest=FEWEST_SAMPLES,
                    count=len(self._observations),
                )
            )
        self._feedback.warn(tr("There are too few samples to fit anything, so what is not typed has its default."))
        return typed_model(options, self.table)


def typed_model(options: SubstitutionOptions, table: NormalScore | None) -> SubstitutionModel:
    """With the default of every parameter that is left open."""
    if options.anisotropy_ratio is None and (options.azimuth is not None or options.anisotropy == "on"):
        raise InputError(tr("Without enough samples to fit it, anisotropy needs an ANISOTROPY_RATIO and an AZIMUTH."))
    return SubstitutionModel(options.family, options.law(options.family), table)
