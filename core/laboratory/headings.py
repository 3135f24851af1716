"""The usual headings of laboratories' exports, and the parameters that overrule them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ..i18n import N_
from ..parameters import Kind, parameter
from ..samples.qualifiers import FLAG_MEANINGS
from ..tables.headings import words_of
from ..tables.table import TableOptions
from ..tables.units import Scale, split_heading
from .results import stated, text_of

NO_COLUMN = "none"
MARGIN = 12
"""The labels of a certificate's rows are among its first so many columns."""
_FLAG = re.compile(r"[<>=]=?|u?j|u|ub|[bdejr]{1,2}|nd|bdl|<lo[dqr]|(not |non-?)?detect(ed)?")
_ID = "(id|identifier|code|no|nr|num|number|ref|reference)"
_SPOT = (
    "(sample|sampling|monitoring|exploratory|test|trial)?"
    "(location|loc|point|station|well|borehole|bore|hole|boring|pit|place|position|bh|bhtp|tpbh)"
)
_OURS = "(client|customer|field|your|clients)"
_HEADINGS = {
    "place": f"locaid sysloccode samplesamplingpointnotation  {_SPOT}{_ID} {_SPOT} {_SPOT}name "
    "messstelle entnahmestelle meetpunt sondage sondeo punto pozo fieldid "
    f"site{_ID}? sitename",
    "sample": f"syssamplecode samplecode (activity)?activityidentifier {_OURS}sample({_ID}|name|description)? "
    f"{_OURS}{_ID} samp(le)?({_ID}|name|identity|identification)? probe(nr|nummer|nbezeichnung)? monster muestra "
    f"echantillon lab(oratory)?(sample)?{_ID}",
    "label": "id name label ref code",
    "parent": f"parentsample{_ID}? (duplicate|dup)of",
    "date": "(sampled?|sampling|collection|collected)(date|on)(time)?(andtime)? date(time)?(of)?(sampled?|sampling) "
    "samplesampledatetime  date(time)?(collected|taken) activitystartdate (sampled|collected) "
    "date(and)?(time)? (monitoring|log|event|visit)date (probenahme)?datum fecha(demuestreo)? datedeprelevement",
    "time": "(sampled?|sampling|collection)time time(sampled|taken|collected)? activitystarttime(time)?",
    "depth_from": "samptop (sample)?(start|top|upper|from|min|begin|beginning)depth "
    "(sample)?depth(from|top|start|upper|min) activitytopdepth(height)?measure(measurevalue)? (sample)?top from "
    "sbd (sample|sampling)?depth(range|interval)? (sample)?interval activitydepthheightmeasure(measurevalue)? "
    "tiefe diepte profundidad profondeur",
    "depth_to": "sampbase (sample)?(end|ending|bottom|base|lower|to|max)depth "
    "(sample)?depth(to|bottom|base|end|lower|max) "
    "activitybottomdepth(height)?measure(measurevalue)? (sample)?(bottom|base) to sed",
    "depth_unit": "(sample)?depth(units?|uom) activity(top|bottom)?depth(height)?measure(unit|measureunitcode)",
    "analyte": "chemicalname chemname resultcharacteristic characteristicname originalchemname "
    "(analyte|determinand|determinant|constituent|parameter|param|compound|substance|contaminant|chemical|pollutant)"
    "s?(name|description|desc|label)? analyticalparameter characteristic analito parametro parametre stoff? "
    "component element (test|analysis)(name)? variable (analyte|parameter|param|chem|determinand)code det",
    "value": "resultvalue resultnumeric resultmeasure(value)? (final|lab|analytical|test|numeric)?results? "
    "(result)?conc(entration)? (measured|numeric|reported)?value reportresultvalue measurement reading amount "
    "(mess)?wert ergebnis resultado valor resultat valeur waarde",
    "text": "resulttext (text|reported)result reportresulttext",
    "unit": "resultunits? resultmeasure(unit|measureunitcode) (value|conc|concentration|reporting|output)?units? "
    "uom units?ofmeasure(ment)? reportresultunit determinandunitlabel einheit eenheid unidad(es)? unites?",
    "flag": "(result)?(prefix|sign|operator|modifier) (result)*detectioncondition(text)? "
    "(lab|laboratory|validator|validation|validated|interpreted|final|result|data|review|resultmeasure|measure)?"
    "(qualifiers?|quals?|flags?|q)(code)? (detect|detected|detection|hit)(flag|yn|status)? isdetect(ed)? "
    "(is)?(non|not)detect(ed|s)?(flag)? nd(flag)? censored censoring bdl below(lod|dl|rl|detection(limit)?) "
    "(remark|rmk)(code|cd) qualifier[0-9] resultqualifiernotation",
    "status": "result(measure)?statusidentifier (result|validation|qa)?status (result|lab)?(remarks?|comments?|notes?)",
    "limit": "reportresultlimit (lab|sample)?(reporting|report)(detection)?limit (m|l)?rl rdl lor limitofreporting "
    "[ep]ql loq (limitof)?quanti(t|fic)ation(limit)? detectionlimitmeasurea "
    "detectionquantitationlimitmeasuremeasurevalue bestimmungsgrenze rapportagegrens detectionlimit "
    "limitofdetection lod dl methoddetectionlimit mdl nachweisgrenze detectionlimitmeasureb lodunits",
    "limit_unit": "(detectionlimit|reportinglimit|limit|[ep]ql|rl|lor|m?dl|loq)units? detectionlimitmeasureunit[ab] "
    "detectionquantitationlimitmeasuremeasureunitcode",
    "matrix": "activitymediasubdivision(name)? (sample)?matrix(code|type|name|description)? activitymedia(name)? "
    "(sample)?(medium|media) labmatrixcode matriz",
    "fraction": "(result)?(sample)?fraction(text|code)? total(or)?(filtered|dissolved) td (field)?filtered",
    "species": "(result)?methodspeciation(name)? speciation",
    "basis": "(result)?(weight)?basis(text)?",
    "leaching": "leachatemethod",
    "sample_type": "sampletypecode activitytypecode "
    "(qc|qaqc|qa)(sample)?(type|code)? samp(le)?(type|purpose|class) type",
    "result_type": "resulttype(code)? analytetype",
    "reportable": "reportable(result)?",
    "datum": "locationhorzcoordreferencesystemdatum horizontalcoordinatereferencesystemdatumname",
    "other": "cas(rn|no|nr|number)? (test|analytical)?method(name|code|ref|no)? accred(itation|ited)?(status)? sop "
    f"(job|batch|project|report|order|certificate|sdg|row){_ID}? fid objectid no nr dilution(factor)? df "
    "(ground)?(elev|elevation) groundlevel z "
    "(date)?(received|analy[sz]ed|extracted|prepared|reported)(date)? (analysis|extraction|prep|report)date",
}
"""Each role's headings, the likeliest first: in lower case, with only their letters and digits, and up to a bracket."""
_RANKED = [(role, pattern) for role, patterns in _HEADINGS.items() for pattern in patterns.split()]
_ANY = re.compile("|".join(f"({pattern.replace('(', '(?:')})" for _, pattern in _RANKED))
_COORDINATES = {
    **dict(zip(("locanate", "locanatn", "localocx", "localocy"), ("Easting", "Northing", "x", "y"))),
    "samplesamplingpointeasting": "Easting",
    "samplesamplingpointnorthing": "Northing",
    "localat": "Latitude",
    "localon": "Longitude",
    "latitudemeasure": "Latitude",
    "longitudemeasure": "Longitude",
    "activitylocationlatitudemeasure": "Latitude",
    "activitylocationlongitudemeasure": "Longitude",
}
OF_A_SAMPLE = (
    *("place", "sample", "label", "parent", "date", "time", "depth_from", "depth_to", "depth_unit", "matrix"),
    *("sample_type", "coordinate", "datum", "record"),
)
"""The roles that describe a sample, and not one of its results. A `record` is whatever else tells samples apart."""
NAMES = ("place", "sample", "label")


def key_of(heading: str) -> str:
    name = re.sub(r"(?i)(?<=.)[(\[].*|[\s_](m|cm|ft|feet|m ?bgl|ft[ _]?bgs)$", "", split_heading(heading)[0])
    return "".join(words_of(name))


@lru_cache(maxsize=4096)
def ranked_role(heading: str) -> tuple[int, str]:
    """Return the rank and the role of a heading. The role is empty if it is none of the usual ones."""
    found = (
        _ANY.fullmatch("prefix" if heading in ("<", "</>", "<>") else key_of(heading)) if len(heading) < 80 else None
    )
    return (found.lastindex, _RANKED[found.lastindex - 1][0]) if found and found.lastindex else (0, "")


def coordinate_name(heading: str) -> str:
    """Return the name under which `CoordinateOptions` knows a heading. Y in mg/kg is yttrium, and has none."""
    return "" if Scale.of(split_heading(heading)[1]).is_concentration else _COORDINATES.get(key_of(heading), heading)


def _column(label: str) -> Any:
    return parameter(Kind.TEXT, None, label, N_("Its heading, or 'none'. Empty: find it by its name."), advanced=True)


@dataclass(frozen=True)
class ColumnOptions(TableOptions):
    place_field: str | None = _column(N_("Column of places"))
    sample_field: str | None = _column(N_("Column of sample names"))
    date_field: str | None = _column(N_("Column of dates"))
    depth_from_field: str | None = _column(N_("Column of top depths"))
    depth_to_field: str | None = _column(N_("Column of bottom depths"))
    analyte_field: str | None = _column(N_("Column of analytes"))
    value_field: str | None = _column(N_("Column of results"))
    unit_field: str | None = _column(N_("Column of units"))
    flag_field: str | None = _column(N_("Column of qualifiers"))
    flag_meaning: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("A flag of 1 or yes means"),
        N_("That the value lies below the limit, lies above it, or was detected. 'auto' goes by the field's name."),
        choices=FLAG_MEANINGS,
        advanced=True,
    )
    limit_field: str | None = _column(N_("Column of detection limits"))
    limit_unit_field: str | None = _column(N_("Column of the detection limits' units"))
    matrix_field: str | None = _column(N_("Column of matrices"))
    fraction_field: str | None = _column(N_("Column of fractions (total or dissolved)"))
    sample_type_field: str | None = _column(N_("Column of sample types"))
    result_type_field: str | None = _column(N_("Column of result types"))
    reportable_field: str | None = _column(N_("Column that marks reportable results"))
    location_field: str | None = _column(N_("Column of places in LOCATIONS"))

    @property
    def chosen(self) -> dict[str, str]:
        """The heading that the user gave for each role."""
        return {role: name for role in _HEADINGS if (name := getattr(self, f"{role}_field", None))}

    def role_of(self, heading: str) -> str:
        """Return the role of one heading, where it stands alone, as in the margin of a certificate."""
        for role, name in self.chosen.items():
            if is_same(name, heading):
                return role
        role = ranked_role(heading)[1]
        if role:
            return "other" if self.chosen.get(role, "").lower() == NO_COLUMN else role
        partners = ["x", "y", "Easting", "Northing", "Longitude", "Latitude"]
        is_chosen = any(is_same(name, heading) for name in (self.x_field, self.y_field) if name)
        is_usual = len(heading) < 40 and any(heading in pair for pair in self.columns_among([heading, *partners]))
        return "coordinate" if is_chosen or (is_usual and coordinate_name(heading)) else ""

    def roles_in(self, row: Sequence[object]) -> dict[str, list[int]]:
        """Return the positions of each role's columns in a header, the likeliest first."""
        header, chosen, found = list(map(text_of, row)), self.chosen, dict[str, list[int]]()
        for role, name in chosen.items():
            # The results' own column as FLAG_FIELD says that there are no flags.
            is_none = role == "flag" and (name == self.value_field or ranked_role(name)[1] == "value")
            if not is_none and (places := [index for index, heading in enumerate(header) if is_same(name, heading)]):
                found[role] = places
        taken = {index for places in found.values() for index in places}
        if "value" in found:
            chosen["text"] = NO_COLUMN
        for (_, role), index in sorted((ranked_role(heading), index) for index, heading in enumerate(header)):
            is_overruled = role in found.keys() & chosen.keys() or chosen.get(role, "").lower() == NO_COLUMN
            if role and index not in taken and not is_overruled and not (role == "flag" and role in chosen):
                found.setdefault(role, []).append(index)
        names = [self.coordinate_name(heading) for heading in header]
        paired = dict.fromkeys(name for pair in self.columns_among(filter(None, names)) for name in pair)
        if paired:
            found["coordinate"] = [index for index, name in enumerate(names) if name in paired]
        return found

    def coordinate_name(self, heading: str) -> str:
        is_chosen = any(is_same(name, heading) for name in (self.x_field, self.y_field) if name)
        return heading if is_chosen else coordinate_name(heading)


def are_flags(cells: Iterable[object]) -> bool:
    """Whether a column is one of qualifiers, whatever it is called: it has only those, and marks a non-detect."""
    texts = {stated(cell).lower() for cell in cells} - {""}
    return all(map(_FLAG.fullmatch, texts)) and any(re.match("[<u]$|u[jb]|<=|no[nt]", text) for text in texts)


def is_same(name: str, heading: str) -> bool:
    return text_of(name).casefold() == heading.casefold() != NO_COLUMN
