"""The task `importlab`, which turns a laboratory's export into points with a field for each analyte."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..i18n import N_, tr, translated
from ..jobs.about import AboutOptions
from ..jobs.job import Job
from ..jobs.task import Task, report_destination
from ..laboratory.analytes import as_list, converted, with_fields
from ..laboratory.controls import with_duplicates, without_controls
from ..laboratory.filters import Filters
from ..laboratory.headings import key_of
from ..laboratory.layouts import LAYOUTS, Export, LayoutOptions, with_samples
from ..laboratory.ledger import Ledger
from ..laboratory.merging import DUPLICATE_RULES, PER_PLACE, as_features, by_place, by_sample
from ..laboratory.places import Places, check_places, located, positions_of_layer, positions_of_table
from ..laboratory.report import add_import, columns_taken
from ..laboratory.results import Results, text_of
from ..laboratory.screening import read_limits, screened
from ..laboratory.values import with_values
from ..layers.features import Destination
from ..layers.layer import Layer
from ..listing import listing
from ..parameters import Kind, destination, group, parameter, required
from ..synopsis import Answer
from ..tables.table import TABLE_SUFFIXES
from ..tables.workbooks import WORKBOOK_SUFFIXES

_SUFFIXES = (".csv", ".tsv", ".txt", *WORKBOOK_SUFFIXES)


@dataclass(frozen=True)
class ImportLabTask(Task):
    algorithm, section = "importlab", "data"
    label = N_("Import laboratory results")
    keywords = N_("laboratory, export, certificate, EQuIS, ESdat, AGS, GWSDAT, water quality, screening, units")
    paragraphs = (
        N_("Turns a laboratory's export into points with a field for each analyte, and screens them against limits."),
        N_(
            "It reads long and wide tables, certificates with the samples across the columns, AGS4 files, and the "
            "exports of EQuIS, ESdat, GWSDAT and the Water Quality Portal. The coordinates may be in another table or "
            "layer."
        ),
        N_(
            "Non-detects keep their limits, and each analyte gets one unit. Blanks, spikes, rejected results and "
            "places without coordinates are left out, and the report lists them."
        ),
    )
    leading = ("input",)
    answers = (
        Answer("count", N_("Rows imported")),
        Answer("place_count", N_("Places")),
        Answer("analyte_count", N_("Analytes")),
    )

    input: str | Path | None = parameter(
        Kind.FILE,
        None,
        N_("Results"),
        N_("A CSV, Excel or AGS4 file, as the laboratory delivered it."),
        required=True,
        suffixes=(*_SUFFIXES, ".ags"),
    )
    locations: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Locations"),
        N_("Points, or a table with coordinates, that name the places. Empty: the results have the coordinates."),
        geometry="table",
    )
    samples: str | Path | None = parameter(
        Kind.FILE,
        None,
        N_("Table of samples"),
        N_("Gives each sample's place, date, depth and type, as the sample file of ESdat or EQuIS does."),
        suffixes=_SUFFIXES,
    )
    per_place: str = parameter(
        Kind.CHOICE,
        "all",
        N_("Results of a place"),
        N_("'all' keeps every date and depth. The others give one row for each place, which a map needs."),
        choices=PER_PLACE,
    )
    limits: str | Path | None = parameter(
        Kind.FILE,
        None,
        N_("Table of limits"),
        N_("With the columns analyte, limit and unit. The report screens the results against it."),
        suffixes=_SUFFIXES,
    )
    filters: Filters = group(Filters)
    units: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Units to convert to"),
        N_("Such as 'mg/kg; Benzene=ug/l'. Empty: each analyte's commonest."),
        advanced=True,
        from_python=as_list,
    )
    duplicates: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Field duplicates and repeats"),
        N_(
            "How to merge the results of one sample. 'auto' takes the maximum, but stops if a third of all results "
            "repeat. 'first' takes the original sample's."
        ),
        choices=DUPLICATE_RULES,
        advanced=True,
    )
    unreadable: str = parameter(
        Kind.CHOICE,
        "stop",
        N_("Results that cannot be read"),
        N_("'drop' leaves them out, and lists them."),
        choices={"stop": N_("Stop with an error"), "drop": N_("Leave them out")},
        advanced=True,
    )
    table: LayoutOptions = group(
        LayoutOptions,
        x_field={"advanced": True},
        y_field={"advanced": True},
        sheet={"help": N_("For a workbook. Empty: the first that has results.")},
    )
    about: AboutOptions = group(AboutOptions, ["unit", "map_unit"])
    output: Destination = destination(
        "samples.gpkg",
        N_("Samples"),
        N_("A point for each sample or place, with a field for each analyte and one for its unit."),
        required=True,
        geometry="point",
    )
    report: Destination = report_destination("laboratory.html")

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        path, feedback, ledger = Path(required("INPUT", self.input)), job.feedback, Ledger(job.feedback)
        limits = read_limits(Path(self.limits), self.table, job.backend, ledger) if self.limits else []
        results, places = self._placed(self.table.read_export(path, job.backend, feedback), job, ledger)
        feedback.progress(0.5)
        results = self.filters.by_date_and_depth(results, ledger)
        results = with_values(results, self.table, self.unreadable == "drop", ledger)
        feedback.progress(0.7)
        results, fields = with_fields(results, self.units, ledger)
        results = by_sample(converted(results, fields, self.table, ledger), self.duplicates, ledger)
        used = np.unique(results.numbers["place"])
        check_places(places, used, job.backend, feedback)
        screens = screened(results, fields, places, limits, ledger)
        features = as_features(by_place(results, self.per_place, ledger), fields, places)
        feedback.progress(0.8)
        job.features("output", path.stem, lambda: features)
        names = dict.fromkeys(each.field.name for each in screens)
        job.answer(
            tr(
                "Imported {count:,} {count:row|rows} at {places:,} {places:place|places}, with {names}.",
                count=len(features.geometries),
                places=used.size,
                names=listing(names, 12),
            ),
            count=len(features.geometries),
            place_count=used.size,
            analyte_count=len(names),
        )
        if exceeding := dict.fromkeys(each.field.name for each in screens if each.exceedances):
            job.answer(tr("{names} {names:exceeds its limit|exceed their limits}.", names=listing(exceeding)))
        elif any(each.limit == each.limit for each in screens):
            job.answer(tr("No detected result exceeds a limit that applies to it."))
        if blind := dict.fromkeys(each.field.name for each in screens if each.high_limits):
            job.answer(tr("Some detection limits of {names} lie above the limit.", names=listing(blind)))
        job.report(tr("Laboratory results"), lambda page: add_import(page, screens, ledger))

    def _placed(self, export: Export, job: Job, ledger: Ledger) -> tuple[Results, Places]:
        """Join the tables, and return the chosen results that are of the ground and have a place."""
        results, feedback = export.results, job.feedback
        places = self._locations(job) or export.places
        samples = (
            self.table.read_list(Path(self.samples), "", job.backend, feedback) if self.samples else export.samples
        )
        if not samples and places and not results.all("place") and _lists_samples(places, results):
            samples = places
        if samples:
            results = with_samples(results, samples)
        self.table.require_chosen(results)
        layout = tr("Layout of the results"), translated(LAYOUTS.get(export.layout, export.layout))
        is_unnamed = ~results.merged("analyte").each(text_of)
        results = ledger.drop(results, is_unnamed, tr("no analyte"))
        results = self.filters.by_name(with_duplicates(without_controls(results, ledger)), ledger)
        if places and self.locations and _has_points(self.locations):
            positions = positions_of_layer(places, self.locations, self.table.crs, feedback)
        else:
            positions = positions_of_table(places or results, self.table, job.backend, feedback)
        results, found = located(results, positions, self.table, ledger)
        ledger.columns[:0] = [layout, *columns_taken(results)]
        taken = "; ".join(f"{role}: {names}" for role, names in ledger.columns)
        feedback.info(tr("{file} is read as follows. {columns}.", file=results.file, columns=taken))
        return results, found

    def _locations(self, job: Job) -> Results | None:
        """Read LOCATIONS as a table. A whole table file is read anew, so that its titles and marks are understood."""
        layer = self.locations
        if layer is None:
            return None
        if not _has_points(layer) and layer.source and Path(layer.file).suffix.lower() in TABLE_SUFFIXES:
            sheet = layer.source.partition("|layername=")[2].partition("|")[0]
            return self.table.read_list(Path(layer.file), sheet, job.backend, job.feedback)
        if not layer.labels or not layer.columns:
            raise InputError(tr("LOCATIONS needs rows, and a field that names the places."))
        return self.table.listed_layer(layer)


def _has_points(layer: Layer) -> bool:
    return any(shape is not None for shape in layer.geometries)


def _lists_samples(places: Results, results: Results) -> bool:
    """Whether LOCATIONS has a row for each sample, and so also gives its date, depth and type."""
    names = {text_of(cell) for each in results.all("sample") for cell in each.cells}
    own = [each for each in places.all("sample") if "samp" in key_of(each.name)]
    return any(names.intersection(map(text_of, each.cells)) - {""} for each in own)
