"""The tasks that read a stack of realizations, a module each."""
