"""One small table, as laboratories and spreadsheets write it."""

import zipfile
from html import escape

HEADER = ["id", "x", "y", "zinc"]
ROWS = [
    ["a", 181072.5, 333611.25, 1022.5],
    ["é", 181025.5, 333558.75, 1141],
    ["c", 181165.25, 333537.5, -0.25],
    ["d", 181298.75, 333484.5, 12269.75],
]
UNITS = ["", "m", "m", "mg/kg"]


def continental(cell):
    return cell if isinstance(cell, str) else f"{cell:,}".translate(str.maketrans(".,", ",."))


def text(rows=(HEADER, *ROWS), separator=",", end="\n", cell=str):
    return "".join(separator.join(map(cell, row)) + end for row in rows)


def workbook(path, **sheets):
    """The least that makes an xlsx file. A `str` is stored as text, whatever it looks like."""
    schemas = "http://schemas.openxmlformats.org"
    main, relation = f'xmlns="{schemas}/spreadsheetml/2006/main"', f"{schemas}/officeDocument/2006/relationships"

    def cell(place, value):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>' if value else ""
        return f'<c r="{place}"><v>{value}</v></c>'

    def row_of(line, row):
        cells = "".join(cell(f"{column}{line}", value) for column, value in zip("ABCDEFGH", row))
        return f'<row r="{line}">{cells}</row>'

    listed = links = ""
    with zipfile.ZipFile(path, "w") as archive:
        for number, (name, rows) in enumerate(sheets.items(), 1):
            listed += f'<sheet name="{name}" sheetId="{number}" r:id="s{number}"/>'
            links += f'<Relationship Id="s{number}" Type="{relation}/worksheet" Target="worksheets/{number}.xml"/>'
            body = "".join(row_of(line, row) for line, row in enumerate(rows, 1) if row)
            archive.writestr(
                f"xl/worksheets/{number}.xml", f"<worksheet {main}><sheetData>{body}</sheetData></worksheet>"
            )
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
        archive.writestr("[Content_Types].xml", f'<Types><Default Extension="xml" ContentType="{kind}"/></Types>')
        archive.writestr(
            "xl/workbook.xml", f'<workbook {main} xmlns:r="{relation}"><sheets>{listed}</sheets></workbook>'
        )
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
    return path
