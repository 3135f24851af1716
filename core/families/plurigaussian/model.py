"""The plurigaussian model: a place's category is set by the values of one or two latent Gaussian fields.

An excursion set is the case of one field and two categories. Observations hold their categories' numbers from 0.
"""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from typing import ClassVar

import numpy as np

from ...arrays import Array
from ...covariance.text import format_variogram, parse_variogram
from ...covariance.variogram import Variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...i18n import tr
from ...layers.categories import Categories
from ...listing import listing
from ...samples.conditions import Accepts, Conditions
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan, Convergence
from ...space.site import Site
from ..categories import CATEGORY_SAMPLES
from ..documents import HEADER, Document, entry, items, number, numbers, require_known, text
from ..protocol import Model
from ..uncertainty import KEYS, fit_document, misfitting_uncertainty, read_fit
from .laws import LatentSamples, Laws
from .partition import PolygonPartition, RulePartition
from .regions import Regions
from .rule import FIELDS, format_rule, parse_rule
from .sampler import PlurigaussianSampler
from .uncertainty import LatentUncertainty
from .vertical import VerticalProportions

VARIOGRAMS = ("variogram", "variogram_z")
_VERTICAL = "vertical_proportions"
FITTABLE = ("rule", "proportions", *VARIOGRAMS, "structure", "nugget", "anisotropy")


@dataclass(frozen=True)
class PlurigaussianModel(Model):
    family: ClassVar[str] = "plurigaussian"
    accepts: ClassVar[Accepts] = replace(CATEGORY_SAMPLES, covariates=True)
    categories: Categories
    partition: RulePartition | PolygonPartition
    variograms: tuple[Variogram, ...]
    fitted: tuple[str, ...] = ()
    uncertainty: LatentUncertainty | None = None
    vertical: VerticalProportions | None = None

    def __post_init__(self) -> None:
        require_all_placed(self.categories, self.partition.names)
        if len(self.variograms) != self.partition.field_count:
            raise ModelError(
                tr("The partition needs {count} latent {count:variogram|variograms}.", count=self.partition.field_count)
            )
        if any(abs(variogram.sill - 1) > 1e-3 for variogram in self.variograms):
            raise ModelError(tr("A latent field has the variance 1, so the sills of its variogram must add up to 1."))
        if self.vertical and (self.partition.vary or len(self.vertical.shares[0]) != len(self.categories)):
            raise ModelError(tr("'vertical_proportions' needs a share for each category, and takes no rasters."))
        if self.uncertainty:
            count = 0 if self.partition.vary else len(self.categories)
            if any(len(row) != len(self.variograms) for row in self.uncertainty.range_factors) or any(
                len(matrix) != count for matrix in self.uncertainty.proportion_covariances
            ):
                raise misfitting_uncertainty()

    @property
    def legend(self) -> Categories:
        return self.categories

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> PlurigaussianSampler:
        """Make the sampler. Proportions that vary are the covariates of the observations and of the site."""
        codes = np.array(self.categories.codes, np.float32)
        for variogram in self.variograms:
            variogram.require_dimensions(len(site.grid.shape))
        if self.vertical:
            site = replace(site, covariates=self.vertical.at(site.grid.centres()[-1]).astype(np.float32))
            conditions = replace(conditions, variables=list(map(self.located, conditions.variables)))
        return PlurigaussianSampler(self.laws(plan.seed), codes, site, conditions, plan, feedback)

    def predict(
        self, observations: Observations, targets: Observations, plan: ChainPlan, feedback: Feedback
    ) -> tuple[Array, Convergence]:
        """Return the chance of each category, a column each, at the places of the `targets`."""
        samples = LatentSamples(self.laws(plan.seed), self.located(observations))
        supply = samples.supply(plan, feedback)
        return samples.probabilities(supply, self.located(targets), feedback), supply.convergence

    def located(self, samples: Observations) -> Observations:
        """Return the samples with any vertical proportions as their covariates."""
        for variogram in self.variograms:
            variogram.require_dimensions(len(samples.points))
        return replace(samples, covariates=self.vertical.at(samples.points[-1])) if self.vertical else samples

    def laws(self, seed: int) -> Laws:
        return Laws(self.categories.names, self.partition, self.variograms, self.uncertainty, seed)

    def regions(self, local: Array | None) -> Regions:
        """Return the categories' regions. Proportions that vary need `local`, a row a site and a column a category."""
        return self.laws(0).fitted_regions(local)

    @classmethod
    def from_document(cls, document: Document) -> PlurigaussianModel:
        own = ["polygons"] if "polygons" in document else ["rule", "proportions", "proportions_vary", _VERTICAL, *KEYS]
        require_known(document, [*HEADER, "categories", "variograms", *own])
        legend = entry(document, "categories", dict)
        names = tuple(sorted(legend, key=lambda name: number(legend, name)))
        categories = Categories(names, tuple(map(legend.get, names)))  # type: ignore[arg-type]
        variograms = tuple(map(parse_variogram, items(document, "variograms", str)))
        if "polygons" in document:
            polygons = PolygonPartition(tuple(map(_polygon, items(document, "polygons", dict))))
            return cls(categories, polygons, variograms)
        shares = entry(document, "proportions", dict)
        if shares.keys() != legend.keys():
            raise ModelError(tr("'proportions' must have the same names as 'categories'."))
        vary = bool(entry(document, "proportions_vary", (bool, type(None))))
        rule = RulePartition(parse_rule(text(document, "rule")), tuple(number(shares, name) for name in names), vary)
        curves = entry(document, _VERTICAL, (dict, type(None)))
        fit = read_fit(document, FITTABLE, LatentUncertainty.from_document)
        return cls(categories, rule, variograms, *fit, VerticalProportions.from_document(curves) if curves else None)

    def to_document(self) -> Document:
        partition, names = self.partition, self.categories.names
        document: Document = {
            "categories": dict(zip(names, self.categories.codes)),
            "variograms": [format_variogram(variogram) for variogram in self.variograms],
        }
        if isinstance(partition, PolygonPartition):
            return {**document, "polygons": [{"category": name, "corners": ring} for name, ring in partition.polygons]}
        proportions = dict(zip(names, partition.proportions))
        return {
            **document,
            "rule": format_rule(partition.rule),
            "proportions": proportions,
            "proportions_vary": partition.vary,
            **({_VERTICAL: asdict(self.vertical)} if self.vertical else {}),
            **fit_document(self.fitted, self.uncertainty),
        }

    def describe(self) -> list[tuple[str, str]]:
        rows = [(tr("Rule"), self.partition.describe())]
        if isinstance(self.partition, RulePartition):
            shares = zip(self.categories.names, self.partition.proportions)
            text = ", ".join(f"{name} {share:.1%}" for name, share in shares)
            text = tr("by vertical curves; on average {text}", text=text) if self.vertical else text
            rows.append(
                (tr("Proportions"), tr("from rasters; on average {text}", text=text) if self.partition.vary else text)
            )
        latent = zip(FIELDS, map(format_variogram, self.variograms))
        return rows + [(tr("Variogram of {field}", field=field), text) for field, text in latent]


def require_all_placed(categories: Categories, placed: set[str]) -> None:
    if placed != set(categories.names):
        raise ModelError(
            tr(
                "The rule must name every category and no other, but differs in: {odd}. The categories are: {names}.",
                odd=listing(sorted(placed ^ set(categories.names))),
                names=listing(categories.names),
            )
        )


def _polygon(document: Document) -> tuple[str, tuple[tuple[float, ...], ...]]:
    require_known(document, ["category", "corners"])
    corners = tuple(numbers({"corners": corner}, "corners") for corner in items(document, "corners", list))
    return text(document, "category"), corners
