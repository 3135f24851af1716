"""Each category's share of blocks and zones, with its outputs and its report. Codes are never averaged."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from ..jobs.ensembles import checked_realizations
from ..jobs.job import Job
from ..layers.categories import Categories
from ..layers.ensemble import Ensemble
from ..layers.features import Features
from ..report.feature_styles import ValueClass, feature_style
from ..report.html import Page
from ..report.plots import polygon_map
from ..report.styles import PROBABILITY, category_colours
from ..report.wording import interval_cells, interval_text
from ..summaries.categories import commonest
from ..summaries.distributions import UnitDistributions, field_endings
from ..summaries.exceedance import Threshold
from ..summaries.statistics import StatisticOptions
from .units import BlockSet, UnitSet, ZoneSet


def require_mean(options: StatisticOptions) -> None:
    if options.statistic != "mean":
        raise InputError(
            tr("Categories have shares, but no other STATISTIC. Leave it at 'mean', or choose a CATEGORY.")
        )


def block_shares(
    job: Job, stack: Ensemble, categories: Categories, blocks: BlockSet, threshold: Threshold | None
) -> None:
    """Write a stack of each block's commonest category, maps with a band a category, and the blocks' polygons."""
    grid, variable = blocks.grid, stack.variable
    subject = tr("{variable} in {size:g} × {size:g} blocks", variable=variable, size=grid.cell_width)
    write = job.stack(
        "output",
        grid,
        tr("{subject}: realizations of the commonest category", subject=subject),
        stack.count,
        categories,
    )
    shares = _Shares(stack, categories, blocks, threshold, job.wants("output_polygons"))
    shares.read(job, lambda band, values: write(band, commonest(categories.codes, values).reshape(grid.shape)))
    title = tr("{subject}: shares", subject=subject)
    maps = {"output_mean": (title, [found.moments.mean for found in shares.found])}
    if threshold:
        title = tr("{subject}: probability of a share {threshold}", subject=subject, threshold=threshold)
        maps["output_probability"] = title, [found.exceedance.probability for found in shares.found if found.exceedance]
    for name, (title, bands) in maps.items():
        write = job.raster(name, grid, title, categories.names, PROBABILITY)
        for band, values in enumerate(bands):
            write(band, values.reshape(grid.shape))
    job.features("output_polygons", tr("{subject}: largest share", subject=subject), lambda: shares.features(""))


def zone_shares(
    job: Job,
    stack: Ensemble,
    categories: Categories,
    zones: ZoneSet,
    threshold: Threshold | None,
    prefix: str,
    names: Sequence[str],
) -> None:
    """Write each category's share of each zone, and the report. `names` label the zones in it."""
    shares = _Shares(stack, categories, zones, threshold, keep=True)
    shares.read(job, lambda band, values: None)
    subject = tr("{variable}: shares by zone", variable=stack.variable)
    job.features("output", subject, lambda: shares.features(prefix))
    if job.asks_for("output_table"):
        job.feedback.warn(tr("The table by realization needs a CATEGORY, and is not written."))
    job.report(
        subject, lambda page: add_shares(page, categories, shares.found, names, zones.shapes(shares.found[0].areas > 0))
    )


class _Shares:
    def __init__(
        self, stack: Ensemble, categories: Categories, units: UnitSet, threshold: Threshold | None, keep: bool
    ) -> None:
        if threshold and not 0 <= threshold.value <= 1:
            raise InputError(tr("For categories, THRESHOLD applies to a unit's share of each: from 0 to 1."))
        self._stack, self._categories, self._units = stack, categories, units
        self.found: list[UnitDistributions] = [units.distributions(threshold, keep) for _ in categories.codes]

    def read(self, job: Job, consume: Callable[[int, Array], None]) -> None:
        """Add up the realizations, and hand `consume` each band's number and its shares by category and unit."""
        for band, codes in enumerate(checked_realizations(self._stack, job.feedback.part(0.1, 0.9))):
            gaps = (0 * codes).astype(np.float32)
            indicators = (gaps + (codes == code) for code in self._categories.codes)
            consume(band, np.array([found.add(indicator) for found, indicator in zip(self.found, indicators)]))
        overall = (interval_text(100 * found.overall_means, "%") for found in self.found)
        listed = "; ".join(f"{name} {text}" for name, text in zip(self._categories.names, overall))
        job.answer(tr("Shares of all units together: {shares}.", shares=listed))

    def features(self, prefix: str) -> Features:
        categories, has_data = self._categories, self.found[0].areas > 0
        largest = commonest(categories.codes, np.array([found.moments.mean for found in self.found]))
        columns: dict[str, Array] = {"largest": np.ma.masked_array(np.nan_to_num(largest), ~has_data, int)}
        legend = dict(zip(categories.codes, categories.names))
        columns["category"] = np.array([legend.get(code, "") for code in largest.tolist()])
        parts = {"mean": "share", "p05": "p05", "p95": "p95", **({"prob": "prob"} if self.found[0].exceedance else {})}
        for ending, found in zip(field_endings(categories.names, categories.codes), self.found):
            columns.update({f"{start}_{ending}": found.columns[part] for part, start in parts.items()})
        columns["coverage"] = self.found[0].coverage
        entries = zip(categories.codes, category_colours(categories), categories.names)
        style = feature_style(
            "Polygon", f"{prefix}largest", [ValueClass(code - 0.4, code + 0.4, *rest) for code, *rest in entries]
        )
        return replace(
            self._units.with_columns({prefix + name: each for name, each in columns.items()}, has_data), style=style
        )


def add_shares(
    page: Page,
    categories: Categories,
    found: Sequence[UnitDistributions],
    zones: Sequence[str],
    shapes: Sequence[BaseGeometry],
) -> None:
    """Add the categories' shares to a report. `shapes` are those of the zones with data."""
    rows = ([name, *interval_cells(100 * each.overall_means)] for name, each in zip(categories.names, found))
    page.table(rows, [tr("Category"), tr("Percent of all zones"), "5%", "95%"])
    page.figure(
        tr("Each category's share of each zone, averaged over the realizations."),
        *(
            polygon_map(shapes, each.moments.mean[each.areas > 0], PROBABILITY, name)
            for name, each in zip(categories.names, found)
        ),
        height=3.4 * -(-len(found) // 3),
    )
    page.heading(tr("The zones"))
    has_data = np.flatnonzero(found[0].areas > 0).tolist()
    columns: dict[str, Callable[[UnitDistributions, int], str]] = {
        tr("Each category's share, with its 90% interval."): lambda each, zone: "{:.0%} ({:.0%}–{:.0%})".format(
            *(each.columns[name][zone] for name in ("mean", "p05", "p95"))
        )
    }
    if found[0].exceedance:
        title = tr("The chance that its share is {threshold}.", threshold=found[0].exceedance.threshold)
        columns[title] = lambda each, zone: f"{each.columns['prob'][zone]:.0%}"
    for title, cell in columns.items():
        page.paragraph(title)
        page.long_table(
            ([zones[zone], *(cell(each, zone) for each in found)] for zone in has_data), [tr("Zone"), *categories.names]
        )
