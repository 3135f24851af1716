"""The addresses of users' layers: what to open, and the little of them that may be shown or recorded.

An address can hold a password, a token or a client's name anywhere. So nothing is cut out of it: only a local file's
name and a table's name are taken from it.
"""

from __future__ import annotations

import os
import re
from pathlib import Path

from ..i18n import tr

_PLAIN_PATH = re.compile(r"([A-Za-z]:)?[^:=?@;|]*")


def whole_path(source: object) -> str:
    """Make a file's path absolute, keeping any `|` options. Any other address stays as it is."""
    path, bar, options = str(source).partition("|")
    return f"{Path(path).absolute()}{bar}{options}" if _exists(path) else str(source)


def open_options(source: str) -> tuple[str, dict[str, str]]:
    """Split a source into what GDAL opens, and the options that QGIS writes after it as `|option:NAME=value`."""
    path, *parts = source.split("|")
    pairs = (part.removeprefix("option:").partition("=") for part in parts if part.startswith("option:"))
    return path, {name: value for name, _, value in pairs}


def file_name(source: object) -> str:
    """Return a file's name without its folder and options, or "" for an address that is no local file."""
    path = str(source).partition("|")[0]
    is_path = _exists(path) or (_PLAIN_PATH.fullmatch(path) and not path.startswith("/vsi"))
    return Path(path).name if is_path else ""


def shown_name(source: object) -> str:
    """What messages call a source."""
    return file_name(source) or tr("(not a local file)")


def stem_of(source: str) -> str:
    """What model files and legends call a raster."""
    return Path(file_name(source)).stem or "raster"


def shown_cause(source: object, error: Exception) -> str:
    """Return the cause to show for an error. A library's message repeats the address, so only a plain file gets it."""
    is_plain = file_name(source) and "|" not in str(source)
    return str(error).replace(str(source), file_name(source)) if is_plain else tr("check its address and its options.")


def rerun_source(source: str) -> str:
    """Return what reopens a file's layer from the file's own folder, or "" if that would take more than names."""
    path, *parts = source.split("|")
    tables = [part for part in parts[:1] if re.fullmatch(r"layername=[^=]*|layerid=[0-9]+", part)]
    is_whole = all(part.startswith(("option:", "credential:")) for part in parts[len(tables) :])
    return "|".join([Path(path).name, *tables]) if is_whole and _exists(path) else ""


def _exists(path: str) -> bool:
    # Unlike pathlib, this takes a connection string that is too long for a file name.
    return os.path.exists(path)  # noqa: PTH110
