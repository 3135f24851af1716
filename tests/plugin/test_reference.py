"""The manual names what the provider has."""

from build_reference import FOLDER, pages
from checkout import ROOT
from qgis.core import QgsApplication
from tutorials import commands_in

DOCS = ROOT / "docs"


def test_the_reference_is_current():
    paths = [DOCS / "algorithms.md", *(DOCS / FOLDER).glob("*.md")]
    written = {path.relative_to(DOCS).as_posix(): path.read_text(encoding="utf-8") for path in paths}
    current = pages()
    assert [name for name in {*written, *current} if written.get(name) != current.get(name)] == [], "Run `make docs`."


def test_every_command_has_a_real_algorithm_parameters_and_choices():
    text = "".join(path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *DOCS.glob("*.md")])
    commands = commands_in(text)
    assert len(commands) > 15
    for _, _, name, _, *arguments in commands:
        algorithm = QgsApplication.processingRegistry().algorithmById(name)
        for key, _, value in (argument.partition("=") for argument in arguments):
            parameter = algorithm.parameterDefinition(key)
            assert parameter and parameter.name() == key, (name, key)
            assert parameter.type() != "enum" or value in parameter.options(), (name, key)


def test_the_tutorials_name_the_dialogs_as_the_toolbox_does():
    for path in DOCS.glob("tutorial-*.md"):
        text = path.read_text(encoding="utf-8")
        for _, _, name, *_ in commands_in(text):
            title = QgsApplication.processingRegistry().algorithmById(name).displayName()
            assert f"{title}*" in text.replace("\n", " "), path.name
