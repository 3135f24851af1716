"""What is given is used or refused, and a refusal leaves nothing behind."""

import geopandas
import numpy as np
import pandas
import pytest
from sites import MEUSE, QUICK, REFERENCE_MODEL, header, read, write_stack

from condsim import core
from condsim.core import InputError
from condsim.core.report.record import Argument, Provenance, for_windows


def test_no_data_and_crs_apply_to_a_stack(tmp_path):
    stack = write_stack(tmp_path / "a.tif", [[[-7, 1, 5]]], 5e5, 57e5, crs=None)
    result = core.probability(stack, 3, direction="below", no_data=-7, crs="EPSG:32631", output=tmp_path / "b.tif")
    assert (result["area_mean"], header(result["output"])["crs"].to_epsg()) == (100, 32631)


def test_a_default_that_is_spelt_out_must_agree_with_the_model(tmp_path):
    model = core.fit(MEUSE, "zinc", trend="linear", output_model=tmp_path / "a.json", **REFERENCE_MODEL)["output_model"]
    with pytest.raises(InputError, match="TREND is constant, but MODEL has linear"):
        core.krige(MEUSE, "zinc", model=model, trend="constant", output=tmp_path / "a.tif")


def test_a_switch_in_words_means_what_it_says(tmp_path):
    def kriged(switch):
        job = {"cell_size": 400, "output": tmp_path / "a.tif", **REFERENCE_MODEL}
        return np.nansum(read(core.krige(MEUSE, "zinc", lagrange_correction=switch, **job)["output"]))

    assert kriged("False") == kriged(False) != kriged("true")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"x_field": "nope"}, "x_field is for reading a table"),
        ({"crs": "EPSG:32631"}, "crs is for inputs that have none"),
        ({"power": 2}, "POWER does nothing without STATISTIC=power"),
        ({"error_unit": "percent"}, "ERROR_UNIT does nothing"),
        ({"declustering": "none", "declustering_cell": 5}, "DECLUSTERING_CELL does nothing"),
        ({"diffusion_raster": "a.tif"}, "DIFFUSION_RASTER does nothing"),
        ({"block_size": 0.5}, "far smaller than a cell"),
        ({"confidence": 0.9}, "is not a parameter"),
    ],
)
def test_an_option_that_would_do_nothing_is_refused(tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        core.riskmap(MEUSE, "zinc", 500, folder=tmp_path / "new" / "results", **QUICK, **options)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("kind", ["frame", "csv", "gpkg"])
def test_too_many_samples_are_refused_before_their_values_are_read(tmp_path, kind):
    source = pandas.DataFrame({"x": np.arange(2500) % 50, "y": np.arange(2500) // 50, "z": "unreadable"})
    if kind == "csv":
        source.to_csv(source := tmp_path / "a.csv", index=False)
    elif kind == "gpkg":
        points = geopandas.points_from_xy(source["x"], source["y"], crs="EPSG:28992")
        geopandas.GeoDataFrame(source, geometry=points).to_file(source := tmp_path / "a.gpkg")
    with pytest.raises(InputError, match="2,500 samples or more, and the limit is 2,000"):
        core.krigediffusion(source, "z", output=tmp_path / "a.tif")


@pytest.mark.parametrize(
    ("word", "quoted"),
    [
        ("FIELD=zinc", "FIELD=zinc"),
        ("INPUT=my site.gpkg|layername=a&b", '"INPUT=my site.gpkg|layername=a&b"'),
        ("FIELD=ash %PATH%", '"FIELD=ash "^%"PATH"^%""'),
        ('FIELD=5" core', '"FIELD=5"" core"'),
        ("FIELD=it's, a\\", '"FIELD=it\'s, a\\\\"'),
    ],
)
def test_the_command_for_windows(word, quoted):
    command = Provenance("krige", (Argument(*word.split("=", 1)),), ()).command
    line = f"qgis_process-qgis.bat run condsim:krige -- {quoted}"
    assert for_windows(f"{command}\n{command}") == f"{line}\n{line}"
