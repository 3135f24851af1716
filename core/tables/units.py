"""Units of concentration as laboratories spell them, so that one unit is not taken for two, nor two for one."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..errors import InputError
from ..i18n import tr
from ..listing import listing

_UNIT = r"[munpµμ]?g ?/ ?(k?g|[md]?l|t|m[3³])|[munpµμ]?g ?(kg|l) ?-1|pp[mbt]|(wt\.? ?)?%"
_SUFFIX = re.compile(rf"(.*[0-9.)])\s?({_UNIT}|m)((?: [UJ]{{1,2}})?)", re.IGNORECASE)
_SAME = {
    "ppm": "mg/kg",
    "ug/g": "mg/kg",
    "g/t": "mg/kg",
    "ppb": "ug/kg",
    "ng/g": "ug/kg",
    "ng/ml": "ug/l",
    "ug/ml": "mg/l",
}
_IN_WATER = {"ppm": "mg/l", "ppb": "ug/l"}


def without_unit(text: str) -> tuple[str, str]:
    """Split a cell such as `49.1 mg/kg` into its text without the unit, and the unit."""
    parts = None if text[-1:].isdigit() and "/" not in text and "-1" not in text else _SUFFIX.fullmatch(text)
    return (parts[1] + parts[parts.re.groups], parts[2]) if parts else (text, "")


def is_unit(text: str) -> bool:
    return bool(re.match(_UNIT, text.strip("([ "), re.IGNORECASE))


def require_one_unit(name: str, labels: Sequence[str], units: Sequence[str]) -> None:
    """Refuse several different `units`, which the column `name` states. An empty one says nothing."""
    spelt = {unit: _spelling(unit) for unit in dict.fromkeys(units) if unit}
    same = {**_SAME, **_IN_WATER} if any(unit.endswith("/l") for unit in spelt.values()) else _SAME
    first_rows: dict[str, str] = {}
    for unit, spelling in spelt.items():
        first_rows.setdefault(same.get(spelling, spelling), unit)
    if len(first_rows) > 1:
        examples = (tr("{unit} (row {row})", unit=unit, row=labels[units.index(unit)]) for unit in first_rows.values())
        raise InputError(
            tr(
                "'{name}' holds several units: {units}. Convert the values to one, or give only the rows of one as "
                "INPUT.",
                name=name,
                units=listing(examples),
            )
        )


def _spelling(unit: str) -> str:
    plain = re.sub(r"\s|\(?\b(dw|ds|ts|dry( weight| wt\.?)?)\b\)?", "", unit.lower())
    return re.sub(r"(?<=g)[.·*]?(kg|l)(-1|⁻¹)", r"/\1", re.sub("[µμ]|mc(?=g)", "u", plain))
