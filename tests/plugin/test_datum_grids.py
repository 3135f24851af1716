"""With PROJ's network on and its grids out of reach, as on a laptop in the field."""

import json
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import geopandas
import numpy as np
import pytest
from checkout import ROOT
from headless import Headless
from shapely.geometry import box
from sites import read

JOB = {"field": "lead", "variogram": "1 spherical(50)", "transform": "none", "cell_size": 10}
API = "import checkout, json, sys; from condsim.core import krige; print(*krige(**json.loads(sys.argv[1])).warnings)"


@pytest.fixture
def requests(monkeypatch, tmp_path):
    """The paths that PROJ asks of a local server, which has no grids."""
    asked = []

    class NoGrids(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), NoGrids) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        monkeypatch.setenv("PROJ_NETWORK", "ON")
        monkeypatch.setenv("PROJ_NETWORK_ENDPOINT", f"http://127.0.0.1:{server.server_port}")
        monkeypatch.setenv("PROJ_USER_WRITABLE_DIRECTORY", str(tmp_path))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        yield asked
        server.shutdown()


@pytest.fixture(params=["qgis_process", "python"])
def krige(request, requests, tmp_path):
    """A function that runs `krige` in a new process, and returns all that it printed."""
    x, y = np.random.default_rng(1).uniform(0, 200, (2, 20)) + np.array([[530_000], [180_000]])
    samples, output = tmp_path / "samples.gpkg", tmp_path / "map.tif"
    geopandas.GeoDataFrame({"lead": x % 7}, geometry=geopandas.points_from_xy(x, y), crs=27700).to_file(samples)

    def run(**options):
        job = {"input": str(samples), "output": str(output), **JOB, **options}
        if request.param == "python":
            command = [sys.executable, "-c", API, json.dumps(job)]
            done = subprocess.run(command, cwd=ROOT / "tests" / "support", capture_output=True, text=True, check=False)
        else:
            arguments = (f"{name.upper()}={value}" for name, value in job.items())
            done = Headless(tmp_path / "profile").call("run", "condsim:krige", "--", *arguments)
        assert done.returncode == 0, done.stderr
        assert "+proj=" not in done.stdout + done.stderr
        return done.stdout + done.stderr, output

    return run


def test_one_crs_needs_no_grid(krige, requests, request):
    assert "datum grid" not in krige()[0]
    # QGIS asks for the grid by itself, whenever it opens such a layer.
    assert requests == [] or "qgis_process" in request.node.name


def test_another_datum_is_shifted_without_its_grid(krige, requests, tmp_path):
    site = geopandas.GeoSeries([box(530_003, 180_003, 530_197, 180_197)], crs=27700)
    site.to_crs(4326).to_file(tmp_path / "site.gpkg")
    log, output = krige(mask=str(tmp_path / "site.gpkg"))
    assert requests
    assert "may be 2 m off" in log
    assert np.isfinite(read(output)).sum() == 400
