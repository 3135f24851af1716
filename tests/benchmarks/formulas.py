"""`krigepower` beside `krige`, and the speed of co-simulation."""

import sys
import tempfile
import warnings

from measuring import machine, median_run, timed
from sites import EXAMPLES, MEUSE, REFERENCE_MODEL

from condsim import core

MEUSE_JOB = {
    "input": MEUSE,
    "field": "zinc",
    "extent": (178000, 329300, 182500, 333800),
    "cell_size": 9,
    **REFERENCE_MODEL,
}
JURA_JOB = {"input": EXAMPLES / "jura.csv", "field": "Cd", "extent": (0, 400, 5500, 5900), "cell_size": 11}
JOBS = {
    "krige": (core.krige, MEUSE_JOB),
    "krigepower": (core.krigepower, {**MEUSE_JOB, "formula": "1 + 2*base + 0.5*base^2 - 0.1*base^3"}),
    "krigepower by quadrature": (core.krigepower, {**MEUSE_JOB, "formula": "log(100 + zinc)"}),
    "cosimulate": (core.cosimulate, {**JURA_JOB, "fields": ["Ni", "Zn"], "realizations": 100, "report": None}),
}

if __name__ == "__main__":
    warnings.simplefilter("ignore", core.CondSimWarning)
    if len(sys.argv) > 1:
        algorithm, options = JOBS[sys.argv[1]]
        with tempfile.TemporaryDirectory() as folder:
            maps = (
                {"folder": folder}
                if "fields" in options
                else {"output": f"{folder}/a.tif", "output_sd": f"{folder}/b.tif"}
            )
            timed(lambda: algorithm(progress=False, **maps, **options))
    else:
        print(machine())
        for name in JOBS:
            print(name, median_run(__file__, name), flush=True)
