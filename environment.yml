channels:
  - conda-forge
  - nodefaults
dependencies:
  - python=3.12
  - qgis=3.44
  - pip
  - numpy
  - scipy
  - shapely
  - matplotlib-base
  - geopandas
  - pyogrio
  - pyproj
  - rasterio
  - tqdm
  - openpyxl
