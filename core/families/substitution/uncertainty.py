"""The uncertainty of a substitution model's histogram.

The table gives each sample the score of its rank among the samples, and its true rank in the field differs. For
independent samples the true ranks are uniform order statistics, as in the Bayesian bootstrap. Correlated samples also
lie high or low together, and spread more or less widely. So the ranks are drawn first, and their scores are then
shifted and scaled, by as much as simulated surveys at the samples' places call for.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...feedback import Feedback
from ...i18n import tr
from ...inference.normal_score import NormalScore
from ...inference.search import significant
from ...samples.observations import Observations
from ..uncertainty import misfitting_uncertainty
from .coded_samples import CodedSamples
from .correlation import Substitution
from .isofactorial import ScoreFamily

_SURVEYS = 200
_LARGEST_SHIFT, _LARGEST_SCALE = 2.0, 0.5
_FARTHEST_SCORE, _LEAST_STEP = 7.0, 1e-7


@dataclass(frozen=True)
class HistogramUncertainty:
    """The number of `samples` that their weights are worth, and what their correlation adds.

    `shift` is the standard deviation of a common error in their normal scores, and `scale` that of the logarithm of a
    common factor.
    """

    samples: float
    shift: float
    scale: float

    def __post_init__(self) -> None:
        if not (self.samples >= 1 and 0 <= self.shift <= _LARGEST_SHIFT and 0 <= self.scale <= _LARGEST_SCALE):
            raise misfitting_uncertainty()

    @classmethod
    def of(
        cls, family: ScoreFamily, law: Substitution, observations: Observations, feedback: Feedback
    ) -> HistogramUncertainty:
        samples, weights = CodedSamples(family.field_law(law), observations.points), observations.weights
        fields = samples.surveys(_SURVEYS, family.degrees, np.random.default_rng(0), feedback)
        scores, count = family.to_normal(family.scores(fields)), weights.sum() ** 2 / np.sum(weights**2)
        means = np.average(scores, 0, weights)
        variances = np.average((scores - means) ** 2, 0, weights)
        # The law was fitted to scores of the variance 1, so the errors count in a typical survey's spread.
        shift = math.sqrt(max(np.mean(means**2) / variances.mean() - 1 / count, 0))
        scale = math.sqrt(max(np.log(variances).var() / 4 - 0.5 / count, 0))
        found = max(count, 1), min(shift, _LARGEST_SHIFT), min(scale, _LARGEST_SCALE)
        return cls(*(significant(float(value), 3) if value else 0.0 for value in found))

    def drawn(self, table: NormalScore, generator: np.random.Generator) -> NormalScore:
        """Return the table with other scores for the same values."""
        scores = np.array(table.scores)
        shares = np.diff(special.ndtr(scores), prepend=0, append=1)
        # Half a sample beyond each of the outermost samples makes the n + 1 gaps equal.
        sizes = self.samples * shares
        for outermost in (slice(None, 2), slice(-2, None)):
            sizes[outermost] += 0.5 * shares[outermost] / shares[outermost].sum()
        ranks = np.cumsum(generator.gamma(sizes))
        normal = special.ndtri(ranks[:-1] / ranks[-1])
        if scores.size > 3:  # The ends follow the outermost samples, so that the tails keep their lengths.
            normal[[0, -1]] = normal[[1, -2]] + scores[[0, -1]] - scores[[1, -2]]
        shift, scale = generator.standard_normal(2) * (self.shift, self.scale)
        normal = np.clip(shift + math.exp(scale) * normal, -_FARTHEST_SCORE, _FARTHEST_SCORE)
        return replace(table, scores=tuple((normal + _LEAST_STEP * np.arange(scores.size)).tolist()))

    def describe(self) -> str:
        return tr("The realizations draw their histogram, and so their mean.")
