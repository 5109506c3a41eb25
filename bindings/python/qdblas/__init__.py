"""Double-double (31 digits) and quad-double (63 digits) numbers, arrays and linear algebra.

>>> import numpy as np
>>> from qdblas import linalg, qd
>>> a = np.array([[2, "0.1"], [1, 3]], dtype=qd)
>>> x = linalg.solve(a, [1, 2])
>>> linalg.norm(a @ x - [1, 2]) < 1e-60
True
"""

from typing import NamedTuple

from . import _core, _matplotlib_hooks, _numpy_hooks, _pandas_hooks, fft, linalg, sparse_linalg
from ._array import Array
from ._builders import array, diag, eye, ones, random, sparse, sparse_eye, sparse_random, zeros
from ._errors import NotConvergedError, ReadError, SingularMatrixError
from ._files import mmread, mmwrite
from ._functions import (acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, ceil, cos, cosh, erf, erfc, exp,
                         exp2, expm1, floor, gamma, hypot, lgamma, log, log1p, log2, log10, rint, sin, sinh,
                         sqrt, tan, tanh, trunc)
from ._polynomials import polyfit, roots
from ._ranges import linspace
from ._scalars import ComplexNumber, Number, dd, dd_complex, qd, qd_complex
from ._solves import SolveReport
from ._sparse import Sparse
from ._storage import load, loadtxt, save, savetxt
from ._toolbox import cholesky, det, inv, lu, norm, qr, slogdet, solve, solve_with_report

__version__ = _core.version()
__all__ = [
    "Array", "ComplexNumber", "NotConvergedError", "Number", "ReadError", "Runtime", "SingularMatrixError",
    "SolveReport", "Sparse", "acos", "acosh", "array", "asin", "asinh", "atan", "atan2", "atanh", "cbrt",
    "ceil", "cholesky", "cos", "cosh", "dd", "dd_complex", "det", "diag", "erf", "erfc", "exp", "exp2",
    "expm1", "eye", "fft", "floor", "gamma", "hypot", "inv", "lgamma", "linalg", "linspace", "load",
    "loadtxt", "log", "log10", "log1p", "log2", "lu", "mmread", "mmwrite", "norm", "ones", "polyfit", "qd",
    "qd_complex", "qr", "random", "rint", "roots", "runtime", "save", "savetxt", "sin", "sinh", "slogdet",
    "solve", "solve_with_report", "sparse", "sparse_eye", "sparse_linalg", "sparse_random", "sqrt", "tan",
    "tanh", "trunc", "zeros"]

_numpy_hooks.install()
_pandas_hooks.install()
_matplotlib_hooks.install()

# Pickles and messages name these by their public path, which will not change.
for _public in (Array, ComplexNumber, Number, Sparse,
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
