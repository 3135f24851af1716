"""A real QGIS in this process, with the plugin loaded."""

import os
import sys
from pathlib import Path

import checkout  # noqa: F401
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject

import condsim

TEMPORARY = "TEMPORARY_OUTPUT"
_alive = []


def start(profile):
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(profile))
    application = QgsApplication([], True)
    application.setTranslation("en")
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = condsim.classFactory(None)
    plugin.initGui()
    _alive.extend([application, plugin])
    return application


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, text):
        self.warnings.append(text)


def upper(options):
    return {name.upper(): str(value) if isinstance(value, Path) else value for name, value in options.items()}


def run(name, feedback=None, load=False, **options):
    """Run an algorithm, with its parameters named as in the Python API."""
    import processing

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    runner = processing.runAndLoadResults if load else processing.run
    return runner(f"condsim:{name}", upper(options), feedback=feedback or Log(), context=context)
