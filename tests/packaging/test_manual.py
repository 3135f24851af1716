"""The manual's examples run, and its links lead somewhere."""

import re
import shutil
import subprocess
import sys
from dataclasses import replace
from itertools import zip_longest

import numpy as np
import pytest
from checkout import ROOT
from sites import read

from condsim.core.catalogue import tasks
from condsim.core.families.file import ModelFile
from condsim.core.synopsis import read_synopses

MOSAIC_JOB = """
from condsim.core import simulatemosaic
from condsim.core.families.file import ModelFile

simulatemosaic(size=30, extent=(0, 0, 200, 200), cell_size=10, realizations=500, folder=".")
print(ModelFile.read("mosaic.json").model)
"""


def blocks_of(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)


@pytest.mark.parametrize(
    ("page", "answer"), [("README.md", "out of 496 ha"), ("docs/python.md", "so by its mean the site complies")]
)
def test_the_python_examples_run(tmp_path, page, answer):
    (tmp_path / "condsim").symlink_to(ROOT)
    (example,) = blocks_of(page, "python")
    done = subprocess.run([sys.executable, "-c", example], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert answer in done.stdout, done.stderr


def test_the_example_model_files_open():
    gaussian, joint, three_phases = (
        ModelFile.from_json(text).model for text in blocks_of("docs/model-file.md", "json")
    )
    assert joint.names == ("lead", "zinc")
    assert (gaussian.transform.name, three_phases.categories.names) == ("log", ("a", "b", "c"))


def test_the_contributors_family_has_its_law(tmp_path):
    shutil.copytree(ROOT / "core", tmp_path / "condsim" / "core")
    shutil.copy(ROOT / "metadata.txt", tmp_path / "condsim")
    shutil.copy(ROOT / "__init__.py", tmp_path / "condsim")
    registry = tmp_path / "condsim" / "core" / "families" / "registry.py"
    registry.write_text(registry.read_text().replace("FOLDERS = (", 'FOLDERS = ("mosaic",'))
    (registry.parent / "mosaic").mkdir()
    for module in blocks_of("CONTRIBUTING.md", "python")[:3]:
        (tmp_path / "condsim" / module.split()[1]).write_text(module, encoding="utf-8")
    done = subprocess.run([sys.executable, "-c", MOSAIC_JOB], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.stdout == "MosaicModel(size=30.0)\n", done.stderr
    stack = read(tmp_path / "realizations.tif")
    products = np.mean(stack[:, 1:, 2:] * stack[:, :-1, :-2], axis=(1, 2))
    assert abs(products.mean() - np.exp(-1)) < 4 * products.std() / np.sqrt(len(products))


def anchors_of(path):
    headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links_of(page):
    """Each file that it links to, with the anchor."""
    text = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.S)
    links = (link.partition("#") for link in re.findall(r"\]\(([^):\s]+)\)", text))
    return {((page.parent / name).resolve() if name else page, anchor) for name, _, anchor in links}


def test_the_links_lead_somewhere_and_the_index_has_every_page():
    docs = ROOT / "docs"
    links = {(page, *link) for page in [*ROOT.glob("*.md"), *docs.rglob("*.md")] for link in links_of(page)}
    broken = [
        (page.name, path.name, anchor)
        for page, path, anchor in links
        if not path.exists() or (anchor and anchor not in anchors_of(path))
    ]
    assert broken == []
    assert set(docs.glob("*.md")) - {path for path, _ in links_of(docs / "index.md")} == {docs / "index.md"}
    assert set(docs.glob("images/*")) <= {path for _, path, _ in links}


def test_the_stub_for_editors_is_current():
    from build_stub import STUB, stub

    assert STUB.read_text(encoding="utf-8") == stub(), "Run `make docs`."


def test_the_toolbox_shows_the_tasks_as_they_are_declared():
    plain = {"owner": None, "from_python": str}
    for task, found in zip_longest(tasks(), read_synopses()):
        declared = task.synopsis()
        assert found[:4] == declared[:4], "Run `make docs`."
        assert (tuple(found.paragraphs), tuple(found.answers)) == (tuple(declared.paragraphs), declared.answers)
        assert found.parameters == [replace(each, **plain) for each in declared.parameters], "Run `make docs`."
        assert [list(each.choices) for each in found.parameters] == [list(each.choices) for each in declared.parameters]
