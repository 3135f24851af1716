"""Names that must be one of a few."""

from __future__ import annotations

import difflib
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


def unknown_parameter(name: str, spelling: str, known: Collection[str]) -> InputError:
    """`spelling` is `name` in the letter case of the `known` names."""
    close = difflib.get_close_matches(spelling, known) or known
    return InputError(tr("'{name}' is not a parameter. Did you mean: {known}?", name=name, known=", ".join(close)))
