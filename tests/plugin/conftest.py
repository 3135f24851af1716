import pytest
from qgis.core import QgsProject
from qgis_session import start


@pytest.fixture(scope="session", autouse=True)
def application(tmp_path_factory):
    return start(tmp_path_factory.mktemp("qgis"))


@pytest.fixture(autouse=True)
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()
