"""Iterative solves."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from . import _core
from ._dtypes import ScalarType, Values, as_ndarray, common_type, convert
from ._handles import dense_product
from ._matrices import require_right_side, work_copy
from ._solves import SolveReport
from ._sparse_solves import sparse_parts

Callback = Callable[[SolveReport], object] | None


def _as_function(name: str, operator: Any, kind: ScalarType, size: int) -> Callable[[Values], Values]:
    if not callable(operator):
        real, *imag = sparse_parts(operator, kind)
        return _as_function(name, lambda x: sum((1j * dense_product(part, True, x) for part in imag),
                                                dense_product(real, True, x)), kind, size)

    def checked(x: Values) -> Values:
        y = as_ndarray(operator(x))
        if y.dtype != kind:
            raise TypeError(f"{name} must keep the dtype {kind.__name__} of its argument, but gave {y.dtype}")
        if y.shape != (size,):
            raise ValueError(f"{name} must give a vector of {size} entries, but gave the shape {y.shape}")
        return work_copy(y)

    return checked


def _iterate(method: str, a: Any, b: Any, x0: Any, tolerance: float, maxiter: int | None, m: Any,
             callback: Callback, restart: int = 1) -> tuple[Values, SolveReport]:
    kind = common_type(a, b, x0)
    right = work_copy(convert(b, kind))
    x = np.zeros_like(right) if x0 is None else work_copy(convert(x0, kind))
    if right.ndim != 1 or x.shape != right.shape:
        raise ValueError(f"b and x0 must be vectors of one size, not {right.shape} and {x.shape}")
    if maxiter is not None and maxiter < 1:
        raise ValueError(f"maxiter must be at least 1, not {maxiter}")
    if isinstance(m, str) and (m not in ("jacobi", "ilu0", "ic0") or callable(a)):
        raise ValueError(f"M may be 'jacobi', 'ilu0' or 'ic0' if A is a matrix, but it is {m!r}")
    operator: Any = _as_function("A", a, kind, len(x)) if callable(a) else sparse_parts(a, kind)
    if isinstance(operator, tuple):
        require_right_side(operator[0].sizes()[:2], right)
    inverse = m if m is None or isinstance(m, str) else _as_function("M", m, kind, len(x))
    hear = callback or (lambda report: None)
    x, report = _core.solve_iteratively(method, operator, right, x, inverse, tolerance, maxiter or 0, restart,
                                        None if callback is None
                                        else lambda fields: hear(SolveReport(*fields)))
    return x, SolveReport(*report)


def cg(A: Any, b: Any, x0: Any = None, *, tolerance: float = 0, maxiter: int | None = None, M: Any = None,
       callback: Callback = None) -> tuple[Values, SolveReport]:
    """(x, report) by conjugate gradients, for a Hermitian positive definite A. Raises NotConvergedError.

    A is a matrix, or a function that gives A @ x. M is a matrix, a function or a Factorisation that
    approximates the inverse of A, or "jacobi", "ilu0" or "ic0". `tolerance` is the backward error to reach in
    each row, by default 1e-28 in dd and 1e-58 in qd. `callback` gets the report so far after each iteration.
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
