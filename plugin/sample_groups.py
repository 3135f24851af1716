"""The parameters that say what the samples are, and how to read them."""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.task import ERROR_UNITS
from ..core.layers.codes import SUSPECT_NUMBERS
from ..core.samples.declustering import DECLUSTERINGS
from ..core.samples.duplicates import DUPLICATE_RULES
from ..core.samples.measurements import NON_DETECTS
from ..core.samples.places import SUSPECT_PLACES
from ..core.samples.qualifiers import FLAG_MEANINGS
from ..core.tables.columns import DECIMAL_MARKS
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
                tr(
                    "'auto' averages repeats of one measurement, and stops at other depths, dates or substances. The "
                    "other rules merge any rows, and 'error' none."
                ),
                choices=DUPLICATE_RULES,
            ),
            Choice(
                "SUSPECT_PLACES",
                tr("Coordinates that look wrong"),
                tr(
                    "'auto' stops at a point far from all others, and at degrees or kilometres in a CRS of metres. "
                    "'drop' leaves far points out, and 'keep' takes all as they are."
                ),
                choices=SUSPECT_PLACES,
            ),
            CoordinateSystem(
                "TARGET_CRS",
                tr("Working CRS"),
                tr(
                    "Lengths and areas are in its units. Empty: the samples' CRS, or a local one where "
                    "that distorts lengths, as degrees and Mercator do."
                ),
            ),
            *(values() if with_values else codes()),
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
        *codes(),
    )


def codes() -> list[Parameter]:
    return advanced(
        Numbers(
            "NO_DATA", tr("Codes for a missing value"), tr("Such as -9. Rows or cells that have one are left out.")
        ),
        Choice(
            "SUSPECT_NUMBERS",
            tr("Numbers that look like codes"),
            tr(
                "'auto' takes a lone -999 as missing, and stops at doubtful ones. 'non_detects' reads -5 as <5. "
                "'measured' takes every number as it is."
            ),
            choices=SUSPECT_NUMBERS,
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
            tr("A field with each row's limit, in the data's unit. Empty: one with a name such as RL or LOD."),
            layer=layer,
        ),
        Field(
            "FLAG_FIELD",
            tr("Flag of non-detects"),
            tr(
                "A field with qualifiers such as <, U, R or >, or with 1 and 0. Empty: find it by its name or its "
                "contents. The value's own field says that there is none."
            ),
            layer=layer,
        ),
        Choice(
            "FLAG_MEANING",
            tr("A flag of 1 or yes means"),
            tr("That the value lies below the limit, lies above it, or was detected. 'auto' goes by the field's name."),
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
