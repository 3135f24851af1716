"""Importing this makes the checkout importable as `condsim`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "resources" / "examples"
FIXTURES = ROOT / "tests" / "fixtures"

_spec = importlib.util.spec_from_file_location("condsim", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["condsim"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["condsim"])
