"""Independent objects at random places."""
