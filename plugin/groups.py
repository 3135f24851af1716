"""The parameters that several algorithms share."""

from __future__ import annotations

from ..core.families.gaussian.options import SWITCH_CHOICES
from ..core.i18n import tr
from ..core.jobs.task import SAMPLE_CELLS
from ..core.sampling.chains import FEWEST_SWEEPS
from ..core.summaries.exceedance import DIRECTIONS
from ..core.summaries.statistics import STATISTICS
from . import sample_groups
from .destinations import Output
from .parameters import (
    Choice,
    Field,
    Location,
    Number,
    Parameter,
    Raster,
    Rectangle,
    Text,
    Vector,
    advanced,
)


def limits() -> list[Parameter]:
    return [
        Number(
            "LOWER_LIMIT",
            tr("Lowest possible value"),
            tr("No simulated value falls below this, in the data's unit."),
        ),
        Number(
            "UPPER_LIMIT",
            tr("Highest possible value"),
            tr("No simulated value exceeds this, in the data's unit: 100 for a percentage."),
        ),
    ]


def anisotropy() -> list[Parameter]:
    return [
        Choice(
            "ANISOTROPY",
            tr("Anisotropy"),
            tr("Whether the range depends on direction. 'auto' allows it if the samples show it clearly."),
            choices=SWITCH_CHOICES,
        ),
        Number("AZIMUTH", tr("Azimuth of the longest range"), tr("In degrees clockwise from north. Empty: fit it.")),
    ]


def grid() -> list[Parameter]:
    return [
        Vector(
            "MASK",
            tr("Site boundary"),
            tr(
                "Cells whose centre is outside are NoData. Samples outside still count. Empty: the ground that the "
                "samples inform."
            ),
            geometry="polygon",
        ),
        Number(
            "CELL_SIZE",
            tr("Cell size (map units)"),
            tr(
                "The side of a cell of the maps, in metres if the samples are in degrees. Empty: about 200 cells "
                "along the longer side, or more for a narrow site."
            ),
            least=0,
        ),
        *advanced(
            Rectangle(
                "EXTENT", tr("Extent"), tr("Empty: the site boundary, or else the ground that the samples inform.")
            )
        ),
    ]


def run() -> list[Parameter]:
    return advanced(
        Number(
            "REALIZATIONS",
            tr("Number of realizations"),
            tr("How many equally likely maps to draw. 200 give probabilities to ±0.035, and 1,000 to ±0.016."),
            least=1,
            whole=True,
        ),
        Number("SEED", tr("Seed"), tr("The same seed and inputs give the same realizations."), least=0, whole=True),
        Choice(
            "SAMPLE_CELLS",
            tr("Cells that hold a sample show"),
            tr("The value simulated at the cell's centre, or the sample nearest to it."),
            choices=SAMPLE_CELLS,
        ),
        Number("THREADS", tr("Threads"), tr("0 uses every core. The result is the same."), least=0, whole=True),
    )


def sweeps() -> list[Parameter]:
    return advanced(
        Number(
            "MAX_SWEEPS",
            tr("Longest chain (sweeps)"),
            tr("Any Markov chains run ever longer until they agree, up to this length, of 100 or more."),
            least=FEWEST_SWEEPS,
            whole=True,
        )
    )


def chains() -> list[Parameter]:
    return sweeps() + advanced(
        Number(
            "REALIZATIONS_PER_CHAIN",
            tr("Realizations from each chain"),
            tr("1 makes them fully independent, and is the slowest. Empty: as few as the chains' cost allows."),
            least=1,
            whole=True,
        )
    )


def threshold(required: bool = True) -> list[Parameter]:
    return [
        Number(
            "THRESHOLD",
            tr("Threshold"),
            tr("The legal limit or cut-off grade, in the data's unit. A value equal to it does not pass."),
            required=required,
        ),
        direction(),
    ]


def direction() -> Parameter:
    return Choice(
        "DIRECTION",
        tr("Count values that are"),
        tr("Strictly above the threshold, or strictly below."),
        choices=DIRECTIONS,
    )


def statistic() -> list[Parameter]:
    return [
        Choice(
            "STATISTIC",
            tr("Judge each unit by its"),
            tr(
                "What must pass the threshold in a block or polygon, in each realization. 'mean' suits most "
                "rules. A maximum or minimum depends on the cell size."
            ),
            choices=STATISTICS,
        ),
        *advanced(Number("POWER", tr("Exponent of the power mean"), tr("For the statistic 'power', from -8 to 8."))),
    ]


def lattice(size_help: str) -> list[Parameter]:
    return [
        Number("BLOCK_SIZE", tr("Block size (map units)"), size_help, least=0),
        *advanced(Location("BLOCK_ORIGIN", tr("A block corner"), tr("Empty: blocks lie on multiples of their size."))),
    ]


def blocks(size_help: str = "") -> list[Parameter]:
    size_help = size_help or tr("The side of the squares that are dug or mined. Empty: about ten cells.")
    return [*lattice(size_help), *statistic()]


def units() -> list[Parameter]:
    return [
        Vector(
            "ZONES",
            tr("Units as polygons"),
            tr("The parcels or pits that are dug whole. Empty: square blocks, of the size below."),
            geometry="polygon",
        ),
        *blocks(tr("The side of square units, if you give no polygons.")),
    ]


def column_prefix() -> Parameter:
    return Text(
        "COLUMN_PREFIX",
        tr("Prefix of the new fields"),
        tr("Such as zn_, for a layer that already has fields of these names."),
        advanced=True,
    )


def stack() -> Parameter:
    return Raster(
        "INPUT",
        tr("Realizations"),
        tr("A raster with one realization in each band, from CondSim or any other program."),
        required=True,
    )


def category(advanced: bool = True) -> Parameter:
    return Text(
        "CATEGORY",
        tr("Category"),
        tr("For realizations of categories: a name or a code, or several with commas. It counts as 1, the rest as 0."),
        advanced=advanced,
    )


def measured() -> list[Parameter]:
    return advanced(
        Vector(
            "SAMPLES",
            tr("Samples, for a maximum or minimum"),
            tr("They join their unit's cells, so that a measured exceedance is never lost."),
        ),
        Field(
            "SAMPLES_FIELD",
            tr("Value of those samples"),
            tr("The samples' field that was simulated, in the same unit as the realizations."),
            layer="SAMPLES",
        ),
        *sample_groups.values("SAMPLES"),
    )


def stack_output(required: bool) -> Parameter:
    return Output(
        "OUTPUT", tr("Realizations"), tr("A GeoTIFF with one equally likely map in each band."), required=required
    )


def block_probability_output(name: str) -> Parameter:
    return Output(name, tr("Probability by block"), tr("The chance that each block's statistic passes the threshold."))


def block_mean_output(name: str) -> Parameter:
    return Output(name, tr("Mean by block"), tr("Each block's statistic, averaged over the realizations."))


def model_output(by_default: bool = False) -> Parameter:
    return Output(
        "OUTPUT_MODEL",
        tr("Model"),
        tr("The model as JSON, to reuse or edit."),
        file_filter="JSON (*.json)",
        by_default=by_default,
    )


def report_output() -> Parameter:
    return Output("REPORT", tr("Report"), tr("One HTML file that needs no network."), file_filter="HTML (*.html)")


def interval_numbers(name: str, label: str) -> dict[str, str]:
    return {
        f"{name}_MEAN": tr("{quantity}: mean", quantity=label),
        f"{name}_P05": tr("{quantity}: 5% quantile", quantity=label),
        f"{name}_P95": tr("{quantity}: 95% quantile", quantity=label),
    }


def chance_numbers(name: str, label: str) -> dict[str, str]:
    return {name: label, f"{name}_ERROR": tr("{quantity}: Monte Carlo error", quantity=label)}


def area_numbers() -> dict[str, str]:
    return interval_numbers("AREA", tr("Area that passes (square map units)"))


def validation_numbers() -> dict[str, str]:
    return {
        "COVERAGE_90": tr("Share of the samples inside their 90% interval"),
        "CRPS": tr("Mean CRPS, in the data's unit"),
    }


def chain_numbers() -> dict[str, str]:
    return {"R_HAT": tr("R̂ of the chains: at most 1.05 if they converged"), "SWEEPS": tr("Length of the chains")}
