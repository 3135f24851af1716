"""Conditioning a Gaussian model on the averages of polygons, in data units.

With A the polygons' shares of the cells and K the covariance given the point samples, a realization is R + Gu:
G = KAᵀ, and u ~ N(0, (AG)⁻¹) is independent of the rest R. Newton's method finds the u that meets the averages.
Without a transform that is kriging, and exact. With one, the averages also say something about R, so each
realization is chosen among several candidates, by the density of its u over the Jacobian of the averages.

Newton's method does not work on the misses themselves, which have no slope where a whole polygon sits at a limit or
at a shared value such as zero. It works on the lift that each polygon's scores would need, which always has one.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import linalg, sparse, special

from ...arrays import Array
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates, Tally
from ...fields.gaussian_field import GaussianField
from ...fields.linalg import product
from ...i18n import tr
from ...inference.transforms import Identity, Transform
from ...listing import listing
from ...samples.conditions import Composites

TOLERANCE = 1e-4
"""An average is met to this share of itself, or if values can be negative, of at least a hundredth of the largest."""
_CANDIDATES, _MOST_CANDIDATES = 16, 96
_MOST_STEPS, _MOST_LIFTS, _SHORTEST_STEP = 40, 80, 1e-3
_DEPENDENT = 1e-5
"""A composite is refused if the samples and the other composites leave it less than this share of its variance."""


class _Candidate(NamedTuple):
    scores: Array
    shift: Array
    misfit: float
    log_weight: float


class _Lifts(NamedTuple):
    """What each polygon, taken alone, must add to all its scores, and its average's slope in each score after that."""

    heights: Array
    slopes: sparse.csr_matrix


class Averaging:
    """A conditioning of a field on composite averages. `pinned` are the cells that show a sample, and their values."""

    def __init__(
        self,
        composites: Composites,
        transform: Transform,
        sill: float,
        offset: float,
        field: GaussianField,
        pinned: tuple[Array, Array],
        feedback: Feedback,
    ) -> None:
        self._transform, self._sill, self._offset = transform, sill, offset
        self._field, self._quiet = field, feedback.silenced()
        self._is_linear = transform == Identity()
        averages, labels = composites.averages, np.array(composites.labels)
        lower, upper = transform.inverse(np.array([-np.inf, np.inf]))
        if (is_beyond := (averages <= lower) | (averages >= upper)).any():
            raise InputError(
                tr(
                    "The {rows:average in row|averages in rows} {rows} of COMPOSITES {rows:is|are} not "
                    "inside the model's limits, {lower:.6g} to "
                    "{upper:.6g}. Check their unit, or widen LOWER_LIMIT and UPPER_LIMIT.",
                    rows=listing(list(labels[is_beyond])),
                    lower=lower,
                    upper=upper,
                )
            )
        is_free = np.ones(composites.shares.shape[1])
        is_free[pinned[0]] = 0
        shares = composites.shares.multiply(is_free).tocsr()
        shares.eliminate_zeros()
        _require_independent(shares.getnnz(axis=1) > 0, labels)
        self._wanted = averages - composites.shares[:, pinned[0]] @ pinned[1]
        least = 0 if lower >= 0 else np.abs(averages).max() / 100 or np.sqrt(sill)
        room = np.minimum(averages - lower, upper - averages)
        self._allowed = np.minimum(TOLERANCE / 2 * np.maximum(np.abs(averages), least), room / 100)
        self._cells, self._gains = np.unique(shares.indices), field.covariances_with(shares)
        self._shares, self._near_gains = shares[:, self._cells], self._gains[:, self._cells].T.astype(float)
        self._covariance = self._shares @ self._near_gains
        root, failed = linalg.lapack.dpotrf(self._covariance, lower=True)
        is_own = root.diagonal() ** 2 > _DEPENDENT * self._covariance.diagonal()
        if failed:  # LAPACK counts the row at which it stopped from 1.
            is_own = np.arange(1, averages.size + 1) != failed
        _require_independent(is_own, labels)
        self._root, self._mean = root, field.mean[self._cells] + offset

    def scores(self, deviates: Deviates) -> list[Array]:
        """Draw two realizations of the transformed variable, each as one row."""
        if self._is_linear:
            chosen = [_met(candidate) for candidate in self._candidates(deviates)]
        else:
            chosen = [self._resampled(deviates) for _ in range(2)]
        return [each.scores + product(each.shift[None].astype(np.float32), self._gains) for each in chosen]

    def report(self, tally: Tally, feedback: Feedback) -> None:
        count, misfit = self._wanted.size, float(np.median(tally["misfits"]))
        feedback.info(
            tr("Every realization meets the {count} composite {count:average|averages} exactly.", count=count)
            if self._is_linear
            else tr(
                "Every realization meets the {count} composite {count:average|averages} to {tolerance:.2%}. "
                "Under a transform its law "
                "is approximate: it is chosen among {candidates} candidates, which were worth {worth:.1f} ideal ones.",
                count=count,
                tolerance=TOLERANCE,
                candidates=_CANDIDATES,
                worth=np.mean(tally["worths"]),
            )
        )
        if not self._is_linear and np.mean(tally["worths"]) < _CANDIDATES / 4:
            feedback.warn(
                tr(
                    "The composites are many, or far from what the point samples suggest. Their averages are met, but "
                    "the spread of the values inside them is approximate, and so are the probabilities of single cells."
                )
            )
        if misfit > max(2 * count, special.chdtri(count, 1e-4)):
            feedback.warn(
                tr(
                    "The composite averages differ from what the model expects by {factor:.3g} standard deviations, "
                    "so the maps may overshoot around them. Check COMPOSITE_FIELD and its unit.",
                    factor=np.sqrt(misfit / count),
                )
            )

    def _resampled(self, deviates: Deviates) -> _Candidate:
        """Choose among candidates by their weights.

        The greatest of log-weights plus Gumbel deviates is a draw by weight, and needs only one map in memory.
        """
        best, highest, log_weights = None, -np.inf, []
        for pair in range(_MOST_CANDIDATES // 2):
            for candidate in filter(None, self._candidates(deviates)):
                log_weights.append(candidate.log_weight)
                if (key := candidate.log_weight + deviates.generator.gumbel()) > highest:
                    best, highest = candidate, key
            if best and 2 * (pair + 1) >= _CANDIDATES:
                deviates.tally["worths"].append(1 / np.sum(special.softmax(log_weights) ** 2))
                break
        return _met(best)

    def _candidates(self, deviates: Deviates) -> list[_Candidate | None]:
        pair = self._field.draw(deviates).ravel()
        found = [self._candidate(part + self._offset) for part in (pair.real, pair.imag)]
        deviates.tally["misfits"] += [each.misfit for each in found if each]
        return found

    def _candidate(self, scores: Array) -> _Candidate | None:
        """Find the shift with which these scores meet the averages, or return None if there is none."""
        near = scores[self._cells].astype(float)
        if self._is_linear:
            # Not by the Cholesky root: the FFT's error leaves the matrix a little asymmetric.
            shift = np.linalg.solve(self._covariance, self._wanted - self._shares @ near)
            return self._weighed(scores, near, shift, 0.0)
        shift, lifts = np.zeros(self._wanted.size), self._lifts(near)
        for _ in range(_MOST_STEPS):
            if lifts is None:
                return None
            totals = np.asarray(lifts.slopes.sum(axis=1)).ravel()
            jacobian = lifts.slopes @ self._near_gains / totals[:, None]
            sign, log_determinant = np.linalg.slogdet(jacobian)
            if not sign:
                return None
            if not lifts.heights.any():
                return self._weighed(scores, near, shift, log_determinant + np.log(totals).sum())
            direction, step, gap = np.linalg.solve(jacobian, lifts.heights), 1.0, np.sum(lifts.heights**2)
            while True:
                lifts = self._lifts(near + product(self._near_gains, (shift + step * direction)[:, None])[:, 0])
                if lifts and np.sum(lifts.heights**2) < gap:
                    break
                if (step := step / 2) < _SHORTEST_STEP:
                    return None
            shift = shift + step * direction
        return None

    def _weighed(self, scores: Array, near: Array, shift: Array, log_determinant: float) -> _Candidate:
        moved = self._shares @ (near - self._mean) + self._covariance @ shift
        misfit = float(np.sum(linalg.solve_triangular(self._root, moved, lower=True) ** 2))
        return _Candidate(scores, shift, misfit, -misfit / 2 - log_determinant)

    def _lifts(self, near: Array) -> _Lifts | None:
        """Find the polygons' lifts by Newton's method within a bracket. Return None if an average is out of reach."""
        shares, inverse, sizes = self._shares, self._transform.inverse, np.diff(self._shares.indptr)
        scores, deviation = near[shares.indices], np.sqrt(self._sill)
        heights, low, high = np.zeros(sizes.size), np.full(sizes.size, -np.inf), np.full(sizes.size, np.inf)
        for attempt in range(_MOST_LIFTS):
            self._quiet.check()
            lifted, nudge = scores + np.repeat(heights, sizes), 1e-7 * deviation
            with np.errstate(all="ignore"):
                values = inverse(lifted)
                slopes = shares.data * (inverse(lifted + nudge) - values) / nudge
                misses, totals = np.add.reduceat([shares.data * values, slopes], shares.indptr[:-1], axis=1)
                misses -= self._wanted
                is_met = np.abs(misses) < self._allowed
                if is_met.all():
                    found = sparse.csr_matrix((slopes, shares.indices, shares.indptr), shares.shape)
                    return _Lifts(heights, found) if totals.all() else None
                low, high = np.where(misses < 0, heights, low), np.where(misses < 0, high, heights)
                reach = deviation * 2.0 ** min(attempt, 20)
                guess = heights - np.clip(np.nan_to_num(misses / totals, nan=reach), -reach, reach)
                guess = np.where((low < guess) & (guess < high), guess, (low + high) / 2)
            heights = np.where(is_met, heights, guess)
        return None


def _met(candidate: _Candidate | None) -> _Candidate:
    if candidate is None:
        raise ModelError(
            tr(
                "The composite averages cannot be met to {tolerance:.2%} under this model. Check that they agree with "
                "each other and with the samples inside them, or use TRANSFORM=none.",
                tolerance=TOLERANCE,
            )
        )
    return candidate


def _require_independent(is_own: Array, labels: Array) -> None:
    if not is_own.all():
        raise InputError(
            tr(
                "The {rows:average in row|averages in rows} {rows} of COMPOSITES already {rows:follows|follow} "
                "from the samples and the other polygons. "
                "Remove repeated polygons, and any that others fill exactly, or use smaller cells.",
                rows=listing(list(labels[~is_own])),
            )
        )
