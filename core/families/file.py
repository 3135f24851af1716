"""The model file: JSON that people can read and edit. docs/model-file.md describes it."""

from __future__ import annotations

import json
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar, cast

from ..errors import InputError, ModelError
from ..i18n import tr
from ..layers.sources import shown_cause, shown_name
from ..parameters import require_choice
from .documents import entry, number, optional_number
from .protocol import Model
from .registry import Family, by_model_name

FORMAT = 2
MAX_BYTES = 20_000_000
Wanted = TypeVar("Wanted", bound=Model)


@dataclass(frozen=True)
class ModelFile:
    """A model, with the name of its variable and its unit of length, where those are known."""

    model: Model
    variable: str | None = None
    metres_per_unit: float | None = None

    @property
    def family(self) -> Family:
        return by_model_name()[self.model.family]

    def model_of(self, kind: type[Wanted]) -> Wanted:
        if not isinstance(self.model, kind):
            raise self.unusable()
        return self.model

    def unusable(self) -> ModelError:
        """Return the error for an algorithm of another family, which names the right algorithms."""
        text = tr(
            "This algorithm cannot use a model of the family '{family}'. Give it to condsim:{algorithm}.",
            family=self.model.family,
            algorithm=self.family.simulator.algorithm,
        )
        if self.family.kriger:
            text += " " + tr("To krige with it, use condsim:{algorithm}.", algorithm=self.family.kriger)
        return ModelError(text)

    def to_json(self) -> str:
        document = {
            "format": FORMAT,
            "family": self.model.family,
            "variable": self.variable,
            "metres_per_unit": self.metres_per_unit,
            **self.model.to_document(),
        }
        lines = (f"  {json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}" for key, value in document.items())
        return "{\n" + ",\n".join(lines) + "\n}\n"

    @classmethod
    def from_json(cls, text: str | bytes) -> ModelFile:
        try:
            document = json.loads(text, parse_int=float, object_pairs_hook=_unique_keys)
        except (ValueError, RecursionError) as error:
            raise ModelError(tr("It is not valid JSON: {cause}.", cause=error)) from error
        if not isinstance(document, dict) or not {"format", "family"} <= document.keys():
            raise ModelError(tr("It is not a CondSim model: 'format' or 'family' is missing."))
        version = number(document, "format")
        if version not in range(1, FORMAT + 1):
            raise ModelError(
                tr(
                    "Its format is {found:g}, and this release reads up to {known}. Update CondSim.",
                    found=version,
                    known=FORMAT,
                )
            )
        require_choice("family", document["family"], by_model_name())
        model = cast("type[Model]", by_model_name()[document["family"]].model).from_document(document)
        variable = entry(document, "variable", (str, type(None)))
        return cls(model, variable, optional_number(document, "metres_per_unit"))

    @classmethod
    def read(cls, path: str | Path) -> ModelFile:
        try:
            with Path(path).open("rb") as file:
                content = file.read(MAX_BYTES + 1)
            if len(content) > MAX_BYTES:
                raise ModelError(tr("It is larger than {limit:,} bytes.", limit=MAX_BYTES))
            return cls.from_json(content)
        except (OSError, InputError) as error:
            name, cause = shown_name(path), shown_cause(path, error)
            raise ModelError(tr("Cannot use the model file {path}. {cause}", path=name, cause=cause)) from None


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, count in Counter(key for key, _ in pairs).items():
        if count > 1:
            raise ValueError(tr("'{key}' appears twice", key=key))
    return dict(pairs)
