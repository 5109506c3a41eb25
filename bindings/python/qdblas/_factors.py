"""LU, Cholesky, LDL and QR. The arguments that let SciPy overwrite its input are accepted, and do nothing."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._dtypes import Values
from ._errors import SingularMatrixError
from ._matrices import blank, choice, finite, for_each_matrix, lapack, matrices, work_copy
from ._solves import TRANSPOSITIONS, solve_with_factors

Indices = NDArray[np.int64]


class QRResult(NamedTuple):
    Q: Values
    R: Values


def lu_factor(a: Any, overwrite_a: bool = False, check_finite: bool = True) -> tuple[Values, Indices]:
    """(lu, piv): L below the diagonal and U, after row i was exchanged with row piv[i], for each i in turn.

    A singular matrix has factors too, but lu_solve raises SingularMatrixError for a zero pivot.
    """
    factors = work_copy(matrices(a, stacked=False))
    pivots = blank(np.int64, min(factors.shape))
    lapack("getrf", factors, *factors.shape, finite(factors) if check_finite else factors, pivots)
    return factors, pivots


def lu_solve(lu_and_piv: tuple[Any, Any], b: Any, trans: int = 0, overwrite_b: bool = False,
             check_finite: bool = True) -> Values:
    """Solves with the result of lu_factor, without refinement. trans is as for solve_triangular."""
    factors, pivots = lu_and_piv[0], np.asarray(lu_and_piv[1]).astype(np.int64, casting="same_kind")
    if pivots.shape != np.shape(factors)[:1]:
        raise ValueError(f"pivots of shape {pivots.shape} do not fit factors of shape {np.shape(factors)}")
    return solve_with_factors("getrs", choice("trans", trans, TRANSPOSITIONS), factors, b, check_finite,
                              pivots)


def _cholesky_factor(a: Values, lower: bool) -> Values:
    factor = work_copy(np.tril(a) if lower else np.triu(a))
    column = lapack("potrf", a, "UL"[bool(lower)], len(a), factor)
    if column >= 0:
        raise SingularMatrixError(f"the matrix is not positive definite: its pivot in column {column} is not")
    return factor


def cholesky(a: Any, *, upper: bool = False) -> Values:
    """L with a == L @ L.conj().T, from the lower triangle of a; or its adjoint, from the upper one."""
    values = matrices(a, square=True)
    factors: Values = for_each_matrix(lambda matrix: (_cholesky_factor(matrix, not upper),), values)[0]
    return factors


def cho_factor(a: Any, lower: bool = False, overwrite_a: bool = False,
               check_finite: bool = True) -> tuple[Values, bool]:
    """(factor, lower), for cho_solve."""
    factor = _cholesky_factor(matrices(a, square=True, stacked=False), lower)
    return finite(factor) if check_finite else factor, lower


def cho_solve(c_and_lower: tuple[Any, bool], b: Any, overwrite_b: bool = False,
              check_finite: bool = True) -> Values:
    """Solves with the result of cho_factor, without refinement."""
    factor, lower = c_and_lower
    return solve_with_factors("potrs", "UL"[bool(lower)], factor, b, check_finite)


def ldl(A: Any, lower: bool = True, hermitian: bool = True, overwrite_a: bool = False,
        check_finite: bool = True) -> tuple[Values, Values, Indices]:
    """(lu, d, perm) with A == lu @ d @ lu.conj().T, or lu.T if not `hermitian`, from one triangle of A.

    lu[perm] is a unit triangle, and d has blocks of order 1 and 2.
    """
    a = matrices(A, square=True, stacked=False)
    n = len(a)
    if not lower:
        outer, d, order = ldl(a[::-1, ::-1], True, hermitian, check_finite=check_finite)
        return outer[::-1, ::-1], d[::-1, ::-1], n - 1 - order[::-1]
    packed, pivots = work_copy(finite(np.tril(a)) if check_finite else np.tril(a)), blank(np.int64, n)
    lapack("hetrf" if hermitian else "sytrf", a, "L", n, packed, pivots)
    d, order, k = np.diag(np.diag(packed)), np.arange(n, dtype=np.int64), 0
    while k < n:
        last, other = (k, pivots[k]) if pivots[k] >= 0 else (k + 1, -1 - pivots[k])
        # LAPACK leaves the columns that it has finished out of each exchange.
        packed[[last, other], :k] = packed[[other, last], :k]
        order[[last, other]] = order[[other, last]]
        if last != k:
            d[last, k], packed[last, k] = packed[last, k], 0
            d[k, last] = d[last, k].conjugate() if hermitian else d[last, k]
        k = last + 1
    np.fill_diagonal(packed, 1)
    return packed[np.argsort(order)], d, order


def _householder(a: Values, mode: str, pivoting: bool) -> tuple[Values, ...]:
    m, n = a.shape
    inner = min(m, n)
    reflectors, tau, order = work_copy(a), blank(a.dtype, inner), (blank(np.int64, n),) * bool(pivoting)
    lapack("geqp3" if pivoting else "geqrf", a, m, n, reflectors, *order, tau)
    if mode == "raw":
        return reflectors.T, tau, *order
    if mode == "r":
        return np.triu(reflectors[:inner]), *order
    q = blank(a.dtype, m, m if mode == "complete" else inner)
    q[:, :inner] = reflectors[:, :inner]
    lapack("orgqr", a, *q.shape, inner, q, tau)
    return q, np.triu(reflectors[:q.shape[1]]), *order


def qr(a: Any, mode: str = "reduced", *, pivoting: bool = False) -> Any:
    """(Q, R) with a == Q @ R. mode is "reduced", "complete", "r" or "raw", or SciPy's "economic" or "full".

    With `pivoting` the order P of the columns comes last, and a[:, P] == Q @ R.
    """
    own_names = {name: name for name in ("reduced", "complete", "r", "raw")}
    mode = choice("mode", mode, {**own_names, "economic": "reduced", "full": "complete"})
    results = for_each_matrix(lambda matrix: _householder(matrix, mode, pivoting), matrices(a))
    if pivoting or mode == "raw":
        return results
    return results[0] if mode == "r" else QRResult(*results)
