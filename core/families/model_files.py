"""Reading, saving and recording a job's model, of any family."""

from __future__ import annotations

import math

from ..errors import ModelError
from ..feedback import Feedback
from ..i18n import tr
from ..jobs.job import Job
from ..jobs.survey import Survey
from ..space.crs import Crs
from .file import Model, ModelFile


def check_setting(file: ModelFile, survey: Survey | None, crs: Crs | None, feedback: Feedback) -> None:
    """Whether the file was made for this unit of length and this variable."""
    if crs and file.metres_per_unit and not math.isclose(crs.metres_per_unit, file.metres_per_unit, rel_tol=1e-4):
        raise ModelError(
            tr(
                "The model's ranges are in units of {model:g} m, and {crs} uses {here:g} m. Choose a TARGET_CRS in the "
                "model's units, or fit again.",
                model=file.metres_per_unit,
                crs=crs.name,
                here=crs.metres_per_unit,
            )
        )
    if survey and file.variable not in (None, survey.field):
        feedback.warn(
            tr("The model was made for '{model}', and FIELD is '{field}'.", model=file.variable, field=survey.field)
        )


def log_model(model: Model, feedback: Feedback) -> None:
    for name, text in model.describe():
        feedback.info(f"{name}: {text}")


def save_model(model: Model, survey: Survey | None, crs: Crs | None, job: Job, used: Model | None = None) -> None:
    """Write `output_model`, and record the model as it is `used`, if that differs."""
    job.text("output_model", tr("Model"), _model_text(model, survey, crs))
    record_model(used or model, survey, crs, job)


def record_model(model: Model, survey: Survey | None, crs: Crs | None, job: Job) -> None:
    """Put the model in the metadata of the job's rasters, and in its report."""
    job.metadata["CONDSIM_MODEL"] = _model_text(model, survey, crs).strip()


def _model_text(model: Model, survey: Survey | None, crs: Crs | None) -> str:
    return ModelFile(model, survey.field if survey else None, crs.metres_per_unit if crs else None).to_json()
