"""The rounds of a sweep. Each holds moves of T that hardly affect each other's prior, and so are proposed at once."""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...arrays import Array
from ...fields.linalg import product
from .directing import DirectingSystem

_ROUNDS, _REDEALS = 4, 3
_STRONGEST_TIE = 0.25
"""A cluster joins a round only if its squared partial correlations with the moves there add up to less."""
_PERSISTENCE = np.array([0, 0, -0.5, -0.5, -0.95, -0.95, -0.95, 0.9])
"""How much of its offset from the prior's mean a proposal keeps. Reflections carry the long waves of T along, and
short steps are accepted where T is tightly held."""


class Round:
    """Moves that each shift the T of one of the `groups`, which share no sample. Any clusters come first.

    `members[starts[i] : starts[i + 1]]` is group i, and `precision` is that of the groups' shifts under the prior.
    """

    def __init__(self, groups: list[Array], precision: Array) -> None:
        self.members, self.sizes = np.concatenate(groups), np.array([group.size for group in groups])
        self.starts, self.clusters = np.append(0, np.cumsum(self.sizes)), int(np.sum(self.sizes > 1))
        self.others = np.setdiff1d(np.arange(len(precision)), self.members)
        self._pulls = np.add.reduceat(precision[self.members], self.starts[:-1])
        self.precision = np.add.reduceat(self._pulls[:, self.members], self.starts[:-1], axis=1)
        self._covariance = linalg.inv(self.precision)

    def propose(self, directing: Array, generator: np.random.Generator) -> tuple[Array, Array]:
        """Propose steps, by group, chain and component. Each is reversible for its prior given what cannot move.

        Also return the log ratio that the coding densities must beat, as long as no other step has been taken.
        """
        count, size, components = directing.shape
        pull = product(self._pulls, directing.swapaxes(0, 1).reshape(size, -1))
        offset = product(self._covariance, pull).reshape(-1, count, components)
        variance = self._covariance.diagonal()[:, None, None]
        kept = _PERSISTENCE[generator.integers(_PERSISTENCE.size, size=(len(pull), count, 1))]
        new_offset = kept * offset + np.sqrt((1 - kept**2) * variance) * generator.standard_normal(offset.shape)
        steps = new_offset - offset
        rise = steps * (pull.reshape(steps.shape) + self.precision.diagonal()[:, None, None] * steps / 2)
        hurdles = np.sum(rise - (new_offset**2 - offset**2) / (2 * variance), axis=2)
        return steps, hurdles - generator.standard_exponential(hurdles.shape)


def deal_rounds(directing: DirectingSystem) -> list[Round]:
    """Give every sample, and every tight cluster, a move in the round to which it is tied the least."""
    precision, count = directing.precision, len(directing.precision)
    ties = precision**2 / np.outer(precision.diagonal(), precision.diagonal())
    np.fill_diagonal(ties, 0)
    # A slight tie between all samples keeps the rounds about equally large.
    ties += 0.1 / count
    dealt = np.full(count, _ROUNDS)
    for sample in np.tile(np.argsort(-ties.max(axis=1), kind="stable"), _REDEALS):
        dealt[sample] = _ROUNDS
        dealt[sample] = np.bincount(dealt, ties[sample], _ROUNDS + 1)[:_ROUNDS].argmin()
    rounds = [list(np.flatnonzero(dealt == each)[:, None]) for each in np.unique(dealt)]
    stiffness = [precision.diagonal()[np.concatenate(groups)] for groups in rounds]
    for cluster in directing.tight_clusters():
        pull = precision[cluster].sum(axis=0)
        own, found = pull[cluster].sum(), []
        for groups, theirs in zip(rounds, stiffness):
            members, starts = np.concatenate(groups), np.cumsum([0, *map(len, groups[:-1])])
            tie = np.sum(np.add.reduceat(pull[members], starts) ** 2 / theirs) / own
            found.append(np.inf if np.isin(cluster, members).any() else tie)
        chosen = int(np.argmin([*found, _STRONGEST_TIE]))
        if chosen == len(rounds):
            rounds.append([])
            stiffness.append(np.zeros(0))
        rounds[chosen].insert(0, cluster)
        stiffness[chosen] = np.append(own, stiffness[chosen])
    return [Round(groups, precision) for groups in rounds]
