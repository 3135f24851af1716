"""Pairs of samples in classes of distance, for curves that are compared with a model's."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ..arrays import Array
from ..feedback import Feedback
from ..samples.observations import Observations
from .sample_variogram import cutoff, pairs

_CLASSES, _FEWEST_PAIRS, _MOST_PAIRS = 12, 25, 2000


class LagClasses:
    """Pairs of samples by their distance in a plane where the model is isotropic.

    `to_plane` maps lags into that plane, in which they are up to `ratio` times as long.

    The classes hold ever more pairs, so that the short distances, which decide the maps, are resolved. A pair counts
    by the product of its declustering weights. There must be 30 samples or more.
    """

    def __init__(
        self,
        observations: Observations,
        feedback: Feedback,
        to_plane: Callable[[Array, Array], Array] = lambda east, north: np.column_stack([north, east]),
        ratio: float = 1,
    ) -> None:
        first, second, east, north = map(np.concatenate, zip(*pairs(observations.points, feedback)))
        distance = np.linalg.norm(to_plane(east, north), axis=1)
        order = np.argsort(distance, kind="stable")
        least = min(max(_FEWEST_PAIRS, len(observations) // 5), order.size // 4)
        within = np.count_nonzero(distance <= cutoff(observations.points) * np.sqrt(ratio))
        order = order[: max(within, 4 * least)]
        count = min(_CLASSES, int(2 * np.log2(order.size / least)))
        classes = np.split(order, np.geomspace(least, order.size, count).astype(int)[:-1])
        self.counts = np.array([members.size for members in classes])
        # So many pairs share their samples that an even selection of them says as much.
        classes = [members[:: 1 + members.size // _MOST_PAIRS] for members in classes]
        kept, rows = np.concatenate(classes), np.repeat(np.arange(count), [members.size for members in classes])
        self.first, self.second = first[kept], second[kept]
        weights = observations.weights[self.first] * observations.weights[self.second]
        self._means = sparse.csr_matrix((weights / np.bincount(rows, weights)[rows], (rows, np.arange(kept.size))))
        self.distances = self._means @ distance[kept]

    def mean(self, by_pair: Array) -> Array:
        return self._means @ by_pair

    def variogram(self, values: Array, order: float) -> Array:
        """Half the mean of |difference|^`order`, a row a class; a column for each column of `values`."""
        return self.mean(np.abs(values[self.first] - values[self.second]) ** order) / 2
