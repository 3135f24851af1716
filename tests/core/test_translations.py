"""The source can be translated, and the catalogues are complete and current."""

import ast
import re

import pytest
from update_catalogues import FOLDER, Entry, calls_of_tr, fault, fields, merge, plurals, read, sources, templates

from condsim.core.i18n import set_translator, tr, translation_notes
from condsim.core.listing import listing
from condsim.core.report.wording import number

SOURCES = dict(sources())
SHOWN = {"InputError", "ModelError", "OutputError", "CancelledError", "QgsProcessingException"}
SHOWN |= {"warn", "info", "answer", "pushInfo", "pushWarning", "heading", "paragraph", "set_title", "tr"}


def phrases(node):
    """The literals of two words or more in an expression, other than those in calls, which are judged by themselves."""
    if isinstance(node, ast.Constant):
        return re.findall(r"[A-Za-z]{2,} [a-z]{2,}", node.value) if isinstance(node.value, str) else []
    return [] if isinstance(node, ast.Call) else [each for part in ast.iter_child_nodes(node) for each in phrases(part)]


def calls_at_import(node):
    if isinstance(node, (ast.FunctionDef, ast.Lambda)):
        return calls_of_tr(node.args)
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
        return [node]
    return [call for part in ast.iter_child_nodes(node) for call in calls_at_import(part)]


def test_nothing_is_translated_before_the_language_is_known():
    assert len(calls_at_import(ast.parse("class A:\n a = tr('a')\n def f(b=tr('b')): tr('c')"))) == 2
    assert [(name, call.lineno) for name, tree in SOURCES.items() for call in calls_at_import(tree)] == []


def test_every_template_gets_the_values_that_it_names():
    for name, tree in SOURCES.items():
        for call in calls_of_tr(tree):
            named = {field for field, *_ in fields(call.args[0].value) | plurals(call.args[0].value)}
            given = {keyword.arg for keyword in call.keywords}
            assert named == given or None in given or call.func.id == "N_", (name, call.lineno)


def test_no_message_or_field_is_given_an_english_phrase():
    found = []
    for name, tree in SOURCES.items():
        for call in (node for node in ast.walk(tree) if isinstance(node, ast.Call)):
            called = getattr(call.func, "id", getattr(call.func, "attr", ""))
            if called in SHOWN:
                values = [*call.args[called == "tr" :], *(keyword.value for keyword in call.keywords)]
                found += [(name, call.lineno, phrase) for value in values for phrase in phrases(value)]
    assert found == []


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.ts")), ids=lambda path: path.stem)
def test_a_catalogue_is_complete_and_current(path):
    entries = read(path)
    assert entries.keys() ^ templates().keys() == set(), "Run `make i18n`."
    assert [template for template, entry in entries.items() if not (entry.is_finished and entry.text)] == []
    assert [(entry.text, why) for template, entry in entries.items() if (why := fault(template, entry.text))] == []


@pytest.mark.parametrize(
    ("translation", "problem"),
    [
        ("{rows:Fila|Filas} {rows}: {share:.0%}. Use TREND=linear o 'auto'.", ""),
        ("Filas {rows}: {share:.0%}. Use TREND=linear o 'auto'.", ""),
        ("Filas {filas}: {share:.0%}. Use TREND=linear o 'auto'.", "differ"),
        ("Filas {rows}: {share}. Use TREND=linear o 'auto'.", "differ"),
        ("Filas {rows}: {share:.0%. Use TREND=linear o 'auto'.", "unmatched"),
        ("{rows:a|b|c} {rows}: {share:.0%}. Use TREND=linear o 'auto'.", "plural"),
        ("Filas {rows}: {share:.0%}. Use TREND=lineal o 'solo'.", "lacks TREND=linear, 'auto'"),
    ],
)
def test_a_translation_that_would_mislead_or_crash_is_found(translation, problem):
    found = fault("{rows:Row|Rows} {rows}: {share:.0%}. Use TREND=linear or 'auto'.", translation)
    assert problem in found if problem else not found


def test_a_reworded_template_keeps_its_translation_as_a_draft():
    old = {"Choose another layer.": Entry("Elija otra capa.", "", True), "Seed": Entry("Semilla", "", True)}
    merged = merge(old, dict.fromkeys(["Choose another raster layer.", "Seed", "Sill"], ""))
    assert list(merged.values()) == [Entry("Elija otra capa."), old["Seed"], Entry()]


def test_a_count_or_a_listing_chooses_the_plural():
    assert [tr("{count} {count:row|rows}", count=count) for count in (0, 1, 2)] == ["0 rows", "1 row", "2 rows"]
    assert [tr("{rows:Row|Rows} {rows}", rows=listing(rows)) for rows in (["7"], ["7", "1"])] == ["Row 7", "Rows 1, 7"]


def test_thousands_are_grouped_as_the_language_does():
    def texts():
        return tr("{a:,}; {b}", a=1234567, b="1,5"), number(1500.0), translation_notes()

    assert texts() == ("1,234,567; 1,5", "1,500", [])
    set_translator(lambda template: {"1,000": "1'000"}.get(template, template))
    try:
        assert texts() == ("1'234'567; 1,5", "1'500", [])
    finally:
        set_translator(str)
