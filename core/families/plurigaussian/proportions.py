"""The categories' proportions: typed, or varying in space through rasters."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from ...arrays import Array, Points
from ...errors import InputError
from ...i18n import tr
from ...jobs.job import Job
from ...layers.categories import BINARY, Categories
from ...layers.interpolation import read_at
from ...layers.sources import shown_name, stem_of
from ...layers.values import read_value
from ...listing import listing
from ...samples.conditions import Survey
from ...space.crs import Crs, reproject
from ...space.site import Site
from .rule import MAX_LENGTH, NAME, Leaf, format_rule, unquoted

_ENTRY = re.compile(rf"\s*({NAME})\s*=([^,=]*)(?:,|$)")
_ROUNDING = 0.02


def parse_proportions(text: str) -> dict[str, float]:
    """Read text such as `clay=0.7, sand=0.3`, in shares or in percent."""
    found, position, text = {}, 0, text.strip()
    while position < len(text):
        entry = _ENTRY.match(text, position) if len(text) <= MAX_LENGTH else None
        share = read_value(entry[2].strip().removesuffix("%")) if entry else None
        if entry is None or share is None or not share >= 0 or unquoted(entry[1]) in found:
            raise InputError(
                tr(
                    "Cannot read PROPORTIONS from '{rest}'. Name each category once, as in clay=0.7, sand=0.3.",
                    rest=text[position:].strip(),
                )
            )
        found[unquoted(entry[1])], position = share, entry.end()
    total = sum(found.values())
    if min(abs(total - 1), abs(total / 100 - 1)) > _ROUNDING:
        raise InputError(
            tr("PROPORTIONS add up to {total:g}. Give every category, so that they make 1 or 100.", total=total)
        )
    return {name: share / total for name, share in found.items()}


class ProportionRasters:
    """Rasters of proportions, with a band for each category.

    A band is known by its description or its file's name. For `BINARY`, a single band may give the inside.
    """

    def __init__(self, sources: Sequence[str], categories: Categories, job: Job) -> None:
        self._job, known = job, {name.casefold(): name for name in categories.names}
        known.update(zip(categories.names, categories.names))
        bands, names = [], []
        for source in sources:
            with job.open_raster(source) as raster:
                for band, label in enumerate(raster.band_names):
                    spellings = (spelling for text in (label, stem_of(source)) for spelling in (text, text.casefold()))
                    bands.append((source, band))
                    names.append(next((known[spelling] for spelling in spellings if spelling in known), ""))
        self._is_single = categories == BINARY and len(bands) == 1
        if sorted(names) == sorted(categories.names):
            bands = [bands[names.index(name)] for name in categories.names]
        elif self._is_single:
            pass
        elif any(names) or len(bands) != len(categories):
            raise InputError(
                tr(
                    "The proportion rasters need one band for each category, with its name as the band's description "
                    "or the file's name. They have {count}, and not just one for: {names}.",
                    count=len(bands),
                    names=listing(name for name in categories.names if names.count(name) != 1),
                )
            )
        else:
            pairs = (
                f"{name} ← {shown_name(source)} ({band + 1})" for name, (source, band) in zip(categories.names, bands)
            )
            job.feedback.warn(
                tr(
                    "The proportion rasters are not named after the categories, and are taken in order: {pairs}.",
                    pairs=listing(pairs),
                )
            )
        self._bands = bands

    def at_samples(self, survey: Survey) -> Survey:
        """Return the survey with the proportions as its covariates. Samples without any take the others' average."""
        samples, feedback = survey.observations, self._job.feedback
        local = self._read(samples.plan, survey.crs)
        is_missing = np.isnan(local[:, 0])
        if is_missing.any():
            local[is_missing] = local[~is_missing].mean(axis=0)
            rows = listing(compress(survey.labels, is_missing))
            feedback.warn(
                tr(
                    "{rows:Row|Rows} {rows}: the proportion rasters have no data there, so the average is used.",
                    rows=rows,
                )
            )
        is_impossible = local[np.arange(len(local)), samples.values.astype(int)] < 1e-6
        if is_impossible.any():
            raise InputError(
                tr(
                    "{rows:Row|Rows} {rows} {rows:has|have} a category whose proportion is zero there. "
                    "Correct {rows:it|them} or the rasters.",
                    rows=listing(compress(survey.labels, is_impossible)),
                )
            )
        return replace(survey, observations=replace(samples, covariates=local))

    def on_site(self, site: Site) -> Site:
        """Return the site with the proportions as its covariates. Cells without any become NoData."""
        grid, cells = site.grid, np.flatnonzero(site.inside)
        found = self._read(grid.centres(cells), grid.crs)
        is_missing = np.isnan(found[:, 0])
        if is_missing.any():
            self._job.feedback.warn(
                tr(
                    "{count:,} {count:cell is|cells are} NoData, because the proportion rasters have none there.",
                    count=is_missing.sum(),
                )
            )
        local, inside = np.full((grid.size, found.shape[1]), 1 / found.shape[1], np.float32), site.inside.copy()
        local[cells[~is_missing]], inside.flat[cells[is_missing]] = found[~is_missing], False
        return replace(site, inside=inside, covariates=local)

    def _read(self, points: Points, crs: Crs | None) -> Array:
        job, columns = self._job, []
        for source, band in self._bands:
            with job.open_raster(source) as raster:
                columns.append(
                    read_at(
                        raster, *reproject(points[0], points[1], crs, raster.grid.crs, job.backend), job.feedback, band
                    )
                )
        local = np.column_stack([1 - columns[0], *columns] if self._is_single else columns)
        if np.any(local < -1e-6):
            raise InputError(
                tr("The proportion rasters hold values outside 0 to 1. Check them, and their NoData value.")
            )
        local = np.maximum(local, 0)
        totals = local.sum(axis=1, keepdims=True)
        totals[totals == 0] = np.nan
        if np.isnan(totals).all():
            raise InputError(tr("The proportion rasters have no data at the samples or on the grid. Check their CRS."))
        if min(np.nanmax(np.abs(totals / whole - 1)) for whole in (1, 100)) > _ROUNDING:
            job.feedback.warn(tr("The proportion rasters do not add up to 1 everywhere, and were scaled to do so."))
        return local / totals


def proportions_text(proportions: Mapping[object, float] | str) -> str:
    """Return a mapping as the text that `parse_proportions` reads. A text stays as it is."""
    if not isinstance(proportions, Mapping):
        return str(proportions)
    return ", ".join(f"{format_rule(Leaf(str(name)))}={share}" for name, share in proportions.items())
