"""The release number, which is written once, in the plugin's metadata."""

import configparser
from pathlib import Path

_metadata = configparser.ConfigParser()
_metadata.read(Path(__file__).parents[1] / "metadata.txt", encoding="utf-8")

VERSION = _metadata["general"]["version"]
