"""Checks on parameters: names that must be one of a few, and choices that exclude each other."""

from __future__ import annotations

import difflib
from collections.abc import Collection
from dataclasses import dataclass, fields
from numbers import Integral

from .errors import InputError
from .feedback import Feedback
from .i18n import tr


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
    close = difflib.get_close_matches(spelling, known)
    if not close:
        return InputError(tr("'{name}' is not a parameter of this algorithm. Leave it out.", name=name))
    return InputError(tr("'{name}' is not a parameter. Did you mean: {known}?", name=name, known=", ".join(close)))


@dataclass(frozen=True)
class Options:
    """For dataclasses whose fields are Processing parameters, in lower case.

    `stated` names those that the user spelt out, which may well equal their defaults.
    """

    stated: frozenset[str] = frozenset()

    @classmethod
    def names(cls) -> list[str]:
        return [field.name for field in fields(cls) if field.name != "stated"]

    def refuse_unlike(self, parameter: str, **settled: object) -> None:
        """Refuse a stated default that contradicts what `parameter` has `settled`."""
        for name in self.stated & settled.keys():
            if getattr(self, name) not in (settled[name], None):
                raise InputError(
                    tr(
                        "{name} is {given}, but {parameter} has {value}. Leave one of them out.",
                        name=name.upper(),
                        given=getattr(self, name),
                        parameter=parameter,
                        value=settled[name],
                    )
                )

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

    def refuse_unless(self, is_met: object, condition: str, *names: str) -> None:
        """For options that do nothing without a `condition`, which is written as parameters."""
        for name in () if is_met else self.given(*names):
            raise InputError(
                tr("{name} does nothing without {condition}. Leave it out.", name=name, condition=condition)
            )

    def warn_unused(self, feedback: Feedback, *names: str) -> None:
        for name in self.given(*names):
            feedback.warn(tr("{name} is not used with this model.", name=name))


def read_switch(name: str, value: object) -> bool:
    """Any text but an empty one would otherwise be true, and so would 'False'."""
    words = {"true": True, "1": True, "yes": True, "on": True, "false": False, "0": False, "no": False, "off": False}
    if str(value).strip().lower() not in words:
        raise InputError(tr("Cannot use '{value}' as {name}.", value=value, name=name))
    return words[str(value).strip().lower()]
