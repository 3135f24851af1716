"""Setting up a simulation, and streaming its realizations to the stack."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, replace
from numbers import Integral

import numpy as np

from ..arrays import Array
from ..data.choices import require_choice
from ..engines.deviates import Deviates
from ..engines.stream import Sampler, realizations
from ..errors import InputError, ModelError
from ..feedback import Feedback
from ..i18n import tr
from ..inference.fit_options import SWITCH_CHOICES
from ..models.gaussian import GaussianModel
from .job import Job
from .modelling import choose_model, save_model
from .request import SAMPLE_CELLS, RunOptions
from .site import Site, lay_out, require_samples_near
from .survey import Survey, load_survey

MAX_REALIZATIONS = 65_535
"""The most bands that a GeoTIFF holds."""
UNCERTAINTY_LIMIT = 500
"""With more samples the variogram is well determined, and solving anew for every pair is slow."""


@dataclass(frozen=True)
class Simulation:
    request: RunOptions
    survey: Survey | None
    site: Site
    model: GaussianModel
    """As it is simulated: it has a parameter covariance only if that is drawn from."""

    @property
    def variable(self) -> str:
        return self.survey.field if self.survey else tr("value")

    def run(self, job: Job, feedback: Feedback, consume: Callable[[Array], None] = lambda realization: None) -> None:
        """Write each realization to `output`, and hand it to `consume`."""
        request, grid = self.request, self.site.grid
        title = tr("{variable}: {count} realizations", variable=self.variable, count=request.realizations)
        write = job.stack("output", grid, title, request.realizations)
        observations = self.survey.observations if self.survey else None
        shown = np.zeros(0, int), np.zeros(0)
        if observations and request.sample_cells == "sample":
            shown = observations.nearest_to_centres(grid, within=1)
            feedback.info(tr("{count} cells show a sample's value in place of their centre's.", count=shown[0].size))
        sampler = _OnSite(
            self.model.prepare(grid, observations, feedback, self.site.covariates), self.site.inside, shown
        )
        with closing(realizations(sampler, request.realizations, request.seed, request.threads, feedback)) as stream:
            for band, realization in enumerate(stream):
                write(band, realization)
                consume(realization)


def set_up(request: RunOptions, job: Job, feedback: Feedback) -> Simulation:
    """Read the inputs, settle the grid and the model, and save the model to `output_model`."""
    _require_whole("REALIZATIONS", request.realizations, 1, MAX_REALIZATIONS)
    _require_whole("SEED", request.seed, 0, 2**63)
    _require_whole("THREADS", request.threads, 0, 1024)
    require_choice("SAMPLE_CELLS", request.sample_cells, SAMPLE_CELLS)
    require_choice("PARAMETER_UNCERTAINTY", request.parameter_uncertainty, SWITCH_CHOICES)
    # A FIELD without an INPUT is a mistake, not a wish for an unconditional run.
    survey = load_survey(request, job) if request.input or request.field else None
    if survey is None:
        feedback.info(tr("There are no samples, so the simulation is unconditional."))
    site = lay_out(request, survey, job)
    fit = choose_model(request, survey, site.grid.crs, feedback)
    if survey:
        require_samples_near(site.grid, survey, fit.model.variogram, feedback)
    model = fit.model
    if not _draws_parameters(request, model, len(survey.observations) if survey else 0, feedback):
        model = replace(model, parameter_covariance=None)
    save_model(fit.model, survey, site.grid.crs, job, used=model)
    job.metadata["CONDSIM_SEED"] = str(request.seed)
    return Simulation(request, survey, site, model)


class _OnSite:
    """Sets the cells that show a sample, and those outside the site, while still on the drawing thread."""

    def __init__(self, sampler: Sampler, inside: Array, shown: tuple[Array, Array]) -> None:
        self._sampler, self._outside, self._shown = sampler, np.flatnonzero(~inside), shown
        self.grid, self.batch_size = sampler.grid, sampler.batch_size

    def draw(self, deviates: Deviates) -> list[Array]:
        batch = list(self._sampler.draw(deviates))
        for values in batch:
            np.put(values, *self._shown)
            np.put(values, self._outside, 0)
            if not np.isfinite(values).all():
                raise ModelError(
                    tr("The realizations overflow. Check that the variogram and mean are on the transformed scale.")
                )
            np.put(values, self._outside, np.nan)
        return batch

    def finish(self, feedback: Feedback) -> None:
        self._sampler.finish(feedback)


def _draws_parameters(request: RunOptions, model: GaussianModel, count: int, feedback: Feedback) -> bool:
    choice = request.parameter_uncertainty
    if model.parameter_covariance is None and choice == "on":
        raise InputError(
            tr("PARAMETER_UNCERTAINTY=on needs a variogram fitted by likelihood. A typed one is taken as known.")
        )
    if model.parameter_covariance is None or choice == "off":
        feedback.info(tr("Parameter uncertainty is off: the variogram is taken as known."))
        return False
    if choice == "auto" and count > UNCERTAINTY_LIMIT:
        feedback.info(
            tr("Parameter uncertainty is off: 'auto' draws variograms up to {limit} samples.", limit=UNCERTAINTY_LIMIT)
        )
        return False
    feedback.info(
        tr(
            "Parameter uncertainty is on: every pair of realizations draws its own variogram ('auto' does so up to "
            "{limit} samples).",
            limit=UNCERTAINTY_LIMIT,
        )
    )
    return True


def _require_whole(name: str, value: int, least: int, most: int) -> None:
    if not isinstance(value, Integral) or not least <= value <= most:
        raise InputError(
            tr(
                "{name} must be a whole number from {least} to {most:,}, not {value}.",
                name=name,
                least=least,
                most=most,
                value=value,
            )
        )
