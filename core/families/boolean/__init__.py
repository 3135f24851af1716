"""The Boolean model: independent objects at random places."""
