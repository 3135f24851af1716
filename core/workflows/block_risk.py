"""Realizations aggregated into blocks: shared by `blocks` and `riskmap`."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..analysis.blocks import Blocks
from ..analysis.exceedance import Exceedance, Threshold
from ..analysis.moments import CellMoments
from ..analysis.statistics import Units
from ..arrays import Array
from ..data.grid import Grid
from ..data.observations import Observations
from ..feedback import Feedback
from ..i18n import tr
from ..report.wording import AreaUnit, support_note
from .cell_risk import write_probabilities
from .job import Job


class BlockRisk:
    """`has_data` marks the cells of the site. Exact `samples` on the site join a maximum or minimum."""

    def __init__(
        self,
        blocks: Blocks,
        cells: Grid,
        has_data: Array,
        threshold: Threshold | None,
        samples: Observations | None,
        feedback: Feedback,
    ) -> None:
        self.blocks, (self.grid, overlap) = blocks, blocks.over(cells)
        joined = None
        if samples is not None and blocks.statistic.is_extreme:
            samples = _on_site(samples.subset(samples.errors == 0), cells, has_data)
            joined = self.grid.cells_at(*samples.points), samples.values
            empty = np.count_nonzero((overlap @ has_data.ravel().astype(float))[joined[0]] == 0)
            feedback.info(tr("{count} exact samples on the site join their blocks.", count=len(samples) - empty))
            if empty:
                feedback.warn(
                    tr(
                        "{count} samples at the site's edge lie in blocks with no cell, and are not counted.",
                        count=empty,
                    )
                )
        if blocks.size < 3 * cells.cell_width:
            feedback.warn(
                tr("A block is less than three cells wide, so it varies more than a real one. Use smaller cells.")
            )
        self._units = Units(overlap, blocks.statistic, joined)
        self.support = (
            support_note(blocks.statistic, cells.cell_width, joined is not None) if blocks.statistic.is_extreme else ""
        )
        self.moments = CellMoments((self.grid.size,))
        self.exceedance = threshold and Exceedance(threshold, (self.grid.size,))

    def add(self, realization: Array) -> tuple[Array, Array]:
        """Count a realization, and return each block's value and its area with data."""
        values, areas = self._units.aggregate(realization)
        self.moments.add(values)
        if self.exceedance:
            self.exceedance.add(values, areas)
        return values, areas

    def subject(self, variable: str) -> str:
        return tr(
            "{variable}, {statistic} of {size:g} blocks",
            variable=variable,
            statistic=self.blocks.statistic.label,
            size=self.blocks.size,
        )

    def write(self, job: Job, variable: str, mean_name: str, probability_name: str) -> None:
        if self.support:
            job.metadata["CONDSIM_SUPPORT"] = self.support
        job.map(mean_name, self.grid, tr("{variable}: mean", variable=self.subject(variable)), self.moments.mean)
        if self.exceedance:
            write_probabilities(job, probability_name, self.grid, self.subject(variable), [self.exceedance])

    def sentences(self, unit: AreaUnit) -> list[str]:
        if not self.exceedance:
            return [self.support]
        area = tr(
            "Blocks of {size:g} × {size:g} whose {statistic} is {threshold} cover {area}.",
            size=self.blocks.size,
            statistic=self.blocks.statistic.label,
            threshold=self.exceedance.threshold,
            area=unit.interval(self.exceedance.areas),
        )
        return [area, self.support]


def _on_site(samples: Observations, cells: Grid, has_data: Array) -> Observations:
    """Those in a cell with data or beside one: a sample just inside a boundary may have its cell's centre outside."""
    near_data = ndimage.binary_dilation(has_data, np.ones((3, 3), bool))
    held_by = cells.cells_at(*samples.points)
    return samples.subset((held_by >= 0) & near_data.flat[held_by])
