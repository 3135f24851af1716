"""Naming, grouping and styling the layers that a run adds to the project."""

from __future__ import annotations

from collections.abc import Container, Mapping
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTime
from qgis.PyQt.QtXml import QDomDocument

from ..core.i18n import tr
from ..core.jobs.result import Result

_RANK = "condsim/rank"
_waiting: list[Finisher] = []
"""The post-processors are kept here, since one that Python no longer refers to never runs."""


class Loader:
    def __init__(self, algorithm: QgsProcessingAlgorithm, context: QgsProcessingContext) -> None:
        self._algorithm, self._context = algorithm, context

    def forget(self, values: Mapping[str, object], keep: Container[str]) -> None:
        """Stop QGIS from loading outputs that were asked for but not made."""
        names = [definition.name().lower() for definition in self._algorithm.destinationParameterDefinitions()]
        unmade = [values.get(name) for name in names if name not in keep]
        loads = self._context.layersToLoadOnCompletion()
        if any(path in unmade for path in loads):
            self._context.setLayersToLoadOnCompletion(
                {path: load for path, load in loads.items() if path not in unmade}
            )

    def present(self, outputs: Mapping[str, Any], result: Result) -> None:
        group = f"{self._algorithm.displayName()} {QTime.currentTime().toString()}"
        _waiting[:] = [finisher for finisher in _waiting if not sip.isdeleted(finisher)]
        for rank, definition in enumerate(self._algorithm.destinationParameterDefinitions()):
            name, target = definition.name().lower(), outputs.get(definition.name())
            if target is None or not self._context.willLoadLayerOnCompletion(target):
                continue
            details = self._context.layerToLoadOnCompletionDetails(target)
            # Any other name was chosen by the user, or by the author of a Processing model.
            if details.name in ("", definition.name(), definition.description()):
                details.name, details.forceName = result.appearances[name].title, True
            groups_itself = hasattr(details, "groupName")
            if groups_itself:
                details.groupName, details.layerSortKey = group, -rank
            _waiting.append(Finisher(result.appearances[name].style, "" if groups_itself else group, rank))
            details.setPostProcessor(_waiting[-1])


class Finisher(QgsProcessingLayerPostProcessorInterface):
    """A post-processor that applies the style, and in a QGIS before 3.32 moves the layer into its group."""

    def __init__(self, style: str, group: str, rank: int) -> None:
        super().__init__()
        self._style, self._group, self._rank = style, group, rank

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if self._style:
            document = QDomDocument()
            document.setContent(self._style)
            is_styled, cause = layer.importNamedStyle(document)
            if not is_styled:
                feedback.pushWarning(tr("{layer} could not be styled: {cause}", layer=layer.name(), cause=cause))
            layer.triggerRepaint()
        root = context.project().layerTreeRoot() if context.project() else QgsLayerTreeGroup()
        node = root.findLayer(layer.id())
        if self._group and node:
            group = root.findGroup(self._group) or root.insertGroup(0, self._group)
            moved = node.clone()
            moved.setCustomProperty(_RANK, self._rank)
            group.insertChildNode(
                sum(int(child.customProperty(_RANK, 0)) < self._rank for child in group.children()), moved
            )
            node.parent().removeChildNode(node)
