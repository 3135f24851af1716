"""Each cell's mean and standard deviation of a formula."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, cast

import numpy as np

from ...arrays import Array
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...fields.kriging import MAX_SAMPLES
from ...i18n import tr
from ...inference.predictive import Predictive
from ...jobs.ensembles import UNMEASURED
from ...jobs.job import Job
from ...jobs.site import Site, lay_out, require_samples_near
from ...jobs.survey import Survey
from ...jobs.task import Destination, GaussianRunOptions, GridOptions, RunOptions, destination, required
from ...report.styles import ERRORS, PROBABILITY, SPREAD_COLOURS, ramp_over
from ...report.wording import number
from ...sampling.stream import Sampler
from ...space.grid import ROUNDING
from ..coregional.model import CoregionalModel
from ..coregional.variables import Joint, VariableOptions, model_section, observations_of, reach_of, transforms_of
from ..file import ModelFile
from ..gaussian.choice import choose_model
from ..gaussian.gaussian_simulation import gaussian_sampler, simulated_model
from ..gaussian.kriging import krige
from ..model_files import save_model
from ..simulation import Simulation, survey_and_site
from .expression import Expression
from .fit import FormulaOptions
from .moments import FormulaMoments
from .sampler import FormulaSampler, Scores
from .text import Node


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


_OUTPUTS = ("output", "output_2", "output_3", "output_4", "output_5")


@dataclass(frozen=True)
class SimulatePowerRequest(FormulaOptions, GaussianRunOptions):
    algorithm = "simulatepower"
    output: Destination = destination("realizations.tif")
    output_model: Destination = destination("model.json")
    report: Destination = destination("formula.html")

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        request, file, names = self.settled(job.feedback)
        surveys, site = _surveys_and_site(self, lambda: request.surveys(names, job), len(names), job)
        model: Joint
        if len(names) == 1:
            model = simulated_model(
                request, surveys[0] if surveys else None, site, job, job.feedback.part(0, 0.1), file
            )
        elif self.parameter_uncertainty not in ("auto", "off"):
            raise InputError(
                tr("The model of several variables is taken as known. Leave PARAMETER_UNCERTAINTY at 'auto'.")
            )
        else:
            model = _joint(request, file, surveys, site, job)
        expression = request.expression(names, model)
        simulation = FormulaSimulation.of(self, surveys, site, model, {"output": (str(self.formula), expression)})
        simulation.run(job, job.feedback.part(0.1, 0.95))
        simulation.answer(job)
        if expression.rooted:
            share = simulation.samplers[-1].negative_share(self.realizations)
            text = tr(
                "A non-integer power met a negative number in {share:.2g}% of the simulated cells.", share=100 * share
            )
            self.report_negative(share, text, job)
        job.report(tr("Realizations of {formula}", formula=self.formula), model_section(model, surveys, job.feedback))


@dataclass(frozen=True)
class CosimulateRequest(VariableOptions, RunOptions):
    algorithm = "cosimulate"
    most_samples = MAX_SAMPLES
    transform: str = "auto"
    structure: str = "auto"
    anisotropy: str = "auto"
    azimuth: float | None = None
    output: Destination = destination("realizations.tif")
    output_2: Destination = destination("realizations_2.tif")
    output_3: Destination = destination("realizations_3.tif")
    output_4: Destination = destination("realizations_4.tif")
    output_5: Destination = destination("realizations_5.tif")
    output_model: Destination = destination("model.json")
    report: Destination = destination("cosimulation.html")

    def run(self, job: Job) -> None:
        job.require_an_output()
        file = ModelFile.read(self.model) if self.model else None
        names = self.variables(file)
        if len(names) == 1 and not file:
            raise InputError(tr("Co-simulation needs two variables or more. Give FIELD and FIELDS, or a MODEL."))
        surveys, site = _surveys_and_site(self, lambda: self.load(names, job), len(names), job)
        model = _joint(self, file, surveys, site, job)
        stacks = {
            output: (name, Expression(Node("field", name=name), names=names, transforms=transforms_of(model)))
            for output, name in zip(_OUTPUTS, names)
            if job.wants(output)
        }
        if job.wants(*_OUTPUTS[len(names) :]):
            job.feedback.info(tr("There are {count} variables, so no further stack is written.", count=len(names)))
        if stacks:
            FormulaSimulation.of(self, surveys, site, model, stacks).run(job, job.feedback.part(0.3, 0.95))
            listed = ", ".join(f"{name} ({output.upper()})" for output, (name, _) in stacks.items())
            job.answer(
                tr(
                    "Drew {count} joint {count:realization|realizations} of {names}. Equal bands belong together.",
                    count=self.realizations,
                    names=listed,
                )
            )
        job.answer(": ".join(model.describe()[-1]) + ".")
        job.report(tr("A joint model of {names}", names=", ".join(names)), model_section(model, surveys, job.feedback))


@dataclass(frozen=True)
class FormulaSimulation(Simulation):
    surveys: Sequence[Survey]
    model: Joint
    formulas: dict[str, tuple[str, Expression]]
    """What each output shows, in words and as a function."""
    samplers: list[FormulaSampler] = field(default_factory=list)

    @classmethod
    def of(
        cls,
        request: RunOptions,
        surveys: Sequence[Survey],
        site: Site,
        model: Joint,
        formulas: dict[str, tuple[str, Expression]],
    ) -> FormulaSimulation:
        return cls(request, surveys[0] if surveys else None, site, surveys, model, formulas)

    @property
    def variable(self) -> str:
        return ", ".join(self.stacks.values())

    @property
    def stacks(self) -> dict[str, str]:
        return {output: name for output, (name, _) in self.formulas.items()}

    def shown(self, feedback: Feedback) -> tuple[Array, Array]:
        """None at the end, since the samples take their cells before the formulas are applied."""
        return np.zeros(0, int), np.zeros(0)

    def prepare(self, job: Job, feedback: Feedback) -> tuple[Sampler, float]:
        grid, samples = self.site.grid, observations_of(self.surveys)
        job.metadata.pop(UNMEASURED, None)  # The limits are not in every stack's unit.
        source: Scores
        if isinstance(self.model, CoregionalModel):
            source, done = self.model.prepare(grid, samples, feedback), 0.0
        else:
            source, done = gaussian_sampler(cast(GaussianRunOptions, self.request), self, self.model, job, feedback)
        pinned = [
            each.nearest_to_centres(grid, 1 if self.request.sample_cells == "sample" else ROUNDING) for each in samples
        ]
        self.samplers.append(
            FormulaSampler(source, [each for _, each in self.formulas.values()], grid, self.site.inside, pinned)
        )
        return self.samplers[-1], done


def _surveys_and_site(
    request: RunOptions, load: Callable[[], list[Survey]], variables: int, job: Job
) -> tuple[list[Survey], Site]:
    surveys: list[Survey] = []

    def first() -> Survey:
        surveys.extend(load())
        return surveys[0]

    return surveys, survey_and_site(request, job, first, variables)[1]


def _joint(
    request: VariableOptions, file: ModelFile | None, surveys: list[Survey], site: Site, job: Job
) -> CoregionalModel:
    model = request.joint_model(file, surveys, site.grid.crs, job.feedback.part(0, 0.1))
    if surveys:
        require_samples_near(site.grid, surveys[0], reach_of(model), job.feedback)
    save_model(model, None, site.grid.crs, job)
    return model
