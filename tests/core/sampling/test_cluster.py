"""Realizations drawn by a real Dask cluster, whose workers are processes on this machine."""

import os
import signal
import time
from contextlib import closing

import geopandas
import numpy as np
import pytest
from families import DRAWN, EXTENT, GRIDDED, write_inputs
from laws import prepared
from shapely.geometry import box
from sites import frame, read, table_of

from condsim import core
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.gaussian.model import GaussianModel
from condsim.core.feedback import Feedback
from condsim.core.inference.transforms import Identity
from condsim.core.samples.observations import Observations
from condsim.core.sampling.stream import realizations
from condsim.core.space.grid import Grid

distributed = pytest.importorskip("distributed")
from condsim.core.sampling.cluster import Cluster  # noqa: E402

QUIET, WORKERS = Feedback(), 2
WEST, SOUTH = EXTENT[:2]


def local_cluster(workers, **options):
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        preload=["checkout"],
        **options,
    )


@pytest.fixture(scope="module")
def running():
    with local_cluster(WORKERS, processes=True) as cluster, distributed.Client(cluster) as client:
        yield client


@pytest.fixture
def client(running):
    """Whatever a test does, no sampler stays on the cluster."""
    running.wait_for_workers(WORKERS, timeout=120)
    yield running
    held = running.run(lambda dask_worker: list(dask_worker.plugins)).values()
    assert not [
        name for names in (*held, running.cluster.scheduler.worker_plugins) for name in names if "condsim" in name
    ]


def samples_of(count):
    generator = np.random.default_rng(1)
    x, y = 1000 * generator.random((2, count))
    return Observations(x + WEST, y + SOUTH, np.sin(x / 200) + 0.3 * generator.standard_normal(count))


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    """By the case's name: the algorithm, its options, and words that show in the log that it is the case meant."""
    options = write_inputs(tmp_path_factory.mktemp("inputs"), 30)
    jobs = {name: (name, options[name], "") for name in GRIDDED if DRAWN.keys() <= GRIDDED[name].keys()}
    gaussian, table = options["simulate"], {"x_field": "x", "y_field": "y", "crs": "EPSG:28992"}
    censored = table_of(samples_of(24))
    censored["z"] = [f"{value:.3f}" if value > -0.5 else "<-0.5" for value in censored["z"]]
    plots = frame([box(WEST + 100, SOUTH + 100, WEST + 400, SOUTH + 300)], average=[1.5])
    variants = {
        "uncertainty": ({"variogram": None, "structure": "exponential", "anisotropy": "off"}, "equally likely models"),
        "intervals": ({"input": censored, **table, "max_sweeps": 100, "realizations": 19}, "inside the"),
        "composites": (
            {"field": "positive", "transform": "log", "composites": plots, "composite_field": "average"},
            "ideal ones",
        ),
        "many samples": ({"input": table_of(samples_of(4100)), **table, "cell_size": 25}, "conjugate gradients"),
    }
    jobs.update({name: ("simulate", {**gaussian, **more}, words) for name, (more, words) in variants.items()})
    jobs["simulatepower"] = "simulatepower", {**options["simulatepower"], "formula": "base^1.5"}, "negative"
    jobs["simulateboolean"][1].update(realizations=19, object_realizations=19, realizations_per_chain=1)
    return jobs


SCORE_FAMILIES = [name for name in GRIDDED if "realizations" in GRIDDED[name] and name != "simulate"]


@pytest.mark.parametrize("case", [*SCORE_FAMILIES, "uncertainty", "intervals", "composites", "many samples"])
def test_the_outputs_and_the_log_equal_the_local_ones(client, jobs, tmp_path, case):
    algorithm, options, words = jobs[case]
    outputs = {"report": None} if algorithm in ("riskmap", "simulatepower", "cosimulate") else {}
    options = {**options, "threads": 2, "realizations": max(7, options["realizations"]), **outputs}
    here, there = (
        getattr(core, algorithm)(**options, **more, folder=tmp_path / name)
        for name, more in {"here": {}, "there": {"client": client}}.items()
    )
    assert list(here) == list(there)
    for name, value in here.items():
        if not isinstance(value, os.PathLike):
            np.testing.assert_equal(there[name], value)
        elif value.suffix == ".tif":
            np.testing.assert_array_equal(read(there[name]), read(value))
        elif value.suffix == ".gpkg":
            assert geopandas.read_file(there[name]).equals(geopandas.read_file(value))
    on_cluster = [note for note in there.notes if "Dask cluster" in note.text]
    assert len(on_cluster) == 1
    assert ([note for note in there.notes if note not in on_cluster], there.summary) == (list(here.notes), here.summary)
    assert any(words in note.text for note in there.notes)


@pytest.mark.parametrize("algorithm", ["riskmap", "simulateexcursion"])
def test_summaries_that_workers_add_up_equal_the_local_ones(client, jobs, algorithm):
    options = {**jobs[algorithm][1], "realizations": 23, "output": None}
    here, there = (getattr(core, algorithm)(**options, **more) for more in ({}, {"client": client}))
    for name, value in here.items():
        if str(getattr(value, "file_name", "")).endswith(".tif"):
            np.testing.assert_allclose(there.load(name), here.load(name), rtol=1e-5, atol=1e-6)
    assert there.summary == here.summary


@pytest.fixture(scope="module")
def sampler():
    model = GaussianModel(Identity(), parse_variogram("0.1 nugget + 1 exponential(300)"))
    return prepared(model, Grid(WEST, SOUTH + 1000, 50, 50, 20, 20), samples_of(24))


def test_each_worker_gets_the_sampler_once_and_few_tasks_are_in_flight(client, sampler, tmp_path):
    class Counted:
        grid, batch_size, finish = sampler.grid, 2, staticmethod(lambda tally, feedback: None)

        def __getstate__(self):
            return {"sampler": sampler}

        def __setstate__(self, state):
            vars(self).update(state)
            with (tmp_path / "arrivals").open("a") as file:
                print(os.getpid(), file=file)

        def draw(self, deviates):
            (tmp_path / f"batch{deviates.batch}").touch()
            return self.sampler.draw(deviates)

    for taken, _ in enumerate(realizations(Counted(), 320, 1, 0, QUIET, Cluster(client))):
        if not taken:
            time.sleep(0.5)
        assert 2 * len(list(tmp_path.glob("batch*"))) <= taken + 2 * WORKERS * 16
    assert taken == 319
    assert sorted(map(int, (tmp_path / "arrivals").read_text().split())) == sorted(client.run(os.getpid).values())


def test_cancelling_stops_the_workers_in_the_middle_of_a_batch(client, tmp_path):
    started, feedback = tmp_path / "started", Feedback(is_cancelled=(tmp_path / "started").exists)

    class Endless:
        grid, batch_size = Grid(0, 1, 1, 1, 1, 1), 1

        def __init__(self):
            self.feedback = feedback.silenced()

        def draw(self, deviates):
            started.touch()
            while True:
                self.feedback.check()
                time.sleep(0.01)

    with pytest.raises(core.CancelledError):
        next(realizations(Endless(), 1000, 1, 0, feedback, Cluster(client)))
    # A worker has one thread, so it answers only once it has stopped drawing.
    for worker in client.nthreads():
        assert client.submit(abs, -1, workers=[worker], pure=False).result(timeout=60) == 1


def test_an_error_on_a_worker_keeps_its_type_and_leaves_no_file(client, jobs, tmp_path):
    options = {**jobs["simulatepower"][1], "formula": "log(base)"}
    with pytest.raises(core.ModelError, match="no finite value"):
        core.simulatepower(**options, client=client, folder=tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_worker_with_another_version_is_refused(client, sampler, monkeypatch):
    monkeypatch.setattr("condsim.core.sampling.cluster.VERSION", "0.0")
    with pytest.raises(core.InputError, match="client's version"):
        next(realizations(sampler, 2, 1, 0, QUIET, Cluster(client)))


def test_what_is_not_an_open_client_is_refused(client, jobs, tmp_path):
    closed = distributed.Client(client.cluster, set_as_default=False)
    closed.close()
    for wrong in (closed, client.cluster):
        with pytest.raises(core.InputError, match="that is open"):
            core.simulate(**jobs["simulate"][1], client=wrong, folder=tmp_path)
    with pytest.raises(core.InputError, match="client"):
        core.krige(jobs["simulate"][1]["input"], "z", client=client, folder=tmp_path)


def test_a_client_that_closes_during_the_run_gives_a_typed_error(running, sampler):
    with (
        local_cluster(1, processes=False, protocol="tcp://") as cluster,
        distributed.Client(cluster, set_as_default=False) as other,
    ):
        stream = realizations(sampler, 1000, 1, 0, QUIET, Cluster(other))
        next(stream)
        other.close()
        with pytest.raises(core.CondSimError, match="cluster could not"):
            list(stream)


def test_a_worker_killed_during_the_run_changes_nothing(client, sampler):
    """The other worker is then retired, so the rest is drawn by the one that replaces the first."""
    (_, victim), (other, _) = client.run(os.getpid).items()
    with closing(realizations(sampler, 300, 1, 0, QUIET, Cluster(client))) as stream:
        found = [next(stream) for _ in range(40)]
        os.kill(victim, signal.SIGTERM if os.name == "nt" else signal.SIGKILL)
        found += [next(stream) for _ in range(100)]
        client.wait_for_workers(WORKERS, timeout=120)
        client.retire_workers([other], close_workers=True)
        found += stream
    assert victim not in client.run(os.getpid).values()
    np.testing.assert_array_equal(found, list(realizations(sampler, 300, 1, 1, QUIET)))
