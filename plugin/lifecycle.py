"""Loading and unloading the plugin."""

from __future__ import annotations

import sys
from contextlib import ExitStack
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingProvider

from ..core.i18n import set_translator
from .desktop import batch_reports_listed
from .libraries import library_advice
from .translation import qgis_language, translator_for

if TYPE_CHECKING:
    from qgis.gui import QgisInterface


class CondSimPlugin:
    """The plugin as QGIS loads it. `iface` is None outside the desktop."""

    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._provider: QgsProcessingProvider | None = None
        self._desktop = ExitStack()

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        set_translator(translator_for(qgis_language()))
        if advice := library_advice():
            self._tell(advice)
            return
        from .provider import Provider

        self._provider = provider = Provider()
        QgsApplication.processingRegistry().addProvider(provider)
        provider.load_models()
        provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()
        if self._provider is not None:
            self._desktop.enter_context(batch_reports_listed())

    def unload(self) -> None:
        self._desktop.close()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        set_translator(str)
        _declare_modules()

    def _tell(self, problem: str) -> None:
        """Show a problem to the user.

        `qgis_process` prints the log's critical messages, and the desktop's bar shows the rest on request.
        """
        if self._iface is None:
            QgsMessageLog.logMessage(problem, "CondSim", Qgis.MessageLevel.Critical)
        else:
            self._iface.messageBar().pushMessage("CondSim", problem, problem, Qgis.MessageLevel.Critical, 0)


def _declare_modules() -> None:
    """Import each of our loaded modules by name.

    QGIS unloads only those that it saw imported so, and our packages would outlive an upgrade.
    """
    package = __name__.partition(".")[0]
    for name in list(sys.modules):
        if name.startswith(f"{package}."):
            __import__(name)
