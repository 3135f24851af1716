"""The length to order, against lengths over surfaces that are drawn exactly on the line."""

import numpy as np
import pytest
from shapely.geometry import LineString
from sites import write_stack

from condsim import core
from condsim.core.covariance.text import parse_variogram

SIDE, CELL, BANDS, DRAWS = 30, 10.0, 1500, 20_000


def exact(text, x, y, count, generator):
    variogram = parse_variogram(text)
    matrix = variogram.covariance(x[:, None] - x, y[:, None] - y) + (variogram.nugget + 1e-9) * np.eye(x.size)
    return (np.linalg.cholesky(matrix) @ generator.standard_normal((x.size, count))).T


@pytest.mark.parametrize(
    "text",
    [
        "30 exponential(150)",
        pytest.param("4 nugget + 30 spherical(200)", marks=pytest.mark.slow),
        pytest.param("60 matern(120, 50, 30, smoothness=1.5)", marks=pytest.mark.slow),
    ],
)
def test_the_length_to_order_is_enough_as_often_as_it_promises(tmp_path, text):
    generator, (rows, columns) = np.random.default_rng(1), np.indices((SIDE, SIDE)).reshape(2, -1)
    bands = exact(text, CELL * (columns + 0.5), CELL * (SIDE - rows - 0.5), BANDS, generator)
    stack = write_stack(tmp_path / "a.tif", bands.reshape(-1, SIDE, SIDE))
    for angle in np.radians([0, 20, 45]):
        x, y = (start + CELL * np.arange(25) * turn(angle) for start, turn in ((22, np.cos), (30, np.sin)))
        order = core.profile(stack, LineString([(x[0], y[0]), (x[-1], y[-1])]))["length_order"]
        lengths = np.hypot(CELL, np.diff(exact(text, x, y, DRAWS, generator))).sum(axis=1)
        assert np.mean(lengths <= order) == pytest.approx(0.95, abs=3.5 * np.sqrt(0.95 * 0.05 / BANDS))
