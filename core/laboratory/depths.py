"""Sampling depths: one number, two columns, or a range such as `0.5-1.0 m` in one cell."""

from __future__ import annotations

import math
import re

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..i18n import tr
from ..tables.headings import words_of
from .results import Column, Results, stated

_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
_SPELLINGS = {
    **dict.fromkeys(("m", "mbgl", "mbgs", "metre", "metres", "meter", "meters"), "m"),
    **dict.fromkeys(("ft", "feet", "foot", "ftbgs", "'"), "ft"),
    **dict.fromkeys(("in", "inch", "inches", '"'), "in"),
    **{"cm": "cm", "mm": "mm"},
}
_NUMBER, _UNIT = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:e[-+]?[0-9]+)?", "|".join(_SPELLINGS)
_DEPTH = re.compile(rf"(-?{_NUMBER}) ?({_UNIT})?(?: ?(?:-|to) ?({_NUMBER}) ?({_UNIT})?)?(?: ?bg[ls])?")


def read_depths(results: Results, feedback: Feedback) -> tuple[Array, Array]:
    """Return each row's top and bottom. One depth serves as both. Depths in several units become metres."""
    units = results.merged("depth_unit").mapped(lambda cell: _SPELLINGS.get(stated(cell).lower(), ""))
    (top, end, upper), (_, bottom, lower) = (_read(results, role, units) for role in ("depth_from", "depth_to"))
    known = {unit for each, depths in ((upper, top), (lower, bottom)) for unit in each.taken(depths == depths).cells}
    if len(known - {""}) > 1:
        for row in np.flatnonzero((top == top) & ~upper.filled_from(lower).each(bool))[:1]:
            raise results.error(row, tr("the depth has no unit, and the others have several. Add it."))
        above = upper.filled_from(lower).each(lambda unit: _METRES.get(unit, 1), float)
        below = lower.filled_from(upper).each(lambda unit: _METRES.get(unit, 1), float)
        top, end, bottom = (top * above).round(6), (end * above).round(6), (bottom * below).round(6)
        feedback.warn(tr("The depths have several units, and are converted to metres."))
    elif known - {""}:
        feedback.info(tr("The depths are in {unit}.", unit=max(known)))
    bottom = np.where(np.isnan(bottom), end, bottom)
    top = np.where(np.isnan(top), bottom, top)
    for row in np.flatnonzero(np.abs(top) > np.abs(bottom))[:1]:
        raise results.error(
            row,
            tr(
                "the top ({top:g}) lies below the bottom ({bottom:g}). Correct it, or check DEPTH_FROM_FIELD and "
                "DEPTH_TO_FIELD.",
                top=top[row],
                bottom=bottom[row],
            ),
        )
    return top, bottom


def _read(results: Results, role: str, units: Column) -> tuple[Array, Array, Column]:
    """Return both ends of the range in each row, and its unit: the cell's, the heading's or the column of units'."""
    texts, found = results.merged(role).mapped(stated), []
    in_heading = [_SPELLINGS[word] for word in words_of(texts.name) if word in _SPELLINGS]
    for text, row in zip(texts.cells, texts.first_rows):
        parts = _DEPTH.fullmatch(text.lower())
        if text and (not parts or (parts[2] and parts[4] and parts[2] != parts[4])):
            cause = tr(
                "'{text}' in '{name}' is not a depth. Correct it, or set {parameter} to another column or to none.",
                text=text,
                name=texts.name,
                parameter=f"{role.upper()}_FIELD",
            )
            raise results.error(row, cause)
        ends = [float(each.replace(",", ".")) for each in (parts[1], parts[3] or parts[1])] if parts else [math.nan] * 2
        unit = _SPELLINGS.get(parts[4] or parts[2], "") if parts else ""
        found.append((ends, unit or "".join(in_heading[-1:])))
    top, bottom = np.array([ends for ends, _ in found])[texts.codes].T
    return top, bottom, Column(texts.codes, [unit for _, unit in found]).filled_from(units)
