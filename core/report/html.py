"""Single-file HTML pages. Everything that goes in as text is escaped here, and nowhere else."""

from __future__ import annotations

import base64
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from html import escape
from itertools import islice

from ..feedback import Feedback
from ..i18n import tr, translation_notes
from .canvas import Drawing, MapFrame, render

_MOST_ROWS = 30
_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1d2329; max-width: 60em; margin: 1em auto; padding: 0 1em }
h1 { font-size: 1.6em; margin-bottom: 0 } .byline { color: #555; margin-top: .2em } .assumes { font-size: .95em }
 h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #ccd }
.answer { font-size: 1.05em; background: #eef4f8; border-left: 4px solid #2b6a8f; padding: .7em 1em }
.warning { background: #fff4e0; border-left: 4px solid #d9822b; padding: .5em 1em }
table { border-collapse: collapse; margin: .8em 0 } img { max-width: 100% } figure { margin: 1em 0 }
th, td { text-align: left; vertical-align: top; padding: .25em 1.2em .25em 0; border-bottom: 1px solid #e4e6ea }
figcaption { color: #555; font-size: .9em }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f5f7; padding: .8em; font-size: .85em }
td { overflow-wrap: break-word; max-width: 34em } * { print-color-adjust: exact }
@page { size: A4; margin: 16mm }
@media print { body { font-size: 10pt; margin: 0; padding: 0; max-width: none } details { display: none }
  figure, tr, .answer, .warning { break-inside: avoid } h2 { break-after: avoid } img { max-height: 160mm } }
"""


class Page:
    def __init__(self, title: str, feedback: Feedback, frame: MapFrame, site: str = "", author: str = "") -> None:
        self._title, self._feedback, self._frame = ": ".join(filter(None, [site, title])), feedback, frame
        byline = [title if site else "", author, date.today().isoformat(), *translation_notes()]
        self._parts = [tag("h1", site or title), tag("p", " · ".join(filter(None, byline)), ' class="byline"')]
        self._warnings: list[str] = []
        self._warnings_at = len(self._parts)

    def heading(self, text: str) -> None:
        self._parts.append(tag("h2", text))

    def paragraph(self, text: str) -> None:
        self._parts.append(tag("p", text))

    def answer(self, text: str) -> None:
        self._parts.append(tag("p", text, ' class="answer"'))

    def assumptions(self, sentences: Sequence[str], warnings: Sequence[str]) -> None:
        """Say what the answer rests on. The warnings come next, or after a figure that follows at once."""
        count = tr("Read the {count} {count:warning|warnings} below.", count=len(warnings)) if warnings else ""
        if sentences:
            self._parts.append(tag("p", " ".join(filter(None, [*sentences, count])), ' class="assumes"'))
        self._warnings, self._warnings_at = list(warnings), len(self._parts)

    def warning(self, text: str) -> None:
        self._parts.append(tag("p", text, ' class="warning"'))

    def code(self, text: str) -> None:
        self._parts.append(tag("pre", text))

    def folded(self, title: str, text: str) -> None:
        self._parts.append(f"<details>{tag('summary', title)}{tag('pre', text)}</details>")

    def items(self, texts: Iterable[str]) -> None:
        self._parts.append("<ul>" + "".join(tag("li", text) for text in texts) + "</ul>")

    def table(self, rows: Iterable[Sequence[object]], header: Sequence[str] = ()) -> None:
        self._parts.append(table(rows, header))

    def long_table(self, rows: Iterable[Sequence[object]], header: Sequence[str]) -> None:
        """Add the first rows of a table that an output holds in full."""
        first = list(islice(rows, _MOST_ROWS + 1))
        self.table(first[:_MOST_ROWS], header)
        if len(first) > _MOST_ROWS:
            self.paragraph(tr("These are the first {count} rows. The output layer has them all.", count=_MOST_ROWS))

    def figure(self, caption: str, *panels: Drawing, height: float = 3.2, columns: int = 3) -> None:
        """Add a figure of panels side by side. A plot that fails costs a warning, not the run's results."""
        self._feedback.check()
        try:
            image = render(panels, height, min(columns, len(panels)), self._frame)
        except Exception as error:
            message = tr("A plot could not be drawn: {cause}", cause=error)
            self._feedback.warn(message)
            self.warning(message)
            return
        self._parts.append(f"<figure>{picture(image, caption)}{tag('figcaption', caption)}</figure>")

    def html(self) -> str:
        parts, at = list(self._parts), self._warnings_at
        at += "".join(parts[at : at + 1]).startswith("<figure>")
        parts[at:at] = [tag("p", text, ' class="warning"') for text in self._warnings]
        head = f'<meta charset="utf-8">{tag("title", self._title)}<style>{_STYLE}</style>'
        return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n" + "\n".join(parts) + "\n</body></html>\n"


def table(rows: Iterable[Sequence[object]], header: Sequence[str]) -> str:
    lines = [f"<thead>{_row('th', header)}</thead>"] * bool(header) + [_row("td", row) for row in rows]
    return "<table>\n" + "\n".join(lines) + "\n</table>"


def picture(png: bytes, caption: str) -> str:
    return f'<img alt="{escape(caption)}" src="data:image/png;base64,{base64.b64encode(png).decode("ascii")}">'


def _row(name: str, cells: Sequence[object]) -> str:
    return "<tr>" + "".join(tag(name, cell) for cell in cells) + "</tr>"


def tag(name: str, text: object, attributes: str = "") -> str:
    return f"<{name}{attributes}>{escape(str(text))}</{name}>"


Section = Callable[[Page], None]
"""A function that adds a part to a report. It is called only if a report is wanted."""
