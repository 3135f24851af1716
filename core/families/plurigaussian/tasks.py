"""Fitting and simulating plurigaussian fields, and their simplest case, the excursion set."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...covariance.text import format_variogram
from ...errors import InputError, ModelError
from ...i18n import N_, tr
from ...jobs.depths import DepthOptions
from ...jobs.footprint import Workload
from ...jobs.job import Job
from ...jobs.site import GridOptions
from ...jobs.survey import SampleOptions
from ...jobs.task import Task, interval_answers, report_destination
from ...jobs.volume import VolumeOptions
from ...layers.categories import BINARY, Categories
from ...layers.features import Destination
from ...parameters import Group, Kind, group, parameter
from ...synopsis import Answer
from ..categories import (
    CATEGORY_SAMPLES,
    INSIDE_ANSWERS,
    category_model_parameter,
    category_samples,
    inside_parameter,
    load_categories,
    load_sides,
    run_categories,
    sampled_categories,
)
from ..category_maps import CategoryMaps
from ..file import ModelFile
from ..model_files import check_setting, log_model, model_destination, save_model
from ..registry import Family
from ..simulation import CHAIN_ANSWERS, DrawOptions, Setting, set_up, stack_destination
from ..uncertainty import UncertaintyOptions
from .fit import Blueprint, LatentOptions
from .model import PlurigaussianModel
from .proportions import ProportionRasters, parse_proportions, proportions_text
from .report import add_plurigaussian
from .rule import leaves, parse_rule
from .study import PlurigaussianFileOptions, check_samples, proportion_rasters_parameter, with_rasters


@dataclass(frozen=True)
class PlurigaussianOptions(Group):
    heading = N_("Rule and proportions")
    rule: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Rule"),
        N_(
            "Which categories may touch. Y(a, b, c) puts b between a and c. Y(a, Z(b, c)) lets a cut across b and c. "
            "Empty: choose it from the samples' contacts."
        ),
    )
    proportions: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Proportions"),
        N_("Such as clay=0.7, sand=0.3. Empty: the declustered samples'."),
        advanced=True,
        from_python=proportions_text,
    )
    proportion_rasters: Sequence[str] = proportion_rasters_parameter()
    latent: LatentOptions = group(LatentOptions)
    variogram_z: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Variogram of the latent field Z"),
        N_("For a rule with a Z. With sills that add up to 1, and ranges in map units. Empty: fit it."),
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        if self.rule:
            parse_rule(self.rule)
        if self.proportions:
            parse_proportions(self.proportions)

    def blueprint(self, samples: SampleOptions, job: Job) -> Blueprint:
        if self.proportion_rasters:
            self.refuse_with("PROPORTION_RASTERS", "proportions")
        rule = parse_rule(self.rule) if self.rule else None
        shares = parse_proportions(self.proportions) if self.proportions else None
        if rule is None and not (samples.input or samples.field):
            raise InputError(tr("Without samples there is nothing to fit. Give INPUT and FIELD, a RULE, or a MODEL."))
        named = [*(leaf.name for leaf in leaves(rule))] if rule else []
        categories = sampled_categories(samples, [*named, *(shares or {})], job)
        return Blueprint(categories, self.latent, rule, shares, second_variogram=self.variogram_z)


@dataclass(frozen=True)
class FitPlurigaussianTask(Task):
    algorithm, section = "fitplurigaussian", "model"
    label = N_("Fit a model of categories")
    keywords = N_("categories, facies, lithotype, rock, soil, rule, indicator")
    paragraphs = (
        N_("Fits a plurigaussian model to rock types, soil classes or other categories, and saves it."),
        N_(
            "One or two hidden Gaussian fields, Y and Z, set the category at each place. The rule says how, and so "
            "which categories may touch. Type it if you know the geology: Y(clay, silt, sand) is an order."
        ),
        N_("The report draws the rule, and sets each category's indicator variogram against the model's."),
    )
    leading = ("input", "field")
    answers = (
        Answer("fitted_rule", N_("Rule"), is_text=True),
        Answer("fitted_variogram", N_("Variogram of Y"), is_text=True),
        Answer("fitted_variogram_z", N_("Variogram of Z"), is_text=True),
    )
    accepts = CATEGORY_SAMPLES

    samples: SampleOptions = category_samples(is_required=True)
    choices: PlurigaussianOptions = group(PlurigaussianOptions)
    depths: DepthOptions = group(DepthOptions)
    output_model: Destination = model_destination("plurigaussian.json", by_default=True)
    report: Destination = report_destination("plurigaussian.html")

    def run(self, job: Job) -> None:
        self.samples.announce_fit(job)
        blueprint, feedback = self.choices.blueprint(self.samples, job), job.feedback
        depths = self.depths.if_in(self.samples.input, self.samples.field, self.samples.duplicates)
        survey = load_categories(self.samples, blueprint.categories, job, depths)
        if rasters := self.choices.proportion_rasters:
            survey = ProportionRasters(rasters, blueprint.categories, job).at_samples(survey)
            blueprint = replace(blueprint, local=survey.observations.covariates)
        model = blueprint.fitted(survey.observations, feedback)
        check_samples(model, survey, job.feedback)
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
            "" if self.choices.rule else tr("It was chosen from the samples' contacts: check it against the geology."),
            fitted_rule=rule,
            fitted_variogram=texts[0],
            fitted_variogram_z=texts[1],
        )
        title = tr("A plurigaussian model of {variable}", variable=survey.field)
        job.report(title, lambda page: add_plurigaussian(page, model, survey, feedback))


@dataclass(frozen=True)
class SimulatePlurigaussianTask(Task):
    algorithm, section = "simulateplurigaussian", "simulate"
    label = N_("Simulate categories (plurigaussian)")
    keywords = N_("simulation, categories, facies, lithotype, rock, soil, truncated")
    paragraphs = (
        N_("Draws equally likely maps of rock types or other categories that agree with the samples."),
        N_(
            "It maps each category's probability, the most likely one, and how uncertain that is. The realizations "
            "hold codes, which blocks and polygons turn into shares."
        ),
        N_(
            "What you leave empty is fitted. Without samples the maps are unconditional, and need a model file, or a "
            "rule with its proportions and variograms."
        ),
        N_("Borehole logs, with several depths at each place, give a block model with a band for each level."),
    )
    leading = ("input", "field")
    answers = CHAIN_ANSWERS
    accepts = CATEGORY_SAMPLES

    samples: SampleOptions = category_samples()
    choices: PlurigaussianOptions = group(PlurigaussianOptions)
    grid: GridOptions = group(GridOptions)
    volume: VolumeOptions = group(VolumeOptions, advanced=True)
    model: str | Path | None = category_model_parameter(advanced=False)
    drawing: DrawOptions = group(DrawOptions)
    uncertainty: UncertaintyOptions = group(UncertaintyOptions)
    maps: CategoryMaps = group(CategoryMaps)
    output: Destination = stack_destination()
    output_model: Destination = model_destination("model.json")

    def check(self, task: Mapping[str, Any]) -> None:
        if self.model:
            self.refuse_with("MODEL", *(name for name in self.choices.names() if name != "proportion_rasters"))

    def run(self, job: Job) -> None:
        source: ModelFile | Blueprint
        if self.model:
            source = ModelFile.read(self.model)
            categories = source.model_of(PlurigaussianModel).categories
        else:
            source = self.choices.blueprint(self.samples, job)
            categories = source.categories
        work = Workload(shared_bytes=100, bytes_per_thread=60, holds_codes=True)
        volume = self.volume.if_in(self.samples)
        setting = set_up(
            self.samples,
            self.grid,
            self.drawing,
            job,
            lambda: [load_categories(self.samples, categories, job, volume.depths if volume else None)],
            work,
            volume=volume,
        )
        _simulate(source, categories, self.choices.proportion_rasters, self.uncertainty, setting, job)


@dataclass(frozen=True)
class SimulateExcursionTask(Task):
    algorithm, section = "simulateexcursion", "simulate"
    label = N_("Simulate a region (excursion set)")
    keywords = N_("simulation, inside, outside, presence, absence, indicator, truncated")
    paragraphs = (
        N_("Draws equally likely outlines of a region, from points that lie inside it and outside."),
        N_(
            "The region is where a hidden Gaussian field exceeds a level. Its proportion and that field's variogram "
            "are fitted, unless you give them. Without samples both are needed."
        ),
    )
    leading = ("input", "field")
    answers = (*INSIDE_ANSWERS, *interval_answers("volume", N_("Volume inside (cubic map units)")), *CHAIN_ANSWERS)
    accepts = CATEGORY_SAMPLES

    samples: SampleOptions = category_samples(are_sides=True)
    category: str | None = inside_parameter()
    proportion: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Proportion inside"),
        N_("The share of the ground that is inside, from 0 to 1. Empty: that of the declustered samples."),
        least=0,
        most=1,
    )
    proportion_raster: str | None = parameter(
        Kind.RASTER,
        None,
        N_("Proportion that varies in space"),
        N_("A raster of each place's chance of being inside before any sample is known, from 0 to 1."),
        advanced=True,
    )
    latent: LatentOptions = group(LatentOptions)
    grid: GridOptions = group(GridOptions)
    volume: VolumeOptions = group(VolumeOptions, advanced=True)
    model: str | Path | None = category_model_parameter()
    drawing: DrawOptions = group(DrawOptions)
    uncertainty: UncertaintyOptions = group(UncertaintyOptions)
    maps: CategoryMaps = group(CategoryMaps)
    output: Destination = stack_destination()
    output_model: Destination = model_destination("model.json")

    def check(self, task: Mapping[str, Any]) -> None:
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
            source = Blueprint(BINARY, self.latent)
        else:
            source = Blueprint(
                BINARY, self.latent, proportions=dict(zip(BINARY.names, (1 - self.proportion, self.proportion)))
            )
        rasters = [self.proportion_raster] if self.proportion_raster else []
        work = Workload(shared_bytes=40, bytes_per_thread=25, holds_codes=True)
        volume = self.volume.if_in(self.samples)
        setting = set_up(
            self.samples,
            self.grid,
            self.drawing,
            job,
            lambda: [load_sides(self.samples, self.category, job, volume.depths if volume else None)],
            work,
            volume=volume,
        )
        _simulate(source, BINARY, rasters, self.uncertainty, setting, job)


def _simulate(
    source: ModelFile | Blueprint,
    categories: Categories,
    rasters: Sequence[str],
    uncertainty: UncertaintyOptions,
    setting: Setting,
    job: Job,
) -> None:
    survey, site = setting.survey, setting.site
    if rasters:
        local = ProportionRasters(rasters, categories, job)
        survey, site = survey and local.at_samples(survey), local.on_site(site)
    if isinstance(source, ModelFile):
        check_setting(source, survey, site.grid.crs, job.feedback)
        model = with_rasters(source.model_of(PlurigaussianModel), bool(rasters), job.feedback)
    else:
        source = replace(source, local=site.covariates[site.inside.ravel()] if rasters else None)
        model = source.fitted(survey.observations if survey else None, job.feedback)
    if survey:
        check_samples(model, survey, job.feedback)
    log_model(model, job.feedback)
    used = uncertainty.applied(model, job.feedback)
    save_model(model, survey, site.grid.crs, job, used)
    run_categories(used, setting._replace(surveys=[survey] if survey else [], site=site), job)


FAMILY = Family(
    PlurigaussianModel,
    SimulatePlurigaussianTask,
    (FitPlurigaussianTask, SimulateExcursionTask),
    category_options=PlurigaussianFileOptions,
)
