"""Vertical proportion curves: how the categories' shares change with z.

They are kernel averages over the samples, drawn towards the overall shares. The kernel's width is the one that best
predicts each hole from the others, and there are no curves unless it beats constant shares.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...fields.linalg import product
from ...i18n import tr
from ...inference.estimates import PENALTY
from ...samples.observations import Observations
from ..documents import Document, numbers, require_known
from ..uncertainty import Matrix, as_matrix, read_matrix

_KNOTS, _WIDTHS = 41, (0.02, 0.04, 0.08, 0.16)
"""The number of levels in a curve, and the kernels' widths, as shares of the sampled thickness."""
_PRIOR_SAMPLES = 2.0


@dataclass(frozen=True)
class VerticalProportions:
    """The `shares` of the categories, with a row for each of the rising `z`. They stay as they are beyond the ends."""

    z: tuple[float, ...]
    shares: Matrix

    def __post_init__(self) -> None:
        is_table = len(self.z) == len(self.shares) > 0 and len(set(map(len, self.shares))) == 1
        if not (is_table and np.all(np.diff(self.z) > 0) and np.min(self.shares) > 0):
            raise ModelError(tr("'vertical_proportions' needs rising 'z', and a row of 'shares' above zero for each."))

    @classmethod
    def from_document(cls, document: Document) -> VerticalProportions:
        require_known(document, ["z", "shares"])
        return cls(numbers(document, "z"), read_matrix(document, "shares"))

    def at(self, z: Array) -> Array:
        """Return the shares, with a row for each z."""
        found = np.column_stack([np.interp(z, self.z, column) for column in np.transpose(self.shares)])
        return found / found.sum(axis=1, keepdims=True)


def fit_vertical(samples: Observations, overall: Array, is_required: bool) -> VerticalProportions | None:
    thickness, categories = np.ptp(samples.z), samples.values.astype(int)
    if not thickness:
        return None

    def averaged(z: Array, width: float, counts: Array | bool = True) -> Array:
        weights = np.exp(-(((z[:, None] - samples.z) / (width * thickness)) ** 2) / 2) * counts
        sums = product(weights, np.eye(overall.size)[categories]) + _PRIOR_SAMPLES * overall
        return sums / sums.sum(axis=1, keepdims=True)

    def score(width: float) -> float:
        shares = averaged(samples.z, width, samples.holes[:, None] != samples.holes)
        return float(np.log(shares[np.arange(len(samples)), categories]).sum())

    width = max(_WIDTHS, key=score)
    if score(width) < score(math.inf) + PENALTY and not is_required:
        return None
    z = np.linspace(samples.z.min(), samples.z.max(), _KNOTS)
    return VerticalProportions(tuple(z.tolist()), as_matrix(averaged(z, width)))
