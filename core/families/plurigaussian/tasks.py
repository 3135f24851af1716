"""Fitting and simulating plurigaussian fields, and their simplest case, the excursion set."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from ...covariance.text import format_variogram
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...i18n import tr
from ...jobs.job import Job
from ...jobs.survey import Survey
from ...jobs.task import Destination, SampleOptions, WeightOptions, destination
from ...layers.categories import BINARY, Categories
from ...listing import listing
from ...sampling.chains import ChainPlan
from ...sampling.stream import Sampler
from ..category_samples import load_categories, load_sides, sampled_categories
from ..category_simulation import CategoryRunOptions, run_categories
from ..file import ModelFile
from ..model_files import check_setting, log_model, save_model
from ..simulation import PILOT_SHARE, Simulation, after_pilot, survey_and_site
from .fit import Blueprint, LatentOptions
from .indicators import conflicts
from .model import PlurigaussianModel
from .partition import RulePartition
from .proportions import ProportionRasters, parse_proportions
from .report import add_plurigaussian
from .rule import leaves, parse_rule


@dataclass(frozen=True)
class PlurigaussianOptions(LatentOptions):
    rule: str | None = None
    variogram_z: str | None = None
    proportions: str | None = None

    def check_texts(self) -> None:
        if self.rule:
            parse_rule(self.rule)
        if self.proportions:
            parse_proportions(self.proportions)

    def blueprint(self, request: SampleOptions, rasters: Sequence[str], job: Job) -> Blueprint:
        if rasters:
            self.refuse_with("PROPORTION_RASTERS", "proportions")
        rule = parse_rule(self.rule) if self.rule else None
        shares = parse_proportions(self.proportions) if self.proportions else None
        if rule is None and not (request.input or request.field):
            raise InputError(tr("Without samples there is nothing to fit. Give INPUT and FIELD, a RULE, or a MODEL."))
        named = [*(leaf.name for leaf in leaves(rule))] if rule else []
        categories = sampled_categories(request, [*named, *(shares or {})], job)
        return Blueprint(categories, self, rule, shares, second_variogram=self.variogram_z)


@dataclass(frozen=True)
class FitPlurigaussianRequest(PlurigaussianOptions, WeightOptions, SampleOptions):
    algorithm = "fitplurigaussian"
    proportion_rasters: Sequence[str] = ()
    output_model: Destination = destination("plurigaussian.json")
    report: Destination = destination("plurigaussian.html")

    def check(self) -> None:
        super().check()
        self.check_texts()

    def run(self, job: Job) -> None:
        blueprint, feedback = self.blueprint(self, self.proportion_rasters, job), job.feedback
        survey = load_categories(self, blueprint.categories, job)
        if self.proportion_rasters:
            survey = ProportionRasters(self.proportion_rasters, blueprint.categories, job).at_samples(survey)
            blueprint = replace(blueprint, local=survey.observations.covariates)
        model = blueprint.settle(survey.observations, feedback)
        _check_samples(model, survey, job.feedback)
        log_model(model, feedback)
        save_model(model, survey, survey.crs, job)
        rule, texts = model.partition.describe(), [*map(format_variogram, model.variograms), ""]
        job.answer(
            tr(
                "The rule for {variable} is {rule}, with the latent variograms {variograms}.",
                variable=survey.field,
                rule=rule,
                variograms="; ".join(filter(None, texts)),
            ),
            "" if self.rule else tr("It was chosen from the samples' contacts: check it against the geology."),
            fitted_rule=rule,
            fitted_variogram=texts[0],
            fitted_variogram_z=texts[1],
        )
        title = tr("A plurigaussian model of {variable}", variable=survey.field)
        job.report(title, lambda page: add_plurigaussian(page, model, survey, feedback))


@dataclass(frozen=True)
class SimulatePlurigaussianRequest(PlurigaussianOptions, CategoryRunOptions):
    algorithm = "simulateplurigaussian"
    proportion_rasters: Sequence[str] = ()

    def check(self) -> None:
        super().check()
        if self.model:
            self.refuse_with("MODEL", *PlurigaussianOptions.names())
        self.check_texts()

    def run(self, job: Job) -> None:
        source: ModelFile | Blueprint
        if self.model:
            source = ModelFile.read(self.model)
            categories = source.model_of(PlurigaussianModel).categories
        else:
            source = self.blueprint(self, self.proportion_rasters, job)
            categories = source.categories
        _simulate(
            self, source, categories, self.proportion_rasters, lambda: load_categories(self, categories, job), job
        )


@dataclass(frozen=True)
class SimulateExcursionRequest(LatentOptions, CategoryRunOptions):
    algorithm = "simulateexcursion"
    category: str | None = None
    proportion: float | None = None
    proportion_raster: str | None = None

    def check(self) -> None:
        super().check()
        if self.model:
            self.refuse_with("MODEL", "proportion", *LatentOptions.names())
        elif self.proportion is not None and (self.proportion_raster or not 0 < self.proportion < 1):
            raise InputError(tr("Give a PROPORTION between 0 and 1, or a PROPORTION_RASTER, but not both."))

    def run(self, job: Job) -> None:
        source: ModelFile | Blueprint
        if self.model:
            source = ModelFile.read(self.model)
            if source.model_of(PlurigaussianModel).categories != BINARY:
                raise ModelError(
                    tr("The model is not one of inside and outside. Give it to condsim:simulateplurigaussian.")
                )
        elif self.proportion is None:
            source = Blueprint(BINARY, self)
        else:
            source = Blueprint(
                BINARY, self, proportions=dict(zip(BINARY.names, (1 - self.proportion, self.proportion)))
            )
        rasters = [self.proportion_raster] if self.proportion_raster else []
        _simulate(self, source, BINARY, rasters, lambda: load_sides(self, self.category, job), job)


@dataclass(frozen=True)
class PlurigaussianSimulation(Simulation):
    model: PlurigaussianModel
    plan: ChainPlan

    @property
    def categories(self) -> Categories:
        return self.model.categories

    def prepare(self, job: Job, feedback: Feedback) -> tuple[Sampler, float]:
        sampler = self.model.prepare(
            self.site.grid, self.observations, feedback.part(0, PILOT_SHARE), self.plan, self.site.covariates
        )
        return sampler, after_pilot(sampler.supply, job)


def _simulate(
    request: CategoryRunOptions,
    source: ModelFile | Blueprint,
    categories: Categories,
    rasters: Sequence[str],
    load: Callable[[], Survey],
    job: Job,
) -> None:
    plan = request.chain_plan(request.seed)
    survey, site = survey_and_site(request, job, load)
    if rasters:
        local = ProportionRasters(rasters, categories, job)
        survey, site = survey and local.at_samples(survey), local.on_site(site)
    if isinstance(source, ModelFile):
        check_setting(source, survey, site.grid.crs, job.feedback)
        model = _with_rasters(source.model_of(PlurigaussianModel), bool(rasters), job.feedback)
    else:
        source = replace(source, local=site.covariates[site.inside.ravel()] if rasters else None)
        model = source.settle(survey.observations if survey else None, job.feedback)
    if survey:
        _check_samples(model, survey, job.feedback)
    log_model(model, job.feedback)
    save_model(model, survey, site.grid.crs, job)
    run_categories(PlurigaussianSimulation(request, survey, site, model, plan), categories, job)


def _with_rasters(model: PlurigaussianModel, has_rasters: bool, feedback: Feedback) -> PlurigaussianModel:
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
    return replace(model, partition=replace(partition, vary=True))


def _check_samples(model: PlurigaussianModel, survey: Survey, feedback: Feedback) -> None:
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
