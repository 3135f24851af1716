"""Whether `nextsamples` keeps its promise: the proposed samples are taken, the model is fitted anew, and so decided.

Each synthetic site has 50 samples and 30 × 30 cells, and takes 15 more. The threshold is the 70% quantile of the truth.
The loss is the share of the cells that the likelier decision gets wrong.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas
from measuring import in_parallel, machine
from scipy.spatial.distance import cdist
from truths import KINDS, SIDE, truth

SAMPLES, MORE, CELLS = 50, 15, 30
DESIGNS = "proposed", "random", "space-filling", "kriging variance"


def wrong_share(places, values, cells, true, limit):
    """Fit these samples, decide each cell by its chance, and count the mistakes."""
    from condsim.core.families.gaussian.members import fit_ensemble
    from condsim.core.families.gaussian.options import FitOptions
    from condsim.core.families.gaussian.outlook import Outlook, Spots
    from condsim.core.feedback import Feedback
    from condsim.core.samples.observations import Observations
    from condsim.core.summaries.exceedance import Threshold

    samples = Observations(*places, values)
    outlook = Outlook(fit_ensemble(samples, (), FitOptions(), Feedback()).model, samples, Feedback())
    chances = outlook.marginals(Spots(tuple(cells), np.zeros((true.size, 0))), Threshold(limit))[0]
    return np.mean((chances > 0.5) != (true > limit))


def space_filling(known, cells):
    """Each next cell is the one that most lowers the mean distance to the nearest sample."""
    nearest, between, chosen = cdist(cells.T, known.T).min(axis=1), cdist(cells.T, cells.T), []
    for _ in range(MORE):
        chosen.append(int(np.minimum(nearest, between).mean(axis=1).argmin()))
        nearest = np.minimum(nearest, between[chosen[-1]])
    return chosen


def site(number):
    from condsim.core import nextsamples

    generator, kind = np.random.default_rng([7, number]), KINDS[number % (len(KINDS) - 1)]
    cells, known = (
        (np.indices((CELLS, CELLS)).reshape(2, -1) + 0.5) * SIDE / CELLS,
        SIDE * generator.random((2, SAMPLES)),
    )
    values, true = np.split(truth(kind, np.hstack([known, cells]), generator), [SAMPLES])
    table, limit = pandas.DataFrame({"x": known[0], "y": known[1], "v": values}), np.quantile(true, 0.7)
    with tempfile.TemporaryDirectory() as folder:
        points, model = Path(folder) / "points.csv", Path(folder) / "model.json"

        def proposed(**options):
            grid = {"extent": (0, 0, SIDE, SIDE), "cell_size": SIDE / CELLS}
            result = nextsamples(table, "v", limit, MORE, output=points, **grid, **options)
            return cdist(pandas.read_csv(points)[["x", "y"]], cells.T).argmin(axis=1), result

        own, result = proposed(output_model=model)
        by_variance = proposed(model=model, goal="variance")[0]
    designs = [], own, generator.choice(true.size, MORE, replace=False), space_filling(known, cells), by_variance
    losses = (
        wrong_share(np.hstack([known, cells[:, each]]), np.append(values, true[each]), cells, true, limit)
        for each in designs
    )
    return result["loss_now"] / SIDE**2, result["loss_after"] / SIDE**2, *losses


def main(count=100):
    now, after, before, *losses = np.array(in_parallel(site, range(int(count)))).T
    print(f"{machine()}; {count} sites\nExpected loss {now.mean():.1%}, and real {before.mean():.1%}")
    print(f"| Design | Cut in loss | Standard error |\n| promised | {1 - after.mean() / now.mean():.1%} | |")
    for name, loss in zip(DESIGNS, losses):
        cuts = (before - loss) / before.mean()
        print(f"| {name} | {cuts.mean():.1%} | {cuts.std() / np.sqrt(cuts.size):.1%} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
