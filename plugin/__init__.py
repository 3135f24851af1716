"""The QGIS side: reads parameters, calls one workflow, hands over outputs."""
