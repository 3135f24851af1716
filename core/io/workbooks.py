"""Spreadsheets through GDAL's drivers, by whichever of its two bindings geopandas has."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path

from ..tables.text import WORKBOOK_OPTIONS, Rows


def read_workbook(path: Path) -> dict[str, Rows]:
    try:
        return _by_pyogrio(path) if find_spec("pyogrio") else _by_fiona(path)
    except Exception as error:  # Each binding has errors of its own.
        raise OSError(str(error)) from error


def _by_pyogrio(path: Path) -> dict[str, Rows]:
    import pyogrio

    before = {name: pyogrio.get_gdal_config_option(name) for name in WORKBOOK_OPTIONS}
    pyogrio.set_gdal_config_options(WORKBOOK_OPTIONS)
    try:
        found = {name: pyogrio.raw.read(path, name, return_fids=True) for name, _ in pyogrio.list_layers(path)}
    finally:
        pyogrio.set_gdal_config_options(before)
    return {name: dict(zip(map(int, lines), zip(*columns))) for name, (_, lines, _, columns) in found.items()}


def _by_fiona(path: Path) -> dict[str, Rows]:
    import fiona

    sheets: dict[str, Rows] = {}
    with fiona.Env(**WORKBOOK_OPTIONS):
        for name in fiona.listlayers(path):
            with fiona.open(path, layer=name, allow_unsupported_drivers=True) as sheet:
                sheets[name] = {int(row["id"]): list(row["properties"].values()) for row in sheet}
    return sheets
