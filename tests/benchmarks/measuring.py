"""Runs each measurement in a process of its own, so that its peak memory is its own too."""

import json
import multiprocessing
import os
import platform
import resource
import subprocess
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "support"))
import checkout  # noqa: F401


def in_parallel(function, items):
    """A process for each core, with one thread each."""
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    with multiprocessing.get_context("spawn").Pool() as pool:
        return pool.map(function, items, chunksize=1)


def isolated(script, *arguments):
    """Run `script` with `arguments`, and return what its `timed` call reported."""
    done = subprocess.run([sys.executable, script, *map(str, arguments)], stdout=subprocess.PIPE, text=True, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def timed(work):
    start = time.perf_counter()
    work()
    seconds = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(json.dumps({"seconds": seconds, "megabytes": peak}))


def median_run(script, *arguments, repeats=3):
    return sorted((isolated(script, *arguments) for _ in range(repeats)), key=lambda run: run["seconds"])[repeats // 2]


def machine():
    return f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}"
