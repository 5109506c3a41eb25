"""Solves, factorisations and norms. An operand of floats takes the others' precision, or else qd."""

from __future__ import annotations

import math
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core, _limbs
from ._array import Array, from_limbs, operands_of
from ._builders import eye
from ._scalars import Number, dd, qd, wrap
from ._sparse import Sparse, is_sparse

Method = Literal["auto", "lu", "cholesky", "qr", "ldlt"]
_METHODS = ("auto", "lu", "cholesky", "qr", "ldlt")
_NORMS = (1, 2, math.inf, "fro")


class SolveReport(NamedTuple):
    method: str
    steps: int  # of refinement
    backward_error: float
    condition: float  # an estimate, in the 1-norm after equilibration
    correct_digits: float  # an estimate, relative to the largest entry of x


def _matrix(a: Any, square: bool = False) -> Array:
    """A dense copy, which the caller may overwrite."""
    matrix = Sparse(a).toarray() if is_sparse(a) else Array(a)
    if matrix.ndim != 2 or (square and matrix.shape[0] != matrix.shape[1]):
        raise ValueError(f"expected a {'square ' * square}matrix, but the shape is {matrix.shape}")
    return matrix


def solve_with_report(a: Any, b: Any, method: Method = "auto",
                      tolerance: float = 0) -> tuple[Array, SolveReport]:
    """As solve, and what is known of the error."""
    if method not in _METHODS:
        raise ValueError(f"method must be one of {', '.join(_METHODS)}, not {method!r}")
    if is_sparse(a):
        count, (_, right) = operands_of([a.data if isinstance(a, Sparse) else 0.0, b])
        a = Sparse(a, dd if count == 2 else qd)
        if a.shape[0] != a.shape[1] or method not in ("auto", "lu"):
            return solve_with_report(a.toarray(), b, method, tolerance)
        shape = a.shape
    else:
        count, (left, right) = operands_of([a, b])
        shape = left.shape[1:]
    if len(shape) != 2 or right.ndim not in (2, 3) or right.shape[1] != shape[0]:
        raise ValueError(f"cannot solve with shapes {shape} and {right.shape[1:]}")
    x = _limbs.allocate(count, (shape[1], *right.shape[2:]))
    sides = _limbs.column_major(right, count), _limbs.as_matrix(x)
    if isinstance(a, Sparse):
        report = _core.solve_sparse(a._handle, *sides, tolerance)
    else:
        report = _core.solve_dense(_limbs.column_major(left, count), *sides, _METHODS.index(method),
                                   tolerance)
    return from_limbs(x), SolveReport(*report)


def solve(a: Any, b: Any, method: Method = "auto", tolerance: float = 0) -> Array:
    """The x of a @ x = b, refined to a backward error of 1e-28 in dd or 1e-58 in qd, or to `tolerance`.

    A tall matrix gives the least-squares solution, and a wide one the solution of least norm.
    Raises SingularMatrixError or NotConvergedError.
    """
    return solve_with_report(a, b, method, tolerance)[0]


def inv(a: Any) -> Array:
    matrix = _matrix(a, square=True)
    return solve(matrix, eye(len(matrix), dtype=matrix.dtype))


def _triangle(limbs: _limbs.Limbs, kept: NDArray[np.bool_]) -> Array:
    return Array(from_limbs(np.where(kept, limbs, 0.0)))


def lu(a: Any) -> tuple[NDArray[np.int_], Array, Array]:
    """(order, lower, upper) with a[order] == lower @ upper, by partial pivoting. `lower` is unit."""
    factors = _matrix(a)
    rows, cols = factors.shape
    order = np.arange(rows)
    for i, pivot in enumerate(_core.lu_in_place(factors.limbs)):
        order[i], order[pivot] = order[pivot], order[i]
    inner = min(rows, cols)
    lower = _triangle(factors.limbs[:, :, :inner], np.tri(rows, inner, -1, dtype=bool))
    np.fill_diagonal(lower.limbs[0], 1)
    return order, lower, _triangle(factors.limbs[:, :inner], ~np.tri(inner, cols, -1, dtype=bool))


def det(a: Any) -> Number:
    matrix = _matrix(a, square=True)
    return wrap(_core.determinant(matrix.limbs)[0][:matrix.dtype.limb_count])


def slogdet(a: Any) -> tuple[Number, Number]:
    """(sign, log|det a|), which stay in range when the determinant does not. Zero gives (0, -inf)."""
    matrix = _matrix(a, square=True)
    _, sign, logarithm = _core.determinant(matrix.limbs)
    return matrix.dtype(sign), wrap(logarithm[:matrix.dtype.limb_count])


def cholesky(a: Any) -> Array:
    """The lower triangle l with a == l @ l.T. Only the lower triangle of `a` is read."""
    lower = _matrix(a, square=True)
    _core.cholesky(lower.limbs, lower.limbs)
    return lower


def qr(a: Any) -> tuple[Array, Array]:
    """(q, r) with a == q @ r, by Householder reflections. q has min(rows, columns) orthonormal columns."""
    matrix = _matrix(a)
    rows, cols = matrix.shape
    count, inner = matrix.dtype.limb_count, min(rows, cols)
    q, r = (from_limbs(_limbs.allocate(count, shape)) for shape in ((rows, inner), (inner, cols)))
    _core.qr(matrix[:, :inner].limbs, q.limbs, r[:, :inner].limbs)
    r[:, inner:] = q.T @ matrix[:, inner:]
    return q, r


def norm(a: Any, ord: float | str | None = None) -> Number:
    """As in NumPy, for ord 1, 2, inf or "fro". The default is the Euclidean norm of the entries."""
    if ord is not None and ord not in _NORMS:
        raise ValueError(f"ord must be 1, 2, inf or 'fro', not {ord!r}")
    kind = _NORMS.index("fro" if ord is None else ord)
    if is_sparse(a):
        matrix = a if isinstance(a, Sparse) else Sparse(a)
        return matrix.dtype(wrap(matrix._handle.norm(kind)))
    count, (limbs,) = operands_of([a])
    return wrap(_core.norm(kind, _limbs.column_major(limbs, count))[:count])
