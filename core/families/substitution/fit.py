"""Choosing a substitution model: its anisotropy, then its family, and then its law."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...feedback import Feedback
from ...fields.likelihood import Likelihood
from ...i18n import tr
from ...inference.lag_classes import LagClasses
from ...inference.normal_score import NormalScore
from ...inference.search import search
from ...samples.observations import Observations
from ..gaussian.fit import fit_model
from ..gaussian.model import GaussianModel
from ..gaussian.options import FitOptions
from .asymmetry import Asymmetry, AsymmetryTest
from .correlation import Substitution
from .isofactorial import Hermitian, Laguerre
from .model import SubstitutionModel
from .options import FITTABLE, TABLE_NAMES, SubstitutionOptions
from .prediction_errors import PredictionErrors
from .uncertainty import HistogramUncertainty
from .variogram_fit import FORM_PENALTY, CurveFitter, Trial
from .variograms import Curves

FEWEST_SAMPLES = 30
_GAUSSIAN_SURVEYS = 1000


@dataclass(frozen=True)
class SubstitutionFit:
    """A model and its `trials`, which start with the chosen one, and are empty if nothing was fitted."""

    model: SubstitutionModel
    trials: tuple[Trial, ...] = ()
    asymmetry: Asymmetry | None = None
    beats_gaussian: bool = False

    @property
    def verdict(self) -> str:
        if self.beats_gaussian:
            return tr(
                "It suits the samples better than a Gaussian field. The hot-spot study shows whether that "
                "changes a decision."
            )
        return tr("It suits the samples no better than a Gaussian field, which is much quicker.") if self.trials else ""


class Comparison(NamedTuple):
    """The curves of the samples, the model and a Gaussian field, at `distances`.

    `low` and `high` hold 90% of the surveys that the model would give.
    """

    distances: Array
    levels: tuple[float, ...]
    measured: Array
    model: Array
    low: Array
    high: Array
    gaussian: Array


class SubstitutionFitter:
    """A fitter of substitution models, which compares them with a Gaussian model of the samples' normal scores."""

    def __init__(self, observations: Observations, options: SubstitutionOptions, feedback: Feedback) -> None:
        self._observations, self._options, self._feedback = observations, options, feedback

    @cached_property
    def table(self) -> NormalScore:
        samples = self._observations
        return NormalScore.of(
            samples.values, samples.weights, self._options.lower_limit, self._options.upper_limit, samples.ceiling
        )

    @cached_property
    def gaussian(self) -> GaussianModel:
        """The rival Gaussian model.

        Its sill is held at 1, so that it keeps the histogram as a substitution model does.
        """
        options, samples, quiet = self._options, self._observations, self._feedback.silenced()
        choices = FitOptions(
            transform=NormalScore.name, mean=0.0, anisotropy=options.anisotropy, azimuth=options.azimuth
        )
        best, likelihood = fit_model(samples, (), choices, quiet).candidates[0], Likelihood(samples.points, quiet)
        unit = search(
            lambda each: likelihood.deviance(each, best.evidence), best.form, samples.points, None, best.model.variogram
        )
        return replace(best.model, variogram=unit.variogram)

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
                fitter = test.matching_fitter()
        whitening = fitter.whitening()
        fitter = replace(
            fitter, errors=PredictionErrors(curves, fitter.family, fitter.first_guess, fitter.first_weights)
        )
        trials = fitter.trials(whitening)
        beats_gaussian = test.result.favours_laguerre
        if isinstance(fitter.family, Hermitian):
            beats_gaussian |= trials[0].score + FORM_PENALTY < fitter.gaussian_score(whitening)
        if trials[0].law.factor_covariance(curves.classes.distances[:1])[0] < 0.15:
            feedback.warn(tr("The model has hardly any spatial structure, so the maps tell little about hot spots."))
        model = self.with_histogram(SubstitutionModel(fitter.family, trials[0].law, fitted=options.open_in_the_law))
        return SubstitutionFit(model, tuple(trials), test.result, beats_gaussian)

    def with_histogram(self, model: SubstitutionModel) -> SubstitutionModel:
        """Return the model with the samples' histogram, and with its uncertainty."""
        fitted = {*model.fitted, *self._options.open_in_the_table}
        return replace(
            model,
            table=self.table,
            fitted=tuple(name for name in FITTABLE if name in fitted),
            uncertainty=HistogramUncertainty.of(model.scores, model.law, self._observations, self._feedback),
        )

    def compare(self, model: SubstitutionModel) -> Comparison:
        curves, family, gaussian = self._curves(model.law), model.scores, self.gaussian
        fitter = CurveFitter(curves, family, self._options, model.law, self._feedback)
        surveys, expected = fitter.surveys(model.law), fitter.expected(model.law)
        simulated = curves.of(surveys, family)
        low, high = np.quantile(simulated, [0.05, 0.95], axis=2) * expected / (simulated.mean(axis=2) + 1e-9)
        whitening = Likelihood(self._observations.points, self._feedback).whitening(
            gaussian.variogram, gaussian.scores(self._observations)
        )
        fields = whitening.undo(np.random.default_rng(0).standard_normal((len(surveys), _GAUSSIAN_SURVEYS)))
        rival = curves.of(curves.tied(fields), family).mean(axis=2)
        return Comparison(curves.classes.distances, curves.levels, fitter.measured, expected, low, high, rival)

    def _curves(self, frame: Substitution) -> Curves:
        return Curves(
            LagClasses(self._observations, self._feedback, frame.places, frame.anisotropy_ratio),
            self._observations,
            self.table,
        )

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
        return self.with_histogram(typed_model(options))


def refitted(model: SubstitutionModel, observations: Observations, feedback: Feedback) -> SubstitutionModel:
    """Fit what the model says was fitted to these samples, and keep the rest. With few, that is only the histogram."""
    values = {
        **asdict(model.law),
        "model_type": model.scores.name,
        "degrees": model.scores.degrees if isinstance(model.scores, Laguerre) else None,
        "anisotropy": "on" if model.law.anisotropy_ratio > 1 else "off",
        **dict(zip(("lower_limit", "upper_limit"), model.table.limits if model.table else ())),
    }
    options = SubstitutionOptions.of({name: value for name, value in values.items() if name not in model.fitted})
    fitter = SubstitutionFitter(observations, options, feedback)
    is_refitted = has_fitted_law(model) and len(observations) >= FEWEST_SAMPLES
    refit = fitter.fit().model if is_refitted else fitter.with_histogram(model)
    return refit if "table" in model.fitted else replace(refit, table=model.table, uncertainty=None)


def has_fitted_law(model: SubstitutionModel) -> bool:
    return bool(set(model.fitted) - set(TABLE_NAMES))


def typed_model(options: SubstitutionOptions) -> SubstitutionModel:
    """Return the model as typed, with the default of every parameter that is left open, and its table yet to fit."""
    if options.anisotropy_ratio is None and (options.azimuth is not None or options.anisotropy == "on"):
        raise InputError(tr("Without enough samples to fit it, anisotropy needs an ANISOTROPY_RATIO and an AZIMUTH."))
    return SubstitutionModel(options.family, options.law(options.family), fitted=options.open_in_the_table)
