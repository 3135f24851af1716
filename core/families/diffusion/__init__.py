"""Lognormal diffusion fields, whose variance grows away from an origin."""
