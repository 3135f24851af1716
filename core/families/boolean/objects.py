"""Ellipses and rectangles in the plane: the points and the cells that they cover."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import Polygon

from ...arrays import Array, Points, pieces, runs
from ...feedback import Feedback
from ...space.grid import Grid

_CIRCLE = np.exp(2j * math.pi * np.arange(96) / 96)
_SQUARE = np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j])


def sine_and_cosine(angles: Array) -> tuple[Array, Array]:
    """Return both from the tangent of the half angle, which is quicker."""
    tangent = np.tan(angles / 2)
    factor = 2 / (1 + tangent * tangent)
    return tangent * factor, factor - 1


@dataclass(frozen=True)
class Outline:
    """A shape whose half-length is 1, and whose half-width is 1/`elongation`."""

    is_round: bool
    elongation: float

    @property
    def area(self) -> float:
        return (math.pi if self.is_round else 4) / self.elongation

    @property
    def reach(self) -> float:
        """The radius of the circle around it."""
        return 1.0 if self.is_round else math.hypot(1, 1 / self.elongation)

    def overlap(self, along: Array, across: Array) -> Array:
        """The share of its area that it has in common with a shifted copy."""
        along, across = np.abs(along) / 2, np.abs(across) * self.elongation / 2
        if not self.is_round:
            return np.maximum(1 - along, 0) * np.maximum(1 - across, 0)
        half = np.minimum(np.hypot(along, across), 1)
        return 2 / math.pi * (np.arccos(half) - half * np.sqrt(1 - half * half))

    def points_within(self, count: int, generator: np.random.Generator) -> tuple[Array, Array]:
        """Draw uniform points within it, as their coordinates along and across."""
        first, second = generator.random((2, count))
        if self.is_round:
            radius, (sine, cosine) = np.sqrt(first), sine_and_cosine(2 * math.pi * second)
            return radius * cosine, radius * sine / self.elongation
        return 2 * first - 1, (2 * second - 1) / self.elongation


@dataclass(frozen=True, eq=False)
class Objects:
    """Objects of one outline.

    `table` has a column for each object, and the rows x, y, radius, and the sine and cosine of the azimuth.
    """

    outline: Outline
    table: Array

    def __len__(self) -> int:
        return self.table.shape[1]

    def __getitem__(self, chosen: Array | slice | Sequence[int]) -> Objects:
        return replace(self, table=self.table[:, chosen])

    def joined(self, *others: Objects) -> Objects:
        return replace(self, table=np.hstack([each.table for each in (self, *others)]))

    def covered(self, points: Points) -> tuple[Array, Array]:
        """Every pair of an object and a point in it, as their two indices, in the order of the objects."""
        order, (east, north), reach = np.argsort(points[1]), self.table[:2], self.outline.reach * self.table[2]
        x, y, found = points[0][order], points[1][order], [np.zeros((2, 0), int)]
        first = np.searchsorted(y, north - reach)
        counts = np.searchsorted(y, north + reach, "right") - first
        for part in pieces(len(self), math.ceil(counts.sum() / max(1, len(self))), budget=1 << 16):
            lengths, ends = counts[part], np.cumsum(counts[part])
            owners = np.repeat(np.arange(lengths.size), lengths)
            near = np.arange(ends[-1]) + (first[part] + lengths - ends).take(owners)
            close = np.flatnonzero(np.abs(x.take(near) - east[part].take(owners)) <= reach[part].take(owners))
            owners, near = owners.take(close) + part.start, near.take(close)
            held = np.flatnonzero(Objects(self.outline, self.table.take(owners, 1)).holds(x.take(near), y.take(near)))
            found.append(np.array([owners.take(held), order.take(near.take(held))]))
        owners, near = np.hstack(found)
        return owners, near

    def holds(self, x: Array, y: Array) -> Array:
        """Whether each object covers its own point. The last axis of the points runs over the objects."""
        east, north, (radius, sine, cosine) = x - self.table[0], y - self.table[1], self.table[2:]
        if self.outline != Outline(True, 1):
            east, north = east * sine + north * cosine, (east * cosine - north * sine) * self.outline.elongation
        if self.outline.is_round:
            return east * east + north * north <= radius * radius
        return np.maximum(np.abs(east), np.abs(north)) <= radius

    def painted(self, grid: Grid, feedback: Feedback) -> Array:
        """Mark the cells whose centre is covered. Each object opens and closes a run in each of its rows."""
        middle, reach = grid.position(*self.table[:2])[0], self.outline.reach * self.table[2] / grid.cell_height
        first, last = (
            np.clip(end, 0, grid.rows).astype(int) for end in (np.ceil(middle - reach), np.floor(middle + reach) + 1)
        )
        steps = np.zeros(grid.size + 1, int)
        for part in pieces(len(self), math.ceil(np.sum(last - first) / max(1, len(self))), budget=1 << 20):
            feedback.check()
            owners, rows = runs(last[part] - first[part])
            rows += first[part][owners]
            y = grid.point(rows, rows)[1]
            west, east = (grid.position(end, y)[1] for end in self[owners + part.start]._spans(y))
            start, stop = np.clip(np.ceil(west), 0, grid.columns), np.clip(np.floor(east) + 1, 0, grid.columns)
            for end, step in ((start, 1), (stop, -1)):
                np.add.at(steps, (rows * grid.columns + end)[start < stop].astype(int), step)
        return np.cumsum(steps[:-1], out=steps[:-1]).reshape(grid.shape) > 0

    def polygons(self) -> list[Polygon]:
        unit = _CIRCLE if self.outline.is_round else _SQUARE
        x, y, radius, sine, cosine = self.table[:, :, None]
        corners = x + 1j * y + radius * (sine + 1j * cosine) * (unit.real + 1j * unit.imag / self.outline.elongation)
        return [Polygon(np.column_stack([ring.real, ring.imag])) for ring in corners]

    def _spans(self, y: Array) -> tuple[Array, Array]:
        """Return each object's west and east end at its own `y`. If it does not reach that, west is beyond east."""
        (x, middle, radius, sine, cosine), stretch = self.table, self.outline.elongation
        north = (y - middle) / radius
        if self.outline.is_round:
            steep = sine**2 + (stretch * cosine) ** 2
            room = steep - (stretch * north) ** 2
            centre = north * sine * cosine * (stretch**2 - 1) / steep
            half = np.where(room >= 0, np.sqrt(np.abs(room)) / steep, -1)
            return x + radius * (centre - half), x + radius * (centre + half)
        # Between both pairs of sides, each of which holds east·a + north·b within ±1.
        west, east = np.full_like(x, -np.inf), np.full_like(x, np.inf)
        for a, b in ((sine, cosine), (stretch * cosine, -stretch * sine)):
            slope = np.where(np.abs(a) < 1e-12, 1e-12, a)
            centre, half = -north * b / slope, 1 / np.abs(slope)
            west, east = np.maximum(west, centre - half), np.minimum(east, centre + half)
        return x + radius * west, x + radius * east
