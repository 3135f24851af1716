"""The layers that show a file which a run replaces: they let go of it, and then show the new one."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from concurrent.futures import Future, wait
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProcessingContext, QgsProject, QgsProviderRegistry
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, Qt, QThread, pyqtSignal, pyqtSlot
from qgis.PyQt.QtXml import QDomDocument
from qgis.utils import iface

from ..core.errors import OutputError
from ..core.i18n import tr
from ..core.jobs.destinations import is_same_file
from ..core.jobs.result import Appearance
from .destinations import table_in

_TITLE = "condsim/title"
_PATIENCE = 10
"""How many seconds a run waits for the main thread, which a script may be holding. The work is then done later."""


class OpenLayers:
    def __init__(self, context: QgsProcessingContext) -> None:
        self._context = context

    @contextmanager
    def released(self, paths: Sequence[Path]) -> Iterator[None]:
        """Close the layers of these files, which Windows could otherwise not replace, and then open them anew."""
        sources = {layer: layer.source() for layer in self._showing(paths)}
        for layer in filter(lambda layer: layer.isEditable(), sources):
            raise OutputError(
                tr("The layer '{layer}' is being edited. Stop editing it, or choose a new file.", layer=layer.name())
            )
        _on_their_threads(sources, _close)
        try:
            yield
        finally:
            _on_their_threads(sources, lambda layer: _open(layer, sources[layer]))

    def show(self, target: str, appearance: Appearance) -> None:
        """Make the layers of an output show what it now is. Those that an earlier run named take its name and style."""
        wanted = _place(target)

        def update(layer: QgsMapLayer) -> None:
            if wanted.table:
                _open(layer, layer.source())
            if layer.customProperty(_TITLE) == layer.name():
                layer.setName(appearance.title)
                dress(layer, appearance)

        layers = self._showing([wanted.path])
        _on_their_threads([each for each in layers if wanted.table in ("", _place(each.source()).table)], update)

    def _showing(self, paths: Sequence[Path]) -> list[QgsMapLayer]:
        stores = self._context.temporaryLayerStore(), self._context.project() or QgsProject.instance()
        layers = (layer for store in stores for layer in store.mapLayers().values())
        return [layer for layer in layers if any(is_same_file(_file_of(layer), path) for path in paths)]


def dress(layer: QgsMapLayer, appearance: Appearance) -> str:
    """Give a layer an output's style, and remember its title. Return the cause if the style does not apply."""
    layer.setCustomProperty(_TITLE, appearance.title)
    if not appearance.style:
        return ""
    document = QDomDocument()
    document.setContent(appearance.style)
    is_styled, cause = layer.importNamedStyle(document, QgsMapLayer.StyleCategory.Symbology)
    layer.triggerRepaint()
    return "" if is_styled else cause


class _Place(NamedTuple):
    path: Path
    table: str


def _place(source: str) -> _Place:
    return _Place(Path(source.partition("|")[0]), table_in(source))


def _file_of(layer: QgsMapLayer) -> Path:
    return Path(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or "")


def _close(layer: QgsMapLayer) -> None:
    if iface and QThread.currentThread() == iface.mapCanvas().thread():
        iface.mapCanvas().stopRendering()
    _open(layer, "")
    # QGIS closes the connections that drew the layer only when it is next idle.
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def _open(layer: QgsMapLayer, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
    if source:
        layer.triggerRepaint()


def _on_their_threads(layers: Collection[QgsMapLayer], change: Callable[[QgsMapLayer], None]) -> None:
    """Change each layer on the thread that owns it: this one, or the main one."""
    done = []
    for layer in layers:
        if layer.thread() == QThread.currentThread():
            change(layer)
        else:
            done.append(Future[None]())
            _courier().asked.emit(partial(_unless_deleted, change, layer, done[-1]))
    wait(done, _PATIENCE)


def _unless_deleted(change: Callable[[QgsMapLayer], None], layer: QgsMapLayer, done: Future[None]) -> None:
    try:
        if not sip.isdeleted(layer):
            change(layer)
    finally:
        done.set_result(None)


class _Courier(QObject):
    """An object on the main thread, which calls there what it is sent, in order."""

    asked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QCoreApplication.instance().thread())
        self.asked.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object)  # type: ignore[untyped-decorator]
    def _call(self, function: Callable[[], None]) -> None:
        function()


_courier = cache(_Courier)
