"""Substitution fields: the speed of a whole job, how often the fit finds the family, and the manual's picture."""

import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import measuring
import numpy as np
from checkout import ROOT
from sites import read, table_of
from substitution_fields import survey

from condsim import core
from condsim.core.families.substitution.correlation import Substitution
from condsim.core.families.substitution.fit import SubstitutionFitter
from condsim.core.families.substitution.isofactorial import Hermitian, Laguerre
from condsim.core.families.substitution.options import SubstitutionOptions
from condsim.core.feedback import Feedback
from condsim.core.samples.observations import Observations

LAW = Substitution(750, nugget=0.02, drift_shape="squaredspherical", drift_range=700)
GAUSSIAN = Substitution(1e9, nugget=0.02, drift_shape="spherical", drift_range=350)
TRUTHS = {
    "Gaussian": (Hermitian(), GAUSSIAN),
    "Hermitian": (Hermitian(), LAW),
    "Laguerre, m = 1": (Laguerre(1), LAW),
    "Laguerre, m = 2": (Laguerre(2), LAW),
    "Laguerre, m = 1, no drift": (Laguerre(1), Substitution(100, nugget=0.02)),
}
TRIALS = 100


def job(truth, algorithm):
    """Defaults, but for the family: the fit, the chains and the GeoTIFF are all timed."""
    family, law = TRUTHS[truth]
    samples = table_of(survey(family, law, 180, np.random.default_rng(1)))
    options = {"extent": (0, 0, 1000, 1000), "cell_size": 2, "realizations": 50}
    if algorithm == "simulatesubstitution":
        options.update(model_type=family.name, degrees=family.degrees if family.name == "laguerre" else None)
    with tempfile.TemporaryDirectory() as folder:
        simulate = getattr(core, algorithm)
        measuring.timed(lambda: print(dict(simulate(samples, "z", folder=folder, **options)), file=sys.stderr))


def many():
    """500 skewed samples, rounded and with a floor, so that a fifth or more of them tie."""
    found = survey(*TRUTHS["Laguerre, m = 1"], 500, np.random.default_rng(1))
    samples = table_of(Observations(*found.points, np.maximum(np.round(100 * found.values), 5)))
    options = {"extent": (0, 0, 1000, 1000), "cell_size": 5, "realizations": 60, "model_type": "laguerre", "degrees": 1}
    with tempfile.TemporaryDirectory() as folder:
        simulate = core.simulatesubstitution
        measuring.timed(lambda: print(dict(simulate(samples, "z", folder=folder, **options)), file=sys.stderr))


def chosen(trial):
    truth, seed = trial
    samples = survey(*TRUTHS[truth], 180, np.random.default_rng(seed))
    return SubstitutionFitter(samples, SubstitutionOptions(), Feedback()).fit().model.scores


def picture(folder):
    """Emery's illustration: exp(−0.1 D²) with γ = |h| is the scale 10, and b = 0.01 the drift range 100."""
    from matplotlib.figure import Figure

    job = {"extent": (0, 0, 400, 400), "cell_size": 1, "scale": 10, "drift_range": 100, "folder": folder}
    (truth,) = read(core.simulatesubstitution(realizations=1, **job)["output"])
    rows, columns = np.divmod(np.random.default_rng(1).choice(truth.size, 100, replace=False), 400)
    samples = Observations(columns + 0.5, 399.5 - rows, truth[rows, columns])
    job.update(nugget=0, model_type="hermitian", drift_shape="spherical", anisotropy="off", seed=2)
    stack = read(core.simulatesubstitution(table_of(samples), "z", realizations=100, **job)["output"])
    figure = Figure(figsize=(11, 3.1), layout="constrained")
    maps = {"A field, and 100 samples": truth, "A conditional realization": stack[0], "Another": stack[1]}
    for axes, (title, values) in zip(figure.subplots(1, 4), {**maps, "The mean of 100": stack.mean(axis=0)}.items()):
        image = axes.imshow(values, vmin=-2.5, vmax=2.5, extent=(0, 400, 0, 400))
        axes.set(title=title, xticks=[], yticks=[])
    figure.axes[0].scatter(*samples.points, 6, "white", edgecolors="black", linewidths=0.4)
    figure.colorbar(image, ax=figure.axes, shrink=0.8)
    figure.savefig(ROOT / "docs" / "images" / "substitution.jpg", dpi=110, pil_kwargs={"quality": 85})


def speed():
    print(measuring.machine())
    for truth in ("Hermitian", "Laguerre, m = 2", "Laguerre, m = 1, no drift"):
        for algorithm in ("simulatesubstitution", "simulate"):
            print(truth, algorithm, measuring.isolated(__file__, "job", truth, algorithm), flush=True)
    print("Laguerre, 500 samples with ties", measuring.isolated(__file__, "many"), flush=True)


def rates():
    for truth in list(TRUTHS)[:4]:
        found = measuring.in_parallel(chosen, [(truth, seed) for seed in range(TRIALS)])
        print(truth, Counter(each.degrees * (each.name == "laguerre") for each in found), flush=True)


if __name__ == "__main__":
    warnings.simplefilter("ignore", core.CondSimWarning)
    if sys.argv[1:2] == ["job"]:
        job(*sys.argv[2:])
    elif sys.argv[1:] == ["many"]:
        many()
    else:
        with tempfile.TemporaryDirectory() as scratch:
            parts = {"speed": speed, "rates": rates, "picture": lambda: picture(Path(scratch))}
            for name in sys.argv[1:] or parts:
                parts[name]()
