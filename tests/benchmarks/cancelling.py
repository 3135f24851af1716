"""The longest that a large job goes without looking for a cancellation, and how long it then takes to stop."""

import sys
import tempfile
import threading
import time
import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
from measuring import machine


def stretches(request, stop_at=2.0):
    """Cancel once the progress has passed `stop_at`."""
    from condsim.core import CancelledError
    from condsim.core.feedback import Feedback
    from condsim.core.io.backend import RasterioBackend
    from condsim.core.workflows.job import perform

    looks, shares, stopped = [time.perf_counter()], [0], threading.Event()

    def is_cancelled():
        if not stopped.is_set():
            looks.append(time.perf_counter())
        if shares[-1] > stop_at:
            stopped.set()
        return stopped.is_set()

    try:
        perform(request, RasterioBackend(), Feedback(shares.append, is_cancelled=is_cancelled))
    except CancelledError:
        return time.perf_counter() - looks[-1]
    return np.diff([*sorted(looks), time.perf_counter()]).max()


def requests(folder):
    from sites import synthetic, table_of

    from condsim.core.io.backend import RasterioBackend
    from condsim.core.io.vectors import LayerReader
    from condsim.core.workflows.explore import ExploreRequest
    from condsim.core.workflows.krige import KrigeRequest
    from condsim.core.workflows.riskmap import RiskmapRequest
    from condsim.core.workflows.summarize import SummarizeRequest

    def samples(count):
        table = table_of(synthetic("0.1 nugget + 1 exponential(200)", count, np.random.default_rng(1)))
        return {"input": LayerReader(RasterioBackend()).read(table), "field": "z"}

    typed = {"transform": "none", "variogram": "0.1 nugget + 1 exponential(200)"}
    stack, report, other = (Path(folder) / name for name in ("stack.tif", "report.html", "other.tif"))
    risk = RiskmapRequest(**samples(1000), threshold=1, cell_size=1, realizations=20, output=stack, report=report)
    return {
        "`riskmap`, 1,000 samples, 1100 × 1100": risk,
        "`riskmap`, 5,000 samples, 2750 × 2750": replace(risk, **samples(5000), **typed, cell_size=0.4, realizations=8),
        "`summarize` of that": SummarizeRequest(input=str(stack), output_quantiles=other),
        "`riskmap`, 10,000 samples, 220 × 220": replace(risk, **samples(10_000), **typed, cell_size=5),
        "`krige`, 1,000 samples, 220 × 220": KrigeRequest(**samples(1000), **typed, output=other),
        "`explore`, 2,000 samples": ExploreRequest(**samples(2000), report=report),
    }


def families(folder):
    """Each is fitted, and then drawn on 220 × 220 cells."""
    from sites import synthetic, table_of

    from condsim.core.data.layers import Place
    from condsim.core.io.backend import RasterioBackend
    from condsim.core.io.vectors import LayerReader
    from condsim.core.workflows.boolean import SimulateBooleanRequest
    from condsim.core.workflows.diffusion import SimulateDiffusionRequest
    from condsim.core.workflows.formula_simulation import CosimulateRequest
    from condsim.core.workflows.plurigaussian import SimulateExcursionRequest, SimulatePlurigaussianRequest
    from condsim.core.workflows.simulate import SimulateRequest
    from condsim.core.workflows.substitution import SimulateSubstitutionRequest

    def job(count, field):
        generator = np.random.default_rng(1)
        samples = synthetic("0.1 nugget + 1 exponential(200)", count, generator)
        z = samples.values
        table = table_of(
            samples,
            positive=np.exp(z + 0.5 * generator.standard_normal(count)),
            censored=np.where(z < -0.25, "<-0.25", z.round(5).astype(str)),
            kind=np.digitize(z, [-0.5, 0.5]),
            side=1 * (z > 0.3),
        )
        layer = LayerReader(RasterioBackend()).read(table)
        return {"input": layer, "field": field, "cell_size": 5, "realizations": 8, "output": Path(folder) / "a.tif"}

    short = {"max_sweeps": 100}
    return {
        "`simulate`, 2,000 samples, 40% non-detects": SimulateRequest(**job(2000, "censored"), **short),
        "`simulatesubstitution`, 500 samples": SimulateSubstitutionRequest(**job(500, "z"), **short),
        "`simulateplurigaussian`, 2,000 samples": SimulatePlurigaussianRequest(**job(2000, "kind"), **short),
        "`simulateexcursion`, 2,000 samples": SimulateExcursionRequest(**job(2000, "side"), **short),
        "`simulateboolean`, 2,000 samples": SimulateBooleanRequest(**job(2000, "side"), **short),
        "`simulatediffusion`, 2,000 samples": SimulateDiffusionRequest(**job(2000, "positive"), origin=Place(-99, -99)),
        "`cosimulate`, 2 × 1,000 samples": CosimulateRequest(**job(1000, "z"), fields=["positive"]),
    }


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(f"{machine()}\n| Job | Longest stretch | Stopping |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for name, request in {**requests(scratch), **families(scratch)}.items():
            if all(word in name for word in sys.argv[1:]):
                print(f"| {name} | {stretches(request):.1f} s | {stretches(request, 0.2):.1f} s |", flush=True)
