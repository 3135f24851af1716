"""A formula as a function of Gaussian bases, one for each of its variables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...inference.transforms import Identity, Transform
from ...parameters import require_choice
from .text import Node, constant

NEGATIVE_BASES = {"zero": 0.0, "absolute": 1.0, "signed": -1.0}
"""What a non-integer power p makes of a negative number x: this times |x|ᵖ."""
_RULES = {
    "+": np.add,
    "*": np.multiply,
    "exp": np.exp,
    "log": np.log,
    "abs": np.abs,
    "min": np.minimum,
    "max": np.maximum,
}


@dataclass(frozen=True)
class Expression:
    """A formula as a function of its variables' bases.

    `base` is the first variable's, and a field's name is its base, transformed back. Where the formula has no finite
    value, the result is NaN or infinite.
    """

    root: Node
    negative_base: str = "zero"
    names: tuple[str, ...] = ("",)
    transforms: tuple[Transform, ...] = (Identity(),)

    def __post_init__(self) -> None:
        require_choice("NEGATIVE_BASE", self.negative_base, NEGATIVE_BASES)

    def __call__(self, bases: Sequence[Array] | Array, node: Node | None = None) -> Array:
        """Evaluate the whole formula, or one of its nodes."""
        node = node or self.root
        values = {
            name: self.transforms[self.names.index(name)].inverse(bases[self.names.index(name)]) for name in node.fields
        }
        return self.of_values(bases[0], values, node)

    def of_values(self, base: Array, values: dict[str, Array], node: Node | None = None) -> Array:
        def evaluate(node: Node) -> Array:
            if not node.parts:
                return base if node.kind == "base" else values[node.name] if node.name else np.array(node.number)
            if node.kind != "^":
                return _RULES[node.kind](*map(evaluate, node.parts))
            argument, power = evaluate(node.parts[0]), node.parts[1].number
            if power % 1 == 0:
                return argument**power
            return np.abs(argument) ** power * np.where(argument < 0, NEGATIVE_BASES[self.negative_base], 1)

        with np.errstate(all="ignore"):
            return evaluate(node or self.root)

    @property
    def used(self) -> list[int]:
        """The variables that it depends on."""
        named = set(map(self.names.index, self.root.fields))
        return sorted(named | {0} if self.root.has_base else named)

    @property
    def rooted(self) -> list[Node]:
        """The parts that it takes non-integer powers of."""
        return [node.parts[0] for node in self.root.walk() if node.kind == "^" and node.parts[1].number % 1]

    @property
    def switches(self) -> Iterator[Node]:
        """Parts at whose zeros it may have a kink or a pole."""
        for node in self.root.walk():
            if node.kind in ("min", "max"):
                yield Node("+", (node.parts[0], Node("*", (constant(-1), node.parts[1]))))
            elif node.kind in ("abs", "log", "^"):
                yield node.parts[0]

    @property
    def divisors(self) -> list[Node]:
        """The factors of whatever it takes negative powers of."""
        waiting = [node.parts[0] for node in self.root.walk() if node.kind == "^" and node.parts[1].number < 0]
        found = []
        while waiting:
            node = waiting.pop()
            if node.kind in ("*", "^", "abs"):
                waiting += node.parts
            elif node.kind not in ("number", "exp"):
                found.append(node)
        return found
