import zipfile

from build_zip import build
from headless import Headless
from qgis_session import upper
from sites import QUICK


def test_the_main_job_runs_from_the_zip_in_a_fresh_profile(tmp_path, monkeypatch):
    plugins = Headless.plugins_of(tmp_path / "profile")
    with zipfile.ZipFile(build(tmp_path)) as archive:
        archive.extractall(plugins)
        names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"condsim"}
    assert "condsim/LICENSE" in names
    assert not [name for name in names if "tests" in name or name.endswith(".pyc")]
    monkeypatch.chdir(tmp_path)
    job = {"input": plugins / "condsim/resources/examples/meuse.geojson", "field": "zinc", "threshold": 500, **QUICK}
    results = Headless(tmp_path / "profile").run("condsim:riskmap", REPORT=tmp_path / "report.html", **upper(job))
    assert results["AREA_P05"] < 124e4 < results["AREA_P95"]
    assert "data:image/png" in (tmp_path / "report.html").read_text()
