"""The task `riskvolume`, which goes from boreholes to a volume, a tonnage and a depth to dig."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from shapely.geometry import LineString

from ..analyses.curves import GRADE_UNITS, Deposit, cubic_metres, grade_unit_parameter
from ..analyses.risk_maps import area_sentence, warn_if_tied, write_probabilities
from ..analyses.sections import Trace
from ..arrays import Array
from ..errors import InputError
from ..families.any_model import IN_THE_PLAN_ONLY, AnyModel
from ..families.model_files import model_destination
from ..families.simulation import CHAIN_ANSWERS, DrawOptions
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.ensembles import warn_if_few
from ..jobs.job import Job
from ..jobs.site import GridOptions
from ..jobs.survey import SampleOptions, WeightOptions
from ..jobs.task import VOLUME_ANSWERS, Task, interval_answers, report_destination
from ..jobs.volume import VolumeOptions
from ..layers.features import Destination
from ..parameters import Kind, destination, group, parameter, required
from ..report.canvas import RED
from ..report.hole_plots import depth_profile, section_plot
from ..report.html import Page
from ..report.plots import band, distribution, raster_map, sample_marks
from ..report.samples import add_samples
from ..report.styles import DEPTH_COLOURS, PROBABILITY, Ramp
from ..report.wording import AreaUnit, interval_text, precision_note, with_unit
from ..samples.conditions import Survey
from ..samples.observations import Observations
from ..space.grid import Grid
from ..space.levels import Levels
from ..space.site import Site
from ..summaries.columns import ColumnCounts
from ..summaries.exceedance import Exceedance, Threshold, ThresholdOptions
from ..synopsis import Answer

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LEVELS_SHOWN, _CURVE_STEPS = 6, 12
_GRADE_UNITS = {"mg/kg": "ppm", "ppm": "ppm", "g/t": "ppm", "%": "percent"}


class _Totals:
    """Counts beyond a threshold, with each realization's amount there, as values times volumes.

    `volumes` has a row for each realization, with those beyond each of the `thresholds`.
    """

    def __init__(self, site: Site, threshold: Threshold, thresholds: Sequence[Threshold]) -> None:
        self._grid, self.thresholds = site.grid, thresholds
        self.cells, self.columns = Exceedance(threshold, site.grid.shape), ColumnCounts(site)
        self.volumes: list[list[float]] = []
        self.amounts: list[float] = []

    def add(self, realization: Array) -> None:
        is_beyond = self.cells.add(realization, self._grid.ground_areas)
        self.columns.add(is_beyond)
        self.amounts.append(float(np.sum(realization * self._grid.ground_areas, where=is_beyond, dtype=float)))
        self.volumes.append([self._grid.area_of(each.exceeded_by(realization)) for each in self.thresholds])

    def merge(self, later: _Totals) -> None:
        self.cells.merge(later.cells)
        self.columns.merge(later.columns)
        self.volumes += later.volumes
        self.amounts += later.amounts


@dataclass(frozen=True)
class RiskVolumeTask(Task):
    algorithm, section = "riskvolume", "start"
    label = N_("Volume at risk from boreholes")
    keywords = N_("3d, boreholes, depth, volume, tonnage, contamination, excavation, probability")
    paragraphs = (
        N_("Measures the volume of ground that exceeds a threshold, and maps how deep to dig."),
        N_(
            "Choose samples with depths, their value and the threshold. Fields such as place, depth_from and depth_to "
            "are found by their names. CondSim fits a model, and counts in many equally likely block models."
        ),
        N_("Read the report first. It gives the volume with its 90% interval, maps by level, and sections."),
    )
    leading = ("input", "field", "threshold")
    answers = (
        *VOLUME_ANSWERS,
        Answer("volume_unit", N_("Unit of the volumes"), is_text=True),
        *interval_answers("tonnage", N_("Tonnage beyond the threshold (t)")),
        *interval_answers("mass", N_("Mass of the substance in that tonnage")),
        Answer("volume_dug", N_("Volume dug, with the clean cover (cubic map units)")),
        *CHAIN_ANSWERS,
    )

    samples: SampleOptions = group(SampleOptions, without=WeightOptions.names())
    limit: ThresholdOptions = group(ThresholdOptions, direction={"advanced": True})
    grid: GridOptions = group(GridOptions)
    volume: VolumeOptions = group(VolumeOptions)
    density: float | None = parameter(
        Kind.NUMBER, None, N_("Density (t/m³)"), N_("The ground's dry bulk density. Empty: no tonnage."), least=0
    )
    confidence: float = parameter(
        Kind.NUMBER,
        0.9,
        N_("Confidence of the depth to dig"),
        N_("The chance, at each place, that nothing beyond the threshold lies deeper."),
        least=0,
        most=1,
    )
    grade_unit: str = grade_unit_parameter(advanced=True)
    drawing: DrawOptions = group(DrawOptions)
    model: AnyModel = group(AnyModel, IN_THE_PLAN_ONLY, advanced=True)
    output_depth: Destination = destination(
        "dig_depth.tif", N_("Depth to dig"), N_("Below the surface, in the unit of the depths.")
    )
    output_any: Destination = destination(
        "probability_any.tif",
        N_("Probability at any depth"),
        N_("The chance that some depth under each cell is beyond the threshold."),
    )
    output_thickness: Destination = destination(
        "thickness.tif", N_("Thickness"), N_("The expected thickness beyond the threshold, in the unit of the depths.")
    )
    output_probability: Destination = destination(
        "probability.tif", N_("Probability by level"), N_("A band for each level, from the top.")
    )
    output: Destination = destination(
        "realizations.tif",
        N_("Realizations"),
        N_("The block models, as 'Simulate in three dimensions' writes them."),
        by_default=False,
    )
    output_model: Destination = model_destination("model.json")
    report: Destination = report_destination("report.html")

    def check(self, task: Mapping[str, Any]) -> None:
        Deposit(density=1 if self.density is None else self.density)
        if not self.confidence:
            raise InputError(tr("CONFIDENCE must be above 0 and at most 1, such as 0.9."))

    def run(self, job: Job) -> None:
        feedback = job.feedback
        required("THRESHOLD", self.limit.threshold)
        simulation, review = self.model.in_space(self.samples, self.grid, self.volume, self.drawing, job)
        site, survey = simulation.setting.site, cast(Survey, simulation.setting.survey)
        grid, variable, samples = site.grid, survey.field, survey.observations
        threshold, add_model, measured = self.limit.needed(survey.unit), review(), survey.measured.samples
        warn_if_few(self.drawing.realizations, job.aside)
        survey.unmeasured.warn_about(threshold.value, job.aside)
        warn_if_tied(samples, threshold, job.aside)
        steps = np.quantile(samples.values, np.linspace(0.2, 0.99, _CURVE_STEPS)).tolist() if self.report else []
        totals = _Totals(
            site, threshold, [Threshold(each, threshold.direction) for each in sorted({threshold.value, *steps})]
        )
        simulation.run(job, feedback.part(0.1, 0.95), totals, [threshold])
        cells, columns = totals.cells, totals.columns
        unit, depths = AreaUnit.suiting(grid, site.area), columns.dig_depth(self.confidence)
        maps = _plan_maps(
            columns, depths, f"{variable} {threshold}", self.confidence, cast(Levels, grid.levels).axis.unit
        )
        for name, (title, values, ramp) in maps.items():
            job.map(name, grid.plan, title, values, ramp)
        write_probabilities(job, "output_probability", grid, variable, [cells])
        feedback.info(precision_note(self.drawing.realizations))
        job.answer(area_sentence(variable, cells, unit, site.area), volume_unit=unit.name)
        job.interval("volume", cells.areas)
        self._weigh(cells.areas, np.array(totals.amounts), grid, unit, job)
        dug = float(np.nansum(depths * grid.plan.ground_areas)) * cast(Levels, grid.levels).axis.scale
        job.answer(
            tr(
                "Digging deep enough at each place with {confidence:.0%} confidence removes {volume}, with the clean "
                "cover.",
                confidence=self.confidence,
                volume=unit.amount(dug),
            ),
            volume_dug=dug,
        )
        _warn_if_open(cells, site, self.confidence, feedback)

        def fill(page: Page) -> None:
            holes = sample_marks(measured, threshold)
            panels = (
                raster_map(values, grid.plan, ramp, title, holes, site.outline)
                for title, values, ramp in list(maps.values())[:2]
            )
            page.figure(precision_note(self.drawing.realizations), *panels, height=4.6)
            _add_sections(page, cells, columns.thickness, site, measured)
            _add_volumes(page, cells, totals, variable, unit)
            add_model(page)
            page.figure(
                tr("The profile with depth."),
                depth_profile(samples, cast(Levels, grid.levels).axis, with_unit(variable, survey.unit)),
                height=4,
            )
            add_samples(page, survey, threshold=threshold)

        job.report(tr("How much ground has {variable} {threshold}?", variable=variable, threshold=threshold), fill)

    def _weigh(self, volumes: Array, amounts: Array, grid: Grid, unit: AreaUnit, job: Job) -> None:
        """Give the tonnage, and the mass of the substance in it."""
        if self.density is None:
            return
        mass = self.density * cubic_metres(unit, grid, job.feedback)
        grade_unit = _GRADE_UNITS.get(job.lineage.unit, "none") if self.grade_unit == "none" else self.grade_unit
        tonnes, masses = (each * mass for each in (volumes, amounts * GRADE_UNITS[grade_unit]))
        job.interval("tonnage", tonnes)
        job.interval("mass", masses)
        job.answer(tr("It weighs {tonnage}.", tonnage=interval_text(tonnes, "t")))
        if grade_unit != "none":
            job.answer(tr("It holds {mass}.", mass=interval_text(masses, "t")))


def _plan_maps(
    columns: ColumnCounts, depths: Array, subject: str, confidence: float, unit: str
) -> dict[str, tuple[str, Array, Ramp]]:
    def from_zero(values: Array) -> Ramp:
        return Ramp(DEPTH_COLOURS, 0, float(np.nanmax(values)) or 1, unit)

    return {
        "output_depth": (
            tr("Depth to dig at {confidence:.0%}: {subject}", confidence=confidence, subject=subject),
            depths,
            from_zero(depths),
        ),
        "output_any": (tr("Probability at any depth: {subject}", subject=subject), columns.chance, PROBABILITY),
        "output_thickness": (
            tr("Thickness: {subject}", subject=subject),
            columns.thickness,
            from_zero(columns.thickness),
        ),
    }


def _warn_if_open(cells: Exceedance, site: Site, confidence: float, feedback: Feedback) -> None:
    """Warn if the grid's base, and not the samples, ends the depth to dig."""
    share = np.sum(cells.probability[-1] > min(1 - confidence + 1e-9, 0.5)) / site.inside.any(axis=0).sum()
    if share > 0.02:
        feedback.warn(
            tr(
                "Under {share:.0%} of the site, the lowest level may well be {threshold} too. The volume and the "
                "depth to dig end there, and the ground may not.",
                share=share,
                threshold=cells.threshold,
            )
        )


def _add_sections(page: Page, cells: Exceedance, thickness: Array, site: Site, samples: Observations) -> None:
    grid, levels, chances = site.grid, cast(Levels, site.grid.levels), cells.probability
    (x, y), (west, south, east, north) = grid.plan.centres(np.array([np.nanargmax(thickness)])), grid.bounds
    lines = {
        tr("West to east, at y = {y:.10g}", y=y[0]): LineString([(west, y[0]), (east, y[0])]),
        tr("South to north, at x = {x:.10g}", x=x[0]): LineString([(x[0], south), (x[0], north)]),
    }
    traces = {title: Trace.along(line, grid) for title, line in lines.items()}
    page.heading(tr("Sections and levels"))
    page.figure(
        tr("The probability through the worst ground.")
        + " "
        + tr("Squares are samples beside the line, black where they are beyond the threshold."),
        *(
            section_plot(
                each.of(chances),
                each.line.length,
                levels,
                PROBABILITY,
                title,
                each.marks(samples, grid, cells.threshold),
            )
            for title, each in traces.items()
        ),
        columns=1,
        height=5.4,
    )
    above, ends = np.cumsum(site.inside.sum(axis=(1, 2))), levels.axis.flip(levels.edges)
    shown = np.unique(np.searchsorted(above, above[-1] * np.linspace(0.02, 0.98, _LEVELS_SHOWN)))
    titles = (f"{levels.axis.label} {ends[each]:g} … {ends[each + 1]:g}" for each in shown)
    panels = [raster_map(chances[each], grid.plan, PROBABILITY, title) for each, title in zip(shown, titles)]
    page.figure(tr("The probability in some of the levels."), *panels, height=2.7 * math.ceil(shown.size / 3))


def _add_volumes(page: Page, cells: Exceedance, totals: _Totals, variable: str, unit: AreaUnit) -> None:
    label = f"{unit.noun} ({unit.name})"

    def curve(axes: Axes) -> None:
        band(axes, np.array([each.value for each in totals.thresholds]), np.array(totals.volumes))
        axes.axvline(cells.threshold.value, color=RED)
        axes.set(xlabel=tr("threshold of {variable}", variable=variable), ylabel=label, ylim=(0, None))

    page.heading(tr("The volume"))
    page.figure(
        tr("Left, the volume in each realization. Right, what other thresholds give, with the 90% interval."),
        distribution(cells.areas, label),
        curve,
    )
