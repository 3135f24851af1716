"""Kriging and simulating a formula."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple, cast

import numpy as np

from ...arrays import Array
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...inference.predictive import Predictive
from ...jobs.composites import CompositeOptions
from ...jobs.footprint import Workload
from ...jobs.job import Job
from ...jobs.site import GridOptions, lay_out, require_samples_near
from ...jobs.survey import SampleOptions
from ...jobs.task import Task
from ...layers.features import Destination
from ...parameters import Kind, destination, group, parameter, required
from ...report.styles import ERRORS, PROBABILITY, SPREAD_COLOURS, ramp_over
from ...report.wording import number
from ...samples.conditions import Survey
from ...space.grid import ROUNDING
from ...space.site import Site
from ...synopsis import Answer
from ..coregional.model import CoregionalModel
from ..coregional.variables import (
    Joint,
    joint_model,
    model_section,
    observations_of,
    reach_of,
    simulated_jointly,
)
from ..gaussian.kriging import krige
from ..gaussian.study import FACTORED, GaussianOptions, SimulatedGaussianOptions
from ..model_files import model_destination, save_model
from ..registry import Family
from ..simulation import CHAIN_ANSWERS, USUAL_WORK, DrawOptions, Simulation, set_up, stack_destination
from .expression import Expression
from .fit import FormulaOptions
from .model import FormulaModel
from .moments import FormulaMoments
from .sampler import FormulaSampler

_NEGATIVE = Answer(
    "negative_probability", N_("Chance of a non-integer power of a negative number, averaged over the site")
)
_FIELD = {"help": N_("The variable behind base. Empty: the formula's first field."), "required": False}


def _report_destination() -> Any:
    return destination(
        "formula.html", N_("Report"), N_("One HTML file with the model and its variograms."), by_default=False
    )


class _Bases(NamedTuple):
    """The bases' law at the site's cells. `unbiased` is the variance that ordinary kriging's correction takes."""

    mean: Array
    covariance: Array
    unbiased: Array


@dataclass(frozen=True)
class KrigePowerTask(Task):
    algorithm, section = "krigepower", "model"
    label = N_("Krige a formula")
    keywords = N_("kriging, interpolation, formula, power, polynomial, archie, pedotransfer, cokriging, bias")
    paragraphs = (
        N_("Maps the expected result of a formula, such as a power law, and its standard deviation."),
        N_(
            "Putting a kriged map through a formula gives a biased map, since the mean of a power is not the power of "
            "the mean. This gives the right one, and can map that bias."
        ),
        N_(
            "Write it with the names of fields, as in 0.3*clay^2 + 1.2*sand, or with base, as in exp(2*base). Base is "
            "the chosen value after its transform."
        ),
        N_("Several fields are cokriged. To cokrige one field with the help of others, make it the whole formula."),
    )
    leading = ("input", "field", "formula")
    answers = (Answer("site_mean", N_("Mean over the site")), _NEGATIVE)
    accepts = FACTORED

    samples: SampleOptions = group(SampleOptions, field=_FIELD)
    law: FormulaOptions = group(FormulaOptions)
    grid: GridOptions = group(GridOptions)
    gaussian: GaussianOptions = group(GaussianOptions)
    lagrange_correction: bool = parameter(
        Kind.SWITCH,
        False,
        N_("Ordinary kriging's correction"),
        N_("Makes the mean unbiased over repeated surveys, as classical lognormal kriging does."),
        advanced=True,
    )
    output: Destination = destination(
        "formula_mean.tif", N_("Mean"), N_("The formula's expected value at each cell's centre.")
    )
    output_sd: Destination = destination(
        "formula_sd.tif",
        N_("Standard deviation"),
        N_("How far the true result may be from the mean, in the result's unit."),
    )
    output_bias: Destination = destination(
        "naive_bias.tif",
        N_("Bias of the naive map"),
        N_("The formula of the kriged maps, less the mean."),
        by_default=False,
    )
    output_negative: Destination = destination(
        "negative_base.tif",
        N_("Probability of a negative base"),
        N_("For a formula with a power that is not whole."),
        by_default=False,
    )
    output_model: Destination = model_destination("model.json")
    report: Destination = _report_destination()

    def run(self, job: Job) -> None:
        job.require_an_output()
        feedback = job.feedback
        gaussian, file, names = self.law.resolve(self.samples, self.gaussian, job)
        if self.lagrange_correction and len(names) > 1:
            raise InputError(tr("LAGRANGE_CORRECTION is for one variable."))
        surveys = self.law.surveys(self.samples, names, self.accepts, gaussian.rasters, job)
        site = lay_out(self.grid, self.samples, surveys[0], job, Workload(variables=len(names)), gaussian.rasters)
        crs, fitting = site.grid.crs, feedback.part(0, 0.3)
        model: Joint
        if len(names) > 1:
            model = joint_model(gaussian.choices, file, surveys, crs, fitting, job.asks_for("output_model"))
        else:
            model = gaussian.choose(surveys[0], crs, fitting, file, job.asks_for("output_model")).model
        used = model.as_known()
        require_samples_near(site.grid, surveys[0], reach_of(model), feedback)
        save_model(model, surveys[0] if len(names) == 1 else None, crs, job, used)
        job.record(variable=str(self.law.formula))
        self._map(self.law.expression(names, model), _kriged(used, surveys, site, feedback.part(0.3, 0.7)), site, job)
        job.report(tr("The mean of {formula}", formula=self.law.formula), model_section(model, surveys, feedback))

    def _map(self, expression: Expression, bases: _Bases, site: Site, job: Job) -> None:
        feedback, subject = job.feedback.part(0.7, 0.95), str(self.law.formula)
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
            self.law.report_negative(float(chance.mean()), text, job)
        elif job.asks_for("output_negative"):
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
    """Apply the formula to the maps that `krige` gives."""
    values = {}
    for name in expression.root.fields:
        index = expression.names.index(name)
        values[name] = Predictive(
            expression.transforms[index], bases.mean[index], bases.covariance[index, index]
        ).moments(feedback)[0]
    return expression.of_values(bases.mean[0], values)


@dataclass(frozen=True)
class SimulatePowerTask(Task):
    algorithm, section = "simulatepower", "simulate"
    label = N_("Simulate a formula")
    keywords = N_("simulation, formula, power, polynomial, archie, pedotransfer, realizations")
    paragraphs = (
        N_("Draws equally likely maps of a formula, such as permeability from porosity."),
        N_(
            "Write it with the names of fields, as in 0.3*clay^2 + 1.2*sand, or with base, as in exp(2*base). Base is "
            "the chosen value after its transform."
        ),
        N_(
            "Its variables are simulated, together if there are several, and the formula is applied in each cell. "
            "Every analysis works on the result."
        ),
    )
    leading = ("input", "field", "formula")
    answers = (_NEGATIVE, *CHAIN_ANSWERS)
    accepts = FormulaModel.accepts

    samples: SampleOptions = group(SampleOptions, input={"required": False}, field=_FIELD)
    law: FormulaOptions = group(FormulaOptions)
    grid: GridOptions = group(GridOptions)
    drawing: DrawOptions = group(DrawOptions)
    gaussian: SimulatedGaussianOptions = group(SimulatedGaussianOptions, without=CompositeOptions.names())
    output: Destination = stack_destination(required=True)
    output_model: Destination = model_destination("model.json")
    report: Destination = _report_destination()

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        gaussian, file, names = self.law.resolve(self.samples, self.gaussian, job)
        load = partial(self.law.surveys, self.samples, names, self.accepts, gaussian.rasters, job)
        work = USUAL_WORK._replace(variables=len(names))
        setting = set_up(self.samples, self.grid, self.drawing, job, load, work, gaussian.rasters)
        model: Joint
        if len(names) == 1:
            model = gaussian.simulated(file, setting, job)
        else:
            model = simulated_jointly(gaussian, file, setting, job)
        expression, surveys = self.law.expression(names, model), setting.surveys
        job.record(unmeasured=())  # The limits are not in the formula's unit.
        simulation = Simulation(FormulaModel(model, expression), setting, stacks={"output": str(self.law.formula)})
        sampler = cast(FormulaSampler, simulation.run(job, job.feedback.part(0.1, 0.95)))
        simulation.answer(job)
        if expression.rooted:
            share = sampler.negative_share(self.drawing.realizations)
            text = tr(
                "A non-integer power met a negative number in {share:.2g}% of the simulated cells.", share=100 * share
            )
            self.law.report_negative(share, text, job)
        job.report(
            tr("Realizations of {formula}", formula=self.law.formula), model_section(model, surveys, job.feedback)
        )


FAMILY = Family(None, SimulatePowerTask, (KrigePowerTask,))
