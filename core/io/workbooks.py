"""Reading spreadsheets, through the GDAL of pyogrio."""

from __future__ import annotations

from pathlib import Path

from ..layers.backend import WORKBOOK_OPTIONS, Rows


def read_workbook(path: Path) -> dict[str, Rows]:
    import pyogrio  # Late, since it loads a second copy of GDAL.

    before = {name: pyogrio.get_gdal_config_option(name) for name in WORKBOOK_OPTIONS}
    pyogrio.set_gdal_config_options(WORKBOOK_OPTIONS)
    try:
        found = {name: pyogrio.raw.read(path, name, return_fids=True) for name, _ in pyogrio.list_layers(path)}
    except RuntimeError as error:
        raise OSError(str(error)) from error
    finally:
        pyogrio.set_gdal_config_options(before)
    return {name: dict(zip(map(int, lines), zip(*columns))) for name, (_, lines, _, columns) in found.items()}
