"""What the jobs with a formula share: reading it, and samples that are measured on its scale."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import compress
from typing import TypeVar

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...jobs.job import Job
from ...jobs.survey import Survey
from ...jobs.task import ModelOptions, required
from ...listing import listing
from ...parameters import require_choice
from ..coregional.variables import Joint, VariableOptions, transforms_of
from ..file import ModelFile
from .expression import Expression
from .roots import Branches
from .text import Node, parse_formula

SAMPLE_SCALES, ROOTS = ("field", "formula"), ("unique", "highest", "lowest")
_FOR_ONE_VARIABLE = (
    "covariates",
    "measurement_error",
    "error_field",
    "variogram",
    "mean",
    "trend",
    "boxcox_power",
    "nugget",
    "fit_method",
    "selection",
    "lower_limit",
    "upper_limit",
)
_NOTABLE = 1e-3
_Self = TypeVar("_Self", bound="FormulaOptions")


@dataclass(frozen=True)
class FormulaOptions(VariableOptions, ModelOptions):
    formula: str | None = None
    negative_base: str = "zero"
    sample_scale: str = "field"
    root: str = "unique"

    def check(self) -> None:
        super().check()
        require_choice("SAMPLE_SCALE", self.sample_scale, SAMPLE_SCALES)
        require_choice("ROOT", self.root, ROOTS)
        Expression(self.tree, self.negative_base)

    @property
    def needs_a_scale(self) -> bool:
        """`settled` may yet choose the transform."""
        return False

    @property
    def tree(self) -> Node:
        return parse_formula(required("FORMULA", self.formula))

    def settled(self: _Self, feedback: Feedback) -> tuple[_Self, ModelFile | None, tuple[str, ...]]:
        """With a transform that `base` can mean something under; any model file; and the variables' names."""
        tree, file = self.tree, ModelFile.read(self.model) if self.model else None
        names = self.variables(file, tree.fields)
        unusable = self.given(*_FOR_ONE_VARIABLE)
        if unusable and len(names) > 1:
            raise InputError(
                tr(
                    "{options} can be used with one variable only, and this job has {names}.",
                    options=", ".join(unusable),
                    names=", ".join(names),
                )
            )
        if self.sample_scale == "formula" and (
            tree.fields or len(names) > 1 or self.given("measurement_error", "error_field")
        ):
            raise InputError(tr("SAMPLE_SCALE=formula needs a formula in base alone, one variable and exact samples."))
        if tree.has_base and self.input and not self.field and not file:
            raise InputError(tr("The formula uses base, the Gaussian variable behind FIELD. Give FIELD."))
        if tree.has_base and self.transform == "auto" and not file:
            if self.input and self.sample_scale == "field":
                feedback.warn(
                    tr("No TRANSFORM is chosen, so base is {field} itself, taken as Gaussian.", field=self.field)
                )
            return replace(self, transform="none"), file, names
        return self, file, names

    def surveys(self, names: tuple[str, ...], job: Job) -> list[Survey]:
        surveys = self.load(names, job, takes_intervals=self.sample_scale == "field")
        return [self._rooted(surveys[0], job.feedback)] if self.sample_scale == "formula" else surveys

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
        """With each value replaced by the base that the formula turns into it."""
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
