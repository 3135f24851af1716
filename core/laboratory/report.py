"""The report of an import: the screening, and the account of every result that was left out or changed."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ..i18n import N_, tr, translated
from ..listing import listing
from ..report.html import Page
from ..tables.columns import ABOVE, BELOW
from .ledger import Item, Ledger
from .results import Results
from .screening import FEWEST_DETECTED, FEWEST_PLACES, Screen

_ROLES = {
    "place": N_("Place"),
    "sample": N_("Sample name"),
    "parent": N_("Parent sample"),
    "sample_type": N_("Sample type"),
    "date": N_("Sampling date"),
    "depth_from": N_("Top depth"),
    "depth_to": N_("Bottom depth"),
    "matrix": N_("Matrix"),
    "analyte": N_("Analyte"),
    "fraction": N_("Fraction"),
    "species": N_("Speciation"),
    "basis": N_("Weight basis"),
    "value": N_("Result"),
    "text": N_("Result as text"),
    "unit": N_("Unit of the result"),
    "flag": N_("Qualifier"),
    "status": N_("Status or remark"),
    "limit": N_("Detection limit"),
    "stated_limit": N_("Detection limit"),
    "limit_unit": N_("Unit of the detection limit"),
    "result_type": N_("Result type"),
    "reportable": N_("Reportable"),
}
_MOST_LISTED = 5000


def columns_taken(results: Results) -> list[tuple[str, str]]:
    """Return each role in words, with the headings that were taken for it."""
    found = {role: dict.fromkeys(each.name for each in results.all(role) if each.name) for role in _ROLES}
    return [(translated(_ROLES[role]), ", ".join(names)) for role, names in found.items() if names]


def add_import(page: Page, screens: Sequence[Screen], ledger: Ledger) -> None:
    _add_screening(page, screens)
    _add_items(page, tr("Results that were left out"), ledger.left_out)
    _add_items(page, tr("Results that were changed or merged"), ledger.changed)
    if ledger.matches:
        page.heading(tr("Names that were matched"))
        page.table(((f"'{own}'", f"'{other}'") for own, other in ledger.matches), [tr("In the results"), tr("Place")])
    page.heading(tr("Columns that were read"))
    page.table(ledger.columns)


def _add_screening(page: Page, screens: Sequence[Screen]) -> None:
    has_limits = any(not math.isnan(each.limit) for each in screens)
    page.heading(tr("Screening") if has_limits else tr("Analytes"))
    against = [tr("Limit"), tr("Exceedances"), tr("Detection limits above the limit")] * has_limits
    header = [tr("Analyte"), tr("Unit of the result"), tr("Results"), tr("Detected"), tr("Maximum"), *against]
    rows = []
    for each in sorted(screens, key=lambda each: (not each.exceedances, not each.high_limits, math.isnan(each.limit))):
        traits = ", ".join(trait for trait in each.field.form[:4] if trait and trait not in each.field.name)
        maximum = (
            "ND" if math.isnan(each.maximum) else {BELOW: "<", ABOVE: ">", 0: ""}[each.side] + f"{each.maximum:.10g}"
        )
        judged = ["–"] * 3 if math.isnan(each.limit) else [f"{each.limit:.10g}", each.exceedances, each.high_limits]
        rows.append(
            [
                f"{each.field.name} [{traits}]" if traits else each.field.name,
                each.field.unit,
                each.results,
                f"{each.detected} ({each.detected / each.results:.0%})",
                maximum,
                *judged * has_limits,
                each.places,
                tr("yes") if each.can_simulate else tr("no"),
            ]
        )
    page.table(rows, [*header, tr("Places"), tr("Enough to simulate")])
    page.paragraph(
        tr(
            "Every sample counts, after its duplicates are merged and before PER_PLACE. A model needs at least "
            "{places} places, and measured values at {detected} of them. So few give wide intervals.",
            places=FEWEST_PLACES,
            detected=FEWEST_DETECTED,
        )
    )


def _add_items(page: Page, title: str, items: Sequence[Item]) -> None:
    if items:
        page.heading(title)
        for each in items:
            text = tr("{count:,} {count:result|results} {what}", count=each.results, what=each.what)
            if len(each.names) > 40:
                page.folded(text, listing(each.names, _MOST_LISTED))
            else:
                page.paragraph(f"{text} ({listing(each.names, _MOST_LISTED)})")
