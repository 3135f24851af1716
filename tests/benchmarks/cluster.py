"""A risk map on one Dask worker and on two, the share of it that stays on the client, and a projection from those."""

import tempfile
import time
import warnings
from pathlib import Path

from measuring import machine
from scale import survey

SAMPLES, CELLS, REALIZATIONS = 1000, 1000, 800


def seconds(client, realizations):
    """The wall time, and the processor time of the client and its scheduler."""
    from condsim.core import riskmap

    table = survey("scattered", SAMPLES, False)
    model = {"transform": "none", "variogram": "1 exponential(150)", "extent": (0, 0, 1000, 1000)}
    with tempfile.TemporaryDirectory() as folder:
        start, own = time.perf_counter(), time.process_time()
        options = {"cell_size": 1000 / CELLS, "realizations": realizations, "client": client, "progress": False}
        riskmap(table, "z", 1, output_probability=Path(folder) / "chance.tif", **model, **options)
        return time.perf_counter() - start, time.process_time() - own


def main():
    """Eight workers share the two cores, so they show only what each worker adds to the client's time."""
    import dask
    from distributed import Client, LocalCluster

    warnings.simplefilter("ignore")
    dask.config.set({"distributed.nanny.pre-spawn-environ.MALLOC_TRIM_THRESHOLD_": None})
    print(f"{machine()}\n| Workers | Time | The client's processor time |\n|---|---|---|")
    print(f"| None, on the client's own threads | {seconds(None, REALIZATIONS)[0]:.1f} s | |", flush=True)
    runs = {}
    for workers in (1, 2, 8):
        local = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None, "preload": ["checkout"]}
        with LocalCluster(n_workers=workers, **local) as cluster, Client(cluster) as client:
            seconds(client, 16)
            runs[workers] = seconds(client, REALIZATIONS)
        print(f"| {workers} | {runs[workers][0]:.1f} s | {runs[workers][1]:.1f} s |", flush=True)
    (alone, serial), each_more = runs[1], max(runs[8][1] - runs[1][1], 0) / 7
    for workers in (16, 100):
        own = serial + each_more * (workers - 1)
        print(f"| {workers}, projected | {own + (alone - serial) / workers:.1f} s | {own:.1f} s |")


if __name__ == "__main__":
    main()
