"""The kriging system of several variables, under a linear model of coregionalization."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Array, Points, pieces
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.kriging import Evidence, FactoredSystem
from ...fields.linalg import product
from .covariance import Coregionalization, Located


class CokrigingSystem(FactoredSystem):
    """The cokriging system.

    The variables should have variances near 1. Each has a constant design, or none for a known mean.
    """

    def __init__(self, model: Coregionalization, evidence: Sequence[Evidence], feedback: Feedback) -> None:
        self.model, self.located = model, Located.of([each.points for each in evidence])
        self.values = np.concatenate([each.values for each in evidence])
        self.error_variance = np.concatenate([each.error_variance for each in evidence])
        self.mean_design = np.eye(len(evidence))[:, [each.design.shape[1] > 0 for each in evidence]]
        self.design = self.mean_design[self.located.variables]
        super().__init__(lambda: model.among(self.located, feedback), 1, self.error_variance, self.design, feedback)

    def krige(self, points: Points, feedback: Feedback, coincident: float) -> tuple[Array, Array]:
        """Return the means, by variable and point, and the errors' covariances, by variable, variable and point."""
        model, located, size = self.model, self.located, len(self.mean_design)
        weights, coefficients = self.solve(self.values[:, None])
        distance, nearest = KDTree(np.column_stack(located.points)).query(np.column_stack(points))
        mean, covariance = np.empty((size, distance.size)), np.empty((size, size, distance.size))
        for part in pieces(distance.size, size * self.values.size, budget=1 << 20):
            is_shared = (nearest[part, None] == located.places) & (distance[part, None] <= coincident)
            cross = is_shared * np.array(model.nugget)[:, None, located.variables]
            for structure, sills in zip(model.structures, model.sills):
                correlations = Variogram((structure,)).between(
                    (points[0][part], points[1][part]), located.points, feedback
                )
                cross += correlations[:, located.places] * np.array(sills)[:, None, located.variables]
            cross, design = cross.reshape(-1, self.values.size), np.repeat(self.mean_design, len(is_shared), axis=0)
            mean[:, part] = (product(cross, weights) + product(design, coefficients)).reshape(size, -1)
            white, gap, multipliers = (
                each.T.reshape(size, len(is_shared), -1) for each in self.explained(cross.T, design)
            )
            covariance[:, :, part] = model.total[..., None] - np.einsum("ats,bts->abt", white, white)
            covariance[:, :, part] += np.einsum("atf,btf->abt", gap, multipliers)
            feedback.progress(part.stop / distance.size)
        covariance[range(size), range(size)] = np.maximum(covariance[range(size), range(size)], 0)
        return mean, covariance

    def by_place(self, weights: Array) -> Array:
        """Arrange the values' weights in a table, with a row for each variable and a column for each place."""
        table = np.zeros((len(self.mean_design), self.located.points[0].size), weights.dtype)
        table[self.located.variables, self.located.places] = weights
        return table
