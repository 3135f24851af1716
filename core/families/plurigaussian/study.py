"""A plurigaussian model in a job: matched with its rasters and samples, and cross-validated."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any, cast

import numpy as np

from ...arrays import Array
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...jobs.depths import DepthOptions
from ...jobs.job import Job
from ...jobs.survey import SampleOptions
from ...layers.categories import BINARY, Categories
from ...listing import listing
from ...parameters import Kind, group, parameter
from ...samples.conditions import Conditions, Survey
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan, Convergence
from ..categories import inside_parameter, load_categories, load_sides, sampled_categories
from ..category_options import CategoryOptions
from ..file import ModelFile
from ..model_files import check_setting
from .fit import Blueprint, LatentOptions
from .indicators import conflicts
from .model import VARIOGRAMS, PlurigaussianModel
from .partition import RulePartition
from .proportions import ProportionRasters


def proportion_rasters_parameter() -> Any:
    return parameter(
        Kind.RASTERS,
        (),
        N_("Proportions that vary in space"),
        N_("A band for each category, with its name as the band's description or the file's name."),
        advanced=True,
    )


@dataclass(frozen=True)
class PlurigaussianFileOptions(CategoryOptions):
    category: str | None = inside_parameter()
    proportion_rasters: Sequence[str] = proportion_rasters_parameter()
    depths: DepthOptions = group(DepthOptions)

    def fitted_by_default(self, samples: SampleOptions, job: Job) -> PlurigaussianModel:
        categories = BINARY if self.category else sampled_categories(samples, (), job)
        observations = self._survey(samples, categories, job).observations
        local = observations.covariates if self.proportion_rasters else None
        return Blueprint(categories, LatentOptions(), local=local).fitted(observations, job.feedback)

    def loaded(self, file: ModelFile, samples: SampleOptions, job: Job) -> tuple[PlurigaussianModel, Survey]:
        model = with_rasters(file.model_of(PlurigaussianModel), bool(self.proportion_rasters), job.feedback)
        if self.category and model.categories != BINARY:
            raise InputError(tr("CATEGORY is for a model of inside and outside, and this is none. Leave it out."))
        survey = self._survey(samples, model.categories, job)
        check_setting(file, survey, survey.crs, job.feedback)
        check_samples(model, survey, job.feedback)
        return model, survey

    def refitted(self, model: PlurigaussianModel, training: Observations, feedback: Feedback) -> PlurigaussianModel:
        return Blueprint.behind(model, training).fitted(training, feedback)

    def predict(
        self, model: PlurigaussianModel, known: Conditions, held: Observations, plan: ChainPlan, feedback: Feedback
    ) -> tuple[Array, Convergence]:
        return model.predict(cast(Observations, known.observations), held, plan, feedback)

    def _survey(self, samples: SampleOptions, categories: Categories, job: Job) -> Survey:
        is_binary, rasters = categories == BINARY, self.proportion_rasters
        depths = self.depths.if_in(samples.input, samples.field, samples.duplicates)
        survey = (
            load_sides(samples, self.category, job, depths)
            if is_binary
            else load_categories(samples, categories, job, depths)
        )
        return ProportionRasters(rasters, categories, job).at_samples(survey) if rasters else survey


def with_rasters(model: PlurigaussianModel, has_rasters: bool, feedback: Feedback) -> PlurigaussianModel:
    partition = model.partition
    if partition.vary == has_rasters:
        return model
    if partition.vary:
        raise ModelError(tr("The model was made with proportion rasters. Give them here too."))
    if not isinstance(partition, RulePartition):
        raise ModelError(tr("Polygons set their own proportions, and take no proportion rasters."))
    feedback.warn(
        tr("The rasters replace the model's constant proportions. Fit with them, or the ranges may be too long.")
    )
    fitted = tuple(name for name in model.fitted if name != "proportions")
    has_ranges = set(fitted) & set(VARIOGRAMS)
    uncertainty = replace(model.uncertainty, proportion_covariances=()) if model.uncertainty and has_ranges else None
    return replace(model, partition=replace(partition, vary=True), fitted=fitted, uncertainty=uncertainty)


def check_samples(model: PlurigaussianModel, survey: Survey, feedback: Feedback) -> None:
    partition = model.partition
    if isinstance(partition, RulePartition) and not partition.vary:
        is_impossible = np.array(partition.proportions)[survey.observations.values.astype(int)] < 1e-6
        if is_impossible.any():
            rows = listing(compress(survey.labels, is_impossible))
            raise InputError(
                tr(
                    "{rows:Row|Rows} {rows} {rows:has|have} a category whose proportion is zero. "
                    "Correct one or the other.",
                    rows=rows,
                )
            )
    pairs = [
        f"{survey.labels[one]} + {survey.labels[other]}" for one, other in zip(*conflicts(model, survey.observations))
    ]
    if pairs:
        feedback.warn(
            tr(
                "Rows {pairs} lie close together, in categories that the model all but rules out at that distance. "
                "Honouring them distorts the maps far around. Check those rows and the rule, or add a nugget.",
                pairs=listing(pairs),
            )
        )
