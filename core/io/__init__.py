"""The Python API, which takes GeoDataFrames and files, and writes GeoTIFFs. The plugin never imports this."""
