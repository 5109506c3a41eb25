"""Dense systems, inverses and determinants."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from . import _core
from ._dtypes import Values, convert, from_parts, operands, parts_of, real_type
from ._errors import SingularMatrixError, UnfitMatrixError
from ._matrices import (as_columns, blank, choice, finite, for_each_matrix, lapack, matrices,
                        require_right_side, work_copy)

_METHODS = {name: place for place, name in enumerate(("auto", "lu", "cholesky", "qr", "ldlt"))}
TRANSPOSITIONS = {0: "N", 1: "T", 2: "C", "N": "N", "T": "T", "C": "C"}


class SolveReport(NamedTuple):
    method: str
    steps: int  # of refinement, or iterations
    backward_error: float
    condition: float  # an estimate, in the 1-norm after equilibration; 0 if there is none
    correct_digits: float  # an estimate, relative to the largest entry of x; nan if there is none


class SlogdetResult(NamedTuple):
    sign: Any
    logabsdet: Any


def refined_solve(a: Values, b: Values, method: str = "auto",
                  tolerance: float = 0) -> tuple[Values, SolveReport]:
    """For one matrix of any shape, and right-hand sides of its type."""
    require_right_side(a.shape, b)
    x = parts_of(blank(a.dtype, a.shape[1], *b.shape[1:]))
    report = _core.solve_dense(parts_of(a), parts_of(b), x, choice("method", method, _METHODS), tolerance)
    return from_parts(*x), SolveReport(*report)


def solve(a: Any, b: Any) -> Values:
    """The x of a @ x = b, refined to a backward error of 1e-28 in dd or 1e-58 in qd.

    b is one vector if it has one dimension, and otherwise a matrix or a stack. Raises SingularMatrixError if
    a is singular to working precision.
    """
    left, right = operands(a, b)
    matrices(left, square=True)
    if right.ndim == 0 or right.shape[-2:][0] != left.shape[-1]:
        raise UnfitMatrixError(f"cannot solve with shapes {left.shape} and {right.shape}")
    x: Values = for_each_matrix(lambda *system: refined_solve(*system)[:1], left, as_columns(right))[0]
    return x[..., 0] if right.ndim == 1 else x


def inv(a: Any) -> Values:
    """The inverse, refined as by solve."""
    values = matrices(a, square=True)
    return solve(values, np.eye(values.shape[-1], dtype=values.dtype))


def _determinants(a: Any) -> tuple[Any, ...]:
    return for_each_matrix(lambda matrix: _core.determinant(parts_of(matrix)), matrices(a, square=True))


def det(a: Any) -> Any:
    """The determinant, by LU."""
    return _determinants(a)[0]


def slogdet(a: Any) -> SlogdetResult:
    """(sign, log|det a|), which stay in range when the determinant does not. Zero gives (0, -inf)."""
    return SlogdetResult(*_determinants(a)[1:])


def lstsq(a: Any, b: Any, rcond: Any = None) -> tuple[Values, Values, int, Values]:
    """(x, squared residuals, rank, singular values), where x is the least-squares solution of least norm.

    Singular values up to rcond times the largest count as zero. The default is 16 max(m, n) u.
    """
    left, right = map(finite, operands(a, b))
    require_right_side(left.shape, right)
    (m, n), sides, real = left.shape, as_columns(right), real_type(left)
    x, s, rank = blank(left.dtype, max(m, n), sides.shape[1]), blank(real, min(m, n)), blank(np.int64)
    x[:m] = sides
    lapack("gelsd", left, m, n, x.shape[1], work_copy(left), x, s,
           convert(-1 if rcond is None else rcond, real),
           rank)
    residuals = (abs(sides - left @ x[:n]) ** 2).sum(0) if rank == n < m else blank(real, 0)
    return (x[:n, 0] if right.ndim == 1 else x[:n]).copy(), residuals, int(rank), s


def solve_with_factors(routine: str, letters: str, factors: Any, b: Any, check_finite: bool,
                       *pivots: Values) -> Values:
    """Calls trtrs, getrs or potrs, whose arguments have one pattern."""
    a, right = operands(factors, b)
    require_right_side(matrices(a, square=True).shape, right)
    x = work_copy(finite(right) if check_finite else right)
    column = lapack(routine, a, *letters, len(a), as_columns(x).shape[1], work_copy(a), *pivots,
                    as_columns(x))
    if column >= 0:
        raise SingularMatrixError(f"the matrix is singular: its pivot in column {column} is zero")
    return x


def solve_triangular(a: Any, b: Any, trans: int | str = 0, lower: bool = False, unit_diagonal: bool = False,
                     overwrite_b: bool = False, check_finite: bool = True) -> Values:
    """Solves with one triangle of a, or with its transpose (trans 1 or "T") or adjoint (2 or "C")."""
    if check_finite:
        finite((np.tril if lower else np.triu)(matrices(a, square=True)))
    letters = "UL"[bool(lower)] + choice("trans", trans, TRANSPOSITIONS) + "NU"[bool(unit_diagonal)]
    return solve_with_factors("trtrs", letters, a, b, check_finite)
