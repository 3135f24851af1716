"""Translation hook: core marks its templates with `tr`, and the host supplies the catalogue."""

from __future__ import annotations

from collections.abc import Callable
from string import Formatter

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    """Route every template through `translate`; pass `str` for English."""
    global _translate
    _translate = translate


def tr(template: str, **values: object) -> str:
    """Translate a literal template and fill its {named} fields. Values are never read as templates.

    `{count:row|rows}` is the singular or the plural, by a number or by the length of a `listing`.
    """
    return translated(template, **values)


def N_(template: str) -> str:
    """Mark a text that is declared at import, when the language is not yet known. `translated` then shows it."""
    return template


def translated(template: str, **values: object) -> str:
    """Translate and fill a template as `tr` does, where `N_` has marked that template elsewhere."""
    return _Filler().vformat(_translate(template), (), values)


def format_value(value: object, specification: str) -> str:
    """Format a value with thousands grouped as the language does: many would read 1,500 as one and a half."""
    text = format(value, specification)
    return text.replace(",", tr("1,000")[1:-3]) if "," in specification else text


def translation_notes() -> list[str]:
    """Return what the translation says of itself, such as that a machine made it. English has no such note."""
    note = tr("This text is a translation.")
    return [] if note == "This text is a translation." else [note]


class _Filler(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        if "|" not in format_spec:
            return format_value(value, format_spec)
        singular, plural = format_spec.split("|")
        return singular if getattr(value, "item_count", value) == 1 else plural
