"""Table files as people save them give the rows of the clean one, or a message that names the cause."""

import pytest
from lab_files import HEADER, ROWS, UNITS, continental, text, workbook

from condsim.core import InputError
from condsim.core.feedback import Feedback
from condsim.core.io.backend import RasterioBackend
from condsim.core.tables.table import TableOptions

TITLED = [["Soil survey, 2020; zinc"], ["Order", 17, 2020], [], HEADER, UNITS, *ROWS[:2], [], [""] * 4, *ROWS[2:]]
CLEAN = [tuple(row) for row in ROWS]


def read(path, **options):
    """The rows, their line numbers, and the warnings."""
    notes, options = [], TableOptions(**options)
    feedback = Feedback(on_note=notes.append)
    table = options.read_table(path, RasterioBackend(), feedback)
    values = options.numbers(table, "zinc", feedback)
    rows = [(name, at.x, at.y, value) for name, at, value in zip(table.column("id"), table.geometries, values)]
    return rows, table.labels, [note.text for note in notes if note.is_warning]


def saved(tmp_path, content, name="samples.csv"):
    (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return tmp_path / name


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("separator", [",", ";", "\t", "|", " ", ", "])
def test_any_separator_and_line_end(tmp_path, separator, end):
    assert read(saved(tmp_path, text(separator=separator, end=end))) == (CLEAN, ["2", "3", "4", "5"], [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_any_encoding(tmp_path, encoding):
    rows, _, warnings = read(saved(tmp_path, text().encode(encoding)))
    assert (rows, len(warnings)) == (CLEAN, encoding == "cp1252")


def test_a_stated_encoding(tmp_path):
    assert read(saved(tmp_path, text().replace("é", "ř").encode("cp1250")), encoding="cp1250")[0][1][0] == "ř"


@pytest.mark.parametrize(
    "content",
    [
        text(separator=";", cell=continental),
        text(separator="\t", cell=continental).replace(".", "\xa0").replace("-", "−"),
        text(cell=lambda cell: f'"{continental(cell)}"'),
        text(cell=lambda cell: f'"{cell}"' if isinstance(cell, str) else f'"{cell:,}"'),
        "sep=;\n" + text(separator=";"),
        text(end=",\n"),
        text(TITLED, "\t"),
        text(TITLED, ";", cell=continental),
        "# exported today\n#" + text(),
        text() + text([HEADER]) + "Analysed by ICP\n",
    ],
)
def test_notations_titles_units_and_empty_rows(tmp_path, content):
    assert read(saved(tmp_path, content))[::2] == (CLEAN, [])


def test_a_row_of_totals_is_no_sample(tmp_path):
    rows, _, warnings = read(saved(tmp_path, text() + "Total,724562,1334192,14433\nMean:,181140,333548,3608\nEnd\n"))
    assert (rows, warnings) == (CLEAN, ["Lines 6, 7, 8 are titles, units, totals or notes, not samples."])
    assert len(read(saved(tmp_path, "id,x,y,zinc\nmax,1,2,3\nother,2,3,4\nmin,3,4,5\n"))[0]) == 3


@pytest.mark.parametrize(
    "names", ["X,Y", "Easting,NORTHING", "xpos,ypos", "X_COORD,Y_COORD", "x (m),y (m)", "POINT_X,POINT_Y", "E,N"]
)
def test_coordinates_are_guessed_in_any_letter_case(tmp_path, names):
    assert read(saved(tmp_path, text().replace("x,y", names)))[0] == CLEAN


def test_named_coordinates_overrule_the_guess(tmp_path):
    assert read(saved(tmp_path, text()), x_field="Y", y_field="x")[0][0] == ("a", 333611.25, 181072.5, 1022.5)


def test_a_gslib_file(tmp_path):
    content = "Soil, 2 rows\n4\nXlocation\nYlocation\nid\nzinc\n 39.5 18.5  1   .06\n\n  5.5  1.5  2 1.5E+02\n"
    rows = [("1", 39.5, 18.5, 0.06), ("2", 5.5, 1.5, 150)]
    assert read(saved(tmp_path, content, "samples.dat")) == (rows, ["7", "9"], [])


def test_a_workbook_with_titles_and_a_sheet_of_notes(tmp_path):
    path = workbook(tmp_path / "a.xlsx", notes=[["Read me"], ["first"]], data=TITLED, more=[HEADER, ROWS[0]])
    rows, lines, warnings = read(path)
    assert (rows, lines) == (CLEAN, ["6", "7", "10", "11"])
    assert "only 'data' is read" in warnings[0]
    assert read(path, sheet="more") == (CLEAN[:1], ["2"], [])
    with pytest.raises(InputError, match="Choose from: notes, data, more"):
        read(path, sheet="other")


@pytest.mark.parametrize(("cell", "value"), [(1.141, 1.141), ("1.141", 1141)])
def test_a_workbooks_numbers_differ_from_text_that_looks_the_same(tmp_path, cell, value):
    path = workbook(tmp_path / "a.xlsx", data=[HEADER, ["a", 1, 2, "1.022,5"], ["b", 2, 3, cell]])
    assert [row[3] for row in read(path)[0]] == [1022.5, value]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("id,x,y,zinc\n", "no rows below its header"),
        ("1 2 3\n4 5 6\n", "has no header"),
        ("id,x,y,zinc\na,1,2,3,4\n", "Line 2 .* has 5 cells"),
        ("id,x,y,zinc,zinc\na,1,2,3,4\n", "zinc_1, zinc_2"),
        ("id,a,b,zinc\na,1,2,3\n", "Give X_FIELD and Y_FIELD"),
        ("id,x,y,zinc\na,#DIV/0!,2,3\n", r"'x' is not a number in row 2 \('#DIV/0!'\)"),
        ("id;x;y;zinc\na;1,234;2;3\n", "'1,234' in row 2 of 'x' could have decimals or thousands"),
        ("id;x;y;zinc\na;1,5;2;3.125\n", "'3.125' in row 2 of 'zinc' could have decimals or thousands"),
        ('id,x,y,zinc\n"a,1,2,3\nb,2,3,4\nc,3,4,5\n', "a quote is not closed"),
        (text() + "e\0,1,2,3\n", "Line 6 .* is not text"),
    ],
)
def test_a_broken_table_is_explained(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read(saved(tmp_path, content))


def test_a_damaged_workbook_is_explained(tmp_path):
    with pytest.raises(InputError, match="Cannot read"):
        read(saved(tmp_path, workbook(tmp_path / "a.xlsx", data=TITLED).read_bytes()[:500], "b.xlsx"))
