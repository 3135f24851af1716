"""The maps that summarize realizations of categories: shared by their simulators and `summarize`."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import N_, tr
from ..jobs.job import Job
from ..layers.categories import BINARY, Categories
from ..layers.features import Destination
from ..parameters import Group, destination
from ..report.styles import PROBABILITY, SPREAD_COLOURS, Ramp
from ..report.wording import AreaUnit, interval_text, precision_note
from ..space.grid import Grid
from ..summaries.categories import CategoryCounts


@dataclass(frozen=True)
class CategoryMaps(Group):
    heading = N_("Maps of categories")
    output_most_likely: Destination = destination(
        "most_likely.tif",
        N_("Most likely category"),
        N_("It is smoother than the ground, and understates rare categories."),
    )
    output_probability: Destination = destination(
        "probability.tif",
        N_("Probability of each category"),
        N_("A band for each, described by its name; for inside and outside, one band."),
    )
    output_entropy: Destination = destination(
        "entropy.tif",
        N_("Entropy of the categories"),
        N_("From 0, where one category is certain, to 1, where all are as likely."),
    )


def write_category_maps(job: Job, grid: Grid, variable: str, categories: Categories, counts: CategoryCounts) -> None:
    """Write the `CategoryMaps`. Inside and outside need only one band of probabilities, that of being inside."""
    first = int(categories == BINARY)
    names = categories.names[first:]
    title = tr("{variable}: probabilities", variable=variable)
    write = job.raster("output_probability", grid, title, names, PROBABILITY)
    for band, values in enumerate(counts.probabilities[first:] if job.wants("output_probability") else []):
        write(band, values)
    if job.wants("output_most_likely"):
        job.map(
            "output_most_likely", grid, tr("{variable}: most likely", variable=variable), counts.most_likely, categories
        )
    if job.wants("output_entropy"):
        job.map(
            "output_entropy",
            grid,
            tr("{variable}: entropy", variable=variable),
            counts.entropy,
            Ramp(SPREAD_COLOURS, 0, 1),
        )

    areas = counts.areas
    site_area = areas.sum(axis=0).mean()
    unit, shares = AreaUnit.suiting(grid, site_area), 100 * areas[first:] / areas.sum(axis=0)
    listed = "; ".join(f"{name} {interval_text(share, '%')}" for name, share in zip(names, shares))
    job.answer(tr("Shares of the site's {area}: {shares}.", area=unit.amount(site_area), shares=listed))
    job.feedback.info(precision_note(areas.shape[1]))
