"""Adding the print layouts that a run has written to the project."""

from __future__ import annotations

from itertools import chain, count
from pathlib import Path

from qgis.core import QgsPrintLayout, QgsProject, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument


def add_layout(path: Path, project: QgsProject) -> None:
    """Add a template as a new layout. One of the same name may have been edited, so it stays."""
    document, layout, manager = QDomDocument(), QgsPrintLayout(project), project.layoutManager()
    document.setContent(path.read_text(encoding="utf-8"))
    layout.loadFromTemplate(document, QgsReadWriteContext())
    title = document.documentElement().attribute("name")
    names = chain([title], (f"{title} ({number})" for number in count(2)))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    manager.addLayout(layout)
