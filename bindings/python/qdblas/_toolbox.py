"""The solves, factorisations and norms at the top of the package, which also take sparse matrices."""

from __future__ import annotations

import math
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _core, linalg
from ._array import wrapped
from ._dtypes import Values, operand, operands
from ._matrices import choice, matrices
from ._solves import SolveReport, refined_solve
from ._sparse import Sparse, is_sparse
from ._sparse_solves import direct_solve

Method = Literal["auto", "lu", "cholesky", "qr", "ldlt"]
_NORMS = {1: 0, 2: 1, math.inf: 2, "fro": 3, None: 3}


def _matrix(a: Any, square: bool = False) -> Values:
    return matrices(Sparse(a).toarray() if is_sparse(a) else a, square, stacked=False)


def solve_with_report(a: Any, b: Any, method: Method = "auto", tolerance: float = 0) -> tuple[Any,
                                                                                              SolveReport]:
    """As solve, and what is known of the error."""
    if is_sparse(a):
        x, report = direct_solve(a, b, method, tolerance)
    else:
        left, right = operands(a, b)
        x, report = refined_solve(left, right, method, tolerance)
    return wrapped(x), report


def solve(a: Any, b: Any, method: Method = "auto", tolerance: float = 0) -> Any:
    """The x of a @ x = b, refined to a backward error of 1e-28 in dd or 1e-58 in qd, or to `tolerance`.

    A tall matrix gives the least-squares solution, and a wide one the solution of least norm.
    Raises SingularMatrixError or NotConvergedError.
    """
    return solve_with_report(a, b, method, tolerance)[0]


def inv(a: Any) -> Any:
    return wrapped(linalg.inv(_matrix(a, square=True)))


def lu(a: Any) -> tuple[NDArray[np.int_], Any, Any]:
    """(order, lower, upper) with a[order] == lower @ upper, by partial pivoting. `lower` is unit."""
    factors, pivots = linalg.lu_factor(_matrix(a), check_finite=False)
    order, inner = np.arange(len(factors)), len(pivots)
    for i, pivot in enumerate(pivots):
        order[i], order[pivot] = order[pivot], order[i]
    lower = np.tril(factors[:, :inner])
    np.fill_diagonal(lower, 1)
    return order, wrapped(lower), wrapped(np.triu(factors[:inner]))


def det(a: Any) -> Any:
    return linalg.det(_matrix(a, square=True))


def slogdet(a: Any) -> tuple[Any, Any]:
    """(sign, log|det a|), which stay in range when the determinant does not. Zero gives (0, -inf)."""
    return linalg.slogdet(_matrix(a, square=True))


def cholesky(a: Any) -> Any:
    """The lower triangle l with a == l @ l.T. Only the lower triangle of `a` is read."""
    return wrapped(linalg.cholesky(_matrix(a, square=True)))


def qr(a: Any) -> tuple[Any, Any]:
    """(q, r) with a == q @ r, by Householder reflections. q has min(rows, columns) orthonormal columns."""
    q, r = wrapped(linalg.qr(_matrix(a)))
    return q, r


def norm(a: Any, ord: float | str | None = None) -> Any:
    """As in NumPy, for ord 1, 2, inf or "fro". The default is the Euclidean norm of the entries."""
    kind = choice("ord", ord, _NORMS)
    if is_sparse(a):
        matrix = a if isinstance(a, Sparse) else Sparse(a)
        return matrix.dtype(_core.from_limbs(matrix._handle.norm(kind)))
    values = np.atleast_1d(operand(a))
    if ord == 2 and not np.isfinite(values).all():
        return abs(values).max()
    return linalg.norm(values, None if ord == "fro" else ord)
