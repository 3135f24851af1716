"""Quality control: blanks, spikes and surrogates are left out, and field duplicates join their samples."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Array
from ..i18n import tr
from ..tables.table import SUMMARY
from .headings import NAMES, OF_A_SAMPLE, key_of
from .ledger import Ledger
from .results import Column, Results, stated, text_of

_IN_WORDS = (
    r"(blanks?|spike[ds]?|rinsate|rinse|(?<![a-z])(blk|lcsd?|[cs]rm))(?![a-z])|lab(oratory)?[ _-]?(control|dup|rep)"
)
_CONTROL_TYPE = re.compile(
    rf".*({_IN_WORDS}|reference|standard ref|calibration|lab split).*|"
    r"[tefralm]b|[tef]bk|erb|ms|msd|ms_d|ms/msd|bsd?|bd|lr|ld|kd|rm|ncp|lcs_d|lab_d|(field|trip|storage|equip\w*)_[bs]"
)
_DUPLICATE_TYPE = re.compile(r"f[drs]|field_[dt]|interlab_d|rep|.*(dup|replicate|triplicate|split).*")
_CONTROL_NAME = re.compile(rf"(?i).*({_IN_WORDS}).*|.*[0-9][ _-]?\(?(ms|msd|ms/msd)\)?")
_INITIALS = re.compile(r"(?i)([temfr]b)([ _-]?[0-9].*)?")
"""This matches a name such as TB-1, which may be a trip blank or a test boring."""
_DUPLICATE_NAME = re.compile(
    r"(?i)(.*?)[ _/(-]*(?<![a-z])(field )?(dup|dupe|duplicate|fd|rep|replicate)[ _-]?[0-9]*\)?"
)
_CONTROL_RESULT = re.compile(r"surr?(ogate)?|is|sc|spk|.*(spike|internal standard).*")
_SURROGATE = re.compile(r"(?i)surrogate|\(surr?\.?\)|% ?rec")
_NEARLY_ALL = 0.9
_NO = ("n", "no", "false", "0")


def without_controls(results: Results, ledger: Ledger) -> Results:
    """Leave out what is no measurement of the ground, and what the laboratory says not to report."""
    kinds = results.merged("sample_type").mapped(_lower)
    is_control = kinds.each(_CONTROL_TYPE.fullmatch) | results.merged("matrix").mapped(_lower).each(("wq", "sq").count)
    # Elsewhere than in EQuIS, SD is sediment.
    is_control |= kinds.each("sd".__eq__) & (key_of(kinds.name) == "sampletypecode")
    names = results.merged("sample", "place", "label")
    for column in reversed(results.all(*NAMES)):
        is_named = column.mapped(text_of).each(_CONTROL_NAME.fullmatch)
        # A name that nearly all results have is the site's, as in Spike Island.
        if is_named.mean() < _NEARLY_ALL:
            is_control, names = is_control | is_named, names.replaced(is_named, column)
    if results.all("place"):
        is_elsewhere = ~results.column("place").mapped(text_of).each(_INITIALS.fullmatch)
        is_control |= (
            results.column("sample").mapped(text_of).each(_INITIALS.fullmatch) & is_elsewhere & ~kinds.each(bool)
        )
    # Under a bare Type, MB and TB may be a monitoring bore and a test boring.
    is_doubtful = key_of(kinds.name) == "type"
    results = ledger.drop(results, is_control, tr("blanks, spikes or other quality control"), names, is_doubtful)

    names = results.merged(*NAMES).mapped(text_of)
    results = ledger.drop(results, names.each(SUMMARY.fullmatch), tr("totals or other statistics"), names)

    analytes = results.merged("analyte").mapped(text_of)
    is_added = results.merged("result_type").mapped(_lower).each(_CONTROL_RESULT.fullmatch)
    is_added |= analytes.each(_SURROGATE.search) | results.merged("unit").mapped(text_of).each(_SURROGATE.search)
    results = ledger.drop(results, is_added, tr("surrogates or spiked compounds"), analytes, warns=False)

    reportable = results.column("reportable").mapped(_lower)
    is_withheld = reportable.each(_NO.count)
    if says_no_throughout(reportable, is_withheld):
        ledger.feedback.warn(tr("'{name}' says no in every row, so it is not used.", name=reportable.name))
        return results
    return ledger.drop(results, is_withheld, tr("marked as not reportable"))


def says_no_throughout(column: Column, is_no: Array) -> bool:
    """Whether a column was filled with no by default. That of an AGS4 group is empty in the other groups' rows."""
    is_own = column.each(stated) | (not column.name.endswith(("_RRES", "_DETF")))
    return bool(is_no.any() and is_no[is_own].all())


def with_duplicates(results: Results) -> Results:
    """Mark the field duplicates, as `is_duplicate`, and describe each as its parent sample if it names one."""
    is_duplicate = results.merged("sample_type").mapped(_lower).each(_DUPLICATE_TYPE.fullmatch)
    for column in results.all(*NAMES):
        is_duplicate |= column.mapped(text_of).each(_DUPLICATE_NAME.fullmatch)
    parents, known = results.merged("parent").mapped(_lower), dict[str, int]()
    if any(parents.cells):
        for column in reversed(results.all("sample", "place")):
            known.update(zip(map(_lower, column.cells), column.first_rows.tolist()))
        rows = parents.each(lambda name: known.get(name, -1) if name else -1, int)
        own = np.arange(results.size)
        samples = results.column("sample").codes
        is_child = (rows >= 0) & (samples[rows] != samples)
        is_duplicate |= is_child
        rows = np.where(is_child, rows, own)
        results = results.with_columns(
            **{role: [_inherited(each, rows, role) for each in results.all(role)] for role in OF_A_SAMPLE}
        )
    return results.with_numbers(is_duplicate=is_duplicate)


def _inherited(column: Column, rows: Array, role: str) -> Column:
    """Return the parent's cells. A duplicate keeps a day or a depth of its own, since its parent may have several."""
    return column.filled_from(column.taken(rows)) if role.startswith(("date", "depth")) else column.taken(rows)


def original_name(name: str) -> str:
    """Return the BH1 of `BH1 DUP`, or "" for a name that is no such thing."""
    parts = _DUPLICATE_NAME.fullmatch(name)
    return parts[1] if parts else ""


def may_be_a_blank(name: str) -> bool:
    return bool(_INITIALS.fullmatch(name))


def _lower(cell: object) -> str:
    return stated(cell).lower()
