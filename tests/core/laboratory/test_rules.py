"""What an import does to results, and where it stops."""

import re

import pytest
from exports import Imported

from condsim import core
from condsim.core import InputError
from condsim.core.families.gaussian.fit import FEWEST_SAMPLES
from condsim.core.laboratory.results import MAX_RESULTS
from condsim.core.laboratory.screening import FEWEST_PLACES
from condsim.core.layers.layer import Layer
from condsim.core.tables.field_units import unit_of

VISITS = """
    Well,Date,Depth,Matrix,Analyte,Result,Unit
    BH1,2020-01-05,0-1,Soil,Lead,10,mg/kg
    BH1,2021-01-05,1-2,Soil,Lead,<4,mg/kg
    BH1,2020-01-05,0-1,Soil,Zinc,7,mg/kg
    BH2,2020-01-05,0-1,SO,Lead,<2,mg/kg
    BH2,2021-01-05,0-1,SO,Lead,<6,mg/kg
    BH3,2021-01-05,3,WG,Benzene,5,ug/l"""


def lead(columns, *rows):
    """Return a long table of lead, with a place for each row."""
    return f"Well,Analyte,{columns}\n" + "".join(f"BH{index},Lead,{row}\n" for index, row in enumerate(rows, 1))


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, ["BH1 2020-01-05 10", "BH1 2021-01-05 <4", "BH2 2020-01-05 <2", "BH2 2021-01-05 <6", "BH3 2021-01-05 _"]),
        ({"per_place": "latest"}, ["BH1 2021-01-05 <4", "BH2 2021-01-05 <6", "BH3 2021-01-05 _"]),
        ({"per_place": "max"}, ["BH1 _ 10", "BH2 _ <6", "BH3 2021-01-05 _"]),
        ({"per_place": "mean"}, ["BH1 _ 6", "BH2 _ <4", "BH3 2021-01-05 _"]),
        ({"date_to": "2020-01-05"}, ["BH1 2020-01-05 10", "BH2 2020-01-05 <2"]),
        ({"date_from": "2021-01-01", "matrix": "soil"}, ["BH1 2021-01-05 <4", "BH2 2021-01-05 <6"]),
        ({"depth_from": 1, "depth_to": 2, "analytes": ["lead", "Zinc"]}, ["BH1 2021-01-05 <4"]),
    ],
)
def test_rules_and_filters(tmp_path, options, expected):
    assert Imported(tmp_path, VISITS, **options).table("place", "date", "Lead") == expected


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        (lead("Result,Unit", "0.07,mg/L", "5,µg/L", "6,ug/l", "<0.001,ppm", "8,UG/L"), {}, "70 5 6 <1 8"),
        (lead("Result,Unit", "0.2,%", "5,ppm", "6,mg/kg dry", "7000,ug/kg", "8,MG/KG"), {}, "2000 5 6 7 8"),
        (lead("Result,Unit", "500,ug/l", "<20,ug/l"), {"units": {"Lead": "mg/l"}}, "0.5 <0.02"),
        (lead("Result,Unit", "5,mg/kg", "6,"), {}, "5 6"),
        (lead("Result,Flag,MDL,RL", "0.2,U,0.2,1", "ND,,0.2,1", "0.5,J,0.2,1", "3,UJ,0.2,1"), {}, "<1 <1 0.5 <3"),
        (lead("Result,Flag,MDL,RL", "0.2,U,0.2,1"), {"limit_field": "MDL"}, "<0.2"),
        (lead("Result,Qualifier", "5,X", "6,", "7,1", "8,N"), {}, "5 6 7 8"),
        (lead("Result,Non-detect", "5,TRUE", "6,FALSE"), {}, "<5 6"),
        (lead("Result,RL", ",2", "6,2"), {"limit_field": "RL"}, "<2 6"),
        (lead("Result", "ND<0.005", "12 B", "5 R", "NS", ">100", "3*", "ND"), {}, "<0.005 12 >100 3 ND"),
        (lead("Result", '"1,234.5"', '"2,500"', "0.5"), {}, "1234.5 2500 0.5"),
        (lead("Result", '"1,234"', '"2,5"'), {}, "1.234 2.5"),
        (lead("Result,Unit", "-999,mg/kg", "4,mg/kg", "5,mg/kg"), {}, "4 5"),
        (lead("Result,Unit", "-5,mg/kg", "40,mg/kg"), {"suspect_numbers": "non_detects"}, "<5 40"),
        (lead("Result", "4", "oops"), {"unreadable": "drop"}, "4"),
        (lead("Result,Comment", "4,blank was below detection limit", "5,Rejected by QA"), {}, "4"),
    ],
)
def test_values(tmp_path, text, options, expected):
    assert " ".join(Imported(tmp_path, text, **options).table("Lead")) == expected


@pytest.mark.parametrize(
    ("dates", "order", "expected"),
    [
        (["01/02/2024", "13/02/2024"], "auto", "2024-02-01"),
        (["01/02/24 10:30 PM", "2/13/24"], "auto", "2024-01-02"),
        (["01/02/2024"], "mdy", "2024-01-02"),
        *(([each], "auto", "2024-02-01") for each in ("01.02.2024", "45323", "20240201", "1-Feb-24", '"Feb 1, 2024"')),
    ],
)
def test_dates(tmp_path, dates, order, expected):
    found = Imported(tmp_path, lead("Result,Date", *(f"5,{each}" for each in dates)), date_order=order)
    assert found.rows[0]["date"] == expected


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (lead("Result,Date", "5,01/02/2024"), {}, r"results.csv, row 2: '01/02/2024'.*DATE_ORDER"),
        (lead("Result,Date", "5,13/02/2024", "5,02/13/2024"), {}, r"row 3: '02/13/2024' has the month first"),
        (lead("Result,Date", "5,spring"), {}, r"row 2: 'spring' in 'Date'.*DATE_FIELD"),
        (lead("Result,Depth", "5,1", "5,deep"), {}, r"row 3: 'deep' in 'Depth'.*DEPTH_FROM_FIELD"),
        (lead("Result", "5", "1-2"), {}, r"results.csv, row 3: the result '1-2' for Lead at BH2.*UNREADABLE"),
        (lead("Result", '"1,234"'), {}, r"results.csv: '1,234' in row 2.*DECIMAL_MARK"),
        (lead("Result,Flag", "5,1", "6,0"), {}, r"row 2:.*FLAG_MEANING"),
        (lead("Result,Flag", "5,UQ", "6,"), {}, r"row 2:.*qualifier"),
        (lead("Result,RL", ",2", "6,2"), {}, r"row 2:.*'RL' as LIMIT_FIELD"),
        (lead("Result,Unit", "5,mg/l", "6,ug/l", "7,"), {}, r"row 4: Lead has no unit"),
        (lead("Result,Unit", "5,mg/l", "6,mg/kg", "7,ppm"), {}, r"row 4: Lead in ppm could be"),
        (lead("Result,Unit", "-5,mg/kg", "6,mg/kg"), {}, r"row 2: Lead is -5.*SUSPECT_NUMBERS"),
        (lead("Result,Unit", "5,mg/kg"), {"units": "Lead=mg/l"}, r"UNITS asks with 'Lead=mg/l'"),
        (lead("Result", "5", "6,7"), {}, r"Line 3 of results.csv has 4 cells"),
        (lead("Result", "5"), {"analytes": "Tin"}, r"ANALYTES cannot be 'Tin'"),
        (lead("Result", "5"), {"per_place": "latest"}, r"needs dates"),
        (lead("Result", "5"), {"locations": None}, r"results.csv has no coordinates.*LOCATIONS"),
        (lead("Result", "5"), {"locations": "Well,x,y\nBH1,1,2\nBH1,3,4\n"}, r"locations.csv, row 3: 'BH1' has other"),
        (lead("Result", "5"), {"limits": "analyte,limit,unit\nLead,high,mg/kg\n"}, r"limits.csv, row 2"),
        (lead("Result,When") + "".join(f"BH1,Lead,{i},x{i}\n" for i in range(12)), {}, r"row 3:.* row 2.*DUPLICATES"),
        ("Well,What,Result\nBH1,Lead,1\nBH2,Zinc,2\n", {}, r"row 1: which of the columns.*ANALYTE_FIELD"),
        ("Well,Lead,Zinc,Qualifier\nBH1,1,2,U\n", {}, r"which analytes 'Qualifier' is about"),
    ],
)
def test_doubts_stop_the_job(tmp_path, text, options, message):
    with pytest.raises(InputError, match=message):
        Imported(tmp_path, text, **options)


def test_too_many_rows_are_refused(tmp_path):
    with pytest.raises(InputError, match="over 2,000,000 results"):
        Imported(tmp_path, lead("Result") + "A,B,1\n" * (MAX_RESULTS + 100))


def test_forms_that_do_not_convert_stay_apart(tmp_path):
    found = Imported(tmp_path, lead("Result,Unit", "5,mg/kg", "6,ug/l", "7,mg/kg wet"))
    assert found.analytes == {"Lead (mg/kg)": "mg/kg", "Lead (ug/l)": "ug/l", "Lead (mg/kg wet)": "mg/kg wet"}


@pytest.mark.parametrize(("rule", "expected"), [("max", "30"), ("mean", "20"), ("first", "10")])
def test_field_duplicates(tmp_path, rule, expected):
    text = "Sample,Lead\nBH1 DUP,30\nBH1,10\nField Blank,900\nBH1-MS,800\nBH77,5\n"
    found = Imported(tmp_path, text, duplicates=rule)
    assert found.table("place", "Lead") == [f"BH1 {expected}"]
    assert all(part in found.report for part in ("(Field Blank, BH1-MS)", "(BH77)", f"the rule &#x27;{rule}"))


def test_different_samples_keep_their_rows(tmp_path):
    for text in ("Well,z,Lead\nBH1,1,5\nBH1,2,6\n", "Well,Horizon,Analyte,Result\nBH1,A,Lead,5\nBH1,B,Lead,6\n"):
        assert Imported(tmp_path, text).table("place", "Lead") == ["BH1 5", "BH1 6"]


def test_names_match_across_case_and_spaces(tmp_path):
    found = Imported(tmp_path, "Well,Lead\nbh1,1\nBH 2,2\nBH3 ,3\nBH1 1,4\nBH4_0.5-1.0m,5\n<b>,6\n")
    assert found.table("place", "Lead", "depth_to") == ["BH1 1 _", "BH2 2 _", "BH3 3 _", "BH4 5 1"]
    assert all(f"<td>&#x27;{name}&#x27;</td>" in found.report for name in ("bh1", "BH 2", "BH3 "))
    assert "(BH1 1, &lt;b&gt;)" in found.report


def test_spellings_of_an_analyte_merge_and_totals_are_no_places(tmp_path):
    text = "Well,x,y,Analyte,Result\nA,1,2,Benzo(a)pyrene,1\nB,30,5,BENZO [A] PYRENE,2\nTotal,31,7,Benzo(a)pyrene,3\n"
    assert Imported(tmp_path, text, locations=None).table("place", "Benzo(a)pyrene") == ["A 1", "B 2"]


def test_screening(tmp_path):
    values = [70, 71, 200, "<100", "<70", ">70", 5, 6, 7, 8]
    limits = "Analyte,Limit,Unit\nPb,0.07,mg/l\nLead,400,mg/kg\nTin,1,mg/l\n"
    found = Imported(tmp_path, lead("Result,Unit", *(f"{each},ug/l" for each in values)), limits=limits)
    row = re.search("<tr><td>Lead.*", found.report)[0]
    assert re.findall("<td>(.*?)</td>", row) == ["Lead", "ug/l", "10", "8 (80%)", "200", "70", "3", "1", "10", "yes"]
    assert "Lead 400 mg/kg, Tin 1 mg/l" in found.warnings[0]
    assert "Lead exceeds its limit" in found.result.summary
    assert FEWEST_PLACES == FEWEST_SAMPLES


def test_other_analytes_do_not_qualify_a_mapped_one(tmp_path):
    head = "Well,Chromium (mg/kg),Chromium III (mg/kg),Chemical oxygen demand (mg/l),Fraction <2mm (%),DL-PCB (ng/kg)\n"
    rows = (f"BH{i},{9 * i},{'<200' if i < 4 else 9 * i},<{i},{i},{9 * i}\n" for i in range(1, 13))
    Imported(tmp_path, head + "".join(rows))
    model = {"variogram": "900 exponential(300)", "transform": "none", "realizations": 4, "cell_size": 100}
    result = core.riskmap(tmp_path / "out.csv", "Chromium", 50, **model)
    assert not [note.text for note in result.notes if re.search("below a limit|are read from", note.text)]


@pytest.mark.parametrize(
    ("columns", "field", "expected"),
    [
        ({"Lead": [1, 2], "Lead_unit": ["mg/kg", "ppm"], "Zinc_unit": ["%", "%"]}, "lead", "mg/kg"),
        ({"Lead": [1, 2], "Zinc": [1, 2], "Zinc_unit": ["%", "%"]}, "Lead", ""),
        ({"Pb (µg/L)": [1, 2], "Units": ["m", "m"]}, "Pb (µg/L)", "µg/L"),
        ({"Pb_mg_kg": [1, 2]}, "Pb_mg_kg", "mg/kg"),
        ({"Benzo(a)pyrene": [1, 2]}, "Benzo(a)pyrene", ""),
        ({"Result": [1, None], "Units": ["ug/l", "mg/l"], "depth_unit": ["m", "m"]}, "Result", "ug/l"),
        ({"Result": [1, 2], "Units": ["ug/l", "mg/l"]}, "Result", ""),
        ({"Lead": [1, 2], "Unit": ["Clay", "Clay"]}, "Lead", ""),
    ],
)
def test_the_unit_of_a_field(columns, field, expected):
    assert unit_of(Layer(["1", "2"], [], columns, None), field) == expected
