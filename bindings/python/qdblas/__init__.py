"""Double-double (31 digits) and quad-double (63 digits) numbers, arrays and linear algebra.

>>> import qdblas
>>> a = qdblas.array([[2, "0.1"], [1, 3]])
>>> x = qdblas.solve(a, [1, 2])
>>> qdblas.norm(a @ x - [1, 2]) < 1e-60
True
"""

from typing import NamedTuple

from . import _core
from ._array import Array
from ._builders import array, diag, eye, ones, random, sparse, sparse_eye, sparse_random, zeros
from ._errors import NotConvergedError, ReadError, SingularMatrixError
from ._files import mmread, mmwrite
from ._functions import (acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, ceil, cos, cosh, exp, exp2,
                         expm1, floor, hypot, log, log1p, log2, log10, rint, sin, sinh, sqrt, tan, tanh,
                         trunc)
from ._linalg import SolveReport, cholesky, det, inv, lu, norm, qr, slogdet, solve, solve_with_report
from ._scalars import Number, dd, qd
from ._sparse import Sparse

__version__ = _core.version()
__all__ = [
    "Array", "NotConvergedError", "Number", "ReadError", "Runtime", "SingularMatrixError", "SolveReport",
    "Sparse", "acos", "acosh", "array", "asin", "asinh", "atan", "atan2", "atanh", "cbrt", "ceil",
    "cholesky", "cos", "cosh", "dd", "det", "diag", "exp", "exp2", "expm1", "eye", "floor", "hypot", "inv",
    "log", "log10", "log1p", "log2", "lu", "mmread", "mmwrite", "norm", "ones", "qd", "qr", "random",
    "rint", "runtime", "sin", "sinh", "slogdet", "solve", "solve_with_report", "sparse", "sparse_eye",
    "sparse_random", "sqrt", "tan", "tanh", "trunc", "zeros"]

# Pickles and messages name these by their public path, which will not change.
for _public in (Array, Number, Sparse, dd, qd,
                NotConvergedError, ReadError, SingularMatrixError, SolveReport):
    _public.__module__ = __name__


class Runtime(NamedTuple):
    cpu: str
    isa: str
    threads: int
    tuned: bool


def runtime() -> Runtime:
    """What the dispatcher has chosen."""
    return Runtime(*_core.dispatcher())
