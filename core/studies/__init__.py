"""The tasks that take samples, and belong to no one family."""
