"""The toolbox's groups. Their titles are numbered, since QGIS sorts them."""

from __future__ import annotations

from pathlib import Path

from ..core.i18n import tr

_ICONS = Path(__file__).parents[1] / "resources" / "icons"


def section_title(section: str) -> str:
    return {
        "start": tr("0. Start here"),
        "data": tr("1. Data"),
        "model": tr("2. Model"),
        "simulate": tr("3. Simulate"),
        "analyse": tr("4. Analyse"),
    }[section]


def section_icon(section: str) -> str:
    return str(_ICONS / f"{section}.svg")
