"""Realizations aggregated into blocks: shared by `blocks` and `riskmap`."""

from __future__ import annotations

from ..analysis.distributions import UnitDistributions
from ..i18n import tr
from ..report.wording import AreaUnit
from .cell_risk import write_probabilities
from .job import Job
from .units import BlockSet


def block_subject(blocks: BlockSet, variable: str) -> str:
    return tr(
        "{variable}, {statistic} in {size:g} × {size:g} blocks",
        variable=variable,
        statistic=blocks.units.statistic.label,
        size=blocks.grid.cell_width,
    )


def write_block_maps(
    job: Job, blocks: BlockSet, found: UnitDistributions, variable: str, mean_name: str, probability_name: str
) -> None:
    subject = block_subject(blocks, variable)
    job.map(mean_name, blocks.grid, tr("{variable}: mean", variable=subject), found.moments.mean)
    if found.exceedance:
        write_probabilities(job, probability_name, blocks.grid, subject, [found.exceedance])


def block_sentences(blocks: BlockSet, found: UnitDistributions, unit: AreaUnit) -> list[str]:
    if not found.exceedance:
        return [blocks.support]
    area = tr(
        "Blocks of {size:g} × {size:g} whose {statistic} is {threshold} cover {area}.",
        size=blocks.grid.cell_width,
        statistic=blocks.units.statistic.label,
        threshold=found.exceedance.threshold,
        area=unit.interval(found.exceedance.areas),
    )
    return [area, blocks.support]
