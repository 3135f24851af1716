import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import special

from condsim.core import ModelError
from condsim.core.covariance.shapes import SHAPES, Matern
from condsim.core.covariance.text import format_variogram, parse_variogram
from condsim.core.covariance.variogram import Structure, Variogram


def covariance(text, east, north=0.0):
    return float(parse_variogram(text).covariance(np.array(float(east)), np.array(float(north))))


@pytest.mark.parametrize(
    ("text", "distance", "expected"),
    [
        ("2 exponential(100)", 100, 2 * np.exp(-3)),
        ("2 gaussian(100)", 50, 2 * np.exp(-0.75)),
        ("1 spherical(100)", 50, 0.3125),
        ("1 spherical(100)", 130, 0),
        ("1 cubic(100)", 50, 1 - 7 / 4 + 35 / 32 - 7 / 64 + 3 / 512),
        ("1 cardinalsine(100)", 100, 0),
        ("1 cardinalsine(100)", 50, 2 / np.pi),
        ("1 matern(100, smoothness=0.5)", 50, 0.05**0.5),
        ("1 matern(100, smoothness=1.5)", 100, 0.05),
        ("1 matern(100, smoothness=7)", 100, 0.05),
        ("5 nugget + 1 spherical(100) + 1 exponential(50)", 50, 0.3125 + np.exp(-3)),
    ],
)
def test_ranges_are_practical(text, distance, expected):
    assert covariance(text, distance) == pytest.approx(expected, abs=1e-12)


def test_the_azimuth_is_clockwise_from_north():
    text, (sine, cosine) = "1 exponential(400, 100, 30)", (0.5, 0.75**0.5)
    assert covariance(text, 400 * sine, 400 * cosine) == pytest.approx(np.exp(-3))
    assert covariance(text, 100 * cosine, -100 * sine) == pytest.approx(np.exp(-3))


@pytest.mark.parametrize("shape", [*(kind() for kind in SHAPES.values()), Matern(0.3), Matern(2.5)], ids=repr)
def test_each_spectrum_gives_its_correlation(shape):
    survival, uniform = np.meshgrid((np.arange(4000) + 0.5) / 4000, (np.arange(100) + 0.5) / 100)
    wavenumbers, distances = shape.wavenumbers(survival, uniform), np.array([0.05, 0.3, 0.7, 1.4])
    found = [special.j0(wavenumbers * distance).mean() for distance in distances]
    assert found == pytest.approx(shape.correlation(distances), abs=2e-3)


@given(
    st.sampled_from([kind() for kind in SHAPES.values()]),
    *[st.floats(1e-9, 1e9)] * 2,
    st.floats(0.01, 0.99),
    st.floats(-360, 360),
    st.floats(0, 10),
)
def test_text_reads_back_exactly(shape, sill, major, ratio, azimuth, nugget):
    variogram = Variogram((Structure(sill, shape, major, major * ratio, azimuth),), nugget)
    assert parse_variogram(format_variogram(variogram)) == variogram


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("0,05 nugget", "character 1"),
        ("1 spherical(897,5)", "Give one range"),
        ("1 sph(100)", "not a variogram structure"),
        ("-1 spherical(5)", "negative"),
        ("1 spherical(0)", "above zero"),
        ("1 spherical(10, 20, 0)", "minor range"),
        ("1 matern(10)", "smoothness"),
        ("1 nugget(3)", "no range"),
        ("0 nugget", "no variance"),
        ("1 nugget +", "Cannot read"),
        ("1e999 nugget", "nugget must be"),
    ],
)
def test_bad_text_is_explained(text, message):
    with pytest.raises(ModelError, match=message):
        parse_variogram(text)
