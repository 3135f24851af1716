"""Choosing a plurigaussian model: its proportions, then its rule, and then its latent variograms."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any, cast

import numpy as np

from ...arrays import Array
from ...covariance.shapes import SHAPES, STRUCTURE_CHOICES, Exponential, Matern
from ...covariance.text import format_variogram, parse_variogram
from ...covariance.variogram import Variogram
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...layers.categories import Categories
from ...listing import listing
from ...parameters import SWITCH_CHOICES, Group, Kind, parameter
from ...samples.observations import Observations
from ..categories import FEWEST_TO_FIT
from .indicators import conflicts
from .latent_fit import LatentForm, fit_latent
from .model import FITTABLE, VARIOGRAMS, PlurigaussianModel, require_all_placed
from .partition import RulePartition
from .rule import Leaf, Split
from .rule_choice import choose_rule
from .uncertainty import LatentUncertainty, proportion_covariances
from .vertical import fit_vertical

LATENT_STRUCTURES = {name: words for name, words in STRUCTURE_CHOICES.items() if name != "cardinalsine"}
_NUGGETS = (0.0, 0.02, 0.05, 0.1, 0.2)
_FEW_SAMPLES, _RARE = 50, 10


@dataclass(frozen=True)
class LatentOptions(Group):
    heading = N_("Latent variograms")
    variogram: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Variogram of the latent field Y"),
        N_(
            "With sills that add up to 1 and ranges in map units, such as 1 cubic(400). It is not the indicators' "
            "variogram. Empty: fit it."
        ),
        advanced=True,
    )
    structure: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Structure to fit"),
        N_("'auto' tries Matérn, which gives smooth borders, and exponential, which gives ragged ones."),
        choices=LATENT_STRUCTURES,
        advanced=True,
    )
    nugget: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Nugget of a fitted variogram"),
        N_("A share below 1, which speckles the borders. Empty: none, unless close samples need one."),
        least=0,
        advanced=True,
    )
    anisotropy: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Anisotropy"),
        N_("Whether the range depends on direction. 'auto' allows it if the samples show it clearly."),
        choices=SWITCH_CHOICES,
        advanced=True,
    )

    vertical_proportions: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Vertical proportion curves"),
        N_("For samples with depths: whether fitted proportions change with depth. 'auto' asks the holes."),
        choices=SWITCH_CHOICES,
        advanced=True,
    )

    def form(self, sample_count: int) -> LatentForm:
        if not 0 <= (self.nugget or 0) < 1:
            raise InputError(tr("NUGGET is a share of the latent variance: from 0, and below 1."))
        shapes = [Matern(), Exponential()] if self.structure == "auto" else [SHAPES[self.structure]()]
        is_off = self.anisotropy == "auto" and sample_count < _FEW_SAMPLES
        return LatentForm(shapes, "off" if is_off else self.anisotropy, self.nugget or 0.0)


@dataclass(frozen=True)
class Blueprint:
    """What is known of a model beforehand. `local` proportions have a row a place, and a column a category.

    If the samples are only part of a survey, a category `may_be_absent`, and then counts as half a sample.
    """

    categories: Categories
    options: LatentOptions
    rule: Split | None = None
    proportions: Mapping[str, float] | None = None
    local: Array | None = None
    second_variogram: str | None = None
    may_be_absent: bool = False

    @classmethod
    def behind(cls, model: PlurigaussianModel, observations: Observations) -> Blueprint:
        """Return what was typed of a fitted model, to fit the rest to a part of the samples."""
        partition, fitted = cast(RulePartition, model.partition), model.fitted
        named = dict(zip(VARIOGRAMS, model.variograms))
        typed = {name: format_variogram(each) for name, each in named.items() if name not in fitted}
        options = LatentOptions(
            variogram=typed.get("variogram"), vertical_proportions="auto" if model.vertical else "off"
        )
        for example in [each for name, each in named.items() if name in fitted and each.structures][:1]:
            structure = example.structures[0]
            choices: dict[str, Any] = {
                "structure": structure.shape.name,
                "nugget": example.nugget,
                "anisotropy": "off" if structure.is_isotropic else "on",
            }
            options = replace(options, **{name: value for name, value in choices.items() if name not in fitted})
        return cls(
            model.categories,
            options,
            None if "rule" in fitted else partition.rule,
            None if "proportions" in fitted else dict(zip(model.categories.names, partition.proportions)),
            observations.covariates if partition.vary else None,
            typed.get("variogram_z"),
            may_be_absent=True,
        )

    def fitted(self, observations: Observations | None, feedback: Feedback) -> PlurigaussianModel:
        """Return the model, with whatever is open fitted to the samples, whose covariates are any local proportions."""
        names, proportions = self.categories.names, self._proportions(observations, feedback)
        vertical, choice = None, self.options.vertical_proportions
        if observations and observations.z.size and self.proportions is None and self.local is None and choice != "off":
            vertical = fit_vertical(observations, proportions, is_required=choice == "on")
        elif choice == "on":
            raise InputError(tr("VERTICAL_PROPORTIONS=on needs samples with depths, and proportions that are fitted."))
        if observations and vertical:
            observations = replace(observations, covariates=vertical.at(observations.z))
        rule = self.rule or Split(0, tuple(map(Leaf, names)))
        if self.rule is None and len(names) > 2:
            if self.options.variogram or self.second_variogram:
                raise InputError(tr("A typed VARIOGRAM describes a field of a particular rule. Give the RULE too."))
            rule = choose_rule(_enough(observations, "RULE"), names, proportions, feedback)
            feedback.info(tr("The rule was chosen from the contacts between samples. Check it against the geology."))
        partition = RulePartition(rule, tuple(float(f"{share:.6g}") for share in proportions), self.local is not None)
        require_all_placed(self.categories, partition.names)
        if self.second_variogram and partition.field_count == 1:
            raise InputError(tr("The rule has no field Z, so it takes no VARIOGRAM_Z."))
        texts = (self.options.variogram, self.second_variogram)[: partition.field_count]
        typed = [parse_variogram(text) if text else None for text in texts]
        variograms = tuple(filter(None, typed))
        if all(typed):
            self.options.refuse_with("VARIOGRAM", "structure", "nugget", "anisotropy")
            model = PlurigaussianModel(self.categories, partition, variograms)
            uncertainty = LatentUncertainty(((1.0,) * len(typed),))
        else:
            observations = _enough(observations, "VARIOGRAM_Z" if typed[0] else "VARIOGRAM")
            if len(observations) < _FEW_SAMPLES:
                feedback.warn(
                    tr(
                        "A latent variogram fitted to {count} samples is rough. Treat the results as a guide.",
                        count=len(observations),
                    )
                )
            model, uncertainty = self._with_variograms(partition, typed, observations, feedback)
        model = replace(model, fitted=self._open(typed), vertical=vertical)
        if observations is not None and "proportions" in model.fitted:
            alternatives = [
                uncertainty.variograms(model.variograms, row) for row in range(len(uncertainty.range_factors))
            ]
            regions = model.regions(observations.covariates)
            covariances = proportion_covariances(alternatives, regions, proportions, observations, feedback)
            return replace(model, uncertainty=replace(uncertainty, proportion_covariances=covariances))
        return model if all(typed) else replace(model, uncertainty=uncertainty)

    def _open(self, typed: list[Variogram | None]) -> tuple[str, ...]:
        """Name what is left to the fit."""
        is_open = {
            "rule": self.rule is None and len(self.categories) > 2,
            "proportions": self.proportions is None and self.local is None,
            **{name: each is None for name, each in zip(VARIOGRAMS, typed)},
            **{name: not (all(typed) or self.options.given(name)) for name in ("structure", "nugget", "anisotropy")},
        }
        return tuple(name for name in FITTABLE if is_open.get(name))

    def _with_variograms(
        self, partition: RulePartition, typed: list[Variogram | None], observations: Observations, feedback: Feedback
    ) -> tuple[PlurigaussianModel, LatentUncertainty]:
        """Fit the variograms that are not typed, and return their uncertainty too.

        An open nugget is the least that explains every two neighbours.
        """
        regions = partition.regions(
            self.categories.names, observations.covariates.T if observations.covariates.size else None
        )
        form = self.options.form(len(observations))
        for nugget in _NUGGETS if self.options.nugget is None else [self.options.nugget]:
            variograms, uncertainty = fit_latent(observations, regions, typed, form._replace(nugget=nugget), feedback)
            model = PlurigaussianModel(self.categories, partition, variograms)
            if not conflicts(model, observations)[0].size:
                break
        if nugget != form.nugget:
            feedback.warn(
                tr(
                    "Some close samples have categories that the rule keeps apart, so a nugget of {nugget:g} was "
                    "added, which speckles the borders. NUGGET=0 names those rows.",
                    nugget=nugget,
                )
            )
        return model, uncertainty

    def _proportions(self, observations: Observations | None, feedback: Feedback) -> Array:
        names = self.categories.names
        if self.local is not None:
            return self.local.mean(axis=0, dtype=float)
        if self.proportions is not None:
            missing = [name for name in names if name not in self.proportions]
            if missing:
                raise InputError(tr("PROPORTIONS lacks the categories {names}.", names=listing(missing)))
            return np.array([self.proportions[name] for name in names])
        if observations is None:
            raise InputError(tr("Without samples, the proportions must be given."))
        numbers = observations.values.astype(int)
        counts = np.bincount(numbers, minlength=len(names))
        if not (counts.all() or self.may_be_absent):
            absent = listing(name for name, count in zip(names, counts) if not count)
            raise InputError(
                tr(
                    "No sample is '{names}'. Check the spelling, or give the proportions. The samples have: {sampled}.",
                    names=absent,
                    sampled=listing(compress(names, counts)),
                )
            )
        rare = [f"{name} ({count})" for name, count in zip(names, counts) if count < _RARE]
        if rare:
            feedback.warn(
                tr(
                    "These categories have few samples, so their proportions and contacts are uncertain: {names}.",
                    names=listing(rare),
                )
            )
        weights = np.where(
            counts, np.bincount(numbers, observations.weights, len(names)), observations.weights.mean() / 2
        )
        return weights / weights.sum()


def _enough(observations: Observations | None, parameter: str) -> Observations:
    if observations is None or len(observations) < FEWEST_TO_FIT or np.ptp(observations.values) == 0:
        raise InputError(
            tr(
                "{name} can be fitted only to {fewest} samples or more, of at least two categories. Type it.",
                name=parameter,
                fewest=FEWEST_TO_FIT,
            )
        )
    return observations
