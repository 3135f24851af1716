"""Running the plugin through `qgis_process`, in a profile of its own."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def find_qgis_process() -> str | None:
    """Debian's launcher passes an option that its executable rejects, so there the executable is called."""
    found = shutil.which("qgis_process")
    return found and (shutil.which("qgis_process.bin", path=str(Path(found).parent)) or found)


class Headless:
    """`folder` receives the profile. The plugin is the one installed in that profile, or else this checkout."""

    def __init__(self, folder: Path) -> None:
        self._environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen", "QGIS_CUSTOM_CONFIG_PATH": str(folder)}
        plugins = self.plugins_of(folder)
        plugins.mkdir(parents=True, exist_ok=True)
        if not (plugins / "condsim").exists():
            (plugins / "condsim").symlink_to(ROOT, target_is_directory=True)
        self.call("plugins", "enable", "condsim")

    @staticmethod
    def plugins_of(folder: Path) -> Path:
        return folder / "profiles" / "default" / "python" / "plugins"

    def call(self, *arguments: str, folder: Path | None = None) -> subprocess.CompletedProcess[str]:
        command = [find_qgis_process() or "qgis_process", *arguments]
        return subprocess.run(command, cwd=folder, env=self._environment, capture_output=True, text=True, check=False)

    def show(self, script: Path) -> None:
        """Run a script in the desktop, on a virtual screen."""
        command = ["xvfb-run", "-a", "-s", "-screen 0 1600x900x24", "qgis", "--nologo", "--noversioncheck", "--code"]
        environment = {**self._environment, "QT_QPA_PLATFORM": "xcb"}
        subprocess.run([*command, str(script)], cwd=ROOT, env=environment, timeout=600, check=True)

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        done = self.call("run", algorithm, "--json", "--", *(f"{name}={value}" for name, value in parameters.items()))
        if done.returncode:
            raise RuntimeError(done.stderr)
        return json.loads(done.stdout)["results"]
