"""Simulating correlated variables."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import InputError
from ...i18n import N_, tr
from ...jobs.job import Job
from ...jobs.site import GridOptions
from ...jobs.survey import OPTIONAL_SAMPLES, ErrorOptions, SampleOptions
from ...jobs.task import Task, report_destination
from ...layers.features import Destination
from ...parameters import group
from ..gaussian.study import GaussianOptions, UncertainGaussianOptions
from ..model_files import model_destination
from ..registry import Family
from ..simulation import (
    CHAIN_ANSWERS,
    STACK_OUTPUTS,
    USUAL_WORK,
    DrawOptions,
    FurtherStacks,
    Simulation,
    further_stacks,
    set_up,
    stack_destination,
)
from .model import CoregionalModel
from .variables import VariableOptions, model_section, simulated_jointly

_JOINT_CHOICES = {"model", "transform", "structure", "anisotropy", "azimuth", "parameter_uncertainty"}


@dataclass(frozen=True)
class CosimulateTask(Task):
    algorithm, section = "cosimulate", "simulate"
    label = N_("Simulate correlated variables")
    keywords = N_("simulation, cokriging, coregionalization, multivariate, correlated, secondary")
    paragraphs = (
        N_("Draws equally likely maps of up to five variables together, so that each informs the others."),
        N_(
            "It helps most where a costly variable has few samples, and a cheap, correlated one has many. Each "
            "variable gets a stack, in the order of the fields, and equal bands belong together."
        ),
        N_("The joint model is fitted, unless you give its file. The report shows the cross-variograms."),
    )
    leading = ("input", "field", "fields")
    answers = CHAIN_ANSWERS
    accepts = CoregionalModel.accepts

    samples: SampleOptions = group(SampleOptions, without=ErrorOptions.names(), **OPTIONAL_SAMPLES)
    variables: VariableOptions = group(VariableOptions)
    grid: GridOptions = group(GridOptions)
    drawing: DrawOptions = group(DrawOptions)
    gaussian: UncertainGaussianOptions = group(
        UncertainGaussianOptions, without={*GaussianOptions.names()} - _JOINT_CHOICES, advanced=True
    )
    output: Destination = stack_destination()
    further: FurtherStacks = further_stacks(by_default=True)
    output_model: Destination = model_destination("model.json")
    report: Destination = report_destination("cosimulation.html")

    def run(self, job: Job) -> None:
        job.require_an_output()
        file = self.gaussian.file()
        names = self.variables.named(self.samples.field, file)
        if len(names) == 1 and not file:
            raise InputError(tr("Co-simulation needs two variables or more. Give FIELD and FIELDS, or a MODEL."))
        work = USUAL_WORK._replace(variables=len(names))
        setting = set_up(
            self.samples, self.grid, self.drawing, job, lambda: self.variables.load(self.samples, names, job), work
        )
        model, stacks = simulated_jointly(self.gaussian, file, setting, job), dict(zip(STACK_OUTPUTS, names))
        job.record(unmeasured=())  # The limits are not in every stack's unit.
        if job.asks_for(*STACK_OUTPUTS[len(names) :]):
            job.feedback.info(tr("There are {count} variables, so no further stack is written.", count=len(names)))
        if job.wants(*stacks):
            Simulation(model, setting, stacks=stacks).run(job, job.feedback.part(0.3, 0.95))
            listed = ", ".join(f"{name} ({output.upper()})" for output, name in stacks.items() if job.wants(output))
            job.answer(
                tr(
                    "Drew {count} joint {count:realization|realizations} of {names}. Equal bands belong together.",
                    count=self.drawing.realizations,
                    names=listed,
                )
            )
        job.answer(": ".join(model.describe()[-1]) + ".")
        job.report(
            tr("A joint model of {names}", names=", ".join(names)), model_section(model, setting.surveys, job.feedback)
        )


FAMILY = Family(CoregionalModel, CosimulateTask, kriger="krigepower")
