"""Naming, grouping and styling the layers that a run adds to the project."""

from __future__ import annotations

from collections.abc import Collection, Container, Mapping
from itertools import count
from typing import Any, cast

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)
from qgis.PyQt import sip

from ..core.i18n import tr
from ..core.jobs.result import Appearance, Outcome
from .layer_tree import Loaded, arrange
from .open_layers import OpenLayers, dress

_runs = count()
_waiting: list[Finisher] = []
"""The post-processors are kept here, since one that Python no longer refers to never runs."""


class Loader:
    def __init__(self, algorithm: QgsProcessingAlgorithm, context: QgsProcessingContext) -> None:
        self._algorithm, self._context = algorithm, context
        self.open_layers = OpenLayers(context)

    def forget(self, values: Mapping[str, object], keep: Container[str]) -> None:
        """Stop QGIS from loading outputs that were asked for but not made."""
        names = [definition.name().lower() for definition in self._algorithm.destinationParameterDefinitions()]
        unmade = [values.get(name) for name in names if name not in keep]
        loads = self._context.layersToLoadOnCompletion()
        if any(path in unmade for path in loads):
            self._context.setLayersToLoadOnCompletion(
                {path: load for path, load in loads.items() if path not in unmade}
            )

    def present(
        self, outputs: Mapping[str, Any], result: Outcome, in_view: Container[str], samples: Collection[str]
    ) -> None:
        """Name and style the outputs. The first to load is in view, with those `in_view`, under the `samples`."""
        _waiting[:] = [finisher for finisher in _waiting if not sip.isdeleted(finisher)]
        group, run = "", next(_runs)
        for rank, definition in enumerate(self._algorithm.destinationParameterDefinitions()):
            name, target = definition.name().lower(), outputs.get(definition.name())
            if target is None:
                continue
            appearance = result.appearances[name]
            self.open_layers.show(target, appearance)
            if not self._context.willLoadLayerOnCompletion(target):
                continue
            details = self._context.layerToLoadOnCompletionDetails(target)
            # Any other name or group was chosen by the user, or by the author of a Processing model.
            if details.name in ("", definition.name(), definition.description()):
                details.name, details.forceName = appearance.title, True
            is_in_view = not group or name in in_view
            group = group or f"{self._algorithm.displayName()} – {appearance.title}"
            _waiting.append(Finisher(appearance, Loaded("", group, is_in_view), (-run, rank), samples))
            details.setPostProcessor(_waiting[-1])


class Finisher(QgsProcessingLayerPostProcessorInterface):
    """A post-processor that styles its layer, and arranges those loaded so far. A model's later steps go on top."""

    def __init__(
        self, appearance: Appearance, loaded: Loaded, order: tuple[int, int], samples: Collection[str]
    ) -> None:
        super().__init__()
        self._appearance, self.loaded, self.order, self.samples = appearance, loaded, order, samples

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if cause := dress(layer, self._appearance):
            feedback.pushWarning(tr("{layer} could not be styled: {cause}", layer=layer.name(), cause=cause))
        self.loaded = self.loaded._replace(layer=layer.id())
        loads = context.layersToLoadOnCompletion().values()
        found = (details.postProcessor() for details in loads if not getattr(details, "groupName", ""))
        done = sorted(
            (each for each in found if isinstance(each, Finisher) and each.loaded.layer), key=lambda each: each.order
        )
        if context.project() and done:
            samples = {name for each in done for name in each.samples}
            arrange(cast(Any, context.project().layerTreeRoot()), [each.loaded for each in done], samples)
