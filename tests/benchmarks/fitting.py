"""The automatic fit on lognormal samples, and the whole default job on the Meuse data."""

import sys
import tempfile
import warnings

import numpy as np
from measuring import machine, median_run, timed


def fitted(count):
    from sites import synthetic, table_of

    from condsim.core import fit

    table = table_of(synthetic("0.1 nugget + 0.6 exponential(300, 150, 40)", int(count), np.random.default_rng(1)))
    timed(lambda: fit(table.assign(z=np.exp(table["z"])), "z", progress=False))


def mapped(boundary):
    from sites import MEUSE, MEUSE_AREA

    from condsim.core import riskmap

    with tempfile.TemporaryDirectory() as folder:
        mask = MEUSE_AREA if boundary == "with" else None
        timed(lambda: riskmap(MEUSE, "zinc", 500, cell_size=20, mask=mask, folder=folder, progress=False))


JOBS = {
    "`fit`, 500 samples": ("fit", 500),
    "`fit`, 5,000 samples": ("fit", 5000),
    "`riskmap`, Meuse at 20 m, every output": ("riskmap", "without"),
    "The same within the site boundary": ("riskmap", "with"),
}

if __name__ == "__main__":
    if len(sys.argv) > 1:
        warnings.simplefilter("ignore")
        {"fit": fitted, "riskmap": mapped}[sys.argv[1]](sys.argv[2])
    else:
        print(f"{machine()}\n| Job | Time |\n|---|---|")
        for name, arguments in JOBS.items():
            print(f"| {name} | {median_run(__file__, *arguments)['seconds']:.1f} s |", flush=True)
