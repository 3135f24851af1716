"""Choosing how to solve the kriging system of a simulation."""

from __future__ import annotations

from typing import Union

from ..covariance.variogram import Variogram
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .iterative import IterativeSystem
from .kriging import MAX_SAMPLES, Evidence, KrigingSystem

System = Union[KrigingSystem, IterativeSystem]


def choose_system(variogram: Variogram, evidence: Evidence, dense_limit: float, feedback: Feedback) -> System:
    """Factor up to `dense_limit` samples, and more in three dimensions, or if iteration fails or needs a jitter."""
    count = len(evidence.values)
    if count <= dense_limit or len(evidence.points) > 2:
        return KrigingSystem(variogram, evidence, feedback)
    try:
        system = IterativeSystem(variogram, evidence, feedback, allows_jitter=count > MAX_SAMPLES)
    except InputError:
        if count > MAX_SAMPLES:
            raise
        return KrigingSystem(variogram, evidence, feedback)
    feedback.info(
        tr(
            "All {count:,} samples are used. Their kriging system is solved approximately, by about {steps} steps of "
            "conjugate gradients. In a trial that missed the samples by {misfit:.2%} of a standard deviation.",
            count=count,
            steps=system.steps,
            misfit=system.misfit,
        )
    )
    return system
