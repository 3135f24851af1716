"""Simulating a formula, and simulating correlated variables."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import cast

import numpy as np

from ..arrays import Array
from ..data.grid import ROUNDING
from ..engines.kriging import MAX_SAMPLES
from ..engines.stream import Sampler
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..models.coregional import CoregionalModel
from ..models.expression import Expression
from ..models.file import ModelFile
from ..models.formula_sampler import FormulaSampler, Scores
from ..models.formula_text import Node
from .formulas import FormulaOptions
from .gaussian_simulation import gaussian_sampler, simulated_model
from .job import Job
from .model_files import save_model
from .request import Destination, GaussianRunOptions, RunOptions, destination, required
from .simulation import Simulation, survey_and_site
from .site import Site, require_samples_near
from .stacks import UNMEASURED
from .survey import Survey
from .variables import Joint, VariableOptions, model_section, observations_of, reach_of, transforms_of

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
