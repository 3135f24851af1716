"""Dask is optional."""

import subprocess
import sys

from checkout import ROOT


def test_dask_is_needed_only_for_a_client(tmp_path):
    script = """
import sys, checkout
sys.modules["dask"] = sys.modules["distributed"] = None
from condsim.core import InputError, simulate
options = dict(extent=(0, 0, 9, 9), cell_size=1, transform="none", variogram="1 exponential(3)", mean=0, realizations=2)
print(simulate(**options, output=sys.argv[1]).summary)
try:
    simulate(**options, output=sys.argv[1], client=object())
except InputError as error:
    print(error)
"""
    command = [sys.executable, "-c", script, tmp_path / "stack.tif"]
    done = subprocess.run(command, cwd=ROOT / "tests" / "support", capture_output=True, text=True, check=False)
    assert "Drew 2 realizations" in done.stdout, done.stderr
    assert "condsim[dask]" in done.stdout
