"""Chains for independent Gaussian fields at samples that each say only which region their values lie in.

They start with Gibbs sweeps, under a nugget that fades. After that, a sweep is a Hamiltonian move of each field with
the other held. No such path may lead between a category's several pieces, so its samples also take a Gibbs step, and a
leap, which redraws one sample and carries the others along as kriging would.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import linalg

from ...arrays import Array, Points
from ...covariance.variogram import Variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.linalg import product
from ...i18n import tr
from ...sampling.bounded_normal import draw_between, log_chance_between
from ...sampling.chains import CHAINS, Kernel, kept_sweeps
from ...sampling.diagnostics import PROBES, probes_between, r_hat
from ...sampling.hamiltonian import FADING, report_stuck, travel
from .regions import Regions

JITTER = 1e-6
"""A variance added at the samples, which keeps smooth covariances solvable."""
_ATTEMPTS = 1000


class TruncatedKernel(Kernel[Array]):
    """Chains of the latent values, whose state has a row for each field, and a column for each sample."""

    def __init__(
        self,
        variograms: Sequence[Variogram],
        points: Points,
        categories: Array,
        regions: Regions,
        feedback: Feedback,
    ) -> None:
        self._variograms, self._points, self._feedback = variograms, points, feedback
        self._categories, self._regions, count = categories, regions, categories.size
        self._covariances = [
            each.between(points, points, feedback) + (each.nugget + JITTER) * np.eye(count) for each in variograms
        ]
        self._roots = [linalg.cholesky(matrix, lower=True) for matrix in self._covariances]
        self._precisions = [linalg.cho_solve((root, True), np.eye(count)) for root in self._roots]
        self._scattered = np.flatnonzero(np.bincount(regions.owners)[categories] > 1)
        self.sweep_cost = len(variograms) * count * 1e-4 * (1 + count / 500)
        self._moves = self._stuck = 0

    def run(self, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> list[list[Array]]:
        latent, everywhere, kept = self._start(generator), np.arange(self._categories.size), []
        for nugget in FADING:
            softer = [linalg.inv((1 - nugget) * each + nugget * np.eye(len(each))) for each in self._covariances]
            self._gibbs(latent, np.tile(everywhere, 2), softer, generator)
        keeping = kept_sweeps(sweeps)
        for sweep in range(sweeps):
            self.sweep(latent, generator)
            if sweep in keeping:
                kept.append(list(latent.swapaxes(0, 1).copy()))
            feedback.progress((sweep + 1) / sweeps)
        return kept

    def sweep(self, latent: Array, generator: np.random.Generator) -> None:
        """Move values by field, chain and sample, in place."""
        stuck = 0
        for field, (covariance, root) in enumerate(zip(self._covariances, self._roots)):
            velocity = product(generator.standard_normal(latent.shape[1:]), root.T)
            bounds = self._regions.intervals(field, latent, self._categories)
            latent[field], count = travel(latent[field], velocity, bounds, covariance, self._feedback)
            stuck += count
        self._moves, self._stuck = self._moves + CHAINS * len(latent), self._stuck + stuck
        self._gibbs(latent, np.arange(self._categories.size) if stuck else self._scattered, self._precisions, generator)
        self._leap(latent, generator)

    def r_hats(self, states: list[list[Array]], generator: np.random.Generator) -> dict[str, float]:
        """Judge the chains by each probe's chance of the category beside it, which ignores any symmetry of the rule."""
        latent: Array = np.array(states)
        first, _, places = probes_between(np.column_stack(self._points))
        # Half move out into the open, where a cluster's values are felt but do not settle the category.
        places[::2] += generator.standard_normal(places[::2].shape) * self._variograms[0].reach(0.5) / 2
        drawn = []
        for field, (variogram, precision) in enumerate(zip(self._variograms, self._precisions)):
            cross = variogram.between(self._points, tuple(places.T), self._feedback)
            weights = product(precision, cross)
            spread = np.sqrt(np.maximum(variogram.sill - np.sum(weights * cross, axis=0), 0))
            means = product(latent[:, :, field].reshape(-1, len(weights)), weights)
            deviates = generator.standard_normal((32, 1, 1))
            drawn.append(means + spread * np.concatenate([deviates, -deviates]))
        found = self._regions.owners[self._regions.at(first).pieces_of(np.array(drawn))]
        chances = np.mean(found == self._categories[first], axis=0).reshape(*latent.shape[:2], -1)
        return {
            tr("the categories' probabilities at {count} points", count=PROBES): r_hat(chances),
            tr("the latent values"): r_hat(latent),
        }

    def remark(self, states: list[list[Array]], sweeps: int, feedback: Feedback) -> None:
        pieces = self._regions.pieces_of(np.moveaxis(np.array(states), 2, 0))
        is_frozen = np.all(pieces == pieces[0], axis=(0, 1)) & np.any(pieces[0] != pieces[0, 0], axis=0)
        if is_frozen.any():
            feedback.warn(
                tr(
                    "{count} {count:sample|samples} never moved between {count:its|their} category's several regions, "
                    "and the chains differ on "
                    "where they lie. Unless those regions have the same neighbours, the probabilities nearby may be "
                    "off. A nugget or a rougher variogram helps.",
                    count=is_frozen.sum(),
                )
            )
        report_stuck(self._stuck, self._moves, feedback)

    def _start(self, generator: np.random.Generator) -> Array:
        """Draw independent values in the right regions, by field, chain and sample."""
        latent = np.zeros((len(self._roots), CHAINS, self._categories.size))
        is_set, unit = np.zeros(latent.shape[1:], bool), np.ones((len(latent), 1, 1))
        for _ in range(_ATTEMPTS):
            drawn, is_valid = self._draw(np.zeros(latent.shape), unit, slice(None), generator)
            latent, is_set = np.where(is_valid, drawn, latent), is_set | is_valid
            if is_set.all():
                return latent
        raise ModelError(tr("A sampled category has next to no room in the partition. Enlarge its polygon."))

    def _gibbs(self, latent: Array, sites: Array, precisions: Sequence[Array], generator: np.random.Generator) -> None:
        for site in sites:
            self._feedback.check()
            here, rows = slice(site, site + 1), np.array([precision[site] for precision in precisions])
            variance = 1 / rows[:, site, None, None]
            mean = latent[..., here] - np.einsum("fcs,fs->fc", latent, rows)[..., None] * variance
            drawn, is_valid = self._draw(mean, np.sqrt(variance), here, generator)
            np.copyto(latent[..., here], drawn, where=is_valid)

    def _leap(self, latent: Array, generator: np.random.Generator) -> None:
        """Redraw each sample whose category has several pieces, and carry the others along as kriging would.

        Their residuals do not depend on its value, so this is exact if all stay in their categories.
        """
        for site in self._scattered:
            self._feedback.check()
            here, rows = slice(site, site + 1), np.array([each[site] for each in self._covariances])[:, None]
            drawn, is_valid = self._draw(np.zeros((len(latent), CHAINS, 1)), np.sqrt(rows[..., here]), here, generator)
            moved = latent + (drawn - latent[..., here]) * rows / rows[..., here]
            is_valid &= np.all(
                self._regions.owners[self._regions.pieces_of(moved)] == self._categories, 1, keepdims=True
            )
            np.copyto(latent, moved, where=is_valid)

    def _draw(self, mean: Array, spread: Array, sites: slice, generator: np.random.Generator) -> tuple[Array, Array]:
        """Choose a box of each site's category by its probability, and draw in it.

        Also return whether each draw hit its piece.
        """
        regions = self._regions.at(sites)
        low, high = ((end - mean) / spread for end in regions.by_chain)
        chances = np.sum(log_chance_between(low, high), axis=1)
        chances = np.where(regions.owners[:, None, None] == self._categories[sites], chances, -np.inf)
        piece = np.argmax(chances + generator.gumbel(size=chances.shape), axis=0)
        low, high = (np.take_along_axis(each, piece[None, None], 0)[0] for each in (low, high))
        drawn = mean + spread * draw_between(low, high, generator)
        return drawn, regions.pieces_of(drawn) == piece
