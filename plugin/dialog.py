"""Processing's own dialog, with the advanced parameters in folded groups."""

from __future__ import annotations

from collections import Counter

from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.ParametersPanel import ParametersPanel
from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterDefinition
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ..core.i18n import tr
from .definitions import HEADING

_MOST_UNGROUPED = 8


class GroupedDialog(AlgorithmDialog):
    def getParametersPanel(self, algorithm: QgsProcessingAlgorithm, parent: QWidget) -> QWidget:
        return _Panel(parent, algorithm, self.in_place, self.active_layer)


class _Panel(ParametersPanel):
    def initWidgets(self) -> None:
        self._headings = _headings(self.algorithm())
        self._boxes: dict[str, QgsCollapsibleGroupBoxBasic] = {}
        super().initWidgets()
        for heading in sorted(self._boxes, key=lambda heading: heading == tr("Other")):
            first = next(name for name, its in self._headings.items() if its == heading)
            super().addParameterWidget(self.algorithm().parameterDefinition(first), self._boxes[heading], 0)
            self._boxes[heading].setCollapsed(True)

    def addParameterLabel(self, definition: QgsProcessingParameterDefinition, label: QWidget) -> None:
        if not self._is_grouped(definition, label):
            super().addParameterLabel(definition, label)

    def addParameterWidget(
        self, definition: QgsProcessingParameterDefinition, widget: QWidget, stretch: int = 0
    ) -> None:
        if not self._is_grouped(definition, widget):
            super().addParameterWidget(definition, widget, stretch)

    def _is_grouped(self, definition: QgsProcessingParameterDefinition, widget: QWidget) -> bool:
        """Put the widget in its group, if it has one."""
        if heading := self._headings.get(definition.name()):
            if heading not in self._boxes:
                self._boxes[heading] = QgsCollapsibleGroupBoxBasic(heading)
                self._boxes[heading].setLayout(QVBoxLayout())
            self._boxes[heading].layout().addWidget(widget)
        return bool(heading)


def _headings(algorithm: QgsProcessingAlgorithm) -> dict[str, str]:
    """Return the heading of each advanced input, by its name. A few need none, and lone ones share the last."""
    flag = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    advanced = [each for each in algorithm.parameterDefinitions() if each.flags() & flag and not each.isDestination()]
    headings = {each.name(): each.metadata().get(HEADING) for each in advanced if len(advanced) > _MOST_UNGROUPED}
    counts = Counter(headings.values())
    return {name: heading if heading and counts[heading] > 1 else tr("Other") for name, heading in headings.items()}
