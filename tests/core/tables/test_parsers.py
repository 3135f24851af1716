"""Whatever a parser is given, it returns a value or raises a typed error."""

import json
import math
from contextlib import suppress

import pytest
from checkout import FIXTURES
from hypothesis import given, settings
from hypothesis import strategies as st
from lab_files import text

from condsim.core import InputError
from condsim.core.covariance.text import format_variogram, parse_variogram
from condsim.core.families.file import ModelFile
from condsim.core.families.formula.text import parse_formula
from condsim.core.families.plurigaussian.rule import format_rule, parse_rule
from condsim.core.feedback import Feedback
from condsim.core.io.backend import RasterioBackend
from condsim.core.layers.layer import Layer
from condsim.core.samples.measurements import ValueOptions
from condsim.core.tables.columns import DECIMAL_MARKS
from condsim.core.tables.table import TableOptions

MANY = settings(max_examples=300)
NUMBERS = ["0", "1", "-1", "0.5", "1,234", "1e308", "1e999", "1e-320", "nan", "٣", "²"]
MODELS = sorted((FIXTURES / "format-1").glob("*.json"))
JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.sampled_from([0, -1, 2, 0.5, 1e308, 1e-320]) | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner, max_size=2),
    max_leaves=5,
)


@st.composite
def damaged(draw, examples, words):
    """One of the examples, with a few stretches replaced."""
    found = draw(st.sampled_from(examples))
    for _ in range(draw(st.integers(0, 3))):
        start, new = draw(st.integers(0, len(found))), draw(st.sampled_from(NUMBERS + words) | st.text(max_size=2))
        found = found[:start] + new + found[start + draw(st.integers(0, 4)) :]
    return found


def slots(node):
    """Every container in a document, with each of its keys."""
    for key in node if isinstance(node, dict) else range(len(node)) if isinstance(node, list) else ():
        yield node, key
        yield from slots(node[key])


@MANY
@given(
    st.lists(
        damaged(["", "<0.5", "1.234,5", "ND (3)", "2 U"], [*"<>=.,' −e"]) | st.floats() | st.integers(), max_size=3
    ),
    st.sampled_from(list(DECIMAL_MARKS)),
)
def test_values(cells, mark):
    table = Layer(list(map(str, range(len(cells)))), [], {"z": cells}, None)
    with suppress(InputError):
        rows = ValueOptions(decimal_mark=mark, detection_limit=1).measurements(table, "z", Feedback()).rows
        assert len(rows) == len(cells)
        assert all(math.isnan(value) or (math.isfinite(value) and low <= value <= high) for value, low, high in rows)


@given(st.decimals(-(10**9), 10**9, places=2), st.sampled_from([",.", ".,", " ,", "\xa0.", "'."]))
def test_a_number_reads_back_in_any_notation(number, marks):
    table = Layer(["1"], [], {"z": [f"{number:,}".translate(str.maketrans(",.", marks))]}, None)
    assert ValueOptions().numbers(table, "z", Feedback()) == [float(number)]


@MANY
@given(damaged([text(), "", "t\n2\nx\ny\n1 2\n", "x y\n1 2\n"], [*',;\t\n" #\0', "sep=", "\n\n"]))
def test_tables(tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "damaged.csv"
    path.write_bytes(content.encode())
    with suppress(InputError):
        table = TableOptions().read_table(path, RasterioBackend(), Feedback())
        assert {len(column) for column in table.columns.values()} == {len(table.geometries)}


@MANY
@given(damaged(["1 nugget + 2 spherical(9, 3, 30)", "1 matern(3, smoothness=1.5)"], [*"(),+=", "cubic"]))
def test_variograms(written):
    try:
        variogram = parse_variogram(written)
    except InputError:
        return
    assert 0 < variogram.nugget + sum(each.sill for each in variogram.structures) < math.inf
    assert parse_variogram(format_variogram(variogram)).nugget == variogram.nugget


@MANY
@given(damaged(["1 + 2*base^2", 'max(log("a b"), 2^-3) / sqrt(zinc)'], [*'()^*/-,"', "exp(", "(" * 40]))
def test_formulas(written):
    with suppress(InputError):
        assert all(math.isfinite(node.number) for node in parse_formula(written).walk())


@MANY
@given(damaged(['Y(clay*2, Z(sand, "a, b"), clay)'], [*'(),*"= ', "Z(", "Y(" * 30]))
def test_rules(written):
    try:
        rule = parse_rule(written)
    except InputError:
        return
    assert parse_rule(format_rule(rule)) == rule


@pytest.mark.parametrize("path", MODELS, ids=lambda path: path.stem)
@settings(max_examples=120)
@given(st.data())
def test_edited_model_files(path, data):
    document = json.loads(path.read_text(encoding="utf-8"))
    node, key = data.draw(st.sampled_from(list(slots(document))))
    if data.draw(st.integers(0, 5)):
        node[key] = data.draw(damaged([node[key]], [*"(),"]) | JSON if isinstance(node[key], str) else JSON)
    else:
        del node[key]
    with suppress(InputError):
        assert json.loads(ModelFile.from_json(json.dumps(document)).to_json())["family"] == document["family"]


@given(st.sampled_from(MODELS), st.integers(0, 300), st.binary(max_size=4))
def test_cut_model_files(path, length, tail):
    with pytest.raises(InputError):
        ModelFile.from_json(path.read_bytes().rstrip()[:-1][:length] + b"\0" + tail)
