"""The default model beside gstat, on real samples that neither saw. Needs R with gstat.

Every variable of the example data is split at random into five folds, twice. Each fold is predicted from
the others, with everything fitted anew, and both programs' laws are scored on the same quantiles.
"""

import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas
from measuring import in_parallel, machine

FOLDS, REPEATS, QUANTILES = 5, 2, 250
LEVELS = (np.arange(QUANTILES) + 0.5) / QUANTILES
FIELDS = {
    "meuse.geojson": ("cadmium", "copper", "lead", "zinc", "elev", "om"),
    "jura.csv": ("Cd", "Co", "Cr", "Cu", "Ni", "Pb", "Zn"),
    "coalash.csv": ("coalash",),
}


def cases():
    from checkout import EXAMPLES

    from condsim.core.feedback import Feedback
    from condsim.core.io.backend import RasterioBackend
    from condsim.core.io.vectors import LayerReader
    from condsim.core.samples.cleaning import clean_samples

    generator = np.random.default_rng(1)
    for name, fields in FIELDS.items():
        layer = LayerReader(RasterioBackend()).read(EXAMPLES / name)
        for field in fields:
            samples = clean_samples(layer, field, "mean", Feedback()).observations
            for folds in (generator.permutation(len(samples)) % FOLDS for _ in range(REPEATS)):
                for fold in range(FOLDS):
                    yield f"{Path(name).stem} {field}", samples, folds == fold


def ours(case):
    from dataclasses import replace

    from condsim.core.families.gaussian.kriging import krige_points
    from condsim.core.families.gaussian.members import fit_ensemble
    from condsim.core.families.gaussian.options import FitOptions
    from condsim.core.feedback import Feedback
    from condsim.core.samples.declustering import declustering_weights

    _, samples, held = case
    known = samples.subset(~held)
    known = replace(known, weights=declustering_weights(known.points, "cell"))
    law = krige_points(fit_ensemble(known, (), FitOptions(), Feedback()).model, known, samples.subset(held), Feedback())
    return np.column_stack([law.quantile(level) for level in LEVELS])


def peer(all_cases):
    tables = (
        pandas.DataFrame({"case": index, "x": samples.x, "y": samples.y, "z": samples.values, "held": 1 * held})
        for index, (_, samples, held) in enumerate(all_cases)
    )
    with tempfile.TemporaryDirectory() as folder:
        given, found = Path(folder) / "in.csv", Path(folder) / "out.txt"
        pandas.concat(tables).to_csv(given, index=False)
        script = Path(__file__).with_suffix(".R")
        subprocess.run(["Rscript", script, given, found, str(QUANTILES)], check=True, stdout=subprocess.DEVNULL)
        return np.loadtxt(found)


def scores(quantiles, observed):
    """Each sample's CRPS, and whether its 90% interval holds it."""
    gaps = quantiles - observed[:, None]
    low, high = (gaps[:, np.abs(LEVELS - level).argmin()] for level in (0.05, 0.95))
    return 2 * np.mean(((gaps > 0) - LEVELS) * gaps, axis=1), (low <= 0) & (high >= 0)


def main():
    all_cases = list(cases())
    observed = np.concatenate([samples.values[held] for _, samples, held in all_cases])
    names = np.repeat([name for name, _, _ in all_cases], [held.sum() for _, _, held in all_cases])
    columns = (*scores(np.vstack(in_parallel(ours, all_cases)), observed), *scores(peer(all_cases), observed))
    table = pandas.DataFrame(dict(enumerate(columns))).groupby(names, sort=False).mean()
    table[4] = table[0] / table[2] - 1
    print(machine())
    print("| Variable | CRPS | gstat's | Change | 90% intervals held | gstat's |\n|---|---|---|---|---|---|")
    for name, (crps, held, their_crps, their_held, change) in table.iterrows():
        print(f"| {name} | {crps:.4g} | {their_crps:.4g} | {change:+.1%} | {held:.1%} | {their_held:.1%} |")
    print(f"| Average | | | {table[4].mean():+.1%} | {table[1].mean():.1%} | {table[3].mean():.1%} |")


if __name__ == "__main__":
    main()
