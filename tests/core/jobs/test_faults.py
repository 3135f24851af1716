"""Limits, and what is left when a job goes wrong, through the Python API."""

import csv
import re
import shutil
import sys
from contextlib import nullcontext
from pathlib import Path
from xml.etree import ElementTree

import geopandas
import numpy as np
import pytest
from families import EXTENT, GRIDDED, TYPED, write_inputs
from faults import Faults, contents, files_up_to, in_child, shared_jobs
from sites import read, write_stack

from condsim import core
from condsim.core import InputError, OutputError
from condsim.core.io.backend import RasterioBackend
from condsim.core.jobs.job import MAX_BANDS
from condsim.core.jobs.staging import Staging
from condsim.core.space.grid import Bounds, Grid

SIMULATORS = [name for name, options in GRIDDED.items() if "realizations" in options]
REPORTING = [
    *("riskmap", "krigepower", "simulatepower", "cosimulate", "explore", "fit", "validate", "fitsubstitution"),
    *("fitplurigaussian", "fitdiffusion", "zones", "profile", "curves", "remediate", "compare", "connectivity"),
]
SCRIPT, FORMULA = "<script>", "=1+1"
jobs = pytest.fixture(shared_jobs, scope="module", name="jobs")


@pytest.fixture(autouse=True)
def without_plots(monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)


def run(algorithm, **options):
    return getattr(core, algorithm)(**options)


class TestPython(Faults):
    output_error = OutputError

    def run(self, algorithm, **options):
        return [note.text for note in run(algorithm, **options).notes if note.is_warning]


@pytest.mark.parametrize("algorithm", GRIDDED)
@pytest.mark.parametrize("size", [1, 1e-30, 5e-324])
def test_too_many_cells_are_refused_with_a_size_that_fits(jobs, tmp_path, algorithm, size):
    options = {**jobs[algorithm], "extent": (0, 300_000, 200_000, 500_000), "cell_size": size}
    with pytest.raises(InputError, match=r"the limit is 100,000,000 in all\. Try 100,"):
        run(algorithm, folder=tmp_path, **options)
    assert not contents(tmp_path)


@pytest.mark.parametrize("size", [1e-3, 5e-324, 1e308])
def test_absurd_sizes_are_refused_around_samples_and_for_blocks(jobs, tmp_path, size):
    with pytest.raises(InputError, match="size of"):
        run("krige", folder=tmp_path, **{**jobs["krige"], "extent": None, "cell_size": size})
    with pytest.raises(InputError, match=r"size of|smaller than"):
        run("blocks", folder=tmp_path, **{**jobs["blocks"], "block_size": size})


@pytest.mark.parametrize("size", [None, 1])
def test_an_extent_too_wide_to_measure_is_refused(tmp_path, size):
    with pytest.raises(InputError, match="No grid can cover"):
        core.simulate(variogram="1 nugget", extent=(0, 0, 1e300, 1), cell_size=size, folder=tmp_path)


def test_the_limits_lie_above_what_users_bring():
    assert Grid.anchored(Bounds(0, 0, 5000, 5000), 1).shape == (5000, 5000)
    assert MAX_BANDS >= 10_000


@pytest.mark.parametrize("algorithm", SIMULATORS)
def test_too_many_realizations_are_refused(jobs, tmp_path, algorithm):
    with pytest.raises(InputError, match=r"REALIZATIONS.*65,?535"):
        run(algorithm, folder=tmp_path, **{**jobs[algorithm], "realizations": 65_536})


@pytest.mark.parametrize("algorithm", SIMULATORS)
def test_a_stack_that_no_disk_here_holds_is_refused_before_the_fit(jobs, tmp_path, algorithm, caplog):
    caplog.set_level("INFO", "condsim")
    with pytest.raises(OutputError, match=r"need (13|26|52) TB.*Try cells of") as refusal:
        run(algorithm, folder=tmp_path, **{**jobs[algorithm], "cell_size": 0.1, "realizations": 65_535})
    assert "of memory" in caplog.messages[-1]
    size = float(re.search(r"cells of ([\d.]+),", str(refusal.value))[1])
    assert 2 * 65_535 * (1000 / size) ** 2 < shutil.disk_usage(tmp_path).free


@pytest.mark.parametrize("algorithm", ["simulate", "cosimulate", "simulateboolean", "krigediffusion", "probability"])
def test_the_logged_disk_is_what_the_rasters_take(jobs, tmp_path, algorithm):
    unused = dict.fromkeys(["output_3", "output_4", "output_5", "report"] if algorithm == "cosimulate" else [])
    outputs = {"output": tmp_path / "a.tif"} if algorithm == "simulateboolean" else {"folder": tmp_path}
    result = run(algorithm, **outputs, **jobs[algorithm], **unused)
    (logged,) = re.findall(r"of memory, and ([\d.]+) kB of disk", " ".join(note.text for note in result.notes))
    assert float(logged) == float(f"{sum(read(path).nbytes for path in tmp_path.glob('*.tif')) / 1000:.2g}")


@pytest.fixture(scope="module")
def crowded(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("crowded"), 10_001)


@pytest.mark.parametrize(
    ("algorithm", "limit"),
    [
        *(("cosimulate", "10,000"), ("nextsamples", "10,000"), ("simulatesubstitution", "1,000")),
        *(("simulateplurigaussian", "2,000"), ("simulateboolean", "2,000"), ("simulatediffusion", "2,000")),
    ],
)
def test_too_many_samples_are_refused_before_the_fit(crowded, tmp_path, algorithm, limit):
    options = {name: value for name, value in crowded[algorithm].items() if name not in TYPED}
    with pytest.raises(InputError, match=limit):
        run(algorithm, folder=tmp_path, **options)


@pytest.mark.parametrize("algorithm", GRIDDED)
def test_swapped_coordinates_are_refused_with_both_extents(jobs, tmp_path, algorithm):
    west, south, east, north = EXTENT
    samples, grid = r"x 100\d{3}.*, y 400\d{3}.*", "x 400000 … 401000, y 100000 … 101000"
    with pytest.raises(InputError, match=rf"\({samples}\) are far from the grid \({grid}\).*with x and y swapped"):
        run(algorithm, folder=tmp_path, **{**jobs[algorithm], "extent": (south, west, north, east)})
    assert not contents(tmp_path)


def test_swapping_is_only_a_question_where_it_would_not_help(jobs, tmp_path):
    with pytest.raises(InputError, match="whether x and y are swapped"):
        run("krige", folder=tmp_path, **{**jobs["krige"], "extent": (0, 0, 100, 100)})


def test_a_full_disk_stops_every_family_and_keeps_its_old_files(jobs, tmp_path):
    for algorithm in [*GRIDDED, "fitdiffusion", "zones", "connectivity", "importsamples", "importlab"]:
        folder, options = tmp_path / algorithm, jobs[algorithm]
        folder.mkdir()
        for name in ("realizations.tif", "model.json", "report.html"):
            (folder / name).write_text("old")
        before = contents(folder)
        outcome = in_child(files_up_to(50), lambda: run(algorithm, folder=folder, **options))  # noqa: B023
        assert str(outcome).startswith("OutputError: Cannot write"), algorithm
        assert contents(folder) == before


def test_an_abandoned_stack_is_not_filled_in(tmp_path):
    writer = RasterioBackend().create_raster(tmp_path / "a.tif", Grid(0, 0, 1, 1, 100, 100), ["a"] * 50, {}, False)
    writer.write(0, np.full((1, 100, 100), np.nan, np.float32))
    writer.close()
    assert 40_000 < (tmp_path / "a.tif").stat().st_size < 80_000


def test_a_running_jobs_scratch_folder_is_left_alone(jobs, tmp_path):
    with Staging(nullcontext) as staging:
        staging.text(tmp_path / "slow.txt", "whole")
        run("probability", output=tmp_path / "a.tif", **jobs["probability"])
    assert (tmp_path / "slow.txt").read_text() == "whole"


def test_if_one_file_cannot_be_put_in_place_the_others_are_taken_back(tmp_path):
    (tmp_path / "a").write_text("old")
    (tmp_path / "c").mkdir()
    with pytest.raises(OutputError), Staging(nullcontext) as staging:
        for name in "abc":
            staging.text(tmp_path / name, "new")
    assert contents(tmp_path) == {"a": b"old", "c": False}


@pytest.mark.parametrize(
    ("algorithm", "source", "output"),
    [
        ("validate", "input", "output"),
        ("zones", "zones", "output"),
        ("profile", "lines", "output"),
        ("compare", "other", "report"),
        ("importsamples", "input", "output"),
        ("importlab", "locations", "output"),
        ("simulateboolean", "input", "output_objects"),
    ],
)
def test_an_output_never_replaces_an_input(jobs, algorithm, source, output):
    with pytest.raises(OutputError, match="an input or another output"):
        run(algorithm, **jobs[algorithm], **{output: jobs[algorithm][source]})


@pytest.mark.parametrize("algorithm", SIMULATORS)
def test_the_saved_model_never_replaces_the_given_one(tmp_path, jobs, algorithm):
    (tmp_path / "a.json").write_text("{}")
    with pytest.raises(OutputError, match="an input or another output"):
        run(algorithm, **jobs[algorithm], model=tmp_path / "a.json", output_model=tmp_path / "a.json")


def test_extreme_values_are_styled(tmp_path):
    stack = write_stack(tmp_path / "in.tif", [[[-3e38, 3e38]]] * 2)
    core.summarize(stack, output_mean=tmp_path / "a.tif")
    values = [float(item.get("value")) for item in ElementTree.parse(tmp_path / "a.qml").iter("item")]
    assert values == pytest.approx(np.linspace(-2.88e38, 2.88e38, 5), abs=1e33)


@pytest.fixture(scope="module")
def hostile(jobs, tmp_path_factory):
    """The jobs, with markup for the names of fields, and markup and a formula for categories and zones."""
    folder, names = tmp_path_factory.mktemp("hostile"), {name: f"{SCRIPT}{name}" for name in ("z", "positive", "kind")}
    samples = geopandas.read_file(jobs["fit"]["input"])
    samples["kind"] = np.array([SCRIPT, FORMULA, "a&\"b'"])[samples["kind"]]
    samples = samples.rename(columns=names)
    zones = geopandas.read_file(jobs["zones"]["zones"]).assign(name=[SCRIPT, FORMULA], **{FORMULA: [1, 2]})
    lines = geopandas.read_file(jobs["profile"]["lines"]).assign(name=[SCRIPT])
    stack = shutil.copy(jobs["zones"]["input"], folder / f"{SCRIPT}.tif")

    def renamed(options):
        if "field" not in options:
            layers = {name: layer for name, layer in {"zones": zones, "lines": lines}.items() if name in options}
            return {**options, "input": stack, **layers}
        others = {"fields": [names["positive"]]} if "fields" in options else {}
        return {**options, "input": samples, "field": names.get(options["field"]), **others}

    return {algorithm: renamed(options) for algorithm, options in jobs.items()}


@pytest.mark.parametrize("algorithm", REPORTING)
def test_every_report_keeps_text_as_text_and_outlasts_its_plots(hostile, tmp_path, algorithm):
    result = run(algorithm, folder=tmp_path, **hostile[algorithm])
    page = result["report"].read_text(encoding="utf-8")
    assert ("<script" in page, "&lt;script&gt;" in page) == (False, True)
    assert "A plot could not be drawn" in page
    assert any("of memory" in note.text for note in result.notes[:5])
    assert all(path.is_file() for path in result.values() if isinstance(path, Path))


def test_categories_stay_text_in_styles_and_tables(hostile, tmp_path):
    stack = run("simulateplurigaussian", output=tmp_path / "a.tif", **hostile["simulateplurigaussian"])["output"]
    labels = {entry.get("label") for entry in ElementTree.parse(tmp_path / "a.qml").iter("paletteEntry")}
    assert labels == {SCRIPT, FORMULA, "a&\"b'"}
    result = core.zones(stack, hostile["zones"]["zones"], output=tmp_path / "b.csv", report=tmp_path / "b.html")
    with result["output"].open(encoding="utf-8") as file:
        cells = [cell for row in csv.reader(file) for cell in row]
    assert not [cell for cell in cells if cell.startswith("=")]
    assert {SCRIPT, f"'{FORMULA}"} <= set(cells)
    assert "<script" not in result["report"].read_text(encoding="utf-8")
