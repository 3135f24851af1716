"""The Python API: GeoDataFrames and files in, GeoTIFFs out. The plugin never imports this."""
