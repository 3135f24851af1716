"""Running the example notebook, for its test and for the outputs that it shows."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient

NOTEBOOK = Path(__file__).resolve().parents[1] / "docs" / "example.ipynb"


def executed(folder: Path, environment: dict[str, str]) -> Any:
    """The notebook after a run in `folder`, without its progress bars and warnings."""
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    NotebookClient(notebook, timeout=600, record_timing=False).execute(cwd=str(folder), env=environment)
    for cell in (each for each in notebook.cells if each.cell_type == "code"):
        cell.outputs = [each for each in cell.outputs if each.get("name") != "stderr"]
    return notebook
