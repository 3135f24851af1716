"""Conditional simulation beside geone's grf2D, and beside only drawing the normal deviates.

A 1000 m square, `1 exponential(150)`, mean 0, samples at random places, 100 realizations.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import isolated, machine, median_run, timed

JOBS = {"A": (200, 500), "B": (1000, 1000)}
SIDE, RANGE = 1000.0, 150.0


def samples(count):
    generator = np.random.default_rng(1)
    places = generator.random((count, 2)) * SIDE
    covariance = np.exp(-3 * np.linalg.norm(places[:, None] - places, axis=2) / RANGE)
    return places, np.linalg.cholesky(covariance) @ generator.standard_normal(count)


def ours(count, cells, realizations):
    import pandas

    from condsim.core import simulate

    places, values = samples(count)
    table = pandas.DataFrame({"x": places[:, 0], "y": places[:, 1], "z": values})
    model = {"transform": "none", "variogram": f"1 exponential({RANGE})", "mean": 0}
    grid = {"extent": (0, 0, SIDE, SIDE), "cell_size": SIDE / cells}
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "stack.tif"
        timed(lambda: simulate(table, "z", output=output, realizations=realizations, progress=False, **model, **grid))


def peer(count, cells, realizations):
    import geone

    places, values = samples(count)
    model = geone.covModel.CovModel2D(elem=[("exponential", {"w": 1.0, "r": [RANGE, RANGE]})])
    grid = (cells, cells), (SIDE / cells,) * 2, (0.0, 0.0)
    timed(lambda: geone.grf.grf2D(model, *grid, x=places, v=values, mean=0.0, nreal=realizations, verbose=0))


def floor(count, cells, realizations):
    generator, out = np.random.default_rng(1), np.empty(cells * cells, np.float32)
    timed(lambda: [generator.standard_normal(dtype=np.float32, out=out) for _ in range(realizations)])


def main():
    print(machine())
    print("| Job | CondSim | geone | Faster by | Floor | Over the floor |\n|---|---|---|---|---|---|")
    for name, (count, cells) in JOBS.items():
        us, least = (median_run(__file__, who, count, cells, 100) for who in ("ours", "floor"))
        them = isolated(__file__, "peer", count, cells, 100)
        print(
            f"| {name}: {count} samples, {cells} × {cells} | {us['seconds']:.2f} s, {us['megabytes']:.0f} MB "
            f"| {them['seconds']:.1f} s, {them['megabytes']:.0f} MB | {them['seconds'] / us['seconds']:.1f} "
            f"| {least['seconds']:.2f} s | {us['seconds'] / least['seconds']:.1f} |",
            flush=True,
        )
    more = isolated(__file__, "ours", *JOBS["B"], 400)
    print(f"B with 400 realizations: {more['seconds']:.1f} s, {more['megabytes']:.0f} MB")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        {"ours": ours, "peer": peer, "floor": floor}[sys.argv[1]](*map(int, sys.argv[2:]))
    else:
        main()
