import pytest
from qgis_session import start


@pytest.fixture(scope="session", autouse=True)
def application(tmp_path_factory):
    return start(tmp_path_factory.mktemp("qgis"))
