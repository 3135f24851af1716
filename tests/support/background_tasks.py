"""Runs `riskmap` ten times as the dialog does, on data in degrees, and says what happened."""

import os
import sys

from checkout import EXAMPLES
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis.PyQt.QtCore import QEventLoop
from qgis_session import Log, start

start(sys.argv[1])
parameters = {
    "INPUT": f"delimitedtext://{(EXAMPLES / 'jura.csv').as_uri()}?type=csv&xField=long&yField=lat&crs=EPSG:4326",
    "FIELD": "Cd",
    "THRESHOLD": 0.8,
    "CELL_SIZE": 250,
    "REALIZATIONS": 4,
    "TRANSFORM": "log",
    "VARIOGRAM": "0.1 nugget + 0.4 exponential(1000)",
    **dict.fromkeys(("OUTPUT", "OUTPUT_PROBABILITY", "REPORT"), "TEMPORARY_OUTPUT"),
}
areas, loop = [], QEventLoop()


def finished(succeeded, results):
    if succeeded:
        areas.append(results["AREA_MEAN"])
    loop.quit()


for _ in range(10):
    context, log = QgsProcessingContext(), Log()
    algorithm = QgsApplication.processingRegistry().algorithmById("condsim:riskmap")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(finished)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
print(f"{len(areas)} succeeded, {len(set(areas))} distinct")
print("imported:", sorted({"pyproj", "geopandas", "rasterio"} & set(sys.modules)), flush=True)
os._exit(0)
