"""Setting up the simulation of a Gaussian model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from ..data.choices import require_choice
from ..engines.stream import Sampler
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..inference.fit_options import SWITCH_CHOICES
from ..models.file import ModelFile
from ..models.gaussian import GaussianModel
from ..report.html import Page
from ..report.model import add_model
from .job import Job
from .model_files import save_model
from .modelling import checked, choose_model
from .request import GaussianRunOptions
from .simulation import Simulation, survey_and_site
from .site import Site, require_samples_near
from .survey import Survey, load_survey

UNCERTAINTY_LIMIT = 500
"""With more samples the variogram is well determined, and solving anew for every pair is slow."""


@dataclass(frozen=True)
class GaussianSimulation(Simulation):
    model: GaussianModel
    """As it is simulated: it has a parameter covariance only if that is drawn from."""

    @classmethod
    def set_up(cls, request: GaussianRunOptions, job: Job, feedback: Feedback) -> GaussianSimulation:
        """Read the inputs, settle the grid and the model, and save the model to `output_model`."""
        survey, site = survey_and_site(request, job, lambda: load_survey(request, job, takes_intervals=True))
        return cls(request, survey, site, simulated_model(request, survey, site, job, feedback))

    def prepare(self, job: Job, feedback: Feedback) -> tuple[Sampler, float]:
        return self.model.prepare(self.site.grid, self.observations, feedback, self.site.covariates), 0

    def review(self, feedback: Feedback) -> Callable[[Page], None]:
        """Log how far the model can be trusted, and return what adds it to a report."""
        validation = checked(self.model, self.observations, feedback)
        return lambda page: add_model(page, self.model, self.observations, validation, feedback)


def simulated_model(
    request: GaussianRunOptions,
    survey: Survey | None,
    site: Site,
    job: Job,
    feedback: Feedback,
    file: ModelFile | None = None,
) -> GaussianModel:
    """Also saves the model to `output_model`."""
    require_choice("PARAMETER_UNCERTAINTY", request.parameter_uncertainty, SWITCH_CHOICES)
    model = fitted = choose_model(request, survey, site.grid.crs, feedback, file).model
    if survey:
        require_samples_near(site.grid, survey, model.variogram.reach(0.05).max(), feedback)
    if not _draws_parameters(request, model, len(survey.observations) if survey else 0, feedback):
        model = replace(model, parameter_covariance=None)
    save_model(fitted, survey, site.grid.crs, job, used=model)
    return model


def _draws_parameters(request: GaussianRunOptions, model: GaussianModel, count: int, feedback: Feedback) -> bool:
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
