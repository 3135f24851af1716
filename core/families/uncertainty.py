"""What the families that draw their fitted parameters share: the switch, the keys in the file, and the random numbers.

Such a model names what was `fitted`, so that a validation can fit that again, and holds its `uncertainty`. That is
relative to the model's own values, so it follows them if they are edited.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any, TypeVar

import numpy as np

from ..arrays import Array
from ..errors import InputError, ModelError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..inference.search import significant
from ..parameters import SWITCH_CHOICES, Group, Kind, parameter, require_choice
from .documents import Document, entry, items, numbers

KEYS = ("fitted", "uncertainty")
STRATA = 16
"""A length is drawn from this many equally likely values."""
FARTHEST_FACTOR = 1e6
_NODES, _RULED_OUT = 25, 12.0
_Model = TypeVar("_Model", bound=Any)
_Uncertainty = TypeVar("_Uncertainty")
Matrix = tuple[tuple[float, ...], ...]


@dataclass(frozen=True)
class UncertaintyOptions(Group):
    heading = N_("Uncertainty of the model")
    parameter_uncertainty: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Uncertainty of the fitted parameters"),
        N_("Lets the realizations draw their own values of what was fitted. 'auto' does so wherever it can."),
        choices=SWITCH_CHOICES,
        advanced=True,
    )

    def applied(self, model: _Model, feedback: Feedback) -> _Model:
        """Return the model to simulate, which keeps its uncertainty only if that is drawn from."""
        if model.uncertainty is None and self.parameter_uncertainty == "on":
            raise InputError(
                tr("PARAMETER_UNCERTAINTY=on needs a model that was fitted with its uncertainty, and this has none.")
            )
        if model.uncertainty is None or self.parameter_uncertainty == "off":
            feedback.info(tr("Parameter uncertainty is off: the model is taken as known."))
            return replace(model, uncertainty=None)
        feedback.info(tr("Parameter uncertainty is on. {drawn}", drawn=model.uncertainty.describe()))
        return model


def read_fit(
    document: Document, names: Collection[str], reader: Callable[[Document], _Uncertainty]
) -> tuple[tuple[str, ...], _Uncertainty | None]:
    """Read what was fitted, which is among `names`, and its uncertainty. A file with neither holds a typed model."""
    fitted = tuple(items({"fitted": [], **document}, "fitted", str))
    for name in fitted:
        require_choice("fitted", name, names)
    uncertainty = entry(document, "uncertainty", (dict, type(None)))
    if uncertainty is not None and not fitted:
        raise ModelError(tr("Only what is 'fitted' has an 'uncertainty'. Set that to null for a typed model."))
    return fitted, None if uncertainty is None else reader(uncertainty)


def fit_document(fitted: tuple[str, ...], uncertainty: Any) -> Document:
    return {"fitted": fitted, "uncertainty": uncertainty and asdict(uncertainty)}


def read_matrix(document: Document, key: str) -> Matrix:
    return tuple(numbers({key: row}, key) for row in items(document, key, list))


def as_matrix(array: Array) -> Matrix:
    """Return an array as a file holds it, with seven digits."""
    return tuple(tuple(float(f"{value:.7g}") for value in row) for row in array.tolist())


def covariance_root(matrix: Matrix) -> Array:
    """Return a matrix R for which R Rᵀ is this covariance matrix, whose variances may differ vastly or be zero."""
    if matrix and all(len(row) == len(matrix) for row in matrix):
        errors = np.sqrt(np.abs(np.diag(matrix)))
        scale = np.where(errors > 0, errors, 1)
        with np.errstate(over="ignore", under="ignore"):
            correlation = np.clip(np.array(matrix) / scale / scale[:, None], -2, 2)
        values, vectors = np.linalg.eigh(correlation)
        if np.allclose(correlation, correlation.T) and values.min() > -1e-4:
            # The symmetric root does not depend on the signs that a library gives the vectors.
            return errors[:, None] * (vectors * np.sqrt(np.maximum(values, 0))) @ vectors.T
    raise misfitting_uncertainty()


def misfitting_uncertainty() -> ModelError:
    return ModelError(tr("'uncertainty' does not suit this model. Fit again, or set it to null."))


def parameter_generator(seed: int, realization: int) -> np.random.Generator:
    """Return the random numbers of one realization's parameters, which its chain and its map must both know."""
    # A key of three numbers keeps these streams apart from those of the batches and the chains.
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(realization, 0, 0)))


def likely_factors(
    deviances: Sequence[Callable[[float], float]], low: float, high: float, fitted: float
) -> tuple[list[int], list[float]]:
    """Return `STRATA` equally likely forms of a model, by their numbers, and the factor on a length in each.

    A form and the length's logarithm have the density exp(−deviance/2) between `low` and `high`. That logarithm was
    `fitted` as given.
    """
    logs, found = np.array([_profile(deviance, low, high) for deviance in deviances]).swapaxes(0, 1)
    density = np.exp((found.min() - found) / 2)
    masses = np.pad((density[:, 1:] + density[:, :-1]) * np.diff(logs), ((0, 0), (1, 0)))
    below, levels = np.cumsum(masses) / masses.sum(), (np.arange(STRATA) + 0.5) / STRATA
    factors = np.exp(np.interp(levels, below, logs.ravel()) - fitted)
    return (np.searchsorted(below, levels) // _NODES).tolist(), [significant(each, 3) for each in factors.tolist()]


def _profile(deviance: Callable[[float], float], low: float, high: float) -> tuple[Array, Array]:
    """Return even steps over the values that a first, coarse search does not rule out, and the deviance at each."""
    logs = np.linspace(low, high, _NODES)
    found = np.array([deviance(log) for log in logs.tolist()])
    first, last = np.flatnonzero(found <= found.min() + _RULED_OUT)[[0, -1]]
    logs = np.linspace(logs[max(first - 1, 0)], logs[min(last + 1, _NODES - 1)], _NODES)
    return logs, np.array([deviance(log) for log in logs.tolist()])
