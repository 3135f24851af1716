"""Simulating the Boolean model."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, field, replace
from itertools import compress

import numpy as np
from shapely.geometry import box

from ...arrays import pieces
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...i18n import tr
from ...jobs.job import Job
from ...jobs.task import Destination, destination
from ...layers.categories import BINARY, Categories
from ...layers.features import Features
from ...parameters import require_whole
from ...report.feature_styles import ValueClass, feature_style
from ...sampling.chains import ChainPlan
from ...sampling.stream import Sampler
from ...space.grid import Grid
from ..category_samples import load_sides
from ..category_simulation import CategoryRunOptions, run_categories
from ..file import ModelFile
from ..model_files import check_setting, log_model, save_model
from ..simulation import PILOT_SHARE, Simulation, after_pilot, survey_and_site
from .chains import Germs
from .fit import BooleanOptions
from .intensity import IntensityMap
from .model import BooleanModel, BooleanSampler
from .objects import Objects

_MOST_POLYGONS = 500_000
_OUTLINES = feature_style("Outline", "realization", [ValueClass(1, math.inf, "#000000", "")])


@dataclass(frozen=True)
class SimulateBooleanRequest(BooleanOptions, CategoryRunOptions):
    algorithm = "simulateboolean"
    max_sweeps: int = 20_000
    category: str | None = None
    intensity_raster: str | None = None
    object_realizations: int = 1
    output_objects: Destination = destination("objects.gpkg")

    def check(self) -> None:
        super().check()
        require_whole("OBJECT_REALIZATIONS", self.object_realizations, 1, 65_535)
        if self.intensity is not None:
            self.refuse_with("INTENSITY", "coverage", "intensity_raster")
        if self.model:
            self.refuse_with("MODEL", *BooleanOptions.names())

    def run(self, job: Job) -> None:
        plan, feedback = self.chain_plan(self.seed), job.feedback
        survey, site = survey_and_site(self, job, lambda: load_sides(self, self.category, job))
        samples = survey.observations if survey else None
        if self.model:
            file = ModelFile.read(self.model)
            check_setting(file, survey, site.grid.crs, feedback)
            model = file.model_of(BooleanModel)
            self.refuse_unlike("MODEL", **asdict(model.grain))
            if model.varies != bool(self.intensity_raster):
                raise ModelError(tr("Give an INTENSITY_RASTER if the model was made with one, and only then."))
        else:
            grain = self.grain(samples, not self.intensity_raster, feedback)
            model = BooleanModel(grain, 1 if self.intensity is None else self.intensity, bool(self.intensity_raster))
            if self.intensity is None and not model.varies:
                model = replace(model, intensity=-math.log1p(-self.target_coverage(samples)) / grain.mean_area)
        germs = None
        if self.intensity_raster:
            local = IntensityMap.read(self.intensity_raster, site, samples, model.grain, job)
            if self.coverage is not None:
                model = replace(model, intensity=local.factor_for(self.target_coverage(None), model.grain))
            germs = local.germs(model.intensity)
        log_model(model, feedback)
        save_model(model, survey, site.grid.crs, job)
        simulation = BooleanSimulation(self, survey, site, model, plan, germs)
        run_categories(simulation, BINARY, job)
        count = min(self.object_realizations, self.realizations)
        title = tr("{variable}: objects", variable=simulation.variable)
        job.features("output_objects", title, lambda: simulation.objects(count, feedback))


@dataclass(frozen=True)
class BooleanSimulation(Simulation):
    model: BooleanModel
    plan: ChainPlan
    germs: Germs | None
    _samplers: list[BooleanSampler] = field(default_factory=list)

    @property
    def categories(self) -> Categories:
        return BINARY

    def prepare(self, job: Job, feedback: Feedback) -> tuple[Sampler, float]:
        labels = self.survey.labels if self.survey else ()
        sampler = self.model.prepare(
            self.site.grid, self.observations, feedback.part(0, PILOT_SHARE), self.plan, labels, self.germs
        )
        self._samplers.append(sampler)
        return sampler, after_pilot(sampler.supply, job)

    def objects(self, count: int, feedback: Feedback) -> Features:
        """Of the first realizations that were run: whole, for all that meet the grid."""
        found = []
        for index in range(count):
            feedback.check()
            found.append(self._samplers[-1].objects(Deviates(self.request.seed, index)))
            if sum(map(len, found)) > _MOST_POLYGONS:
                raise InputError(
                    tr(
                        "There would be over {limit:,} polygons. Lower OBJECT_REALIZATIONS, or skip OUTPUT_OBJECTS.",
                        limit=_MOST_POLYGONS,
                    )
                )
        return _features(found, self.site.grid, feedback)


def _features(found: list[Objects], grid: Grid, feedback: Feedback) -> Features:
    objects, frame, shapes = Objects.joined(*found), box(*grid.bounds), []
    for part in pieces(len(objects), budget=2000):
        feedback.check()
        shapes += objects[part].polygons()
    is_kept = np.array([shape.intersects(frame) for shape in shapes], bool)
    _, _, radius, sine, cosine = objects.table[:, is_kept]
    columns = {
        "realization": np.repeat(np.arange(len(found)) + 1, list(map(len, found)))[is_kept],
        "radius": radius,
        "azimuth": np.degrees(np.arctan2(sine, cosine)) % 180,
    }
    return Features("Polygon", columns, geometries=list(compress(shapes, is_kept)), crs=grid.crs, style=_OUTLINES)
