"""Warning when the samples are not what a variogram would produce."""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from ..arrays import Array
from ..feedback import Feedback
from ..i18n import tr
from .iterative import IterativeSystem
from .kriging import Evidence, FactoredSystem


def report_misfit(
    system: FactoredSystem | IterativeSystem, data_weights: Array, evidence: Evidence, feedback: Feedback
) -> None:
    if system.jitter:
        feedback.warn(
            tr(
                "The variogram is so smooth for these samples that {share:.0e} of the sill was added to solve the "
                "kriging system. Samples are honoured to {error:.2g} on the transformed scale. A small nugget "
                "avoids this.",
                share=system.jitter / system.sill,
                error=system.jitter * np.abs(data_weights).max() + 3 * math.sqrt(system.jitter),
            )
        )
    # Under the model, zᵀα is chi-squared.
    freedom = evidence.design.shape[0] - evidence.design.shape[1]
    informative = freedom - np.count_nonzero(evidence.error_variance)
    misfit = float(np.sum(evidence.values * data_weights))
    if freedom and misfit > max(2 * freedom, special.chdtri(freedom, 1e-4)):
        feedback.warn(
            tr(
                "The samples vary {factor:.3g} times more than this model allows, so the maps are overconfident and "
                "may overshoot. Check the transform, the mean and the nugget, or leave the variogram empty to fit it.",
                factor=misfit / freedom,
            )
        )
    elif informative > 0 and misfit < min(informative / 3, special.chdtri(informative, 1 - 1e-4)):
        feedback.warn(
            tr(
                "The samples vary only {share:.2g} times as much as this model expects, so the maps are too uncertain. "
                "Check the transform and the sills, or leave the variogram empty to fit it.",
                share=max(misfit, 0) / informative,
            )
        )
