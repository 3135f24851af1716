"""A Boolean model in a job: read from a file, and cross-validated."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...jobs.job import Job
from ...jobs.survey import SampleOptions
from ...parameters import Kind, parameter
from ...samples.conditions import Conditions, Survey
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan, Convergence
from ...space.grid import Grid
from ...space.site import Site
from ..categories import inside_parameter, load_sides
from ..category_options import CategoryOptions
from ..file import ModelFile
from ..model_files import check_setting
from .fit import BooleanOptions
from .intensity import IntensityMap
from .model import BooleanModel

_CELLS_ACROSS = 500


@dataclass(frozen=True)
class BooleanFileOptions(CategoryOptions):
    category: str | None = inside_parameter()
    intensity_raster: str | None = parameter(
        Kind.RASTER,
        None,
        N_("Intensity that varies in space"),
        N_("The raster that a Boolean model was made with."),
        advanced=True,
    )

    def fitted_by_default(self, samples: SampleOptions, job: Job) -> BooleanModel:
        observations = load_sides(samples, self.category, job).observations
        return BooleanOptions().model(observations, bool(self.intensity_raster), job.feedback)

    def loaded(self, file: ModelFile, samples: SampleOptions, job: Job) -> tuple[BooleanModel, Survey]:
        model, survey = model_in(file, self.intensity_raster), load_sides(samples, self.category, job)
        check_setting(file, survey, survey.crs, job.feedback)
        if self.intensity_raster:
            bounds = survey.observations.bounds.grown(model.grain.radius)
            grid = Grid.anchored(bounds, bounds.longer_side / _CELLS_ACROSS, survey.crs)
            site = Site(grid, np.ones(grid.shape, bool), np.zeros((grid.size, 0)))
            local = IntensityMap.read(self.intensity_raster, site, survey.observations, model.grain, job)
            model = replace(model, germs=local.germs(model.intensity))
        return model, survey

    def refitted(self, model: BooleanModel, training: Observations, feedback: Feedback) -> BooleanModel:
        return BooleanOptions.behind(model).model(training, False, feedback)

    def predict(
        self, model: BooleanModel, known: Conditions, held: Observations, plan: ChainPlan, feedback: Feedback
    ) -> tuple[Array, Convergence | None]:
        return model.predict(known, held, plan, feedback)


def model_in(file: ModelFile, intensity_raster: str | None) -> BooleanModel:
    """Return the file's model, after checking that it has a raster just if it needs one."""
    model = file.model_of(BooleanModel)
    if model.varies != bool(intensity_raster):
        raise ModelError(tr("Give an INTENSITY_RASTER if the model was made with one, and only then."))
    return model
