"""Strict readers for the parts of a model file."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Collection
from dataclasses import fields
from typing import Any, TypeVar

from ..errors import ModelError
from ..i18n import tr

Document = dict[str, Any]
HEADER = ("format", "family", "variable", "metres_per_unit")
MEMBER_KEYS = ("members_of", "members")
_Record = TypeVar("_Record")


def require_known(document: Document, keys: Collection[str]) -> None:
    """Refuse an unknown key. A misspelt one would otherwise be ignored, and the model silently differ."""
    unknown = [key for key in document if key not in keys]
    if unknown:
        raise ModelError(tr("'{key}' is not one of the keys {keys}.", key=unknown[0], keys=", ".join(keys)))


def entry(document: Document, key: str, kind: type | tuple[type, ...]) -> Any:
    value = document.get(key)
    if not isinstance(value, kind) or (isinstance(value, float) and not math.isfinite(value)):
        raise ModelError(tr("'{key}' is missing, or holds the wrong kind of value.", key=key))
    return value


def number(document: Document, key: str) -> float:
    return entry(document, key, float)


def optional_number(document: Document, key: str) -> float | None:
    return entry(document, key, (float, type(None)))


def items(document: Document, key: str, kind: type) -> list[Any]:
    return [entry({key: item}, key, kind) for item in entry(document, key, list)]


def numbers(document: Document, key: str) -> tuple[float, ...]:
    return tuple(items(document, key, float))


def record(kind: type[_Record], document: Document, *other_keys: str) -> _Record:
    """Read a dataclass of numbers and texts. Only a field that may be None may be left out."""
    types = {field.name: str(field.type) for field in fields(kind)}  # type: ignore[arg-type]
    require_known(document, [*other_keys, *types])
    readers = {"int": number, "float": number, "float | None": optional_number, "tuple[float, ...]": numbers}
    return kind(**{key: readers.get(name, text)(document, key) for key, name in types.items()})


def text(document: Document, key: str) -> str:
    return entry(document, key, str)


def with_members(law: Document, members: list[Document]) -> Document:
    """Return the keys that hold a model's members, with a checksum of the single best `law`."""
    return {"members_of": _checksum(law), "members": members} if members else {}


def members_of(document: Document, law: Document) -> list[Document]:
    """Return a file's members, or none if its `law` has been edited since, and so is meant to be taken as typed."""
    is_whole = document.get("members") is not None and document.get("members_of") in (None, _checksum(law))
    return items(document, "members", dict) if is_whole else []


def _checksum(law: Document) -> str:
    plain = json.loads(json.dumps(law), parse_int=float)
    return hashlib.sha256(json.dumps(plain, sort_keys=True).encode()).hexdigest()[:12]
