"""The manual's examples run, and it names what the code has."""

import re
import subprocess
import sys
from dataclasses import fields

import pytest
from checkout import ROOT

from condsim.core.io import api
from condsim.core.models.file import ModelFile


def blocks_of(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S)


@pytest.mark.parametrize(("page", "answer"), [("README.md", "out of 496 ha"), ("docs/python.md", "at least 0.333")])
def test_the_python_examples_run(tmp_path, page, answer):
    (tmp_path / "condsim").symlink_to(ROOT)
    (tmp_path / "resources").symlink_to(ROOT / "resources")
    (example,) = blocks_of(page, "python")
    done = subprocess.run([sys.executable, "-c", example], cwd=tmp_path, capture_output=True, text=True, check=False)
    assert answer in done.stdout, done.stderr


def test_the_example_model_files_open():
    gaussian, joint, three_phases = (
        ModelFile.from_json(text).model for text in blocks_of("docs/model-file.md", "json")
    )
    assert joint.names == ("lead", "zinc")
    assert (gaussian.transform.name, three_phases.categories.names) == ("log", ("a", "b", "c"))


def test_every_algorithm_and_parameter_is_listed():
    requests = [kind for name, kind in vars(api).items() if name.endswith("Request")]
    names = {kind.algorithm for kind in requests} | {entry.name.upper() for kind in requests for entry in fields(kind)}
    listed = re.findall(r"`(\w+)", (ROOT / "docs" / "algorithms.md").read_text(encoding="utf-8"))
    assert len(requests) > 10
    assert names - set(listed) == set()
