"""SciPy's BLAS and LAPACK, called so that other threads run meanwhile.

The wrappers in `scipy.linalg` hold the GIL, and copy any part of a larger matrix. The same routines are reached here
through the pointers that SciPy publishes for Cython. They read an array's rows as columns, so their lower triangle is
our upper one.
"""

from __future__ import annotations

import ctypes
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import numpy as np
from scipy.linalg import cython_blas, cython_lapack

from ...arrays import Array

_PREFIXES = {np.dtype(np.float32): "s", np.dtype(np.float64): "d"}


class Elimination:
    """A stack of `count` symmetric `matrices`, of which only the upper triangles count, to be filled and reduced.

    `reduce` turns [[A, B], [Bᵀ, C]], where A has `known` rows, into [[Lᵀ, L⁻¹B], [·, C − BᵀA⁻¹B]] with A = LLᵀ. For
    covariances, the `remainders` are then those of the other variables given the known ones.
    """

    def __init__(self, count: int, size: int, known: int, memory: Array) -> None:
        self.matrices = memory[: count * size * size].reshape(count, size, size)
        self.remainders = self.matrices[:, known:, known:]
        self._routines = [_routine(name, memory.dtype) for name in ("potrf", "trsm", "syrk")]
        self._failures = [ctypes.c_int64() for _ in range(count)]
        one, minus_one = (_real(value, memory.dtype) for value in (1, -1))
        first, rest, stride, start = _whole(known), _whole(size - known), _whole(size), self.matrices.ctypes.data
        self._arguments = []
        for index, failure in enumerate(self._failures):
            a, b, c = (
                ctypes.c_void_p(start + memory.itemsize * (index * size * size + offset))
                for offset in (0, known, known * (size + 1))
            )
            self._arguments.append(
                (
                    (b"L", first, a, stride, ctypes.byref(failure)),
                    (b"R", b"L", b"T", b"N", rest, first, one, a, stride, b, stride),
                    (b"L", b"N", rest, first, minus_one, b, stride, one, c, stride),
                )
            )

    def reduce(self, chosen: slice = slice(None)) -> None:
        self.whiten(chosen)
        for *_, to_subtract in self._arguments[chosen]:
            self._routines[2](*to_subtract)

    def whiten(self, chosen: slice = slice(None)) -> None:
        """Do the same, but leave C alone."""
        factor, solve, _ = self._routines
        for failure, (to_factor, to_solve, _) in zip(self._failures[chosen], self._arguments[chosen]):
            factor(*to_factor)
            if failure.value:
                raise np.linalg.LinAlgError
            solve(*to_solve)


def free_product(left: Array, right: Array) -> Array:
    """Return `left @ right` in the precision of `right`. Neither may be empty."""
    dtype, (rows, inner), columns = right.dtype, left.shape, right.shape[1]
    left, right = np.ascontiguousarray(left, dtype), np.ascontiguousarray(right).reshape(inner, columns)
    found = np.empty((rows, columns), dtype)
    a, b, c = (ctypes.c_void_p(each.ctypes.data) for each in (right, left, found))
    m, n, k = _whole(columns), _whole(rows), _whole(inner)
    _routine("gemm", dtype)(b"N", b"N", m, n, k, _real(1, dtype), a, m, b, k, _real(0, dtype), c, m)
    return found


@cache
def _routine(name: str, dtype: np.dtype[Any]) -> Callable[..., None]:
    capsule = (cython_lapack if name == "potrf" else cython_blas).__pyx_capi__[_PREFIXES[dtype] + name]
    name_of = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
    pointer_of = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
        ("PyCapsule_GetPointer", ctypes.pythonapi)
    )
    return ctypes.CFUNCTYPE(None)(pointer_of(capsule, name_of(capsule)))


@lru_cache(maxsize=1024)
def _whole(value: int) -> object:
    """Return a pointer to 64 bits, which on a little-endian processor also serves a library that reads 32."""
    return ctypes.byref(ctypes.c_int64(value))


@cache
def _real(value: float, dtype: np.dtype[Any]) -> object:
    return ctypes.byref(ctypes.c_float(value) if dtype == np.float32 else ctypes.c_double(value))
