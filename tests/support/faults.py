"""What must hold when things go wrong, for the Python API and the plugin alike.

A test module subclasses `Faults`, and says how to `run` an algorithm and what it raises.
"""

import multiprocessing
import os
import re
import resource
import shutil
import signal
import sqlite3
import sys
import tempfile
import traceback
import warnings
from contextlib import closing, nullcontext
from pathlib import Path

import geopandas
import numpy as np
import pytest
import rasterio
from families import write_inputs
from sites import read, write_stack

from condsim.core.jobs.staging import Staging

NOBODY = 65534
KINDS = {
    "stack.tif": ("simulatediffusion", "output"),
    "blocks.gpkg": ("blocks", "output_polygons"),
    "blocks.shp": ("blocks", "output_polygons"),
    "blocks.geojson": ("blocks", "output_polygons"),
    "blocks.fgb": ("blocks", "output_polygons"),
    "table.csv": ("curves", "output"),
    "report.html": ("curves", "report"),
    "model.json": ("krige", "output_model"),
}


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def in_child(prepare, work):
    """The error that `work` raises in a process of its own, or else that process's exit code."""
    context = multiprocessing.get_context("fork")
    messages = context.SimpleQueue()

    def main():
        prepare()
        try:
            work()
        except Exception as error:
            messages.put(f"{type(error).__name__}: {error}")
        os._exit(0)  # The exit code is the job's alone, whatever exit hooks the parent has passed on.

    child = context.Process(target=main, daemon=True)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*multi-threaded", DeprecationWarning)
        child.start()
    child.join(120)
    return child.exitcode if messages.empty() else messages.get()


def files_up_to(size, past_it=signal.SIG_IGN):
    """A write beyond `size` fails as on a full disk, or with SIG_DFL kills the process there and then."""

    def prepare():
        signal.signal(signal.SIGXFSZ, past_it)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

    return prepare


def without_privileges():
    if os.getuid() == 0:
        os.setgid(NOBODY)
        os.setuid(NOBODY)


class Faults:
    output_error: type

    def run(self, algorithm, **options):
        """Return the warnings."""
        raise NotImplementedError

    @pytest.fixture
    def folder(self, jobs):
        return Path(tempfile.mkdtemp(dir=Path(jobs["zones"]["input"]).parent))

    @pytest.fixture(autouse=True)
    def without_plots(self, monkeypatch):
        monkeypatch.setitem(sys.modules, "matplotlib.figure", None)

    def written(self, jobs, path):
        """Write the file once, and return what writes it again."""
        algorithm, output = KINDS[path.name]

        def work():
            return self.run(algorithm, **jobs[algorithm], **{output: path})

        work()
        return work

    def refusal(self, text):
        return f"{self.output_error.__name__}: .*({text})"

    @pytest.mark.parametrize("name", KINDS)
    def test_a_full_disk_keeps_the_old_file_and_leaves_nothing_new(self, jobs, folder, name):
        work = self.written(jobs, folder / name)
        before, size = contents(folder), (folder / name).stat().st_size
        for room in (0, size // 2, size - 2):  # A GeoJSON file is whole without its last line end.
            outcome = in_child(files_up_to(room), work)
            if outcome == 0 and name == "blocks.gpkg":  # There was room for all but the spatial index.
                assert len(geopandas.read_file(folder / name)) == 16
                continue
            assert re.match(self.refusal("Cannot write"), str(outcome)), (room, outcome)
            assert contents(folder) == before

    def test_a_shapefile_is_refused_wherever_the_disk_fills(self, jobs, folder):
        work = self.written(jobs, folder / "blocks.shp")
        before = contents(folder)
        for room in np.linspace(200, len(before["blocks.dbf"]) - 2, 9, dtype=int):
            outcome = in_child(files_up_to(room), work)
            assert re.match(self.refusal("Cannot write"), str(outcome)), (room, outcome)
        assert contents(folder) == before

    @pytest.mark.parametrize("name", KINDS)
    def test_a_kill_while_writing_keeps_the_old_file_and_the_next_job_tidies_up(self, jobs, folder, name):
        work = self.written(jobs, folder / name)
        before, size = contents(folder), (folder / name).stat().st_size
        assert in_child(files_up_to(size // 2, signal.SIG_DFL), work) == -signal.SIGXFSZ
        (scratch,) = folder.glob(".condsim-*")
        assert contents(folder) == {**before, scratch.name: False}
        work()
        assert contents(folder).keys() == before.keys()

    @pytest.mark.parametrize("name", KINDS)
    @pytest.mark.parametrize(("of_folder", "of_file"), [(0o555, 0o666), (0o777, 0o444)], ids=["folder", "file"])
    def test_a_read_only_place_is_refused(self, jobs, folder, name, of_folder, of_file):
        (folder / name).write_text("old")
        (folder / name).chmod(of_file)
        folder.chmod(of_folder)
        algorithm, output = KINDS[name]
        outcome = in_child(
            without_privileges, lambda: self.run(algorithm, **jobs[algorithm], **{output: folder / name})
        )
        folder.chmod(0o777)
        assert re.match(self.refusal("not a file that you may write"), str(outcome))
        assert contents(folder) == {name: b"old"}

    def test_an_output_never_replaces_an_input_under_another_name(self, jobs, folder):
        self.written(jobs, folder / "blocks.shp")
        (folder / "link.tif").symlink_to(jobs["zones"]["input"])
        zones, before = {**jobs["zones"], "zones": folder / "blocks.shp", "column_prefix": "a"}, contents(folder)
        for algorithm, options in (
            ("summarize", {**jobs["summarize"], "output_mean": folder / "link.tif"}),
            ("zones", {**zones, "output_table": folder / "blocks.dbf"}),
            ("zones", {**zones, "output": folder / ".." / folder.name / "blocks.shp"}),
            ("zones", {**jobs["zones"], "output": folder / "a.csv", "output_table": folder / "a.csv"}),
        ):
            with pytest.raises(self.output_error, match="an input or another output"):
                self.run(algorithm, **options)
        assert contents(folder) == before

    def test_a_style_that_cannot_be_saved_is_a_warning(self, jobs, folder):
        for name in ("stack.tif", "blocks.gpkg"):
            (folder / name).with_suffix(".qml").mkdir()
            assert any("style of OUTPUT" in text for text in self.written(jobs, folder / name)())
            assert (folder / name).is_file()

    def test_an_inputs_style_is_kept(self, jobs, folder):
        stack = shutil.copy(jobs["blocks"]["input"], folder / "site.tif")
        (folder / "site.qml").write_text("mine")
        notes = self.run("blocks", input=stack, output_polygons=folder / "site.gpkg")
        assert any("belongs to another layer" in text for text in notes)
        assert (folder / "site.qml").read_text() == "mine"

    def test_a_users_own_style_is_kept_and_ours_is_renewed(self, jobs, folder):
        work, style = self.written(jobs, folder / "stack.tif"), folder / "stack.qml"
        assert not any("style" in text for text in work())
        style.write_text(mine := style.read_text().replace("<qgis ", "<qgis  "))
        assert any("your own style" in text for text in work())
        assert style.read_text() == mine

    @pytest.mark.parametrize("harm", ["locked", "damaged"])
    def test_a_geopackage_that_cannot_be_read_is_not_replaced(self, jobs, folder, harm):
        path = Path(shutil.copy(jobs["zones"]["zones"], folder / "blocks.gpkg"))
        if harm == "damaged":
            path.write_bytes(bytes(100) + path.read_bytes()[100:])
        before = contents(folder)
        with closing(sqlite3.connect(path)) as database:
            if harm == "locked":
                database.execute("BEGIN EXCLUSIVE")
            with pytest.raises(self.output_error, match="exists but cannot be read"):
                self.run("blocks", output_polygons=path, **jobs["blocks"])
        assert contents(folder) == before

    def test_a_file_that_another_job_is_writing_is_refused(self, jobs, folder):
        with Staging(nullcontext) as other:
            other.claim([folder / "stack.tif"])
            with pytest.raises(self.output_error, match="Another job is writing"):
                self.written(jobs, folder / "stack.tif")
            self.written(jobs, folder / "model.json")
        assert contents(folder).keys() == {"model.json"}

    def test_an_old_files_mask_hides_nothing_of_a_new_one(self, jobs, folder):
        work = self.written(jobs, folder / "stack.tif")
        with rasterio.Env(GDAL_TIFF_INTERNAL_MASK=False), rasterio.open(folder / "stack.tif", "r+") as file:
            file.write_mask(False)
        assert (folder / "stack.tif.msk").exists()
        work()
        with rasterio.open(folder / "stack.tif") as file:
            assert file.read_masks().all()

    def test_an_alpha_band_is_no_realization(self, folder):
        stack = write_stack(folder / "in.tif", [[[5, 0]], [[1, 0]], [[3, 0]], [[255, 0]]])
        with rasterio.open(stack, "r+") as file:
            file.colorinterp = [*file.colorinterp[:3], rasterio.enums.ColorInterp.alpha]
        self.run("summarize", input=stack, output_mean=folder / "mean.tif")
        np.testing.assert_array_equal(read(folder / "mean.tif"), [[[3, np.nan]]])

    def test_clients_files_hold_no_folder_and_no_option_of_a_source(self, jobs, folder):
        stack = f"{jobs['zones']['input']}|option:GEOREF_SOURCES=INTERNAL|option:PASSWORD=two words"
        self.run("probability", input=stack, threshold=0, output=folder / "a.tif")
        self.run("zones", **{**jobs["zones"], "input": stack}, report=folder / "a.html")
        self.run("riskmap", **jobs["riskmap"], report=folder / "b.html", output=folder / "b.tif")
        for name, content in contents(folder).items():
            assert not re.search(f"two words|{re.escape(str(folder.parent))}".encode(), content), name
        assert b"INPUT=stack.tif" in contents(folder)["a.html"]

    @pytest.mark.parametrize("source", ["{}/lost.tif|credential:KEY=hunter2", "{}/lost.tif?oo=password=hunter2"])
    def test_an_error_repeats_no_address(self, jobs, folder, source):
        with pytest.raises(Exception, match=r"Cannot (use|read)") as caught:
            self.run("krige", **jobs["krige"], covariates=[source.format(folder)], output=folder / "a.tif")
        assert "hunter2" not in "".join(traceback.format_exception_only(caught.type, caught.value))

    def test_the_commands_of_an_older_stack_are_not_passed_on(self, jobs, folder):
        with rasterio.open(stack := shutil.copy(jobs["zones"]["input"], folder / "old.tif"), "r+") as file:
            file.update_tags(CONDSIM_COMMANDS="qgis_process run condsim:simulate -- INPUT=password=hunter2")
        self.run("blocks", input=stack, output_mean=folder / "a.tif")
        assert b"hunter2" not in contents(folder)["a.tif"]

    def test_a_report_without_matplotlib_is_a_warning(self, jobs, folder):
        assert any("plot could not be drawn" in text for text in self.written(jobs, folder / "report.html")())


def shared_jobs():
    """Unlike pytest's own folders, this one is open to other users."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        yield write_inputs(folder)
