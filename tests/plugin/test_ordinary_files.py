"""Ordinary files give the result of clean ones, or a message that names the cause: in QGIS and in Python alike."""

import json
import warnings
from pathlib import Path

import geopandas
import numpy as np
import pytest
from checkout import FIXTURES
from lab_files import HEADER, UNITS, continental, text, workbook
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis_session import Log, run
from shapely.geometry import MultiPolygon, Point, Polygon, box
from sites import header, read, values_at

from condsim import core

RD, WEST, SOUTH = "EPSG:28992", 181000, 333000
_DRAWN = np.random.default_rng(1)
X, Y = (start + 5 + 10 * each for start, each in zip((WEST, SOUTH), divmod(_DRAWN.permutation(100)[:30], 10)))
Z = np.round(1000 * np.exp(np.sin(X / 30) + _DRAWN.normal(0, 0.3, X.size))) + 0.25
ROWS = [[f"é{index}", float(x), float(y), float(z)] for index, (x, y, z) in enumerate(zip(X, Y, Z))]
SITE = box(WEST, SOUTH, WEST + 100, SOUTH + 100)
TYPED = {"transform": "log", "variogram": "1 exponential(60)", "realizations": 2, "cell_size": 10}
REFUSED = (core.InputError, QgsProcessingException)


class Desk:
    """Writes inputs to a folder, and runs algorithms on them by one of the two ways in."""

    def __init__(self, folder, in_qgis):
        self.folder, self.in_qgis, self.warnings, self._files = folder, in_qgis, "", 0

    def path(self, suffix):
        self._files += 1
        return self.folder / f"échantillon {self._files}{suffix}"

    def layer(self, shapes, crs=RD, **columns):
        path = self.path(".gpkg")
        geopandas.GeoDataFrame(columns, geometry=list(shapes), crs=crs).to_file(path)
        return path

    def points(self, values=Z, x=X, y=Y, crs=RD, **columns):
        return self.layer(map(Point, x, y), crs, zinc=values, **columns)

    def file(self, content, suffix=".csv"):
        path = self.path(suffix)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def run(self, name, **options):
        if self.in_qgis:
            if "extent" in options:
                options["extent"] = "{0},{2},{1},{3}".format(*options["extent"])
            log = Log()
            result = {key.lower(): value for key, value in run(name, log, **options).items()}
        else:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", core.CondSimWarning)
                log = result = getattr(core, name)(**options)
        self.warnings = " ".join(log.warnings)
        return result

    def stack(self, samples, model=TYPED, **options):
        job = {"input": samples, "field": "zinc", "output": self.path(".tif"), **model, **options}
        return self.run("simulate", **job)["output"]

    def imported(self, table, **options):
        return self.run("importsamples", input=table, output=self.path(".gpkg"), **{"crs": RD, **options})["output"]


@pytest.fixture(params=["qgis", "python"])
def desk(request, tmp_path):
    (tmp_path / "données du site").mkdir()
    return Desk(tmp_path / "données du site", request.param == "qgis")


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    desk = Desk(tmp_path_factory.mktemp("clean"), in_qgis=False)
    return desk.stack(desk.points())


def assert_same(found, expected):
    assert header(found)["bounds"] == header(expected)["bounds"]
    np.testing.assert_allclose(read(found), read(expected), rtol=1e-5)


@pytest.mark.parametrize(
    "written", [continental, "{:,}".format, lambda z: f" {z:,}\xa0".replace(",", "\xa0").replace(".", ",")]
)
def test_numbers_in_a_text_field(desk, clean, written):
    assert_same(desk.stack(desk.points(list(map(written, Z)))), clean)


def test_a_unicode_minus(desk):
    stack = desk.stack(desk.points([f"−{z}" for z in Z]), transform="none", extent=SITE.bounds)
    np.testing.assert_allclose(values_at(stack, X, Y)[:, 0], -Z)


def test_missing_values_and_codes_are_left_out_and_listed(desk, clean):
    cells = ["NA", "n/a", "-", "", None, "-999"]
    samples = desk.points([*map(str, Z), *cells], [*X, *X[:6] + 1], [*Y, *Y[:6]])
    assert_same(desk.stack(samples), clean)
    assert "left out: a code for a missing value" in desk.warnings
    assert_same(desk.stack(samples, no_data=-999), clean)
    first = 31 if desk.in_qgis else 30
    assert desk.warnings == f"Rows {', '.join(map(str, range(first, first + 6)))}: left out: no value."


def test_an_ambiguous_comma_is_refused_until_it_is_settled(desk):
    samples = desk.points(["1,234", "12", "7"], X[:3], Y[:3])
    with pytest.raises(REFUSED, match=r"'1,234' in row . of 'zinc' .* Set DECIMAL_MARK"):
        desk.stack(samples)
    stacks = (desk.stack(samples, decimal_mark=mark, extent=SITE.bounds) for mark in ("point", "comma"))
    assert [values_at(stack, X[0], Y[0])[0, 0] for stack in stacks] == pytest.approx([1234, 1.234])


TABLES = {
    "excel csv": lambda desk: desk.file(text([HEADER, *ROWS], ";", "\r\n", continental).encode("cp1252")),
    "titles": lambda desk: desk.file(text([["Report, 2020"], [], HEADER, UNITS, [], *ROWS], "\t").encode("utf-16")),
    "capitals": lambda desk: desk.file(text([["ID", "EASTING", "Northing", "zinc"], *ROWS]).encode("utf-8-sig")),
    "xlsx": lambda desk: workbook(desk.path(".xlsx"), data=[["Report"], [], HEADER, UNITS, *ROWS]),
    "gslib": lambda desk: desk.file("Soil\n3\nXlocation\nYlocation\nzinc\n" + text([r[1:] for r in ROWS], " "), ".dat"),
}


@pytest.mark.parametrize("kind", TABLES)
def test_an_imported_table(desk, clean, kind):
    table = TABLES[kind](desk)
    points = desk.imported(table)
    found = geopandas.read_file(points)
    assert (found["zinc"].tolist(), found.crs.to_epsg()) == (Z.tolist(), 28992)
    assert_same(desk.stack(points if desk.in_qgis else table), clean)


def test_importing_keeps_qualifiers_identifiers_and_rows_without_a_place(desk):
    table = desk.file("fid;o;w;zinc;depth\n007;1;2;< 0,5;1\n008;2;3;0,5 U;-999\n009;3;4;n.d.;\n010;;;1.234,5;3\n")
    found = geopandas.read_file(desk.imported(table, x_field="O", y_field="w", no_data=-999))
    assert found["zinc"].tolist() == ["<0.5", "<0.5", "ND", "1234.5"]
    assert found["fid"].tolist() == ["007", "008", "009", "010"]
    assert (found["depth"].fillna(0).tolist(), found.geometry[1]) == ([1, 0, 0, 3], Point(2, 3))
    assert "Row 5 of INPUT: no coordinates" in desk.warnings


def test_importing_warns_of_a_word_among_numbers_and_keeps_it(desk):
    found = geopandas.read_file(desk.imported(desk.file("x,y,zinc\n1,2,5\n2,3,lost\n3,4,7\n")))
    assert found["zinc"].tolist() == ["5", "lost", "7"]
    assert "Row 3 of 'zinc': not a number, so the field is text" in desk.warnings


@pytest.mark.parametrize(
    ("kind", "tail"),
    [("PointZ", " 7"), ("PointM", " 7"), ("PointZM", " 7 8"), ("MultiPoint", ""), ("MultiPointZ", " 7")],
)
@pytest.mark.filterwarnings("ignore:Measured")
def test_any_kind_of_point(desk, clean, kind, tail):
    layer, path = QgsVectorLayer(f"{kind}?crs={RD}&field=zinc:double", "samples", "memory"), desk.path(".gpkg")
    for _, x, y, z in ROWS:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(f"{kind}({x} {y}{tail})"))
        feature.setAttributes([z])
        layer.dataProvider().addFeature(feature)
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)
    assert_same(desk.stack(path), clean)


def test_a_mask_in_another_crs(desk):
    outline, samples = SITE.buffer(-2).difference(box(WEST, SOUTH, WEST + 50, SOUTH + 50)), desk.points()
    degrees = desk.layer(geopandas.GeoSeries([outline], crs=RD).to_crs(4326), "EPSG:4326")
    assert_same(desk.stack(samples, mask=degrees), desk.stack(samples, mask=desk.layer([outline])))


def test_a_mask_whose_ring_crosses_itself_keeps_both_halves(desk):
    a, b, c, d, crossing = ((WEST + x, SOUTH + y) for x, y in ((0, 0), (100, 70), (100, 0), (0, 70), (50, 35)))
    masks = Polygon([a, b, c, d]), MultiPolygon([Polygon([a, crossing, d]), Polygon([b, crossing, c])])
    assert_same(*(desk.stack(desk.points(), mask=desk.layer([mask])) for mask in masks))


def test_accents_and_spaces_in_a_fields_name(desk, clean):
    name = "Teneur évaluée (µg/kg)"
    stack = desk.stack(desk.points(Z * 2, **{name: Z}), field=name)
    assert_same(stack, clean)
    assert header(stack)["tags"]["CONDSIM_VARIABLE"] == name


def with_a_twin(desk, ratio, gap=0.001):
    return desk.points([*Z, Z[0] * ratio], [*X, X[0] + gap], [*Y, Y[0]])


@pytest.mark.parametrize(
    ("structure", "ratio"), [("exponential", 1.5), ("spherical", 1.5), ("gaussian", 1), ("cubic", 1)]
)
def test_samples_a_millimetre_apart_without_a_nugget(desk, structure, ratio):
    stack = desk.stack(with_a_twin(desk, ratio), variogram=f"1 {structure}(30)", extent=SITE.bounds)
    assert Z.min() / 100 < read(stack).min() < read(stack).max() < Z.max() * 100
    np.testing.assert_allclose(values_at(stack, X, Y)[:, 0], Z, rtol=1e-5)
    assert ("Check the transform, the mean and the nugget" in desk.warnings) == (ratio != 1)


@pytest.mark.parametrize("structure", ["gaussian", "cubic"])
def test_a_smooth_surface_cannot_pass_through_close_samples_that_differ(desk, structure):
    with pytest.raises(REFUSED, match=r"lie 0.001 apart and differ.* Add a nugget"):
        desk.stack(with_a_twin(desk, 1.5), variogram=f"1 {structure}(30)")
    desk.stack(with_a_twin(desk, 1.5, gap=0.2), variogram=f"1 {structure}(30)")
    assert "lie 0.2 apart and differ" in desk.warnings
    desk.stack(with_a_twin(desk, 1.5), variogram=f"0.1 nugget + 1 {structure}(30)")
    assert not desk.warnings


def test_mostly_zeros(desk):
    values = np.where(np.quantile(Z, 0.8) < Z, Z, 0)
    stack = desk.stack(desk.points(values), {"realizations": 10, "cell_size": 10}, extent=SITE.bounds)
    np.testing.assert_allclose(values_at(stack, X, Y)[:, 0], values, rtol=1e-4, atol=1e-3)
    assert read(stack).min() == 0
    assert np.mean(read(stack) == 0) > 0.5


def test_decimetre_cells_far_north_have_no_flip_or_shift(desk):
    x, y = 500_000 + (X - WEST) / 100, 5_700_000 + (Y - SOUTH) / 100
    samples = desk.points(Z, x, y, "EPSG:25832")
    stack = desk.stack(samples, variogram="1 exponential(0.6)", cell_size=0.1, extent=(5e5, 57e5, 5e5 + 1, 57e5 + 1))
    assert header(stack)["bounds"] == pytest.approx((5e5, 57e5, 5e5 + 1, 57e5 + 1), abs=1e-7, rel=0)
    np.testing.assert_allclose(read(stack)[0, 9 - (Y - SOUTH) // 10, (X - WEST) // 10], Z, rtol=1e-5)


def risk(desk, samples, **options):
    outputs = {"output": desk.path(".tif"), "output_probability": desk.path(".tif"), "report": desk.path(".html")}
    return desk.run("riskmap", input=samples, field="zinc", threshold=1000, **outputs, **{**TYPED, **options})


def test_one_realization(desk):
    result = risk(desk, desk.points(), realizations=1, extent=SITE.bounds)
    passes = read(result["output"]) > 1000
    np.testing.assert_array_equal(read(result["output_probability"]), passes)
    assert result["area_p05"] == result["area_p95"] == 100 * passes.sum()
    assert "There is one realization" in desk.warnings


def test_a_grid_of_one_row(desk):
    result = risk(desk, desk.points(), extent=(WEST, Y[0] - 5, WEST + 100, Y[0] + 5))
    assert read(result["output"]).shape == (2, 1, 10)
    np.testing.assert_allclose(values_at(result["output"], X[0], Y[0]), Z[0], rtol=1e-5)
    assert "<img" in Path(result["report"]).read_text(encoding="utf-8")


def test_a_crs_in_feet(desk):
    x, y, feet = X + 800_000, Y - 130_000, "EPSG:2263"
    site = desk.layer([box(x.min() - 5, y.min() - 5, x.min() + 95, y.min() + 95)], feet)
    result = risk(desk, desk.points(Z + 1e6, x, y, feet), mask=site, variogram="0.01 exponential(60)")
    assert (result["area_mean"], header(result["output"])["crs"].to_epsg()) == (100 * 100, 2263)
    assert "out of 10,000 ft²" in (result["summary"] if desk.in_qgis else result.summary)


@pytest.mark.parametrize(
    ("samples", "options", "message"),
    [
        ({"values": ["NA"] * 30}, {}, "No row has both a point and a value in 'zinc'"),
        ({"values": [5.0] * 30}, {}, "The values are all equal"),
        ({"values": Z[:4], "x": X[:4], "y": Y[:4]}, {}, "at least 10"),
        ({"values": [0, *Z[1:]]}, {"transform": "log"}, "log"),
        ({"values": [0, *Z[1:]]}, TYPED, "log"),
        ({"crs": "EPSG:4326"}, {}, r"The point \(181.*\) cannot be in .*(4326|WGS 84)"),
        ({"x": X * 1000, "crs": "EPSG:25832"}, {}, "cannot be in"),
        ({"values": ["ND", *map(str, Z[1:])]}, {}, "Give DETECTION_LIMIT or LIMIT_FIELD"),
    ],
)
def test_unusable_samples_are_refused(desk, samples, options, message):
    with pytest.raises(REFUSED, match=message):
        desk.stack(desk.points(**samples), options)
    assert not list(desk.folder.glob("*.tif"))


def test_importing_refuses_coordinates_that_cannot_be_in_the_crs(desk):
    with pytest.raises(REFUSED, match="cannot be in"):
        desk.imported(desk.file(text([HEADER, *ROWS])), crs="EPSG:4326")


def test_a_damaged_or_newer_model_file_is_refused(desk):
    saved = (FIXTURES / "format-1" / "typed.json").read_text(encoding="utf-8")
    for content, message in (
        (saved[:-20], "not valid JSON"),
        (json.dumps({**json.loads(saved), "format": 3}), "Its format is 3, .* Update CondSim"),
    ):
        with pytest.raises(REFUSED, match=message):
            desk.stack(desk.points(), {"model": desk.file(content, ".json")})


IS_LOW = Z < 500


def non_detects(mark):
    return np.where(IS_LOW, mark, Z.astype(str))


def test_every_way_to_write_a_non_detect_gives_the_same_maps(desk):
    expected = desk.stack(desk.points(non_detects("<500")), extent=SITE.bounds)
    assert (values_at(expected, X[IS_LOW], Y[IS_LOW]) < 500).all()
    limits, flags = np.full(Z.size, 500), IS_LOW.astype(int)
    for samples, options in (
        (desk.points(non_detects("500 U")), {}),
        (desk.points(non_detects("n.d.")), {"detection_limit": 500}),
        (desk.points(non_detects("<LOD"), lod=limits), {"limit_field": "lod"}),
        (desk.points(np.maximum(Z, 500), censored=flags), {"flag_field": "censored"}),
    ):
        assert_same(desk.stack(samples, extent=SITE.bounds, **options), expected)


def test_a_family_without_intervals_offers_a_stated_substitution(desk):
    job = {"input": desk.points(non_detects("<500")), "field": "zinc", "output_model": desk.path(".json")}
    with pytest.raises(REFUSED, match=r"are intervals.* NON_DETECTS=half"):
        desk.run("fitdiffusion", **job)
    job.update(non_detects="half")
    replaced = desk.run("fitdiffusion", **job)
    assert "below a limit: replaced by half of it" in desk.warnings
    by_hand = desk.run("fitdiffusion", **{**job, "input": desk.points(np.where(IS_LOW, 250, Z))})
    assert replaced["diffusion_mle"] == by_hand["diffusion_mle"]


def test_a_limit_above_the_threshold_is_warned_of_by_later_analyses_too(desk):
    warning = "A detection limit (2000) lies above the threshold (1000)"
    stack = risk(desk, desk.points(["<2000", *map(str, Z[1:])]))["output"]
    assert warning in desk.warnings
    desk.run("probability", input=stack, threshold=1000)
    assert warning in desk.warnings
    desk.run("probability", input=stack, threshold=2000)
    assert "detection limit" not in desk.warnings
