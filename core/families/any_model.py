"""The parameters of a task that takes a model of any family, and fits a Gaussian one if it is given none."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, cast

from ..errors import InputError
from ..i18n import N_, tr
from ..jobs.composites import CompositeOptions
from ..jobs.depths import DepthOptions
from ..jobs.job import Job
from ..jobs.site import GridOptions
from ..jobs.survey import SampleOptions
from ..jobs.volume import VolumeOptions
from ..parameters import Group, Kind, group, parameter
from ..report.html import Section
from ..summaries.blocks import BlockOptions
from .boolean.study import BooleanFileOptions
from .category_options import CategoryOptions
from .coregional.model import CoregionalModel
from .coregional.report import add_coregional
from .coregional.study import JointValidation
from .coregional.variables import VariableOptions, observations_of, require_joint_options, simulated_jointly
from .diffusion.study import DiffusionRasters
from .file import ModelFile
from .gaussian.model import GaussianModel
from .gaussian.study import NOT_IN_SPACE, SimulatedGaussianOptions
from .options import FamilyOptions, ValidationOptions
from .plurigaussian.study import PlurigaussianFileOptions
from .registry import by_model_name
from .simulation import STACK_OUTPUTS, USUAL_WORK, DrawOptions, Simulation, set_up

IN_THE_PLAN_ONLY = (*NOT_IN_SPACE, *(name for name in DiffusionRasters.names() if name != "covariates"))
"""The parameters that a task in three dimensions leaves out."""


@dataclass(frozen=True)
class AnyModel(Group):
    accepts = SimulatedGaussianOptions.accepts
    gaussian: SimulatedGaussianOptions = group(SimulatedGaussianOptions)
    diffusion: DiffusionRasters = group(DiffusionRasters, without=["covariates", "parameter_uncertainty"])

    @property
    def constrains_the_model(self) -> bool:
        return self.gaussian.constrains_the_model

    def file(self) -> ModelFile | None:
        return self.gaussian.file()

    def options_for(self, file: ModelFile | None) -> FamilyOptions:
        """Return the options of the file's family, and refuse any of another family's that were given."""
        family = file.model.family if file else GaussianModel.family
        kind = by_model_name()[family].options if file else SimulatedGaussianOptions
        if kind is None:
            raise cast(ModelFile, file).unusable()
        return _options_among(self, kind, family)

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
        section = partial(add_coregional, model=model, samples=observations_of(setting.surveys), feedback=job.feedback)
        return Simulation(model, setting, stacks=dict(zip(STACK_OUTPUTS, names))), lambda: section


@dataclass(frozen=True)
class ValidatedModel(Group):
    """The parameters of `validate`, which also takes categories, and can fit any family."""

    family: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Family to fit"),
        N_("Without a model file, this family is fitted: a Gaussian model as you choose below, and others by default."),
        choices={
            "auto": N_("That of the model file, or else Gaussian"),
            "gaussian": N_("Gaussian model"),
            "substitution": N_("Substitution model"),
            "diffusion": N_("Diffusion model"),
            "plurigaussian": N_("Categories, or with CATEGORY an excursion set"),
            "boolean": N_("Objects (Boolean model)"),
        },
    )
    numbers: AnyModel = group(AnyModel, without=["parameter_uncertainty", *CompositeOptions.names()])
    plurigaussian: PlurigaussianFileOptions = group(PlurigaussianFileOptions, advanced=True)
    boolean: BooleanFileOptions = group(BooleanFileOptions, without=["category"])
    variables: VariableOptions = group(VariableOptions, advanced=True)

    @property
    def constrains_the_model(self) -> bool:
        return self.numbers.constrains_the_model or bool(self.given("family", "fields", "other_fields"))

    @property
    def depths(self) -> DepthOptions:
        return self.plurigaussian.depths

    def options_for(self, file: ModelFile | None, samples: SampleOptions) -> ValidationOptions | CategoryOptions:
        """Return the options of the file's family or else of FAMILY, and refuse any of another family's."""
        own = CoregionalModel.family if self.given("fields", "other_fields") else GaussianModel.family
        name = file.model.family if file else self.family if self.given("family") else own
        if self.given("family"):
            self.refuse_unlike("MODEL", family=name)
        if name == CoregionalModel.family:
            return replace(_options_among(self, JointValidation, name), samples=samples)
        family = by_model_name()[name]
        kind = family.options or family.category_options
        if kind is None:
            raise cast(ModelFile, file).unusable()
        return _options_among(self, kind, name, DepthOptions.names() if kind.takes_depths else ())


def _options_among(options: Group, kind: type[Any], family: str, others: Sequence[str] = ()) -> Any:
    for name in options.given(*(set(options.names()) - {"model", "family", *others, *kind.names()})):
        raise InputError(
            tr("{name} does nothing with a model of the family '{family}'. Leave it out.", name=name, family=family)
        )
    return kind.of(options.flat(), options.stated)
