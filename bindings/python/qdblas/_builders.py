"""New arrays."""

from __future__ import annotations

from typing import Any

import numpy as np

from . import _core
from ._array import Array
from ._dtypes import Precision, as_ndarray, precision
from ._scalars import qd
from ._sparse import Sparse, from_handle

Shape = int | tuple[int, ...]
Seed = int | np.random.Generator | None


def array(values: Any, dtype: Precision | None = None) -> Array:
    """A dense copy of numbers or their text. The default dtype is their own, or else qd."""
    return Array(values, dtype)


def sparse(matrix: Any, dtype: Precision | None = None) -> Sparse:
    """A sparse copy of a SciPy matrix or a dense one."""
    return Sparse(matrix, dtype)


def zeros(shape: Shape, dtype: Precision = qd) -> Array:
    return Array(np.broadcast_to(0.0, shape), dtype)


def ones(shape: Shape, dtype: Precision = qd) -> Array:
    return Array(np.broadcast_to(1.0, shape), dtype)


def eye(rows: int, cols: int | None = None, dtype: Precision = qd) -> Array:
    return Array(np.eye(rows, cols), dtype)


def sparse_eye(order: int, dtype: Precision = qd) -> Sparse:
    places = np.arange(order)
    return Sparse.from_triplets((order, order), places, places, np.ones(order), dtype)


def diag(values: Any) -> Array:
    """The diagonal of a dense or sparse matrix, or the dense matrix with this diagonal."""
    if isinstance(values, Sparse):
        rows, cols, entries = values.triplets()
        diagonal = zeros(min(values.shape), values.dtype)
        diagonal[rows[rows == cols]] = entries[rows == cols]
        return diagonal
    return Array(np.diag(Array(values)))


def random(shape: Shape, dtype: Precision = qd, seed: Seed = None) -> Array:
    """Uniform in [0, 1), with every limb filled."""
    generator = np.random.default_rng(seed)
    return Array.from_limbs([np.ldexp(generator.random(shape), -53 * limb)
                             for limb in range(precision(dtype).limb_count)])


def sparse_random(shape: tuple[int, int], density: float, dtype: Precision = qd, seed: Seed = None) -> Sparse:
    """round(density * rows * columns) such numbers, at uniformly chosen places."""
    generator = np.random.default_rng(seed)
    pattern = _core.random_pattern(*shape, density, int(generator.integers(2**63)))
    values = random(pattern.sizes()[2], dtype, generator)
    return from_handle(pattern.with_values(as_ndarray(values)))
