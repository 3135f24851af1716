"""A task is one algorithm: its texts, its parameters with their values, and its work."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import ExitStack, nullcontext
from dataclasses import dataclass
from typing import Any, ClassVar

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.backend import Backend
from ..layers.layer import Layer
from ..layers.names import with_names
from ..parameters import Group, Kind, Parameter, destination, parameter
from ..samples.conditions import Accepts
from ..sampling.stream import Pool, on_threads
from ..synopsis import Answer, Synopsis
from ..tables.sizes import SampleLimit
from .job import Job
from .result import Outcome
from .staging import Release, Staging


def interval_answers(name: str, quantity: str) -> tuple[Answer, ...]:
    """Declare the three outputs that `Job.interval` gives."""
    return (
        Answer(f"{name}_mean", quantity, N_("{quantity}: mean")),
        Answer(f"{name}_p05", quantity, N_("{quantity}: 5% quantile")),
        Answer(f"{name}_p95", quantity, N_("{quantity}: 95% quantile")),
    )


def chance_answers(name: str, quantity: str) -> tuple[Answer, ...]:
    """Declare the two outputs that `Job.chance` gives."""
    return Answer(name, quantity), Answer(f"{name}_error", quantity, N_("{quantity}: Monte Carlo error"))


def estimate_answers(name: str, quantity: str) -> tuple[Answer, ...]:
    return Answer(name, quantity), Answer(f"{name}_se", quantity, N_("{quantity}: standard error"))


AREA_ANSWERS = interval_answers("area", N_("Area that exceeds the threshold (square map units)"))
VOLUME_ANSWERS = interval_answers("volume", N_("Volume beyond the threshold (cubic map units)"))
SUMMARY = Answer("summary", N_("The answer in words"), is_text=True)


def report_destination(file_name: str) -> Any:
    return destination(file_name, N_("Report"), N_("One HTML file that needs no network."))


def prefix_parameter() -> Any:
    return parameter(
        Kind.TEXT,
        "",
        N_("Prefix of the new fields"),
        N_("Such as zn_, for a layer that already has fields of these names."),
        advanced=True,
    )


@dataclass(frozen=True)
class Task(Group, ABC):
    """One algorithm, whose fields are its parameters, in the dialog's order. The first output is the one in view."""

    algorithm: ClassVar[str]
    """Its id in Processing, and the name of its Python function."""
    section: ClassVar[str]
    """Its group in the toolbox."""
    label: ClassVar[str]
    keywords: ClassVar[str]
    """The words that the toolbox's search finds it by, with commas."""
    paragraphs: ClassVar[Sequence[str]]
    """The help, as plain text. The first paragraph is the summary."""
    leading: ClassVar[Sequence[str]] = ("input", "field")
    """The parameters that the Python function takes by position."""
    answers: ClassVar[Sequence[Answer]] = ()
    accepts: ClassVar[Accepts] = Accepts()

    @abstractmethod
    def run(self, job: Job) -> None:
        """Do the work, and hand the outputs to `job`."""

    @classmethod
    def synopsis(cls) -> Synopsis:
        texts = cls.algorithm, cls.section, cls.label, cls.keywords, cls.paragraphs
        return Synopsis(*texts, cls.parameters(), (*cls.answers, SUMMARY))

    @classmethod
    def sample_limit(cls, layer: Parameter, field: object) -> SampleLimit | None:
        """Return how many points an adapter may read of a vector parameter, if FIELD is `field`."""
        if layer.name == "input":
            return SampleLimit(cls.accepts.most_samples, field if isinstance(field, str) else None)
        return SampleLimit() if layer.geometry == "point" else None


def perform(
    task: Task, backend: Backend, feedback: Feedback, pool: Pool = on_threads, release: Release = nullcontext
) -> Outcome:
    """Run a task. Its files are closed and put in place if all goes well, and removed otherwise."""
    task = _named(task)
    try:
        with Staging(release) as staging:
            with ExitStack() as files:
                job = Job(task.algorithm, task, backend, feedback, staging, files, pool)
                task.validate()
                task.run(job)
            job.require_nothing_lost()
            feedback.progress(1)
            job.fill_sinks()
    except MemoryError as error:
        raise InputError(
            tr("There is not enough memory. Use larger cells, a smaller extent or fewer threads.")
        ) from error
    return job.result()


def _named(task: Task) -> Task:
    """Return the task with its layers' features named."""
    values = task.flat()
    fields = {each.layer: values[each.name] for each in task.parameters() if each.name == "id_field"}
    for each in task.parameters():
        if isinstance(layer := values[each.name], Layer) and each.geometry != "table":
            values[each.name] = with_names(layer, fields.get(each.name), values.get("field"))
    return task.of(values, task.stated)
