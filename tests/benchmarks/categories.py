"""Categories and objects beside gstlearn, and how well the Jura rock types are predicted.

Speed is on a 1000 m square of 500 × 500 cells, with 100 realizations. The samples come from the model itself.
"""

import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas
from measuring import isolated, machine, median_run, timed
from scipy.spatial import KDTree
from sites import EXAMPLES, header, read, values_at

from condsim import core

GRID = {"extent": (0, 0, 1000, 1000), "cell_size": 2, "progress": False}
MODELS = {
    "plurigaussian": {
        "rule": "Y(1, Z(2, 3))",
        "proportions": "1=0.3, 2=0.45, 3=0.25",
        "variogram": "1 cubic(300)",
        "variogram_z": "1 spherical(200)",
    },
    "boolean": {"radius": 30, "radius_law": "fixed", "intensity": 1.8e-4},
}
SAMPLES = {"plurigaussian": 259, "boolean": 100}


def samples(name, folder):
    truth = getattr(core, f"simulate{name}")(
        output=folder / "truth.tif", realizations=1, seed=7, **MODELS[name], **GRID
    )
    rows, columns = np.divmod(np.random.default_rng(1).choice(500**2, SAMPLES[name], replace=False), 500)
    values = read(truth["output"])[0, rows, columns].astype(float)
    return pandas.DataFrame({"x": 2.0 * columns + 1.001, "y": 999.001 - 2.0 * rows, "kind": values})


def ours(name, folder):
    table, simulate = samples(name, folder), getattr(core, f"simulate{name}")
    outputs = {"output": folder / "realizations.tif", "output_probability": folder / "probability.tif"}
    timed(lambda: simulate(table, "kind", **outputs, realizations=100, **MODELS[name], **GRID))
    print(f"Mean code: {read(folder / 'realizations.tif').mean():.3f}", file=sys.stderr)


def peer(name, folder, count):
    import gstlearn as gl

    table, data, grid = samples(name, folder), gl.Db(), gl.DbGrid.create([500, 500], [2, 2], [1, 1])
    for column in table:
        data[column] = table[column].to_numpy()
    data.setLocators(["x", "y"], gl.ELoc.X)
    data.setLocator("kind", gl.ELoc.Z)
    first = grid.getNColumn()
    if name == "plurigaussian":
        rule = gl.RuleProp.createFromRule(gl.Rule.createFromNames(["S", "F1", "T", "F2", "F3"]), [0.3, 0.45, 0.25])
        y, z = gl.Model.createFromParam(gl.ECov.CUBIC, 300), gl.Model.createFromParam(gl.ECov.SPHERICAL, 200)
        timed(lambda: gl.simpgs(data, grid, rule, y, z, gl.NeighUnique.create(), int(count)))
    else:
        # Its coverage grows with the length of its chain. This one gives the model's 40%; its default gives 22%.
        model, options = gl.ModelBoolean(1.8e-4, True), gl.SimuBooleanParam(100_000, 400.0, 0.0, 1.0, [30.0, 30.0])
        model.addToken(gl.ShapeEllipsoid(1.0, 60.0, 60.0, 1.0))
        timed(
            lambda: [
                gl.simbool(data.clone(), grid, model, options, seed=seed + 1, flag_rank=False)
                for seed in range(int(count))
            ]
        )
    drawn = [grid.getColumnByColIdx(index) for index in range(first, grid.getNColumn())]
    print(f"Mean code of {len(drawn)}: {np.mean(drawn):.3f}", file=sys.stderr)


def jura(name, folder):
    """All defaults, the fit included."""
    job = {"extent": (0, 400, 5500, 5900), "cell_size": 11, "realizations": 100, "folder": folder}
    timed(lambda: core.simulateplurigaussian(EXAMPLES / "jura.csv", "Rock", **job))


def speed():
    print(machine())
    for name, counts in (("plurigaussian", (1, 11)), ("boolean", (100,))):
        print(name, "CondSim", median_run(__file__, "ours", name), flush=True)
        for count in counts:
            print(name, "gstlearn", count, isolated(__file__, "peer", name, count), flush=True)
    print("Jura", isolated(__file__, "jura", ""))


def brier(folder):
    """Five random folds, each predicted with everything fitted anew."""
    table = pandas.read_csv(EXAMPLES / "jura.csv")
    folds, scores = np.random.default_rng(1).permutation(len(table)) % 5, []
    for fold in range(5):
        held, known = table[folds == fold], table[folds != fold]
        job = {"extent": (500, 500, 5000, 5800), "output_probability": folder / "p.tif", "progress": False}
        names = np.array(header(core.simulateplurigaussian(known, "Rock", **job)["output_probability"])["names"])
        is_known, is_held = (part.Rock.to_numpy()[:, None] == names for part in (known, held))
        nearest = is_known[KDTree(known[["x", "y"]]).query(held[["x", "y"]])[1]]
        forecasts = values_at(folder / "p.tif", held.x, held.y), 1.0 * nearest, is_known.mean(axis=0)
        scores.append([np.sum((each - is_held) ** 2, axis=1) + ~is_held.any(axis=1) for each in forecasts])
    print("Brier score of CondSim, the nearest sample and the proportions:", np.hstack(scores).mean(axis=1).round(3))
    print("By fold:", [np.mean(each, axis=1).round(3).tolist() for each in scores])


if __name__ == "__main__":
    warnings.simplefilter("ignore", core.CondSimWarning)
    with tempfile.TemporaryDirectory() as scratch:
        if len(sys.argv) > 2:
            {"ours": ours, "peer": peer, "jura": jura}[sys.argv[1]](sys.argv[2], Path(scratch), *sys.argv[3:])
        else:
            speed()
            brier(Path(scratch))
