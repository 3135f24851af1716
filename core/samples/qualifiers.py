"""The columns beside a result that say it is no plain measurement: flags, and detection limits."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..layers.layer import Layer
from ..layers.values import is_missing, is_number, read_value, tidy
from ..tables.columns import ABOVE, BELOW, NOT_DETECTED
from ..tables.headings import owners_of, role_of, subject_of, words_of

_YES_AND_NO = {"below": (BELOW, 0), "above": (ABOVE, 0), "detected": (0, BELOW)}
FLAG_MEANINGS = {
    "auto": N_("Automatic"),
    "below": N_("Below the limit"),
    "above": N_("Above the limit"),
    "detected": N_("Detected"),
}
_YES, _NO = r"1(\.0)?|true|t|yes|y|x|ja|s[ií]|oui", r"0(\.0)?|false|f|no|n|nein|nee|non"
_BELOW_IN_WORDS = re.compile(
    rf"<=?|lt|{NOT_DETECTED}|less than|left[- ]censored|.*(not|non)[- ]?detect.*|"
    r".*(below|less than|under|<) ?(the )?(method )?(detect|report|quanti|lo[dqr]\b|[mlr]?dl\b|m?rl\b).*"
)
_ABOVE_IN_WORDS = re.compile(r">=?|gt|greater than|right[- ]censored|.*above (the )?(quanti|calibration).*")
_CODES = {
    "below": r"u[jbklmxz]{0,2}|[jb]{1,2}u|nd",
    "rejected": r"r|[uj]r|r[uj]|rej(ected)?|omit",
    "estimated": r"\w?j\w?",
}
"""The letters of the US EPA's qualifiers, which laboratories combine."""


class Flag(NamedTuple):
    side: int = 0
    is_rejected: bool = False
    is_estimated: bool = False


def read_flags(layer: Layer, name: str, meaning: str, numbers: Array, is_chosen: bool) -> list[Flag]:
    """Read the flags of the results `numbers`. In a column that the user has not chosen, other text is a remark."""
    texts = _texts(layer, name)
    is_yes_or_no = _is_yes_or_no(texts)
    if meaning == "auto":
        meaning = meaning_of(name) or "below"
        is_yes = np.array([bool(re.fullmatch(_YES, text)) for text in texts])
        if is_yes_or_no and not meaning_of(name) and _mostly_higher(numbers[is_yes], numbers[~is_yes]):
            raise InputError(
                tr(
                    "The rows that '{field}' marks with 1 or yes have higher values than the others. Set FLAG_MEANING "
                    "to say whether they are detected, below a limit or above one.",
                    field=name,
                )
            )
    is_remark = not is_chosen and role_of(name) in ("remark", "") and any(len(text) > 3 for text in texts)
    known = {text: _flag(text, _YES_AND_NO[meaning], is_yes_or_no, is_remark) for text in set(texts)}
    for label, text in zip(layer.labels, texts) if None in known.values() else ():
        if known[text] is None and (is_chosen or re.fullmatch(r"(?=.*u)\w{1,3}", text)):
            raise InputError(
                tr(
                    "Row {row} has the flag '{text}' in '{field}', which is not known. Write U or < for a non-detect "
                    "and R for a rejected result, or choose another FLAG_FIELD.",
                    row=label,
                    text=text,
                    field=name,
                )
            )
    return [known[text] or Flag() for text in texts]


def read_flag(text: str, meaning: str = "", is_remark: bool = False) -> Flag | None:
    """Read one flag, or return None if it is not known. Yes and no say nothing without a `meaning`."""
    return _flag(tidy(text).lower(), _YES_AND_NO.get(meaning, (0, 0)), bool(meaning), is_remark)


def flag_columns(layer: Layer, field: str, numbers: Array) -> list[str]:
    """Return the columns that flag some row of `field`. Stop the job where it is unclear what one flags."""
    found = []
    for name in layer.columns:
        role = "flag" if name == f"D_{field}" else role_of(name)
        if name == field or role not in ("", "flag", "remark") or not _may_hold_flags(layer.columns[name], role):
            continue
        texts, owners = _texts(layer, name), [field] if name == f"D_{field}" else owners_of(name, layer, field)
        if field not in owners:
            continue
        if _is_yes_or_no(texts) and not meaning_of(name):
            sides = (np.array([bool(re.fullmatch(pattern, text)) for text in texts]) for pattern in (_YES, _NO))
            if any(_are_limits(numbers, side) if role == "flag" else _is_one_limit(numbers, side) for side in sides):
                raise _unclear(name, field)
            continue
        flags = read_flags(layer, name, "auto", numbers, is_chosen=False)
        is_limit = np.array([flag.side != 0 for flag in flags])
        # A column of nothing but ND may be another substance's results.
        is_borne_out = _are_limits(numbers, is_limit)
        if not any(map(any, flags)) or (not role and "nd" in texts and not is_borne_out):
            continue
        if not is_borne_out and _is_about_something_else(name, field, texts, flags):
            continue
        if _seems_to_rank(name, numbers, flags, is_borne_out):
            raise _unclear(name, field)
        if owners[0] == field or is_borne_out or not is_limit.any():
            found.append(name)
        elif not _are_limits(np.array([read_value(cell) for cell in layer.columns[owners[0]]], float), is_limit):
            raise _unclear(name, field)
    return found


def _is_about_something_else(name: str, field: str, texts: list[str], flags: list[Flag]) -> bool:
    """Whether a column flags something other than `field`, as 'Asbestos detected' or 'Exceeds limit' with > does."""
    if _is_yes_or_no(texts):
        return not subject_of(name) <= {"d", *words_of(field)}
    return not role_of(name) and any(flag.side == ABOVE for flag in flags)


def _seems_to_rank(name: str, numbers: Array, flags: list[Flag], is_borne_out: bool) -> bool:
    """Whether the flags seem to rank the values, as red, amber and green do, or upper and lower under Q."""
    is_known, (sides, is_rejected, _) = ~np.isnan(numbers), np.array(flags).T
    for chosen in (is_known & (is_rejected > 0), is_known & (sides == ABOVE) & (not is_borne_out)):
        if chosen.sum() >= 3 and numbers[chosen].min() > numbers[is_known & ~chosen].max(initial=-math.inf):
            return True
    below, others = numbers[is_known & (sides == BELOW)], numbers[is_known & (sides == 0)]
    is_like_the_others = below.size >= 5 and others.size and np.median(below) > np.quantile(others, 0.25)
    return bool(words_of(name) == ["q"] and is_like_the_others and not is_borne_out)


def _is_one_limit(numbers: Array, chosen: Array) -> bool:
    """Whether the chosen rows, and they alone, hold one value other than zero."""
    limits, others = np.unique(numbers[chosen]), numbers[~chosen]
    return bool(chosen.sum() >= 5 and limits.size == 1 and 0 < limits[0] not in others and np.unique(others).size > 4)


def limit_column(layer: Layer, field: str) -> str | None:
    """Find the column that holds the limits of `field`, if any.

    A reporting limit goes before a detection limit, since results are reported down to it.
    """
    names = [
        name
        for name, column in layer.columns.items()
        if name != field and role_of(name) == "limit" and owners_of(name, layer, field)[:1] == [field]
        if any(map(is_number, column)) and all(is_missing(cell) or is_number(cell) for cell in column)
    ]
    return min(names, key=lambda name: bool(re.search("dl|lod|detect|nachweis", name.lower())), default=None)


def _texts(layer: Layer, name: str) -> list[str]:
    return ["" if is_missing(raw) else tidy(str(raw)).lower() for raw in layer.column(name)]


def _may_hold_flags(column: Sequence[object], role: str) -> bool:
    """Whether a column could hold flags. Numbers, as under Nd or Q, are results.

    If its name gives it no `role`, it must hold signs, yes and no, or a few words.
    """
    cells = list({str(cell): cell for cell in column}.values())
    if any(is_number(cell) and read_value(cell) not in (0, 1) for cell in cells):
        return False
    if role or not 1 < len(cells) <= 6:
        return bool(role)
    texts = [tidy(str(cell)).lower() for cell in cells if not is_missing(cell)]
    is_plain = all(re.fullmatch(r"[<>=]=?|u|uj|j|nd|(not |non-?)?detect(ed)?", text) for text in texts)
    is_worded = any(len(text) > 2 and (_BELOW_IN_WORDS.fullmatch(text) or text == "rejected") for text in texts)
    return is_plain or is_worded or _is_yes_or_no(texts)


def _is_yes_or_no(texts: Sequence[str]) -> bool:
    return all(re.fullmatch(f"|{_YES}|{_NO}", text) for text in set(texts))


def meaning_of(name: str) -> str:
    """Return what 1 or yes means by the column's name: "below", "detected", or "" if the name does not tell."""
    words = set(words_of(name))
    if "<" in name or words & {"non", "not", "nd", "nondetect", "nondetects", "censored", "cens", "bdl", "lt", "below"}:
        return "below"
    return (
        "detected"
        if words & {"detect", "detects", "detected", "hit", "nachweis", "nachgewiesen"} or name[:2] == "D_"
        else ""
    )


def _flag(text: str, yes_and_no: tuple[int, int], is_yes_or_no: bool, is_remark: bool) -> Flag | None:
    if is_yes_or_no or len(text) > 1 or text.isdigit():
        for pattern, side in zip((_YES, _NO), yes_and_no):
            if re.fullmatch(pattern, text):
                return Flag(side)
    if _BELOW_IN_WORDS.fullmatch(text) or _ABOVE_IN_WORDS.fullmatch(text):
        return Flag(BELOW if _BELOW_IN_WORDS.fullmatch(text) else ABOVE)
    codes = re.findall(r"\w+", text)
    if is_remark and any(len(code) > 3 for code in codes):
        return Flag(is_rejected=text == "rejected")
    has = {kind: any(re.fullmatch(pattern, code) for code in codes) for kind, pattern in _CODES.items()}
    if not any(has.values()) and not all(re.fullmatch(r"[^u]{1,3}|dup|detect(ed)?", code) for code in codes):
        return None
    is_below = has["below"] or "<" in text
    return Flag(BELOW * is_below, has["rejected"], has["estimated"] and not is_below)


def _are_limits(numbers: Array, chosen: Array) -> bool:
    """Whether the chosen results are blank or share a few values, as non-detects do, and the others are not so."""

    def sameness(values: Array) -> float:
        known = values[~np.isnan(values)]
        return values.size / np.unique(known).size if known.size else math.inf

    return bool(chosen.any() and not chosen.all()) and sameness(numbers[chosen]) > 1.8 * sameness(numbers[~chosen])


def _mostly_higher(first: Array, second: Array) -> bool:
    first, second = first[~np.isnan(first)], second[~np.isnan(second)]
    return bool(first.size and second.size and np.median(first) > np.median(second))


def _unclear(name: str, field: str) -> InputError:
    return InputError(
        tr(
            "'{name}' seems to flag non-detects, but it is unclear which rows of '{field}' it means. If it flags them, "
            "give it as FLAG_FIELD, with its FLAG_MEANING. If not, give '{field}' itself as FLAG_FIELD.",
            name=name,
            field=field,
        )
    )
