"""The memory that it takes to summarize a stack of 4 GB, with no file named."""

import sys
import warnings

from measuring import machine, timed


def main(side=2000, realizations=250):
    from condsim.core import simulate, summarize

    warnings.simplefilter("ignore")
    grid = {"extent": (0, 0, int(side), int(side)), "cell_size": 1, "realizations": int(realizations)}
    simulated = simulate(variogram="1 exponential(150)", threads=1, progress=False, **grid)
    print(machine())
    timed(lambda: summarize(simulated, quantiles=[0.05, 0.5, 0.95], progress=False).load("output_quantiles").mean())
    timed(lambda: summarize(simulated.load(), progress=False).load().mean())


if __name__ == "__main__":
    main(*sys.argv[1:])
