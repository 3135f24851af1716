"""The parameters that say what the samples are, and how to read them."""

from __future__ import annotations

from ..core.data.columns import DECIMAL_MARKS
from ..core.data.declustering import DECLUSTERINGS
from ..core.data.duplicates import DUPLICATE_RULES
from ..core.data.measurements import FLAG_MEANINGS, NON_DETECTS
from ..core.i18n import tr
from ..core.workflows.request import ERROR_UNITS
from .parameters import Choice, CoordinateSystem, Field, Number, Numbers, Parameter, Vector, advanced


def samples(
    required: bool = True, with_errors: bool = True, with_weights: bool = True, with_values: bool = True
) -> list[Parameter]:
    return [
        Vector(
            "INPUT",
            tr("Samples"),
            tr("Points with measured values. Rows without a value or a place are left out, and listed."),
            required=required,
        ),
        Field(
            "FIELD",
            tr("Value"),
            tr("The measured variable: numbers, or text such as 1,5 or <0.5."),
            required=required,
        ),
        *advanced(
            Choice(
                "DUPLICATES",
                tr("Samples at the same place"),
                tr("Which value to keep, or 'error' to stop."),
                choices=DUPLICATE_RULES,
            ),
            CoordinateSystem(
                "TARGET_CRS",
                tr("Working CRS"),
                tr(
                    "Lengths and areas are in its units. Empty: the samples' CRS, or the local UTM zone for "
                    "degrees and Web Mercator."
                ),
            ),
            *(values() if with_values else []),
            *(_errors() if with_errors else []),
            *(_weights() if with_weights else []),
        ),
    ]


def _weights() -> list[Parameter]:
    return [
        Choice(
            "DECLUSTERING",
            tr("Declustering"),
            tr("Gives clustered samples less weight in the histogram and in normal scores."),
            choices=DECLUSTERINGS,
        ),
        Number(
            "DECLUSTERING_CELL",
            tr("Declustering cell (map units)"),
            tr("Empty: twice the spacing that the samples would have if spread evenly."),
            least=0,
        ),
        Field(
            "WEIGHT_FIELD",
            tr("Declustering weight"),
            tr("A field with your own weights, used in place of declustering."),
        ),
    ]


def _errors() -> list[Parameter]:
    return [
        Number(
            "MEASUREMENT_ERROR",
            tr("Measurement error"),
            tr(
                "The standard deviation of every measurement, in the unit chosen below. Maps show the true value,"
                " and need not pass through such samples."
            ),
            least=0,
        ),
        Field(
            "ERROR_FIELD",
            tr("Measurement error, by sample"),
            tr("A field with each measurement's standard deviation; 0 is exact."),
        ),
        Choice(
            "ERROR_UNIT",
            tr("Unit of the measurement error"),
            tr("The data's own unit, or percent of each value."),
            choices=ERROR_UNITS,
        ),
    ]


def numbers() -> list[Parameter]:
    return advanced(
        Choice(
            "DECIMAL_MARK",
            tr("Decimal mark in text"),
            tr("'auto' reads it from the column, and stops where 1,234 could mean either."),
            choices=DECIMAL_MARKS,
        ),
        Numbers(
            "NO_DATA", tr("Codes for a missing value"), tr("Such as -999. Rows that have one are left out, and listed.")
        ),
    )


def values(layer: str = "INPUT") -> list[Parameter]:
    return numbers() + advanced(
        Choice(
            "NON_DETECTS",
            tr("Non-detects count as"),
            tr(
                "'interval' uses only that the value lies below the limit. The others put a number in its place, which "
                "biases the maps; they are for models that cannot take intervals."
            ),
            choices=NON_DETECTS,
        ),
        Number(
            "DETECTION_LIMIT", tr("Detection limit"), tr("In the data's unit, for rows such as ND that state none.")
        ),
        Field(
            "LIMIT_FIELD",
            tr("Detection limit, by sample"),
            tr("A field with each row's limit, in the data's unit."),
            layer=layer,
        ),
        Field(
            "FLAG_FIELD",
            tr("Flag of non-detects"),
            tr("A field with qualifiers such as <, U or >, or with 1 and 0."),
            layer=layer,
        ),
        Choice(
            "FLAG_MEANING",
            tr("A flag of 1 or yes means"),
            tr("That the value lies below the limit, lies above it, or was detected."),
            choices=FLAG_MEANINGS,
        ),
    )


def composites() -> list[Parameter]:
    return advanced(
        Vector(
            "COMPOSITES",
            tr("Composite samples"),
            tr("Polygons whose average is known. Every realization has that average in each."),
            geometry="polygon",
        ),
        Field(
            "COMPOSITE_FIELD",
            tr("Average of the composite samples"),
            tr("The polygons' field that holds their measured average, in the data's unit."),
            layer="COMPOSITES",
        ),
    )
