"""The documented interface as lines of text. Run this file to pin what has been added to it."""

import inspect
import re
import tempfile

from checkout import FIXTURES, ROOT
from qgis.core import QgsApplication

from condsim import core

MANUAL = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
PINNED = FIXTURES / "interface.txt"


def current():
    return {*_processing(), *_python()}


def pinned():
    return set(PINNED.read_text(encoding="utf-8").splitlines())


def _processing():
    for algorithm in QgsApplication.processingRegistry().providerById("condsim").algorithms():
        yield algorithm.id()
        for parameter in algorithm.parameterDefinitions():
            name, default = f"{algorithm.id()} {parameter.name()}", parameter.defaultValue()
            yield f"{name} is {parameter.type()}"
            if not parameter.isDestination() and isinstance(default, (str, int, float)):
                yield f"{name} defaults to {default if isinstance(default, str) else format(default, 'g')}"
            if parameter.flags() & parameter.Flag.FlagOptional:
                yield f"{name} is optional"
            if parameter.type() == "enum":
                yield from (f"{name} takes {option}" for option in parameter.options())
        for output in algorithm.outputDefinitions():
            yield f"{algorithm.id()} gives {output.name()} as {output.type()}"


def _python():
    for name in core.__all__:
        member = getattr(core, name)
        yield f"core.{name}"
        if inspect.isclass(member):
            bases = (base.__name__ for base in member.__mro__[1:])
            yield from (f"core.{name} is a {base}" for base in bases if base in core.__all__)
            ours = [vars(each) for each in member.__mro__ if each.__module__.startswith("condsim")]
            own = [name for each in ours for name in (*each, *each.get("__dataclass_fields__", ()))]
            yield from (f"core.{name}.{each}" for each in own if re.search(rf"`{each}\b", MANUAL))
        else:
            for place, parameter in enumerate(inspect.signature(member).parameters.values(), 1):
                if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
                    yield f"core.{name} argument {place} is {parameter.name}"
                    if parameter.default is not parameter.empty:
                        yield f"core.{name} {parameter.name} is optional"


if __name__ == "__main__":
    from qgis_session import start

    start(tempfile.mkdtemp())
    PINNED.touch()
    PINNED.write_text("\n".join(sorted(pinned() | current())) + "\n", encoding="utf-8")
