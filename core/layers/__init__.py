"""Users' layers and rasters as the adapters hand them over, and the protocols that adapters implement."""
