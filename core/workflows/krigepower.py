"""Each cell's mean and standard deviation of a formula."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..data.grid import ROUNDING
from ..engines.kriging import MAX_SAMPLES
from ..errors import InputError, ModelError
from ..feedback import Feedback
from ..i18n import tr
from ..models.coregional import CoregionalModel
from ..models.expression import Expression
from ..models.formula_moments import FormulaMoments
from ..models.kriging import krige
from ..models.predictive import Predictive
from ..report.styles import ERRORS, PROBABILITY, SPREAD_COLOURS, ramp_over
from ..report.wording import number
from .formulas import FormulaOptions
from .job import Job
from .model_files import save_model
from .modelling import choose_model
from .request import Destination, GridOptions, destination
from .site import Site, lay_out, require_samples_near
from .survey import Survey
from .variables import Joint, model_section, observations_of, reach_of


class _Bases(NamedTuple):
    """Their law at the site's cells. `unbiased` is the variance that ordinary kriging's correction takes."""

    mean: Array
    covariance: Array
    unbiased: Array


@dataclass(frozen=True)
class KrigePowerRequest(FormulaOptions, GridOptions):
    algorithm = "krigepower"
    most_samples = MAX_SAMPLES
    lagrange_correction: bool = False
    output: Destination = destination("formula_mean.tif")
    output_sd: Destination = destination("formula_sd.tif")
    output_bias: Destination = destination("naive_bias.tif")
    output_negative: Destination = destination("negative_base.tif")
    output_model: Destination = destination("model.json")
    report: Destination = destination("formula.html")

    def run(self, job: Job) -> None:
        job.require_an_output()
        feedback = job.feedback
        request, file, names = self.settled(feedback)
        if self.lagrange_correction and len(names) > 1:
            raise InputError(tr("LAGRANGE_CORRECTION is for one variable."))
        surveys = request.surveys(names, job)
        site = lay_out(self, surveys[0], job, len(names))
        crs, fitting = site.grid.crs, feedback.part(0, 0.3)
        model: Joint
        if len(names) > 1:
            model = used = request.joint_model(file, surveys, crs, fitting)
        else:
            model = choose_model(request, surveys[0], crs, fitting, file).model
            used = replace(model, parameter_covariance=None)  # type: ignore[assignment]
        require_samples_near(site.grid, surveys[0], reach_of(model), feedback)
        save_model(model, surveys[0] if len(names) == 1 else None, crs, job, used)
        job.metadata["CONDSIM_VARIABLE"] = str(self.formula)
        self._map(request.expression(names, model), _kriged(used, surveys, site, feedback.part(0.3, 0.7)), site, job)
        job.report(tr("The mean of {formula}", formula=self.formula), model_section(model, surveys, feedback))

    def _map(self, expression: Expression, bases: _Bases, site: Site, job: Job) -> None:
        feedback, subject = job.feedback.part(0.7, 0.95), str(self.formula)
        moments = FormulaMoments(expression, bases.mean, bases.covariance, feedback)
        mean, deviation = moments.mean_and_deviation() if self.output_sd else (moments.mean(), np.zeros(1))
        if self.lagrange_correction:
            mean = FormulaMoments(expression, bases.mean, bases.unbiased, feedback).mean()
            feedback.info(tr("The mean has the Lagrange correction. The standard deviation is the predictive one."))
            if np.isnan(mean).any():
                feedback.warn(
                    tr(
                        "{count:,} {count:cell is|cells are} NoData: there the correction is a negative variance, "
                        "which this formula "
                        "cannot take. Give a MEAN, or leave the correction off.",
                        count=np.isnan(mean).sum(),
                    )
                )
        if np.isnan(mean).all() or np.nanmax(np.abs(mean)) + deviation.max() > np.finfo(np.float32).max:
            raise ModelError(tr("The map is empty or overflows. Check the formula, the transform and the variogram."))

        def spread(values: Array) -> Array:
            whole = np.full(site.grid.shape, np.nan)
            whole[site.inside] = values
            return whole

        job.map("output", site.grid, tr("{variable}: mean", variable=subject), spread(mean))
        title = tr("{variable}: standard deviation", variable=subject)
        job.map("output_sd", site.grid, title, spread(deviation), ramp_over(deviation, SPREAD_COLOURS))
        job.answer(
            tr(
                "Mapped the mean of {formula}, which averages {mean}, with the model taken as known.",
                formula=subject,
                mean=number(np.nanmean(mean)),
            ),
            site_mean=float(np.nanmean(mean)),
        )
        if self.output_bias:
            bias = _naive(expression, bases, feedback) - mean
            bias[~(np.abs(bias) <= np.finfo(np.float32).max)] = np.nan
            limit = float(np.nanquantile(np.append(np.abs(bias), 0), 0.98)) or 1
            title = tr("{variable}: bias of the naive map", variable=subject)
            job.map("output_bias", site.grid, title, spread(bias), ERRORS._replace(low=-limit, high=limit))
            job.answer(
                tr(
                    "Putting kriged maps through the formula would change that by {bias}.",
                    bias=number(np.nanmean(bias)),
                )
            )
        if expression.rooted:
            chance = moments.negative_chance()
            job.map("output_negative", site.grid, tr("Probability of a negative base"), spread(chance), PROBABILITY)
            text = tr(
                "The chance that a non-integer power meets a negative number is {mean:.2g} on average, and "
                "at most {most:.2g}.",
                mean=chance.mean(),
                most=chance.max(),
            )
            self.report_negative(float(chance.mean()), text, job)
        elif self.output_negative:
            feedback.info(tr("The formula has only whole powers, so OUTPUT_NEGATIVE is not written."))


def _kriged(model: Joint, surveys: list[Survey], site: Site, feedback: Feedback) -> _Bases:
    grid, cells = site.grid, np.flatnonzero(site.inside)
    centres, coincident = grid.centres(cells), ROUNDING * grid.cell_width
    if not isinstance(model, CoregionalModel):
        kriged = krige(model, surveys[0].observations, centres, site.covariates[cells], feedback, coincident)
        return _Bases(
            kriged.mean[None], kriged.variance[None, None], (kriged.variance - 2 * kriged.lagrange)[None, None]
        )
    mean, covariance = model.krige(observations_of(surveys), centres, feedback, coincident)
    for index, (survey, variable) in enumerate(zip(surveys, model.variables)):
        held, values = survey.observations.nearest_to_centres(grid, ROUNDING)
        is_on_site = site.inside.flat[held]
        if is_on_site.any():
            at = np.searchsorted(cells, held[is_on_site])
            mean[index, at] = variable.transform.forward(values[is_on_site])
            covariance[index, :, at] = covariance[:, index, at] = 0
    return _Bases(mean, covariance, covariance)


def _naive(expression: Expression, bases: _Bases, feedback: Feedback) -> Array:
    """The formula of the maps that `krige` gives."""
    values = {}
    for name in expression.root.fields:
        index = expression.names.index(name)
        values[name] = Predictive(
            expression.transforms[index], bases.mean[index], bases.covariance[index, index]
        ).moments(feedback)[0]
    return expression.of_values(bases.mean[0], values)
