"""How often the 90% interval for the area above a threshold holds the truth.

Each survey has 40 samples at random places in a 1000 m square of 20 × 20 cells. The truth is lognormal, with an
exponential or spherical structure, a range of 200 to 600 m, a log-variance of 0.25 to 1 and up to 30% nugget.
The threshold is its 70% quantile. CondSim knows none of that, and runs with its defaults.
"""

import sys
import warnings

import numpy as np
from measuring import in_parallel, machine
from scipy import stats

SAMPLES, SIDE, CELL = 40, 1000, 50


def survey(number):
    """For parameter uncertainty on and off: whether the truth is below, inside or above, and the interval's width."""
    import pandas
    from laws import covariance_matrix

    from condsim.core import riskmap
    from condsim.core.covariance.text import parse_variogram

    generator = np.random.default_rng([2, number])
    sill, share, reach = generator.uniform([0.25, 0, 200], [1, 0.3, 600])
    shape = generator.choice(["exponential", "spherical"])
    variogram = parse_variogram(f"{sill * share} nugget + {sill * (1 - share)} {shape}({reach})")
    centres = np.mgrid[CELL / 2 : SIDE : CELL, CELL / 2 : SIDE : CELL].reshape(2, -1)
    x, y = places = np.hstack([SIDE * generator.random((2, SAMPLES)), centres])
    matrix = covariance_matrix(variogram, places, places) + variogram.nugget * np.eye(x.size)
    values = 100 * np.exp(np.linalg.cholesky(matrix) @ generator.standard_normal(x.size))
    threshold = 100 * np.exp(stats.norm.ppf(0.7) * np.sqrt(sill))
    truth = CELL**2 * np.count_nonzero(values[SAMPLES:] > threshold)
    table = pandas.DataFrame({"x": x, "y": y, "z": values})[:SAMPLES]
    options = {"extent": (0, 0, SIDE, SIDE), "cell_size": CELL, "seed": number, "threads": 1, "progress": False}
    warnings.simplefilter("ignore")
    results = (riskmap(table, "z", threshold, parameter_uncertainty=choice, **options) for choice in ("on", "off"))
    bounds = [(result["area_p05"], result["area_p95"]) for result in results]
    return [(truth < low, low <= truth <= high, truth > high, (high - low) / SIDE**2) for low, high in bounds]


if __name__ == "__main__":
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    print(f"{machine()}; {count} surveys; standard error {np.sqrt(0.09 / count):.1%}")
    print(
        "| Parameter uncertainty | Truth below | Inside | Above | Mean width, as a share of the "
        "site |\n|---|---|---|---|---|"
    )
    for choice, shares in zip(("on", "off"), np.mean(in_parallel(survey, range(count)), axis=0)):
        print(f"| {choice} | " + " | ".join(f"{share:.1%}" for share in shares) + " |")
