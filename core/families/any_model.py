"""The parameters of a task that takes a model of any family, and fits a Gaussian one if it is given none."""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

from ..errors import InputError
from ..i18n import tr
from ..parameters import Group, group
from .diffusion.study import DiffusionRasters
from .file import ModelFile
from .gaussian.model import GaussianModel
from .gaussian.study import SimulatedGaussianOptions
from .options import FamilyOptions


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
