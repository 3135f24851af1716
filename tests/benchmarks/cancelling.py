"""The longest that a large job goes without looking for a cancellation, and how long it then takes to stop."""

import sys
import tempfile
import threading
import time
import warnings
from contextlib import suppress
from pathlib import Path

import numpy as np
from measuring import machine

from condsim.core.analyses.summarize import SummarizeTask
from condsim.core.families.boolean.tasks import SimulateBooleanTask
from condsim.core.families.coregional.tasks import CosimulateTask
from condsim.core.families.diffusion.tasks import SimulateDiffusionTask
from condsim.core.families.gaussian.tasks import KrigeTask, SimulateTask
from condsim.core.families.plurigaussian.tasks import SimulateExcursionTask, SimulatePlurigaussianTask
from condsim.core.families.substitution.tasks import SimulateSubstitutionTask
from condsim.core.studies.explore import ExploreTask
from condsim.core.studies.riskmap import RiskmapTask


def stretches(request, stop_at=2.0, seconds=np.inf, clock=time.perf_counter):
    """Cancel once the progress has passed `stop_at`, or after `seconds`."""
    from condsim.core import CancelledError
    from condsim.core.feedback import Feedback
    from condsim.core.io.backend import RasterioBackend
    from condsim.core.jobs.task import perform

    looks, shares, stopped = [clock()], [0], threading.Event()

    def is_cancelled():
        if not stopped.is_set():
            looks.append(clock())
        if shares[-1] > stop_at or looks[-1] - looks[0] > seconds:
            stopped.set()
        return stopped.is_set()

    with suppress(CancelledError):
        perform(request, RasterioBackend(), Feedback(shares.append, is_cancelled=is_cancelled))
    gaps = np.diff([*sorted(looks), clock()])
    return (gaps[:-1].max(), gaps[-1]) if stopped.is_set() else (gaps.max(), np.nan)


def requests(folder):
    from scale import survey

    from condsim.core.io.backend import RasterioBackend
    from condsim.core.io.vectors import LayerReader

    def samples(count):
        return {"input": LayerReader(RasterioBackend()).read(survey("scattered", count, False)), "field": "z"}

    typed = {"transform": "none", "variogram": "0.1 nugget + 1 exponential(200)"}
    stack, report, other = (Path(folder) / name for name in ("stack.tif", "report.html", "other.tif"))

    def risk(count, **options):
        job = {"threshold": 1, "cell_size": 1, "realizations": 20, "output": stack, "report": report}
        return RiskmapTask.of({**samples(count), **job, **options})

    return {
        "`riskmap`, 1,000 samples, 1100 × 1100": risk(1000),
        "`riskmap`, 5,000 samples, 2750 × 2750": risk(5000, **typed, cell_size=0.4, realizations=8),
        "`summarize` of that": SummarizeTask.of({"input": str(stack), "output_quantiles": other}),
        "`riskmap`, 10,000 samples, 220 × 220": risk(10_000, **typed, cell_size=5),
        "`riskmap`, 300,000 samples, 1000 × 1000": risk(300_000, **typed, realizations=4),
        "`krige`, 1,000 samples, 220 × 220": KrigeTask.of(dict(**samples(1000), **typed, output=other)),
        "`explore`, 2,000 samples": ExploreTask.of(dict(**samples(2000), report=report)),
    }


def families(folder):
    """Fits and chains. Where the fit would outlast the measurement, a second job has its model given."""
    from sites import synthetic, table_of

    from condsim.core.io.backend import RasterioBackend
    from condsim.core.io.vectors import LayerReader
    from condsim.core.layers.layer import Extent, Place
    from condsim.core.space.grid import Bounds

    drawn = {"realizations": 200, "threads": 1, "output": Path(folder) / "a.tif"}
    typed = {"transform": "none", "variogram": "0.1 nugget + 1 exponential(200)"}
    given = {"model_type": "hermitian", "scale": 200, "components": 1, "exponent": 1, "nugget": 0.1}

    def job(count, field):
        generator = np.random.default_rng(1)
        samples = synthetic("0.1 nugget + 1 exponential(200)", count, generator)
        z = samples.values
        table = table_of(
            samples,
            positive=np.exp(z + 0.5 * generator.standard_normal(count)),
            cut=np.where(z < -0.25, "<-0.25", z.round(5).astype(str)),
            kind=np.digitize(z, [-0.5, 0.5]),
            side=1 * (z > 0.3),
        )
        layer = LayerReader(RasterioBackend()).read(table if field == "cut" else table.drop(columns="cut"))
        return {"input": layer, "field": field, "cell_size": 5, **drawn}

    short, wide = {"max_sweeps": 100}, Extent(Bounds(0, 0, 5000, 5000), None)
    return {
        "`simulate`, 2,000 samples, 40% non-detects": SimulateTask.of(dict(**job(2000, "cut"), **short)),
        "`simulate`, the same with a typed model": SimulateTask.of(dict(**job(2000, "cut"), **typed, **short)),
        "`simulatesubstitution`, 500 samples": SimulateSubstitutionTask.of(dict(**job(500, "z"), **short)),
        "`simulatesubstitution`, 1,000, given": SimulateSubstitutionTask.of(dict(**job(1000, "z"), **given, **short)),
        "`simulateplurigaussian`, 2,000 samples": SimulatePlurigaussianTask.of(dict(**job(2000, "kind"), **short)),
        "`simulateexcursion`, 2,000 samples": SimulateExcursionTask.of(dict(**job(2000, "side"), **short)),
        "`simulateboolean`, 2,000 samples": SimulateBooleanTask.of(dict(**job(2000, "side"), **short)),
        "`simulatediffusion`, 2,000 samples": SimulateDiffusionTask.of(
            dict(**job(2000, "positive"), origin=Place(-99, -99))
        ),
        "`cosimulate`, 2 × 1,000 samples": CosimulateTask.of(dict(**job(1000, "z"), fields=["positive"])),
        "`simulate`, no samples, 5000 × 5000": SimulateTask.of(dict(extent=wide, cell_size=1, **typed, **drawn)),
    }


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(f"{machine()}\n| Job | Longest stretch | Stopping |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for name, request in ({} if sys.argv[1:] else requests(scratch)).items():
            print(f"| {name} | {stretches(request)[0]:.1f} s | {stretches(request, 0.2)[1]:.1f} s |", flush=True)
        print("In processor time, cancelled after 15 s:")
        for name, request in families(scratch).items():
            if any(word in name for word in sys.argv[1:] or [""]):
                longest, stopping = stretches(request, seconds=15, clock=time.process_time)
                print(f"| {name} | {longest:.1f} s | {stopping:.1f} s |".replace("nan s", "finished"), flush=True)
