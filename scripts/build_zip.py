"""Builds the archive that QGIS installs: `python scripts/build_zip.py FOLDER`."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PATTERNS = (
    *("__init__.py", "metadata.txt", "LICENSE", "README.md", "CHANGELOG.md"),
    *("core/**/*.py", "plugin/**/*.py", "resources/**/*.*", "i18n/*.qm"),
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"condsim-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(path for pattern in PATTERNS for path in ROOT.glob(pattern)):
            if not path.name.endswith(".aux.xml"):
                archive.write(path, f"condsim/{path.relative_to(ROOT).as_posix()}")
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
