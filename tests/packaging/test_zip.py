"""The ZIP, and the plugin as QGIS installs it from there."""

import configparser
import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import PurePosixPath

import pytest
from build_zip import build
from checkout import ROOT
from headless import Headless
from qgis_session import upper
from sites import QUICK


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(build(tmp_path_factory.mktemp("dist"))) as archive:
        yield archive


def install(archive, profile, without=()):
    """The profile's Python folder comes first on QGIS's path, so a module there hides the real one."""
    plugins = Headless.plugins_of(profile)
    archive.extractall(plugins)
    for name in without:
        (plugins.parent / f"{name}.py").write_text(
            f"raise ModuleNotFoundError('No module named {name}', name='{name}')"
        )
    return plugins


def test_it_holds_what_the_plugin_needs_and_nothing_that_the_repository_refuses(archive):
    paths = [PurePosixPath(name) for name in archive.namelist()]
    inside = {path.relative_to("condsim") for path in paths}
    assert {path.parts[0] for path in inside} == {
        *("__init__.py", "metadata.txt", "LICENSE", "README.md", "CHANGELOG.md"),
        *("core", "plugin", "resources", "i18n"),
    }
    assert [path for path in paths if any(part.startswith((".", "__pycache__", "test")) for part in path.parts)] == []
    assert {path.suffix for path in paths} == {
        "",
        *[".py", ".txt", ".md", ".qm", ".svg", ".model3", ".csv", ".json", ".geojson", ".tif"],
    }
    assert [each.filename for each in archive.infolist() if each.external_attr >> 16 & 0o111] == []
    assert sum(each.file_size for each in archive.infolist()) < 25e6
    assert PurePosixPath("i18n/condsim_es.qm") in inside


def test_the_metadata_is_whole_but_for_what_a_publisher_must_give(archive):
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("condsim/metadata.txt").decode("utf-8"))
    metadata, page = parser["general"], (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
    assert all(metadata[key] for key in ("name", "description", "version", "qgisMinimumVersion", "author", "about"))
    assert all(metadata[key] or f"| `{key}` |" in page for key in ("email", "repository", "tracker", "homepage"))
    assert all(name in metadata["about"] for name in ("NumPy", "SciPy", "Shapely", "Matplotlib"))
    assert f"condsim/{metadata['icon']}" in archive.namelist()


def test_the_main_job_runs_in_a_fresh_profile_without_the_python_apis_libraries(archive, tmp_path, monkeypatch):
    plugins = install(archive, tmp_path / "profile", without=("geopandas", "pandas", "pyproj", "rasterio", "tqdm"))
    monkeypatch.chdir(tmp_path)
    job = {"input": plugins / "condsim/resources/examples/meuse.geojson", "field": "zinc", "threshold": 500, **QUICK}
    results = Headless(tmp_path / "profile").run("condsim:riskmap", REPORT=tmp_path / "report.html", **upper(job))
    assert results["AREA_P05"] < 124e4 < results["AREA_P95"]
    assert "data:image/png" in (tmp_path / "report.html").read_text()


def test_without_scipy_it_says_how_to_get_it(archive, tmp_path):
    install(archive, tmp_path, without=["scipy"])
    done = Headless(tmp_path).call("run", "condsim:riskmap")
    assert done.returncode == 1
    assert re.search(r"lacks scipy 1.7 or later .* OSGeo4W Setup and choose python3-scipy", done.stderr)
    assert "Traceback" not in done.stderr


def test_with_an_old_library_it_says_what_to_update(archive, tmp_path):
    install(archive, tmp_path)
    (Headless.plugins_of(tmp_path).parent / "shapely.py").write_text('__version__ = "1.7.1"')
    done = Headless(tmp_path).call("run", "condsim:riskmap")
    assert done.stderr.count("lacks shapely 1.8 or later (shapely is 1.7.1)") == 1
    assert "Traceback" not in done.stderr


def test_unloading_leaves_nothing_behind_and_it_loads_again(archive, tmp_path):
    command = [sys.executable, ROOT / "tests" / "support" / "reloading.py", install(archive, tmp_path), tmp_path]
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path)}
    done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    before, first, second = json.loads(done.stdout.splitlines()[-1])
    assert first["summary"].startswith("Se generaron 200 realizaciones")
    assert first["loaded"]["algorithms"] > before["algorithms"] + 30
    assert (first["after"], first["word"], first["kept"]) == (before, "Seed", False)
    assert second == first
