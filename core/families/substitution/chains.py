"""Gibbs-Metropolis chains for the hidden values of a substitution field at its samples.

A sweep visits every sample. It proposes a new T there from the prior, and accepts it by the ratio of the sample's
leave-one-out densities, (s/s′)^(m/2) exp(|e|²/2s − |e′|²/2s′). Then it redraws what the sample leaves open of U.
Samples that lie close together hold each other's T in place, so each such cluster is also offered a common shift.

The densities come from halving. A round's samples and their proposals are conditioned on all other samples, by a
Cholesky factor. One half of them is conditioned on the other, and decided; then the other on that, as it now is. This
goes on down to a few samples, which are decided in turn. A sweep of n samples so takes about 2.6 n³ operations, and no
rounding is carried from one round to the next.

A table holds those conditional covariances, in its upper triangle, for each chain. Its rows alternate between a sample
and its proposal. Its last columns hold minus their conditional means of U.
"""

from __future__ import annotations

import math
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...arrays import Array, pieces
from ...feedback import Feedback
from ...fields.linalg import product
from ...sampling.chains import KEPT
from .blas import Elimination
from .coded_samples import CodedSamples, Hidden
from .crew import SHARED_ENTRIES, Crew, hired
from .redraws import Magnitudes, Redraws
from .rounds import Round

STAGES = 2 * KEPT
_ANNEALED_STAGES, _FIRST_COUPLING = 40, 0.3
_MOST_IN_TURN = 20


def run_chains(
    samples: CodedSamples,
    magnitudes: Magnitudes,
    count: int,
    sweeps: int,
    generator: np.random.Generator,
    feedback: Feedback,
    threads: int = 0,
) -> list[list[Hidden]]:
    """Run `count` independent chains, and return their states by stage and chain.

    Annealing first weakens the ties between samples.
    """
    states, kept = first_states(samples, magnitudes, count, generator), []
    with hired(threads, feedback) as crew:
        chains = Chains(samples, magnitudes, states, generator, crew)
        for stage, length in enumerate(np.diff(np.arange(STAGES + 1) * sweeps // STAGES)):
            if stage <= _ANNEALED_STAGES and stage % 2 == 0:
                chains.couple(1 - (1 - _FIRST_COUPLING) * (1 - stage / _ANNEALED_STAGES) ** 2)
            for _ in range(length):
                chains.sweep()
            if stage >= STAGES // 2:
                kept.append(chains.states())
            feedback.progress((stage + 1) / STAGES)
    return kept


def continue_chains(
    samples: CodedSamples,
    magnitudes: Magnitudes,
    states: list[Hidden],
    sweeps: int,
    generator: np.random.Generator,
    feedback: Feedback,
    threads: int = 0,
) -> list[Hidden]:
    """Run a chain on from each of the states, and return the last ones."""
    with hired(threads, feedback) as crew:
        chains = Chains(samples, magnitudes, states, generator, crew)
        for _ in range(sweeps):
            chains.sweep()
    return chains.states()


def first_states(
    samples: CodedSamples, magnitudes: Magnitudes, count: int, generator: np.random.Generator
) -> list[Hidden]:
    """Draw states to start from: T from its prior, and U in random directions."""
    size, components = len(samples.places), samples.law.components
    directing = samples.directing.prior(generator.standard_normal((size, count * components)))
    values = np.tile(magnitudes.values, (count, 1))
    values[:, magnitudes.tied] = generator.choice(magnitudes.choices, count, axis=1).T
    fields = values[..., None]
    if magnitudes.is_radial:
        directions = generator.standard_normal((count, size, magnitudes.degrees))
        fields = fields * directions / np.linalg.norm(directions, axis=-1, keepdims=True)
    return list(map(Hidden, directing.reshape(size, count, components).swapaxes(0, 1), fields))


class _Offer(NamedTuple):
    """A round's proposals, by group and chain, and which of them have been taken."""

    moves: Round
    steps: Array
    hurdles: Array
    is_taken: Array
    redraws: Redraws


class Chains:
    """Chains that advance together from their `states`. The `crew` shares out their larger matrices."""

    def __init__(
        self,
        samples: CodedSamples,
        magnitudes: Magnitudes,
        states: list[Hidden],
        generator: np.random.Generator,
        crew: Crew,
    ) -> None:
        self._samples, self._magnitudes, self._generator, self._crew = samples, magnitudes, generator, crew
        self._directing = np.array([state.directing for state in states])
        self._fields = np.stack([state.fields for state in states], axis=-1)
        self._count, self._degrees = len(states), len(self._fields[0])
        self._orders = [np.append(each.others, np.repeat(each.members, 2)) for each in samples.rounds]
        self._memory: dict[int, Array] = {}
        self._eliminations: dict[int, dict[tuple[int, int], Elimination]] = defaultdict(dict)
        self.couple(1)

    def states(self) -> list[Hidden]:
        return list(map(Hidden, self._directing.copy(), np.moveaxis(self._fields, 2, 0).copy()))

    def couple(self, coupling: float) -> None:
        """Take the correlations between samples as so many times their size."""
        logs = self._samples.log_spatial + math.log(coupling)
        # A sample and its proposal are two points at one place, each with a nugget of its own.
        np.fill_diagonal(logs, math.log(coupling * (1 - self._samples.law.nugget)))
        logs = logs.astype(self._samples.precision)
        self._logs = [logs[order][:, order] for order in self._orders]
        for each in self._logs:
            np.fill_diagonal(each, 0)

    def sweep(self) -> None:
        redraws = Redraws(self._magnitudes, self._fields, self._generator)
        for moves, order, logs in zip(self._samples.rounds, self._orders, self._logs):
            steps, hurdles = moves.propose(self._directing, self._generator)
            offer = _Offer(moves, steps, hurdles, np.zeros(hurdles.shape, bool), redraws)
            directing = self._directing[:, order]
            directing[:, moves.others.size + 1 :: 2] += np.repeat(steps, moves.sizes, axis=0).swapaxes(0, 1)
            self._decide(offer, slice(0, len(steps)), self._table(moves.others, directing, logs), 1)
            taken = np.repeat(steps * offer.is_taken[..., None], moves.sizes, axis=0)
            self._directing[:, moves.members] += taken.swapaxes(0, 1)

    def _table(self, others: Array, directing: Array, logs: Array) -> Array:
        """Return a round's table. `directing` and `logs` begin with the `others`, and go on with its rows."""
        size, fields = len(logs), self._fields[others].transpose(2, 0, 1)
        work = self._elimination(0, size, others.size, logs.dtype)

        def reduce(chains: slice) -> None:
            matrices = work.matrices[chains]
            self._samples.correlate(directing[chains], logs, matrices)
            matrices[:, : others.size, size:], matrices[:, others.size :, size:] = fields[chains], 0
            work.reduce(chains)

        self._crew(reduce, pieces(self._count, size**2, SHARED_ENTRIES))
        return work.remainders

    def _decide(self, offer: _Offer, groups: slice, table: Array, depth: int) -> None:
        """Decide the moves of these groups, which have the rows of the table."""
        moves, start, stop = offer.moves, groups.start, groups.stop
        if start < moves.clusters and stop == start + 1:
            return self._shift(offer, start, table)
        if start >= moves.clusters and stop - start <= _MOST_IN_TURN:
            return self._visit(offer, groups, self._swept(table, self._members(moves, groups)))
        middle = moves.clusters if start < moves.clusters < stop <= start + 2 * _MOST_IN_TURN else (start + stop) // 2
        first, second = slice(start, middle), slice(middle, stop)
        border, end = (2 * (moves.starts[[middle, stop]] - moves.starts[start])).tolist()
        upper, lower = slice(0, border), slice(border, end)
        self._decide(offer, first, self._given(table, upper, lower, self._members(moves, second), depth), depth + 1)

        is_taken = np.repeat(offer.is_taken[first], moves.sizes[first], axis=0).T
        rows, taken = table[:, 0:border:2], offer.steps[first] * offer.is_taken[first, :, None]
        rows[is_taken] = table[:, 1:border:2][is_taken]
        rows[:, :, 0:border:2] = np.where(is_taken[:, None], rows[:, :, 1:border:2], rows[:, :, 0:border:2])
        pull = product(moves.precision[second, first], taken.reshape(len(taken), -1))
        offer.hurdles[second] += np.sum(offer.steps[second] * pull.reshape(-1, *taken.shape[1:]), axis=2)
        return self._decide(
            offer, second, self._given(table, lower, upper, self._members(moves, first), depth), depth + 1
        )

    def _given(self, table: Array, rows: slice, others: slice, members: Array, depth: int) -> Array:
        """Return the table of these `rows`, given the samples that have the `others`, and are the `members`."""
        known, means, fields = members.size, slice(-self._degrees, None), self._fields[members].transpose(2, 0, 1)
        size, samples = known + rows.stop - rows.start, slice(others.start, others.stop, 2)
        work = self._elimination(depth, size, known, table.dtype)
        cross = table[:, samples, rows] if others.start < rows.start else table[:, rows, samples].swapaxes(1, 2)

        def reduce(chains: slice) -> None:
            old, new = table[chains], work.matrices[chains]
            new[:, :known, :known], new[:, :known, known:size] = old[:, samples, samples], cross[chains]
            new[:, :known, size:] = old[:, samples, means] + fields[chains]
            new[:, known:size, known:size], new[:, known:size, size:] = old[:, rows, rows], old[:, rows, means]
            new[:, size:, size:] = 0
            work.reduce(chains)

        self._crew(reduce, pieces(self._count, size**2, SHARED_ENTRIES))
        return work.remainders

    def _swept(self, table: Array, members: Array) -> Array:
        """Condition the table on its own samples too, and put the chains last.

        The samples' rows then hold minus their precision, their kriging weights for the proposals, and their dual
        weights. The last columns of the proposals' rows hold residuals.
        """
        known, size, fields = members.size, 2 * members.size, self._fields[members].transpose(2, 0, 1)
        work = self._elimination(-1, known + size, known, table.dtype)
        new, samples, proposals = work.matrices, slice(0, size, 2), slice(1, size, 2)
        new[:], is_upper = 0, ~np.tri(known, k=-1, dtype=bool)
        new[:, :known, :known] = table[:, samples, samples]
        new[:, range(known), range(known, known + size, 2)] = -1
        offered = slice(known + 1, known + size, 2)
        new[:, :known, offered] = np.where(
            is_upper, table[:, samples, proposals], table[:, proposals, samples].swapaxes(1, 2)
        )
        new[:, offered, offered] = table[:, proposals, proposals]
        new[:, :known, known + size :] = table[:, samples, size:] + fields
        new[:, offered, known + size :] = table[:, proposals, size:] + fields
        work.reduce()
        return np.ascontiguousarray(work.remainders[:, :size].transpose(1, 2, 0), float)

    def _visit(self, offer: _Offer, groups: slice, table: Array) -> None:
        """Decide single samples in turn, from their swept table, and redraw their U.

        Each changes the table by two outer products: one takes it out, and one puts it back. They are kept apart, and
        added to a sample's rows only when its turn comes.
        """
        steps, redraws, size = offer.steps[groups], offer.redraws, len(table)
        interplay = 2 * offer.moves.precision[groups, groups, None] * np.einsum("icn,jcn->ijc", steps, steps)
        hurdles, changes, scales = 2 * offer.hurdles[groups], np.empty(table.shape), np.empty((size, 1, self._count))
        visits = zip(self._members(offer.moves, groups).tolist(), offer.is_taken[groups], hurdles, interplay)
        for at, (sample, is_taken, hurdle, rise) in zip(range(0, size, 2), visits):
            earlier = changes[:at, at:]
            rows = np.einsum("kic,kjc->ijc", earlier[:, :2] * scales[:at], earlier)
            rows += table[at : at + 2, at:]
            # Leaving the sample out gives it and its proposal a variance, covariances with the rest, and a residual.
            old, new = rows[0], rows[1]
            tie = old[1].copy()
            old /= np.negative(old[0], out=scales[at, 0])
            new += old * tie
            changes[at, at:] = old
            np.reciprocal(scales[at, 0], out=old[1])
            misfits = redraws.misfits(sample, rows[:, size - at :], rows[:, 1])
            np.greater(misfits[0] - misfits[1], hurdle, out=is_taken)
            hurdles += rise * is_taken
            changes[at + 1, at:] = row = np.where(is_taken, new, old)
            np.divide(-1.0, row[1], out=scales[at + 1, 0])
            if redraws.is_open(sample):
                field = self._fields[sample]
                mean = field - row[size - at :]
                field[:] = redraws(sample, mean, row[1])
                np.subtract(field, mean, out=changes[at + 1, size:])

    def _shift(self, offer: _Offer, group: int, table: Array) -> None:
        """Decide a cluster's move, by the ratio of its members' joint densities."""
        fields = self._fields[self._members(offer.moves, slice(group, group + 1))].transpose(2, 0, 1)
        known, misfits = fields.shape[1], []
        work = self._elimination(-1, known, known, table.dtype)
        for rows in (slice(0, 2 * known, 2), slice(1, 2 * known, 2)):
            work.matrices[:, :known, :known], work.remainders[:] = table[:, rows, rows], 0
            work.matrices[:, :known, known:] = table[:, rows, 2 * known :] + fields
            work.reduce()
            diagonals = work.matrices.diagonal(0, 1, 2).astype(float)
            misfits.append(self._degrees * np.log(diagonals[:, :known]).sum(1) - diagonals[:, known:].sum(1) / 2)
        offer.is_taken[group] = misfits[0] - misfits[1] > offer.hurdles[group]

    def _elimination(self, depth: int, size: int, known: int, dtype: np.dtype[np.floating]) -> Elimination:
        """Return matrices for so many variables, and U. Those of one `depth` share their memory."""
        made, size = self._eliminations[depth], size + self._degrees
        if (size, known) not in made:
            if not made or self._memory[depth].size < self._count * size**2:
                made.clear()
                self._memory[depth] = np.zeros(self._count * size**2, dtype)
            made[size, known] = Elimination(self._count, size, known, self._memory[depth])
        return made[size, known]

    @staticmethod
    def _members(moves: Round, groups: slice) -> Array:
        return moves.members[moves.starts[groups.start] : moves.starts[groups.stop]]
