"""Translation hook: core marks its templates with `tr`, and the host supplies the catalogue."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    """Route every template through `translate`; pass `str` for English."""
    global _translate
    _translate = translate


def tr(template: str, **values: object) -> str:
    """Translate a literal template and fill its {named} fields. Values are never read as templates."""
    return _translate(template).format(**values)
