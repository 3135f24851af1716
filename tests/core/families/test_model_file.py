import json

import pytest
from checkout import FIXTURES

from condsim.core import ModelError
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.file import MAX_BYTES, ModelFile
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.transforms import BoxCox, Log
from condsim.core.inference.trend import Trend

FOLDER = FIXTURES / "format-1"
MINIMAL = json.loads((FOLDER / "typed.json").read_text())


def test_a_file_with_only_the_required_keys_opens():
    model = ModelFile.read(FOLDER / "typed.json").model
    assert (model.transform, model.mean, model.trend, model.parameter_covariance) == (Log(), None, Trend(), None)
    assert model.variogram == parse_variogram("0.0507 nugget + 0.5906 spherical(897)")


def test_a_fitted_file_opens_whole():
    file = ModelFile.read(FOLDER / "fitted.json")
    assert (file.variable, file.metres_per_unit) == ("zinc", 1)
    assert file.model.transform == BoxCox(lower=0, upper=7755, power=-0.3, shift=0, scale=360)
    assert file.model.trend == Trend("linear", ("meuse_dist",))
    assert file.model.parameter_covariance.standard_errors == pytest.approx([0.3, 0.4, 0.02, 0.2, 0.2])


def test_a_normal_score_file_opens_whole():
    model = ModelFile.read(FOLDER / "normalscore.json").model
    assert model.transform == NormalScore((0, 0, 4, 9), (-2, -0.5, 1, 2.5))
    assert (model.mean, model.estimated_mean) == (0.25, 0.125)


@pytest.mark.parametrize("name", ["typed", "fitted", "normalscore"])
def test_saving_loses_nothing(name):
    file = ModelFile.read(FOLDER / f"{name}.json")
    assert ModelFile.from_json(file.to_json()) == file


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 3}, "Update CondSim"),
        ({"family": "other"}, "family cannot be"),
        ({"Mean": 3}, "'Mean' is not one of"),
        ({"mean": "3"}, "wrong kind"),
        ({"mean": True}, "wrong kind"),
        ({"mean": float("nan")}, "wrong kind"),
        ({"mean": 1, "trend": {"polynomial": "linear"}}, "cannot be combined"),
        ({"transform": {"name": "boxcox"}}, "'power' is missing"),
        ({"transform": {"name": "normalscore", "values": [2, 1], "scores": [0, 1]}}, "increasing"),
        ({"variogram": "1 spherical"}, "Give one range"),
        ({"parameter_covariance": {"log_sill": [1]}}, "missing"),
    ],
)
def test_a_bad_file_is_explained(tmp_path, change, message):
    (tmp_path / "model.json").write_text(json.dumps({**MINIMAL, **change}))
    with pytest.raises(ModelError, match=message):
        ModelFile.read(tmp_path / "model.json")


def test_a_repeated_key_is_refused():
    with pytest.raises(ModelError, match="'mean' appears twice"):
        ModelFile.from_json(json.dumps(MINIMAL)[:-1] + ', "mean": 1, "mean": null}')


def test_a_file_past_the_size_limit_is_refused(tmp_path):
    (tmp_path / "model.json").write_text(json.dumps(MINIMAL).ljust(MAX_BYTES + 1))
    with pytest.raises(ModelError, match="larger than 20,000,000 bytes"):
        ModelFile.read(tmp_path / "model.json")


def test_a_parameter_covariance_that_overflows_is_refused():
    document = json.loads((FIXTURES / "format-1" / "fitted.json").read_text())
    first, second, *_ = document["parameter_covariance"].values()
    first[1] = second[0] = 1e308
    with pytest.raises(ModelError, match="not a covariance matrix"):
        ModelFile.from_json(json.dumps(document))
