"""Kriging against gstat, and against the simulations that it should summarize."""

from dataclasses import replace

import geopandas
import numpy as np
import pytest
import rasterio
from laws import covariance_matrix
from scipy import integrate, stats
from sites import (
    MEUSE,
    MEUSE_AREA,
    MEUSE_DISTANCE,
    REFERENCE_MODEL,
    fixture_table,
    meuse,
    read,
    table_of,
    values_at,
    write_stack,
)

from condsim.core import InputError, krige, simulate
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.gaussian import kriging
from condsim.core.families.gaussian.model import GaussianModel
from condsim.core.feedback import Feedback
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.predictive import Predictive
from condsim.core.inference.transforms import BoxCox, Identity, Log
from condsim.core.inference.trend import Trend

GSTAT = fixture_table("gstat_meuse.csv")
SPHERICAL = REFERENCE_MODEL["variogram"]


@pytest.mark.parametrize(
    ("case", "options"),
    [
        ("simple", {"mean": 5.9}),
        ("ordinary", {}),
        ("universal", {"trend": "linear"}),
        ("anisotropic", {"variogram": "0.03 nugget + 0.4 exponential(1500, 600, 30) + 0.2 spherical(600, 300, 120)"}),
        ("noisy", {"measurement_error": 0.2}),
    ],
)
def test_the_maps_agree_with_gstat(tmp_path, case, options):
    table = table_of(replace(meuse(), values=np.log(meuse().values)))
    options = {"transform": "none", "variogram": SPHERICAL, "mask": MEUSE_AREA, "cell_size": 40, **options}
    result = krige(table, "z", folder=tmp_path, **options)
    mean, deviation = (values_at(result[name], GSTAT["x"], GSTAT["y"])[:, 0] for name in ("output", "output_sd"))
    assert np.abs(mean - GSTAT[f"{case}_mean"]).max() < 1e-6
    assert np.abs(deviation**2 - GSTAT[f"{case}_variance"]).max() < 1e-6


def test_kriging_with_a_covariate_agrees_with_gstat():
    samples = replace(meuse(), covariates=meuse("dist").values[:, None])
    model = GaussianModel(Log(), parse_variogram(SPHERICAL), trend=Trend(covariates=("dist",)))
    found = kriging.krige(model, samples, (GSTAT["x"], GSTAT["y"]), GSTAT["dist"][:, None], Feedback())
    assert np.abs(found.mean - GSTAT["covariate_mean"]).max() < 1e-6
    assert np.abs(found.variance - GSTAT["covariate_variance"]).max() < 1e-6


@pytest.mark.parametrize(
    "model",
    [
        REFERENCE_MODEL,
        {**REFERENCE_MODEL, "upper_limit": 2000, "covariates": MEUSE_DISTANCE},
        {**REFERENCE_MODEL, "measurement_error": 20, "error_unit": "percent", "trend": "quadratic"},
        {"transform": "normalscore", "variogram": "0.1 nugget + 1 exponential(1200)"},
        {"transform": "boxcox", "boxcox_power": 0.5, "variogram": "30 nugget + 250 spherical(900)"},
    ],
    ids=["log", "limited, with a covariate", "errors and a trend", "normal scores", "box-cox"],
)
def test_the_maps_are_the_moments_of_the_simulations(tmp_path, model):
    count, options = 3000, {"mask": MEUSE_AREA, "cell_size": 250, **model}
    kriged = krige(MEUSE, "zinc", folder=tmp_path, **options)
    mean, deviation = read(kriged["output"])[0], read(kriged["output_sd"])[0]
    stack = read(simulate(MEUSE, "zinc", realizations=count, output=tmp_path / "a.tif", **options)["output"])
    inside = ~np.isnan(mean)
    assert np.array_equal(inside, ~np.isnan(stack[0]))
    standardized = ((stack - mean) / deviation)[:, inside]
    assert np.abs(standardized.mean(axis=0)).max() < 4.5 / np.sqrt(count)
    squares = (standardized**2).mean(axis=1)
    assert abs(squares.mean() - 1) < 4 * squares.std() / np.sqrt(count)


@pytest.mark.parametrize(
    "transform",
    [Log(), Log(upper=3.0), Identity(lower=0.0), BoxCox(0, 50, -0.4), NormalScore((0, 0, 4, 9), (-2, -0.5, 1, 2.5))],
)
def test_moments_and_crps_match_adaptive_quadrature(transform):
    law, normal = Predictive(transform, np.array([0.3]), np.array([0.64])), stats.norm(0.3, 0.8)

    def expected(function):
        return integrate.quad(lambda y: function(transform.inverse(np.array(y)), y) * normal.pdf(y), -7, 8, limit=300)[
            0
        ]

    mean = expected(lambda z, y: z)
    assert np.ravel(law.moments(Feedback())) == pytest.approx(
        [mean, expected(lambda z, y: (z - mean) ** 2) ** 0.5], 3e-3
    )
    # E|Z − z| − ½ E|Z − Z′|, the last by the covariance of Z with its rank.
    crps = expected(lambda z, y: abs(z - 1.2)) - expected(lambda z, y: z * (2 * normal.cdf(y) - 1))
    assert law.crps(np.array([1.2]), Feedback())[0] == pytest.approx(crps, rel=3e-3)


def test_the_lagrange_correction_is_unbiased(tmp_path):
    """E exp(λᵀY + k) = E exp(Y) needs k = (C(0) − λᵀCλ)/2."""
    samples, variogram = meuse().subset(np.arange(0, 155, 20)), parse_variogram(SPHERICAL)
    options = {"extent": (179000, 330000, 179100, 330100), "cell_size": 100, **REFERENCE_MODEL}
    result = krige(table_of(samples), "z", lagrange_correction=True, folder=tmp_path, **options)
    among = covariance_matrix(variogram, samples.points, samples.points) + variogram.nugget * np.eye(8)
    cross = covariance_matrix(variogram, samples.points, (np.array([179050]), np.array([330050])))[:, 0]
    weights = np.linalg.solve(np.block([[among, np.ones((8, 1))], [np.ones(8), 0]]), [*cross, 1])[:8]
    expected = np.exp(weights @ np.log(samples.values) + (variogram.sill - weights @ among @ weights) / 2)
    assert read(result["output"]).item() == pytest.approx(expected, rel=1e-6)
    with pytest.raises(InputError, match="needs TRANSFORM=log"):
        krige(MEUSE, "zinc", lagrange_correction=True, folder=tmp_path, transform="normalscore")


@pytest.mark.parametrize(("error", "expected"), [(0, (4, 0)), (1, (3, 0.75**0.5))], ids=["exact", "with an error"])
def test_a_nugget_is_honoured_and_a_measurement_error_is_filtered(tmp_path, error, expected):
    table = table_of(meuse().subset([0])).assign(x=5, y=5, z=4, sd=error)
    options = {"transform": "none", "variogram": "1 nugget + 2 spherical(9)", "mean": 0, "error_field": "sd"}
    result = krige(table, "z", extent=(0, 0, 10, 10), cell_size=10, folder=tmp_path, **options)
    assert (read(result["output"]).item(), read(result["output_sd"]).item()) == pytest.approx(expected)


def test_a_covariate_may_have_any_crs_and_resolution(tmp_path):
    """The easting, stored in degrees, gives the same map as the easting stored on the site's own grid."""
    longitude, latitude = np.meshgrid(5.70 + 0.002 * (np.arange(40) + 0.5), 51.0 - 0.002 * (np.arange(30) + 0.5))
    easting = geopandas.GeoSeries.from_xy(longitude.ravel(), latitude.ravel(), crs=4326).to_crs(28992).x.to_numpy()
    rasters = (
        write_stack(tmp_path / "a.tif", easting.reshape(1, 30, 40), 5.70, 51.0, 0.002, "EPSG:4326", "float64"),
        write_stack(tmp_path / "b.tif", [[178050 + 100 * np.arange(40)] * 50], 178000, 334000, 100),
    )
    options = {"mask": MEUSE_AREA, "cell_size": 200, "output": tmp_path / "out.tif", **REFERENCE_MODEL}
    degrees, local, without = (
        read(krige(MEUSE, "zinc", covariates=each, **options)["output"]) for each in (*rasters, None)
    )
    np.testing.assert_allclose(degrees, local, rtol=1e-4)
    assert np.nanmax(np.abs(local / without - 1)) > 0.1


def test_where_a_covariate_has_no_data_samples_and_cells_are_reported(tmp_path):
    with rasterio.open(MEUSE_DISTANCE) as file:
        values, profile = file.read(), {"transform": file.transform, "nodata": file.nodata}
    values[:, :12] = profile["nodata"]
    covariate = write_stack(tmp_path / "cut.tif", values, **profile)
    result = krige(
        MEUSE, "zinc", covariates=covariate, mask=MEUSE_AREA, cell_size=80, folder=tmp_path, **REFERENCE_MODEL
    )
    assert "left out: a covariate has no data there" in result.warnings[0]
    assert "cells are NoData" in result.warnings[1]
    assert np.isnan(read(result["output"])[0, :5]).all()
