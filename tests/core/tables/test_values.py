"""Numbers, qualifiers and flags as laboratories write them."""

from math import inf, nan

import numpy as np
import pytest
from shapely.geometry import Point

from condsim.core import InputError
from condsim.core.feedback import Feedback
from condsim.core.layers.categories import in_one_spelling, read_category
from condsim.core.layers.layer import Layer
from condsim.core.samples.cleaning import clean_samples
from condsim.core.samples.measurements import ValueOptions


def read(cells, other=(), **options):
    """Each row's low and high end, and the warnings."""
    notes, table = [], Layer([f"r{index}" for index in range(len(cells))], [], {"z": cells, "other": other}, None)
    rows = ValueOptions(**options).measurements(table, "z", Feedback(on_note=notes.append)).rows
    return [row[1:] for row in rows], " ".join(note.text for note in notes if note.is_warning)


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["1,5", "1,234", "1.234,5", "2.000"], [1.5, 1.234, 1234.5, 2000]),
        (["1.5", "1,234", "1,234,567.5", "2.000"], [1.5, 1234, 1234567.5, 2]),
        (["1 234,5", "1\xa0234", "1\u202f234", "1'234", " 7 "], [1234.5, 1234, 1234, 1234, 7]),
        (["−1.5", "– 2", "+3", "1E-3", ".5", "１２．５"], [-1.5, -2, 3, 0.001, 0.5, 12.5]),
        (["0,125", "1,234"], [0.125, 1.234]),
        (["1.234", "5.678"], [1.234, 5.678]),
        (["NA", "n/a", "-", "", "\xa0", None, nan, 4], [nan] * 7 + [4]),
    ],
)
def test_notations(cells, values):
    rows, warnings = read(cells)
    np.testing.assert_array_equal(rows, np.transpose([values, values]))
    assert not warnings


@pytest.mark.parametrize("cells", [["1,234", "12"], ["<1,234", "12"], ["1,234", "1.5", "2,5"], ["1.234", "491"]])
def test_a_comma_that_could_mean_either_is_refused(cells):
    with pytest.raises(InputError, match=r"1.234' in row r0 .* Set DECIMAL_MARK"):
        read(cells)


def test_the_decimal_mark_settles_it():
    assert [read(["1,234"], decimal_mark=mark)[0][0][0] for mark in ("point", "comma")] == [1234, 1.234]


@pytest.mark.parametrize("cell", ["5 mg", "1-2", "(5)", "5-", "1,23,4", "12 34", "<>5", ">", "1e999", "inf", 10**400])
def test_other_text_is_never_guessed_at(cell):
    with pytest.raises(InputError, match=r"not a number in rows? r0"):
        read([cell])


@pytest.mark.parametrize("code", [-999, -9999, -999.25, 1e21])
def test_a_sure_code_is_missing_unless_it_is_said_to_be_measured(code):
    for options in ({}, {"no_data": [code]}):
        assert np.isnan(read([1, code, str(code)], **options)[0])[:, 0].tolist() == [False, True, True]
    assert read([1, code], suspect_numbers="measured")[0][1] == (code, code)


def test_qualifiers_make_intervals():
    rows, warnings = read(["<0.5", "< 6", ">10000", "0.5 U", "0.5UJ", "≤2", "ND (3)", "4 J"])
    below = [(-inf, limit) for limit in (0.5, 6, 0.5, 0.5, 2, 3)]
    assert (rows, warnings) == ([*below[:2], (10000, inf), *below[2:], (4, 4)], "")


@pytest.mark.parametrize("word", ["ND", "n.d.", "BDL", "<LOD", "< loq", "not detected"])
def test_a_word_needs_a_limit_from_a_parameter_or_a_field(word):
    with pytest.raises(InputError, match=r"Row r0 of 'z' .* Give DETECTION_LIMIT or LIMIT_FIELD"):
        read([word, 2])
    rows, _ = read([word, word, "<3", 2], ["0,2", "", "9", "9"], limit_field="other", detection_limit=0.5)
    assert rows == [(-inf, 0.2), (-inf, 0.5), (-inf, 3), (2, 2)]


@pytest.mark.parametrize(
    ("flags", "meaning", "first"),
    [
        ([1, 0], "below", (-inf, 1)),
        ([True, False], "below", (-inf, 1)),
        ([1.0, nan], "below", (-inf, 1)),
        (["U", ""], "below", (-inf, 1)),
        (["<", "="], "above", (-inf, 1)),
        ([">", "J"], "below", (1, inf)),
        (["yes", "no"], "above", (1, inf)),
        (["N", "Y"], "detected", (-inf, 1)),
    ],
)
def test_a_flag_field_makes_intervals(flags, meaning, first):
    assert read([1, 5], flags, flag_field="other", flag_meaning=meaning) == ([first, (5, 5)], "")


@pytest.mark.parametrize(
    ("cell", "flag", "message"),
    [(1, "maybe", "has the flag 'maybe'"), (">1", "U", "both below and above"), (0, 1, "limit")],
)
def test_an_unusable_flag_is_refused(cell, flag, message):
    with pytest.raises(InputError, match=message):
        read([cell], [flag], flag_field="other")


def test_a_reversed_flag_stops_and_an_unused_limit_is_warned_of():
    with pytest.raises(InputError, match="Set FLAG_MEANING"):
        read([1, 5], [0, 1], flag_field="other")
    assert "DETECTION_LIMIT is not used" in read([1, 5], detection_limit=1)[1]


@pytest.mark.parametrize(("rule", "value"), [("half", 3), ("limit", 6), ("zero", 0)])
def test_a_substitution_is_stated(rule, value):
    rows, warnings = read(["<6", ">9", 7], non_detects=rule)
    assert rows == [(value, value), (9, 9), (7, 7)]
    assert "Row r0: below a limit: replaced by" in warnings
    assert "Row r1: above a limit: replaced by it" in warnings


@pytest.mark.parametrize(("rule", "ends"), [("mean", (0.35, 0.6)), ("max", (0.7, 0.7)), ("min", (-inf, 0.5))])
def test_a_non_detect_merges_with_a_value_at_its_place(rule, ends):
    table = Layer(["a", "b"], [Point(0, 0)] * 2, {"z": ["<0.5", "0.7"]}, None)
    merged = clean_samples(table, "z", rule, Feedback()).observations
    assert (*merged.low, *merged.high) == pytest.approx(ends)


def test_a_category_is_the_same_however_its_accents_and_spaces_are_stored():
    assert read_category(" gre\u0300s\xa0fin") == read_category("gr\xe8s fin") == "gr\xe8s fin"


def test_a_word_is_one_category_in_any_letter_case_and_a_code_is_not():
    assert in_one_spelling(["Clay", "clay", "clay", "SAND", "Sm", "SM"], ["Sand"]) == [
        *["clay"] * 3,
        "Sand",
        "Sm",
        "SM",
    ]
