"""condsim:importsamples"""

from __future__ import annotations

from ...core.i18n import tr
from ...core.studies.importsamples import ImportSamplesRequest
from ...core.tables.table import TABLE_SUFFIXES
from .. import sample_groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput
from ..parameters import CoordinateSystem, File, Parameter, Text, advanced


class ImportSamples(Algorithm):
    request = ImportSamplesRequest
    section = "data"

    def displayName(self) -> str:
        return tr("Import samples from a table")

    def keywords(self) -> str:
        return tr("csv, xlsx, excel, gslib, geoeas, table, laboratory, points")

    def paragraphs(self) -> list[str]:
        return [
            tr("Turns a CSV, Excel or GSLIB file into points, as the laboratory delivered it."),
            tr(
                "It finds the separator, the header and the coordinate columns, and skips titles and a row of units. "
                "Decimal commas and thousands separators are read, and non-detects such as <0.5 are kept as text, "
                "which the other algorithms take as intervals."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        tables = " ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)
        return [
            File(
                "INPUT",
                tr("Table"),
                tr("A CSV, Excel or GSLIB file with one sample in each row."),
                required=True,
                file_filter=f"{tr('Tables')} ({tables});;{tr('All files')} (*.*)",
            ),
            Text("X_FIELD", tr("Column of x"), tr("The easting or longitude. Empty: guess it from its name.")),
            Text("Y_FIELD", tr("Column of y"), tr("The northing or latitude. Empty: guess it from its name.")),
            CoordinateSystem(
                "CRS",
                tr("CRS of the coordinates"),
                tr("Empty: WGS 84 for longitude and latitude, and otherwise a local plane."),
            ),
            *sample_groups.numbers(),
            *advanced(
                Text("SHEET", tr("Sheet"), tr("For a workbook. Empty: the first that has coordinates.")),
                Text("ENCODING", tr("Encoding"), tr("Such as cp1250. Empty: Unicode, or else Western European.")),
            ),
            FeatureOutput(
                "OUTPUT", tr("Samples"), tr("A point for each row, with all columns."), required=True, geometry="point"
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {"COUNT": tr("Rows imported")}
