"""Whether a formula without a closed form has a mean, and a standard deviation. Quadrature always gives a number."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array, pieces
from ...errors import ModelError
from ...i18n import tr
from .expression import Expression
from .quadrature import REACH, Quadrature
from .roots import bisect
from .text import Node

_PATHS, _APPROACH = 200, (1e-7, 1e-10)


def require_moments(expression: Expression, rule: Quadrature, cells: Array, order: int) -> None:
    """Refuse a formula that lacks a moment up to this `order` at these cells."""
    for node in expression.divisors:
        power = _power_at_zeros(expression, node, rule.span)
        if order * power <= -0.99:
            raise pole(1 if power <= -0.99 else 2)
    for node in expression.root.walk():
        values = expression(rule.span, node.parts[0]) if node.kind == "log" else np.ones(1)
        if np.any(values < 0) or (np.count_nonzero(values == 0) > 1 and node.parts[0].kind != "exp"):
            reason = tr("it takes the logarithm of something that the model lets be zero or less")
            raise absent(1, reason)
    # Far out, the normal density must have beaten the formula.
    count = len(expression.used)
    corners = np.array(np.meshgrid(*[[-1, 0, 1]] * count)).reshape(count, 1, -1)
    corners = corners / np.maximum(np.linalg.norm(corners, axis=0), 1)
    for part in pieces(cells.size, corners.size):
        sizes = (np.abs(expression(rule.placed(cells[part], reach * corners))) for reach in (REACH / 2, REACH))
        near, far = (np.nan_to_num(size, nan=0, posinf=np.inf).max(axis=1) for size in sizes)
        with np.errstate(divide="ignore", invalid="ignore"):
            growth = np.where(np.isinf(far), np.inf, np.where(near > 0, np.log(far) - np.log(near), 0))
        for moment in range(1, order + 1):
            if np.any(moment * growth > 0.42 * 0.75 * REACH**2):
                raise absent(moment, tr("it grows too fast in the tails of the model's law"))


def _power_at_zeros(expression: Expression, node: Node, span: list[Array]) -> float:
    """The lowest power of the distance that the whole formula goes as, on paths across the node's zeros."""
    points, values = np.array(np.broadcast_arrays(*span)), expression(span, node)
    if np.count_nonzero(~np.isfinite(expression(points[:, values == 0]))) > 1:
        return -math.inf
    if not (np.any(values < 0) and np.any(values > 0)):
        return 0.0
    generator = np.random.default_rng(0)
    start, end = (generator.choice(points[:, side], _PATHS, axis=1) for side in (values < 0, values > 0))
    low, _ = bisect(
        lambda way: expression(start + way * (end - start), node) < 0, np.zeros(_PATHS), np.ones(_PATHS), 55
    )
    far, near = (
        np.abs([expression(start + (low + side * step) * (end - start)) for side in (1, -1)]) for step in _APPROACH
    )
    with np.errstate(divide="ignore", invalid="ignore"):
        powers = np.where(np.isinf(near), -np.inf, np.log(near / far) / math.log(_APPROACH[1] / _APPROACH[0]))
    return float(np.nan_to_num(powers).min())


def pole(order: int) -> ModelError:
    return absent(order, tr("it divides by something that the model lets be zero"))


def absent(order: int, reason: str) -> ModelError:
    if order == 1:
        return ModelError(
            tr(
                "The formula has no mean: {reason}. Bound that part, as in max(clay, 0.1), or use a transform that "
                "keeps it away.",
                reason=reason,
            )
        )
    return ModelError(tr("The formula has no standard deviation: {reason}. Leave out OUTPUT_SD.", reason=reason))
