"""Fitting and simulating categories, as users do."""

import json

import numpy as np
import pandas
import pytest
from checkout import EXAMPLES, FIXTURES
from hypothesis import given
from hypothesis import strategies as st
from laws import covariance_matrix
from scipy import special
from scipy.spatial import KDTree
from sites import header, read, synthetic, table_of, values_at, write_stack

from condsim import core
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.boolean.grains import Grain
from condsim.core.families.boolean.model import BooleanModel
from condsim.core.families.file import ModelFile
from condsim.core.families.plurigaussian.fit import Blueprint, LatentOptions
from condsim.core.families.plurigaussian.proportions import parse_proportions
from condsim.core.families.plurigaussian.rule import Leaf, Split, format_rule, parse_rule
from condsim.core.families.plurigaussian.rule_choice import choose_rule
from condsim.core.feedback import Feedback
from condsim.core.layers.categories import Categories, read_category
from condsim.core.samples.observations import Observations

FOLDER = FIXTURES / "format-1"
GRID = {"extent": (0, 0, 100, 100), "cell_size": 10, "realizations": 32}
FEW = pandas.DataFrame({"x": [15, 45, 85, 55], "y": [15, 55, 85, 5], "soil": ["sand", " clay", "<b>&peat", None]})
TYPED = {"rule": "Y(sand, clay, <b>&peat)", "variogram": "1 cubic(60)", **GRID}


def survey(first, second, classify, count, seed):
    generator = np.random.default_rng(seed)
    y = synthetic(first, count, generator)
    matrix = covariance_matrix(parse_variogram(second), y.points, y.points) + 1e-9 * np.eye(count)
    return Observations(*y.points, classify(y.values, np.linalg.cholesky(matrix) @ generator.standard_normal(count)))


def nested(y, z):
    return np.where(y < -0.4, 0, np.where(z < 0, 1, 2))


def test_the_pairwise_likelihood_finds_each_fields_own_range_and_direction():
    blueprint = Blueprint(Categories.of("abc"), LatentOptions(structure="exponential"), parse_rule("Y(a, Z(b, c))"))
    surveys = (survey("1 exponential(600, 120, 70)", "1 exponential(150)", nested, 400, seed) for seed in range(7))
    y, z = zip(
        *([each.structures[0] for each in blueprint.fitted(samples, Feedback()).variograms] for samples in surveys)
    )
    assert np.median([np.sqrt(each.major_range * each.minor_range) for each in y]) == pytest.approx(268, rel=0.3)
    assert np.median([each.major_range for each in z]) == pytest.approx(150, rel=0.3)
    assert np.median([each.azimuth for each in y]) == pytest.approx(70, abs=10)
    assert sum(each.is_isotropic for each in z) >= 5


def test_the_contacts_give_away_an_order():
    def ordered(y, z):
        return np.array([2, 0, 3, 1])[np.digitize(y, special.ndtri([0.25, 0.5, 0.75]))]

    samples = survey("1 matern(350, smoothness=1.5)", "1 cubic(100)", ordered, 400, 0)
    rule = choose_rule(samples, "abcd", np.bincount(samples.values.astype(int)) / 400, Feedback())
    assert format_rule(rule) in ("Y(c, a, d, b)", "Y(b, d, a, c)")


def test_a_contact_that_the_rule_forbids_gets_a_nugget_or_has_its_rows_named():
    samples = survey("1 cubic(600)", "1 cubic(100)", lambda y, z: np.digitize(y, np.quantile(y, [0.3, 0.7])), 80, 0)
    twin = int(np.argmin(samples.values))
    table = pandas.concat(
        [table_of(samples), table_of(samples)[twin : twin + 1].assign(x=samples.x[twin] + 0.5, z=2)], ignore_index=True
    )
    job = {"rule": "Y(0, 1, 2)", "structure": "cubic", "anisotropy": "off"}
    assert "nugget" in core.fitplurigaussian(table, "z", **job)["fitted_variogram"]
    assert f"{twin} + 80" in " ".join(core.fitplurigaussian(table, "z", nugget=0, **job).warnings)


@pytest.mark.slow
def test_jura_rock_types_are_predicted_better_than_by_the_nearest_sample_or_the_proportions(tmp_path):
    jura = pandas.read_csv(EXAMPLES / "jura.csv")
    held, known = jura[jura.index % 4 == 0], jura[jura.index % 4 > 0]
    result = core.simulateplurigaussian(
        known,
        "Rock",
        output_probability=tmp_path / "p.tif",
        extent=(400, 400, 5100, 5900),
        cell_size=50,
        realizations=100,
    )
    names = np.array(header(result["output_probability"])["names"])
    nearest = known.Rock.to_numpy()[KDTree(known[["x", "y"]]).query(held[["x", "y"]])[1]]
    forecasts = (
        values_at(tmp_path / "p.tif", held.x, held.y),
        nearest[:, None] == names,
        np.mean(known.Rock.to_numpy()[:, None] == names, axis=0),
    )
    ours, *others = (np.sum((1.0 * each - (held.Rock.to_numpy()[:, None] == names)) ** 2) for each in forecasts)
    assert ours < min(others)
    assert result["r_hat"] <= 1.05


def test_the_report_draws_the_rule_and_the_indicator_variograms(tmp_path):
    result = core.fitplurigaussian(EXAMPLES / "jura.csv", "Rock", folder=tmp_path, anisotropy="off", structure="cubic")
    assert result["report"].read_text().count("<img") == 2
    assert "Portlandian (3)" in " ".join(result.warnings)
    assert ModelFile.read(result["output_model"]).model.partition.describe() == result["fitted_rule"]


def test_the_outputs_are_codes_with_names_and_their_summaries(tmp_path):
    result = core.simulateplurigaussian(FEW, "soil", folder=tmp_path, **TYPED)
    stack, shares = read(result["output"]), read(result["output_probability"])
    assert (stack.dtype, header(result["output_probability"])["names"]) == (np.int16, ("<b>&peat", "clay", "sand"))
    assert json.loads(header(result["output"])["tags"]["CONDSIM_CATEGORIES"]) == {
        "1": "<b>&peat",
        "2": "clay",
        "3": "sand",
    }
    assert np.all(values_at(result["output"], FEW.x[:3], FEW.y[:3]) == [[3], [2], [1]])
    np.testing.assert_allclose(shares, [np.mean(stack == code, axis=0) for code in (1, 2, 3)])
    np.testing.assert_array_equal(read(result["output_most_likely"])[0], shares.argmax(axis=0) + 1)
    np.testing.assert_allclose(
        read(result["output_entropy"])[0], special.entr(shares).sum(axis=0) / np.log(3), atol=1e-6
    )
    assert 'label="&lt;b&gt;&amp;peat"' in result["output"].with_suffix(".qml").read_text()
    assert "Row 3: left out" in " ".join(result.warnings)
    again = core.simulateplurigaussian(
        FEW, "soil", model=result["output_model"], output=tmp_path / "b.tif", threads=3, **GRID
    )
    np.testing.assert_array_equal(read(again["output"]), stack)


def test_whole_numbers_keep_their_codes_also_in_the_cells_that_show_a_sample(tmp_path):
    samples, job = (
        FEW.assign(x=FEW.x + 3, soil=[10.0, -7, 300, 10]),
        {**TYPED, "rule": "Y(10, -7, 300)", "variogram": "1 nugget"},
    )
    result = core.simulateplurigaussian(samples, "soil", output=tmp_path / "a.tif", sample_cells="sample", **job)
    assert set(read(result["output"]).ravel()) == {10, -7, 300}
    assert np.all(values_at(result["output"], samples.x, samples.y) == samples[["soil"]].to_numpy())


def test_proportion_rasters_are_matched_by_name_and_their_gaps_are_no_data(tmp_path):
    sand = np.tile(np.repeat([1.0, 0.5], 5), (1, 10, 1))
    sand[0, 0, 0] = np.nan
    rasters = [
        write_stack(tmp_path / f"{name}.tif", band, nodata=np.nan)
        for name, band in (("Sand", sand), ("clay", 1 - sand))
    ]
    job = {"proportion_rasters": rasters, "variogram": "1 cubic(30)", **GRID}
    stack = read(
        core.simulateplurigaussian(FEW[:1], "soil", rule="Y(clay, sand)", folder=tmp_path / "a", **job)["output"]
    )
    assert np.all(stack[:, 0, 0] == -32768)
    assert np.all(stack[:, 1:, :5] == 2)
    assert np.mean(stack[:, :, 5:] == 2) == pytest.approx(0.5, abs=0.1)
    with pytest.raises(core.InputError, match="Row 1 has a category whose proportion is zero there"):
        core.simulateplurigaussian(FEW[:2], "soil", folder=tmp_path / "b", **job)
    with pytest.raises(core.InputError, match="not just one for: silt"):
        core.simulateplurigaussian(FEW[:1], "soil", rule="Y(silt, sand)", folder=tmp_path / "b", **job)
    with pytest.raises(core.ModelError, match="made with proportion rasters"):
        core.simulateplurigaussian(model=tmp_path / "a" / "model.json", folder=tmp_path / "c", **GRID)


def test_an_excursion_set_has_one_band_of_probability_and_its_area(tmp_path):
    samples = FEW.assign(soil=["yes", "0", "1.0", "No"])
    result = core.simulateexcursion(
        samples, "soil", proportion=0.3, variogram="1 gaussian(50)", folder=tmp_path, **GRID
    )
    assert values_at(result["output_probability"], samples.x, samples.y).tolist() == [[1], [0], [1], [0]]
    assert result["area_mean"] == pytest.approx(100 * read(result["output"]).sum() / 32)


@pytest.mark.parametrize(
    ("samples", "options", "message"),
    [
        (FEW, {"rule": "Y(sand, clay)"}, "differs in: <b>&peat"),
        (FEW, {"rule": "Y(sand, clay, <b>&peat, silt)"}, "No sample is 'silt'"),
        (FEW, {"rule": "Y(sand, Z(clay, <b>&peat))"}, "VARIOGRAM_Z can be fitted only"),
        (FEW, {"rule": None}, "Give the RULE too"),
        (FEW, {"variogram": "2 cubic(60)"}, "must add up to 1"),
        (FEW, {"proportions": {"sand": 0.5, "clay": 0.2, "<b>&peat": 0.1}}, "add up to 0.8"),
        (FEW, {"proportions": "sand=50, clay=50, <b>&peat=0"}, "Row 2 has a category whose proportion is zero"),
        (
            FEW,
            {"rule": None, "variogram": None, "model": FOLDER / "plurigaussian.json"},
            "none of the model's categories",
        ),
        (FEW.assign(x=5, y=5), {}, r"Rows 0 \+ 1 \+ 2 share a place but not a category"),
        (pandas.DataFrame({"x": range(30), "y": 0, "soil": np.arange(30) / 7}), {}, "a field of classes"),
    ],
)
def test_what_cannot_be_honoured_is_refused(tmp_path, samples, options, message):
    with pytest.raises(core.InputError, match=message):
        core.simulateplurigaussian(samples, "soil", folder=tmp_path, **{**TYPED, **options})


def test_categories_are_read_as_people_type_them():
    raw = [" fine\xa0 sand ", "None", 3.0, True, "3.0", "007", "", "n/a", None, float("nan")]
    assert list(map(read_category, raw)) == ["fine sand", "None", "3", "1", "3", "007", None, None, None, None]
    assert parse_proportions('a b = 70%, "c,d"=30') == {"a b": 0.7, "c,d": 0.3}


def test_saved_files_open_whole():
    model = ModelFile.read(FOLDER / "plurigaussian.json").model
    assert model.categories == Categories(("peat", "clay", "sand, fine"), (-2, 1, 5))
    reordered = json.dumps(json.loads((FOLDER / "plurigaussian.json").read_text()), sort_keys=True)
    assert ModelFile.from_json(reordered).model == model
    assert model.partition.rule == Split(
        0, (Leaf("clay", 3), Split(1, (Leaf("sand, fine"), Leaf("peat"))), Leaf("clay"))
    )
    assert ModelFile.read(FOLDER / "boolean.json").model == BooleanModel(
        Grain("ellipse", 80, "gamma", 0.4, 3, 60, 15), 5e-5
    )


@pytest.mark.parametrize(("corner", "message"), [([0, 1], "miss"), ([0, -1], "overlap"), ([1], "corners")])
def test_polygons_must_tile_the_plane(corner, message):
    document = json.loads((FOLDER / "polygons.json").read_text())
    document["polygons"][0]["corners"][0] = corner
    with pytest.raises(core.ModelError, match=message):
        ModelFile.from_json(json.dumps(document))


JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.sampled_from(["", "a", "clay", "1 cubic(3)"]),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["a", "clay", "corners", "category"]), inner)
    ),
    max_leaves=4,
)


@pytest.mark.parametrize("name", ["plurigaussian", "polygons", "boolean"])
@given(data=st.data())
def test_an_edited_file_opens_or_gives_a_typed_error(name, data):
    document = json.loads((FOLDER / f"{name}.json").read_text())
    document[data.draw(st.sampled_from(sorted(document)))] = data.draw(JSON)
    try:
        file = ModelFile.from_json(json.dumps(document))
    except core.InputError:
        return
    assert ModelFile.from_json(file.to_json()) == file
