"""Units of concentration as laboratories spell them, so that one unit is not taken for two, nor two for one."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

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
_POWERS = {"k": 3, "": 0, "d": -1, "m": -3, "u": -6, "n": -9, "p": -12}
_RATIOS = {"%": -2, "percent": -2, "pct": -2, "ppm": -6, "ppb": -9}
_OTHER_UNIT = re.compile(
    r"[muµμ]?(s|mhos?)/c?m|mv|[nf][tn]u|(°|deg\.? ?)[cf]|(ph|std\.?|standard)[ _]units?|s\.?u\.?|"
    r"[mkuµμ]?(bq|eq|mol)/\w+|pci/\w+|(cfu|mpn)/.+|(?P<length>([cm]?m|ft|feet)( ?(bgl|bgs|aod|ahd|asl))?)",
    re.IGNORECASE,
)
_IN_BRACKETS = re.compile(r"(.*?\S)[\s_,]*[(\[]\s*([^()\[\]]+(?:\([^()]*\))?)\s*[)\]](.*)", re.DOTALL)
_AT_THE_END = re.compile(
    r"(.*?\S)(?:[\s_,.-]+(?:in )?|(?=%))"
    r"((?:[munµμ]?g[ _./]?(?:kg|l)(?: ?-1)?|[munµμ]?g[_./](?:g|t|m[3³])|pp[mb]|pct|%)(?: (?:d[wms]|ts|dry.*|w/w))?)",
    re.IGNORECASE,
)
BY_MASS, BY_VOLUME, RATIO = "g/g", "g/l", "ratio"


class Scale(NamedTuple):
    """A unit as 10 to the `power` of its `kind`. Units of one kind convert, and a `RATIO` such as ppm has no medium."""

    kind: str
    power: int = 0

    @classmethod
    def of(cls, unit: str) -> Scale:
        spelling = re.sub(r"\(?(drywt|dryweight|dry|d\.?[wms]\.?|ts|m\.?s\.?)\)?$|[_()-]$", "", _spelling(unit))
        spelling = {"g/t": "mg/kg", "mg/dm3": "mg/l"}.get(spelling.rstrip("_-"), spelling.rstrip("_-"))
        if spelling in _RATIOS:
            return cls(RATIO, _RATIOS[spelling])
        if re.fullmatch(r"%\(?(w/w|m/m|wt|bymass)\)?|(wt\.?|mass)%", spelling):
            return cls(BY_MASS, -2)
        parts = re.fullmatch(r"([munp]?)g/(?:([kdm]?)(g|l)|(m[3³]))(.*)", spelling)
        if not parts:
            return cls(spelling)
        # What follows, as in mg/l as N or mg/kg wet, makes it another kind.
        return cls(f"g/{parts[3] or 'm3'}{parts[5]}", _POWERS[parts[1]] - _POWERS[parts[2] or ""])

    def within(self, kind: str) -> Scale:
        """Return a ratio as a unit of this `kind`, where a litre weighs a kilogram. Other units stay as they are."""
        if self.kind != RATIO or kind not in (BY_MASS, BY_VOLUME):
            return self
        return Scale(kind, self.power + 3 * (kind == BY_VOLUME))

    def power_to(self, other: Scale) -> int | None:
        """Return the power of ten that turns a number into the `other` unit, or None if they do not convert."""
        own, other = self.within(other.kind), other.within(self.kind)
        return own.power - other.power if own.kind == other.kind else None

    @property
    def is_concentration(self) -> bool:
        return self.kind == RATIO or self.kind.startswith("g/")


def names_a_unit(text: str) -> bool:
    """Whether a cell is a unit of concentration, or another that laboratories use."""
    plain = text.strip("()[] ")
    return bool(_OTHER_UNIT.fullmatch(plain)) or (is_unit(plain) and not re.match(r"% ?[^\W\d]{5}", plain))


def split_heading(heading: str) -> tuple[str, str]:
    """Split a heading such as `Lead (mg/kg)` or `Pb_ppm` into the name and the unit, which may be empty."""
    before, rest = "", " ".join(heading.split())
    while parts := _IN_BRACKETS.fullmatch(rest):
        # The m of Xylene (m) is its isomer.
        if names_a_unit(parts[2]) and not (parts[2] == "m" and re.search("(?i)xyl|cresol", heading)):
            return before + parts[1] + parts[3], parts[2].strip()
        before, rest = before + rest[: parts.end(2)], rest[parts.end(2) :]
    parts = _AT_THE_END.fullmatch(before + rest)
    if not parts or parts[1].count("(") > parts[1].count(")"):
        return before + rest, ""
    return parts[1], re.sub(r"(?i)^([munµμ]?g)[ _.]?(kg|l|g|t|m3)(?! ?-1)", r"\1/\2", parts[2]).replace("pct", "%")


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
                "INPUT. 'Import laboratory results' (importlab) converts them.",
                name=name,
                units=listing(examples),
            )
        )


def _spelling(unit: str) -> str:
    plain = re.sub(r"\s|\(?\b(dw|ds|ts|dry( weight| wt\.?)?)\b\)?", "", unit.lower())
    return re.sub(r"(?<=g)[.·*]?(kg|l)(-1|⁻¹)", r"/\1", re.sub("â?[µμ]|mc(?=g)", "u", plain))
