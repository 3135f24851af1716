"""Jobs through this environment's `qgis_process`. Run it with Debian's Python too, whose NumPy multiplies slowly."""

import sys
import tempfile
import time
from pathlib import Path

import geopandas
from measuring import machine
from scale import RANGE, survey

TYPED = {"TRANSFORM": "none", "VARIOGRAM": f"1 exponential({RANGE})", "MEAN": 0}
JOBS = {
    "start-up": (20, 10, TYPED),
    "A": (200, 500, TYPED),
    "B": (1000, 1000, TYPED),
    "100,000 samples, fitted": (100_000, 1000, {}),
}


def main(folder):
    sys.path.append(str(Path(__file__).parents[2] / "scripts"))
    from headless import Headless

    qgis = Headless(folder)
    print(machine())
    for name, (count, cells, model) in JOBS.items():
        table, samples = survey("scattered", count, is_fitted=not model), folder / f"{count}.gpkg"
        points = geopandas.points_from_xy(table.x + 150_000, table.y + 400_000, crs="EPSG:28992")
        geopandas.GeoDataFrame(table[["z"]], geometry=points).to_file(samples)
        grid = {"EXTENT": "150000,151000,400000,401000 [EPSG:28992]", "CELL_SIZE": 1000 / cells, "REALIZATIONS": 100}
        start = time.perf_counter()
        qgis.run("condsim:simulate", INPUT=samples, FIELD="z", OUTPUT=samples.with_suffix(".tif"), **grid, **model)
        print(f"| {name} | {time.perf_counter() - start:.1f} s |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
