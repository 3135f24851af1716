"""Three dimensions: the speed beside geone, and how often the 90% interval holds the true volume.

volumes.py            the speed
volumes.py SURVEYS    the intervals, on so many layered sites
"""

import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import pandas
from measuring import in_parallel, isolated, machine, timed
from truths import gaussian

CELLS, LEVELS, REALIZATIONS, PEER_DRAWS = 200, 50, 100, 10
SIDE, DEPTH = 1000.0, 25.0
VARIOGRAM = "1 exponential(150, vertical=5)"
KINDS = "lognormal", "layers", "fading with depth", "made ground over clay", "buried plume"


def holes():
    """2,000 samples in 100 holes."""
    generator = np.random.default_rng(1)
    x, y = np.repeat(SIDE * generator.random((2, 100)), 20, axis=1)
    places = np.array([x, y, np.tile((np.arange(20) + 0.5) * DEPTH / 20, 100)])
    return places, gaussian(VARIOGRAM, places, generator)


def ours(realizations):
    from condsim.core import simulate3d

    places, values = holes()
    table = pandas.DataFrame(dict(zip(("x", "y", "depth", "v"), (*places, values))))
    grid = {"extent": (0, 0, SIDE, SIDE), "cell_size": SIDE / CELLS, "top": 0, "bottom": DEPTH}
    options = {"transform": "none", "variogram": VARIOGRAM, "mean": 0, "cell_height": DEPTH / LEVELS, **grid}
    with tempfile.TemporaryDirectory() as folder:
        timed(lambda: simulate3d(table, "v", output=Path(folder) / "v.tif", realizations=realizations, **options))


def geone(realizations):
    import geone

    places, values = holes()
    model = geone.covModel.CovModel3D(elem=[("exponential", {"w": 1.0, "r": [150.0, 150.0, 5.0]})])
    grid = (CELLS, CELLS, LEVELS), (SIDE / CELLS, SIDE / CELLS, DEPTH / LEVELS), (0.0, 0.0, 0.0)
    timed(lambda: geone.grf.grf3D(model, *grid, x=places.T, v=values, mean=0.0, nreal=realizations, verbose=0))


def layered(kind, places, generator):
    """Values on a site of 120 m by 120 m, 4 m deep."""
    spread, nugget, reach, vertical = generator.uniform([0.5, 0.02, 30, 1], [1.2, 0.25, 100, 3])
    field = gaussian(f"{nugget} nugget + {1 - nugget} exponential({reach}, vertical={vertical})", places, generator)
    x, y, z = places
    if kind == "layers":
        field = 0.7 * field + 0.7 * gaussian("1 spherical(3000, vertical=1.5)", places, generator)
    if kind == "fading with depth":
        field = 0.8 * field - 0.6 * z
    if kind == "made ground over clay":
        base = 1.8 + 0.6 * np.sin(x / 30 + generator.uniform(0, 6)) + 0.4 * np.sin(y / 20 + generator.uniform(0, 6))
        return np.where(z < base, 300, 30) * np.exp(0.6 * field)
    if kind == "buried plume":
        east, north = generator.uniform(40, 80, 2)
        plume = np.exp(-(((x - east) / 40) ** 2) - ((y - north) / 25) ** 2 - ((z - 2) / 1.2) ** 2)
        return (20 + 400 * plume) * np.exp(0.4 * field)
    return 100 * np.exp(spread * field)


def survey(number):
    """Whether the true volume lies below, in or above the interval of a default `riskvolume`, and its width."""
    from condsim.core import riskvolume

    warnings.simplefilter("ignore")
    generator, kind, depths = np.random.default_rng([5, number]), KINDS[number % len(KINDS)], np.arange(0.25, 4, 0.5)
    cells = np.reshape(np.meshgrid(*[np.arange(5.0, 120, 10)] * 2, depths), (3, -1))
    sampled = np.array([*np.repeat(120 * generator.random((2, 30)), depths.size, axis=1), np.tile(depths, 30)])
    values, truth = np.split(layered(kind, np.hstack([sampled, cells]), generator), [sampled.shape[1]])
    table = pandas.DataFrame(dict(zip(("x", "y", "depth", "v"), (*sampled, values))))
    threshold, whole = np.quantile(truth, generator.choice([0.5, 0.75, 0.9])), 120 * 120 * 4
    result = riskvolume(table, "v", threshold, extent=(0, 0, 120, 120), cell_size=10, threads=1, progress=False)
    true, low, high = np.mean(truth > threshold), result["volume_p05"] / whole, result["volume_p95"] / whole
    return kind, true < low - 1e-9, low - 1e-9 <= true <= high + 1e-9, true > high + 1e-9, high - low


def intervals(count):
    table = pandas.DataFrame(in_parallel(survey, range(count))).set_index(0).astype(float)
    print("| Sites | Surveys | Truth below | Inside | Above | Width | Standard error |")
    for name, rows in (("all", table), *table.groupby(level=0, sort=False)):
        print(
            f"| {name} | {len(rows)} |", " | ".join(f"{each:.1%}" for each in (*rows.mean(), (0.09 / len(rows)) ** 0.5))
        )


def speed():
    """geone's time for all realizations is extended along the line through those for 2 and for `PEER_DRAWS`."""
    own, first, peer = (
        isolated(__file__, *each) for each in (("ours", REALIZATIONS), ("geone", 2), ("geone", PEER_DRAWS))
    )
    whole = first["seconds"] + (peer["seconds"] - first["seconds"]) * (REALIZATIONS - 2) / (PEER_DRAWS - 2)
    print(f"CondSim: {own}\ngeone: {first} for 2, {peer} for {PEER_DRAWS}, so {whole:.0f} s")


if __name__ == "__main__":
    if len(sys.argv) > 2:
        {"ours": ours, "geone": geone}[sys.argv[1]](int(sys.argv[2]))
    else:
        print(machine())
        intervals(int(sys.argv[1])) if sys.argv[1:] else speed()
