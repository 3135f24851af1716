"""Markov chains as a supply of states, one for each realization. Every family that needs chains runs them this way.

Chains run in groups of a fixed size, each seeded by its number. The first group is the pilot: it runs ever longer
until its chains agree, and that length then holds for all. So a state does not depend on how many are asked for.

If each realization draws its parameters, the pilot runs under the fitted ones. A realization then takes such a state
as its start, and settles under its own parameters for a twentieth of the pilot's length, or ten sweeps. Chains that
agree have an autocorrelation time below a fortieth of that length.
"""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

import numpy as np

from ..feedback import Feedback
from ..i18n import N_, tr
from ..parameters import Group, Kind, parameter
from .diagnostics import CONVERGED

CHAINS = 16
KEPT = 50
"""A run keeps this many states of each chain, evenly spread over its second half."""
FEWEST_SWEEPS = 2 * KEPT
_SHARINGS = (1, 2, 4, 8, 16)
_SETTLING_SHARE, _FEWEST_SETTLING = 20, 10
State = TypeVar("State")
Settle = Callable[[list[State], range, int, np.random.Generator, Feedback], list[State]]
"""A function that takes `CHAINS` states, their realizations and a number of sweeps, and moves each state for so long
under the parameters of its realization."""


class Kernel(Protocol[State]):
    sweep_cost: float
    """The cost of one chain's sweep, as a share of what a realization may cost. It rests on size, never on a clock."""

    def run(self, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> list[list[State]]:
        """Run `CHAINS` chains that start apart, and return `KEPT` rows of their states."""

    def r_hats(self, states: list[list[State]], generator: np.random.Generator) -> dict[str, float]:
        """Return R̂ by the quantity's name. The first decides on convergence, and the others are information."""

    def remark(self, states: list[list[State]], sweeps: int, feedback: Feedback) -> None:
        """Log anything else that the pilot has shown."""
        return


@dataclass(frozen=True)
class ChainPlan:
    """How chains are run. `sharing` is the number of realizations that a chain gives; None leaves it to the cost."""

    seed: int
    most_sweeps: int
    sharing: int | None = None
    realizations: int | None = None
    """How many are wanted, if that is known, so that a sampler can cut its last batch short."""
    threads: int = 0
    """How many threads a kernel may use, where 0 is one for each core. The states do not depend on it."""


class Convergence(NamedTuple):
    sweeps: int
    r_hats: Mapping[str, float]

    @property
    def r_hat(self) -> float:
        return next(iter(self.r_hats.values()))

    @property
    def is_reached(self) -> bool:
        return self.r_hat <= CONVERGED

    def report(self, feedback: Feedback) -> None:
        deciding, *others = (tr("{value:.4g} for {name}", value=r, name=name) for name, r in self.r_hats.items())
        feedback.info(
            tr(
                "{chains} pilot chains of {sweeps} sweeps {verdict}: R̂ is {deciding}. For information only, it is "
                "{others}.",
                chains=CHAINS,
                sweeps=self.sweeps,
                verdict=tr("converged") if self.is_reached else tr("did not converge"),
                deciding=deciding,
                others="; ".join(others),
            )
        )
        if not self.is_reached:
            feedback.warn(
                tr(
                    "The chains have not converged in {sweeps} sweeps: R̂ is {value:.3f}, and should be at most "
                    "{limit}. The samples are honoured, but the probabilities between them may be off. Raise "
                    "MAX_SWEEPS, and see whether the results change.",
                    sweeps=self.sweeps,
                    value=self.r_hat,
                    limit=CONVERGED,
                )
            )


class ChainSupply(Generic[State]):
    """A supply of states, which runs the pilot at once, and further groups when they are first needed."""

    def __init__(
        self, kernel: Kernel[State], plan: ChainPlan, feedback: Feedback, settle: Settle[State] | None = None
    ) -> None:
        self._kernel, self._settle, self._seed, self._quiet = kernel, settle, plan.seed, feedback.silenced()
        sweeps, spent = FEWEST_SWEEPS, 0
        while True:
            # The progress bar keeps room for a last run of the greatest length.
            whole = spent + sweeps + (plan.most_sweeps if sweeps < plan.most_sweeps else 0)
            generator = self._generator(0)
            self.pilot = kernel.run(sweeps, generator, feedback.part(spent / whole, (spent + sweeps) / whole))
            self.convergence = Convergence(sweeps, kernel.r_hats(self.pilot, generator))
            if self.convergence.is_reached or sweeps >= plan.most_sweeps:
                break
            sweeps, spent = _longer(self.convergence, plan.most_sweeps), spent + sweeps
        affordable = (count for count in _SHARINGS if not settle and sweeps * kernel.sweep_cost / count <= 1)
        self.sharing = plan.sharing or next(affordable, _SHARINGS[-1])
        self._groups, self._lock = {0: self._thinned(self.pilot)}, threading.Lock()
        self._settling = max(_FEWEST_SETTLING, sweeps // _SETTLING_SHARE)
        self._settled: dict[int, list[State]] = {}

    def __getstate__(self) -> dict[str, Any]:
        """Leave out the lock and the pilot: a worker in another process makes its own lock, and needs no pilot."""
        return {**vars(self), "_lock": None, "pilot": []}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _lock=threading.Lock())

    def report(self, feedback: Feedback) -> None:
        self.convergence.report(feedback)
        self._kernel.remark(self.pilot, self.convergence.sweeps, feedback)
        if self._settle:
            feedback.info(
                tr(
                    "Those chains ran under the fitted parameters. Each realization goes on from one of their states "
                    "for {sweeps} sweeps under its own.",
                    sweeps=self._settling,
                )
            )
        if self.sharing == 1:
            feedback.info(tr("Each realization has a chain of its own."))
        else:
            feedback.info(
                tr(
                    "Each chain gives {count} {count:realization|realizations}, from states far apart. "
                    "They are not quite independent, so "
                    "Monte Carlo errors can be a little larger than stated. REALIZATIONS_PER_CHAIN=1 avoids this.",
                    count=self.sharing,
                )
            )

    def state(self, realization: int) -> State:
        """Return the state for a realization. This may be called from several threads."""
        with self._lock:
            if self._settle is None:
                return self._as_fitted(realization)
            group, index = divmod(realization, CHAINS)
            if group not in self._settled:
                members = range(group * CHAINS, (group + 1) * CHAINS)
                starts, generator = list(map(self._as_fitted, members)), self._generator(group, stage=1)
                self._settled[group] = self._settle(starts, members, self._settling, generator, self._quiet)
            return self._settled[group][index]

    def _as_fitted(self, realization: int) -> State:
        group, index = divmod(realization, CHAINS * self.sharing)
        if group not in self._groups:
            states = self._kernel.run(self.convergence.sweeps, self._generator(group), self._quiet)
            self._groups[group] = self._thinned(states)
        return self._groups[group][index]

    def _thinned(self, states: list[list[State]]) -> Sequence[State]:
        return [state for turn in range(self.sharing) for state in states[-1 - turn * KEPT // self.sharing]]

    def _generator(self, group: int, stage: int = 0) -> np.random.Generator:
        # A key of two numbers keeps these streams apart from those of the batches.
        return np.random.default_rng(np.random.SeedSequence(self._seed, spawn_key=(group, stage)))


def kept_sweeps(sweeps: int) -> list[int]:
    """The sweeps, counted from 0, after which a run keeps its states."""
    return [sweeps - 1 - turn * sweeps // (2 * KEPT) for turn in range(KEPT)]


def _longer(last: Convergence, most: int) -> int:
    """Choose the next run's length. R̂² − 1 falls about as 1/length, and a run of over half the limit goes up to it."""
    factor = max(2, 1.5 * (last.r_hat**2 - 1) / (CONVERGED**2 - 1))
    sweeps = FEWEST_SWEEPS * math.ceil(last.sweeps * min(factor, 10) / FEWEST_SWEEPS)
    return most if sweeps > most / 2 else sweeps


@dataclass(frozen=True)
class ChainOptions(Group):
    heading = N_("Markov chains")
    max_sweeps: int = parameter(
        Kind.WHOLE,
        2000,
        N_("Longest chain (sweeps)"),
        N_("Any Markov chains run ever longer until they agree, up to this length, of 100 or more."),
        least=FEWEST_SWEEPS,
        advanced=True,
        most=1_000_000,
    )
    realizations_per_chain: int | None = parameter(
        Kind.WHOLE,
        None,
        N_("Realizations from each chain"),
        N_("1 makes them fully independent, and is the slowest. Empty: as few as the chains' cost allows."),
        least=1,
        advanced=True,
        most=KEPT,
    )

    def plan(self, seed: int) -> ChainPlan:
        return ChainPlan(seed, self.max_sweeps, self.realizations_per_chain)
