"""Brings every i18n/*.ts up to date with the source, and compiles it: `make i18n`. A language code adds its own."""

from __future__ import annotations

import ast
import difflib
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "i18n"
HINTS = {
    "This text is a translation.": "Shown in every help text and report. Say who or what made the translation.",
    "1,000": "One thousand, with the mark that groups digits. Decimals take a point, so the mark cannot be one.",
}
TYPED = re.compile(r"\b[A-Z][A-Z0-9_]{2,}\b(?:=\w+)?|condsim:\w+|(?<!\w)'[a-z_]+'|\d \w+\(\d[^)]*\)|\d nugget")
"""What a user types: parameters, their values, algorithms and variograms."""
ABBREVIATIONS = {"CRS", "GIS"}


class Entry(NamedTuple):
    text: str = ""
    comment: str = ""
    is_finished: bool = False


def sources() -> Iterator[tuple[str, ast.Module]]:
    for path in sorted([*ROOT.glob("core/**/*.py"), *ROOT.glob("plugin/**/*.py")]):
        yield path.relative_to(ROOT).as_posix(), ast.parse(path.read_text(encoding="utf-8"))


def calls_of_tr(tree: ast.AST) -> list[ast.Call]:
    calls = [
        node for node in ast.walk(tree) if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "N_")
    ]
    return sorted(calls, key=lambda call: (call.lineno, call.col_offset))


def templates() -> dict[str, str]:
    """Each with the first file that has it."""
    found = dict.fromkeys(HINTS, "core/i18n.py")
    for name, tree in sources():
        for call in calls_of_tr(tree):
            if not isinstance(call.args[0], ast.Constant):
                raise SystemExit(f"{name}:{call.lineno}: tr() takes a literal template.")
            found.setdefault(str(call.args[0].value), name)
    return found


def fields(template: str) -> set[tuple[str | None, ...]]:
    """Without the plurals, of which each language has its own."""
    parts = Formatter().parse(template)
    return {(name, form, conversion) for _, name, form, conversion in parts if form is not None and "|" not in form}


def plurals(template: str) -> set[tuple[str | None, int]]:
    """Each field that chooses a word, and its number of forms."""
    return {(name, form.count("|") + 1) for _, name, form, _ in Formatter().parse(template) if form and "|" in form}


def fault(template: str, translation: str) -> str:
    """Why this translation cannot be used, if it cannot."""
    try:
        if fields(translation) != fields(template):
            return "its {fields} differ"
        if not plurals(translation) <= plurals(template) | {
            ("count", 2) for field in fields(template) if field[0] == "count"
        }:
            return "a plural needs two forms, and a field that counts"
    except ValueError as error:
        return str(error)
    lost = [word for word in TYPED.findall(template) if word not in translation and word not in ABBREVIATIONS]
    return f"it lacks {', '.join(lost)}" if lost else ""


def read(path: Path) -> dict[str, Entry]:
    return {
        message.findtext("source", ""): Entry(
            message.findtext("translation", ""),
            message.findtext("translatorcomment", ""),
            message.find("translation[@type]") is None,
        )
        for message in ElementTree.parse(path).iter("message")
    }


def merge(old: dict[str, Entry], wanted: dict[str, str]) -> dict[str, Entry]:
    """A reworded template keeps its old translation as a draft."""
    gone, entries = old.keys() - wanted.keys(), {}
    for template in wanted:
        if template in old:
            entries[template] = old[template]
        else:
            similar = difflib.get_close_matches(template, gone, 1, 0.8)
            entries[template] = old[similar[0]]._replace(is_finished=False) if similar else Entry()
    return entries


def write(path: Path, entries: dict[str, Entry], files: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2], sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "CondSim"
    for template, entry in entries.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{files[template]}")
        notes = {"source": template, "extracomment": HINTS.get(template), "translatorcomment": entry.comment}
        for tag, text in notes.items():
            if text:
                ElementTree.SubElement(message, tag).text = text
        state = {} if entry.is_finished else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = entry.text
    ElementTree.indent(root, "")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{header}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")


def update(path: Path, files: dict[str, str]) -> None:
    """What is unfinished or faulty is not compiled, and so stays in English."""
    entries = merge(read(path) if path.exists() else {}, files)
    for template, entry in entries.items():
        if entry.is_finished and (problem := fault(template, entry.text)):
            print(f"{path.name}: '{entry.text}' is marked unfinished, because {problem}.")
            entries[template] = entry._replace(is_finished=False)
    write(path, entries, files)
    subprocess.run(["lrelease", "-silent", "-nounfinished", path, "-qm", path.with_suffix(".qm")], check=True)
    print(f"{path.name}: {sum(entry.is_finished for entry in entries.values())} of {len(entries)} are translated.")


if __name__ == "__main__":
    current = templates()
    for catalogue in sorted({*FOLDER.glob("*.ts"), *(FOLDER / f"condsim_{code}.ts" for code in sys.argv[1:])}):
        update(catalogue, current)
