import os
import shutil
import subprocess
import sys

import pytest
from checkout import ROOT

JOB = """
import sys
from importlib.resources import files
from condsim.core import riskmap

examples = files("condsim") / "resources" / "examples"
result = riskmap(examples / "meuse.geojson", "zinc", 500, mask=examples / "meuse_area.geojson", cell_size=160,
                 realizations=30, folder="out")
print(examples, result["area_mean"], "qgis" in sys.modules, sep="\\n")
"""


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_the_main_job_runs_outside_the_checkout(tmp_path, route):
    source, pip = tmp_path / "my-repo.main", (sys.executable, "-m", "pip")
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__"))
    offline = ("--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir")
    if route == "wheel":
        call(*pip, "wheel", *offline, "--wheel-dir", tmp_path, source)
        (package,) = tmp_path.glob("condsim-*.whl")
    else:
        for step in (["init"], ["add", "."], ["commit", "-m", "test"]):
            call("git", "-c", "user.name=test", "-c", "user.email=test@example.org", *step, cwd=source)
        package = f"git+{source.as_uri()}"
    call(*pip, "install", *offline, "--target", tmp_path / "site", package)
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    examples, area, uses_qgis = call(sys.executable, "-c", JOB, cwd=tmp_path, env=environment).splitlines()
    assert (examples, uses_qgis) == (str(tmp_path / "site/condsim/resources/examples"), "False")
    assert 90e4 < float(area) < 150e4
    assert (tmp_path / "out" / "block_probability.tif").exists()
