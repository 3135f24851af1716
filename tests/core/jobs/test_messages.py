"""Messages count properly, list rows in order, and point to the right remedy."""

import numpy as np
import pandas
import pytest
from sites import MEUSE

from condsim import core
from condsim.core.i18n import tr
from condsim.core.listing import listing


@pytest.mark.parametrize(
    ("items", "text"),
    [
        (["3"], "Row 3"),
        (["10", "9", "100"], "Rows 9, 10, 100"),
        (["3 + 7"], "Rows 3 + 7"),
        (["sand", "clay"], "Rows sand, clay"),
    ],
)
def test_rows_are_counted_and_sorted(items, text):
    assert tr("{rows:Row|Rows} {rows}", rows=listing(items)) == text


def test_a_number_chooses_its_form_and_values_stay_text():
    texts = [tr("{count:,} {count:cell|cells} of {name}", count=count, name="{a|b}") for count in (0, np.int8(1), 1000)]
    assert texts == ["0 cells of {a|b}", "1 cell of {a|b}", "1,000 cells of {a|b}"]


def test_kriging_points_to_the_kriging_of_the_models_family(tmp_path):
    model = core.fitdiffusion(MEUSE, "zinc", output_model=tmp_path / "model.json")["output_model"]
    with pytest.raises(core.ModelError, match="To krige with it, use condsim:krigediffusion"):
        core.krige(MEUSE, "zinc", model=model, output=tmp_path / "mean.tif")


@pytest.mark.parametrize(("threshold", "is_warned"), [(2, True), (2.5, False), (9, False)])
def test_samples_on_the_threshold_are_warned_of(threshold, is_warned):
    samples = pandas.DataFrame({"x": range(0, 800, 100), "y": [0, 500] * 4, "z": [1, 2, 2, 3, 2, 4, 9, 1]})
    model = {"transform": "log", "variogram": "1 exponential(300)", "cell_size": 100, "realizations": 2}
    warnings = core.riskmap(samples, "z", threshold, **model).warnings
    assert any(text.startswith("3 of the 8 samples equal the THRESHOLD") for text in warnings) == is_warned
