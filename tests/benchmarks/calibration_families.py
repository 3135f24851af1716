"""How often the 90% intervals of the families beside the Gaussian one hold the truth.

Each survey has 60 samples at random places in a 1000 m square of 16 × 16 cells. The truth is drawn straight from the
family's definition, with parameters that CondSim does not know. Of 59 realizations, the 3rd and the 57th bound an
interval that should hold the truth exactly 90% of the time. A truth that ties with realizations is ranked at random
among them. The interval score is the width plus 20 times any miss, so a lower one is better.

Arguments: the number of surveys (200), then any of the families' names, and `off` to take the models as known.
"""

import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
from measuring import in_parallel, machine
from scipy import stats

SAMPLES, SIDE, CELL, REALIZATIONS = 60, 1000, 62.5, 59


def latent(places, generator):
    """A standard Gaussian field, rough or smooth, with a range of 150 to 600 m."""
    from laws import covariance_matrix

    from condsim.core.covariance.text import parse_variogram

    form = generator.choice(["1 exponential({})", "1 matern({}, smoothness=1.5)"])
    variogram = parse_variogram(form.format(generator.uniform(150, 600)))
    matrix = covariance_matrix(variogram, places, places) + 1e-9 * np.eye(places.shape[1])
    return np.linalg.cholesky(matrix) @ generator.standard_normal(places.shape[1])


def excursion(places, generator):
    return 1 * (latent(places, generator) > stats.norm.ppf(generator.uniform(0.4, 0.8))), None, {}


def plurigaussian(places, generator):
    """One category cuts across two others. The rule is fitted too, and the area is that of one of the two."""
    first, second = (latent(places, generator) > stats.norm.ppf(generator.uniform(0.3, 0.6)) for _ in range(2))
    return first * (1 + second), None, {}


def boolean(places, generator):
    """Discs with exponential radii of the mean 20 to 60 m, which cover 20 to 60%. Short chains save time."""
    radius, coverage = generator.uniform([20, 0.2], [60, 0.6])
    margin = 15 * radius
    count = generator.poisson(-np.log1p(-coverage) / (2 * np.pi * radius**2) * (SIDE + 2 * margin) ** 2)
    (x, y), radii = generator.uniform(-margin, SIDE + margin, (2, count, 1)), generator.exponential(radius, (count, 1))
    return 1 * np.any(np.hypot(x - places[0], y - places[1]) < radii, axis=0), None, {"max_sweeps": 300}


def diffusion(places, generator):
    """The origin is 100 m behind the site, and is given. Per km², the drift is −1 to 1 and B is 0.3 to 1.5."""
    (s, t), (drift, coefficient) = (places + 100) / 1000, generator.uniform([-1, 0.3], [1, 1.5])
    root = np.linalg.cholesky(coefficient * np.minimum.outer(s, s) * np.minimum.outer(t, t))
    values = 100 * np.exp(drift * s * t + root @ generator.standard_normal(s.size))
    return values, np.quantile(values[SAMPLES:], 0.7), {"origin": (-100, -100)}


def substitution(places, generator):
    """A Hermitian or Laguerre field with a lognormal histogram. To save time, the fit tries only the simplest form."""
    from substitution_fields import correlation_matrices

    from condsim.core.families.substitution.correlation import Substitution

    scale, nugget, reach, spread = generator.uniform([100, 0.02, 400, 0.5], [600, 0.2, 1200, 1])
    law = Substitution(scale, nugget=nugget, drift_shape="squaredspherical", drift_range=reach)
    (matrix,), degrees = correlation_matrices(law, *places, 1, generator), generator.integers(3)
    if degrees:
        fields = np.linalg.cholesky(np.sqrt(matrix)) @ generator.standard_normal((len(matrix), degrees))
        normal = stats.norm.ppf(stats.chi2.cdf(np.sum(fields**2, axis=1), degrees))
    else:
        normal = np.linalg.cholesky(matrix) @ generator.standard_normal(len(matrix))
    form = {"coding": "gaussian", "components": 1, "exponent": 1, "anisotropy": "off", "max_sweeps": 100}
    return 100 * np.exp(spread * normal), 100 * np.exp(spread * stats.norm.ppf(0.7)), form


FAMILIES = {truth.__name__: truth for truth in (excursion, plurigaussian, boolean, diffusion, substitution)}


def judged(truth, drawn, unit, generator):
    """Whether the truth is below, inside or above the interval, then the interval's width and score in `unit`s."""
    rank = generator.integers(np.sum(drawn < truth), np.sum(drawn <= truth), endpoint=True)
    low, high = np.sort(drawn)[[2, -3]]
    score = high - low + 20 * max(low - truth, truth - high, 0)
    return rank < 3, 3 <= rank < 57, rank >= 57, (high - low) / unit, score / unit


def survey(job):
    """Judge the interval for the area, as a share of the site, and any for the mean, as a share of the true one."""
    import pandas
    from sites import read

    from condsim import core

    family, uncertainty, number = job
    generator, values = np.random.default_rng([list(FAMILIES).index(family), number]), np.zeros(1)
    centres = np.mgrid[CELL / 2 : SIDE : CELL, CELL / 2 : SIDE : CELL].reshape(2, -1)
    places = np.hstack([SIDE * generator.random((2, SAMPLES)), centres])
    while np.unique(values[:SAMPLES]).size < (3 if family == "plurigaussian" else 2):
        values, threshold, options = FAMILIES[family](places, generator)
    table = pandas.DataFrame({"x": places[0], "y": places[1], "z": values})[:SAMPLES]
    options.update(extent=(0, 0, SIDE, SIDE), cell_size=CELL, realizations=REALIZATIONS, seed=number, threads=1)
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as folder:
        simulate, output = getattr(core, f"simulate{family}"), Path(folder) / "stack.tif"
        simulate(table, "z", parameter_uncertainty=uncertainty, output=output, progress=False, **options)
        maps = np.vstack([values[SAMPLES:], read(output).reshape(REALIZATIONS, -1)])
    areas, means = np.mean(maps == 1 if threshold is None else maps > threshold, axis=1), maps.mean(axis=1)
    found = [judged(areas[0], areas[1:], 1, generator)]
    return found if threshold is None else [*found, judged(means[0], means[1:], means[0], generator)]


if __name__ == "__main__":
    count, words = int(sys.argv[1]) if len(sys.argv) > 1 else 200, sys.argv[2:]
    print(f"{machine()}; {count} surveys")
    print("| Family | Interval for | Truth below | Inside | Above | Width | Interval score |\n" + "|---" * 7 + "|")
    for family in [name for name in FAMILIES if name in words] or FAMILIES:
        jobs = [(family, "off" if "off" in words else "auto", number) for number in range(count)]
        for quantity, rows in zip(("Area", "Mean"), np.array(in_parallel(survey, jobs), float).swapaxes(0, 1)):
            (below, inside, above, width, score), errors = 100 * rows.mean(axis=0), 100 * stats.sem(rows)
            print(
                f"| {family} | {quantity} | {below:.1f}% | {inside:.1f}% ± {errors[1]:.1f} | {above:.1f}% | "
                f"{width:.1f}% | {score:.1f}% ± {errors[4]:.1f} |",
                flush=True,
            )
