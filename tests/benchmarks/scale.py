"""Very many samples, cells and realizations, each job through the Python API with its GeoTIFF."""

import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
from measuring import isolated, machine, timed

RANGE = 150.0


def survey(layout, count, is_fitted):
    """For a fit, the values are lognormal, and have a nugget. A seabed is smooth waves with a little noise."""
    import pandas
    from large_surveys import exponential_field, places

    generator = np.random.default_rng(1)
    x, y = places("scattered" if layout == "seabed" else layout, count, generator)
    if layout == "seabed":
        waves = np.sin(x / 48) + 0.8 * np.sin((x + 2 * y) / 105) + 0.6 * np.cos(y / 44)
        return pandas.DataFrame({"x": x, "y": y, "z": -30 + 2 * waves + 0.1 * generator.standard_normal(count)})
    values = exponential_field((x, y), RANGE, generator)
    values = np.exp(0.9 * values + 0.3 * generator.standard_normal(count)) if is_fitted else values
    return pandas.DataFrame({"x": x, "y": y, "z": values})


def job(kind, layout, samples, cells, realizations):
    from large_surveys import SIDE

    from condsim.core import simulate, summarize

    warnings.simplefilter("ignore")
    table = survey(layout, samples, kind == "fitted")
    model = {} if kind == "fitted" else {"transform": "none", "variogram": f"1 exponential({RANGE})", "mean": 0}
    options = {"extent": (0, 0, SIDE, SIDE), "cell_size": SIDE / cells, "realizations": realizations, **model}

    def work():
        stack = simulate(table, "z", output=Path(folder) / "stack.tif", progress=False, **options)["output"]
        if kind == "summarized":
            summarize(stack, quantiles=[0.05, 0.5, 0.95], output_quantiles=Path(folder) / "q.tif", progress=False)

    with tempfile.TemporaryDirectory() as folder:
        timed(work)


JOBS = [
    ("fitted", "scattered", 100_000, 1000, 100),
    ("fitted", "lines", 100_000, 1000, 100),
    ("fitted", "seabed", 100_000, 1000, 100),
    ("fitted", "scattered", 1_000_000, 2000, 20),
    ("typed", "scattered", 1000, 5000, 20),
    *(("summarized", "scattered", 200, 200, count) for count in (1000, 10_000)),
    *(("typed", "scattered", count, 1000, 100) for count in (100, 1000, 10_000, 100_000)),
    *(("typed", "scattered", 1000, cells, 100) for cells in (316, 3162)),
    *(("typed", "scattered", 1000, 1000, count) for count in (10, 1000)),
]

if __name__ == "__main__":
    if len(sys.argv) > 1:
        job(*sys.argv[1:3], *map(int, sys.argv[3:]))
    else:
        print(f"{machine()}\n| Model | Layout | Samples | Side | Realizations | Time | Memory |\n|" + "---|" * 7)
        for arguments in JOBS:
            run = isolated(__file__, *arguments)
            print("", *arguments, f"{run['seconds']:.1f} s", f"{run['megabytes']:.0f} MB", "", sep=" | ", flush=True)
