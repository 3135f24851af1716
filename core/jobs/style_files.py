"""The .qml beside an output, which QGIS applies to every layer with that name, whatever its suffix.

A raster reads one part of such a file and a vector layer another, so one of each can share it. A checksum tells
CondSim's own files from those that a user has saved or edited.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Sequence
from pathlib import Path
from typing import cast

from ..errors import OutputError
from ..i18n import tr
from .destinations import RASTER_SUFFIXES, is_same_file, may_write
from .staging import Staging

_ROOT = re.compile(r"(<qgis [^>]*>)(.*)</qgis>")
_PART = re.compile(r"^<!--(\.\w+)-->(.*)$", re.MULTILINE)


def save_style(output: Path, style: str, inputs: Sequence[Path], staging: Staging) -> None:
    """Save the style beside `output`. Raise `OutputError` with the reason if the .qml cannot take it."""
    path, suffix = output.with_suffix(".qml"), output.suffix
    if any(is_same_file(path, each.with_suffix(".qml")) for each in inputs if each.name):
        raise OutputError(tr("{path} belongs to another layer of the same name.", path=path.name))
    if not may_write(path):
        raise OutputError(tr("{path} is not a file that you may write.", path=path.name))
    parts = {
        other: part
        for other, part in _parts(staging.stand_in(path) if staging.stand_in(path).exists() else path).items()
        if other != suffix and any(each.with_suffix(other).exists() for each in (path, staging.stand_in(path)))
    }
    head, body = cast("re.Match[str]", _ROOT.fullmatch(style.replace("\n", " "))).groups()
    rivals = [other for other in parts if _is_raster(other) == _is_raster(suffix)]
    # Two rasters, or two vector layers, would read each other's part: neither gets one.
    parts.update(dict.fromkeys([*rivals, suffix], "" if rivals else body))
    staging.text(path, _sealed("\n".join([head, *(f"<!--{key}-->{part}" for key, part in parts.items()), "</qgis>"])))
    if rivals:
        raise OutputError(tr("{path} belongs to another layer of the same name.", path=path.name))


def _parts(path: Path) -> dict[str, str]:
    """Read the parts of a style file, by the suffix of the layer that each is for."""
    if not path.exists():
        return {}
    text = path.read_text(encoding="utf-8", errors="replace")
    if text != _sealed(text.rpartition("\n")[0]):
        raise OutputError(tr("{path} is your own style, and is kept. Delete it to get CondSim's.", path=path.name))
    return dict(_PART.findall(text))


def _sealed(text: str) -> str:
    return f"{text}\n<!-- CondSim {hashlib.sha256(text.encode()).hexdigest()[:16]} -->"


def _is_raster(suffix: str) -> bool:
    return suffix.lower() in RASTER_SUFFIXES
