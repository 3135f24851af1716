"""The parts of a dig plan, which the task `remediate` puts together."""
