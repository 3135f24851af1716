"""The memory that a job takes, against the estimate that it logs."""

import json
import re
import resource
import sys
import tempfile
import warnings

import numpy as np
from measuring import isolated, machine

TYPED = {"transform": "none", "variogram": "0.1 nugget + 1 exponential(200)"}
DRAWN = {"realizations": 8, "threads": 2}
JOBS = {
    "Gaussian": ("riskmap", 200, 3000, "z", {"threshold": 1, **TYPED, **DRAWN}),
    "Gaussian, many samples": ("simulate", 6000, 300, "z", {**TYPED, **DRAWN}),
    "Kriging": ("krige", 20, 2000, "z", TYPED),
    "Substitution": ("simulatesubstitution", 0, 2000, None, {"scale": 200, **DRAWN}),
    "Excursion": ("simulateexcursion", 0, 3000, None, {"variogram": "1 cubic(200)", "proportion": 0.3, **DRAWN}),
    "Categories": ("simulateplurigaussian", 100, 2000, "kind", {"max_sweeps": 100, **DRAWN}),
    "Objects": ("simulateboolean", 0, 3000, None, {"radius": 20, "coverage": 0.3, "output_objects": None, **DRAWN}),
    "Diffusion": ("simulatediffusion", 100, 3000, "positive", {"origin": (-100, -100), **DRAWN}),
    "Two variables": ("cosimulate", 100, 2000, "z", {"fields": ["positive"], "structure": "exponential", **DRAWN}),
}


def measure(algorithm, count, side, field, options):
    from sites import table_of

    from condsim import core
    from condsim.core.samples.observations import Observations

    generator, run = np.random.default_rng(1), getattr(core, algorithm)
    x, y = 1000 * generator.random((2, count))
    z = np.sin(x / 100) + np.cos(y / 130) + 0.3 * generator.standard_normal(count)
    positive = np.exp(z + 0.3 * generator.standard_normal(count))
    table = table_of(Observations(x, y, z), positive=positive, kind=np.digitize(z, [-0.5, 0.5]))
    samples = {"input": table, "field": field} if field else {}
    unwanted = {f"output_{index}": None for index in (3, 4, 5) if algorithm == "cosimulate"}
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    with tempfile.TemporaryDirectory() as folder:
        result = run(**samples, extent=(0, 0, 1000, 1000), cell_size=1000 / side, folder=folder, **unwanted, **options)
    taken = (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / (1e9 if sys.platform == "darwin" else 1e6)
    estimates = re.findall(r"about (\S+ \w+) of memory", " ".join(note.text for note in result.notes))
    print(json.dumps({"taken": taken, "estimate": ", ".join(estimates)}))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    if sys.argv[1:]:
        measure(*JOBS[sys.argv[1]])
    else:
        print(f"{machine()}\n| Job | Estimate | Taken |\n|---|---|---|")
        for name, (algorithm, count, side, *_) in JOBS.items():
            found = isolated(__file__, name)
            job = f"`{algorithm}`, {count:,} samples, {side} × {side}"
            print(f"| {job} | {found['estimate']} | {found['taken']:.2f} GB |", flush=True)
