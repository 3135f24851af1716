"""The memory and disk that a job will take, known before its work starts."""

from __future__ import annotations

import math
import os
import shutil
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..errors import OutputError, writing
from ..feedback import Feedback
from ..fields.kriging import MAX_SAMPLES
from ..i18n import tr
from ..sampling.stream import default_threads
from ..space.grid import Grid, round_size


class Workload(NamedTuple):
    """The bytes that each cell of a variable takes, and what is drawn.

    `tests/benchmarks/memory.py` measures the bytes. The default is that of kriging.
    """

    shared_bytes: int = 120
    bytes_per_thread: int = 0
    holds_codes: bool = False
    variables: int = 1
    realizations: int = 0
    threads: int = 0


class UnitLoad(NamedTuple):
    """The blocks or zones of an analysis, and whether each one's value in every realization is kept."""

    block_size: float | None = None
    zones: int = 0
    is_kept: bool = False


_ANALYSIS_BYTES = 60
_PAIR_BYTES, _ITERATED_SAMPLE_BYTES = 24, 10_000
_UNIT_BYTES, _KEPT_UNIT_BYTES, _KEPT_VALUE_BYTES = 150, 1500, 20
_FIXED_BYTES = 200e6


@dataclass(frozen=True)
class Footprint:
    """A job's peak `memory`, and the size of each output among its `stacks`, in bytes.

    Other rasters count as one band.
    """

    grid: Grid
    memory: float
    stacks: Mapping[str, int]

    @classmethod
    def of_model(cls, work: Workload, grid: Grid, samples: int) -> Footprint:
        """Estimate what kriging or simulating takes."""
        threads = min(work.threads or default_threads(grid), work.realizations)
        each_cell = work.variables * (work.shared_bytes + work.bytes_per_thread * threads)
        names = ["output", *(f"output_{index + 1}" for index in range(1, work.variables))] if work.realizations else []
        stacks = dict.fromkeys(names, raster_bytes(grid, work.realizations, work.holds_codes))
        # With levels, even a large survey has members, and each thread factors the system of its own.
        systems = (1 + threads * bool(grid.levels)) * _sample_bytes(work.variables * samples)
        return cls(grid, _FIXED_BYTES + each_cell * grid.size + systems, stacks)

    @classmethod
    def of_analysis(cls, grid: Grid, count: int, load: UnitLoad) -> Footprint:
        """Estimate what it takes to read `count` realizations one by one."""
        units = grid.size * min(grid.cell_width / load.block_size, 2) ** 2 if load.block_size else load.zones
        each_unit = _KEPT_UNIT_BYTES + _KEPT_VALUE_BYTES * count if load.is_kept else _UNIT_BYTES
        return cls(grid, _FIXED_BYTES + _ANALYSIS_BYTES * grid.size + each_unit * units, {})

    def announce(self, paths: Mapping[str, Path], names: Mapping[str, str], feedback: Feedback) -> None:
        certain = Counter[Path]()
        maps = [name for name in paths if names[name].endswith(".tif") and name not in self.stacks]
        for name in (name for name in paths if names[name].endswith(".tif") and name in self.stacks):
            certain[paths[name].parent] += self.stacks[name]
        disk = sum(certain.values()) + raster_bytes(self.grid, len(maps))
        feedback.info(
            tr(
                "This needs about {memory} of memory, and {disk} of disk for rasters.",
                memory=_amount(self.memory),
                disk=_amount(disk),
            )
        )
        for folder, size in certain.items():
            require_space(folder, size, self.grid)
        installed = _installed_memory()
        if self.memory > installed:
            feedback.warn(
                tr(
                    "This computer has {memory} of memory, which may be too little. Try cells of {size:g}, or fewer "
                    "THREADS.",
                    memory=_amount(installed),
                    size=_coarser(self.grid, self.memory / installed),
                )
            )


def announce_fit(samples: int, feedback: Feedback) -> None:
    """Log the memory that a job needs if it has samples and no grid."""
    memory = _amount(_FIXED_BYTES + _sample_bytes(samples))
    feedback.info(tr("This needs up to about {memory} of memory, and no disk for rasters.", memory=memory))


def raster_bytes(grid: Grid, bands: int, holds_codes: bool = False) -> int:
    return (2 if holds_codes else 4) * grid.size * int(bands)


def require_space(folder: Path, size: int, grid: Grid) -> None:
    with writing(folder):
        free = shutil.disk_usage(folder).free
    if size > free:
        raise OutputError(
            tr(
                "The rasters need {size}, and the disk of {folder} has {free} free. Try cells of {cell:g}, fewer "
                "realizations, or another disk.",
                folder=folder,
                size=_amount(size),
                free=_amount(free),
                cell=_coarser(grid, size / max(free, 1)),
            )
        )


def _sample_bytes(count: int) -> int:
    return _PAIR_BYTES * count**2 if count <= MAX_SAMPLES else _ITERATED_SAMPLE_BYTES * count


def _coarser(grid: Grid, excess: float) -> float:
    """Return a round cell size that gives `excess` times fewer cells, with a margin that outlasts the rounding."""
    return round_size(1.5 * grid.cell_width * max(math.sqrt(excess), excess / min(grid.shape)))


def _installed_memory() -> float:
    """Return the computer's memory in bytes, or infinity where the system does not tell, as on Windows."""
    try:
        size = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):
        return math.inf
    return size if size > 0 else math.inf


def _amount(size: float) -> str:
    unit, name = next((pair for pair in ((1e12, "TB"), (1e9, "GB"), (1e6, "MB")) if size >= pair[0]), (1e3, "kB"))
    return f"{float(f'{size / unit:.2g}'):g} {name}"
