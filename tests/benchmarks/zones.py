"""`zones` with 10,000 parcels on 100 realizations of 1000 × 1000, beside exactextract's means alone."""

import sys
import tempfile
import warnings
from pathlib import Path

import geopandas
import numpy as np
from measuring import isolated, machine, median_run, timed


def prepare(folder):
    """The parcels tile the square, each with about 25 vertices."""
    import shapely

    from condsim.core import simulate

    grid = {"extent": (0, 0, 1000, 1000), "cell_size": 1, "target_crs": "EPSG:28992"}
    simulate(variogram="1 exponential(150)", realizations=100, output=folder / "stack.tif", progress=False, **grid)
    square, seeds = (
        shapely.box(0, 0, 1000, 1000),
        shapely.multipoints(np.random.default_rng(1).random((10_000, 2)) * 1000),
    )
    parcels = shapely.intersection(shapely.get_parts(shapely.voronoi_polygons(seeds, extend_to=square)), square)
    geopandas.GeoSeries(shapely.segmentize(parcels, 2), crs="EPSG:28992").to_file(folder / "parcels.gpkg")
    timed(lambda: None)


def ours(folder, statistic="mean"):
    from condsim.core import zones

    options = {"statistic": statistic, "threshold": 1, "output": folder / "out.gpkg", "report": folder / "out.html"}
    timed(lambda: zones(folder / "stack.tif", folder / "parcels.gpkg", progress=False, **options))


def peer(folder):
    import rasterio
    from exactextract import exact_extract

    def work():
        with rasterio.open(folder / "stack.tif") as stack:
            table = exact_extract(
                stack,
                geopandas.read_file(folder / "parcels.gpkg"),
                "mean",
                output="pandas",
                strategy="raster-sequential",
            )
        np.save(folder / "peer.npy", table.to_numpy().mean(axis=1))

    timed(work)


def main():
    print(f"{machine()}\n| Job | Time | Memory |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        isolated(__file__, "prepare", folder)
        runs = {
            "CondSim, maximum": median_run(__file__, "ours", folder, "max"),
            "CondSim, mean": median_run(__file__, "ours", folder),
            "exactextract, mean": isolated(__file__, "peer", folder),
        }
        gap = np.abs(geopandas.read_file(Path(folder) / "out.gpkg")["mean"] - np.load(Path(folder) / "peer.npy")).max()
    for name, run in runs.items():
        print(f"| {name} | {run['seconds']:.1f} s | {run['megabytes']:.0f} MB |")
    print(f"The two programs' means differ by at most {gap:.1g}.")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        warnings.simplefilter("ignore")
        {"prepare": prepare, "ours": ours, "peer": peer}[sys.argv[1]](Path(sys.argv[2]), *sys.argv[3:])
    else:
        main()
