"""Checks on parameters: names that must be one of a few, and choices that exclude each other."""

from __future__ import annotations

import difflib
from collections.abc import Collection
from dataclasses import dataclass, fields
from numbers import Integral

from ..errors import InputError
from ..feedback import Feedback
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


def require_whole(name: str, value: int, least: int, most: int) -> None:
    if not isinstance(value, Integral) or not least <= value <= most:
        raise InputError(
            tr(
                "{name} must be a whole number from {least} to {most:,}, not {value}.",
                name=name,
                least=least,
                most=most,
                value=value,
            )
        )


def unknown_parameter(name: str, spelling: str, known: Collection[str]) -> InputError:
    """`spelling` is `name` in the letter case of the `known` names."""
    close = difflib.get_close_matches(spelling, known) or known
    return InputError(tr("'{name}' is not a parameter. Did you mean: {known}?", name=name, known=", ".join(close)))


@dataclass(frozen=True)
class Options:
    """For dataclasses whose fields are Processing parameters, in lower case."""

    @classmethod
    def names(cls) -> list[str]:
        return [field.name for field in fields(cls)]

    def given(self, *names: str) -> list[str]:
        """Those that differ from their defaults, as parameter names."""
        return [name.upper() for name in names if getattr(self, name) not in (getattr(type(self), name), "")]

    def refuse_with(self, parameter: str, *names: str) -> None:
        given = self.given(*names)
        if given:
            raise InputError(
                tr(
                    "{parameter} already settles {names}. Leave one of them empty.",
                    parameter=parameter,
                    names=", ".join(given),
                )
            )

    def warn_unused(self, feedback: Feedback, *names: str) -> None:
        for name in self.given(*names):
            feedback.warn(tr("{name} is not used with this model.", name=name))
