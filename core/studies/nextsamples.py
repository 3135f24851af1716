"""The task `nextsamples`, with its report: where to sample next, and whether that is worth the money."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from shapely.geometry import Point

from ..analyses.digging.options import GoalOptions
from ..analyses.units import BlockSet
from ..arrays import Array
from ..covariance.text import format_variogram
from ..errors import InputError, ModelError
from ..families.gaussian.model import GaussianModel
from ..families.gaussian.outlook import Outlook, Spots
from ..families.gaussian.study import FACTORED, SimulatedGaussianOptions
from ..families.model_files import model_destination
from ..families.simulation import CHAIN_ANSWERS, DrawOptions, Simulation
from ..i18n import N_, tr
from ..jobs.composites import CompositeOptions
from ..jobs.job import Job
from ..jobs.site import GridOptions
from ..jobs.survey import ERROR_UNITS, SampleOptions
from ..jobs.task import Task, report_destination
from ..jobs.volume import VolumeOptions
from ..layers.features import Destination, Features
from ..parameters import Kind, destination, group, parameter, required
from ..planning.places import PlaceOptions, points_in_each
from ..planning.proposal import Planner, Proposal
from ..planning.stakes import GOALS, MOST_CELLS, Cells, Stakes, block_stakes
from ..report.canvas import BLUE, GREY, Drawing
from ..report.feature_styles import plain_style
from ..report.html import Page
from ..report.plots import raster_map, sample_marks
from ..report.samples import add_samples
from ..report.styles import DEPTH_COLOURS, Ramp
from ..report.wording import AreaUnit, number, with_unit
from ..samples.conditions import Survey
from ..space.crs import reproject
from ..space.grid import Grid
from ..space.site import Site
from ..summaries.blocks import BlockOptions
from ..summaries.exceedance import Exceedance, Threshold, ThresholdOptions
from ..summaries.statistics import Statistic, Units
from ..synopsis import Answer

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_POINTS = 800
"""The most points in a set, where a hole has up to eight."""
_MOST_LABELS = 60


@dataclass(frozen=True)
class NextSamplesTask(Task):
    algorithm, section = "nextsamples", "start"
    label = N_("Where to sample next")
    keywords = N_("sampling design, infill, additional samples, value of information, boreholes, cost")
    paragraphs = (
        N_("Chooses the new samples that do most for the decision of what to dig, and says whether they pay."),
        N_(
            "The loss is the ground that will be judged wrongly once their results are in: by cells, or by blocks if "
            "you give a block size. With the costs of digging and missing it is money."
        ),
        N_("The samples are chosen together, so they do not crowd. If the samples have depths, it proposes holes."),
    )
    leading = ("input", "field", "threshold", "count")
    answers = (
        Answer("loss_cut", N_("Share of the expected loss that the samples remove")),
        Answer("loss_now", N_("Expected loss today")),
        Answer("loss_after", N_("Expected loss with the samples")),
        Answer("best_count", N_("Number of new samples that saves most")),
        Answer("net_saving", N_("Expected saving at that number, less the samples' cost")),
        *CHAIN_ANSWERS,
    )
    accepts = FACTORED

    samples: SampleOptions = group(SampleOptions)
    limit: ThresholdOptions = group(ThresholdOptions, direction={"advanced": True})
    count: int = parameter(
        Kind.WHOLE, 10, N_("Number of new samples"), N_("Or of holes."), least=0, most=_MOST_POINTS // 2
    )
    goal: str = parameter(
        Kind.CHOICE,
        "decision",
        N_("What to lower"),
        N_("'total' is the area or volume that exceeds the threshold. 'variance' ignores the threshold."),
        choices=GOALS,
        advanced=True,
    )
    grid: GridOptions = group(GridOptions, cell_size={"advanced": True})
    blocks: BlockOptions = group(
        BlockOptions,
        block_size={"help": N_("The side of the squares that are dug. Empty: single cells.")},
        statistic={"advanced": True},
    )
    places: PlaceOptions = group(PlaceOptions, advanced=True)
    costs: GoalOptions = group(GoalOptions, without=set(GoalOptions.names()) - {"cost_dig", "cost_miss"})
    cost_sample: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Cost of a sample"),
        N_("Or of a hole, in the unit of the other costs. It needs both of them."),
        least=0,
    )
    new_error: float = parameter(
        Kind.NUMBER,
        0.0,
        N_("Error of the new samples"),
        N_("Their standard deviation of measurement, as from a field XRF."),
        least=0,
        advanced=True,
    )
    new_error_unit: str = parameter(
        Kind.CHOICE,
        "data",
        N_("Unit of that error"),
        N_("The data's own unit, or percent of each value."),
        choices=ERROR_UNITS,
        advanced=True,
    )
    volume: VolumeOptions = group(VolumeOptions, advanced=True)
    drawing: DrawOptions = group(DrawOptions)
    model: SimulatedGaussianOptions = group(SimulatedGaussianOptions, CompositeOptions.names(), advanced=True)
    output: Destination = destination(
        "next_samples.gpkg",
        N_("New samples"),
        N_("Each with its rank, its gain and its coordinates, also in WGS 84."),
        geometry="point",
    )
    output_value: Destination = destination(
        "sample_value.tif",
        N_("Worth of one more sample"),
        N_("By how much a single sample at each cell would lower the expected loss."),
        in_view=True,
    )
    output_model: Destination = model_destination("model.json")
    report: Destination = report_destination("next_samples.html")

    def check(self, task: Mapping[str, Any]) -> None:
        rule, is_decision = self.costs.rule, self.goal == "decision"
        self.refuse_unless(is_decision, "GOAL=decision", "cost_dig", "block_size")
        self.refuse_unless(rule.has_costs, "COST_DIG, COST_MISS", "cost_sample")
        self.refuse_unless(self.blocks.block_size, "BLOCK_SIZE", *BlockOptions.names())
        self.refuse_unless(self.new_error, "NEW_ERROR", "new_error_unit")
        if rule.cutoff >= 1:
            raise InputError(tr("Digging costs as much as missing or more, so no sample can change the decision."))
        if not (self.count or self.places.planned):
            raise InputError(tr("COUNT=0 scores a plan, so it needs PLANNED."))

    def run(self, job: Job) -> None:
        required("THRESHOLD", self.limit.threshold)
        simulation, feedback = self._simulation(job), job.feedback
        site, survey, model = (
            simulation.setting.site,
            cast(Survey, simulation.setting.survey),
            cast(GaussianModel, simulation.model),
        )
        threshold, outlook = self.limit.needed(survey.unit), Outlook(model, survey.observations, feedback)
        survey.unmeasured.warn_about(threshold.value, feedback)
        add_model = self.model.review(model, survey, feedback)

        def noise(spots: Spots) -> Array:
            if not self.new_error:
                return np.zeros(spots.size)
            values = np.clip(outlook.marginals(spots, threshold)[2], *outlook.transform.limits)
            errors = self.new_error * (
                np.abs(values) / 100 if self.new_error_unit == "percent" else np.ones(values.size)
            )
            return np.minimum(outlook.transform.spread(values, errors) ** 2, 1e12)

        stakes = self._stakes(replace(simulation, stacks={}), outlook, threshold, job)
        proposal = Planner(site, outlook, stakes, noise).propose(self.places, self.count, job, feedback.part(0.4, 0.95))
        scale = self._scale(site)
        self._answer(proposal, scale, site, job)
        job.answer(
            tr(
                "The model is Gaussian: {variogram}, with {transform}.",
                variogram=format_variogram(model.variogram),
                transform=model.transform.describe(),
            ),
            tr("It is averaged over {count} members.", count=outlook.count) if outlook.count > 1 else "",
        )
        job.assume(tr("The gains are averages over the results that this model expects."))
        title = tr("Where to sample next: {variable} {threshold}", variable=survey.field, threshold=threshold)
        columns = self._columns(proposal, site.grid, job)
        points = [Point(x, y) for x, y in zip(columns["x"], columns["y"])]
        job.features(
            "output",
            title,
            lambda: Features("Point", columns, None, points, site.grid.crs, plain_style("Point", "rank")),
        )
        ramp = Ramp(DEPTH_COLOURS, 0, float(np.nanmax(proposal.worth)) or 1)
        job.map("output_value", site.grid.plan, tr("Worth of one more sample"), proposal.worth, ramp)

        def fill(page: Page) -> None:
            _add_proposal(
                page, proposal, site, sample_marks(survey.measured.samples, threshold), scale, self._net(proposal)
            )
            formats = {"rank": "d", "x": ".2f", "y": ".2f", "longitude": ".7f", "latitude": ".7f", "loss_cut": ".1%"}
            shown = {
                name: [format(each, formats[name]) for each in values]
                for name, values in columns.items()
                if name in formats
            }
            titles = {"rank": tr("Rank"), "longitude": tr("Longitude"), "latitude": tr("Latitude")}
            titles.update(loss_cut=tr("Cut so far"), gain=tr("Gain"))
            heads = [titles.get(name, name) for name in (*shown, "gain")]
            page.table(zip(*shown.values(), map(scale.amount, columns["gain"])), heads)
            add_model(page)
            add_samples(page, survey, threshold=threshold)

        job.report(title, fill)

    def _simulation(self, job: Job) -> Simulation:
        file, volume = self.model.file(), self.volume.if_in(self.samples)
        if file and not isinstance(file.model, GaussianModel):
            raise ModelError(
                tr(
                    "New samples can be planned only with a Gaussian model of one variable, and this one is of the "
                    "family '{family}'. Leave MODEL empty to fit one.",
                    family=file.model.family,
                )
            )
        if volume:
            return self.model.in_space(self.samples, self.grid, volume, self.drawing, job)
        return self.model.simulation(
            file, self.model.setting(self.samples, self.grid, self.drawing, job, self.blocks), job
        )

    def _stakes(self, simulation: Simulation, outlook: Outlook, threshold: Threshold, job: Job) -> Stakes:
        site, rule, feedback = simulation.setting.site, self.costs.rule, job.feedback.part(0.1, 0.4)
        planned = len(self.places.planned.labels) if self.places.planned else 0
        if (self.count + planned) * points_in_each(site) > _MOST_POINTS:
            raise InputError(
                tr("COUNT and PLANNED may have {most} places together.", most=_MOST_POINTS // points_in_each(site))
            )
        # Without costs, both mistakes count alike.
        cost_miss = rule.cost_miss or 2.0
        if self.blocks.block_size:
            samples, scores = simulation.setting.observations, []
            blocks = BlockSet(self.blocks.over(site.grid, job.backend), site.grid, site.inside, samples, feedback)
            found, means = blocks.distributions(threshold), Units(blocks.overlap, Statistic())

            def consume(realization: Array) -> None:
                found.add(realization)
                own = np.full(realization.shape, np.nan)
                own[site.inside] = outlook.scores(realization[site.inside].astype(float))
                scores.append(means.aggregate(own)[0])

            simulation.run(job, feedback, consume)
            return block_stakes(site, blocks.overlap, found, np.array(scores), rule.cutoff, cost_miss).thinned(
                MOST_CELLS
            )
        cells = Cells(site, outlook, threshold)
        if self.goal == "total":
            beyond = Exceedance(threshold, site.grid.shape)
            simulation.run(job, feedback, lambda realization: beyond.add(realization, site.grid.ground_areas))
            return cells.for_total(beyond.areas)
        return cells.for_variance() if self.goal == "variance" else cells.for_decision(rule.cutoff, cost_miss)

    def _scale(self, site: Site) -> AreaUnit:
        """Return the unit of the loss, which has no name if it is money or a variance."""
        return (
            AreaUnit("", 1)
            if self.costs.rule.has_costs or self.goal == "variance"
            else AreaUnit.suiting(site.grid, site.area)
        )

    def _net(self, proposal: Proposal) -> Array | None:
        """Return the net saving of each number of the samples that are chosen or scored, from none."""
        gains = proposal.gains[proposal.planned if self.count else 0 :]
        return None if self.cost_sample is None else np.cumsum(np.append(0, gains - self.cost_sample))

    def _answer(self, proposal: Proposal, scale: AreaUnit, site: Site, job: Job) -> None:
        losses = {
            "decision": tr("the expected cost of wrong decisions")
            if self.costs.rule.has_costs
            else tr("the ground that is expected to be judged wrongly"),
            "total": tr("the width of the 90% interval on the total"),
            "variance": tr("the mean kriging variance of the transformed values"),
        }
        now, after = float(proposal.losses[0]), float(proposal.losses[0] * (1 - proposal.cut))
        count = len(proposal.places)
        things = (
            tr("{count} {count:hole|holes}", count=count)
            if site.grid.levels
            else tr("{count} {count:sample|samples}", count=count)
        )
        job.answer(
            tr(
                "Taking {samples} cuts {loss} by {cut:.0%}, from {now} to {after}.",
                samples=things,
                loss=losses[self.goal],
                cut=proposal.cut,
                now=scale.amount(now),
                after=scale.amount(after),
            ),
            tr("That includes the {count} planned.", count=proposal.planned) if proposal.planned and self.count else "",
            loss_cut=proposal.cut,
            loss_now=now,
            loss_after=after,
        )
        if (net := self._net(proposal)) is None:
            return
        best = int(net.argmax())
        words = {"count": best, "saving": number(net[best])}
        verdict = tr(
            "Stop after {count}, which {count:saves|save} {saving} more than {count:it costs|they cost}.", **words
        )
        if best == net.size - 1:
            verdict = tr(
                "Each pays for itself, for a net saving of {saving}. More may pay too.", saving=words["saving"]
            )
        job.answer(
            verdict if best else tr("No sample is worth its cost: take none, and decide now."),
            best_count=best,
            net_saving=float(net[best]),
        )

    def _columns(self, proposal: Proposal, grid: Grid, job: Job) -> dict[str, Array]:
        """Return the fields of the new samples, or of the planned ones if they are only scored."""
        own = slice(proposal.planned if self.count else 0, None)
        x, y = proposal.places[own].T
        cuts = np.cumsum(proposal.gains) / (proposal.losses[0] or 1)
        columns = {"rank": np.arange(1, x.size + 1), "gain": proposal.gains[own], "loss_cut": cuts[own], "x": x, "y": y}
        if grid.crs:
            columns["longitude"], columns["latitude"] = reproject(
                x, y, grid.crs, job.backend.crs("EPSG:4326"), job.backend
            )
        net = self._net(proposal)
        return columns if net is None else {**columns, "net_saving": net[1:]}


def _add_proposal(
    page: Page, proposal: Proposal, site: Site, marks: Drawing, scale: AreaUnit, net: Array | None
) -> None:
    first = proposal.planned % len(proposal.places)
    worth, (east, north) = proposal.worth / scale.size, proposal.places.T

    def places(axes: Axes) -> None:
        axes.scatter(
            east[:first], north[:first], s=40, c=GREY, marker="P", label=tr("planned") if first else None, zorder=4
        )
        axes.scatter(east[first:], north[first:], s=110, c="#ffd92f", edgecolors="black", linewidths=0.6, zorder=4)
        for rank, (x, y) in enumerate(proposal.places[first:][:_MOST_LABELS], 1):
            axes.text(x, y, str(rank), size=6.5, ha="center", va="center", zorder=5)
        marks(axes)

    def curve(axes: Axes) -> None:
        values = proposal.losses / scale.size if net is None else net
        axes.plot(values, ".-", color=BLUE)
        axes.axhline(0, color=GREY, linewidth=0.6)
        axes.locator_params(axis="x", integer=True)
        axes.set(
            xlabel=tr("number taken"),
            ylabel=with_unit(tr("expected loss"), scale.name) if net is None else tr("net saving"),
        )

    ramp = Ramp(DEPTH_COLOURS, 0, float(np.nanmax(worth)) or 1, scale.name)
    page.figure(
        tr(
            "Left, the places by rank. Each is worth less beside the others than alone. Right, what they bring in turn."
        ),
        raster_map(worth, site.grid.plan, ramp, tr("Worth of one more sample"), places, site.outline),
        curve,
        height=5.2,
    )
    page.heading(tr("The places"))
