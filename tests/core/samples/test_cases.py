"""Files that would give a plausible wrong map, through the Python API."""

import datetime
from functools import cache

import geopandas
import numpy as np
import openpyxl
import pandas
import pytest
from cases import CASES, TYPED, UTM, Cases
from sites import values_at, write_stack

from condsim import core
from condsim.core import InputError

CLEAN = pandas.read_csv(CASES / "clean.csv")
IS_LOW = (CLEAN["v"] < 40).to_numpy()


class TestPython(Cases):
    error = InputError

    def riskmap(self, table, field, crs=UTM, **options):
        result = core.riskmap(table, field, 100, crs=crs, **options)
        return result, result.warnings


def area_of(table, field="v", **options):
    return core.riskmap(table, field, 100, **{"crs": UTM, **TYPED, **options})["area_mean"]


@cache
def censored():
    return area_of(CLEAN.assign(v=np.where(IS_LOW, "<40", CLEAN["v"].astype(str))))


@pytest.mark.parametrize(
    "columns",
    [
        {"v": CLEAN["v"].mask(IS_LOW, 40), "v_flag": np.where(IS_LOW, "U", "")},
        {"v": CLEAN["v"].mask(IS_LOW, 40), "Detected": np.where(IS_LOW, "N", "Y")},
        {"v": CLEAN["v"].mask(IS_LOW, 40), "censored": 1 * IS_LOW},
        {"v": CLEAN["v"].mask(IS_LOW, 40), "Remark": np.where(IS_LOW, "Below detection limit", "")},
        {"v": CLEAN["v"].mask(IS_LOW), "LOQ": np.where(IS_LOW, 40, np.nan)},
        {"v": CLEAN["v"].mask(IS_LOW, -40), "Reporting Limit": 40},
    ],
    ids=lambda columns: list(columns)[1],
)
def test_every_way_to_mark_a_non_detect_gives_one_map(columns):
    assert area_of(CLEAN.assign(**columns)) == censored()


def test_negative_limits_stop_until_they_are_called_non_detects():
    table = CLEAN.assign(v=CLEAN["v"].mask(IS_LOW, -40))
    with pytest.raises(InputError, match="SUSPECT_NUMBERS"):
        area_of(table)
    assert area_of(table, suspect_numbers="non_detects") == censored()


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("SampleDate", ["2020-03-01", "2021-03-01"]),
        ("Depth (m)", [0.5, 2]),
        ("Matrix", ["soil", "sediment"]),
        ("when", ["01/03/2020", "01/03/2021"]),
    ],
)
def test_two_surveys_at_one_place_are_told_apart_by_their_column(name, values):
    table = pandas.concat([CLEAN.assign(**{name: values[0]}), CLEAN[:3].assign(v=55, **{name: values[1]})])
    with pytest.raises(InputError, match="differ in") as caught:
        area_of(table.reset_index(drop=True))
    assert f"'{name}'" in str(caught.value)


def test_the_heights_of_points_tell_depths_apart():
    table = pandas.read_csv(CASES / "several_depths.csv")
    points = geopandas.points_from_xy(table["x"], table["y"], table["z"])
    with pytest.raises(InputError, match="differ in the Z of their points"):
        area_of(geopandas.GeoDataFrame(table[["Pb"]], geometry=points), "Pb")


def test_true_repeats_are_averaged():
    repeated = pandas.concat([CLEAN, CLEAN[:2].assign(v=1.2 * CLEAN["v"][:2])], ignore_index=True)
    assert area_of(repeated) == pytest.approx(area_of(CLEAN.assign(v=CLEAN["v"] * np.where(CLEAN.index < 2, 1.1, 1))))


@pytest.mark.parametrize("code", [-999, -9999, -32768, 1e30])
def test_a_sure_code_is_a_missing_value(code):
    assert area_of(CLEAN.assign(v=CLEAN["v"].mask(CLEAN.index < 3, code))) == area_of(CLEAN[3:])


def test_a_seabed_may_lie_at_a_code():
    table = CLEAN.assign(v=np.round(CLEAN["v"] - CLEAN["v"][0] - 999))
    assert core.riskmap(table, "v", -950, cell_size=50, realizations=30).warnings == []


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (CLEAN.assign(x=CLEAN["x"] / 1000, y=CLEAN["y"] / 1000), "look like kilometres"),
        (pandas.read_csv(CASES / "degrees.csv").set_axis(["x", "y", "v"], axis=1), "look like degrees"),
        (CLEAN.assign(y=CLEAN["y"].mask(CLEAN.index == 4, 500_075.7)), "Row 4 lies far from the other samples"),
    ],
)
def test_coordinates_that_cannot_be_meant_stop(table, message):
    with pytest.raises(InputError, match=f"{message}.*SUSPECT_PLACES"):
        area_of(table)


def test_degrees_minutes_and_seconds(tmp_path):
    points = geopandas.read_file(core.importsamples(CASES / "degrees_minutes_seconds.csv", folder=tmp_path)["output"])
    assert points.geometry[0].coords[0] == pytest.approx((-3.2075, 51.504167))
    assert (len(points), points.crs.to_epsg()) == (3, 4326)


def test_a_cell_that_excel_shows_as_a_limit_is_one(tmp_path):
    points = geopandas.read_file(core.importsamples(CASES / "less_than_format.xlsx", folder=tmp_path)["output"])
    assert points["v"].tolist().count("<25") == 7


@pytest.mark.parametrize("epoch", [datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1)])
def test_dates_are_the_same_in_both_of_excels_systems(tmp_path, epoch):
    workbook = openpyxl.Workbook()
    workbook.epoch = epoch
    for row in (["x", "y", "day"], [1, 2, datetime.date(2021, 3, 4)], [3, 4, datetime.date(2020, 2, 29)]):
        workbook.active.append(row)
    workbook.save(tmp_path / "a.xlsx")
    points = geopandas.read_file(core.importsamples(tmp_path / "a.xlsx", folder=tmp_path)["output"])
    assert points["day"].tolist() == ["2021/03/04", "2020/02/29"]


def test_a_rasters_undeclared_code_passes_no_limit(tmp_path):
    job = {"direction": "below", "output": tmp_path / "a.tif"}
    result = core.probability(CASES / "undeclared_nodata.tif", 100, **job)
    assert "holds -9999" in result.warnings[0]
    assert (
        result["area_mean"] == core.probability(CASES / "undeclared_nodata.tif", 100, no_data=-9999, **job)["area_mean"]
    )
    measured = core.probability(CASES / "undeclared_nodata.tif", 100, suspect_numbers="measured", **job)
    assert measured["area_mean"] > result["area_mean"]


def test_each_land_class_gets_its_own_mean(tmp_path):
    table, raster = pandas.read_csv(CASES / "class_covariate.csv"), CASES / "class_covariate.tif"
    job = {"covariates": [raster], "transform": "none", "variogram": "1 nugget", "crs": UTM, "cell_size": 7}
    result = core.krige(table, "NO3", folder=tmp_path, **job)
    classes, means = (values_at(each, table["x"], table["y"])[:, 0] for each in (raster, result["output"]))
    for code in (1, 2, 3):
        assert np.median(means[classes == code]) == pytest.approx(table["NO3"][classes == code].mean(), rel=1e-5)
    again = core.krige(
        table, "NO3", model=result["output_model"], covariates=[raster], crs=UTM, cell_size=7, output=tmp_path / "b.tif"
    )
    np.testing.assert_array_equal(values_at(again["output"], table["x"], table["y"])[:, 0], means)


LEAD, HALF = CLEAN.rename(columns={"v": "Pb"}), np.arange(len(CLEAN)) % 2 == 0
AT_LIMIT = LEAD["Pb"].mask(IS_LOW, 40)


@pytest.mark.parametrize(
    "columns",
    [
        {"Asbestos detected": np.where(CLEAN.index % 10, "N", "Y")},
        {"As_flag": np.where(HALF, "U", "")},
        {"Exceeds GAC": np.where(LEAD["Pb"] > 100, ">", "<")},
        {"Unit": np.where(HALF, "Made Ground", "Alluvium")},
        {"Compound": np.where(HALF, "North", "South")},
        {"Paved": 1 * HALF},
    ],
    ids=lambda columns: next(iter(columns)),
)
def test_an_innocent_column_changes_nothing(columns):
    assert area_of(LEAD.assign(**columns), "Pb") == area_of(CLEAN)


@pytest.mark.parametrize(
    ("name", "low", "other"),
    [
        ("Reported", "<40", LEAD["Pb"].astype(str)),
        ("Qualifier", "BRL", ""),
        ("Status", "BDL", "OK"),
        ("Bemerkung", "< BG", ""),
        ("<LOD", "x", ""),
        ("D_Pb", 0, 1),
        ("Nachweis", "nein", "ja"),
    ],
)
def test_other_laboratories_marks_are_read(name, low, other):
    assert area_of(LEAD.assign(Pb=AT_LIMIT, **{name: np.where(IS_LOW, low, other)}), "Pb") == censored()


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (LEAD.assign(Flag=np.where(LEAD["Pb"] > 100, "R", "G")), "'Flag' seems to flag"),
        (LEAD.assign(Q=np.where(HALF, "U", "L")), "'Q' seems to flag"),
        (LEAD.assign(Pb=AT_LIMIT, Merker=1 * IS_LOW), "'Merker' seems to flag"),
        (LEAD.assign(UoM=np.where(HALF, "µg/kg", "mg/kg")), "'UoM' holds several units"),
        (LEAD.assign(Matrix=np.where(HALF, "Water", "Soil")), "'Matrix' names several"),
        (LEAD.assign(Pb=LEAD["Pb"].mask(IS_LOW, -30 - CLEAN.index / 10)), "SUSPECT_NUMBERS"),
        (LEAD.assign(Pb=LEAD["Pb"].mask(IS_LOW), BG=40), "give 'BG' as LIMIT_FIELD"),
        (pandas.concat([LEAD.assign(Depth=0.5), LEAD.assign(Depth=3, x=LEAD["x"] + 0.1)]), "differ in 'Depth'"),
        (pandas.concat([LEAD.assign(tf=0.5), LEAD[:12].assign(tf=2, Pb=LEAD["Pb"] / 2)]), "differ in 'tf'"),
        (LEAD.assign(x=LEAD["y"], y=LEAD["x"]), "x and y swapped"),
        (LEAD.assign(x=LEAD["x"] - 4e5 * (CLEAN.index < 20)), "far from the other samples"),
        (LEAD.join(pandas.read_csv(CASES / "degrees.csv")[["lon", "lat"]]), "far from where 'lon' and 'lat'"),
    ],
)
def test_a_doubtful_table_stops(table, message):
    with pytest.raises(InputError, match=message):
        area_of(table.reset_index(drop=True), "Pb")


def test_whole_heights_may_dip_below_zero():
    assert core.fit(CLEAN.assign(v=(2 * np.log(CLEAN["v"]) - 6).round().clip(-1)), "v")["crps"] > 0


def test_a_western_longitude_gets_its_sign(tmp_path):
    (tmp_path / "a.csv").write_text("Longitude (W),Latitude (N),v\n3.2,51.5,1\n3.3,51.6,2\n")
    assert geopandas.read_file(core.importsamples(tmp_path / "a.csv", folder=tmp_path)["output"]).geometry[0].x == -3.2


@pytest.mark.parametrize(("values", "dtype"), [([3, 20, 255, 255], "uint8"), ([3.5, 20, -1, -1], "float32")])
def test_other_usual_codes_in_a_raster_are_no_site(tmp_path, values, dtype):
    stack = write_stack(tmp_path / "a.tif", [[values]], dtype=dtype)
    assert [core.probability(stack, 10, direction=each)["area_mean"] for each in ("above", "below")] == [100, 100]


def test_a_stack_in_degrees_is_not_taken_as_metres(tmp_path):
    with pytest.raises(InputError, match="seems to be in degrees"):
        core.probability(write_stack(tmp_path / "a.tif", [[[1]]], 3, 60, 0.001, UTM), 0)
