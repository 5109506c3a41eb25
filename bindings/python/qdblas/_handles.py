"""Sparse matrices as the compiled part holds them, and their products with NumPy arrays."""

from __future__ import annotations

from typing import Any

import numpy as np

from . import _core
from ._dtypes import Precision, Values, convert, from_parts, parts_of


def is_scipy_sparse(value: object) -> bool:
    return hasattr(value, "tocoo")


def from_triplets(shape: tuple[int, int], rows: Any, cols: Any, values: Values) -> _core.SparseHandle:
    places = [np.asarray(each) for each in (rows, cols)]
    if any(each.ndim != 1 or (each.size and each.dtype.kind not in "iu") for each in places):
        raise TypeError("indices must be a vector of integers")
    return _core.from_triplets(*shape, places[0].astype(np.int64), places[1].astype(np.int64), values)


def from_scipy(matrix: Any, kind: Precision) -> _core.SparseHandle:
    """A matrix of floats keeps its one limb, unless it may have repeated entries to sum."""
    entries = matrix.tocoo()
    keeps_floats = entries.dtype == np.float64 and getattr(matrix, "has_canonical_format", False)
    values = entries.data if keeps_floats else convert(entries.data, kind)
    return from_triplets(entries.shape, entries.row, entries.col, values)


def values_of(a: _core.SparseHandle, kind: Precision) -> Values:
    values = np.empty(a.sizes()[2], kind)
    a.copy_values(values)
    return values


def to_dense(a: _core.SparseHandle, kind: Precision) -> Values:
    dense = np.zeros(a.sizes()[:2], kind, order="F")
    a.to_dense(dense)
    return dense


def dense_product(a: _core.SparseHandle, on_the_left: bool, dense: Values) -> Values:
    """A @ dense or dense @ A, in the type of `dense`."""
    left, right = (a.sizes()[:2], dense.shape) if on_the_left else (dense.shape, a.sizes()[:2])
    if not (1 <= dense.ndim <= 2 and left[-1] == right[0]):
        raise ValueError(f"cannot multiply shapes {left} and {right}")
    if np.iscomplexobj(dense):
        return from_parts(*(dense_product(a, on_the_left, part) for part in parts_of(dense)))
    result = np.empty(left[:-1] + right[1:], dense.dtype, order="F")
    b, c = (dense[None], result[None]) if dense.ndim == 1 and not on_the_left else (dense, result)
    a.multiply(on_the_left, np.asfortranarray(b), c)
    return result
