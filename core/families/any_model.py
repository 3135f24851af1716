"""The parameters of a task that takes a model of any family, and fits a Gaussian one if it is given none."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import cast

from ..errors import InputError
from ..i18n import tr
from ..jobs.job import Job
from ..jobs.site import GridOptions
from ..jobs.survey import SampleOptions
from ..jobs.volume import VolumeOptions
from ..parameters import Group, group
from ..report.html import Section
from ..summaries.blocks import BlockOptions
from .coregional.report import add_coregional
from .coregional.variables import VariableOptions, observations_of, require_joint_options, simulated_jointly
from .diffusion.study import DiffusionRasters
from .file import ModelFile
from .gaussian.model import GaussianModel
from .gaussian.study import NOT_IN_SPACE, SimulatedGaussianOptions
from .options import FamilyOptions
from .simulation import STACK_OUTPUTS, USUAL_WORK, DrawOptions, Simulation, set_up

IN_THE_PLAN_ONLY = (*NOT_IN_SPACE, *(name for name in DiffusionRasters.names() if name != "covariates"))
"""The parameters that a task in three dimensions leaves out."""


@dataclass(frozen=True)
class AnyModel(Group):
    accepts = SimulatedGaussianOptions.accepts
    gaussian: SimulatedGaussianOptions = group(SimulatedGaussianOptions)
    diffusion: DiffusionRasters = group(DiffusionRasters, without=["covariates"])

    @property
    def constrains_the_model(self) -> bool:
        return self.gaussian.constrains_the_model

    def file(self) -> ModelFile | None:
        return self.gaussian.file()

    def options_for(self, file: ModelFile | None) -> FamilyOptions:
        """Return the options of the file's family, and refuse any of another family's that were given."""
        kind = file.family.options if file else SimulatedGaussianOptions
        if kind is None:
            raise cast(ModelFile, file).unusable()
        for name in self.given(*(set(self.names()) - {"model", *kind.names()})):
            family = file.model.family if file else GaussianModel.family
            raise InputError(
                tr("{name} does nothing with a model of the family '{family}'. Leave it out.", name=name, family=family)
            )
        return kind.of(self.flat(), self.stated)

    def in_space(
        self, samples: SampleOptions, grid: GridOptions, volume: VolumeOptions, drawing: DrawOptions, job: Job
    ) -> tuple[Simulation, Callable[[], Section]]:
        """Set up a simulation in three dimensions. Also return what reviews its model."""
        simulation = self.gaussian.in_space(samples, grid, volume, drawing, job)
        return simulation, partial(
            self.gaussian.review, cast(GaussianModel, simulation.model), simulation.setting.survey, job.feedback
        )

    def simulation(
        self,
        samples: SampleOptions,
        more_fields: Sequence[str],
        grid: GridOptions,
        drawing: DrawOptions,
        blocks: BlockOptions,
        job: Job,
    ) -> tuple[Simulation, Callable[[], Section]]:
        """Set up the simulation, which is joint if there are `more_fields`. Also return what reviews its model."""
        file = self.file()
        if not more_fields:
            family = self.options_for(file)
            simulation = family.simulation(file, family.setting(samples, grid, drawing, job, blocks), job)
            return simulation, partial(family.review, simulation.model, simulation.setting.survey, job.feedback)
        variables = VariableOptions(fields=more_fields)
        names = variables.named(samples.field, file)
        if names != (samples.field, *more_fields):
            raise InputError(
                tr(
                    "FIELD and MORE_FIELDS must name each variable once, in any model's order: {names}.",
                    names=", ".join(names),
                )
            )
        require_joint_options(names, job)
        load, work = partial(variables.load, samples, names, job), USUAL_WORK._replace(variables=len(names))
        setting = set_up(samples, grid, drawing, job, load, work, blocks=blocks)
        model = simulated_jointly(self.gaussian, file, setting, job)
        job.record(unmeasured=())  # The limits are not in every stack's unit.
        section = partial(add_coregional, model=model, samples=observations_of(setting.surveys), feedback=job.feedback)
        return Simulation(model, setting, stacks=dict(zip(STACK_OUTPUTS, names))), lambda: section
