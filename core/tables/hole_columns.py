"""What the columns of boreholes are called."""

from __future__ import annotations

from collections.abc import Iterable

from .headings import words_of

_NAMES = {
    "hole": "place hole holeid holename holeno bhid dhid bh borehole boreholeid drillhole drillholenumber drillholeid "
    "boring boringid well wellid wellname locaid locationid location syslocode sysloccode sourceid profile profileid",
    "from": "depthfrom from fromdepth top topdepth depthtop upperdepth upper startdepth depthstart samptop uhdicm von "
    "tiefevon desde",
    "to": "depthto to todepth bottom bottomdepth depthbottom base basedepth depthbase lowerdepth lower enddepth "
    "depthend sampbase lhdicm bis tiefebis hasta",
    "depth": "depth sampledepth at distance md tiefe teufe profundidad profondeur diepte",
    "elevation": "elevation elev z altitude zcollar collarz collarelevation collarrl groundlevel locagl",
    "azimuth": "azimuth az azi azim bearing brg",
    "dip": "dip inclination incl plunge",
}
_UNITS = {"m": "m", "mbgl": "m", "cm": "cm", "mm": "mm", "ft": "ft", "feet": "ft"}


def column_of(role: str, names: Iterable[str]) -> str | None:
    """Return the column with the most usual name for a role, whatever its letter case, spaces and unit."""
    keys = {
        "".join(word for word in words_of(name) if word not in (*_UNITS, "bgl", "bgs")): name
        for name in reversed(list(names))
    }
    return next((keys[key] for key in _NAMES[role].split() if key in keys), None)


def length_unit_in(name: str) -> str:
    """Return the unit of length that a column's name ends in, or an empty text."""
    words = [word for word in words_of(name) if word not in ("bgl", "bgs")]
    return "cm" if name.lower().endswith("dicm") else _UNITS.get(words[-1], "") if words else ""


def usual_name(role: str) -> str:
    return {"hole": "BHID"}.get(role, role.upper())
