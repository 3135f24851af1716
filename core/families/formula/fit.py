"""The parameters of a formula: which variables it has, and samples that are measured on its scale."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any, TypeVar

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...jobs.covariates import CovariateOptions
from ...jobs.job import Job
from ...jobs.survey import SampleOptions, load_survey
from ...listing import listing
from ...parameters import Group, Kind, group, parameter, required
from ...samples.conditions import Accepts, Survey
from ..coregional.variables import Joint, VariableOptions, require_joint_options, transforms_of
from ..file import ModelFile
from ..gaussian.study import GaussianOptions
from .expression import Expression
from .roots import Branches
from .text import Node, parse_formula

SAMPLE_SCALES = {"field": N_("The formula's base"), "formula": N_("The formula's result")}
ROOTS = {"unique": N_("The unique one"), "highest": N_("The highest"), "lowest": N_("The lowest")}
_NOTABLE = 1e-3
_Gaussian = TypeVar("_Gaussian", bound=GaussianOptions)


@dataclass(frozen=True)
class FormulaOptions(Group):
    heading = N_("Formula")
    formula: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Formula"),
        N_(
            "Such as 0.3*clay^2 + 1.2*sand, with fields in their own units, or exp(2*base), where base is the "
            "transformed value. It may use + - * / ^, exp, log, log10, sqrt, abs, min and max."
        ),
        required=True,
    )
    negative_base: str = parameter(
        Kind.CHOICE,
        "zero",
        N_("A non-integer power of a negative base is"),
        N_("Zero, the power of its absolute value, or that with a minus sign."),
        choices={
            "zero": N_("Zero"),
            "absolute": N_("That of its absolute value"),
            "signed": N_("That, with a minus sign"),
        },
        advanced=True,
    )
    sample_scale: str = parameter(
        Kind.CHOICE,
        "field",
        N_("The samples measure the"),
        N_("With 'formula' they are its results, and are turned back into the base."),
        choices=SAMPLE_SCALES,
        advanced=True,
    )
    root: str = parameter(
        Kind.CHOICE,
        "unique",
        N_("Root to take for such samples"),
        N_("'unique' stops if there are several. For an even power, 'highest' is the positive one."),
        choices=ROOTS,
        advanced=True,
    )
    variables: VariableOptions = group(VariableOptions, advanced=True)

    def check(self, task: Mapping[str, Any]) -> None:
        Expression(self.tree, self.negative_base)

    @property
    def tree(self) -> Node:
        return parse_formula(required("FORMULA", self.formula))

    def resolve(
        self, samples: SampleOptions, gaussian: _Gaussian, job: Job
    ) -> tuple[_Gaussian, ModelFile | None, tuple[str, ...]]:
        """Return options whose transform gives `base` a meaning, any model file, and the variables' names."""
        tree, file = self.tree, gaussian.file()
        names = self.variables.named(samples.field, file, tree.fields)
        require_joint_options(names, job)
        if self.sample_scale == "formula" and (
            tree.fields or len(names) > 1 or samples.given("measurement_error", "error_field")
        ):
            raise InputError(tr("SAMPLE_SCALE=formula needs a formula in base alone, one variable and exact samples."))
        if tree.has_base and samples.input and not samples.field and not file:
            raise InputError(tr("The formula uses base, the Gaussian variable behind FIELD. Give FIELD."))
        if tree.has_base and gaussian.choices.transform == "auto" and not file:
            if samples.input and self.sample_scale == "field":
                job.feedback.warn(
                    tr("No TRANSFORM is chosen, so base is {field} itself, taken as Gaussian.", field=samples.field)
                )
            return replace(gaussian, choices=replace(gaussian.choices, transform="none")), file, names
        return gaussian, file, names

    def surveys(
        self, samples: SampleOptions, names: tuple[str, ...], accepts: Accepts, rasters: CovariateOptions, job: Job
    ) -> list[Survey]:
        if len(names) > 1:
            return self.variables.load(samples, names, job)
        accepts = replace(accepts, intervals=self.sample_scale == "field")
        survey = load_survey(replace(samples, field=names[0]), job, accepts, rasters)
        return [self._rooted(survey, job.feedback) if self.sample_scale == "formula" else survey]

    def expression(self, names: tuple[str, ...], model: Joint) -> Expression:
        transforms = transforms_of(model)
        if self.sample_scale == "formula" and transforms[0].name != "none":
            raise InputError(tr("With SAMPLE_SCALE=formula the roots are the base, so the transform must be 'none'."))
        return Expression(self.tree, self.negative_base, names, transforms)

    def report_negative(self, chance: float, text: str, job: Job) -> None:
        job.answer(negative_probability=chance)
        effect = {
            "zero": tr("zero"),
            "absolute": tr("that of the absolute value"),
            "signed": tr("that of the absolute value, with a minus sign"),
        }
        sentence = tr("Such a power is taken as {effect}: see NEGATIVE_BASE.", effect=effect[self.negative_base])
        (job.feedback.warn if chance > _NOTABLE else job.feedback.info)(f"{text} {sentence}")

    def _rooted(self, survey: Survey, feedback: Feedback) -> Survey:
        """Return the survey with each value replaced by the base that the formula turns into it."""
        expression, values = Expression(self.tree, self.negative_base), survey.observations.values
        roots = Branches(lambda base: expression([base]), 1e-6 * np.sinh(np.arange(-40_000, 40_001) / 900)).roots(
            values
        )
        lowest, highest = np.fmin.reduce(roots), np.fmax.reduce(roots)
        if np.isnan(lowest).any():
            rows = listing(compress(survey.labels, np.isnan(lowest)))
            raise InputError(
                tr(
                    "{rows:Row|Rows} {rows} {rows:has a value|have values} that the formula never gives. Check both.",
                    rows=rows,
                )
            )
        is_open = highest - lowest > 1e-6 * (1e-3 + np.abs(highest))
        chosen = lowest if self.root == "lowest" else highest
        if (is_open.any() and self.root == "unique") or np.abs(chosen).max() > 1e12:
            raise InputError(
                tr(
                    "{rows:Row|Rows} {rows} {rows:has a value|have values} that several bases give. "
                    "Choose ROOT=highest or lowest; for an even "
                    "power, highest is the positive root.",
                    rows=listing(compress(survey.labels, is_open)),
                )
            )
        feedback.info(
            tr("The samples were turned into bases from {low:.6g} to {high:.6g}.", low=chosen.min(), high=chosen.max())
        )
        if is_open.any():
            feedback.info(
                tr("{count} of them had several roots, and took the {root}.", count=is_open.sum(), root=self.root)
            )
        return replace(survey, observations=replace(survey.observations, values=chosen))
