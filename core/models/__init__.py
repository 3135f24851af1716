"""Laws that can be simulated, and their file format."""
