"""The tasks that bring in samples or study them, and belong to no one family."""
