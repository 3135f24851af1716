"""What every registered family must do."""

import inspect
import json

import geopandas
import numpy as np
import pytest
from families import EXTENT, write_inputs
from sites import read, values_at

from condsim import core
from condsim.core.catalogue import tasks
from condsim.core.families.file import ModelFile
from condsim.core.families.registry import families

each_family = pytest.mark.parametrize("family", families(), ids=lambda family: family.simulator.algorithm)


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    return write_inputs(tmp_path_factory.mktemp("inputs"))


@pytest.fixture(scope="module")
def first_runs(jobs, tmp_path_factory):
    """The samples lie on cell centres."""
    found = {}
    for family in families():
        job = jobs[family.simulator.algorithm]
        samples = geopandas.read_file(job["input"])
        x, y = (50 * np.floor(each / 50) + 25 for each in (samples.geometry.x, samples.geometry.y))
        samples = samples.set_geometry(geopandas.points_from_xy(x, y), crs=samples.crs).drop_duplicates("geometry")
        job, folder = {**job, "input": samples}, tmp_path_factory.mktemp("run")
        found[family] = (
            job,
            simulated(family, job, folder=folder, **dict.fromkeys({"report"} & {*family.simulator.names()})),
        )
    return found


def simulated(family, job, **options):
    return getattr(core, family.simulator.algorithm)(**{**job, **options})


@each_family
def test_its_file_gives_the_same_model_and_the_same_realizations(tmp_path, first_runs, family):
    job, first = first_runs[family]
    file = ModelFile.read(first["output_model"])
    assert json.loads(file.to_json()) == json.loads(first["output_model"].read_text(encoding="utf-8"))
    assert ModelFile.from_json(file.to_json()) == file
    kept = {"input", "field", "fields", "formula", "extent", "cell_size", "realizations", "max_sweeps"}
    again = simulated(
        family, {name: job[name] for name in kept & job.keys()}, model=first["output_model"], output=tmp_path / "a.tif"
    )
    np.testing.assert_array_equal(read(again["output"]), read(first["output"]))


@each_family
def test_its_realizations_pass_through_the_samples(first_runs, family):
    job, first = first_runs[family]
    samples = job["input"]
    expected = samples[job["field"]].to_numpy() ** (2 if "formula" in job else 1)
    found = values_at(first["output"], samples.geometry.x, samples.geometry.y)
    np.testing.assert_allclose(found, np.broadcast_to(expected[:, None], found.shape), rtol=1e-6)
    assert np.ptp(read(first["output"]), axis=0).any()


@each_family
def test_threads_and_more_realizations_change_nothing(tmp_path, first_runs, family):
    job, first = first_runs[family]
    more = simulated(family, job, threads=3, realizations=7, output=tmp_path / "a.tif")
    np.testing.assert_array_equal(read(more["output"])[:4], read(first["output"]))


@pytest.mark.parametrize("family", [each for each in families() if each.model], ids=lambda family: family.model.family)
def test_it_refuses_what_it_does_not_accept(tmp_path, first_runs, family):
    job, first = first_runs[family]
    accepts, samples, field = family.model.accepts, job["input"], job["field"]
    count = accepts.most_samples + 1
    points = geopandas.points_from_xy(EXTENT[0] + np.arange(count) % 500, EXTENT[1] + np.arange(count) // 500)
    with pytest.raises(core.InputError, match=f"the limit is {accepts.most_samples:,}"):
        simulated(family, job, input=geopandas.GeoDataFrame({field: np.ones(count)}, geometry=points), folder=tmp_path)
    assert ("measurement_error" in family.simulator.names()) == accepts.errors
    assert ("composites" in family.simulator.names()) == accepts.composites
    if not accepts.intervals and "non_detects" in family.simulator.names():
        censored = samples.assign(**{field: ["<9", *samples[field][1:].astype(str)]})
        with pytest.raises(core.InputError, match="is an interval"):
            simulated(family, job, input=censored, folder=tmp_path)
    if family.options and not accepts.errors:
        with pytest.raises(core.InputError, match="takes no measurement errors"):
            core.riskmap(samples, field, 1, model=first["output_model"], measurement_error=0.1)


@pytest.mark.parametrize("task", tasks(), ids=lambda task: task.algorithm)
def test_a_function_shows_every_parameter_with_its_default(task):
    function = getattr(core, task.algorithm)
    shown = {name: each.default for name, each in inspect.signature(function).parameters.items()}
    assert {each.name: each.default for each in task.parameters()}.items() <= shown.items()
    assert len(set(task.names())) == len(task.names())
