"""How a plurigaussian model deals the latent fields' values to its categories: by a rule, or by polygons."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely import ops
from shapely.geometry import Polygon, box

from ...arrays import Array
from ...errors import ModelError
from ...i18n import tr
from ...listing import listing
from .regions import EDGE, Polygons, Rectangles
from .rule import Split, fields_of, format_rule, leaves, rectangles

_MOST_CORNERS, _SLIVER = 500, 1e-7


@dataclass(frozen=True)
class RulePartition:
    """A partition by a rule.

    `proportions` are in the order of the categories. If they `vary`, rasters give them at each place.
    """

    rule: Split
    proportions: tuple[float, ...]
    vary: bool = False

    def __post_init__(self) -> None:
        if not (min(self.proportions) >= 0 and abs(sum(self.proportions) - 1) <= 0.011):
            raise ModelError(tr("The proportions must be zero or more, and add up to 1."))

    @property
    def field_count(self) -> int:
        return len(fields_of(self.rule))

    @property
    def names(self) -> set[str]:
        return {leaf.name for leaf in leaves(self.rule)}

    def regions(self, names: Sequence[str], local: Array | None = None) -> Rectangles:
        """Return the rule's rectangles. `local` proportions have a row a category, and a column a site."""
        return rectangles(self.rule, names, np.array(self.proportions)[:, None] if local is None else local)

    def describe(self) -> str:
        return format_rule(self.rule)


@dataclass(frozen=True)
class PolygonPartition:
    """A partition into polygons, each a category's name and its corners (Y, Z). Their sizes set the proportions."""

    polygons: tuple[tuple[str, tuple[tuple[float, ...], ...]], ...]
    field_count, vary = 2, False

    def __post_init__(self) -> None:
        rings = [ring for _, ring in self.polygons]
        if sum(map(len, rings)) > _MOST_CORNERS:
            raise ModelError(tr("The polygons may have up to {limit} corners in all.", limit=_MOST_CORNERS))
        for name, ring in self.polygons:
            is_plain = len(ring) >= 3 and all(len(corner) == 2 and max(map(abs, corner)) <= 1e6 for corner in ring)
            if not (is_plain and Polygon(ring).is_valid):
                raise ModelError(
                    tr("A polygon of '{name}' needs three or more [Y, Z] corners, and may not cross itself.", name=name)
                )
        square = box(-EDGE, -EDGE, EDGE, EDGE)
        parts = [Polygon(ring).intersection(square) for ring in rings]
        covered = ops.unary_union(parts)
        if square.area - covered.area > _SLIVER:
            gap = square.difference(covered).representative_point()
            raise ModelError(
                tr("The polygons must cover Y and Z from -6 to 6, and miss ({y:.3g}, {z:.3g}).", y=gap.x, z=gap.y)
            )
        if sum(part.area for part in parts) - covered.area > _SLIVER:
            raise ModelError(tr("The polygons overlap. Give neighbours the same corners."))

    @property
    def names(self) -> set[str]:
        return {name for name, _ in self.polygons}

    def regions(self, names: Sequence[str], local: Array | None = None) -> Polygons:
        owners = np.array([names.index(name) for name, _ in self.polygons])
        return Polygons(owners, [np.array(ring) for _, ring in self.polygons])

    def describe(self) -> str:
        return tr("polygons for {names}", names=listing(name for name, _ in self.polygons))
