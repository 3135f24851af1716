import os
import shutil
import subprocess
import sys

import pytest
from checkout import ROOT
from notebooks import executed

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


def installed(folder, route):
    """The environment of a Python that has only the installed package."""
    source, pip = folder / "my-repo.main", (sys.executable, "-m", "pip")
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__"))
    offline = ("--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir")
    if route == "wheel":
        call(*pip, "wheel", *offline, "--wheel-dir", folder, source)
        (package,) = folder.glob("condsim-*.whl")
    else:
        for step in (["init"], ["add", "."], ["commit", "-m", "test"]):
            call("git", "-c", "user.name=test", "-c", "user.email=test@example.org", *step, cwd=source)
        package = f"git+{source.as_uri()}"
    call(*pip, "install", *offline, "--target", folder / "site", package)
    return {**os.environ, "PYTHONPATH": str(folder / "site")}


@pytest.mark.slow
def test_the_main_job_runs_from_a_git_url(tmp_path):
    examples, area, uses_qgis = call(
        sys.executable, "-c", JOB, cwd=tmp_path, env=installed(tmp_path, "git")
    ).splitlines()
    assert (examples, uses_qgis) == (str(tmp_path / "site/condsim/resources/examples"), "False")
    assert 90e4 < float(area) < 150e4
    assert (tmp_path / "out" / "block_probability.tif").exists()


def test_the_notebook_runs_from_a_wheel_and_leaves_no_file(tmp_path):
    work, temporary = tmp_path / "work", tmp_path / "temporary"
    work.mkdir()
    temporary.mkdir()
    notebook = executed(work, {**installed(tmp_path, "wheel"), "TMPDIR": str(temporary)})
    outputs = [each for cell in notebook.cells for each in cell.get("outputs", [])]
    assert sum("image/png" in each.get("data", {}) for each in outputs) == 4
    assert "The volume with pH below 5.5" in "".join(each.get("text", "") for each in outputs)
    assert [*work.iterdir(), *temporary.iterdir()] == []
