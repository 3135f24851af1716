"""How often a site truly complies after a plan with GOAL=residual, and how much less that digs than a common cut-off.

Each synthetic site has 100 samples, 40 × 40 cells and 20 × 20 blocks. The limit is 60% of its true mean.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas
from measuring import in_parallel, machine
from truths import KINDS, SIDE, surveyed, truth

SAMPLES, CELLS, BLOCKS = 100, 40, 20


def by_block(values):
    side = CELLS // BLOCKS
    return values.reshape(-1, BLOCKS, side, BLOCKS, side).mean(axis=(2, 4)).reshape(-1, BLOCKS**2)


def site(number):
    from sites import read

    from condsim.core import remediate, simulate

    generator, kind = np.random.default_rng([6, number]), KINDS[number % len(KINDS)]
    rows, columns = (np.indices((CELLS, CELLS)).reshape(2, -1) + 0.5) * SIDE / CELLS
    places = np.hstack([SIDE * generator.random((2, SAMPLES)), [columns, SIDE - rows]])
    values = truth(kind, places, generator)
    samples, true = surveyed(kind, places[:, :SAMPLES], values[:SAMPLES]), by_block(values[SAMPLES:])[0]
    results = np.char.add(np.where(samples.is_interval, "<", ""), samples.values.astype(str))
    table, limit = pandas.DataFrame({"x": samples.x, "y": samples.y, "v": results}), 0.6 * true.mean()
    with tempfile.TemporaryDirectory() as folder:
        stack, plan, grid = Path(folder) / "v.tif", Path(folder) / "plan.csv", {"extent": (0, 0, SIDE, SIDE)}
        simulate(table, "v", output=stack, cell_size=SIDE / CELLS, threads=1, **grid)
        remediate(stack, limit, block_size=SIDE / BLOCKS, goal="residual", output=plan)
        is_dug, blocks = pandas.read_csv(plan)["dig"].to_numpy() == 1, by_block(read(stack))
    chances = np.mean(blocks > limit, axis=0)
    plans = (chances >= cutoff for cutoff in np.unique(chances)[::-1])
    common = next(each for each in plans if np.quantile(np.mean(blocks * ~each, axis=1), 0.95) <= limit)
    return kind, np.mean(true * ~is_dug) <= limit, is_dug.mean(), common.mean(), is_dug.sum() < common.sum()


def main(count=120):
    table = pandas.DataFrame(in_parallel(site, range(int(count)))).set_index(0).astype(float)
    print(f"{machine()}\n| Sites | Number | Truly comply | Dug | Dug by a cut-off | Sites with less dug |")
    for name, rows in (("all", table), *table.groupby(level=0, sort=False)):
        print(f"| {name} | {len(rows)} |", " | ".join(f"{each:.1%}" for each in rows.mean()), "|")


if __name__ == "__main__":
    main(*sys.argv[1:])
