"""Importing a made-up laboratory export through the Python API."""

import csv
import textwrap
import warnings

from condsim import core

PLACES = "Location,Easting,Northing\n" + "".join(f"BH{i},{1000 + 37 * i},{5000 + 11 * i * i}\n" for i in range(1, 13))


class Imported:
    """The output's rows, and what the job said. Texts for `locations`, `samples` and `limits` become files."""

    def __init__(self, folder, text, name="results.csv", locations=PLACES, **options):
        files = {"input": text, "locations": locations, **{k: options.pop(k, None) for k in ("samples", "limits")}}
        for key, content in files.items():
            if isinstance(content, str):
                files[key] = folder / (name if key == "input" else f"{key}.csv")
                files[key].write_text(textwrap.dedent(content).lstrip("\n"), encoding="utf-8")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", core.CondSimWarning)
            self.result = core.importlab(**files, output=folder / "out.csv", report=folder / "out.html", **options)
        with (folder / "out.csv").open(encoding="utf-8") as file:
            self.rows = list(csv.DictReader(file))
        self.report = (folder / "out.html").read_text(encoding="utf-8")
        self.log, self.warnings = "\n".join(note.text for note in self.result.notes), self.result.warnings

    @property
    def analytes(self):
        return {name: self.rows[0][f"{name}_unit"] for name in self.rows[0] if f"{name}_unit" in self.rows[0]}

    def table(self, *names):
        """Return these columns as lines of text, with whole numbers written plainly."""
        return [" ".join(row[name].removesuffix(".0") or "_" for name in names) for row in self.rows]
