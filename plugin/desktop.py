"""What the plugin adds to the QGIS desktop, and takes away again."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingAlgorithm

if TYPE_CHECKING:
    from qgis.PyQt.QtWidgets import QWidget


@contextmanager
def batch_reports_listed() -> Iterator[None]:
    """Mend the batch dialog, which adds a report to the results viewer without the time that the viewer needs."""
    from processing.core.ProcessingResults import resultsList

    add_result = resultsList.addResult

    def add_timed_result(icon: object, name: str, timestamp: object = None, result: object = None) -> None:
        add_result(icon=icon, name=name, timestamp=timestamp or time.localtime(), result=result)

    resultsList.addResult = add_timed_result
    try:
        yield
    finally:
        resultsList.addResult = add_result


def dialog_of(algorithm: QgsProcessingAlgorithm, parent: QWidget | None) -> QWidget | None:
    """Return the algorithm's dialog. It is built on classes that QGIS may move; None then asks for the plain one."""
    try:
        from .dialog import GroupedDialog
    except ImportError:
        return None
    return GroupedDialog(algorithm.create(), parent=parent)
