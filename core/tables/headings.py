"""What laboratories call their columns, and which of them go with a column of results."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import compress
from unicodedata import combining, normalize

from ..layers.layer import Layer
from ..layers.values import is_missing

_WORDS = {
    "unit": "units? uom runi einheit unidad(es)? unites? eenheid",
    "flag": "flags? q quals? qualifiers? prefix sign operator censored cens censoring nd nondetects? bdl lt "
    "detects? detected below hit nachweis nachgewiesen",
    "limit": "rl mrl lrl rdl lor pql eql crql loq ql lod mdl ldl dl bestimmungsgrenze nachweisgrenze "
    "bg lq ld rapportagegrens detectielimiet",
    "remark": "remarks? rmk comments? notes? condition bemerkung(en)? opmerking(en)? observaci(on|ones) remarques?",
    "replicate": "rep replicates? dup dupl duplicates? repeat split qc qaqc aliquot",
    "analyte": "analytes? parameters? param determinands? determinants? constituents? chemicals? chem compounds? "
    "substances? contaminants? pollutants? characteristic cas casrn analito parametro parametre stoff stof",
    "date": "dates? datetime timestamp sampled year month day quarter season round event campaign datum fecha jahr",
    "depth": "z depths? elev elevation altitude height level from to top bottom base horizon layer interval screen "
    "bgl bgs mbgl tiefe teufe prof profundidad profondeur diepte",
    "medium": "matrix medium media fraction basis filtered",
    "place": "x y easting northing east north lon long lng lat longitude latitude coords? xpos ypos id fid no nr "
    "number well hole location site station m ft cm km",
}
"""The words that mark each role of a column. A column has the first role with a word in its name."""
_PATTERNS = {role: re.compile(words.replace(" ", "|")) for role, words in _WORDS.items()}
_LIMIT = re.compile(r"(detect|report|quantit|quantif)\w* ?lim|limit of ")
_FILLERS = re.compile(
    r"[0-9]+|results?|values?|val|conc|concentration|measure(ment)?|reading|lab|laboratory|validator|interpreted|"
    r"final|code|is|of|non|not|limit|detection|reporting|method|quanti\w+|[munk]?g|mgkg|l|pp[mb]"
)
_RESULT = re.compile(r"results?|values?|val|conc|concentration|measure(ment)?|reading|rval")
_SUBSTANCE = re.compile(
    "ag|al|as|au|ba|be|bi|ca|cd|cl|co|cr|cu|fe|hg|li|mg|mn|mo|na|ni|pb|pd|pt|sb|se|sn|sr|th|ti|tl|zn|no3|so4|tph|pah|"
    "pcb|lead|zinc|copper|arsenic|cadmium|mercury|nickel|chromium|gold|silver|iron|benzene|nitrate|chlorides?|"
    "results?|conc|concentration|ppm|ppb"
)
_LOOKED_AT = 300


def words_of(name: str) -> list[str]:
    """Split a name into lower-case words without accents. A capital inside a word starts a new one: SampleDate."""
    plain = "".join(
        letter for letter in normalize("NFKD", name.replace("µ", "u").replace("UoM", "Uom")) if not combining(letter)
    )
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z0-9])|(?<=[A-Z][a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", plain)
    return re.findall(r"[^\W_]+", spaced.lower())


def role_of(name: str) -> str:
    """Return the role that a column's name suggests, as a key of `_WORDS`, or "" for none."""
    words = words_of(name)
    role = next((role for role, pattern in _PATTERNS.items() if any(map(pattern.fullmatch, words))), "")
    is_limit = _LIMIT.search(" ".join(words)) and not {"below", "type", "comment", "flag"} & set(words)
    return "flag" if "<" in name else "limit" if is_limit and role != "unit" else role


def names_a_substance(name: str) -> bool:
    return any(map(_SUBSTANCE.fullmatch, words_of(name))) and role_of(name) in ("", "place")


def is_one_substance(name: str) -> bool:
    """Whether a name names a particular substance, as Pb does and Result does not."""
    return any(_SUBSTANCE.fullmatch(word) and not _FILLERS.fullmatch(word) for word in words_of(name))


def subject_of(companion: str) -> set[str]:
    """The words of a column's name that say what its flags, limits or units are about."""
    return {word for word in words_of(companion) if not _FILLERS.fullmatch(word) and not _is_about_results(word)}


def base_name(name: str) -> str:
    """Return a column's name in lower case, without the number that a reader gives to a repeated name."""
    return re.sub(r"[_.:]? ?[0-9]{1,2}$", "", name).casefold()


def result_columns(layer: Layer) -> list[str]:
    """Return the names of the columns that mostly hold numbers, and have no other role."""

    def is_numeric(column: Sequence[object]) -> bool:
        cells = [str(cell).strip() for cell in column[:_LOOKED_AT] if not is_missing(cell)]
        return 2 * sum(bool(re.match(r"(nd|[<>≤≥+-]| )*[.,]?[0-9]", cell, re.IGNORECASE)) for cell in cells) > len(
            cells
        )

    return [name for name, column in layer.columns.items() if not role_of(name) and is_numeric(column)]


def owners_of(companion: str, layer: Layer, field: str) -> list[str]:
    """The columns of results that a column of flags, limits or units may be about, the likeliest first.

    It names its owner, as Pb_flag does, or else stands beside it: a prefix before, and anything else after.
    """
    names, words = list(layer.columns), words_of(companion)
    subject, results = subject_of(companion), result_columns(layer)
    candidates = dict.fromkeys([field, *results, *(name for name in names if role_of(name) in ("depth", "place"))])
    named = [name for name in candidates if name != companion and subject and subject <= set(words_of(name))]
    is_anothers = is_one_substance(field) and any(map(is_one_substance, subject))
    if named or is_anothers or any(role_of(word) in ("depth", "place", "date") for word in subject):
        return sorted(named, key=lambda name: (name != field, len(name)))[:1]
    is_generic = [all(map(_FILLERS.fullmatch, words_of(name))) and _RESULT.search(name.lower()) for name in results]
    results = list(compress(results, is_generic)) or results
    if len(results) < 2 or field not in names:
        return results or [field]
    here, forwards = names.index(companion), bool({"prefix", "sign", "operator"} & set(words))
    results.sort(key=lambda name: ((names.index(name) > here) != forwards, abs(names.index(name) - here)))
    is_one_each = sum(base_name(name) == base_name(companion) for name in names) > 1
    return results[:1] if is_one_each else results


def _is_about_results(word: str) -> bool:
    return role_of(word) in ("unit", "flag", "limit", "remark")
