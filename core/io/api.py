"""The Processing algorithms as functions.

Options are the algorithm's parameters in lower case. Every function also takes:

- `folder`, in which to write each output that is not given a path, under its default name;
- `crs`, for data without one, and the options of `importsamples`, for a table;
- `progress`: True or False, to overrule the bar that a terminal gets.

Those that simulate take a `client` of `dask.distributed`, whose workers then draw the realizations.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..analyses.blocks import BlocksRequest
from ..analyses.compare import CompareRequest
from ..analyses.connectivity import ConnectivityRequest
from ..analyses.curves import CurvesRequest
from ..analyses.probability import ProbabilityRequest
from ..analyses.profile import ProfileRequest
from ..analyses.remediate import RemediateRequest
from ..analyses.summarize import SummarizeRequest
from ..analyses.zones import ZonesRequest
from ..families.boolean.tasks import SimulateBooleanRequest
from ..families.diffusion.tasks import FitDiffusionRequest, KrigeDiffusionRequest, SimulateDiffusionRequest
from ..families.formula.tasks import CosimulateRequest, KrigePowerRequest, SimulatePowerRequest
from ..families.gaussian.tasks import FitRequest, KrigeRequest, SimulateRequest
from ..families.plurigaussian.tasks import (
    FitPlurigaussianRequest,
    SimulateExcursionRequest,
    SimulatePlurigaussianRequest,
)
from ..families.substitution.tasks import FitSubstitutionRequest, SimulateSubstitutionRequest
from ..jobs.result import Result
from ..studies.exampledata import ExampleDataRequest
from ..studies.explore import ExploreRequest
from ..studies.importsamples import ImportSamplesRequest
from ..studies.riskmap import RiskmapRequest
from ..studies.validate import ValidateRequest
from .runner import run


def riskmap(input: Any, field: str | None, threshold: float, **options: Any) -> Result:
    """Simulate `field`, then map and measure where it passes `threshold`, by cells and by blocks.

    `input` is a GeoDataFrame, a table or a file of points. Common options: `folder`, `mask`, `cell_size`,
    `block_size`, `statistic`, `direction`, `realizations`, `seed`, and the model options of `simulate`.
    """
    return run(RiskmapRequest, input=input, field=field, threshold=threshold, **options)


def simulate(input: Any = None, field: str | None = None, **options: Any) -> Result:
    """Write realizations of `field` to the GeoTIFF `output`. Without samples they are unconditional.

    Common options: `mask`, `extent` (west, south, east, north), `cell_size`, `realizations`, `seed`, and
    either a `model` file or `transform`, `variogram` and `mean`. What is left open is fitted.
    """
    return run(SimulateRequest, input=input, field=field, **options)


def summarize(input: str | Path, **options: Any) -> Result:
    """Map each cell's mean, standard deviation and `quantiles`: `output_mean`, `output_sd`, `output_quantiles`."""
    return run(SummarizeRequest, input=input, **options)


def probability(input: str | Path, threshold: float | None = None, **options: Any) -> Result:
    """Map to `output` the chance of passing `threshold` and any further `thresholds`, and measure the area."""
    return run(ProbabilityRequest, input=input, threshold=threshold, **options)


def blocks(input: str | Path, block_size: float | None = None, **options: Any) -> Result:
    """Aggregate each realization into blocks by a `statistic`; with a `threshold`, map the chance of passing it."""
    return run(BlocksRequest, input=input, block_size=block_size, **options)


def explore(input: Any, field: str, **options: Any) -> Result:
    """Write a `report` with the samples' histogram and variograms. The result's summary is the advice."""
    return run(ExploreRequest, input=input, field=field, **options)


def fit(input: Any, field: str, **options: Any) -> Result:
    """Fit a model, and write it to `output_model` and its `report`.

    Common options: `transform`, `structure`, `nugget`, `anisotropy`, `trend`, `covariates`, `fit_method`.
    """
    return run(FitRequest, input=input, field=field, **options)


def validate(input: Any, field: str, **options: Any) -> Result:
    """Cross-validate a model, by leaving one out or in spatial `folds`, and check a `stack` against it."""
    return run(ValidateRequest, input=input, field=field, **options)


def krige(input: Any, field: str, **options: Any) -> Result:
    """Map the predictive mean to `output`, and its standard deviation to `output_sd`. Options are as for `simulate`."""
    return run(KrigeRequest, input=input, field=field, **options)


def zones(input: str | Path, zones: Any, **options: Any) -> Result:
    """Write to `output` each polygon's distribution of a `statistic`, and its chance of passing a `threshold`."""
    return run(ZonesRequest, input=input, zones=zones, **options)


def profile(input: str | Path, lines: Any, **options: Any) -> Result:
    """Drape `lines` over each realization at a `spacing`, and find the length to order at a `confidence`."""
    return run(ProfileRequest, input=input, lines=lines, **options)


def curves(input: str | Path, **options: Any) -> Result:
    """Tabulate area, tonnage, grade and metal above `cutoffs`, by cells or by blocks of `block_size`."""
    return run(CurvesRequest, input=input, **options)


def remediate(input: str | Path, threshold: float, **options: Any) -> Result:
    """Choose the `zones`, or blocks of `block_size`, to dig: by a `probability`, or by `cost_dig` and `cost_miss`."""
    return run(RemediateRequest, input=input, threshold=threshold, **options)


def compare(input: str | Path, other: str | Path, threshold: float, **options: Any) -> Result:
    """Count the `zones`, or blocks of `block_size`, that pass in each of two stacks, and find those that differ."""
    return run(CompareRequest, input=input, other=other, threshold=threshold, **options)


def fitsubstitution(input: Any, field: str, **options: Any) -> Result:
    """Fit a substitution model, and write it to `output_model` and its `report`.

    Any of these can be fixed: `model_type`, `degrees`, `scale`, `components`, `exponent`, `coding`, `nugget`,
    `drift_shape`, `drift_range`, `anisotropy_ratio`, `azimuth`.
    """
    return run(FitSubstitutionRequest, input=input, field=field, **options)


def simulatesubstitution(input: Any = None, field: str | None = None, **options: Any) -> Result:
    """Write realizations of a substitution field to `output`, from a `model` file or as `fitsubstitution` fits it."""
    return run(SimulateSubstitutionRequest, input=input, field=field, **options)


def fitplurigaussian(input: Any, field: str, **options: Any) -> Result:
    """Fit a model to the categories in `field`. Common options: `rule`, `proportions`, `proportion_rasters`."""
    return run(FitPlurigaussianRequest, input=input, field=field, **options)


def simulateplurigaussian(input: Any = None, field: str | None = None, **options: Any) -> Result:
    """Simulate categories, from a `model` file or as `fitplurigaussian` fits them, and map their probabilities."""
    return run(SimulatePlurigaussianRequest, input=input, field=field, **options)


def simulateexcursion(input: Any = None, field: str | None = None, **options: Any) -> Result:
    """Simulate a region from points inside (1) and outside (0). Its `proportion` and `variogram` may be given."""
    return run(SimulateExcursionRequest, input=input, field=field, **options)


def simulateboolean(input: Any = None, field: str | None = None, **options: Any) -> Result:
    """Simulate objects that cover the points with 1 and spare those with 0.

    Common options: `shape`, `radius`, `radius_law`, `elongation`, `azimuth`, and `intensity` or `coverage`.
    """
    return run(SimulateBooleanRequest, input=input, field=field, **options)


def connectivity(input: str | Path, **options: Any) -> Result:
    """Measure the bodies of a `category`, or past a `threshold`, and whether they join a `source` to a `receptor`."""
    return run(ConnectivityRequest, input=input, **options)


def krigepower(input: Any, field: str | None, formula: str, **options: Any) -> Result:
    """Map the mean of a `formula` to `output`, and its standard deviation to `output_sd`.

    It is written in `base`, the Gaussian variable behind `field`, or in the names of fields, which are then cokriged.
    """
    return run(KrigePowerRequest, input=input, field=field, formula=formula, **options)


def simulatepower(input: Any = None, field: str | None = None, formula: str | None = None, **options: Any) -> Result:
    """Write realizations of a `formula` to `output`. Options are as for `krigepower` and `simulate`."""
    return run(SimulatePowerRequest, input=input, field=field, formula=formula, **options)


def cosimulate(input: Any = None, field: str | None = None, fields: Any = None, **options: Any) -> Result:
    """Simulate `field` together with the other `fields`, to the stacks `output`, `output_2` and so on."""
    return run(CosimulateRequest, input=input, field=field, fields=fields, **options)


def fitdiffusion(input: Any, field: str, **options: Any) -> Result:
    """Fit a lognormal diffusion model. Options include `origin` (x, y), and a known `phi0`, `drift` or `diffusion`."""
    return run(FitDiffusionRequest, input=input, field=field, **options)


def krigediffusion(input: Any, field: str, **options: Any) -> Result:
    """Map a diffusion field's mean to `output`, and its standard deviation to `output_sd`."""
    return run(KrigeDiffusionRequest, input=input, field=field, **options)


def simulatediffusion(input: Any = None, field: str | None = None, **options: Any) -> Result:
    """Write realizations of a diffusion field to `output`, from a `model` file or as `fitdiffusion` fits it."""
    return run(SimulateDiffusionRequest, input=input, field=field, **options)


def importsamples(input: str | Path, **options: Any) -> Result:
    """Write the rows of a CSV, xlsx or GSLIB file to `output` as points. Options: `x_field`, `y_field`, `crs`."""
    return run(ImportSamplesRequest, input=input, **options)


def exampledata(dataset: str = "meuse", **options: Any) -> Result:
    """Write "meuse", "seabed", "jura" or "coalash" to a `folder`, or its samples alone to `output`."""
    return run(ExampleDataRequest, dataset=dataset, **options)
