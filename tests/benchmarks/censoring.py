"""The error in the area above a threshold when 40% of the samples are non-detects."""

import sys
import tempfile
from functools import partial

import numpy as np
from measuring import in_parallel, machine

if __name__ == "__main__":
    from censoring_experiment import LEVELS, TREATMENTS, area_errors

    count = int(sys.argv[1]) if len(sys.argv) > 1 else 60
    print(f"{machine()}; {count} surveys; root mean squared error in points of the site's area")
    print("| Transform | Non-detects as | " + " | ".join(f"{level:.0%}" for level in LEVELS) + " |\n|" + "---|" * 6)
    for transform in ("auto", "log"):
        with tempfile.TemporaryDirectory() as folder:
            errors = in_parallel(partial(area_errors, folder=folder, transform=transform), range(count))
        for treatment, row in zip(TREATMENTS, np.sqrt(np.mean(np.square(errors), axis=0))):
            print(f"| {transform} | {treatment} | " + " | ".join(f"{100 * error:.2f}" for error in row) + " |")
