"""Reading, saving and recording a job's model, of any family."""

from __future__ import annotations

import math
from typing import Any

from ..errors import ModelError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.job import Job
from ..parameters import destination
from ..samples.conditions import Survey
from ..space.crs import Crs
from .file import ModelFile
from .protocol import Model


def model_destination(file_name: str, by_default: bool = False) -> Any:
    return destination(file_name, N_("Model"), N_("The model as JSON, to reuse or edit."), by_default=by_default)


def check_setting(file: ModelFile, survey: Survey | None, crs: Crs | None, feedback: Feedback) -> None:
    """Refuse a file that was made for another unit of length, and warn if it was made for another variable."""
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
    job.record(model=_model_text(model, survey, crs).strip())


def _model_text(model: Model, survey: Survey | None, crs: Crs | None) -> str:
    return ModelFile(model, survey.field if survey else None, crs.metres_per_unit if crs else None).to_json()
