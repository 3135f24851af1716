"""Birth-and-death chains for the objects of a Boolean model that cover a foreground sample and no background one.

The other objects that are allowed touch no sample, are independent of these, and are drawn exactly.

A birth is offered at a foreground sample. It is thinned by the local intensity, and by the number of foreground samples
that it covers, since each of them could have offered it. With ϑ the expected number of offers and n objects, a step
offers a birth with the probability ϑ/(ϑ + n + 1), and a death with n/(ϑ + n). A death that would bare a sample is
refused, and every refusal counts as a step.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Array, Points
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...listing import listing
from ...sampling.chains import CHAINS, KEPT, Kernel
from ...sampling.diagnostics import PROBES, autocorrelation_time, probes_between, r_hat
from .grains import Grain
from .objects import Objects

_LIFETIMES = 3
"""A sweep lasts about this many lives of an object that may die."""
_OFFERS_AT_ONCE, _START_ROUNDS = 50_000, 40
_Alive = tuple[tuple[int, ...], Array, int]
"""The samples that an object covers, and its table and column. Lists here would keep the garbage collector busy."""


class Germs(NamedTuple):
    """The intensity of the germs, which at a place is `highest` times `share`."""

    highest: float
    share: Callable[[Array, Array], Array] | None = None

    def thinned(self, objects: Objects, generator: np.random.Generator) -> Array:
        """Mark which of the objects drawn at the highest intensity to keep."""
        if self.share is None:
            return np.ones(len(objects), bool)
        return generator.random(len(objects)) < self.share(*objects.table[:2])


class _Offers(NamedTuple):
    """Objects that are offered for birth. `samples[starts[i] : starts[i + 1]]` are those that object i covers."""

    objects: Objects
    is_allowed: Array
    starts: Array
    samples: Array


class BirthDeathKernel(Kernel[Objects]):
    """Chains whose state is the objects that cover the foreground samples. `labels` name the samples in messages."""

    def __init__(self, grain: Grain, germs: Germs, points: Points, is_inside: Array, labels: Sequence[str]) -> None:
        self._grain, self._germs, self._points, self._is_inside, self._labels = grain, germs, points, is_inside, labels
        self._foreground, self._depth = np.flatnonzero(is_inside), germs.highest * grain.mean_area
        self._mass = self._depth * self._foreground.size
        self._steps = math.ceil(_LIFETIMES * (self._mass + self._foreground.size))
        self.sweep_cost = self._steps * 6e-5
        self._allowed_shares = np.ones(is_inside.size)

    def run(self, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> list[list[Objects]]:
        pool, choices = self._starters(generator, feedback)
        stops = self._steps * (sweeps - np.arange(KEPT)[::-1] * sweeps // (2 * KEPT))
        offers, columns = _Queue(lambda: self._births(_OFFERS_AT_ONCE, generator, feedback)), []
        for chain in range(CHAINS):
            alive: list[_Alive] = []
            depths = [0] * self._is_inside.size
            for sample in generator.permutation(self._foreground):
                if not depths[sample]:
                    alive.append(pool[choices[sample][chain % len(choices[sample])]])
                    for covered in alive[-1][0]:
                        depths[covered] += 1
            states = []
            for length in np.diff(stops, prepend=0):
                states.append(self._after(length, alive, depths, offers, generator, feedback))
            columns.append(states)
            feedback.progress((chain + 1) / CHAINS)
        return [list(row) for row in zip(*columns)]

    def continued(self, state: Objects, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> Objects:
        """Run one chain on from a state, which may come from another law of the objects."""
        (owners, samples), steps = state.covered(self._points), sweeps * self._steps
        starts = np.searchsorted(owners, np.arange(len(state) + 1))
        alive = _listed(_Offers(state, np.ones(len(state), bool), starts, samples), np.arange(len(state)))
        depths = np.bincount(samples, minlength=self._is_inside.size).tolist()
        offers = _Queue(lambda: self._births(min(steps, _OFFERS_AT_ONCE), generator, feedback))
        return self._after(steps, alive, depths, offers, generator, feedback)

    def r_hats(self, states: list[list[Objects]], generator: np.random.Generator) -> dict[str, float]:
        *_, places = probes_between(np.column_stack(self._points))
        flat = [state for row in states for state in row]
        owners, probes = Objects.joined(*flat).covered((places[:, 0], places[:, 1]))
        covered = np.zeros((len(flat), PROBES))
        covered[np.repeat(np.arange(len(flat)), list(map(len, flat)))[owners], probes] = 1
        counts = _counts(states)[..., None]
        return {
            tr("the number of objects and the cover at {count} points", count=PROBES): r_hat(
                np.dstack([counts, covered.reshape(KEPT, CHAINS, -1)])
            ),
            tr("that number alone"): r_hat(counts),
        }

    def remark(self, states: list[list[Objects]], sweeps: int, feedback: Feedback) -> None:
        counts = _counts(states)
        feedback.info(
            tr(
                "On average {count:.1f} objects cover the samples inside. That number's autocorrelation time is "
                "about {time:.1f} sweeps, of {steps} steps each.",
                count=counts.mean(),
                time=autocorrelation_time(counts) * sweeps / (2 * KEPT),
                steps=self._steps,
            )
        )
        is_rare = self._allowed_shares * self._depth * _LIFETIMES * sweeps < 2
        if np.any(is_rare & self._is_inside):
            feedback.warn(
                tr(
                    "Hardly any object covers the {rows:row|rows} {rows} and spares the samples outside, so the chains "
                    "seldom renew theirs, and the maps there are less sure than they look. Check those rows, or allow "
                    "smaller objects.",
                    rows=listing(compress(self._labels, is_rare & self._is_inside)),
                )
            )

    def _after(
        self,
        steps: int,
        alive: list[_Alive],
        depths: list[int],
        offers: _Queue,
        generator: np.random.Generator,
        feedback: Feedback,
    ) -> Objects:
        """Advance a chain in place, and return its state."""
        for start in range(0, steps, _OFFERS_AT_ONCE):
            feedback.check()
            _advance(alive, depths, offers, self._mass, generator.random(min(_OFFERS_AT_ONCE, steps - start)))
        return Objects(self._grain.outline, np.array([table[:, column] for _, table, column in alive]).T)

    def _offers(self, at: Array, generator: np.random.Generator) -> _Offers:
        objects = self._grain.holding(self._points[0][at], self._points[1][at], generator)
        owners, samples = objects.covered(self._points)
        starts = np.searchsorted(owners, np.arange(at.size + 1))
        is_blocked = np.bincount(owners[~self._is_inside[samples]], minlength=at.size) > 0
        # Rounding may put a sample on the wrong side of its own object's edge.
        has_own = np.bincount(owners[samples == at[owners]], minlength=at.size) > 0
        return _Offers(objects, has_own & ~is_blocked & self._germs.thinned(objects, generator), starts, samples)

    def _births(self, count: int, generator: np.random.Generator, feedback: Feedback) -> list[_Alive | None]:
        feedback.check()
        offers = self._offers(generator.choice(self._foreground, count), generator)
        born = np.flatnonzero(offers.is_allowed & (generator.random(count) * np.diff(offers.starts) < 1))
        births: list[_Alive | None] = [None] * count
        for index, birth in zip(born.tolist(), _listed(offers, born)):
            births[index] = birth
        return births

    def _starters(
        self, generator: np.random.Generator, feedback: Feedback
    ) -> tuple[list[_Alive], dict[int, list[int]]]:
        """Draw allowed objects to start the chains from.

        Also return, for each foreground sample, those drawn at it: one for each chain, if that can be.
        """
        pool: list[_Alive] = []
        choices: dict[int, list[int]] = {sample: [] for sample in self._foreground.tolist()}
        lacking, tried, allowed = self._foreground, np.zeros(self._is_inside.size), np.zeros(self._is_inside.size)
        for _ in range(_START_ROUNDS):
            feedback.check()
            at = np.tile(lacking, math.ceil(_OFFERS_AT_ONCE / lacking.size))
            offers = self._offers(at, generator)
            np.add.at(tried, at, 1)
            np.add.at(allowed, at, offers.is_allowed)
            chosen: list[int] = []
            for index in np.flatnonzero(offers.is_allowed).tolist():
                if len(choices[at[index]]) < CHAINS:
                    choices[at[index]].append(len(pool) + len(chosen))
                    chosen.append(index)
            pool += _listed(offers, np.array(chosen, int))
            lacking = lacking[allowed[lacking] < CHAINS]
            if not lacking.size:
                break
        if not allowed[self._foreground].all():
            raise self._impossible(lacking[allowed[lacking] == 0], tried)
        self._allowed_shares = allowed / np.maximum(tried, 1)
        return pool, choices

    def _impossible(self, samples: Array, tried: Array) -> InputError:
        places, background = np.column_stack(self._points), np.flatnonzero(~self._is_inside)
        names = [self._labels[sample] for sample in samples]
        if background.size:
            nearest = KDTree(places[background]).query(places[samples], range(1, min(3, background.size) + 1))[1]
            near = (", ".join(self._labels[other] for other in background[row]) for row in nearest)
            names = [
                tr("row {row} (nearest outside: {others})", row=name, others=others)
                for name, others in zip(names, near)
            ]
        return InputError(
            tr(
                "In {tries:,.0f} tries each, no object covered these samples and spared those outside: {rows}. Check "
                "those rows and the intensity there, or allow smaller objects, as RADIUS_LAW=exponential does.",
                tries=tried[samples].min(),
                rows=listing(names),
            )
        )


class _Queue:
    """A queue of births, which are made many at a time. None stands for one that is refused."""

    def __init__(self, refill: Callable[[], list[_Alive | None]]) -> None:
        self._refill = refill
        self._waiting: list[_Alive | None] = []

    def at_least(self, count: int) -> list[_Alive | None]:
        while len(self._waiting) < count:
            self._waiting += self._refill()
        return self._waiting


def _advance(alive: list[_Alive], depths: list[int], queue: _Queue, mass: float, draws: Array) -> None:
    """Take a step for each uniform draw. `depths` counts the objects over each sample."""
    offers, count = queue.at_least(draws.size), len(alive)
    for draw in draws.tolist():
        if draw * (mass + count + 1) < mass:
            birth = offers.pop()
            if birth:
                alive.append(birth)
                count += 1
                for sample in birth[0]:
                    depths[sample] += 1
        elif (index := int((1 - draw) * (mass + count))) < count:
            samples = alive[index][0]
            for sample in samples:
                if depths[sample] == 1:
                    break
            else:
                for sample in samples:
                    depths[sample] -= 1
                alive[index] = alive[-1]
                alive.pop()
                count -= 1


def _listed(offers: _Offers, chosen: Array) -> list[_Alive]:
    samples, table = tuple(offers.samples.tolist()), offers.objects.table[:, chosen]
    ends = zip(offers.starts[chosen].tolist(), offers.starts[chosen + 1].tolist())
    return [(samples[start:stop], table, column) for column, (start, stop) in enumerate(ends)]


def _counts(states: list[list[Objects]]) -> Array:
    return np.array([list(map(len, row)) for row in states], float)
