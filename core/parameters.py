"""Parameters, declared once as the fields of a dataclass.

The check, the dialog, the reference page, the text to translate and the Python signature all follow from the field:

    radius: float | None = parameter(Kind.NUMBER, None, N_("Mean radius"), N_("Half an object's length."), least=0)
"""

from __future__ import annotations

import difflib
import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from enum import Enum
from functools import cache
from numbers import Integral, Real
from typing import Any, ClassVar, NamedTuple, TypeVar

from .errors import InputError
from .feedback import Feedback
from .i18n import N_, tr

SWITCH_CHOICES = {"auto": N_("Automatic"), "on": N_("On"), "off": N_("Off")}
_Value = TypeVar("_Value")
_Self = TypeVar("_Self", bound="Group")


class Kind(Enum):
    """What a parameter takes, as the reference says it. Each adapter has a way to read every kind."""

    TEXT = "text"
    NUMBER = "number"
    WHOLE = "whole number"
    NUMBERS = "numbers"
    SWITCH = "true or false"
    CHOICE = "choice"
    FIELD = "field"
    FIELDS = "fields"
    VECTOR = "vector layer"
    RASTER = "raster"
    RASTERS = "rasters"
    FILE = "file"
    EXTENT = "extent"
    POINT = "point"
    CRS = "CRS"
    RASTER_OUTPUT = "new GeoTIFF"
    VECTOR_OUTPUT = "new vector layer"
    FILE_OUTPUT = "new file"


@dataclass(frozen=True)
class Parameter:
    """A parameter's declaration. Its `name` is its field's, and in upper case the Processing parameter's."""

    kind: Kind
    default: Any
    label: str
    help: str
    name: str = ""
    owner: type[Group] | None = None
    """The class that declares the parameter."""
    heading: str = ""
    advanced: bool = False
    required: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)
    """The words that a dialog shows for each value."""
    idle: object = None
    """A value that asks for nothing, as the default does, and so contradicts no other parameter."""
    least: float | None = None
    most: float | None = None
    geometry: str = ""
    """The kind of a vector layer: point, line, polygon, any or table."""
    layer: str = "input"
    """For a field, the name of the parameter that holds its layer."""
    suffixes: Sequence[str] = (".json",)
    """The kinds of file that a dialog offers as an input."""
    file_name: str = ""
    """What an output is called in a folder. An input has none."""
    by_default: bool = True
    """Whether a dialog asks for this output unless told not to."""
    is_kept: bool = True
    """Whether a Python result holds this output when no output is given a place."""
    in_view: bool = False
    """Whether this output is shown on the map beside the first one. The others load unticked."""
    from_python: Callable[[Any], str] = str
    """The function that turns a Python object into the value of a text parameter."""

    @property
    def names_files(self) -> bool:
        return self.kind in (Kind.RASTER, Kind.RASTERS, Kind.FILE)

    def is_set(self, value: Any) -> bool:
        """Whether `value` is neither empty nor the default."""
        return bool(value != self.default) and not (isinstance(value, (str, list)) and not value)

    def check(self, value: Any) -> None:
        """Refuse a value that is not among the choices, or not within the bounds."""
        if self.kind is Kind.CHOICE:
            require_choice(self.name.upper(), value, self.choices)
        if value is None or (self.least is None and self.kind is not Kind.WHOLE):
            return
        least, most = self.least or 0, math.inf if self.most is None else self.most
        if not (isinstance(value, Integral if self.kind is Kind.WHOLE else Real) and least <= value <= most):  # type: ignore[operator]
            words = {"name": self.name.upper(), "least": least, "most": most, "value": value}
            words["kind"] = tr("a whole number") if self.kind is Kind.WHOLE else tr("a number")
            raise InputError(
                tr("{name} must be {kind} of at least {least}, not {value}.", **words)
                if self.most is None
                else tr("{name} must be {kind} from {least} to {most:,}, not {value}.", **words)
            )


def parameter(kind: Kind, default: Any, label: str, help: str, **details: Any) -> Any:
    """Declare an input. `details` are the other attributes of a `Parameter`."""
    return field(default=default, metadata={"parameter": Parameter(kind, default, label, help, **details)})


def destination(file_name: str, label: str, help: str, **details: Any) -> Any:
    """Declare an output, which is written only if it is given a place. A vector output has a `geometry`."""
    kind = Kind.RASTER_OUTPUT if file_name.endswith(".tif") else Kind.FILE_OUTPUT
    return parameter(
        Kind.VECTOR_OUTPUT if "geometry" in details else kind, None, label, help, file_name=file_name, **details
    )


def group(
    kind: type[Group],
    without: Collection[str] = (),
    advanced: bool = False,
    fixed: Mapping[str, object] | None = None,
    **changes: Mapping[str, Any],
) -> Any:
    """Declare a field that holds the parameters of `kind`. Users see them flat, among the holder's own.

    Those named in `without` are not offered, and keep their default or their `fixed` value. `changes` replace some
    attributes of a parameter, by its name.
    """
    offered = (each for each in kind.parameters() if each.name not in without)
    parameters = tuple(
        replace(each, **{"advanced": each.advanced or advanced, **changes.get(each.name, {})}) for each in offered
    )
    return field(default_factory=kind, metadata={"group": _Held(kind, parameters, fixed or {})})


class _Held(NamedTuple):
    kind: type[Group]
    parameters: tuple[Parameter, ...]
    fixed: Mapping[str, object]


@dataclass(frozen=True)
class Group:
    """Parameters that belong together. `stated` names those that the user spelt out, even at their defaults."""

    heading: ClassVar[str] = ""
    """The title of a shared group, in the reference and in dialogs."""
    stated: frozenset[str] = frozenset()

    @classmethod
    @cache
    def parameters(cls) -> tuple[Parameter, ...]:
        """Return every parameter that the group offers, in the dialog's order."""
        found: list[Parameter] = []
        for entry in fields(cls):
            if "group" in entry.metadata:
                found += entry.metadata["group"].parameters
            elif "parameter" in entry.metadata:
                owner = next(base for base in cls.__mro__ if entry.name in vars(base))
                found.append(
                    replace(
                        entry.metadata["parameter"], name=entry.name, owner=owner, heading=getattr(owner, "heading", "")
                    )
                )
        return tuple(found)

    @classmethod
    def names(cls) -> list[str]:
        return [each.name for each in cls.parameters()]

    @classmethod
    def file_names(cls) -> dict[str, str]:
        """The default file name of each output."""
        return {each.name: each.file_name for each in cls.parameters() if each.file_name}

    @classmethod
    def of(cls: type[_Self], values: Mapping[str, Any], stated: Iterable[str] = ()) -> _Self:
        """Deal flat `values` to the groups that they belong to. Those of other parameters are left aside."""
        found: dict[str, Any] = {"stated": frozenset(stated).intersection(cls.names())}
        for entry in fields(cls):
            if held := entry.metadata.get("group"):
                own = {each.name: values.get(each.name, each.default) for each in held.parameters}
                found[entry.name] = held.kind.of({**own, **held.fixed}, found["stated"].intersection(own))
            elif entry.metadata and entry.name in values:
                found[entry.name] = values[entry.name]
        return cls(**found)

    def flat(self) -> dict[str, Any]:
        """Return the value of every parameter that the group offers, by name."""
        values = {}
        for entry in fields(self):
            if held := entry.metadata.get("group"):
                inner = getattr(self, entry.name).flat()
                values.update({each.name: inner[each.name] for each in held.parameters})
            elif entry.metadata:
                values[entry.name] = getattr(self, entry.name)
        return values

    def validate(self) -> None:
        """Check every value, and then every group. It opens no layer, so a dialog can call it at once."""
        values = self.flat()
        for each in self.parameters():
            each.check(values[each.name])
        self._check_groups(values)

    def _check_groups(self, values: Mapping[str, Any]) -> None:
        for entry in fields(self):
            if "group" in entry.metadata:
                getattr(self, entry.name)._check_groups(values)
        self.check(values)

    def check(self, task: Mapping[str, Any]) -> None:
        """Refuse values that contradict each other, or the others of the `task`. A subclass has its own rules."""

    def given(self, *names: str) -> list[str]:
        """The Processing names of those among `names` that differ from their defaults."""
        values = self.flat()
        chosen = (each for each in self.parameters() if each.name in names and each.is_set(values[each.name]))
        return [each.name.upper() for each in chosen if each.idle is None or values[each.name] != each.idle]

    def refuse_unlike(self, parameter: str, **settled: object) -> None:
        """Refuse a value that the user stated, even a default, if it contradicts what `parameter` has `settled`."""
        for name, value in self.flat().items():
            if name in self.stated & settled.keys() and value not in (settled[name], None, "auto"):
                raise InputError(
                    tr(
                        "{name} is {given}, but {parameter} has {value}. Leave one of them out.",
                        name=name.upper(),
                        given=value,
                        parameter=parameter,
                        value=settled[name],
                    )
                )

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
        """Refuse the options in `names` if they are given while the `condition` that they need is not met.

        `condition` is written as parameters, such as STATISTIC=power.
        """
        for name in () if is_met else self.given(*names):
            raise InputError(
                tr("{name} does nothing without {condition}. Leave it out.", name=name, condition=condition)
            )

    def warn_unused(self, feedback: Feedback, *names: str) -> None:
        for name in self.given(*names):
            feedback.warn(tr("{name} is not used with this model.", name=name))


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
    """Return the error for an unknown `name`, with suggestions. `spelling` is `name` in the letter case of `known`."""
    close = difflib.get_close_matches(spelling, known)
    if not close:
        return InputError(tr("'{name}' is not a parameter of this algorithm. Leave it out.", name=name))
    return InputError(tr("'{name}' is not a parameter. Did you mean: {known}?", name=name, known=", ".join(close)))


def read_switch(name: str, value: object) -> bool:
    """Read a value such as 'yes' or 'False' as true or false. `bool` would take any text but an empty one as true."""
    words = {"true": True, "1": True, "yes": True, "on": True, "false": False, "0": False, "no": False, "off": False}
    if str(value).strip().lower() not in words:
        raise InputError(tr("Cannot use '{value}' as {name}.", value=value, name=name))
    return words[str(value).strip().lower()]


def required(name: str, value: _Value | None) -> _Value:
    if value is None or (isinstance(value, str) and not value):
        raise InputError(tr("{name} is required.", name=name))
    return value
