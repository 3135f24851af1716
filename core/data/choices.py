"""Parameters that are one of a few names."""

from __future__ import annotations

from collections.abc import Collection

from ..errors import InputError
from ..i18n import tr


def require_choice(parameter: str, value: object, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise InputError(
            tr(
                "{parameter} cannot be '{value}'. Choose one of: {choices}.",
                parameter=parameter,
                value=value,
                choices=", ".join(choices),
            )
        )
