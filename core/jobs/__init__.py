"""Running a task: its inputs, log, outputs and provenance."""
