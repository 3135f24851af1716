"""The rule text, such as `Y(clay, Z(sand, gravel))`: nested splits of two latent fields' values among categories."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple, Union

import numpy as np
from scipy import special

from ...arrays import Array, ratio
from ...errors import ModelError
from ...i18n import tr
from .regions import Rectangles

FIELDS = "YZ"
MAX_LENGTH, _MOST_DEPTH, _MOST_PIECES = 4000, 24, 60
NAME = r'"(?:[^"]|"")+"|[^\s(),*="](?:[^(),*="]*[^\s(),*="])?'
"""A category's name: in double quotes if it holds any of ( ) , * = or a quote, which is then doubled."""
_OPENING = re.compile(r"\s*([YZ])\s*\(", re.IGNORECASE)
_LEAF = re.compile(rf"\s*({NAME})\s*(?:\*\s*([0-9]{{1,6}}(?:\.[0-9]{{1,9}})?))?")
_MARK = re.compile(r"\s*([,)])")


class Leaf(NamedTuple):
    """A category's region in a rule.

    A category with several leaves shares its proportion among them by their weights.
    """

    name: str
    weight: float = 1.0


class Split(NamedTuple):
    """A split of one field's values into `parts`, which go from its low values to its high ones."""

    field: int
    parts: tuple[Rule, ...]


Rule = Union[Leaf, Split]


def parse_rule(text: str) -> Split:
    if len(text) > MAX_LENGTH:
        raise ModelError(tr("The rule is longer than {limit} characters.", limit=MAX_LENGTH))
    rule, position = _parse(text, 0, 0)
    if not isinstance(rule, Split) or text[position:].strip():
        raise _unreadable(text, position if isinstance(rule, Split) else 0)
    if sum(1 for _ in leaves(rule)) > _MOST_PIECES:
        raise ModelError(tr("A rule may have up to {limit} regions.", limit=_MOST_PIECES))
    if 0 not in fields_of(rule):
        raise ModelError(tr("A rule with one latent field must call it Y."))
    return rule


def format_rule(rule: Rule) -> str:
    if isinstance(rule, Split):
        return f"{FIELDS[rule.field]}({', '.join(map(format_rule, rule.parts))})"
    name = '"' + rule.name.replace('"', '""') + '"' if re.search(r'[(),*="]', rule.name) else rule.name
    return name if rule.weight == 1 else f"{name}*{np.format_float_positional(rule.weight, trim='-')}"


def unquoted(name: str) -> str:
    """Return the name that a match of `NAME` stands for."""
    return " ".join((name[1:-1].replace('""', '"') if name.startswith('"') else name).split())


def leaves(rule: Rule) -> Iterator[Leaf]:
    if isinstance(rule, Leaf):
        yield rule
    else:
        for part in rule.parts:
            yield from leaves(part)


def fields_of(rule: Rule) -> set[int]:
    return set() if isinstance(rule, Leaf) else {rule.field}.union(*map(fields_of, rule.parts))


def rectangles(rule: Rule, names: Sequence[str], proportions: Array) -> Rectangles:
    """The thresholds that give the categories their `proportions`, which have a row a category and a column a site.

    The fields are independent, so a rectangle's probability is its area once both are turned into ranks.
    """
    totals: Counter[str] = Counter()
    for leaf in leaves(rule):
        totals[leaf.name] += leaf.weight  # type: ignore[assignment]

    def mass(part: Rule) -> Array:
        return np.sum([proportions[names.index(name)] * (weight / totals[name]) for name, weight in leaves(part)], 0)

    def boxes(part: Rule, box: Array) -> Iterator[Array]:
        if isinstance(part, Leaf):
            yield box
            return
        ends = np.cumsum([np.zeros_like(proportions[0]), *map(mass, part.parts)], axis=0)
        shares, (low, high) = np.nan_to_num(ratio(ends, ends[-1])), box[:, part.field]
        cuts = np.where(shares < 1, low + shares * (high - low), high)
        for index, inner in enumerate(part.parts):
            smaller = box.copy()
            smaller[:, part.field] = cuts[index : index + 2]
            yield from boxes(inner, smaller)

    whole = np.zeros((2, 1 + max(fields_of(rule), default=0), proportions.shape[1]), proportions.dtype)
    whole[1] = 1
    thresholds = special.ndtri(list(boxes(rule, whole)))
    return Rectangles(np.array([names.index(leaf.name) for leaf in leaves(rule)]), thresholds[:, 0], thresholds[:, 1])


def _parse(text: str, position: int, depth: int) -> tuple[Rule, int]:
    opening = _OPENING.match(text, position)
    if opening is None:
        leaf = _LEAF.match(text, position)
        if leaf is None or not unquoted(leaf[1]) or not float(leaf[2] or 1):
            raise _unreadable(text, position)
        return Leaf(unquoted(leaf[1]), float(leaf[2] or 1)), leaf.end()
    if depth == _MOST_DEPTH:
        raise ModelError(tr("The rule is nested more than {limit} deep.", limit=_MOST_DEPTH))
    parts, position = [], opening.end()
    while True:
        part, position = _parse(text, position, depth + 1)
        parts.append(part)
        mark = _MARK.match(text, position)
        if mark is None or (mark[1] == ")" and len(parts) < 2):
            raise _unreadable(text, position)
        position = mark.end()
        if mark[1] == ")":
            return Split(FIELDS.index(opening[1].upper()), tuple(parts)), position


def _unreadable(text: str, position: int) -> ModelError:
    return ModelError(
        tr(
            "Cannot read the rule from character {position}: '{rest}'. Write it like Y(clay, Z(sand, gravel)), with "
            "two or more parts in each split.",
            position=position + 1,
            rest=text[position:].strip(),
        )
    )
