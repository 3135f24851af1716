"""How often the Gaussian model's 90% intervals hold the truth: for the shares of a site above its 50%, 75% and 90%
quantiles, and for its mean.

    calibration.py [SURVEYS]          synthetic sites, with SURVEYS for each number of samples
    calibration.py SURVEYS SAMPLES…   the same, with these numbers of samples
    calibration.py SURVEYS FILE:FIELD…  real surveys, of which 60 samples predict up to 400 others

The interval score is the width, plus 20 times the distance by which the truth lies outside. Lower is better.
"""

import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pandas
from measuring import in_parallel, machine
from truths import KINDS, SIDE, surveyed, truth

LEVELS, SIZES, CELLS, REAL_SAMPLES = (0.5, 0.75, 0.9), (25, 60, 150), 20, 60


def scored(samples, places, values):
    """For the average and the single best model: whether each interval holds, and its score."""
    from condsim.core.families.gaussian.members import fit_ensemble
    from condsim.core.families.gaussian.options import FitOptions
    from condsim.core.feedback import Feedback
    from condsim.core.samples.conditions import Conditions
    from condsim.core.samples.declustering import declustering_weights
    from condsim.core.sampling.chains import ChainPlan
    from condsim.core.sampling.stream import realizations
    from condsim.core.space.site import Site
    from condsim.core.space.targets import Targets

    samples = replace(samples, weights=declustering_weights(samples.points, "cell"))
    model, limits = fit_ensemble(samples, (), FitOptions(), Feedback()).model, np.quantile(values, LEVELS)
    site = Site(Targets.at(*places), np.ones((1, values.size), bool), np.zeros((values.size, 0)))

    def figures(maps):
        return np.column_stack([(maps[:, :, None] > limits).mean(axis=1), maps.mean(axis=1) / np.abs(values).mean()])

    found, (true,) = {}, figures(values[None])
    for name, law in (("average", model), ("best", model.as_known())):
        sampler = law.prepare(site, Conditions([samples]), ChainPlan(1, 2000), Feedback())
        low, high = np.quantile(figures(np.vstack(list(realizations(sampler, 200, 1, 1, Feedback())))), [0.05, 0.95], 0)
        misses = np.maximum(low - true, 0) + np.maximum(true - high, 0)
        found[name] = [*(misses < 1e-9), *(high - low + 20 * misses)]
    return [*found["average"], *found["best"]]


def synthetic(case):
    count, number = case
    generator, kind = np.random.default_rng([3, count, number]), KINDS[number % len(KINDS)]
    cells = (np.indices((CELLS, CELLS)).reshape(2, -1) + 0.5) * SIDE / CELLS
    places = np.hstack([SIDE * generator.random((2, count)), cells])
    values = truth(kind, places, generator)
    return f"{count} samples", kind, *scored(surveyed(kind, places[:, :count], values[:count]), cells, values[count:])


@cache
def survey_of(source):
    from condsim.core.feedback import Feedback
    from condsim.core.io.backend import RasterioBackend
    from condsim.core.io.vectors import LayerReader
    from condsim.core.samples.cleaning import clean_samples

    path, field = source.rsplit(":", 1)
    return clean_samples(LayerReader(RasterioBackend()).read(path), field, "mean", Feedback()).observations


def real(case):
    source, number = case
    samples = survey_of(source)
    order = np.random.default_rng([4, number, len(source)]).permutation(len(samples))
    rest = samples.subset(order[REAL_SAMPLES:][:400])
    return "real", Path(source).name, *scored(samples.subset(order[:REAL_SAMPLES]), np.array(rest.points), rest.values)


def main(count=204, *sources):
    numbers = range(int(count))
    sources = [int(each) if each.isdigit() else each for each in sources] or SIZES
    cases = [(each, number) for each in sources for number in numbers]
    table = (
        pandas.DataFrame(in_parallel(real if isinstance(sources[0], str) else synthetic, cases))
        .set_index([0, 1])
        .astype(float)
    )
    print(machine())
    print("| | Surveys | Above 50% | 75% | 90% | Mean | Error | Score of shares | Of the mean | Best model held |")
    for name, rows in (*table.groupby(level=0, sort=False), *table.groupby(level=1, sort=False)):
        held, scores, best_held, best_scores = rows.mean().to_numpy().reshape(4, 4)
        cells = [name, len(rows), *(f"{each:.1%}" for each in (*held, np.sqrt(0.09 / len(rows))))]
        cells += [
            f"{ours.mean():.3f} ({best.mean():.3f})"
            for ours, best in zip(*(np.split(each, [3]) for each in (scores, best_scores)))
        ]
        print("|", " | ".join(map(str, cells)), f"| {best_held.mean():.1%} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
