"""The formula text, such as `1 + 2*base + 0.5*base^2`, read into a tree. Nothing in it is ever run as code."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError
from ...i18n import tr

MAX_LENGTH, MOST_DEPTH = 500, 30
FUNCTIONS = {"exp": 1, "log": 1, "ln": 1, "log10": 1, "sqrt": 1, "abs": 1, "min": 2, "max": 2}
"""The functions that a formula may call, with their numbers of arguments."""
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<word>[^\W\d]\w*)"
    r'|(?P<quoted>"(?:[^"]|"")+")|(?P<mark>\*\*|\S)'
)
_SPELLINGS = {"**": "^", "−": "-", "×": "*"}


class Node(NamedTuple):
    """A node of a formula's tree. Its `kind` is "number", "base", "field", +, *, ^, exp, log, abs, min or max."""

    kind: str
    parts: tuple[Node, ...] = ()
    number: float = 0.0
    name: str = ""

    def walk(self) -> Iterator[Node]:
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += reversed(node.parts)

    @property
    def fields(self) -> list[str]:
        """The names of the fields, in the order of their first use."""
        return list(dict.fromkeys(node.name for node in self.walk() if node.kind == "field"))

    @property
    def has_base(self) -> bool:
        return any(node.kind == "base" for node in self.walk())


def constant(number: float) -> Node:
    return Node("number", number=number)


def parse_formula(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise InputError(tr("The formula is longer than {limit} characters.", limit=MAX_LENGTH))
    root = _Parser(text).whole()
    if root.kind == "number":
        raise InputError(tr("The formula has no variable. Use base, or a field's name."))
    return root


class _Parser:
    """A recursive-descent parser of formulas.

    Differences become sums, quotients and roots become powers, and parts without a variable become numbers.
    """

    def __init__(self, text: str) -> None:
        self._text, self._tokens, self._next, self._depth = text, list(_TOKEN.finditer(text)), 0, 0

    def whole(self) -> Node:
        root = self._sum()
        if self._take(","):
            self._next -= 1
            raise self._error(tr("decimals take a point, not a comma"))
        if self._next < len(self._tokens):
            raise self._error(tr("an operator such as * or + is missing, or a bracket is one too many"))
        return root

    def _sum(self) -> Node:
        node = self._product()
        while mark := self._take("+", "-"):
            node = self._made("+", node, self._product() if mark == "+" else self._negated(self._product()))
        return node

    def _product(self) -> Node:
        node = self._factor()
        while mark := self._take("*", "/"):
            node = self._made(
                "*", node, self._factor() if mark == "*" else self._made("^", self._factor(), constant(-1))
            )
        return node

    def _factor(self) -> Node:
        """Read a factor. A sign binds less tightly than a power, and powers bind from the right."""
        self._depth += 1
        if self._depth > MOST_DEPTH:
            raise self._error(tr("it is nested more than {limit} deep", limit=MOST_DEPTH))
        if sign := self._take("+", "-"):
            node = self._factor() if sign == "+" else self._negated(self._factor())
        else:
            node = self._atom()
            node = self._power(node, self._factor()) if self._take("^") else node
        self._depth -= 1
        return node

    def _atom(self) -> Node:
        if self._take("("):
            return self._closed(1)[0]
        token = self._tokens[self._next] if self._next < len(self._tokens) else None
        if token is None or token.lastgroup == "mark":
            raise self._error(tr("a number, a name or a bracket is missing"))
        self._next += 1
        if token.lastgroup == "number":
            return self._made("+", constant(float(token[0])), constant(0))
        if token.lastgroup == "quoted":
            return Node("field", name=token[0][1:-1].replace('""', '"'))
        if not self._take("("):
            return Node("base") if token[0].lower() == "base" else Node("field", name=token[0])
        if token[0].lower() not in FUNCTIONS:
            self._next -= 2
            raise self._error(tr("the functions are {names}", names=", ".join(FUNCTIONS)))
        return self._called(token[0].lower())

    def _called(self, name: str) -> Node:
        parts = self._closed(FUNCTIONS[name])
        if name == "sqrt":
            return self._made("^", parts[0], constant(0.5))
        node = self._made("log" if name in ("ln", "log10") else name, *parts)
        return self._made("*", constant(1 / math.log(10)), node) if name == "log10" else node

    def _closed(self, count: int) -> list[Node]:
        parts = []
        for mark in [","] * (count - 1) + [")"]:
            parts.append(self._sum())
            if not self._take(mark):
                raise self._error(tr("'{mark}' is missing", mark=mark))
        return parts

    def _power(self, base: Node, exponent: Node) -> Node:
        if exponent.kind == "number":
            return self._made("^", base, exponent)
        return self._made("exp", self._made("*", self._made("log", base), exponent))

    def _negated(self, node: Node) -> Node:
        return self._made("*", constant(-1), node)

    def _made(self, kind: str, *parts: Node) -> Node:
        if any(part.kind != "number" for part in parts):
            return Node(kind, parts)
        a, b = parts[0].number, parts[-1].number
        rules = {
            "+": lambda: a + b,
            "*": lambda: a * b,
            "^": lambda: math.pow(a, b),
            "abs": lambda: abs(a),
            "exp": lambda: math.exp(a),
            "log": lambda: math.log(a),
            "min": lambda: min(a, b),
            "max": lambda: max(a, b),
        }
        try:
            if math.isfinite(number := rules[kind]()):
                return constant(number)
        except (ValueError, OverflowError):
            pass
        self._next -= 1
        raise self._error(tr("this part has no finite value"))

    def _take(self, *marks: str) -> str:
        token = self._tokens[self._next][0] if self._next < len(self._tokens) else ""
        token = _SPELLINGS.get(token, token)
        self._next += token in marks
        return token if token in marks else ""

    def _error(self, reason: str) -> InputError:
        place = self._tokens[self._next].start() if self._next < len(self._tokens) else len(self._text)
        return InputError(
            tr(
                "Cannot read the formula at character {place}, '{before}▶{after}': {reason}.",
                place=place + 1,
                before=self._text[max(0, place - 25) : place],
                after=self._text[place : place + 25],
                reason=reason,
            )
        )
