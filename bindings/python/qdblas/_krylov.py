"""Iterative solves."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from . import _core
from ._dtypes import Precision, Values, common_type, convert, precision
from ._matrices import require_right_side, work_copy
from ._solves import SolveReport
from ._sparse_solves import as_sparse

Callback = Callable[[SolveReport], object] | None


def _as_function(name: str, operator: Any, kind: Precision, size: int) -> Callable[[Values], Values]:
    if not callable(operator):
        matrix = as_sparse(operator, kind)
        return _as_function(name, lambda x: matrix @ x, kind, size)

    def checked(x: Values) -> Values:
        y = np.asarray(operator(x))
        if y.dtype != kind:
            raise TypeError(f"{name} must keep the dtype {kind.__name__} of its argument, but gave {y.dtype}")
        if y.shape != (size,):
            raise ValueError(f"{name} must give a vector of {size} entries, but gave the shape {y.shape}")
        return work_copy(y)

    return checked


def _iterate(method: str, a: Any, b: Any, x0: Any, tolerance: float, maxiter: int | None, m: Any,
             callback: Callback, restart: int = 1) -> tuple[Values, SolveReport]:
    kind = precision(common_type(a, b, x0))
    right = work_copy(convert(b, kind))
    x = np.zeros_like(right) if x0 is None else work_copy(convert(x0, kind))
    if right.ndim != 1 or x.shape != right.shape:
        raise ValueError(f"b and x0 must be vectors of one size, not {right.shape} and {x.shape}")
    if maxiter is not None and maxiter < 1:
        raise ValueError(f"maxiter must be at least 1, not {maxiter}")
    if isinstance(m, str) and (m not in ("jacobi", "ilu0") or callable(a)):
        raise ValueError(f"M may be 'jacobi' or 'ilu0' if A is a matrix, but it is {m!r}")
    if not callable(a):
        a = as_sparse(a, kind)
        require_right_side(a.shape, right)
    hear = callback or (lambda report: None)
    report = _core.solve_iteratively(
        method, _as_function("A", a, kind, len(x)) if callable(a) else a._handle, right, x,
        m if m is None or isinstance(m, str) else _as_function("M", m, kind, len(x)), tolerance, maxiter or 0,
        restart, None if callback is None else lambda fields: hear(SolveReport(*fields)))
    return x, SolveReport(*report)


def cg(A: Any, b: Any, x0: Any = None, *, tolerance: float = 0, maxiter: int | None = None, M: Any = None,
       callback: Callback = None) -> tuple[Values, SolveReport]:
    """(x, report) by conjugate gradients, for a symmetric positive definite A. Raises NotConvergedError.

    A is a real matrix, or a function that gives A @ x. M is a matrix or a function that approximates the
    inverse of A, or "jacobi" or "ilu0". `tolerance` is the backward error to reach in each row, by default
    1e-28 in dd and 1e-58 in qd. `callback` gets the report so far after each iteration.
    """
    return _iterate("cg", A, b, x0, tolerance, maxiter, M, callback)


def bicgstab(A: Any, b: Any, x0: Any = None, *, tolerance: float = 0, maxiter: int | None = None,
             M: Any = None, callback: Callback = None) -> tuple[Values, SolveReport]:
    """As cg, by BiCGSTAB, for any square A."""
    return _iterate("bicgstab", A, b, x0, tolerance, maxiter, M, callback)


def gmres(A: Any, b: Any, x0: Any = None, *, tolerance: float = 0, restart: int = 50,
          maxiter: int | None = None, M: Any = None, callback: Callback = None) -> tuple[Values, SolveReport]:
    """As cg, by restarted GMRES, for any square A. `maxiter` counts iterations, not restarts."""
    return _iterate("gmres", A, b, x0, tolerance, maxiter, M, callback, restart)
