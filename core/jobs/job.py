"""One run of a task: its log and its outputs."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, ExitStack, closing, nullcontext, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError, OutputError, cut_short, writing
from ..feedback import Feedback, Note
from ..i18n import tr
from ..layers.backend import Backend
from ..layers.categories import METADATA_KEY, NO_CODE, Categories
from ..layers.codes import CodeOptions
from ..layers.ensemble import LEVELS_KEY
from ..layers.features import Features, Keeper, Sink
from ..layers.layer import Layer
from ..layers.raster import Raster, open_raster
from ..parameters import Group
from ..report.canvas import MapFrame
from ..report.html import Page, Section
from ..report.record import add_record
from ..report.styles import Ramp, paletted_style, ramp_over, raster_style
from ..report.wording import length_unit, with_unit
from ..sampling.stream import Pool
from ..space.crs import Crs
from ..space.grid import Grid
from ..space.ground import TRUE_WITHIN, metric
from ..summaries.exceedance import Interval, monte_carlo_error
from .about import AboutOptions, require_map_unit
from .destinations import DATABASE_SUFFIXES, check_destinations, check_shapefile_names, require_no_other_layer
from .footprint import Footprint, raster_bytes, require_space
from .provenance import input_files, provenance
from .result import Appearance, Outcome
from .staging import Staging
from .style_files import save_style

MAX_BANDS = 65_535
"""The most bands that a GeoTIFF holds."""
_MOST_FIELDS = 1998


class Job:
    """One run of a task. Methods that write an output do nothing if the task does not ask for it."""

    def __init__(
        self,
        algorithm: str,
        parameters: Group,
        backend: Backend,
        feedback: Feedback,
        staging: Staging,
        files: ExitStack,
        pool: Pool,
    ) -> None:
        self.backend, self.parameters, self.pool, self._staging, self._files = backend, parameters, pool, staging, files
        self._values, self._provenance = parameters.flat(), provenance(algorithm, parameters)
        self._notes: list[Note] = []
        self._asides: list[Note] = []
        self.feedback = feedback.recording(self._notes)
        self.aside = self.feedback.recording(self._asides)
        """Feedback for warnings that bear on this job alone, and so stay out of its stack."""
        self.lineage, self.units = AboutOptions.of(self._values).lineage(), dict[str, str]()
        self.crs: Crs | None = None
        self._assumptions: list[str] = []
        self._outputs: dict[str, Any] = {}
        self._appearances: dict[str, Appearance] = {}
        self._sunk: list[tuple[str, Features]] = []
        self._summary = ""
        names = parameters.file_names()
        wanted = {name: self._values[name] for name in names if self._values[name]}
        self._paths = {
            name: Path(path).absolute() for name, path in wanted.items() if not isinstance(path, (Sink, Keeper))
        }
        self._keepers = {name: each for name, each in wanted.items() if isinstance(each, Keeper)}
        self._inputs = input_files(parameters)
        check_destinations(self._paths, names, self._inputs)
        self.require_nothing_lost()
        staging.claim(list(self._paths.values()))
        for note in (note for value in self._values.values() if isinstance(value, Layer) for note in value.notes):
            self.feedback.on_note(note)

    def wants(self, *names: str) -> bool:
        return any(self._values[name] for name in names)

    def asks_for(self, *names: str) -> bool:
        """Whether the user has named one of these outputs, which are not merely kept."""
        return self.wants(*(name for name in names if name not in self._keepers))

    def has_made(self, *names: str) -> bool:
        return any(name in self._appearances for name in names)

    def record(self, **changes: Any) -> None:
        """Add to the lineage of the rasters that are yet to be opened, and of the report.

        A new variable takes its entry in `units`, or else has no unit.
        """
        if "variable" in changes:
            changes.setdefault("unit", self.units.get(changes["variable"], ""))
        self.lineage = replace(self.lineage, **changes)

    def record_warnings(self) -> None:
        """Let the warnings so far travel with the rasters. That of unconverged chains has a place of its own."""
        texts = (note.text for note in self._notes if note.is_warning and note not in self._asides)
        self.record(warnings="\n".join(" ".join(text.split()) for text in texts if "R̂" not in text))

    def locate(self, grid: Grid) -> Grid:
        """Take the grid's CRS as that of the report's maps, and return the grid with any MAP_UNIT."""
        self.crs = grid.crs
        require_map_unit(self.lineage.map_unit, grid.crs)
        return replace(grid, local_unit=self.lineage.map_unit)

    def map_frame(self) -> MapFrame:
        crs, unit = self.crs, length_unit(self.crs, self.lineage.map_unit)

        def scale_at(x: float, y: float) -> float:
            scale = math.sqrt(metric(np.array([x]), np.array([y]), crs, self.backend)[0, 0, 0])
            return scale if abs(scale - 1) > TRUE_WITHIN else 1.0

        name = with_unit(crs.name, crs.code) if crs else tr("Local coordinates, without a CRS")
        return MapFrame(name, unit, scale_at)

    def assume(self, *sentences: str) -> None:
        self._assumptions += sentences

    def require_an_output(self) -> None:
        names = self.parameters.file_names()
        if not self.wants(*names):
            raise InputError(tr("Nothing would be written. Give one of: {names}.", names=", ".join(names).upper()))

    def require_nothing_lost(self) -> None:
        """Refuse outputs that would replace other layers.

        This runs before the work and again after it, since another program may have added a layer meanwhile.
        """
        for path in self._paths.values():
            require_no_other_layer(path, self.backend)

    def open_raster(self, source: str, no_data: Sequence[float] = ()) -> AbstractContextManager[Raster]:
        """Open a raster, in which the codes `no_data` are missing values.

        The task's NO_DATA is not applied unasked: a code of the samples, such as 0, may be a value in a raster.
        """
        codes = CodeOptions.of({**self._values, "no_data": no_data})
        return open_raster(source, self.backend, codes, self.feedback)

    def announce(self, footprint: Footprint) -> None:
        """Log what the work will take, and refuse it if a disk has too little room."""
        footprint.announce(self._paths, self.parameters.file_names(), self.aside)

    def require_bands(self, name: str, grid: Grid, count: int) -> None:
        """Refuse a raster output with more bands than it can hold: one for each level of each of `count` maps."""
        is_raster = self.parameters.file_names().get(name, "").endswith(".tif")
        if grid.levels and is_raster and self.asks_for(name) and count * grid.levels.count > MAX_BANDS:
            raise InputError(
                tr(
                    "{count:,} maps of {levels} levels need more bands than the {most:,} of a GeoTIFF. Use fewer of "
                    "either, or ask for OUTPUT_NETCDF in place of {name}.",
                    count=count,
                    levels=grid.levels.count,
                    most=MAX_BANDS,
                    name=name.upper(),
                )
            )

    def file(self, name: str, title: str) -> Path | None:
        """Return where to write an output that its task writes by itself."""
        return self._staging.stand_in(self._place(name, title)) if name in self._paths else None

    def raster(
        self, name: str, grid: Grid, title: str, bands: Sequence[str], ramp: Ramp | Categories | None = None
    ) -> Callable[..., None]:
        """Return a function that writes (band, values, first_row=0) to a raster output.

        Without a `ramp`, the first values set the colours. With categories in its place, the values are their codes.
        On a grid with levels, each of the `bands` becomes one for each level, and the values have the levels first.
        """
        holds_codes, depth = isinstance(ramp, Categories), grid.size // grid.plan.size
        self.require_bands(name, grid, len(bands))
        size, is_stack = raster_bytes(grid, len(bands), holds_codes), bands[0] == "realization 1"
        is_kept = name in self._keepers and len(bands) * depth <= MAX_BANDS
        staged = self._keepers[name].place(size, is_stack) if is_kept else None
        if name not in self._paths and staged is None:
            if name in self._keepers:
                self.feedback.info(tr("{name} is too large to be kept unasked. Give it a file.", name=name))
            return lambda *arguments: None
        path = self._place(name, title)
        staged = staged or self._staging.stand_in(path)
        is_on_disk = staged.parent.is_dir()
        commands = "\n".join(filter(None, [self.lineage.commands, self._provenance.command]))
        lineage = self.lineage if is_stack else replace(self.lineage, measured="", boundary="")
        metadata = replace(lineage, commands=commands).to_tags()
        if grid.levels:
            bands, metadata[LEVELS_KEY] = (
                [f"{band}, {level}" for band in bands for level in grid.levels.names],
                grid.levels.to_json(),
            )
        grid = grid.plan
        if isinstance(ramp, Categories):
            metadata[METADATA_KEY] = ramp.to_json()
        if is_on_disk:
            require_space(staged.parent if is_kept else path.parent, size, grid)
        with writing(path):
            writer = self.backend.create_raster(staged, grid, bands, metadata, holds_codes)

        def close(failure: type[BaseException] | None, *_: object) -> None:
            with suppress(OutputError) if failure else nullcontext(), writing(path):
                writer.close()
                if is_on_disk and not failure and (staged.stat().st_size < size or not self._reads_back(staged, bands)):
                    raise cut_short()

        def style(values: Array) -> str:
            colours = ramp or ramp_over(values, unit=lineage.unit)
            self._appearances[name] = self._appearances[name]._replace(colours=colours)
            return paletted_style(colours) if isinstance(colours, Categories) else raster_style(colours)

        self._files.push(close)

        def write(band: int, values: Array, first_row: int = 0) -> None:
            if band == first_row == 0:
                self._style(name, lambda: style(values))
            if holds_codes:
                values = np.fmax(values, NO_CODE)
            with writing(path):
                stored = np.ascontiguousarray(values, np.int16 if holds_codes else np.float32)
                writer.write(band * depth, stored.reshape(depth, -1, grid.columns), first_row)

        return write

    def stack(
        self, name: str, grid: Grid, title: str, count: int, categories: Categories | None = None
    ) -> Callable[..., None]:
        return self.raster(name, grid, title, [f"realization {index + 1}" for index in range(count)], categories)

    def map(self, name: str, grid: Grid, title: str, values: Array, ramp: Ramp | Categories | None = None) -> None:
        self.raster(name, grid, title, [title], ramp)(0, values.reshape(grid.shape))

    def text(self, name: str, title: str, text: str) -> None:
        if name in self._keepers:
            self._keep(name, title, lambda: text)
        elif name in self._paths:
            self._staging.text(self._place(name, title), text)

    def features(self, name: str, title: str, make: Callable[[], Features]) -> None:
        if name in self._keepers:
            self._keep(name, title, make)
        if not self.asks_for(name):
            return
        features = make()
        if name not in self._paths:
            self._appearances[name] = Appearance(title, features.style)
            self._sunk.append((name, features))
        elif self._paths[name].suffix.lower() == ".csv":
            self.text(name, title, features.to_csv(self.feedback))
        else:
            path = self._place(name, title)
            if path.suffix.lower() in DATABASE_SUFFIXES and len(features.names) > _MOST_FIELDS:
                raise OutputError(
                    tr("{name} has more fields than a GeoPackage holds. Save it as .csv.", name=name.upper())
                )
            if path.suffix.lower() == ".shp":
                check_shapefile_names(features.names, self.feedback)
            with writing(path):
                self.backend.write_features(self._staging.stand_in(path), features, self.feedback)
                # QGIS adds a suffix of its own to some, and that name has not been checked.
                if not self._staging.stand_in(path).exists():
                    raise OSError(tr("this format needs another suffix. Save as .gpkg or .csv."))
            if features.style:
                self._style(name, lambda: features.style)

    def report(self, title: str, fill: Section, with_answer: bool = True) -> None:
        """Write the report: the answer, what it assumes, what `fill` adds, and what is needed to run the job again."""

        def html() -> str:
            self._warn_of_datums()
            page = Page(title, self.feedback, self.map_frame(), self.lineage.title, self.lineage.author)
            if with_answer:
                page.answer(self._summary)
            page.assumptions(self._assumptions, [note.text for note in self._notes if note.is_warning])
            fill(page)
            add_record(page, self._provenance, self.lineage, self._notes)
            return page.html()

        if "report" in self._keepers:
            self._keep("report", title, html)
        elif self.wants("report"):
            self.text("report", title, html())

    def answer(self, *sentences: str, **numbers: float | str) -> None:
        self._summary = " ".join(filter(None, [self._summary, *sentences]))
        self._outputs.update(numbers)

    def interval(self, name: str, values: Array) -> None:
        """Set the outputs `name`_mean, _p05 and _p95."""
        self._outputs.update({f"{name}_{part}": value for part, value in Interval.of(values)._asdict().items()})

    def chance(self, name: str, events: Array) -> None:
        """Set the outputs `name` and `name`_error, for an event that each realization has or has not."""
        share = np.array(np.mean(events))
        self._outputs.update({name: float(share), f"{name}_error": float(monte_carlo_error(share, events.size))})

    def fill_sinks(self) -> None:
        """Write the features that go to sinks. This comes last, since they cannot be taken back."""
        for name, features in self._sunk:
            self._outputs[name] = self._values[name].write(features, self.feedback)

    def result(self) -> Outcome:
        self._warn_of_datums()
        return Outcome(self._outputs, self._summary, tuple(self._notes), self._appearances)

    def _warn_of_datums(self) -> None:
        for text in self.backend.approximations:
            self.feedback.warn(text)

    def _reads_back(self, path: Path, bands: Sequence[str]) -> bool:
        """Whether a GeoTIFF's tags and last row are there. One or the other ends the file."""
        try:
            with closing(self.backend.open_raster(str(path))) as reader:
                reader.read(len(bands) - 1, slice(reader.header.rows - 1, reader.header.rows))
                return all(reader.header.band_names) and bool(reader.header.metadata)
        except OSError:
            return False

    def _place(self, name: str, title: str) -> Path:
        """Note an output as made, and return what messages call it."""
        self._outputs[name], self._appearances[name] = self._keepers.get(name) or self._paths[name], Appearance(title)
        return self._paths.get(name, Path(name))

    def _keep(self, name: str, title: str, make: Callable[[], str | Features]) -> None:
        self._place(name, title)
        self._keepers[name].keep(make)

    def _style(self, name: str, make: Callable[[], str]) -> None:
        """Make and save an output's style. A failure costs a warning, not the run's results."""
        try:
            style = make()
            self._appearances[name] = self._appearances[name]._replace(style=style)
            if name in self._paths:
                save_style(self._paths[name], style, self._inputs, self._staging)
        except Exception as error:
            # The report must not get a path from the system's message.
            cause = getattr(error.__cause__ or error, "strerror", None) or error
            self.aside.warn(tr("The style of {name} was not saved: {cause}", name=name.upper(), cause=cause))
