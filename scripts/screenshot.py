"""Takes the pictures of the dialog and the layout. `build_pictures.py` runs this inside the QGIS desktop."""

from __future__ import annotations

import os
import traceback

import processing
from qgis.core import QgsLayoutExporter, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtGui import QPainter, QPixmap
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface

HEIGHT, DIALOG_WIDTH, WINDOW_WIDTH = 680, 700, 900


def settle() -> None:
    loop = QEventLoop()
    QTimer.singleShot(2000, loop.quit)
    loop.exec()


def take() -> None:
    window = iface.mainWindow()
    for part in (*window.findChildren(QToolBar), *window.findChildren(QDockWidget), window.statusBar()):
        part.setVisible(part.objectName() == "Layers")
    window.resize(WINDOW_WIDTH, HEIGHT)
    data = processing.runAndLoadResults("condsim:exampledata", {"OUTPUT": "memory:", "OUTPUT_MASK": "memory:"})
    job = {"INPUT": data["OUTPUT"], "FIELD": "zinc", "THRESHOLD": 500, "MASK": data["OUTPUT_MASK"], "BLOCK_SIZE": 200}
    dialog = processing.createAlgorithmDialog("condsim:riskmap", job)
    dialog.resize(DIALOG_WIDTH, HEIGHT)
    dialog.show()
    settle()
    picture = QPixmap(DIALOG_WIDTH + WINDOW_WIDTH, HEIGHT)
    painter = QPainter(picture)
    painter.drawPixmap(0, 0, dialog.grab())
    dialog.hide()
    outputs = dict.fromkeys(("OUTPUT_PROBABILITY", "OUTPUT"), "TEMPORARY_OUTPUT")
    risk = processing.runAndLoadResults(
        "condsim:riskmap", {**job, **outputs, "TITLE": "Meuse flood plain", "UNIT": "mg/kg"}
    )
    iface.messageBar().clearWidgets()
    iface.mapCanvas().zoomToFullExtent()
    settle()
    iface.mapCanvas().waitWhileRendering()
    painter.drawPixmap(DIALOG_WIDTH, 0, window.grab())
    painter.end()
    picture.save("docs/images/riskmap.png")
    take_layout(risk["OUTPUT"], risk["OUTPUT_PROBABILITY"])


def take_layout(stack: str, hidden: str) -> None:
    project = QgsProject.instance()
    project.removeMapLayers([key for key, layer in project.mapLayers().items() if layer.source() == hidden])
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_OUTLINES", "OUTPUT_LAYOUT"), "TEMPORARY_OUTPUT")
    job = {"INPUT": stack, "BLOCK_SIZE": 200, "COST_DIG": 40, "COST_MISS": 120}
    processing.runAndLoadResults("condsim:remediate", {**job, **outputs})
    settle()
    (layout,) = project.layoutManager().printLayouts()
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=85).save("docs/images/layout.png")


def main() -> None:
    """A normal exit would ask whether to save the project, and an error would wait in a dialog."""
    try:
        take()
    except Exception:
        os.write(2, traceback.format_exc().encode())
        os._exit(1)
    os._exit(0)


QTimer.singleShot(1000, main)
