"""The report section on a model of correlated variables."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ...covariance.text import format_variogram
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...i18n import tr
from ...inference.sample_variogram import cross_variogram, cutoff
from ...report.html import Page
from ...report.variogram_plots import variogram_panel
from ...report.wording import number
from ...samples.observations import Observations
from .model import CoregionalModel


def add_coregional(page: Page, model: CoregionalModel, samples: Sequence[Observations], feedback: Feedback) -> None:
    covariance, names = model.covariance, model.names
    page.heading(tr("The model"))
    page.table(model.describe())
    pairs = [*((a, a) for a in range(len(names))), *combinations(range(len(names)), 2)]
    titles = [names[a] if a == b else f"{names[a]} × {names[b]}" for a, b in pairs]
    labels = [
        tr("nugget"),
        *(format_variogram(Variogram((each,))).removeprefix("1 ") for each in covariance.structures),
    ]
    matrices = covariance.nugget, *covariance.sills
    page.table(
        ([title, *(number(sills[a][b]) for sills in matrices)] for title, (a, b) in zip(titles, pairs)),
        [tr("Sills"), *labels],
    )
    if not samples:
        return
    scores = [
        (each.points, variable.transform.forward(each.values)) for each, variable in zip(samples, model.variables)
    ]
    lags, turns = (
        np.linspace(0, max(cutoff(each.points) for each in samples), 200),
        np.radians(np.arange(0, 180, 5))[:, None],
    )
    curves = covariance.total - covariance.covariance(lags * np.sin(turns), lags * np.cos(turns)).mean(axis=0)
    panels = [
        variogram_panel(
            title,
            cross_variogram(scores[a], scores[b], covariance.total[np.ix_([a, b], [a, b])], feedback),
            (lags, curves[:, a, b], tr("model")),
            None,
            counts=False,
        )
        for title, (a, b) in zip(titles, pairs)
    ]
    page.figure(
        tr(
            "The variograms and cross-variograms of the transformed values. For two variables that share few "
            "places, the dots come from the differences between one and the other. The fit follows the short "
            "distances."
        ),
        *panels,
        height=2.9 * -(-len(panels) // 3),
    )
