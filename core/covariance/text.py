"""The variogram text, such as `0.05 nugget + 0.59 spherical(897)`."""

from __future__ import annotations

import re

from ..errors import ModelError
from ..i18n import tr
from .shapes import SHAPES, Matern
from .variogram import Structure, Variogram

MAX_LENGTH = 2000

_NUMBER = r"[-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:e[-+]?[0-9]+)?"
_TERM = re.compile(rf"\s*({_NUMBER})\s*(?:\*\s*)?([^\W\d]+)\s*(?:\(([^()]*)\)\s*)?", re.IGNORECASE)
_ARGUMENT = re.compile(rf"\s*(?:(smoothness|vertical|dip|dip_direction)\s*=\s*)?({_NUMBER})\s*", re.IGNORECASE)


def parse_variogram(text: str) -> Variogram:
    """Read terms `sill name(range)` or `sill name(major, minor, azimuth)`, joined by `+`."""
    if len(text) > MAX_LENGTH:
        raise ModelError(tr("The variogram text is longer than {limit} characters.", limit=MAX_LENGTH))
    nugget, structures, position = 0.0, [], 0
    while True:
        term = _TERM.match(text, position)
        if term is None:
            raise _unreadable(text, position)
        sill, name, arguments = float(term[1]), term[2].lower().replace("é", "e"), term[3]
        if sill < 0:
            raise ModelError(tr("The sill in '{term}' is negative. Sills are variances.", term=term[0].strip()))
        if name == "nugget":
            if arguments is not None:
                raise ModelError(tr("A nugget has no range. Write it as '0.05 nugget'."))
            nugget += sill
        else:
            structure = _structure(sill or 1.0, name, arguments or "")
            if sill:
                structures.append(structure)
        position = term.end()
        if position == len(text):
            return Variogram(tuple(structures), nugget)
        if text[position] != "+":
            raise _unreadable(text, position)
        position += 1


def format_variogram(variogram: Variogram) -> str:
    """Write a variogram as text that `parse_variogram` reads back to the same covariance."""
    terms = [f"{_number(variogram.nugget)} nugget"] if variogram.nugget else []
    for structure in variogram.structures:
        arguments = [_number(structure.major_range)]
        if not structure.is_isotropic or (structure.dip and structure.azimuth):
            arguments += [_number(structure.minor_range), _number(structure.azimuth)]
        named = {
            "vertical": structure.vertical_range,
            "dip": structure.dip or None,
            "dip_direction": structure.dip_direction,
        }
        arguments += [f"{name}={_number(value)}" for name, value in named.items() if value is not None]
        if isinstance(structure.shape, Matern):
            arguments.append(f"smoothness={_number(structure.shape.smoothness)}")
        terms.append(f"{_number(structure.sill)} {structure.shape.name}({', '.join(arguments)})")
    return " + ".join(terms)


def _structure(sill: float, name: str, arguments: str) -> Structure:
    if name not in SHAPES:
        raise ModelError(
            tr("'{name}' is not a variogram structure. Use nugget, {names}.", name=name, names=", ".join(SHAPES))
        )
    parts = [_ARGUMENT.fullmatch(argument) for argument in arguments.split(",")]
    lengths = [float(part[2]) for part in parts if part and not part[1]]
    named = {part[1].lower(): float(part[2]) for part in parts if part and part[1]}
    smoothness = [named["smoothness"]] if "smoothness" in named else []
    if len(lengths) + len(named) != len(parts) or len(lengths) not in (1, 3):
        raise ModelError(
            tr(
                "Cannot read {name}({arguments}). Give one range, or the major range, minor range and azimuth, "
                "with a point for decimals. A vertical range is written vertical=2.5.",
                name=name,
                arguments=arguments,
            )
        )
    if len(smoothness) != (name == Matern.name):
        raise ModelError(tr("Matérn, and only Matérn, takes one smoothness: 'matern(300, smoothness=1.5)'."))
    major, minor, azimuth = lengths if len(lengths) == 3 else (lengths[0], lengths[0], 0.0)
    return Structure(
        sill,
        SHAPES[name](*smoothness),
        major,
        minor,
        azimuth,
        named.get("vertical"),
        named.get("dip", 0.0),
        named.get("dip_direction"),
    )


def _number(value: float) -> str:
    return repr(float(value)).removesuffix(".0")


def _unreadable(text: str, position: int) -> ModelError:
    return ModelError(
        tr(
            "Cannot read the variogram from character {position}: '{rest}'. "
            "Write it like '0.05 nugget + 0.59 spherical(897)', with a point for decimals.",
            position=position + 1,
            rest=text[position:].strip(),
        )
    )
