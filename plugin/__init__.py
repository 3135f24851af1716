"""The QGIS Processing provider, which reads a task's parameters, runs it in core, and hands over its outputs."""
