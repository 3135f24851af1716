"""Setting up the simulation of a Gaussian model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...jobs.composites import load_composites
from ...jobs.job import Job
from ...jobs.site import Site, require_samples_near
from ...jobs.survey import Survey, load_survey
from ...jobs.task import CompositeOptions, GaussianRunOptions
from ...parameters import require_choice
from ...report.html import Page
from ...report.samples import add_model
from ...sampling.stream import Sampler
from ..file import ModelFile
from ..model_files import save_model
from ..simulation import PILOT_SHARE, Simulation, after_pilot, survey_and_site
from .choice import checked, choose_model
from .composites import Composites
from .model import GaussianModel
from .options import SWITCH_CHOICES
from .sampler import GaussianSampler

UNCERTAINTY_LIMIT = 500
"""With more samples the variogram is well determined, and solving anew for every pair is slow."""


@dataclass(frozen=True)
class GaussianSimulation(Simulation):
    model: GaussianModel
    """As it is simulated: it has a parameter covariance only if that is drawn from."""
    request: GaussianRunOptions
    composites: Composites | None

    @classmethod
    def set_up(cls, request: CompositeOptions, job: Job, feedback: Feedback) -> GaussianSimulation:
        """Read the inputs, settle the grid and the model, and save the model to `output_model`."""
        survey, site = survey_and_site(request, job, lambda: load_survey(request, job, takes_intervals=True))
        composites = load_composites(request, site, job)
        return cls(request, survey, site, simulated_model(request, survey, site, job, feedback), composites)

    def prepare(self, job: Job, feedback: Feedback) -> tuple[Sampler, float]:
        return gaussian_sampler(self.request, self, self.model, job, feedback, self.composites)

    def review(self, feedback: Feedback) -> Callable[[Page], None]:
        """Log how far the model can be trusted, and return what adds it to a report."""
        validation = checked(self.model, self.observations, feedback)
        return lambda page: add_model(page, self.model, self.observations, validation, feedback)


def gaussian_sampler(
    request: GaussianRunOptions,
    simulation: Simulation,
    model: GaussianModel,
    job: Job,
    feedback: Feedback,
    composites: Composites | None = None,
) -> tuple[GaussianSampler, float]:
    """As `Simulation.prepare`, with the chains' outcome among the answers."""
    site, plan = simulation.site, request.chain_plan(request.seed)
    sampler = model.prepare(
        site.grid, simulation.observations, feedback.part(0, PILOT_SHARE), plan, site.covariates, composites
    )
    if not sampler.intervals:
        request.warn_unused(feedback, "max_sweeps", "realizations_per_chain")
    return sampler, after_pilot(sampler.intervals.supply if sampler.intervals else None, job)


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
    if isinstance(request, CompositeOptions) and request.composites:
        feedback.info(tr("Parameter uncertainty is off: with composite samples the variogram is taken as known."))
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
    if not model.parameter_covariance.standard_errors[1]:
        feedback.warn(tr("The model file holds its range fixed, so the intervals are too narrow. Fit it again."))
    return True
