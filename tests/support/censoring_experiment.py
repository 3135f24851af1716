"""Surveys with 40% non-detects, mapped with the non-detects as bounds, as half their limit, and as if measured."""

import warnings

import numpy as np
import pandas
from laws import covariance_matrix
from sites import read

from condsim.core import simulate
from condsim.core.covariance.text import parse_variogram

SAMPLES, SIDE, CELL, CENSORED = 150, 1000, 40, 0.4
LEVELS = (0.25, 0.5, 0.7, 0.9)
"""The thresholds are these quantiles of the samples' true values. The first lies below the detection limit."""
TREATMENTS = ("bounds", "half the limit", "uncensored")


def area_errors(number, folder, treatments=TREATMENTS, **options):
    """The mean area above each threshold, less the true one, as a share of the site. A row a treatment."""
    generator = np.random.default_rng([3, number])
    deviation, share, reach = generator.uniform([0.4, 0, 200], [2, 0.3, 600])
    variogram = parse_variogram(f"{share} nugget + {1 - share} exponential({reach})")
    centres = np.mgrid[CELL / 2 : SIDE : CELL, CELL / 2 : SIDE : CELL].reshape(2, -1)
    x, y = places = np.hstack([SIDE * generator.random((2, SAMPLES)), centres])
    matrix = covariance_matrix(variogram, places, places) + share * np.eye(x.size)
    true, cells = np.split(
        np.exp(deviation * np.linalg.cholesky(matrix) @ generator.standard_normal(x.size)), [SAMPLES]
    )
    limit, thresholds = np.quantile(true, CENSORED), np.quantile(true, LEVELS)
    columns = {
        "bounds": [f"<{limit:.8f}" if value < limit else f"{value:.8f}" for value in true],
        "half the limit": np.where(true < limit, limit / 2, true),
        "uncensored": true,
    }
    table = pandas.DataFrame({"x": x[:SAMPLES], "y": y[:SAMPLES], **columns})
    options.update(extent=(0, 0, SIDE, SIDE), cell_size=CELL, realizations=48, parameter_uncertainty="off")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        stacks = (
            read(
                simulate(
                    table[["x", "y", field]],
                    field,
                    output=f"{folder}/{number}.tif",
                    threads=1,
                    progress=False,
                    **options,
                )["output"]
            )
            for field in treatments
        )
        areas = [np.mean(stack.reshape(-1, 1) > thresholds, axis=0) for stack in stacks]
    return areas - np.mean(cells[:, None] > thresholds, axis=0)
