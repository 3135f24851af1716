"""Writes resources/algorithms.json, from which the plugin fills the toolbox."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "support"))
importlib.import_module("checkout")

from condsim.core.catalogue import tasks  # noqa: E402
from condsim.core.synopsis import SYNOPSES, synopses_text  # noqa: E402

if __name__ == "__main__":
    SYNOPSES.write_text(synopses_text(each.synopsis() for each in tasks()), encoding="utf-8")
