"""Loads and unloads an installed plugin twice, as the plugin manager does, and prints what is there at each step."""

import gc
import json
import os
import sys
import threading
import weakref
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication

plugins, scratch = sys.argv[1:]
application = QgsApplication([], True)
application.initQgis()
sys.path[:0] = [plugins, str(Path(application.pkgDataPath()) / "python" / "plugins")]
utils.plugin_paths = [plugins]
utils.updateAvailablePlugins()
application.setTranslation("es")


def state():
    gc.collect()
    registry = application.processingRegistry()
    return {
        "providers": sorted(provider.id() for provider in registry.providers()),
        "algorithms": len(registry.algorithms()),
        "modules": [name for name in sys.modules if name.partition(".")[0] == "condsim"],
        "threads": threading.active_count(),
        "path": list(sys.path),
    }


def cycle():
    import processing

    assert utils.loadPlugin("condsim")
    assert utils.startPlugin("condsim")
    plugin, i18n = weakref.ref(utils.plugins["condsim"]), sys.modules["condsim.core.i18n"]
    job = {"VARIOGRAM": "1 spherical(5)", "EXTENT": "0,10,0,10", "CELL_SIZE": 1, "OUTPUT": f"{scratch}/stack.tif"}
    summary = processing.run("condsim:simulate", job)["SUMMARY"]
    loaded = state()
    assert utils.unloadPlugin("condsim")
    after = state()
    return {"summary": summary, "loaded": loaded, "after": after, "word": i18n.tr("Seed"), "kept": bool(plugin())}


if __name__ == "__main__":
    from processing.core.Processing import Processing

    Processing.initialize()
    print(json.dumps([state(), cycle(), cycle()]), flush=True)
    os._exit(0)
