"""Matrix helpers. A pair of realizations travels as one complex array, a realization in each part."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from scipy import sparse
from scipy.linalg import cython_blas, get_blas_funcs, lapack, solve_triangular

from ..arrays import Array, pieces
from ..feedback import Feedback

STEP_COST = 10**10
"""The number of multiplications between two looks at whether the job is cancelled."""


def product(left: Array, right: Array) -> Array:
    """Return `left @ right` through SciPy's BLAS: inside Debian's QGIS, NumPy's `@` is bound to a far slower one."""
    if 0 in left.shape or 0 in right.shape:
        return np.zeros((left.shape[0], right.shape[1]), np.result_type(left, right))
    gemm = get_blas_funcs("gemm", (left, right))
    # BLAS wants column-major arrays; computing (rightᵀ leftᵀ)ᵀ lets either order through without a copy.
    flip_right, flip_left = right.flags.f_contiguous, left.flags.f_contiguous
    return gemm(
        1.0, right if flip_right else right.T, left if flip_left else left.T, trans_a=flip_right, trans_b=flip_left
    ).T


def factor_in_place(matrix: Array, feedback: Feedback, step_cost: int = STEP_COST) -> bool:
    """Replace the lower triangle by its Cholesky factor, in panels that can be cancelled; False if there is none."""
    for panel in pieces(len(matrix), matrix.size // 4, step_cost):
        feedback.check()
        done, below = slice(panel.start), slice(panel.stop, None)
        if panel.start:
            matrix[panel.start :, panel] -= product(matrix[panel.start :, done], matrix[panel, done].T)
        matrix[panel, panel], failure = lapack.dpotrf(matrix[panel, panel], lower=True, overwrite_a=True)
        if failure:
            return False
        if panel.stop < len(matrix):
            matrix[below, panel] = solve_triangular(
                matrix[panel, panel], matrix[below, panel].T, lower=True, check_finite=False
            ).T
    return True


def as_columns(pair: Array) -> Array:
    """A complex vector as a real matrix of two columns, in double precision."""
    return np.ascontiguousarray(pair, np.complex128).view(np.float64).reshape(-1, 2)


def as_pair(columns: Array) -> Array:
    """The inverse of `as_columns`."""
    return np.ascontiguousarray(columns, np.float64).view(np.complex128)[:, 0]


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """Hold OpenBLAS to one thread while ours are at work. Its own would spin beside them, and cost up to a third.

    Another BLAS is left as it is. Of jobs that run at once, the one that lowered the number puts it back.
    """
    library = ctypes.CDLL(cython_blas.__file__)
    prefix = next((each for each in ("scipy_openblas", "openblas") if hasattr(library, f"{each}_set_num_threads")), "")
    before = getattr(library, f"{prefix}_get_num_threads")() if prefix else 1
    if before > 1:
        getattr(library, f"{prefix}_set_num_threads")(1)
    try:
        yield
    finally:
        if before > 1:
            getattr(library, f"{prefix}_set_num_threads")(before)


def sparse_product(matrix: sparse.spmatrix, columns: Array) -> Array:
    """Return `matrix @ columns`. SciPy takes a few columns one by one in half the time."""
    if columns.ndim == 1 or not 0 < columns.shape[1] <= 4:
        return matrix @ columns
    return np.column_stack([matrix @ column for column in np.ascontiguousarray(columns.T)])
