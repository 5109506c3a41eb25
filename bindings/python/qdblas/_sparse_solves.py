"""Direct solves of sparse systems."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from . import _core
from ._dtypes import Precision, Values, common_type, convert, from_parts, real_type
from ._matrices import as_columns, blank, require_right_side, work_copy
from ._solves import SolveReport
from ._sparse import Sparse


def as_sparse(a: Any, kind: Precision) -> Sparse:
    return a if isinstance(a, Sparse) and a.dtype is kind else Sparse(a, kind)


def by_real_columns(solver: Callable[[Values, Values], Any], shape: tuple[int, int],
                    b: Values) -> tuple[Values, SolveReport]:
    """Calls solver(b, x) for a real matrix, with the two parts of a complex b side by side."""
    require_right_side(shape, b)
    columns = as_columns(b)
    sides = work_copy(np.hstack([columns.real, columns.imag]) if np.iscomplexobj(b) else columns)
    x = blank(sides.dtype, *sides.shape)
    report = SolveReport(*solver(sides, x))
    return (from_parts(*np.hsplit(x, 2)) if np.iscomplexobj(b) else x).reshape(b.shape), report


def direct_solve(a: Any, b: Any, tolerance: float) -> tuple[Values, SolveReport]:
    right = convert(b, common_type(a, b))
    matrix = as_sparse(a, real_type(right))
    return by_real_columns(lambda sides, x: _core.solve_sparse(matrix._handle, sides, x, tolerance),
                           matrix.shape, right)


def spsolve(A: Any, b: Any, *, tolerance: float = 0) -> Values:
    """The x of A @ x = b by LU, refined to a backward error of 1e-28 in dd or 1e-58 in qd, or to `tolerance`.

    Raises SingularMatrixError or NotConvergedError.
    """
    return direct_solve(A, b, tolerance)[0]
