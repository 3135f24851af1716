"""The experiment of Gutiérrez and others: a 7 × 7 grid of samples that includes the axes, and 19 × 19 targets."""

import numpy as np

from condsim.core.families.diffusion.fit import DiffusionOptions
from condsim.core.families.diffusion.four_point import four_point
from condsim.core.families.diffusion.frame import Frame, Framed
from condsim.core.feedback import Feedback
from condsim.core.fields.deviates import Deviates
from condsim.core.samples.observations import Observations

KNOWN_MEAN = DiffusionOptions(phi0=0.25, drift=-2)
TRUTH = KNOWN_MEAN.typed(Frame(0, 0), (), False, None)
SAMPLES, TARGETS = (
    tuple(each.ravel() for each in np.meshgrid(np.linspace(0, 1.65, n), np.linspace(0, 1.05, n))) for n in (7, 19)
)


def logarithms(field, samples, points, count, seed=1):
    """A row for each realization."""
    field, sheet = field.conditioned(samples, points, Feedback())
    pairs = np.array([sheet.draw(Deviates(seed, batch)) for batch in range(count // 2)])
    return np.vstack([pairs.real, pairs.imag]) + field.mean(*field.frame.coordinates(points))


def estimates(logs):
    """B by maximum likelihood, and the four-point classes, from the values at `SAMPLES`."""
    fit = KNOWN_MEAN.fit(TRUTH, Framed.of(Observations(*SAMPLES, np.exp(logs)), TRUTH.frame), Feedback())
    return fit.model.diffusion, four_point(SAMPLES, logs - TRUTH.mean(*SAMPLES), True, Feedback())
