"""Small made-up files with the traps of real ones, and what each must give through either front end."""

import re

import pytest
from checkout import FIXTURES

CASES = FIXTURES / "cases"
UTM = "EPSG:32631"
STOPS = {
    "code_minus_nine.csv": ("Cl", r"'Cl' is -9 in rows .* NO_DATA"),
    "mixed_units.csv": ("Result", "'Units' holds several units"),
    "long_format.csv": ("Result", "'Parameter' names several substances"),
    "several_depths.csv": ("Pb", "differ in 'z'.* DUPLICATES"),
    "detect_beside_non_detect.csv": ("Pb", "no repeats of one measurement.* DUPLICATES"),
    "side_by_side_tables.csv": ("Result", "two tables side by side"),
    "degrees.csv": ("v", "'lon' and 'lat' are degrees"),
    "value_turned_date.xlsx": ("v", r"'v' is not a number in row \d+ \('2024/05/12'\)"),
    "grouped_thousands.csv": ("v", "Set DECIMAL_MARK"),
}
AS_CLEAN = {"yttrium.csv": "Zn", "kilometres.csv": "v", "units_in_cells.csv": "v", "merged_header.xlsx": "v"}
AS_IF_TOLD = {
    "flag_column.csv": ("Result", {"flag_field": "Prefix"}),
    "blank_non_detects.csv": ("Result", {"flag_field": "Qualifier", "limit_field": "RL"}),
    "lab_qualifiers.csv": ("Pb", {"flag_field": "Qualifier"}),
}
TYPED = {"transform": "log", "variogram": "0.05 nugget + 0.6 exponential(400)", "cell_size": 50, "realizations": 30}


class Cases:
    """A test module subclasses this, and says how its front end maps a table."""

    error: type

    def riskmap(self, table, field, crs=UTM, **options):
        """The outputs in lower case, and the warnings."""
        raise NotImplementedError

    def area(self, name, field, **options):
        outputs, warnings = self.riskmap(CASES / name, field, **TYPED, **options)
        return outputs["area_mean"], warnings

    @pytest.mark.parametrize("name", STOPS)
    def test_an_ambiguous_file_stops_and_names_the_cause(self, name):
        field, message = STOPS[name]
        with pytest.raises(self.error, match=message):
            self.area(name, field)

    @pytest.mark.parametrize("name", AS_CLEAN)
    def test_another_layout_gives_the_clean_files_area(self, name):
        assert self.area(name, AS_CLEAN[name]) == (pytest.approx(self.area("clean.csv", "v")[0]), [])

    @pytest.mark.parametrize("name", AS_IF_TOLD)
    def test_flags_and_limits_are_found_unasked(self, name):
        field, options = AS_IF_TOLD[name]
        area, warnings = self.area(name, field)
        assert area == self.area(name, field, **options)[0]
        assert "FLAG_MEANING" not in " ".join(warnings)

    @pytest.mark.parametrize(
        ("name", "field", "options"),
        [
            ("several_depths.csv", "Pb", {"duplicates": "max"}),
            ("detect_beside_non_detect.csv", "Pb", {"duplicates": "mean"}),
            ("code_minus_nine.csv", "Cl", {"no_data": [-9]}),
        ],
    )
    def test_the_named_parameter_settles_it(self, name, field, options):
        area, (warning, *_) = self.area(name, field, **options)
        assert area > 0
        assert warning.startswith("Rows")

    def test_a_row_at_the_origin_is_left_out_and_named(self):
        area, (warning,) = self.area("stray_point.csv", "Pb")
        assert area < 120e4
        assert re.fullmatch(r"Row [56] \(\w+\): left out: far from the other samples.", warning)

    def test_the_whole_earth_is_no_plane(self):
        with pytest.raises(self.error, match="too much of the earth for one plane"):
            self.area("globe.csv", "v", crs=None)

    def test_a_mistyped_value_is_used_and_named(self):
        area, warnings = self.area("one_typo.csv", "v")
        assert area > self.area("clean.csv", "v")[0]
        assert "(30400) of 'v' lies far from all other values" in warnings[0]

    def test_clean_files_are_quiet(self):
        assert self.riskmap(CASES / "clean.csv", "v", cell_size=50, realizations=30)[1] == []

    def test_a_real_sample_at_the_origin_and_a_real_zero_are_kept(self):
        warnings = self.riskmap(CASES / "on_the_axes.csv", "v", crs=None, realizations=30)[1]
        assert not any(text.startswith("Row") for text in warnings)
