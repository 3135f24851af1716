"""The uncertainty of a fitted diffusion model: its posterior law under flat priors on φ and on ln B.

With n samples and ν = n − p degrees of freedom, B is n B̂/χ²(ν). Given B, φ is normal about its estimate, with the
covariance B (FᵀM⁻¹F)⁻¹. Together they make the logarithm at any point a Student variable.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special

from ...arrays import Array
from ...i18n import tr
from ..documents import Document, optional_number, require_known
from ..uncertainty import Matrix, covariance_root, misfitting_uncertainty, read_matrix

_FEWEST_DEGREES, _CUT = 3, 0.001
"""ν is at least this, and this share of each tail of χ² is cut off: else one vast B could overflow a map."""


@dataclass(frozen=True)
class DiffusionUncertainty:
    """The `covariance` of φ₀ and the drift's coefficients at the fitted B, with zeros for those that are known.

    If B was fitted, it has the `freedom` ν, from so many `samples`.
    """

    covariance: Matrix
    samples: float | None = None
    freedom: float | None = None

    def __post_init__(self) -> None:
        is_known = self.samples is None and self.freedom is None
        if not (self.root.size and (is_known or 1 <= (self.freedom or 0) <= (self.samples or 0))):
            raise misfitting_uncertainty()

    @classmethod
    def from_document(cls, document: Document) -> DiffusionUncertainty:
        require_known(document, ["covariance", "samples", "freedom"])
        samples, freedom = (optional_number(document, key) for key in ("samples", "freedom"))
        return cls(read_matrix(document, "covariance"), samples, freedom)

    @cached_property
    def root(self) -> Array:
        return covariance_root(self.covariance)

    @property
    def mean_factor(self) -> float:
        """The mean of the factor on B."""
        return self.samples / self.freedom * unbiased_to_mean(self.freedom) if self.samples and self.freedom else 1.0

    def factor(self, generator: np.random.Generator) -> float:
        """Draw the factor on B."""
        if not (self.samples and self.freedom):
            return 1.0
        degrees = max(self.freedom, _FEWEST_DEGREES)
        return self.samples / self.freedom * degrees / float(special.chdtri(degrees, generator.uniform(_CUT, 1 - _CUT)))

    def describe(self) -> str:
        if self.freedom is None:
            return tr("The realizations draw their level and drift, where those were fitted.")
        return tr(
            "The realizations draw their diffusion coefficient, and their level and drift where those were fitted."
        )


def unbiased_to_mean(freedom: float) -> float:
    """Return the mean of B over its unbiased estimate."""
    degrees = max(freedom, _FEWEST_DEGREES)
    return degrees / (degrees - 2)
