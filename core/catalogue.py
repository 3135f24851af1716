"""The list of all tasks, which the Processing provider and the Python API both offer."""

from __future__ import annotations

from .analyses.blocks import BlocksTask
from .analyses.compare import CompareTask
from .analyses.connectivity import ConnectivityTask
from .analyses.curves import CurvesTask
from .analyses.probability import ProbabilityTask
from .analyses.profile import ProfileTask
from .analyses.remediate import RemediateTask
from .analyses.sections import SectionTask, SliceTask
from .analyses.summarize import SummarizeTask
from .analyses.zones import ZonesTask
from .families.registry import families
from .jobs.task import Task
from .studies.exampledata import ExampleDataTask
from .studies.explore import ExploreTask
from .studies.importdrillholes import ImportDrillholesTask
from .studies.importlab import ImportLabTask
from .studies.importsamples import ImportSamplesTask
from .studies.nextsamples import NextSamplesTask
from .studies.riskmap import RiskmapTask
from .studies.riskvolume import RiskVolumeTask
from .studies.validate import ValidateTask


def tasks() -> tuple[type[Task], ...]:
    studies = (
        RiskmapTask,
        RiskVolumeTask,
        NextSamplesTask,
        ExampleDataTask,
        ImportSamplesTask,
        ImportLabTask,
        ImportDrillholesTask,
    )
    checks = ExploreTask, ValidateTask
    maps = SummarizeTask, ProbabilityTask, BlocksTask, ZonesTask, SectionTask, SliceTask
    decisions = ProfileTask, CurvesTask, RemediateTask, CompareTask, ConnectivityTask
    return (*studies, *checks, *(task for family in families() for task in family.tasks), *maps, *decisions)
