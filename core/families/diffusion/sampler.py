"""A diffusion model with its rasters: its moments, its kriging and its sampler."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...i18n import tr
from ...inference.predictive import Predictive
from ...inference.transforms import Log
from ...listing import listing
from ...samples.observations import Observations
from ...sampling.stream import Sampler
from ...space.grid import ROUNDING, Grid
from .frame import Frame, Integral
from .model import POWERS, DiffusionModel
from .sheet import Coordinates, Sheet, sample_system

MOST_SAMPLES = 2000
"""Each adds a row and a column to the grid that is simulated."""
_AGREEMENT = 1e-5


class Integrals(NamedTuple):
    """Of the rasters that a model needs."""

    drift: Sequence[Integral] = ()
    diffusion: Integral | None = None


class Framed(NamedTuple):
    """The logarithms of the samples off the axes. `level` is that of any on them, which `is_off` leaves out."""

    coordinates: Coordinates
    logs: Array
    is_off: Array
    level: float | None

    @classmethod
    def of(cls, observations: Observations, frame: Frame, labels: Sequence[str] = ()) -> Framed:
        """`labels` name the rows in errors."""
        (s, t), values = frame.coordinates(observations.points), observations.values
        if observations.errors.any() or len(observations) > MOST_SAMPLES:
            raise InputError(
                tr("A diffusion model takes up to {limit:,} samples, and no measurement errors.", limit=MOST_SAMPLES)
            )
        is_off = (s != 0) & (t != 0)
        on_axes = values[~is_off]
        for is_bad, problem in (
            (values <= 0, tr("zero or less, and a diffusion field is above zero. Use the Gaussian model.")),
            ((s < 0) | (t < 0), tr("behind the axes. Move the ORIGIN, or choose another QUADRANT.")),
            (
                ~is_off & bool(on_axes.size and np.ptp(on_axes) > _AGREEMENT * on_axes.max()),
                tr("on the axes, where the field has one value, but different. Move the ORIGIN away from the samples."),
            ),
        ):
            if is_bad.any():
                raise InputError(
                    tr("{rows:Row|Rows} {rows}: {problem}", rows=listing(compress(labels, is_bad)), problem=problem)
                )
        level = float(np.log(on_axes).mean()) if on_axes.size else None
        return cls((s[is_off], t[is_off]), np.log(values[is_off]), is_off, level)


@dataclass(frozen=True)
class DiffusionField:
    """A model with its rasters."""

    model: DiffusionModel
    integrals: Integrals = Integrals()

    def factors(self, s: Array, t: Array) -> list[Array]:
        """The integral of each drift factor."""
        powers = (POWERS[name] for name, _ in self.model.drift)
        polynomials = [s ** (i + 1) * t ** (j + 1) / ((i + 1) * (j + 1)) for i, j in powers]
        return polynomials + [integral(s, t) for integral in self.integrals.drift]

    def mean(self, s: Array, t: Array) -> Array:
        return sum(
            (value * each for value, each in zip(self.model.coefficients, self.factors(s, t))),
            self.model.phi0 + 0 * s * t,
        )

    def variance(self, s: Array, t: Array) -> Array:
        spread = self.integrals.diffusion(s, t) if self.integrals.diffusion else s * t
        return self.model.origin_variance + self.model.diffusion * spread

    def predict(self, observations: Observations, points: tuple[Array, Array], feedback: Feedback) -> Predictive:
        """Simple kriging of the logarithm. The points' coordinates broadcast, and none may lie behind the axes."""
        field, sheet = self.conditioned(observations, points, feedback)
        mean, variance = sheet.kriged(feedback)
        return Predictive(Log(), field.mean(*self.model.frame.coordinates(points)) + mean, variance)

    def leave_one_out(self, observations: Observations, feedback: Feedback) -> Predictive:
        """Samples on the axes are known."""
        framed = Framed.of(observations, self.model.frame)
        field = self._given(framed.level)
        mean, variance = np.log(observations.values), np.zeros(len(observations))
        system = sample_system(field.variance, framed.coordinates, np.zeros((framed.logs.size, 0)), feedback)
        precision, residuals = system.solve(np.eye(framed.logs.size))[0], framed.logs - field.mean(*framed.coordinates)
        mean[framed.is_off] -= np.sum(precision * residuals, axis=1) / precision.diagonal()
        variance[framed.is_off] = 1 / precision.diagonal()
        return Predictive(Log(), mean, variance)

    def conditioned(
        self, observations: Observations | None, points: tuple[Array, Array], feedback: Feedback
    ) -> tuple[DiffusionField, Sheet]:
        """The field once any samples on the axes have fixed its level, and its sheet given the others."""
        none = np.zeros(0)
        framed = Framed.of(observations, self.model.frame) if observations else Framed((none, none), none, none, None)
        field = self._given(framed.level)
        residuals = framed.logs - field.mean(*framed.coordinates)
        sheet = Sheet(field.variance, self.model.frame.coordinates(points), framed.coordinates, residuals, feedback)
        if sheet.system and sheet.system.jitter:
            feedback.warn(
                tr("Some samples all but coincide, and the model has no nugget. They are honoured only roughly.")
            )
        return field, sheet

    def prepare(
        self, grid: Grid, observations: Observations | None, feedback: Feedback, inside: Array
    ) -> DiffusionSampler:
        return DiffusionSampler(self, grid, observations, feedback, inside)

    def centres(self, grid: Grid) -> tuple[Array, Array]:
        """A row of x and a column of y. Those behind an axis are moved onto it."""
        (x, y), frame = grid.point(np.arange(grid.rows)[:, None], np.arange(grid.columns)), self.model.frame
        s, t = frame.coordinates((x, y))
        return np.where(s < 0, frame.origin_x, x), np.where(t < 0, frame.origin_y, y)

    def _given(self, level: float | None) -> DiffusionField:
        if level is None:
            return self
        if not self.model.origin_variance and abs(level - self.model.phi0) > 2 * _AGREEMENT:
            raise ModelError(
                tr(
                    "The samples on the axes have the logarithm {level:.6g}, and PHI0 is {phi0:.6g}. Leave PHI0 empty, "
                    "give an ORIGIN_VARIANCE, or move the ORIGIN.",
                    level=level,
                    phi0=self.model.phi0,
                )
            )
        return replace(self, model=replace(self.model, phi0=level, origin_variance=0))


def require_representable(values: Array) -> None:
    limits = np.finfo(np.float32)
    if np.any(values < limits.tiny) or np.any(values > limits.max):
        raise ModelError(
            tr("The map overflows or falls to zero. Check that DRIFT and DIFFUSION are for this LENGTH_UNIT.")
        )


class DiffusionSampler(Sampler):
    batch_size = 2

    def __init__(
        self, field: DiffusionField, grid: Grid, observations: Observations | None, feedback: Feedback, inside: Array
    ) -> None:
        self.grid, self._inside, centres = grid, inside, field.centres(grid)
        field, self._sheet = field.conditioned(observations, centres, feedback)
        self._mean = field.mean(*field.model.frame.coordinates(centres))
        self._on_centres = (
            observations.nearest_to_centres(grid, ROUNDING) if observations else (np.zeros(0, int), np.zeros(0))
        )
        feedback.info(tr("Method: cumulated cell increments, which is exact."))

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        pair, realizations = self._sheet.draw(deviates), []
        for part in (pair.real, pair.imag):
            with np.errstate(over="ignore"):
                realizations.append(np.exp(part + self._mean).astype(np.float32))
            require_representable(realizations[-1][self._inside])
            np.put(realizations[-1], *self._on_centres)
        return realizations
