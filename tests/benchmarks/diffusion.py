"""Diffusion fields: the speed of simulation, and the paper's experiment with the manual's pictures."""

import sys
import tempfile
import warnings

import numpy as np
from measuring import machine, median_run, timed

# isort: split
from checkout import ROOT
from diffusion_experiment import SAMPLES, TARGETS, TRUTH, estimates, logarithms
from sites import table_of

from condsim import core
from condsim.core.feedback import Feedback
from condsim.core.fields.deviates import Deviates
from condsim.core.samples.observations import Observations


def job(name):
    if name == "floor":
        timed(lambda: [Deviates(1, batch).pairs(1000**2) for batch in range(50)])
        return
    points = tuple(np.random.default_rng(1).random((2, 200)))
    table = table_of(Observations(*points, np.exp(logarithms(TRUTH, None, points, 2)[0])))
    grid = {"origin": (0, 0), "extent": (0, 0, 1, 1), "cell_size": 0.001, "progress": False}
    with tempfile.TemporaryDirectory() as folder:
        timed(lambda: core.simulatediffusion(table, "z", folder=folder, realizations=100, **grid))


def experiment():
    from matplotlib.figure import Figure

    (truth, _) = logarithms(TRUTH, None, TARGETS, 2)
    known = truth.reshape(19, 19)[::3, ::3].ravel()
    samples = Observations(*SAMPLES, np.exp(known))
    maps = {
        "A field, and its 49 samples": np.exp(truth),
        "Kriged": TRUTH.predict(samples, TARGETS, Feedback()).moments(Feedback())[0],
        "A conditional realization": np.exp(logarithms(TRUTH, samples, TARGETS, 2, seed=2)[0]),
    }
    figure = Figure(figsize=(10, 5.2), layout="constrained")
    panels = figure.subplots(2, 3).ravel()
    for axes, (title, values) in zip(panels, maps.items()):
        image = axes.pcolormesh(
            *(each.reshape(19, 19) for each in (*TARGETS, values)), vmin=0, vmax=2, shading="nearest"
        )
        axes.set(title=title, xlabel="s", ylabel="t", aspect="equal")
    panels[0].scatter(*SAMPLES, 8, "white", edgecolors="black", linewidths=0.4)
    figure.colorbar(image, ax=panels[:3], shrink=0.7)
    classes = estimates(known)[1]
    panels[3].plot(classes.areas, classes.squares, "o", [0, 1.8], [0, 1.8 * classes.slope], markersize=4)
    panels[3].set(title="Its four-point plot", xlabel="area", ylabel="mean squared increment")
    found = [
        (mle, each.slope, each.robust_slope) for mle, each in map(estimates, logarithms(TRUTH, None, SAMPLES, 10_000))
    ]
    for axes, title, values in zip(panels[4:], ("Maximum likelihood", "Four points"), np.transpose(found)):
        axes.hist(values, np.linspace(0, 4, 61))
        axes.set(title=f"{title}, 10,000 times", xlabel="estimate of B", yticks=[])
    print("Mean, deviation, median:", *(summary(found, axis=0).round(3) for summary in (np.mean, np.std, np.median)))
    figure.savefig(ROOT / "docs" / "images" / "diffusion.png", dpi=90)


if __name__ == "__main__":
    warnings.simplefilter("ignore", core.CondSimWarning)
    if len(sys.argv) > 1:
        job(sys.argv[1])
    else:
        print(machine(), median_run(__file__, "ours"), "Floor:", median_run(__file__, "floor"))
        experiment()
