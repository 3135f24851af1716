import importlib.util
import os

import checkout  # noqa: F401
import pytest
from headless import Headless, find_qgis_process
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

# The tests read English, and `qgis_process` speaks the system's language.
os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="en")
# With the network, PROJ would fetch datum grids.
os.environ["PROJ_NETWORK"] = "OFF"

HAS_QGIS = bool(importlib.util.find_spec("qgis") and find_qgis_process())
collect_ignore = [] if HAS_QGIS else ["plugin", "packaging/test_zip.py"]


def pytest_configure(config):
    if not HAS_QGIS and os.environ.get("CI"):
        raise pytest.UsageError("QGIS is missing, and in CI its tests may not be skipped.")
    config.addinivalue_line("filterwarnings", "ignore::condsim.core.CondSimWarning")


def pytest_terminal_summary(terminalreporter):
    if not HAS_QGIS:
        terminalreporter.write_line("THE QGIS TESTS WERE SKIPPED: this environment has no QGIS.", red=True, bold=True)


@pytest.fixture(scope="session")
def headless(tmp_path_factory):
    return Headless(tmp_path_factory.mktemp("profile"))
