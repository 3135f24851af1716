"""Simulating the Boolean model."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any, cast

from ...i18n import N_, tr
from ...jobs.footprint import Workload
from ...jobs.job import MAX_BANDS, Job
from ...jobs.site import GridOptions
from ...jobs.survey import SampleOptions
from ...jobs.task import Task
from ...layers.features import Destination
from ...parameters import Kind, destination, group, parameter
from ..categories import (
    CATEGORY_SAMPLES,
    INSIDE_ANSWERS,
    category_model_parameter,
    category_samples,
    inside_parameter,
    load_sides,
    run_categories,
)
from ..category_maps import CategoryMaps
from ..file import ModelFile
from ..model_files import check_setting, log_model, model_destination, save_model
from ..registry import Family
from ..simulation import CHAIN_ANSWERS, DrawOptions, set_up, stack_destination
from ..uncertainty import UncertaintyOptions
from .fit import BooleanOptions
from .intensity import IntensityMap
from .model import BooleanModel
from .report import objects_as_polygons
from .sampler import BooleanSampler
from .study import BooleanFileOptions, model_in


@dataclass(frozen=True)
class SimulateBooleanTask(Task):
    algorithm, section = "simulateboolean", "simulate"
    label = N_("Simulate objects (Boolean model)")
    keywords = N_("simulation, lenses, objects, discs, ellipses, rectangles, poisson, germ, grain")
    paragraphs = (
        N_("Scatters lenses or other objects, so that they cover the samples inside and spare those outside."),
        N_(
            "The objects are independent, and may overlap. Give their intensity, or the share of the ground that they "
            "cover; with samples, that share is otherwise the declustered samples'."
        ),
        N_("Samples say little about the objects' size, so type the radius if you know it."),
    )
    leading = ("input", "field")
    answers = (*INSIDE_ANSWERS, *CHAIN_ANSWERS)
    accepts = CATEGORY_SAMPLES

    samples: SampleOptions = category_samples(are_sides=True)
    category: str | None = inside_parameter()
    objects: BooleanOptions = group(BooleanOptions)
    intensity_raster: str | None = parameter(
        Kind.RASTER,
        None,
        N_("Intensity that varies in space"),
        N_("Objects per square map unit. With a coverage it is only a pattern, and is scaled to give that."),
        advanced=True,
    )
    object_realizations: int = parameter(
        Kind.WHOLE,
        1,
        N_("Realizations to write as polygons"),
        N_("The first so many go to the objects' layer."),
        least=1,
        advanced=True,
        most=MAX_BANDS,
    )
    grid: GridOptions = group(GridOptions)
    model: str | Path | None = category_model_parameter()
    drawing: DrawOptions = group(DrawOptions, max_sweeps={"default": 20_000})
    uncertainty: UncertaintyOptions = group(UncertaintyOptions)
    output_objects: Destination = destination(
        "objects.gpkg",
        N_("Objects"),
        N_("Whole, with their realization, radius and azimuth."),
        by_default=False,
        geometry="polygon",
        is_kept=False,
    )
    maps: CategoryMaps = group(CategoryMaps)
    output: Destination = stack_destination()
    output_model: Destination = model_destination("model.json")

    def check(self, task: Mapping[str, Any]) -> None:
        if self.objects.intensity is not None:
            self.refuse_with("INTENSITY", "coverage", "intensity_raster")
        if self.model:
            self.refuse_with("MODEL", *BooleanOptions.names())

    def run(self, job: Job) -> None:
        work, feedback = Workload(shared_bytes=40, bytes_per_thread=20, holds_codes=True), job.feedback
        setting = set_up(
            self.samples, self.grid, self.drawing, job, lambda: [load_sides(self.samples, self.category, job)], work
        )
        survey, site, samples = setting.survey, setting.site, setting.observations
        if self.model:
            file = ModelFile.read(self.model)
            check_setting(file, survey, site.grid.crs, feedback)
            model = model_in(file, self.intensity_raster)
            self.refuse_unlike("MODEL", **asdict(model.grain))
        else:
            model = self.objects.model(samples, bool(self.intensity_raster), feedback)
        if self.intensity_raster:
            local = IntensityMap.read(self.intensity_raster, site, samples, model.grain, job)
            if self.objects.coverage is not None:
                model = replace(model, intensity=local.factor_for(self.objects.target_coverage(None), model.grain))
            model = replace(model, germs=local.germs(model.intensity))
        log_model(model, feedback)
        used = self.uncertainty.applied(model, feedback)
        save_model(model, survey, site.grid.crs, job, used)
        sampler = cast(BooleanSampler, run_categories(used, setting, job))
        count, seed = min(self.object_realizations, self.drawing.realizations), self.drawing.seed
        title = tr("{variable}: objects", variable=job.lineage.variable)
        job.features("output_objects", title, lambda: objects_as_polygons(sampler, seed, count, feedback))


FAMILY = Family(BooleanModel, SimulateBooleanTask, category_options=BooleanFileOptions)
