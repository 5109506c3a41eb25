"""The products and rearrangements of numpy.linalg. NumPy does the work, once the operands have our dtypes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ._dtypes import Values, operand, operands
from ._matrices import matrices


def matmul(x1: Any, x2: Any) -> Any:
    """x1 @ x2."""
    return np.matmul(*operands(x1, x2))


def multi_dot(arrays: Sequence[Any], *, out: Values | None = None) -> Any:
    """The product of several matrices, in the cheapest order."""
    return np.linalg.multi_dot(operands(*arrays), out=out)


def matrix_power(a: Any, n: int) -> Values:
    """By repeated squaring. A negative power is that of the inverse."""
    return np.linalg.matrix_power(operand(a), n)


def tensordot(x1: Any, x2: Any, *, axes: Any = 2) -> Values:
    """The sum of products over the given axes."""
    a, b = operands(x1, x2)
    return np.tensordot(a, b, axes)


def tensorsolve(a: Any, b: Any, axes: Sequence[int] | None = None) -> Values:
    """The x of tensordot(a, x, axes=x.ndim) = b."""
    left, right = operands(a, b)
    return np.linalg.tensorsolve(left, right, axes)


def tensorinv(a: Any, ind: int = 2) -> Values:
    """The inverse under tensordot with `ind` axes."""
    return np.linalg.tensorinv(operand(a), ind)


def vecdot(x1: Any, x2: Any, *, axis: int = -1) -> Any:
    """The sum of conj(x1) * x2 along an axis."""
    a, b = (np.moveaxis(each, axis, -1) for each in operands(x1, x2))
    return (a.conj()[..., None, :] @ b[..., None])[..., 0, 0][()]


def outer(x1: Any, x2: Any) -> Values:
    """The outer product of two vectors."""
    a, b = operands(x1, x2)
    if a.ndim != 1 or b.ndim != 1:
        raise ValueError(f"expected two vectors, but the shapes are {a.shape} and {b.shape}")
    return np.outer(a, b)


def cross(x1: Any, x2: Any, *, axis: int = -1) -> Values:
    """The cross product of vectors of three entries."""
    a, b = operands(x1, x2)
    if a.shape[axis] != 3 or b.shape[axis] != 3:
        raise ValueError(f"expected vectors of 3 entries, not of {a.shape[axis]} and {b.shape[axis]}")
    return np.cross(a, b, axis=axis)


def matrix_transpose(x: Any) -> Values:
    """The transpose of each matrix of a stack."""
    return matrices(x).swapaxes(-1, -2)


def diagonal(x: Any, *, offset: int = 0) -> Values:
    """A diagonal of each matrix of a stack."""
    return matrices(x).diagonal(offset, -2, -1)


def trace(x: Any, *, offset: int = 0, dtype: Any = None) -> Any:
    """The sum of that diagonal."""
    return diagonal(x, offset=offset).sum(-1, dtype=dtype)
