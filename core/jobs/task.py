"""What a job is asked to do. Each field is the Processing parameter of the same name, in lower case."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Optional, TypeVar, Union

from ..covariance.text import parse_variogram
from ..errors import InputError
from ..families.gaussian.options import FitOptions
from ..fields.iterative import MAX_ITERATED
from ..i18n import tr
from ..layers.codes import CodeOptions
from ..layers.features import Sink
from ..layers.layer import Extent, Layer, Place
from ..parameters import Options, require_choice, require_whole
from ..samples.measurements import ValueOptions
from ..samples.places import SUSPECT_PLACES
from ..sampling.chains import FEWEST_SWEEPS, KEPT, ChainPlan
from ..space.crs import Crs, Projector
from ..space.grid import Grid, round_size
from ..summaries.blocks import Blocks
from ..summaries.exceedance import DIRECTIONS, Threshold
from ..summaries.statistics import Statistic
from ..tables.sizes import MAX_ROWS

if TYPE_CHECKING:
    from .job import Job

Destination = Optional[Union[str, Path, Sink]]
SAMPLE_CELLS = ("centre", "sample")
COVARIATE_KINDS = ("auto", "classes", "quantities")
ERROR_UNITS = ("data", "percent")
MAX_REALIZATIONS = 65_535
"""The most bands that a GeoTIFF holds."""
_CELLS_PER_BLOCK = 10
_FOR_SAMPLES = {"measurement_error", "error_field", "weight_field", "flag_field", "limit_field", "detection_limit"}
_Value = TypeVar("_Value")


def destination(file_name: str) -> Any:
    """An optional output. `file_name` is what it is called by default, and its suffix says what kind it is."""
    return field(default=None, metadata={"file_name": file_name})


def required(name: str, value: _Value | None) -> _Value:
    if value is None or (isinstance(value, str) and not value):
        raise InputError(tr("{name} is required.", name=name))
    return value


@dataclass(frozen=True)
class Request(Options, ABC):
    algorithm: ClassVar[str]

    def check(self) -> None:
        """Refuse options that contradict each other. It looks inside no layer, so a dialog can call it at once."""

    @abstractmethod
    def run(self, job: Job) -> None:
        """Do the work, and hand the outputs to `job`."""

    @classmethod
    def file_names(cls) -> dict[str, str]:
        """The default file name of each output."""
        return {entry.name: entry.metadata["file_name"] for entry in fields(cls) if entry.metadata}


@dataclass(frozen=True)
class SampleOptions(CodeOptions, Request):
    most_samples: ClassVar[int] = MAX_ROWS

    input: Layer | None = None
    field: str | None = None
    duplicates: str = "auto"
    suspect_places: str = "auto"
    target_crs: Crs | None = None

    def check(self) -> None:
        super().check()
        require_choice("SUSPECT_PLACES", self.suspect_places, SUSPECT_PLACES)
        # A FIELD without an INPUT is a mistake, not a wish for an unconditional run.
        if self.field:
            required("INPUT", self.input)
        if self.input and self.needs_a_field:
            required("FIELD", self.field)
        self.refuse_unless(self.input, "INPUT", *(name for name in self.names() if name in _FOR_SAMPLES))

    @property
    def needs_a_field(self) -> bool:
        return True


@dataclass(frozen=True)
class WeightOptions(Request):
    """For the models that use the samples' histogram or proportions."""

    declustering: str = "cell"
    declustering_cell: float | None = None
    weight_field: str | None = None

    def check(self) -> None:
        super().check()
        self.refuse_unless(self.declustering == "cell", "DECLUSTERING=cell", "declustering_cell")
        if self.weight_field:
            self.refuse_with("WEIGHT_FIELD", "declustering_cell")


@dataclass(frozen=True)
class EvidenceOptions(Options):
    """What only the Gaussian model can take beside the samples' values."""

    covariates: Sequence[str] = ()
    covariate_kind: str = "auto"
    measurement_error: float = 0.0
    error_field: str | None = None
    error_unit: str = "data"


@dataclass(frozen=True)
class ModelOptions(FitOptions, EvidenceOptions, ValueOptions, WeightOptions, SampleOptions):
    model: str | Path | None = None

    def check(self) -> None:
        super().check()
        require_choice("COVARIATE_KIND", self.covariate_kind, COVARIATE_KINDS)
        require_choice("ERROR_UNIT", self.error_unit, ERROR_UNITS)
        if not 0 <= self.measurement_error < math.inf:
            raise InputError(tr("MEASUREMENT_ERROR is a standard deviation: zero or more."))
        if self.measurement_error and self.error_field:
            raise InputError(tr("Give MEASUREMENT_ERROR or ERROR_FIELD, not both."))
        self.refuse_unless(self.measurement_error or self.error_field, "MEASUREMENT_ERROR, ERROR_FIELD", "error_unit")
        self.refuse_unless(self.covariates, "COVARIATES", "covariate_kind")
        self.check_model_options()
        if self.variogram:
            parse_variogram(self.variogram)
        if self.model:
            self.refuse_with("MODEL", *(name for name in FitOptions.names() if name != "mean"))
        elif self.input and self.needs_a_scale:
            self.require_scale()

    @property
    def needs_a_scale(self) -> bool:
        """Whether `transform` is left as it is, for the fit."""
        return True

    @property
    def constrains_the_model(self) -> bool:
        return bool(self.model or self.given(*FitOptions.names()))


@dataclass(frozen=True)
class GridOptions(SampleOptions):
    extent: Extent | None = None
    cell_size: float | None = None
    mask: Layer | None = None


@dataclass(frozen=True)
class RunOptions(GridOptions):
    realizations: int = 200
    seed: int = 1
    threads: int = 0
    sample_cells: str = "centre"

    def check(self) -> None:
        super().check()
        require_whole("REALIZATIONS", self.realizations, 1, MAX_REALIZATIONS)
        require_whole("SEED", self.seed, 0, 2**63)
        require_whole("THREADS", self.threads, 0, 1024)
        require_choice("SAMPLE_CELLS", self.sample_cells, SAMPLE_CELLS)
        if not (self.input or self.extent or self.mask):
            raise InputError(tr("Give INPUT and FIELD. Without samples, the grid needs an EXTENT or a MASK."))


@dataclass(frozen=True)
class SweepOptions(Request):
    max_sweeps: int = 2000

    def check(self) -> None:
        super().check()
        self.chain_plan(0)

    def chain_plan(self, seed: int) -> ChainPlan:
        require_whole("MAX_SWEEPS", self.max_sweeps, FEWEST_SWEEPS, 1_000_000)
        return ChainPlan(seed, self.max_sweeps)


@dataclass(frozen=True)
class ChainOptions(SweepOptions):
    realizations_per_chain: int | None = None

    def chain_plan(self, seed: int) -> ChainPlan:
        if self.realizations_per_chain is not None:
            require_whole("REALIZATIONS_PER_CHAIN", self.realizations_per_chain, 1, KEPT)
        return replace(super().chain_plan(seed), sharing=self.realizations_per_chain)


@dataclass(frozen=True)
class GaussianRunOptions(ChainOptions, RunOptions, ModelOptions):
    most_samples: ClassVar[int] = MAX_ITERATED

    parameter_uncertainty: str = "auto"


@dataclass(frozen=True)
class CompositeOptions(GaussianRunOptions):
    composites: Layer | None = None
    composite_field: str | None = None

    def check(self) -> None:
        super().check()
        if self.composites is None and not self.composite_field:
            return
        if self.composites is None or not self.composite_field:
            raise InputError(tr("Composite samples need both COMPOSITES and COMPOSITE_FIELD."))
        if self.sample_cells == "sample":
            raise InputError(tr("SAMPLE_CELLS=sample would change the composites' averages. Leave it at 'centre'."))
        if self.parameter_uncertainty == "on":
            raise InputError(
                tr("With COMPOSITES the variogram is taken as known. Leave PARAMETER_UNCERTAINTY at 'auto'.")
            )
        if not self.input and not self.model and self.mean is None:
            raise InputError(tr("Composites without point samples need a MEAN, or a MODEL."))


@dataclass(frozen=True)
class StackOptions(CodeOptions, Request):
    input: str | None = None


@dataclass(frozen=True)
class CategoryOptions(StackOptions):
    """With a `category`, the stack counts as 1 where it has that and 0 elsewhere."""

    category: str | None = None


@dataclass(frozen=True)
class ThresholdOptions(Request):
    threshold: float | None = None
    direction: str = "above"

    def check(self) -> None:
        super().check()
        require_choice("DIRECTION", self.direction, DIRECTIONS)

    @property
    def optional_limit(self) -> Threshold | None:
        return None if self.threshold is None else self.limit

    @property
    def limit(self) -> Threshold:
        return Threshold(required("THRESHOLD", self.threshold), self.direction)


@dataclass(frozen=True)
class StatisticOptions(Request):
    statistic: str = "mean"
    power: float | None = None

    def check(self) -> None:
        super().check()
        Statistic(self.statistic, self.power)
        self.refuse_unless(self.statistic == "power", "STATISTIC=power", "power")

    @property
    def unit_statistic(self) -> Statistic:
        return Statistic(self.statistic, self.power)


@dataclass(frozen=True)
class LatticeOptions(Request):
    block_size: float | None = None
    block_origin: Place | None = None

    def blocks_over(self, cells: Grid, projector: Projector) -> Blocks:
        """Without a size, blocks are about ten cells wide."""
        size = round_size(_CELLS_PER_BLOCK * cells.cell_width) if self.block_size is None else self.block_size
        if 0 < size < min(cells.cell_width, cells.cell_height) / 2:
            raise InputError(
                tr(
                    "A BLOCK_SIZE of {size:g} is far smaller than a cell, of {cell:g}. Use larger blocks, or simulate "
                    "smaller cells.",
                    size=size,
                    cell=cells.cell_width,
                )
            )
        origin = self.block_origin.projected(cells.crs, projector) if self.block_origin else (0.0, 0.0)
        return Blocks(size, origin)


@dataclass(frozen=True)
class BlockOptions(LatticeOptions, StatisticOptions):
    def blocks_over(self, cells: Grid, projector: Projector) -> Blocks:
        return replace(super().blocks_over(cells, projector), statistic=self.unit_statistic)


@dataclass(frozen=True)
class MeasuredOptions(ValueOptions, StatisticOptions, CategoryOptions):
    """A stack, and the samples that join its cells in a maximum or minimum."""

    samples: Layer | None = None
    samples_field: str | None = None
