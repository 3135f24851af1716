import json

import geopandas
import numpy as np
import pytest
import rasterio
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from sites import MEUSE, MEUSE_AREA, MEUSE_DISTANCE, REFERENCE_MODEL, meuse, read, synthetic, table_of, write_stack

from condsim.core import InputError, OutputError, krige, riskmap, simulate, validate
from condsim.core.inference.subsets import spatial_folds
from condsim.core.samples.observations import Observations

TRUTH = "0.1 nugget + 1 exponential(300)"


@pytest.fixture(scope="module")
def table():
    return table_of(synthetic(TRUTH, 400, np.random.default_rng(1)))


@pytest.mark.parametrize(
    ("text", "verdict"),
    [(TRUTH, "usable"), ("0.03 nugget + 0.3 exponential(300)", "overconfident"), ("4 exponential(200)", "cautious")],
)
def test_the_verdict_tells_a_right_model_from_wrong_ones(table, text, verdict):
    result = validate(table, "z", transform="none", variogram=text)
    assert f"of the samples: {verdict}" in result.summary
    assert bool(result.warnings) == (verdict == "overconfident")


@pytest.mark.parametrize("folds", [None, 4])
def test_the_scores_are_those_of_the_points(tmp_path, table, folds):
    result = validate(table, "z", transform="none", variogram=TRUTH, folds=folds, output=tmp_path / "errors.gpkg")
    points = geopandas.read_file(result["output"])
    rows = table.loc[points["row"].astype(int)]
    assert np.array_equal([points.geometry.x, points["observed"]], [rows["x"], rows["z"]])
    z = points["z_error"].to_numpy()
    crps = points["sd"] * (z * (2 * stats.norm.cdf(z) - 1) + 2 * stats.norm.pdf(z) - np.pi**-0.5)
    assert result["crps"] == pytest.approx(crps.mean(), rel=1e-3)
    assert result["rmse"] == pytest.approx(np.sqrt(np.mean((points["predicted"] - points["observed"]) ** 2)))
    assert result["coverage_90"] == np.mean(np.abs(z) <= stats.norm.ppf(0.95)) == points["inside_90"].mean()


def test_a_fold_is_predicted_by_a_model_that_never_saw_it(tmp_path):
    table = table_of(meuse())
    points = geopandas.read_file(
        validate(table, "z", folds=3, declustering="none", output=tmp_path / "a.gpkg")["output"]
    )
    held = points[points["fold"] == 2]
    x, y = held.geometry.x.iloc[0], held.geometry.y.iloc[0]
    grid = {"extent": (x - 1, y - 1, x + 1, y + 1), "cell_size": 2, "declustering": "none"}
    kriged = krige(table.drop(held["row"].astype(int)), "z", output=tmp_path / "a.tif", **grid)
    assert read(kriged["output"]).item() == pytest.approx(held["predicted"].iloc[0], rel=1e-5)


@given(st.integers(20, 200), st.integers(2, 10))
def test_folds_are_about_equal(count, folds):
    sizes = np.bincount(spatial_folds(Observations(*np.random.default_rng(count).random((3, count))), folds))
    assert sizes.size == folds
    assert 0 < sizes.min() >= sizes.max() - 4


def test_folds_hold_neighbours_together():
    samples = Observations(*np.random.default_rng(1).random((3, 500)))
    distances = np.hypot(samples.x[:, None] - samples.x, samples.y[:, None] - samples.y) + np.eye(500)
    folds = spatial_folds(samples, 5)
    assert np.mean(folds[distances.argmin(axis=1)] == folds) > 0.8


@pytest.mark.parametrize(
    "model", [REFERENCE_MODEL, {"transform": "log", "variogram": "0.3 spherical(600)", "covariates": MEUSE_DISTANCE}]
)
def test_realizations_pass_and_a_kriged_map_fails(tmp_path, model):
    options = {"mask": MEUSE_AREA, "cell_size": 40, **model}
    stack = simulate(MEUSE, "zinc", realizations=40, output=tmp_path / "a.tif", **options)["output"]
    result = validate(MEUSE, "zinc", stack=stack, covariates=model.get("covariates"), report=tmp_path / "a.html")
    assert result.summary.count("reproduced") == 2
    assert model["variogram"] in result["report"].read_text(encoding="utf-8")
    smooth = krige(MEUSE, "zinc", output=tmp_path / "b.tif", **options)["output"]
    with rasterio.open(smooth) as source:
        foreign = write_stack(tmp_path / "c.tif", source.read(), source.bounds.left, source.bounds.top, 40)
    assert "too smooth" in validate(MEUSE, "zinc", stack=foreign, **model).warnings[-1]


def test_another_programs_stack_with_the_wrong_histogram_fails(tmp_path):
    noise = np.random.default_rng(1).normal(900, 600, (30, 42, 32))
    result = validate(
        MEUSE, "zinc", stack=write_stack(tmp_path / "a.tif", noise, 178400, 333700, 100), **REFERENCE_MODEL
    )
    assert ["too far" in result.summary, "too rough" in result.summary] == [True, True]
    with pytest.raises(InputError, match="No sample lies on"):
        validate(MEUSE, "zinc", stack=write_stack(tmp_path / "b.tif", noise), **REFERENCE_MODEL)


def test_the_risk_report_carries_the_verdict(tmp_path):
    report = riskmap(MEUSE, "zinc", 500, cell_size=200, realizations=2, report=tmp_path / "a.html", **REFERENCE_MODEL)[
        "report"
    ]
    assert "90% intervals held 92% of the samples: usable." in report.read_text(encoding="utf-8")


def test_the_errors_never_replace_the_samples(tmp_path, table):
    table.to_csv(tmp_path / "samples.csv")
    with pytest.raises(OutputError, match="an input or another output"):
        validate(tmp_path / "samples.csv", "z", output=tmp_path / "samples.csv")


def test_a_fold_of_a_joint_model_is_cokriged_from_ground_outside_it(tmp_path):
    table = table_of(synthetic(TRUTH, 60, np.random.default_rng(1)))
    table["w"] = table["z"] + 0.5 * np.random.default_rng(2).standard_normal(60)
    model = {
        "format": 2,
        "family": "coregionalization",
        "variables": [{"name": name, "transform": {"name": "none"}, "mean": 0} for name in "wz"],
        "nugget": [[0.35, 0.1], [0.1, 0.1]],
        "structures": [{"variogram": "1 exponential(300)", "sills": [[1, 0.9], [0.9, 1]]}],
    }
    (tmp_path / "joint.json").write_text(json.dumps(model))
    points = validate(table, "z", model=tmp_path / "joint.json").load("output")
    rows = table.loc[points["row"].astype(int)]
    distances = np.hypot(*(rows[name].to_numpy()[:, None] - rows[name].to_numpy() for name in "xy"))
    joint = np.kron(model["nugget"], np.eye(60)) + np.kron(model["structures"][0]["sills"], np.exp(-distances / 100))
    for fold in range(1, 6):
        is_held = (points["fold"] == fold).to_numpy()
        known, held = np.tile(~is_held, 2), 60 + np.flatnonzero(is_held)
        weights = np.linalg.solve(joint[np.ix_(known, known)], joint[np.ix_(known, held)])
        assert points["predicted"][is_held].to_numpy() == pytest.approx(
            np.append(rows["w"], rows["z"])[known] @ weights, abs=1e-4
        )
        assert points["sd"][is_held].to_numpy() ** 2 == pytest.approx(
            1.1 - np.sum(weights * joint[np.ix_(known, held)], axis=0), abs=1e-4
        )
    fitted = validate(table, "z", fields=["w"], folds=2, transform="none", structure="exponential", anisotropy="off")
    assert "fitted anew" in fitted.summary
    assert fitted["coverage_90"] == pytest.approx(0.9, abs=3 * np.sqrt(0.09 / 60))
