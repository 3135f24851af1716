"""What each result says: a number or a limit, from its own cell, its qualifiers and the columns of limits."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..i18n import tr
from ..layers.layer import Layer
from ..samples.qualifiers import Flag, meaning_of, read_flag
from ..tables.columns import ABOVE, BELOW, Entry
from ..tables.units import Scale
from .controls import says_no_throughout
from .headings import ColumnOptions, key_of
from .ledger import Ledger
from .results import Column, Results, grouped, naming, stated, text_of

_PLAIN = re.compile(r"<?[0-9]{1,15}([.,][0-9]{1,20})?")
_SHAPES = str.maketrans("23456789", "1" * 8)
_QUALIFIED = re.compile(r"(.*[0-9]) ?[(\[]?([A-Z]{1,3}[-+*]?|[*#]+)[)\]]?")
_NO_RESULT = re.compile(
    r"(?i)n[./]? ?[stmra]\.?|i[./]?s\.?|u/s|-+|dry|pending|not? (analy[sz]ed|tested|sampled?|measured|reported|result|"
    r"required|requested|scheduled|recorded|applicable)|insufficient( sample)?"
)
_IN_WORDS = {"*non-detect": "ND", "*present <ql": "ND", "*not reported": "", "nad": "ND", "<det": "ND"}
_YES_OR_NO = {"1", "0", "true", "false", "yes", "no"}
_FEWEST_AT_LIMIT = 3


class Cells(NamedTuple):
    """A column as it reads, row by row. `is_rejected` and `units` come from the cells' own text."""

    numbers: Array
    sides: Array
    is_unreadable: Array
    is_rejected: Array
    is_estimated: Array
    units: Column


def scaled(numbers: Array, powers: Array) -> Array:
    """Multiply by powers of ten in decimal, so that 0.07 mg/l is exactly the 70 µg/l of a limit."""
    found, rows = numbers.copy(), np.flatnonzero((powers != 0) & ~np.isnan(numbers))
    known, codes = np.unique(numbers[rows] * 10.0 ** powers[rows], return_inverse=True)
    found[rows] = np.array([float(f"{number:.14g}") for number in known.tolist()])[codes]
    return found


def read_cells(results: Results, column: Column, options: ColumnOptions, ledger: Ledger) -> Cells:
    """Read a column by the rules of any other table.

    Plain numbers whose digits stand alike read alike, so those rules see only one of each shape.
    """
    lines, asked, labels = results.lines[column.first_rows].tolist(), dict[object, int](), list[str]()
    cells, sources, flags = list[object](), list[int](), dict[int, Flag]()
    for code, cell in enumerate(column.cells):
        key = cell
        if isinstance(cell, str) and _PLAIN.fullmatch(cell):
            key = (cell[:2].translate(_SHAPES) + cell[2:].translate(_SHAPES).replace("0", "1"),)
        elif isinstance(cell, str):
            text = text_of(cell)
            parts = _QUALIFIED.fullmatch(text)
            if parts and (flag := read_flag(parts[2])):
                text, flags[code] = parts[1], flag
            elif text.lower() in ("r", "rejected"):
                text, flags[code] = "", Flag(is_rejected=True)
            key = cell = "" if _NO_RESULT.fullmatch(text) else _IN_WORDS.get(text.lower(), text)
        sources.append(asked.setdefault(key, len(cells)))
        if sources[-1] == len(cells):
            cells.append(cell)
            labels.append(str(lines[code]))
    name = column.name or tr("the results")
    context = {f"{name} {index}": each.cells[:100] for index, each in enumerate(results.all("limit", "depth_from"))}
    with naming(results.file):
        layer = Layer(labels, [], {**context, name: cells}, None)
        entries = replace(options, no_data=()).entries(layer, name, ledger.feedback)
    known = [entry or Entry(math.nan) for entry in entries]
    numbers = np.array([entry.number for entry in known])[sources]
    is_decimal = [
        isinstance(key, tuple) and _plain(str(cell), ".") == entry.number
        for key, cell, entry in zip(asked, cells, known)
    ]
    is_shape = np.array([isinstance(key, tuple) and entry is not None for key, entry in zip(asked, entries)])
    for code in np.flatnonzero(is_shape[sources]).tolist():
        numbers[code] = _plain(column.cells[code], "." * is_decimal[sources[code]])
    numbers[options.is_no_data(numbers)] = np.nan
    marks = np.array([(entry.side, 0, entry.is_estimated) for entry in known], np.int8)[sources]
    for code, flag in flags.items():
        marks[code] = marks[code, 0] or flag.side, flag.is_rejected, flag.is_estimated
    rows, (sides, is_rejected, is_estimated) = np.array(sources)[column.codes], marks[column.codes].T
    units = Column.of(entry.unit for entry in known).taken(rows)
    is_unreadable = np.array([entry is None for entry in entries])[rows]
    return Cells(numbers[column.codes], sides, is_unreadable, is_rejected > 0, is_estimated > 0, units)


def _plain(text: str, mark: str) -> float:
    """Read digits with one point or comma, which is replaced by `mark`."""
    return float(text.lstrip("<").replace(",", ".").replace(".", mark))


def with_values(results: Results, options: ColumnOptions, may_drop: bool, ledger: Ledger) -> Results:
    """Give the results their `number`, `side` and unit, and leave out those that are rejected or have no value."""
    written = _written(results)
    cells = read_cells(results, written, options, ledger)
    units = results.merged("unit").mapped(stated).filled_from(cells.units)
    limits, units = _limits(results, units, options, ledger)
    flags = _flags(results, cells, limits, options, ledger)
    numbers, sides = cells.numbers, np.where(cells.sides != 0, cells.sides, flags.sides)
    is_at_odds = Column.zipped(units, cells.units).each(lambda pair: pair[1] and _power(*pair) != 0)
    is_unreadable = cells.is_unreadable | is_at_odds | flags.is_unknown | (cells.sides * flags.sides < 0)
    is_rejected = cells.is_rejected | flags.is_rejected
    if not sides.any() and not flags.exist and options.flag_field is None:
        sides = BELOW * _unmarked(results, numbers, limits * np.where(is_unreadable, np.nan, 1), options)

    # A limit in the result's own cell, or behind its own sign, is the one that was reported.
    is_own = ((cells.sides != 0) | flags.is_sign | (sides == ABOVE)) & (numbers != 0) & ~np.isnan(numbers)
    reported = np.where(numbers == 0, np.nan, np.abs(numbers))
    limit = np.where(np.isnan(limits), reported, limits) if options.limit_field else np.fmax(limits, reported)
    numbers = np.where((sides != 0) & ~is_own, limit, numbers)
    results = results.with_columns(unit=[units], value=[written], text=[], flag=[], limit_unit=[], status=[])
    results = results.with_numbers(
        number=numbers,
        side=sides,
        limit=limits,
        is_unreadable=is_unreadable | ((sides == ABOVE) & np.isnan(numbers)),
        is_estimated=(cells.is_estimated | flags.is_estimated) & (sides == 0),
    )
    results = _readable(ledger.drop(results, is_rejected, tr("rejected")), may_drop, ledger)
    is_empty = np.isnan(results.numbers["number"]) & (results.numbers["side"] == 0)
    results = ledger.drop(results, is_empty, tr("no value"))
    ledger.note(
        results,
        np.isnan(results.numbers["number"]),
        tr("not detected, with no limit stated: kept as ND, so a map needs a DETECTION_LIMIT"),
    )
    ledger.note(results, results.numbers["is_estimated"], tr("flagged as estimated: taken as measured"), warns=False)
    return results


def _written(results: Results) -> Column:
    """Return the results as numbers where a column has them so, unless their text says more, as <1 does."""
    if not results.all("value"):
        return results.merged("text")
    values, texts = results.merged("value"), results.merged("text")
    if not results.all("text"):
        return values
    is_qualified = texts.mapped(text_of).each(re.compile(r"(?i)[<>]|n\.?d|not? det|bdl|.* [ur]j?$").match)
    return values.replaced(is_qualified | ~values.each(stated), texts)


def _power(unit: str, target: str) -> float:
    power = Scale.of(unit).power_to(Scale.of(target)) if unit and target else 0
    return math.nan if power is None else power


def _limits(results: Results, units: Column, options: ColumnOptions, ledger: Ledger) -> tuple[Array, Column]:
    """Return each row's limit in its result's unit, and the units. A result without one takes its limit's."""
    found, owners = np.full(results.size, np.nan), results.all("limit_unit")
    for column in results.all("limit", "stated_limit"):
        cells = read_cells(results, column, options, ledger)
        # The Water Quality Portal has limits A and B, each with its unit.
        paired = [each for each in owners if key_of(each.name).replace("unit", "") == key_of(column.name)]
        own = cells.units.filled_from((paired or owners or [cells.units])[0].mapped(stated))
        is_used = np.isnan(found) & (cells.numbers > 0)
        units = units.replaced(is_used & ~units.each(bool), own)
        powers = Column.zipped(own, units).each(lambda pair: _power(*pair), float)
        is_used &= ~np.isnan(powers)
        found[is_used] = scaled(cells.numbers[is_used], powers[is_used])
    return found, units


class _Flags(NamedTuple):
    sides: Array
    is_sign: Array
    is_rejected: Array
    is_estimated: Array
    is_unknown: Array
    exist: bool


def _flags(results: Results, cells: Cells, limits: Array, options: ColumnOptions, ledger: Ledger) -> _Flags:
    """Read all columns of qualifiers. A result is a non-detect, or rejected, if any of them says so."""
    is_below, is_above, is_sign, is_rejected, is_estimated, is_doubtful = np.zeros((6, results.size), bool)
    answers = []
    for column in results.all("flag", "status"):
        texts, is_remark = column.mapped(lambda cell: stated(cell).lower()), column in results.all("status")
        meaning = "" if is_remark else _meaning(results, texts, options)
        flags = texts.mapped(lambda text: _flag(text, meaning, is_remark))  # noqa: B023
        sides, bad, rough = np.array([flag or Flag() for flag in flags.cells], np.int8)[flags.codes].T
        if is_remark:
            # A remark counts only where the result says nothing: "blank below detection limit" is about another.
            sides = sides * (np.isnan(cells.numbers) | texts.each(("<", ">", "nd", "u", "not detected").count))
        if meaning == "detected":
            answers.append((column, sides == BELOW))
            sides = np.maximum(sides, 0)
        is_below |= sides == BELOW
        is_above |= sides == ABOVE
        is_rejected |= bad > 0
        is_estimated |= rough > 0
        is_sign |= texts.each(lambda text: text.startswith(("<", ">")))
        if not is_remark:
            is_doubtful |= flags.each(lambda flag: flag is None) & texts.each(
                re.compile(r"u\w{1,2}|\w{1,2}u").fullmatch
            )
    for column, is_denied in answers:
        name, is_marked = column.name, is_below | (cells.sides == BELOW)
        is_measured = is_denied & ~is_marked & (cells.numbers > 0) & (cells.numbers != limits)
        if says_no_throughout(column, is_denied) and is_measured.any() and (is_marked.any() or (limits > 0).any()):
            ledger.feedback.warn(tr("'{name}' says no in every row, so it is not used.", name=name))
            continue
        ledger.note(
            results,
            is_measured & (cells.numbers > limits),
            tr("above their detection limit, but not detected by '{name}': taken as below their value", name=name),
        )
        is_below |= is_denied & (cells.sides != ABOVE) & ~is_above
    is_unknown = (is_below & is_above) | (is_doubtful & ~is_below & (cells.sides == 0))
    sides = np.where(is_below, BELOW, ABOVE * is_above)
    return _Flags(sides, is_sign, is_rejected, is_estimated, is_unknown, bool(results.all("flag")))


def _flag(text: str, meaning: str, is_remark: bool) -> Flag | None:
    if text in ("detected not quantified", "bql", "bdl", "brl"):
        return Flag(BELOW)
    if re.match(r"reject|unusable|invalid", text):
        return Flag(is_rejected=True)
    return (
        None
        if is_remark and len(text) < 4 and text not in ("<", ">", "nd", "u")
        else read_flag(text, meaning, is_remark)
    )


def _meaning(results: Results, texts: Column, options: ColumnOptions) -> str:
    """Return what yes means in a column, or "" if it holds letter codes. Refuse yes and no that nothing explains."""
    if options.flag_meaning != "auto" and (options.flag_field or len(results.all("flag")) == 1):
        return options.flag_meaning
    key = key_of(texts.name)
    meaning = (
        "detected"
        if key.endswith("detf") or re.fullmatch("(detect(ed|ion)?|hit)(flag|yn)?", key)
        else meaning_of(texts.name)
    )
    kinds = set(texts.cells) - {""}
    if not meaning and kinds and (kinds <= _YES_OR_NO or kinds == {"y", "n"}):
        cause = tr(
            "it is unclear what '{text}' means in '{name}'. Give it as FLAG_FIELD with its FLAG_MEANING, or set "
            "FLAG_FIELD to none.",
            text=max(kinds),
            name=texts.name,
        )
        raise results.error(texts.first_rows[texts.cells.index(max(kinds))], cause)
    return meaning


def _unmarked(results: Results, numbers: Array, limits: Array, options: ColumnOptions) -> Array:
    """Mark the non-detects of a table that has limits and no flags: rows empty, zero, or equal to their limit."""
    has_limit = (limits > 0) & bool(results.all("limit"))
    is_at_limit = has_limit & ((numbers == limits) | (numbers == 0))
    is_enough = bool(options.limit_field) or is_at_limit.sum() >= _FEWEST_AT_LIMIT
    is_blank = has_limit & np.isnan(numbers)
    if is_blank.any():
        is_blank &= ~results.merged("value", "text").each(text_of)
    chosen = is_blank | (is_at_limit & is_enough)
    if chosen.any() and not options.limit_field and not np.array_equal(chosen, has_limit):
        cause = tr(
            "the result is empty, zero or equal to the limit in '{name}'. If that means not detected, give '{name}' "
            "as LIMIT_FIELD. If not, set FLAG_FIELD to none.",
            name=results.column("limit").name,
        )
        raise results.error(int(chosen.argmax()), cause)
    return chosen


def _readable(results: Results, may_drop: bool, ledger: Ledger) -> Results:
    """Leave out analytes whose results are all words, and refuse any other result that cannot be read."""
    analytes, is_unreadable = results.merged("analyte").mapped(text_of), results.numbers["is_unreadable"]
    if not is_unreadable.any():
        return results
    groups = grouped(analytes.mapped(str.casefold).codes)[0]
    is_counted = ~np.isnan(results.numbers["number"]) | results.column("value").mapped(text_of).each(_has_a_figure)
    is_worded = (np.bincount(groups, is_counted) == 0) & (np.bincount(groups, is_unreadable) > 0)
    results = ledger.drop(results, is_worded[groups], tr("words, and no numbers"), analytes)
    is_unreadable = results.numbers["is_unreadable"]
    if is_unreadable.any() and not may_drop:
        row = int(min(np.flatnonzero(is_unreadable), key=results.lines.__getitem__))
        cause = tr(
            "the result '{text}' for {analyte} at {place} is no number, or has a qualifier or unit that is unknown "
            "or contradicts it. Correct it, or check DECIMAL_MARK and FLAG_FIELD. UNREADABLE=drop leaves out all "
            "{count:,} of this kind.",
            text=text_of(results.column("value").at(row))[:60],
            analyte=text_of(results.merged("analyte").at(row)),
            place=text_of(results.column("place").at(row)),
            count=int(is_unreadable.sum()),
        )
        raise results.error(row, cause)
    return ledger.drop(results, is_unreadable, tr("cannot be read"))


def _has_a_figure(text: str) -> bool:
    return bool(re.fullmatch(r"[<>]? ?[-.,]?[0-9][-0-9.,]*( ?\S+)?", text)) and not re.search(r"[0-9][/:][0-9]", text)
