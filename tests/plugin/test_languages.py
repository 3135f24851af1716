"""Every word that is shown can be translated, and nothing that a program reads is."""

import html
import re
from contextlib import contextmanager
from hashlib import sha256
from pathlib import Path
from string import Formatter

import numpy as np
import pytest
import rasterio
from families import write_inputs
from headless import Headless
from matplotlib.figure import Figure
from matplotlib.text import Text
from osgeo import gdal, ogr
from qgis.core import QgsApplication
from qgis_session import Log, run, upper
from sites import MEUSE, QUICK, read
from update_catalogues import FOLDER
from update_catalogues import read as read_catalogue

from condsim.core.catalogue import tasks
from condsim.core.i18n import set_translator
from condsim.plugin.definitions import HEADING
from condsim.plugin.translation import translator_for

# Names, units and symbols, and the fields of the tests' own samples.
UNIVERSAL = {"condsim", "epsg", "json", "crps", "rmse", "nugget", "smoothness", "positive", "kind", "side", "base"}
UNIVERSAL |= {"stack", "second", "name", "inside", "outside", "vertical", "levels"}


def wordless(template):
    """A made-up language that keeps the fields, and has no letters."""
    parts = Formatter().parse(template)
    return "§".join(["", *(f"{{{name}:{form}}}" for _, name, form, _ in parts if name and "|" not in form), ""])


@contextmanager
def speaking(translator):
    set_translator(translator)
    try:
        yield
    finally:
        set_translator(str)


def algorithms():
    return QgsApplication.processingRegistry().providerById("condsim").algorithms()


def english_in(texts):
    parameters = [each for algorithm in algorithms() for each in algorithm.parameterDefinitions()]
    choices = {option for each in parameters if each.type() == "enum" for option in each.options()}
    found = set()
    for text in texts:
        # The CRS, paths, digests and parameters are no words. Nor are choices, unless a sentence could need them.
        rest = re.sub(r"Amersfoort / RD New|\S*/\S*|\w+\.csv|[0-9a-f]{64}|\b[A-Z][A-Z\d_]+\b(=\w+)?", "", text)
        words = {word for word in re.findall("[A-Za-z]{3,}", rest) if word.lower() not in UNIVERSAL}
        found |= {text} if words - (choices - {"mean", "above", "below", "error", "sample", "none"}) else set()
    return sorted(found)


class WholeLog(Log):
    def pushInfo(self, text):
        if not text.startswith("Results: "):  # QGIS's own line
            self.pushWarning(text)


def data_in(path):
    if path.suffix == ".tif":
        with rasterio.open(path) as file:
            # A single map's description is its title, and the support and the warnings are captions too.
            tags = {key: re.sub(r" \\\s+REPORT=\S+", "", text) for key, text in file.tags().items()}
            tags = {key: text for key, text in tags.items() if key not in ("CONDSIM_SUPPORT", "CONDSIM_WARNINGS")}
            # A level's name follows the title, and a slice's caption follows the variable.
            tags["CONDSIM_VARIABLE"] = tags.get("CONDSIM_VARIABLE", "").split(", ")[0]
            names = file.count > 1 and [each.split(", ", "CONDSIM_LEVELS" in tags)[-1] for each in file.descriptions]
            return sha256(file.read()).hexdigest(), names, tags
    if path.suffix == ".nc":
        return sha256(gdal.Open(str(path)).ReadAsArray()).hexdigest()
    if path.suffix == ".gpkg":
        file = ogr.Open(str(path))
        return [(layer.GetName(), [feature.ExportToJson() for feature in layer]) for layer in file]
    return path.read_text(encoding="utf-8")


def words_in(path):
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".qml":
        return re.findall(r'\blabel="([^"]*)"', text)
    return html.unescape(re.sub(r"<style>.*?</style>|<pre>.*?</pre>|<[^>]*>", "\n", text, flags=re.S)).splitlines()


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    jobs = write_inputs(tmp_path_factory.mktemp("inputs"))
    for job in jobs.values():
        for name, order in (("extent", (0, 2, 1, 3)), ("origin", (0, 1))):
            if name in job:
                job[name] = ",".join(str(job[name][index]) for index in order) + " [EPSG:28992]"
    return {**jobs, "exampledata": {}}


@pytest.mark.parametrize("kind", tasks(), ids=lambda kind: kind.algorithm)
def test_a_run_shows_no_english_and_writes_the_same_data(jobs, tmp_path, monkeypatch, kind):
    name, files, log, plotted = kind.algorithm, kind.file_names(), WholeLog(), []
    data_files = [file for output, file in files.items() if output not in ("report", "output_layout")]
    outputs = {output: tmp_path / file for output, file in files.items()}

    def data():
        written = {file: data_in(tmp_path / file) for file in data_files if (tmp_path / file).exists()}
        for file in written:
            (tmp_path / file).unlink()
        return written

    # Reading a figure's texts is many times quicker than drawing it.
    monkeypatch.setattr(Figure, "savefig", lambda figure, *_, **__: plotted.extend(figure.findobj(Text)))
    with speaking(wordless):
        results = run(name, log, **jobs[name], **outputs)
    pages = [text for path in tmp_path.iterdir() if path.suffix in (".html", ".qml") for text in words_in(path)]
    assert "§" in results["SUMMARY"]
    assert english_in([*log.warnings, *pages, *(text.get_text() for text in plotted)]) == []
    if translated := data():
        in_english = run(name, **jobs[name], **{output: path for output, path in outputs.items() if output != "report"})
        del in_english["SUMMARY"]
        assert {key: results[key] for key in in_english} == pytest.approx(in_english, nan_ok=True)
        assert translated == data()


def test_the_dialogs_show_no_english():
    texts = []
    with speaking(wordless):
        for each in (algorithm.create() for algorithm in algorithms()):
            texts += [each.displayName(), each.group(), each.shortDescription(), each.shortHelpString(), *each.tags()]
            texts += [part.description() for part in (*each.parameterDefinitions(), *each.outputDefinitions())]
            for parameter in each.parameterDefinitions():
                labels = parameter.metadata().get("widget_wrapper", {}).get("labels", [])
                texts += [parameter.help(), parameter.metadata().get(HEADING, "")]
                texts += [label.rpartition(" (")[0] or label for label in labels]
    assert len(texts) > 1000
    assert english_in(texts) == []


def test_the_compiled_catalogues_are_the_translated_ones():
    for path in FOLDER.glob("*.ts"):
        translate = translator_for(path.stem.partition("_")[2])
        assert [key for key, entry in read_catalogue(path).items() if translate(key) != entry.text] == []


@pytest.mark.parametrize(("language", "word"), [("es", "Meseta parcial"), ("es_CL", "Meseta parcial"), ("xx", None)])
def test_a_language_falls_back_on_its_parent_and_then_on_english(language, word):
    translate = translator_for(language)
    assert (translate("Partial sill"), translate("Unknown × text")) == (word or "Partial sill", "Unknown × text")


def test_every_spanish_help_says_that_a_machine_translated_it():
    with speaking(translator_for("es")):
        assert {"Traducción automática" in each.create().shortHelpString() for each in algorithms()} == {True}


def test_a_spanish_qgis_runs_an_english_command(tmp_path):
    spanish = Headless(tmp_path / "profile")
    (settings,) = (tmp_path / "profile").glob("profiles/default/*/QGIS?.ini")
    settings.write_text(settings.read_text() + "\n[locale]\noverrideFlag=true\nuserLocale=es\n")
    job = {"input": MEUSE, "field": "zinc", "threshold": 500, "direction": "below", "statistic": "max", **QUICK}
    files = {"output_block_probability": "blocks.tif", "output_model": "model.json"}
    here, there = ({name: tmp_path / f"{side}{file}" for name, file in files.items()} for side in ("en", "es"))
    results = spanish.run("condsim:riskmap", **upper({**job, **there}), REPORT=tmp_path / "informe.html")
    assert results["AREA_MEAN"] == pytest.approx(run("riskmap", **job, **here)["AREA_MEAN"])
    assert results["SUMMARY"].startswith("En superficie, el terreno con zinc por debajo de 500 es de ")
    assert "Traducción automática" in Path(results["REPORT"]).read_text(encoding="utf-8")
    assert there["output_model"].read_text() == here["output_model"].read_text()
    np.testing.assert_array_equal(*(read(each["output_block_probability"]) for each in (here, there)))
