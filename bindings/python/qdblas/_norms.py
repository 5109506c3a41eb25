"""Norms and condition numbers."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ._dtypes import Values, operand, real_type
from ._errors import SingularMatrixError, UnfitMatrixError
from ._matrices import blank, for_each_matrix, lapack, matrices
from ._solves import inv
from ._spectra import svdvals

Axes = int | tuple[int, ...] | None


def _of_last_axis(x: Values, order: Any) -> Any:
    real = real_type(x)
    if isinstance(order, str):
        raise ValueError(f"a vector has no norm '{order}'")
    if order == 2 and x.ndim == 1:
        length = blank(real)
        lapack("nrm2", x, len(x), np.ascontiguousarray(x), length)
        return length[()]
    sizes = abs(x)
    if order == 0:
        return (sizes != 0).sum(-1).astype(real)
    if order == 1:
        return sizes.sum(-1)
    extreme = sizes.max(-1, initial=0) if order > 0 else sizes.min(-1)
    if abs(order) == math.inf:
        return extreme
    # Scaled so that no power overflows, and the one that matters most does not underflow.
    scale = np.where(np.isfinite(extreme) & (extreme != 0), extreme, 1)
    total = ((sizes / scale[..., None]) ** order).sum(-1)
    return scale * (np.sqrt(total) if order == 2 else total ** (1 / real(order)))


def vector_norm(x: Any, *, axis: Axes = None, keepdims: bool = False, ord: Any = 2) -> Any:
    """The p-norm over the given axes, or over all of them."""
    values = operand(x)
    axes = tuple(range(values.ndim)) if axis is None else axis if isinstance(axis, tuple) else (axis,)
    moved = np.moveaxis(values, axes, range(-len(axes), 0))
    outer, inner = moved.shape[:moved.ndim - len(axes)], moved.shape[moved.ndim - len(axes):]
    result = _of_last_axis(moved.reshape(*outer, math.prod(inner)), ord)
    return np.expand_dims(result, axes) if keepdims else result


def matrix_norm(x: Any, *, keepdims: bool = False, ord: Any = "fro") -> Any:
    """The norm of each matrix of a stack. ord is "fro", "nuc", or 1, 2, inf or one of their negatives."""
    values = matrices(x)
    if ord in ("fro", "f"):
        result = vector_norm(values, axis=(-2, -1))
    elif ord == "nuc":
        result = svdvals(values).sum(-1)
    elif ord in (1, -1, 2, -2, math.inf, -math.inf):
        sizes = svdvals(values) if abs(ord) == 2 else abs(values).sum(-2 if abs(ord) == 1 else -1)
        result = sizes.max(-1, initial=0) if ord > 0 else sizes.min(-1)
    else:
        raise ValueError(f"a matrix has no norm {ord!r}")
    return np.expand_dims(result, (-2, -1)) if keepdims else result


def norm(x: Any, ord: Any = None, axis: Axes = None, keepdims: bool = False) -> Any:
    """The norm of vectors along one axis, or of matrices along two. The default is that of all entries."""
    values = operand(x)
    axes = tuple(range(values.ndim)) if axis is None else axis if isinstance(axis, tuple) else (axis,)
    if len(axes) == 1 or (ord is None and (axis is None or len(axes) == 2)):
        return vector_norm(values, axis=axes, keepdims=keepdims, ord=2 if ord is None else ord)
    if len(axes) != 2:
        raise ValueError(f"a norm is over one or two axes, not {len(axes)}")
    result = matrix_norm(np.moveaxis(values, axes, (-2, -1)), ord=ord)
    return np.expand_dims(result, axes) if keepdims else result


def cond(x: Any, p: Any = None) -> Any:
    """The condition number in the norm p, by default the 2-norm. That of a singular matrix is inf."""
    is_spectral = p in (None, 2, -2)
    values = matrices(x, square=not is_spectral)
    if 0 in values.shape[-2:]:
        raise UnfitMatrixError("an empty matrix has no condition number")

    def of_one(a: Values) -> tuple[Any]:
        infinity = real_type(a)(math.inf)
        if is_spectral:
            s = svdvals(a)
            return (infinity if s[0] == 0 else s[-1] / s[0] if p == -2 else s[0] / s[-1],)
        size = matrix_norm(a, ord=p)
        try:
            return (size * matrix_norm(inv(a), ord=p),)
        except SingularMatrixError:
            return (infinity,)

    return for_each_matrix(of_one, values)[0]
