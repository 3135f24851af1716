"""Jobs through `qgis_process`, in the environment's QGIS and in Debian's, whose NumPy multiplies matrices slowly."""

import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from measuring import machine
from scale import RANGE, survey

TYPED = {"TRANSFORM": "none", "VARIOGRAM": f"1 exponential({RANGE})", "MEAN": 0}
JOBS = {
    "start-up": (20, 10, TYPED),
    "A": (200, 500, TYPED),
    "B": (1000, 1000, TYPED),
    "100,000 samples, fitted": (100_000, 1000, {}),
}


def seconds(command, environment):
    start = time.perf_counter()
    subprocess.run(command, env=environment, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return time.perf_counter() - start


def main(folder):
    import geopandas
    from checkout import ROOT

    (folder / "plugins").mkdir()
    (folder / "plugins" / "condsim").symlink_to(ROOT)
    common = {"QT_QPA_PLATFORM": "offscreen", "QGIS_PLUGINPATH": str(folder / "plugins"), "HOME": str(folder)}
    builds = {"environment": {**os.environ, **common}, "Debian": {"PATH": "/usr/bin:/bin", **common}}
    print(machine())
    for name, (count, cells, model) in JOBS.items():
        table = survey("scattered", count, is_fitted=not model)
        points = geopandas.points_from_xy(table.x + 150_000, table.y + 400_000, crs="EPSG:28992")
        geopandas.GeoDataFrame(table[["z"]], geometry=points).to_file(folder / f"{count}.gpkg")
        grid = {"EXTENT": "150000,151000,400000,401000 [EPSG:28992]", "CELL_SIZE": 1000 / cells, "REALIZATIONS": 100}
        options = {"INPUT": folder / f"{count}.gpkg", "FIELD": "z", "OUTPUT": folder / "stack.tif", **grid, **model}
        for build, environment in builds.items():
            if program := shutil.which("qgis_process", path=environment["PATH"]):
                subprocess.run([program, "plugins", "enable", "condsim"], env=environment, capture_output=True)
                command = [program, "run", "condsim:simulate", "--", *(f"{key}={it}" for key, it in options.items())]
                print(f"| {name} | {build} | {seconds(command, environment):.1f} s |", flush=True)
                (folder / "stack.tif").unlink()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
