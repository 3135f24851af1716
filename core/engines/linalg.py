"""Matrix helpers. A pair of realizations travels as one complex array, a realization in each part."""

from __future__ import annotations

import numpy as np
from scipy.linalg import get_blas_funcs

from ..arrays import Array


def product(left: Array, right: Array) -> Array:
    """`left @ right` through SciPy's BLAS: inside Debian's QGIS, NumPy's `@` is bound to a far slower one."""
    if 0 in left.shape or 0 in right.shape:
        return np.zeros((left.shape[0], right.shape[1]), np.result_type(left, right))
    gemm = get_blas_funcs("gemm", (left, right))
    # BLAS wants column-major arrays; computing (rightᵀ leftᵀ)ᵀ lets either order through without a copy.
    flip_right, flip_left = right.flags.f_contiguous, left.flags.f_contiguous
    return gemm(
        1.0, right if flip_right else right.T, left if flip_left else left.T, trans_a=flip_right, trans_b=flip_left
    ).T


def as_columns(pair: Array) -> Array:
    """A complex vector as a real matrix of two columns, in double precision."""
    return np.ascontiguousarray(pair, np.complex128).view(np.float64).reshape(-1, 2)


def as_pair(columns: Array) -> Array:
    """The inverse of `as_columns`."""
    return np.ascontiguousarray(columns, np.float64).view(np.complex128)[:, 0]
