"""The task `connectivity`, with its labelling of bodies and its report.

A body is connected ground of a category, or past a threshold. The task also finds whether one joins two places.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from scipy import ndimage, sparse

from ..arrays import Array, ratio
from ..errors import InputError
from ..i18n import N_, tr
from ..jobs.ensembles import FEW_REALIZATIONS, StackOptions, checked_realizations
from ..jobs.job import Job
from ..jobs.task import Task, chance_answers, interval_answers, report_destination
from ..layers.categories import BINARY
from ..layers.codes import CodeOptions
from ..layers.ensemble import Ensemble
from ..layers.features import Destination, Features
from ..layers.geometries import touched_cells
from ..layers.layer import Layer, warn_of_rows
from ..parameters import Kind, destination, group, parameter, require_choice
from ..report.canvas import BLUE
from ..report.html import Page
from ..report.plots import distribution, raster_map
from ..report.styles import PROBABILITY, ramp_over
from ..report.wording import AreaUnit, chance, interval_text, precision_note
from ..space.grid import Grid
from ..summaries.exceedance import ThresholdOptions
from ..synopsis import Answer

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CONTACTS = {"edges": 1, "corners": 2}
"""Whether cells that share only a corner are connected, as SciPy's rank of connectivity."""
SIZE_CLASSES = 2.0 ** np.arange(28)
"""The lower ends of classes of body size, in cells."""


class Outcome(NamedTuple):
    """The bodies of one realization. Sizes are ground areas, and `reached` has a flag for each receptor."""

    bodies: int
    largest: float
    source_size: float
    reached: Array


class Connectivity:
    """Running counts of the realizations' bodies, and of what they connect to the source.

    `source` holds flat cell indices. `receptors` has a row for each, with its cells marked.
    """

    def __init__(self, grid: Grid, contact: str, source: Array, receptors: sparse.csr_matrix) -> None:
        require_choice("CONTACT", contact, CONTACTS)
        self._structure = ndimage.generate_binary_structure(2, CONTACTS[contact])
        self._source, self._receptors = source, receptors
        self._connected, self._trials, self._members = (np.zeros(grid.shape, np.int32) for _ in range(3))
        self._sizes, self._grid = np.zeros(grid.shape), grid
        self.outcomes: list[Outcome] = []
        self.cells_by_size = np.zeros(SIZE_CLASSES.size)

    def add(self, is_member: Array, has_data: Array) -> None:
        labels, count = ndimage.label(is_member, self._structure)
        cells, scales = np.bincount(labels.ravel()), self._grid.area_scales
        sizes = self._grid.cell_area * (cells if scales is None else np.bincount(labels.ravel(), scales.ravel()))
        is_sourced = np.zeros(count + 1, bool)
        is_sourced[labels.flat[self._source]] = True
        sizes[0] = is_sourced[0] = 0
        connected = is_sourced[labels]
        self._connected += connected
        self._trials += has_data
        self._members += is_member
        self._sizes += sizes[labels]
        self.cells_by_size += np.bincount(np.log2(cells[1:]).astype(int), cells[1:], SIZE_CLASSES.size)
        reached = self._receptors @ connected.ravel().astype(np.float32) > 0
        self.outcomes.append(Outcome(count, float(sizes.max()), float(sizes[is_sourced].sum()), reached))

    @property
    def probability(self) -> Array:
        """The probability that each cell is connected to the source."""
        return ratio(self._connected, self._trials)

    @property
    def body_size(self) -> Array:
        """The mean size of each cell's body, over the realizations in which it is part of one."""
        return ratio(self._sizes, self._members)


class Receptor(NamedTuple):
    """A receptor as the report shows it. `hits` says in which realizations it is reached."""

    name: str
    cells: Array
    hits: Array


def add_connectivity(
    page: Page, found: Connectivity, grid: Grid, unit: AreaUnit, source: Array, receptors: Sequence[Receptor]
) -> None:
    scale, has_source = 1 / unit.size, source.size > 0
    _, largest, sourced, _ = map(np.array, zip(*found.outcomes))

    def chances(axes: Axes) -> None:
        raster_map(found.probability, grid, PROBABILITY, tr("Probability of connecting to the source"))(axes)
        for cells, colour in [(source, "black"), *((each.cells, "#00b0ff") for each in receptors[:200])]:
            axes.scatter(
                *grid.plan_centres(cells), s=float(np.clip(300 / cells.size, 3, 30)), color=colour, linewidths=0
            )
        for name, cells, _ in receptors if 1 < len(receptors) <= 20 else ():
            axes.annotate(name, tuple(np.mean(grid.centres(cells), axis=1)), (4, 4), textcoords="offset points", size=8)

    def sizes(axes: Axes) -> None:
        shown = slice(np.flatnonzero(found.cells_by_size).max(initial=0) + 1)
        lower = scale * np.mean(grid.ground_areas) * SIZE_CLASSES[shown]
        shares = found.cells_by_size[shown] / max(1, found.cells_by_size.sum())
        axes.bar(lower, shares, lower, align="edge", color=BLUE, edgecolor="white")
        axes.set_xscale("log")
        axes.xaxis.set_major_formatter("{x:g}")
        axes.xaxis.set_minor_formatter("")
        axes.set(
            xlabel=tr("area of the body ({unit})", unit=unit.name), ylabel=tr("share of the ground in such bodies")
        )

    size = scale * found.body_size
    maps = [chances] * has_source + [
        raster_map(size, grid, ramp_over(size), tr("Mean area of the body ({unit})", unit=unit.name))
    ]
    caption = tr("A cell's body is averaged over the realizations in which it is part of one.")
    page.figure(tr("The source is black, and receptors are blue. ") * has_source + caption, *maps, height=4.6)
    if len(receptors) > 1:
        page.heading(tr("The receptors"))
        ranked = sorted(receptors, key=lambda receptor: -receptor.hits.sum())
        rows = ((name, chance(int(hits.sum()), hits.size)) for name, _, hits in ranked)
        page.table(rows, [tr("Receptor"), tr("Chance of a connection")])
    page.heading(tr("The bodies"))
    page.figure(
        tr("Bodies end at the edge of the site, so those that reach it may be larger."),
        sizes,
        distribution(scale * largest, tr("largest body ({unit})", unit=unit.name)),
        *[distribution(scale * sourced, tr("connected to the source ({unit})", unit=unit.name))] * has_source,
    )


KEEPS = {"connected": N_("Connected"), "disconnected": N_("Disconnected")}


@dataclass(frozen=True)
class ConnectivityTask(Task):
    algorithm, section = "connectivity", "analyse"
    label = N_("Connectivity")
    keywords = N_("pathway, source, receptor, bodies, clusters, percolation")
    paragraphs = (
        N_("Finds the chance that a category, or ground past a threshold, connects a source to a receptor."),
        N_(
            "It maps each cell's chance of being connected to the source, and measures the connected bodies. Several "
            "features count as one source, and reaching any receptor is a connection."
        ),
        N_(
            "If you know that the two are connected, or that they are not, keep only the realizations that agree. "
            "They are a simulation under that constraint."
        ),
    )
    leading = ("input",)
    answers = (
        *chance_answers("connection_probability", N_("Chance that the source connects to a receptor")),
        Answer("accepted", N_("Number of realizations that meet the constraint")),
        Answer("acceptance_rate", N_("Their share")),
        *interval_answers("source_area", N_("Area connected to the source (square map units)")),
        *interval_answers("largest_area", N_("Area of the largest body (square map units)")),
        *interval_answers("bodies", N_("Number of bodies")),
    )

    stack: StackOptions = group(StackOptions, category={"advanced": False})
    codes: CodeOptions = group(CodeOptions)
    limit: ThresholdOptions = group(ThresholdOptions, threshold={"required": False})
    source: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Source"),
        N_("Points, lines or polygons. Empty: only measure the bodies."),
        geometry="any",
    )
    receptor: Layer | None = parameter(
        Kind.VECTOR, None, N_("Receptor"), N_("Points, lines or polygons, such as wells or a river."), geometry="any"
    )
    contact: str = parameter(
        Kind.CHOICE,
        "edges",
        N_("Cells connect by their"),
        N_("'edges' joins a cell to its four neighbours, and 'corners' also to the four diagonal ones."),
        choices={"edges": N_("Edges"), "corners": N_("Edges and corners")},
        advanced=True,
    )
    keep: str = parameter(
        Kind.CHOICE,
        "connected",
        N_("Keep realizations that are"),
        N_("Whether the accepted realizations are those that connect source and receptor, or the others."),
        choices=KEEPS,
        advanced=True,
    )
    output_probability: Destination = destination(
        "connected.tif", N_("Probability of connection"), N_("That each cell is connected to the source.")
    )
    output_size: Destination = destination(
        "body_size.tif",
        N_("Area of the body"),
        N_("The mean area of each cell's body in square map units, over the realizations in which it is part of one."),
        by_default=False,
    )
    output: Destination = destination(
        "accepted.tif",
        N_("Accepted realizations"),
        N_("A stack of the realizations that are kept. It needs a source and a receptor."),
        by_default=False,
    )
    output_table: Destination = destination(
        "bodies.csv",
        N_("Bodies by realization"),
        N_("A row for each realization, with the number of bodies and their areas in square map units."),
        by_default=False,
        geometry="table",
    )
    report: Destination = report_destination("connectivity.html")

    def check(self, task: Mapping[str, Any]) -> None:
        if self.receptor and not self.source:
            raise InputError(tr("A RECEPTOR needs a SOURCE."))

    def run(self, job: Job) -> None:
        whole = replace(self.stack, category=None)
        with whole.open(job, self.codes.no_data, [self.limit.threshold], takes_codes=True) as stack:
            grid, (subject, is_member) = stack.grid, self._members(stack)
            source, receptors = (self._cells(name, stack, job) for name in ("SOURCE", "RECEPTOR"))
            found = Connectivity(grid, self.contact, np.unique(source.indices), receptors)
            for realization in checked_realizations(stack, job.feedback.part(0, 0.7)):
                found.add(is_member(realization), ~np.isnan(realization))
            bodies, largest, sourced, reached = map(np.array, zip(*found.outcomes))
            unit = AreaUnit.suiting(grid, grid.area_of(stack.has_data))
            if self.receptor:
                self._answer_connection(reached.any(axis=1), subject, stack, job)
        if self.source and not sourced.any():
            job.feedback.warn(
                tr("The source lies outside the ground with {subject} in every realization.", subject=subject)
            )
        columns = {"realization": np.arange(bodies.size) + 1, "bodies": bodies, "largest": largest}
        if self.source:
            columns["source_area"] = areas = sourced
            job.answer(
                tr(
                    "Over all realizations, the area connected to the source is {area}.",
                    area=unit.interval(areas),
                )
            )
            job.interval("source_area", areas)
            title = tr("Probability: connected to the source through {subject}", subject=subject)
            job.map("output_probability", grid, title, found.probability, PROBABILITY)
        elif job.asks_for("output_probability"):
            job.feedback.warn(tr("There is no SOURCE, so no probability is mapped."))
        if self.receptor:
            columns["connected"] = reached.any(axis=1).astype(int)
        elif job.asks_for("output"):
            job.feedback.warn(tr("There is no RECEPTOR, so no realizations are selected."))
        job.answer(
            tr(
                "The number of bodies with {subject} is {count}, and the largest covers {area}.",
                subject=subject,
                count=interval_text(bodies),
                area=unit.interval(columns["largest"]),
            )
        )
        job.interval("bodies", bodies)
        job.interval("largest_area", columns["largest"])
        job.feedback.info(precision_note(bodies.size))
        job.feedback.info(
            tr(
                "Connection is judged between cells of {size:g}, that share {contact}. Narrower necks "
                "and barriers are not seen.",
                size=grid.cell_width,
                contact=tr("an edge") if self.contact == "edges" else tr("an edge or a corner"),
            )
        )
        job.map(
            "output_size",
            grid,
            tr("{subject}: mean area of the body (square map units)", subject=subject),
            found.body_size,
        )
        job.features("output_table", tr("{subject}: bodies", subject=subject), lambda: Features("Table", columns))
        names = self.receptor.names if self.receptor else ()
        by_receptor = [
            Receptor(name, cells.indices, hits) for name, cells, hits in zip(names, receptors, reached.T) if cells.nnz
        ]
        job.report(
            tr("Connectivity of the ground with {subject}", subject=subject),
            lambda page: add_connectivity(page, found, grid, unit, np.unique(source.indices), by_receptor),
        )

    def _members(self, stack: Ensemble) -> tuple[str, Callable[[Array], Array]]:
        """Return the name of the ground that connects, and a function that finds it in a realization."""
        variable, category = stack.variable, self.stack.category
        if not category and self.limit.threshold is None and stack.categories == BINARY:
            category = BINARY.names[1]
        if bool(category) == (self.limit.threshold is not None):
            raise InputError(tr("Say which cells connect, by either a CATEGORY or a THRESHOLD."))
        if category:
            codes = stack.codes_of(category)
            legend = dict(zip(stack.categories.codes, stack.categories.names)) if stack.categories else {}
            names = tr(" or ").join(legend.get(int(code), f"{code:g}") for code in codes)
            return f"{variable} = {names}", lambda realization: np.isin(realization, codes)
        stack.as_numbers(None)
        threshold = self.limit.needed(stack.lineage.unit)
        return f"{variable} {threshold}", threshold.exceeded_by

    def _cells(self, name: str, stack: Ensemble, job: Job) -> sparse.csr_matrix:
        """Return a row for each feature of SOURCE or RECEPTOR, which marks the cells with data that it touches."""
        layer = getattr(self, name.lower())
        if layer is None:
            return sparse.csr_matrix((0, stack.grid.size))
        cells = touched_cells(layer, name, stack.grid, job.backend, job.feedback) @ sparse.diags(
            1.0 * stack.has_data.ravel()
        )
        cells.eliminate_zeros()
        if not cells.nnz:
            raise InputError(
                tr("{name} touches no cell with data ({bounds}). Check its CRS.", name=name, bounds=stack.grid.bounds)
            )
        warn_of_rows(layer, name, cells.getnnz(axis=1) == 0, tr("on no cell with data, and left out"), job.feedback)
        return cells

    def _answer_connection(self, is_connected: Array, subject: str, stack: Ensemble, job: Job) -> None:
        """Give the chance of a connection, and write the realizations that KEEP accepts.

        Keeping the realizations that meet a condition draws exactly from the law given that condition.
        """
        accepted = np.flatnonzero(is_connected == (self.keep == "connected"))
        job.answer(
            tr(
                "The chance that {subject} connects the source to a receptor is {chance}.",
                subject=subject,
                chance=chance(int(is_connected.sum()), stack.count),
            ),
            accepted=accepted.size,
            acceptance_rate=accepted.size / stack.count,
        )
        job.chance("connection_probability", is_connected)
        if not job.asks_for("output"):
            return
        if not accepted.size:
            job.feedback.warn(
                tr(
                    "No realization is {keep}, so OUTPUT is not written, and any older file there remains.",
                    keep=self.keep,
                )
            )
            return
        job.answer(
            tr(
                "{count} {count:realization is|realizations are} {keep}, and {count:was|were} kept: {rate:.1%}.",
                count=accepted.size,
                keep=self.keep,
                rate=accepted.size / stack.count,
            )
        )
        if accepted.size < FEW_REALIZATIONS:
            job.feedback.warn(
                tr(
                    "Only {count} {count:realization was|realizations were} kept, too few to analyse. Simulate more.",
                    count=accepted.size,
                )
            )
        title = tr(
            "{variable}: {count} {keep} {count:realization|realizations}",
            variable=stack.variable,
            count=accepted.size,
            keep=self.keep,
        )
        write = job.raster(
            "output", stack.grid, title, [f"realization {band + 1}" for band in accepted], stack.categories
        )
        for index, band in enumerate(accepted.tolist()):
            write(index, stack.read(band))
            job.feedback.progress(0.7 + 0.25 * (index + 1) / accepted.size)
