"""Gibbs-Metropolis chains for the hidden values of a substitution field at its samples.

A sweep visits every sample. It proposes a new T there from the prior, and accepts it by the ratio of the sample's
leave-one-out densities, (s/s′)^(m/2) exp(|e|²/2s − |e′|²/2s′). Then it redraws what the sample leaves open of U.

Each visit changes the inverse correlation matrix P by two rank-one updates. They are made on the small part of P that
concerns a block of samples, and then applied to the whole by one matrix product, which is several times faster.

Samples that lie close together hold each other's T in place, so each such cluster is also offered a common shift.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack
from scipy.spatial import KDTree

from ...arrays import Array, Points
from ...feedback import Feedback
from ...fields.linalg import multiply_into, product
from ...sampling.chains import KEPT
from .coded_samples import CodedSamples, Hidden

STAGES = 2 * KEPT
_ANNEALED_STAGES, _FIRST_COUPLING = 40, 0.3
_REBUILD_EVERY = 20
_BLOCK, _FEWEST_BLOCKS = 16, 6
_TRIES = 8
_PERSISTENCE = np.array([0, 0, -0.95, 0.9])
"""How much of its offset from the prior's mean a proposal keeps. Reflections carry the long waves of T along, and
short steps are accepted where T is tightly held."""


@dataclass(frozen=True, eq=False)
class Magnitudes:
    """What the samples say of U: its value, or if `is_radial` its length over `degrees` fields.

    A tied sample, listed in `tied`, may have any of the equally likely values in its row of `choices`. If each chain
    has its own histogram, that row has one for each chain.
    """

    values: Array
    degrees: int
    is_radial: bool
    tied: Array
    choices: Array


def sweep_order(points: Points) -> Array:
    """The order to put the samples in, which deals neighbours to different blocks."""
    near_together = KDTree(np.column_stack(points), leafsize=1).indices
    count = len(_blocks(near_together.size))
    return np.concatenate([near_together[start::count] for start in range(count)])


def run_chains(
    samples: CodedSamples,
    magnitudes: Magnitudes,
    count: int,
    sweeps: int,
    generator: np.random.Generator,
    feedback: Feedback,
) -> list[list[Hidden]]:
    """Run `count` independent chains, and return their states by stage and chain.

    Annealing first weakens the ties between samples.
    """
    states = first_states(samples, magnitudes, count, generator)
    chains, kept, stale = Chains(samples, magnitudes, states, generator, feedback), [], 0
    chains.rebuild(_FIRST_COUPLING)
    for stage, length in enumerate(np.diff(np.arange(STAGES + 1) * sweeps // STAGES)):
        if 0 < stage <= _ANNEALED_STAGES and stage % 2 == 0:
            chains.rebuild(1 - (1 - _FIRST_COUPLING) * (1 - stage / _ANNEALED_STAGES) ** 2)
            stale = 0
        for _ in range(length):
            if stale == _REBUILD_EVERY:
                chains.rebuild(chains.coupling)
                stale = 0
            chains.sweep()
            stale += 1
        if stage >= STAGES // 2:
            kept.append([Hidden(t.copy(), u.copy()) for t, u in zip(chains.directing, chains.fields)])
        feedback.progress((stage + 1) / STAGES)
    return kept


def continue_chains(
    samples: CodedSamples,
    magnitudes: Magnitudes,
    states: list[Hidden],
    sweeps: int,
    generator: np.random.Generator,
    feedback: Feedback,
) -> list[Hidden]:
    """Run a chain on from each of the states, and return the last ones."""
    chains = Chains(samples, magnitudes, states, generator, feedback)
    for sweep in range(sweeps):
        if sweep % _REBUILD_EVERY == 0:
            chains.rebuild(1)
        chains.sweep()
    return list(map(Hidden, chains.directing, chains.fields))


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
        fields = fields * _unit(generator.standard_normal((count, size, magnitudes.degrees)))
    return list(map(Hidden, directing.reshape(size, count, components).swapaxes(0, 1), fields))


class Chains:
    """Chains that advance together from their `states`. They must be rebuilt before the first sweep."""

    def __init__(
        self,
        samples: CodedSamples,
        magnitudes: Magnitudes,
        states: list[Hidden],
        generator: np.random.Generator,
        feedback: Feedback,
    ) -> None:
        self._samples, self._magnitudes, self._generator, self._feedback = samples, magnitudes, generator, feedback
        count, size = len(states), len(samples.places)
        self.directing, self.fields = (np.array([state[part] for state in states]) for part in range(2))
        self._choices = dict(zip(magnitudes.tied.tolist(), magnitudes.choices))
        self._blocks = [(block, np.linalg.inv(samples.directing.precision[block, block])) for block in _blocks(size)]
        self._clusters = samples.directing.tight_clusters()
        self.inverse = np.empty((count, size, size))
        self._work = np.empty((2, count, 2 * _BLOCK, size))

    def rebuild(self, coupling: float) -> None:
        """Compute P afresh, which also clears the rounding that the updates gather."""
        self.coupling = coupling
        for directing, inverse in zip(self.directing, self.inverse):
            self._feedback.check()
            lower = lapack.dpotri(self._samples.factor(directing, coupling), lower=True, overwrite_c=True)[0]
            np.add(lower, lower.T, out=inverse)
            np.fill_diagonal(inverse, lower.diagonal())

    def sweep(self) -> None:
        for block, covariance in self._blocks:
            self._feedback.check()
            self._update(block, *self._propose(block, covariance))
        for members in self._clusters:
            self._feedback.check()
            self._shift(members)

    def _shift(self, members: Array) -> None:
        """Move the members' T as one, by the ratio of their joint densities given the other samples."""
        samples, generator, (count, _, components) = self._samples, self._generator, self.directing.shape
        pull = samples.directing.precision[members].sum(axis=0)
        variance, kept = 1 / pull[members].sum(), generator.choice(_PERSISTENCE, (count, 1))
        step = (kept - 1) * variance * np.einsum("s,csn->cn", pull, self.directing)
        step += np.sqrt((1 - kept**2) * variance) * generator.standard_normal((count, components))
        proposed, spatial = self.directing[:, members] + step[:, None], self.coupling * samples.spatial[members]
        cross = samples.law.coding_correlation(proposed, self.directing) * spatial
        cross[:, :, members] = 0
        among = samples.law.coding_correlation(proposed, proposed) * spatial[:, members]
        among[:, range(members.size), range(members.size)] = 1

        rows, solved = np.ascontiguousarray(self.inverse[:, members]), np.empty(cross.shape)
        multiply_into(solved, np.ascontiguousarray(cross), self.inverse, keep=0)
        old = _inverses(rows[:, :, members]) @ rows
        solved -= solved[:, :, members] @ old
        solved[:, :, members] = -np.eye(members.size)
        precision = _inverses(among - solved @ cross.swapaxes(1, 2))
        new = precision @ solved
        misfits = [
            np.sum((one @ self.fields) * (other @ self.fields), axis=(1, 2))
            for one, other in ((old, rows), (new, solved))
        ]
        gain = self.fields.shape[2] * (np.linalg.slogdet(precision)[1] - np.linalg.slogdet(rows[:, :, members])[1])
        for chain in np.flatnonzero(gain + misfits[0] - misfits[1] > -2 * generator.standard_exponential(count)):
            inverse, self.directing[chain, members] = self.inverse[chain], proposed[chain]
            old[chain][:, members] = rows[chain][:, members] = inverse[members] = inverse[:, members] = 0
            left, right = np.vstack([-old[chain], new[chain]]), np.vstack([rows[chain], solved[chain]])
            multiply_into(inverse[None], left.T[None], right[None], keep=1)

    def _propose(self, block: slice, covariance: Array) -> tuple[Array, Array, Array]:
        """Propose new values of T, each reversible for its prior given the samples outside the block.

        Also return the log ratio that the coding densities must beat, and what each acceptance adds to that of the
        others. Both allow for the prior's ties within the block.
        """
        precision, generator = self._samples.directing.precision[block], self._generator
        count, size, components = self.directing.shape
        pull = product(precision, self.directing.swapaxes(0, 1).reshape(size, -1))
        offset = product(covariance, pull).reshape(-1, count, components)
        variance, kept = covariance.diagonal()[:, None, None], generator.choice(_PERSISTENCE, (len(pull), count, 1))
        new_offset = kept * offset + np.sqrt((1 - kept**2) * variance) * generator.standard_normal(offset.shape)
        step = new_offset - offset
        interplay = precision[:, block, None] * np.einsum("icn,jcn->ijc", step, step)
        hurdle = np.sum(step * pull.reshape(step.shape) - (new_offset**2 - offset**2) / (2 * variance), axis=2)
        hurdle += interplay.diagonal().T / 2 - generator.standard_exponential(hurdle.shape)
        return self.directing[:, block] + step.swapaxes(0, 1), hurdle, interplay

    def _update(self, block: slice, proposed: Array, hurdle: Array, interplay: Array) -> None:
        law, spatial, size = self._samples.law, self.coupling * self._samples.spatial[block], len(hurdle)
        cross = law.coding_correlation(proposed, self.directing)
        cross *= spatial
        right, left = self._work[:, :, : 2 * size]
        rows, solved = right[:, :size], right[:, size:]
        rows[:] = self.inverse[:, block]
        multiply_into(solved, cross, self.inverse, keep=0)
        among = law.coding_correlation(proposed, proposed) * spatial[:, block]
        among[:, range(size), range(size)] = 1
        among -= solved @ cross.swapaxes(1, 2)

        # Rows alternate between a sample and its proposal, and the samples are swept. The last columns are U's.
        table = np.empty((2 * size, 2 * size + self.fields.shape[2], len(rows)))
        current, offered, fields = slice(0, 2 * size, 2), slice(1, 2 * size, 2), slice(2 * size, None)
        by_chain, within = np.moveaxis(table, 2, 0), solved[:, :, block].copy()
        by_chain[:, current, current], by_chain[:, offered, offered] = -rows[:, :, block], among
        by_chain[:, offered, current], by_chain[:, current, offered] = within, within.swapaxes(1, 2)
        by_chain[:, current, fields], by_chain[:, offered, fields] = rows @ self.fields, -(solved @ self.fields)
        accepted = self._visit(block, table, hurdle, interplay).T[:, :, None]
        self.directing[:, block] = np.where(accepted, proposed, self.directing[:, block])

        # Take the block's samples out of P, and put them back where they now are.
        old_covariance, within = _inverses(rows[:, :, block]), np.where(accepted, within, np.eye(size))
        new_covariance = within @ old_covariance @ within.swapaxes(1, 2) + among * (accepted & accepted.swapaxes(1, 2))
        np.matmul(-old_covariance, rows, out=left[:, :size])
        solved[~accepted[:, :, 0]] = 0
        solved += np.matmul(within, left[:, :size], out=cross)
        solved[:, :, block] = -np.eye(size)
        rows[:, :, block] = left[:, :size, block] = self.inverse[:, block] = self.inverse[:, :, block] = 0
        np.matmul(_inverses(new_covariance), solved, out=left[:, size:])
        multiply_into(self.inverse, left.swapaxes(1, 2), right, keep=1)

    def _visit(self, block: slice, table: Array, hurdle: Array, interplay: Array) -> Array:
        """Decide the block's samples in turn, redraw their U, and return which proposals were accepted."""
        degrees, accepted = self.fields.shape[2], np.empty(hurdle.shape, bool)
        fields = self.fields[:, block].transpose(1, 2, 0).copy()
        for index, field in enumerate(fields):
            # Leaving the sample out gives it and its proposal a variance, covariances with the rest, and a residual.
            variance, pivot = -1 / table[0, 0], table[0, 1:]
            old = pivot * variance
            new = table[1, 1:] + old * pivot[0]
            new[-degrees:] += field
            misfits = (old[-degrees:] ** 2 / variance - new[-degrees:] ** 2 / new[0]).sum(axis=0)
            accepted[index] = is_taken = misfits + degrees * np.log(variance / new[0]) > 2 * hurdle[index]
            hurdle += interplay[index] * is_taken
            row, variance = np.where(is_taken, new[1:], old[1:]), np.where(is_taken, new[0], variance)
            if self._magnitudes.is_radial or block.start + index in self._choices:
                mean = field - row[-degrees:]
                field[:] = self._redrawn(block.start + index, field, mean, variance)
                row[-degrees:] = field - mean
            table = table[2:, 2:]
            table += pivot[1:-degrees, None] * old[1:]
            table -= (row[:-degrees] / variance)[:, None] * row
        self.fields[:, block] = fields.transpose(2, 0, 1)
        return accepted

    def _redrawn(self, sample: int, field: Array, mean: Array, variance: Array) -> Array:
        """Redraw U at one sample, a column a chain, given its leave-one-out law."""
        generator, is_radial = self._generator, self._magnitudes.is_radial
        if is_radial and len(field) == 1:
            field = np.copysign(field, 2 * np.abs(field) * mean / variance + generator.logistic(size=field.shape))
        elif is_radial:
            # On a random great circle through U, the angle has a von Mises law.
            square, across = (field * field).sum(axis=0), generator.standard_normal(field.shape)
            across -= field * ((across * field).sum(axis=0) / square)
            across *= np.sqrt(square / (across * across).sum(axis=0))
            cosine, sine = (field * mean).sum(axis=0), (across * mean).sum(axis=0)
            angle = generator.vonmises(np.arctan2(sine, cosine), np.hypot(cosine, sine) / variance)
            field = field * np.cos(angle) + across * np.sin(angle)
        if sample in self._choices:
            # The present value competes with several from the marginal law, by their importance weights.
            direction = _unit(field.T).T if is_radial else np.ones_like(field)
            choices = np.atleast_2d(self._choices[sample])
            values = np.take_along_axis(
                choices.T, generator.integers(choices.shape[1], size=(_TRIES, variance.size)), 0
            )
            values[0] = (field * direction).sum(axis=0)
            weights = values**2 / 2 - (values - (mean * direction).sum(axis=0)) ** 2 / (2 * variance)
            winners = np.argmax(weights + generator.gumbel(size=weights.shape), axis=0)
            field = direction * values[winners, np.arange(variance.size)]
        return field


def _blocks(size: int) -> list[slice]:
    count = max(math.ceil(size / _BLOCK), min(math.ceil(size / 2), _FEWEST_BLOCKS))
    return [slice(part[0], part[-1] + 1) for part in np.array_split(np.arange(size), count)]


def _inverses(matrices: Array) -> Array:
    """Return exactly symmetric inverses: the least asymmetry in P would grow several hundredfold with each block."""
    inverses = np.linalg.inv(matrices)
    return (inverses + inverses.swapaxes(1, 2)) / 2


def _unit(vectors: Array) -> Array:
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)
