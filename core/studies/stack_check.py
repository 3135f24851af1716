"""Checking a stack against the samples and the model."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from ..errors import InputError
from ..i18n import tr
from ..inference.expectation import ExpectedVariogram
from ..inference.reproduction import Reproduction, Transect
from ..inference.sample_variogram import cutoff
from ..jobs.ensembles import StackOptions, checked_realizations, warn_if_another_variable
from ..jobs.job import Job
from ..samples.conditions import Survey
from ..space.crs import reproject
from ..space.grid import Grid

_LAGS, _MOST_CELLS = 12, 200_000


def check_stack(
    source: str, expectation_on: Callable[[Grid], ExpectedVariogram], survey: Survey, job: Job
) -> Reproduction:
    with StackOptions(input=source).open(job, ()) as stack:
        grid = stack.grid
        warn_if_another_variable(stack, survey.field, job.feedback)
        places = reproject(*survey.observations.plan, survey.crs, grid.crs, job.backend)
        if np.all(grid.cells_at(*places) < 0):
            raise InputError(
                tr("No sample lies on {source}. Check that it is their stack, and its CRS.", source=stack.name)
            )
        expectation = expectation_on(grid)
        transects = [_transect(grid, axis, expectation.reach, survey, job) for axis in (0, 1) if grid.shape[axis] > 1]
        if not transects:
            raise InputError(tr("{source} has one cell, and so no variogram.", source=stack.name))
        # Each sample stands for the cells nearest to it, so that both histograms describe the same ground.
        cells = np.flatnonzero(stack.has_data)
        centres = np.column_stack(grid.centres(cells[:: 1 + cells.size // _MOST_CELLS]))
        weights = np.bincount(KDTree(np.column_stack(places)).query(centres)[1], minlength=places[0].size)
        samples = replace(survey.observations, weights=weights)
        reproduction = Reproduction(samples, expectation, transects)
        for realization in checked_realizations(stack, job.feedback.part(0.7, 0.95)):
            reproduction.add(realization)
    for text, failed in reproduction.findings:
        job.answer(text)
        if failed:
            job.feedback.warn(text)
    job.answer(histogram_gap=reproduction.histogram_gap, variogram_ratio=reproduction.variogram_ratio)
    return reproduction


def _transect(grid: Grid, axis: int, reach: float, survey: Survey, job: Job) -> Transect:
    rows, columns = (np.array(grid.shape) // 2 + np.outer([0, 1], np.eye(2)[axis])).T
    east, north = np.diff(reproject(*grid.point(rows, columns), grid.crs, survey.crs, job.backend)).ravel()
    longest = min(min(reach, cutoff(survey.observations.points) / 2) / math.hypot(east, north), grid.shape[axis] / 3)
    return Transect(axis, np.unique(np.linspace(1, max(longest, 1), _LAGS).astype(int)), east, north)
