"""Maps zinc above 500 mg/kg on the Meuse flood plain: `python scripts/demo.py FOLDER`."""

from __future__ import annotations

import importlib.util
import sys
import tempfile
from pathlib import Path
from typing import Any

from headless import ROOT, Headless, find_qgis_process

EXAMPLES = ROOT / "resources" / "examples"
FILES = {
    "output": "realizations.tif",
    "output_mean": "mean.tif",
    "output_probability": "probability.tif",
    "output_block_mean": "block_mean.tif",
    "output_block_probability": "block_probability.tif",
    "output_model": "model.json",
    "report": "report.html",
}


def main(folder: Path) -> None:
    outputs = {name: folder.absolute() / file_name for name, file_name in FILES.items()}
    job: dict[str, Any] = {"input": EXAMPLES / "meuse.geojson", "field": "zinc", "threshold": 500, "block_size": 200}
    job.update(mask=EXAMPLES / "meuse_area.geojson", **outputs)
    folder.mkdir(parents=True, exist_ok=True)
    if find_qgis_process() and importlib.util.find_spec("qgis"):
        print("Running condsim:riskmap through qgis_process.")
        with tempfile.TemporaryDirectory() as profile:
            parameters = {name.upper(): value for name, value in job.items()}
            print(Headless(Path(profile)).run("condsim:riskmap", **parameters)["SUMMARY"])
    else:
        from condsim.core import riskmap

        print("QGIS is not in this environment, so the demo runs through the Python API.")
        print(riskmap(**job).summary)
    print(*outputs.values(), sep="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
