"""Conditional simulation beside geone, gstat, gstlearn and GSTools, and beside only drawing the normal deviates.

A 1000 m square, `1 exponential(150)`, mean 0, samples at random places, 100 realizations.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import isolated, machine, median_run, timed

JOBS = {"A": (200, 500), "B": (1000, 1000)}
SIDE, RANGE = 1000.0, 150.0
NEIGHBOURS, BANDS = 32, 100
REALIZATIONS = 100
PEERS = {"A": {"geone": 100, "gstat": 100, "gstlearn": 10, "gstools": 4}, "B": {"geone": 100}}
"""How many realizations each draws. A slow one also draws one, and its time is extended along that line."""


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


def geone(count, cells, realizations):
    import geone

    places, values = samples(count)
    model = geone.covModel.CovModel2D(elem=[("exponential", {"w": 1.0, "r": [RANGE, RANGE]})])
    grid = (cells, cells), (SIDE / cells,) * 2, (0.0, 0.0)
    timed(lambda: geone.grf.grf2D(model, *grid, x=places, v=values, mean=0.0, nreal=realizations, verbose=0))


def gstat(count, cells, realizations):
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder) / "samples.csv"
        np.savetxt(table, np.column_stack(samples(count)), delimiter=",", header="x,y,z", comments="")
        arguments = map(str, (Path(__file__).with_suffix(".R"), table, cells, realizations, NEIGHBOURS))
        subprocess.run(["Rscript", *arguments], check=True)


def gstlearn(count, cells, realizations):
    import gstlearn as gl

    places, values = samples(count)
    data = gl.Db()
    data["x"], data["y"], data["z"] = *places.T, values
    data.setLocators(["x", "y"], gl.ELoc.X)
    data.setLocator("z", gl.ELoc.Z)
    grid = gl.DbGrid.create([cells, cells], [SIDE / cells] * 2, [SIDE / cells / 2] * 2)
    model = gl.Model.createFromParam(gl.ECov.EXPONENTIAL, RANGE, 1.0)
    timed(lambda: gl.simtub(data, grid, model, gl.NeighUnique(), nbsimu=realizations, nbtuba=BANDS))
    assert grid.getColumnByColIdx(grid.getNColumn() - 1).std() > 0.5


def gstools(count, cells, realizations):
    import gstools as gs

    places, values = samples(count)
    axis = (np.arange(cells) + 0.5) * SIDE / cells

    def work():
        field = gs.CondSRF(gs.krige.Simple(gs.Exponential(dim=2, len_scale=RANGE / 3), places.T, values, mean=0))
        field.set_pos([axis, axis], "structured")
        return [field(seed=seed) for seed in range(realizations)]

    timed(work)


def floor(count, cells, realizations):
    generator, out = np.random.default_rng(1), np.empty(cells * cells, np.float32)
    timed(lambda: [generator.standard_normal(dtype=np.float32, out=out) for _ in range(realizations)])


def peer_run(name, count, cells, drawn):
    run = isolated(__file__, name, count, cells, drawn)
    if drawn < REALIZATIONS:
        first = isolated(__file__, name, count, cells, 1)["seconds"]
        print(f"{name}: {first:.1f} s for 1, {run['seconds']:.1f} s for {drawn}")
        run["seconds"] = first + (run["seconds"] - first) * (REALIZATIONS - 1) / (drawn - 1)
    return run


def main():
    print(f"{machine()}\n| Job | Program | Time | Memory | Times CondSim's |\n|---|---|---|---|---|")
    for job, (count, cells) in JOBS.items():
        runs = {who: median_run(__file__, who, count, cells, REALIZATIONS) for who in ("ours", "floor")}
        runs.update({name: peer_run(name, count, cells, drawn) for name, drawn in PEERS[job].items()})
        for who, run in runs.items():
            ratio = run["seconds"] / runs["ours"]["seconds"]
            print(f"| {job} | {who} | {run['seconds']:.2f} s | {run['megabytes']:.0f} MB | {ratio:.2f} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        programs = {each.__name__: each for each in (ours, floor, geone, gstat, gstlearn, gstools)}
        programs[sys.argv[1]](*map(int, sys.argv[2:]))
    else:
        main()
