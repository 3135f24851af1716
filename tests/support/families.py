"""A small job of every algorithm, on one set of samples, for the tests that hold for all of them."""

from pathlib import Path

import numpy as np
from shapely.geometry import LineString, Point, box
from sites import frame, write_levels, write_stack

TYPED = {"transform": "none", "variogram": "0.1 nugget + 1 exponential(300)"}
DRAWN = {"realizations": 4, "threads": 1}
CHAINS = {**DRAWN, "max_sweeps": 100}
ORIGIN = {"origin": (99_900, 399_900)}
EXTENT = 100_000, 400_000, 101_000, 401_000

GRIDDED = {
    "riskmap": {"field": "z", "threshold": 0.5, **TYPED, **DRAWN},
    "nextsamples": {"field": "z", "threshold": 0.5, "count": 3, **TYPED},
    "simulate": {"field": "z", **TYPED, **DRAWN},
    "krige": {"field": "z", **TYPED},
    "krigepower": {"field": "z", "formula": "base^2", **TYPED},
    "simulatepower": {"field": "z", "formula": "base^2", **TYPED, **DRAWN},
    "cosimulate": {"field": "z", "fields": ["positive"], "structure": "exponential", "anisotropy": "off", **DRAWN},
    "simulatesubstitution": {"field": "z", "model_type": "hermitian", "scale": 300, **CHAINS},
    "simulateplurigaussian": {"field": "kind", **CHAINS},
    "simulateexcursion": {"field": "side", "variogram": "1 exponential(300)", **CHAINS},
    "simulateboolean": {"field": "side", "radius": 40, **CHAINS},
    "krigediffusion": {"field": "positive", **ORIGIN},
    "simulatediffusion": {"field": "positive", **ORIGIN, **DRAWN},
}
FITS = {
    "explore": {"field": "z", **TYPED},
    "fit": {"field": "z", "transform": "none", "structure": "exponential", "anisotropy": "off"},
    "validate": {"field": "z", **TYPED},
    "fitsubstitution": {"field": "z", "model_type": "hermitian", "scale": 300},
    "fitplurigaussian": {"field": "kind"},
    "fitdiffusion": {"field": "positive", **ORIGIN},
}


def write_inputs(folder, count=40):
    """Return every algorithm's options, without its outputs."""
    folder, generator = Path(folder), np.random.default_rng(1)
    (x, y), (west, south, _, north) = 1000 * generator.random((2, count)), EXTENT
    z = np.sin(x / 200) + np.cos(y / 260) + 0.3 * generator.standard_normal(count)
    columns = {
        "z": z,
        "positive": np.exp(z + 0.5 * generator.standard_normal(count)),
        "kind": np.digitize(z, np.quantile(z, [0.33, 0.67])),
        "side": 1 * (z > np.median(z)),
    }
    layers = {
        "samples": frame(map(Point, x + west, y + south), **columns),
        "zones": frame(
            [box(west, south, west + 500, north), box(west + 500, south, west + 900, north)], name=["a", "b"]
        ),
        "lines": frame([LineString([(west + 50, south + 50), (west + 900, south + 900)])], name=["a"]),
    }
    depths = np.tile(np.arange(4.0), 10)
    values = np.repeat(z[:10], 4) - depths / 2 + 0.3 * np.random.default_rng(2).standard_normal(40)
    places = map(Point, *(np.repeat(each[:10], 4) for each in (x + west, y + south)))
    frame(places, depth_from=depths, depth_to=depths + 1, positive=np.exp(values)).to_file(folder / "holes.gpkg")
    (folder / "collars.csv").write_text(f"BHID,x,y,z\nP1,{west},{south},10\n")
    (folder / "assays.csv").write_text("BHID,FROM,TO,positive\nP1,0,1,3\nP1,1,2,\n")
    for name, layer in layers.items():
        layer.to_file(folder / f"{name}.gpkg")
    samples, zones, lines = (str(folder / f"{name}.gpkg") for name in layers)
    (folder / "table.csv").write_text("x,y,z\n" + "".join(f"{west + step},{south},{step}\n" for step in range(30)))
    (folder / "places.csv").write_text(
        "name,x,y\n" + "".join(f"P{i},{west + 30 * i},{south + i * i}\n" for i in range(30))
    )
    (folder / "export.csv").write_text(
        "name,positive\np0,<1\nP0,2\nQ1,3\n" + "".join(f"P{i},{i}\n" for i in range(1, 30))
    )
    stack, other = (
        write_stack(folder / name, generator.standard_normal((30, 20, 20)), west, north, 50)
        for name in ("stack.tif", "second.tif")
    )
    levels = write_levels(folder / "levels.tif", generator.standard_normal((30, 3, 20, 20)), west, north, 50)
    in_space = {"input": str(folder / "holes.gpkg"), "field": "positive", "extent": EXTENT, "cell_size": 100, **DRAWN}
    in_space.update(transform="log", variogram="0.1 nugget + 1 exponential(300, vertical=3)")
    analyses = {
        "summarize": {},
        "probability": {"threshold": 0},
        "blocks": {"threshold": 0, "block_size": 250},
        "zones": {"threshold": 0, "zones": zones},
        "profile": {"lines": lines},
        "curves": {},
        "remediate": {"threshold": 0, "zones": zones, "probability": 0.5},
        "compare": {"threshold": 0, "other": other, "zones": zones},
        "connectivity": {"threshold": 0},
    }
    return {
        **{name: {"input": samples, "extent": EXTENT, "cell_size": 50, **each} for name, each in GRIDDED.items()},
        **{name: {"input": samples, **each} for name, each in FITS.items()},
        **{name: {"input": stack, **each} for name, each in analyses.items()},
        "simulate3d": in_space,
        "riskvolume": {**in_space, "threshold": 1, "density": 1.8},
        "section": {"input": levels, "line": lines, "threshold": 0},
        "slice": {"input": levels},
        "importdrillholes": {
            "input": str(folder / "assays.csv"),
            "collars": str(folder / "collars.csv"),
            "crs": "EPSG:28992",
        },
        "importsamples": {"input": str(folder / "table.csv"), "crs": "EPSG:28992"},
        "importlab": {
            "input": str(folder / "export.csv"),
            "locations": str(folder / "places.csv"),
            "crs": "EPSG:28992",
        },
    }
