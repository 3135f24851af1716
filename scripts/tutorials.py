"""Running the commands that the manual prints, for its tests and its pictures."""

from __future__ import annotations

import json
import re
import shlex
from pathlib import Path
from typing import Any

from headless import Headless


def commands_in(text: str) -> list[list[str]]:
    """The words of each `qgis_process run` in a page's shell blocks."""
    script = "".join(re.findall(r"```sh\n(.*?)```", text, re.S)).replace("\\\n", " ")
    return [shlex.split(line) for line in script.splitlines() if line.startswith("qgis_process run ")]


def follow(commands: list[list[str]], headless: Headless, folder: Path) -> list[dict[str, Any]]:
    """The outputs of each command, run in `folder`."""
    results = []
    for _, verb, algorithm, *arguments in commands:
        done = headless.call(verb, algorithm, "--json", *arguments, folder=folder)
        if done.returncode:
            raise RuntimeError(done.stderr)
        results.append(json.loads(done.stdout)["results"])
    return results
