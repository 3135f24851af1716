"""Moving values between points and the nodes of a lattice, by Lagrange interpolation."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse, special

from ..arrays import Array, pieces
from .torus import flat_nodes


def square(half_side: int, dimensions: int = 2) -> Array:
    """Offsets along each axis of the nodes that surround the square or cube from 0 to 1."""
    return np.indices((2 * half_side,) * dimensions).reshape(dimensions, -1) + 1 - half_side


def lagrange(fractions: Array, half_side: int) -> Array:
    """Polynomial interpolation weights of the nodes 1 − half_side … half_side, a row a fraction."""
    nodes = np.arange(1 - half_side, half_side + 1)
    others = [np.delete(nodes, index) for index in range(nodes.size)]
    return np.column_stack(
        [np.prod((fractions[:, None] - rest) / (node - rest), axis=1) for node, rest in zip(nodes, others)]
    )


def shares_of(positions: Array, half_side: int, torus: tuple[int, ...]) -> tuple[Array, Array]:
    """For each position, the flat indices of the `square` of nodes around it, and their weights."""
    corners, offsets = np.floor(positions).astype(np.int64), square(half_side, len(torus))
    shares = np.ones((len(corners), 1))
    for weights in (lagrange(fraction, half_side) for fraction in (positions - corners).T):
        shares = (shares[:, :, None] * weights[:, None]).reshape(len(corners), shares.shape[1] * 2 * half_side)
    return flat_nodes(corners.T[:, :, None] + offsets[:, None], torus), shares


def by_rows(columns: Array, entries: Array, width: int) -> sparse.csr_matrix:
    """The matrix whose row i has `entries[i]` in `columns[i]`. Repeated columns add up."""
    count, size = entries.shape
    return sparse.csr_matrix((entries.ravel(), columns.ravel(), np.arange(count + 1) * size), (count, width))


def interpolation_matrix(positions: Array, half_side: int, torus: tuple[int, ...]) -> sparse.csr_matrix:
    """Return the matrix of `shares_of`, with a row for each position and a column for each node."""
    shape = len(positions), (2 * half_side) ** len(torus)
    nodes, shares = np.empty(shape, np.int32), np.empty(shape)
    for part in pieces(shape[0], shape[1], 1 << 20):
        nodes[part], shares[part] = shares_of(positions[part], half_side, torus)
    return by_rows(nodes, shares, math.prod(torus))


def refinement(count: int, stride: int, spread: int, margin: int) -> sparse.csr_matrix:
    """Return the matrix that interpolates from the nodes along a line to its `count` cells.

    The first `margin` nodes lie before the line's start.
    """
    if stride == 1:
        return sparse.identity(count, format="csr")
    corners, steps = np.divmod(np.arange(count), stride)
    nodes = corners[:, None] + np.arange(1 - spread, spread + 1) + margin
    matrix = by_rows(nodes, lagrange(steps / stride, spread), int(nodes.max()) + 1)
    matrix.eliminate_zeros()
    return matrix


def rounded_off(distance: Array, radius: float, half_side: int) -> Array:
    """Round off, in place, the cone that distances make within `radius`, so that a lattice can carry their covariance.

    They become √u as a series about u = 1, which is even in the lag and joins it smoothly.
    """
    is_close, series = distance < radius, special.binom(0.5, np.arange(2 * half_side - 1))[::-1]
    distance[is_close] = radius * np.polyval(series, (distance[is_close] / radius) ** 2 - 1)
    return distance
