"""Birth-and-death chains for the objects of a Boolean model that cover a foreground sample and no background one.

The other objects that are allowed touch no sample, are independent of these, and are drawn exactly.

A birth is offered at a foreground sample. It is thinned by the local intensity, and refused if it covers an earlier
foreground sample, which offers such objects itself. `population` has the step that takes in the births.

Where objects seldom fit, deaths are rare too. So before a state is kept, each object gives way to any of a few new
offers that covers the same samples. That is a Metropolis step whose ratio is 1 or 0.
"""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Iterator, Sequence
from itertools import compress, groupby
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Array, Points, pieces
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...listing import listing
from ...sampling.chains import CHAINS, KEPT, Kernel, kept_sweeps
from ...sampling.diagnostics import PROBES, autocorrelation_time, probes_between, r_hat
from .grains import Grain
from .objects import Objects
from .population import STEPS, Population, advanced, joined

_OFFERS_AT_ONCE, _MOST_SWEEPS_AT_ONCE = 50_000, 1000
_FIRST_TRIES, _START_ROUNDS = 64, 44
_RENEWAL_TRIES = 2
_GUARDS, _NEIGHBOURS = 4, 16


class Germs(NamedTuple):
    """The intensity of the germs, which at a place is `highest` times `share`."""

    highest: float
    share: Callable[[Array, Array], Array] | None = None

    def thinned(self, objects: Objects, generator: np.random.Generator) -> Array:
        """Mark which of the objects drawn at the highest intensity to keep."""
        if self.share is None:
            return np.ones(len(objects), bool)
        return generator.random(len(objects)) < self.share(*objects.table[:2])


class BirthDeathKernel(Kernel[Objects]):
    """Chains whose state is the objects that cover the foreground samples. `labels` name the samples in messages."""

    def __init__(self, grain: Grain, germs: Germs, points: Points, is_inside: Array, labels: Sequence[str]) -> None:
        self._grain, self._germs, self._points, self._is_inside, self._labels = grain, germs, points, is_inside, labels
        self._foreground, self._ranks = np.flatnonzero(is_inside), np.cumsum(is_inside) - 1
        self._guards, self._allowed_shares = _guards(points, is_inside), np.ones(is_inside.size)
        self.sweep_cost = STEPS * (self._mass + self._foreground.size) * 7e-5

    @property
    def _depth(self) -> float:
        return self._germs.highest * self._grain.mean_area

    @property
    def _mass(self) -> float:
        """The mean number of offers in a step of one chain."""
        return self._depth * self._foreground.size

    def run(self, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> list[list[Objects]]:
        alive, states, done = self._starters(generator, feedback), [], 0
        for stop in sorted(kept_sweeps(sweeps)):
            alive = _swept([self] * CHAINS, alive, stop + 1 - done, generator, feedback)
            alive, done = self._renewed(alive, generator, feedback), stop + 1
            states.append(self._by_chain(alive, CHAINS))
            feedback.progress(done / sweeps)
        return states

    def continued(
        self,
        states: list[Objects],
        laws: Sequence[tuple[Grain, Germs]],
        sweeps: int,
        generator: np.random.Generator,
        feedback: Feedback,
    ) -> list[Objects]:
        """Run a chain on from each state, under its own law of the objects."""
        objects, kernels = Objects.joined(*states), [copy.copy(self) for _ in laws]
        for kernel, law in zip(kernels, laws):
            kernel._grain, kernel._germs = law
        owners, samples = objects.covered(self._points)
        chains = np.repeat(np.arange(len(states)), list(map(len, states)))
        alive = Population(objects.table, owners, self._ranks[samples]).moved(self._foreground.size * chains)
        return self._by_chain(_swept(kernels, alive, sweeps, generator, feedback), len(states))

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
                steps=STEPS,
            )
        )
        is_rare = self._allowed_shares * self._depth * STEPS * sweeps < 2
        if np.any(is_rare & self._is_inside):
            feedback.warn(
                tr(
                    "Hardly any object covers the {rows:row|rows} {rows} and spares the samples outside, so the chains "
                    "seldom renew theirs, and the maps there are less sure than they look. Check those rows, or allow "
                    "smaller objects.",
                    rows=listing(compress(self._labels, is_rare & self._is_inside)),
                )
            )

    def _by_chain(self, alive: Population, count: int) -> list[Objects]:
        chains, outline = alive.first_sites // self._foreground.size, self._grain.outline
        return [Objects(outline, alive.table[:, chains == chain]) for chain in range(count)]

    def _offers(
        self, sites: Array, generator: np.random.Generator, must_lead: bool = False
    ) -> tuple[Population, Array]:
        """Offer an object at each of the sites. Return those that are allowed, and their places among the offers.

        If they `must_lead`, they may cover no earlier foreground sample.
        """
        ranks, (x, y) = sites % self._foreground.size, self._points
        at, places = self._foreground[ranks], np.arange(sites.size)
        objects = self._grain.holding(x[at], y[at], generator)
        if must_lead:  # Most refusals are found here, at a fraction of the cost.
            places = np.flatnonzero(~objects.holds(*self._guards.take(ranks, axis=2)).any(axis=0))
            objects, at = objects[places], at[places]
        owners, samples = objects.covered(self._points)
        # Rounding may put a sample on the wrong side of its own object's edge.
        is_allowed = np.zeros(at.size, bool)
        is_allowed[owners[samples == at[owners]]] = True
        is_allowed[owners[~self._is_inside[samples] | (must_lead & (samples < at[owners]))]] = False
        is_allowed &= self._germs.thinned(objects, generator)
        offers = Population(objects.table, owners, self._ranks[samples]).moved((sites - ranks)[places])
        return offers.subset(is_allowed), places[is_allowed]

    def _births(
        self, chains: range, steps: int, generator: np.random.Generator, feedback: Feedback
    ) -> Iterator[Population]:
        """Yield the births of so many steps in these chains."""
        first, last = (self._foreground.size * chain for chain in (chains.start, chains.stop))
        for part in pieces(generator.poisson(self._mass * len(chains) * steps), budget=_OFFERS_AT_ONCE // 4):
            feedback.check()
            yield self._offers(generator.integers(first, last, part.stop - part.start), generator, must_lead=True)[0]

    def _renewed(self, alive: Population, generator: np.random.Generator, feedback: Feedback) -> Population:
        """Replace each object by an offer that covers the same samples, if there is one among a few."""
        table, first_sites, sizes = alive.table.copy(), alive.first_sites, np.bincount(alive.owners)
        width = CHAINS * self._foreground.size
        pairs = np.sort(alive.owners * width + alive.sites)
        for part in pieces(alive.size * _RENEWAL_TRIES, budget=_OFFERS_AT_ONCE):
            feedback.check()
            olds = np.arange(part.start, part.stop) // _RENEWAL_TRIES
            offers, allowed = self._offers(first_sites[olds], generator)
            olds = olds[allowed]
            offered = olds[offers.owners] * width + offers.sites
            is_same = np.bincount(offers.owners) == sizes[olds]
            is_same[offers.owners[pairs.take(np.searchsorted(pairs, offered), mode="clip") != offered]] = False
            table[:, olds[is_same]] = offers.table[:, is_same]
        return alive._replace(table=table)

    def _starters(self, generator: np.random.Generator, feedback: Feedback) -> Population:
        """Draw an allowed object at each foreground sample for each chain. If few are found, chains share them."""
        count = self._foreground.size
        lacking, tried, allowed = np.arange(count), np.zeros(count), np.zeros(count, int)
        found, places = [], []
        for turn in range(_START_ROUNDS):
            tries = min(_FIRST_TRIES << 2 * turn, math.ceil(_OFFERS_AT_ONCE / lacking.size))
            feedback.check()
            offers, chosen = self._offers(np.repeat(lacking, tries), generator)
            at = lacking[chosen // tries]
            chains = allowed[at] + np.arange(at.size) - np.searchsorted(at, at)
            found.append(offers.subset(chains < CHAINS))
            places.append(np.array([at, chains])[:, chains < CHAINS])
            tried[lacking] += tries
            allowed += np.bincount(at, minlength=count)
            lacking = lacking[allowed[lacking] < CHAINS]
            if not lacking.size:
                break
        if not allowed.all():
            raise self._impossible(self._foreground[allowed == 0], tried[allowed == 0].min())
        self._allowed_shares[self._foreground] = allowed / tried
        pool, (at, chains) = joined(found), np.hstack(places)
        shares = (pool.subset(chains == chain % allowed[at]) for chain in range(CHAINS))
        return joined([each._replace(sites=each.sites + count * chain) for chain, each in enumerate(shares)])

    def _impossible(self, samples: Array, tries: float) -> InputError:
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
                tries=tries,
                rows=listing(names),
            )
        )


def _swept(
    kernels: list[BirthDeathKernel], alive: Population, sweeps: int, generator: np.random.Generator, feedback: Feedback
) -> Population:
    """Advance a chain under each of the kernels."""
    offers = math.ceil(STEPS * sum(kernel._mass for kernel in kernels))
    for part in pieces(sweeps, max(offers, alive.size, _OFFERS_AT_ONCE // _MOST_SWEEPS_AT_ONCE), _OFFERS_AT_ONCE):
        feedback.check()
        steps, births, first = STEPS * (part.stop - part.start), [alive.subset(np.zeros(alive.size, bool))], 0
        for kernel, equals in groupby(kernels):
            chains = range(first, first := first + len(list(equals)))
            births += kernel._births(chains, steps, generator, feedback)
        alive = advanced(alive, joined(births), steps, generator)
    return alive


def _guards(points: Points, is_inside: Array) -> Array:
    """Return the x and y of a few near samples that an offer must spare, by guard and foreground sample, or NaN."""
    places, foreground = np.column_stack(points), np.flatnonzero(is_inside)
    near = KDTree(places).query(places[foreground], range(1, min(_NEIGHBOURS, len(places)) + 1))[1]
    is_guard = ~is_inside[near] | (near < foreground[:, None])
    first = np.argsort(~is_guard, axis=1, kind="stable")[:, :_GUARDS]
    near, is_guard = (np.take_along_axis(each, first, 1).T for each in (near, is_guard))
    return np.where(is_guard, places.T[:, near], np.nan)


def _counts(states: list[list[Objects]]) -> Array:
    return np.array([list(map(len, row)) for row in states], float)
