"""What very many samples are approximated by, against the exact method, at 5,000 samples on 500 × 500 cells.

Both draw from the same deviates, so realizations can be compared cell by cell. Differences are in prior deviations.
"""

import numpy as np
from measuring import machine

SAMPLES = 5000


def main():
    from large_surveys import places
    from laws import covariance_matrix

    from condsim.core.covariance.text import parse_variogram
    from condsim.core.families.gaussian.fit import fit_model
    from condsim.core.families.gaussian.options import FitOptions
    from condsim.core.feedback import Feedback
    from condsim.core.fields.deviates import Deviates
    from condsim.core.fields.gaussian_field import DirectLimits, GaussianField
    from condsim.core.fields.kriging import Evidence, KrigingSystem
    from condsim.core.inference.subsets import patchy_subset
    from condsim.core.samples.observations import Observations
    from condsim.core.space.grid import Grid

    quiet, grid = Feedback(), Grid(0, 1000, 2, 2, 500, 500)
    print(f"{machine()}\n| Variogram | Layout | Worst mean | Realizations, rms | Deviance lost, subset | all |")
    for text in ("1 exponential(150)", "0.3 nugget + 1 spherical(200)", "0.01 nugget + 1 matern(100, smoothness=1.5)"):
        for layout in ("scattered", "lines"):
            variogram, generator = parse_variogram(text), np.random.default_rng(1)
            points = tuple(places(layout, SAMPLES, generator))
            matrix = covariance_matrix(variogram, points, points) + variogram.nugget * np.eye(SAMPLES)
            values = np.linalg.cholesky(matrix) @ generator.standard_normal(SAMPLES)
            evidence, design = (
                Evidence(points, values, np.zeros(SAMPLES), np.ones((SAMPLES, 1))),
                np.ones((grid.size, 1)),
            )
            exact, iterated = (
                GaussianField(variogram, grid, evidence, design, quiet, DirectLimits(samples=most))
                for most in (np.inf, 0)
            )
            iterated.priors = exact.priors
            gaps = (iterated.draw(Deviates(1, 0)) - exact.draw(Deviates(1, 0))).real / np.sqrt(variogram.sill)
            worst = np.abs(iterated.mean - exact.mean).max() / np.sqrt(variogram.sill)
            samples, truth = Observations(*points, values), exact.conditioning.system.deviance(values)
            options = FitOptions(transform="none", structure=variogram.structures[0].shape.name, anisotropy="off")
            fits = (
                fit_model(each, (), options, quiet).model.variogram for each in (patchy_subset(samples, 600), samples)
            )
            lost = [KrigingSystem(each, evidence, quiet).deviance(values) - truth for each in fits]
            print(
                f"| `{text}` | {layout} | {worst:.4f} | {gaps.std():.4f} | {lost[0]:.1f} | {lost[1]:.1f} |", flush=True
            )


if __name__ == "__main__":
    main()
