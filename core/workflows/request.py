"""What a job is asked to do. Each field is the Processing parameter of the same name, in lower case."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Optional, TypeVar, Union

from ..analysis.blocks import Blocks
from ..analysis.exceedance import Threshold
from ..analysis.statistics import Statistic
from ..data.choices import Options, require_whole
from ..data.crs import Crs, Projector
from ..data.features import Sink
from ..data.grid import Grid, round_size
from ..data.layers import Extent, Layer, Place
from ..data.measurements import ValueOptions
from ..engines.chains import FEWEST_SWEEPS, KEPT, ChainPlan
from ..errors import InputError
from ..i18n import tr
from ..inference.fit_options import FitOptions

if TYPE_CHECKING:
    from .job import Job

Destination = Optional[Union[str, Path, Sink]]
SAMPLE_CELLS = ("centre", "sample")
ERROR_UNITS = ("data", "percent")
_CELLS_PER_BLOCK = 10
_Value = TypeVar("_Value")


def destination(file_name: str) -> Any:
    """An optional output. `file_name` is what it is called by default, and its suffix says what kind it is."""
    return field(default=None, metadata={"file_name": file_name})


def required(name: str, value: _Value | None) -> _Value:
    if value is None or (isinstance(value, str) and not value):
        raise InputError(tr("{name} is required.", name=name))
    return value


@dataclass(frozen=True)
class Request(ABC):
    algorithm: ClassVar[str]

    @abstractmethod
    def run(self, job: Job) -> None:
        """Do the work, and hand the outputs to `job`."""

    @classmethod
    def file_names(cls) -> dict[str, str]:
        """The default file name of each output."""
        return {entry.name: entry.metadata["file_name"] for entry in fields(cls) if entry.metadata}


@dataclass(frozen=True)
class SampleOptions(Request):
    input: Layer | None = None
    field: str | None = None
    duplicates: str = "mean"
    target_crs: Crs | None = None


@dataclass(frozen=True)
class WeightOptions:
    """For the models that use the samples' histogram or proportions."""

    declustering: str = "cell"
    declustering_cell: float | None = None
    weight_field: str | None = None


@dataclass(frozen=True)
class EvidenceOptions(Options):
    """What only the Gaussian model can take beside the samples' values."""

    covariates: Sequence[str] = ()
    measurement_error: float = 0.0
    error_field: str | None = None
    error_unit: str = "data"


@dataclass(frozen=True)
class ModelOptions(FitOptions, EvidenceOptions, ValueOptions, WeightOptions, SampleOptions):
    model: str | Path | None = None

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


@dataclass(frozen=True)
class SweepOptions(Request):
    max_sweeps: int = 2000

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
    parameter_uncertainty: str = "auto"


@dataclass(frozen=True)
class CompositeOptions(GaussianRunOptions):
    composites: Layer | None = None
    composite_field: str | None = None


@dataclass(frozen=True)
class StackOptions(Request):
    input: str | None = None


@dataclass(frozen=True)
class CategoryOptions(StackOptions):
    """With a `category`, the stack counts as 1 where it has that and 0 elsewhere."""

    category: str | None = None


@dataclass(frozen=True)
class ThresholdOptions(Request):
    threshold: float | None = None
    direction: str = "above"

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
