"""The elementary functions, of a number or of each entry. NumPy's functions of the same meaning work too."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ._array import like_operands, wrapped
from ._dtypes import operands, own_ufuncs
from ._sparse import Sparse


def _evaluate(ufunc: np.ufunc, *values: Any) -> Any:
    result = ufunc(*operands(*values))
    # Where NumPy lacks the function, this is the only one for its arrays.
    return like_operands(result, *values) if ufunc.__name__ in own_ufuncs else wrapped(result)


def _unary(name: str, keeps_zero: bool = True) -> Callable[[Any], Any]:
    ufunc = own_ufuncs.get(name) or getattr(np, "arc" + name[1:] if name.startswith("a") else name)

    def function(x: Any) -> Any:
        if not isinstance(x, Sparse):
            return _evaluate(ufunc, x)
        if not keeps_zero:
            raise TypeError(f"{name}(0) is not 0, so it needs a dense array; use toarray()")
        return x.with_data(_evaluate(ufunc, x.data))

    function.__name__ = function.__qualname__ = name
    function.__doc__ = f"{name} of a number or of each entry. Floats and text are taken as qd."
    return function


sqrt, cbrt = _unary("sqrt"), _unary("cbrt")
exp, exp2, expm1 = _unary("exp", False), _unary("exp2", False), _unary("expm1")
log, log2, log10, log1p = _unary("log", False), _unary("log2", False), _unary("log10", False), _unary("log1p")
sin, cos, tan = _unary("sin"), _unary("cos", False), _unary("tan")
asin, acos, atan = _unary("asin"), _unary("acos", False), _unary("atan")
sinh, cosh, tanh = _unary("sinh"), _unary("cosh", False), _unary("tanh")
asinh, acosh, atanh = _unary("asinh"), _unary("acosh", False), _unary("atanh")
erf, erfc = _unary("erf"), _unary("erfc", False)
gamma, lgamma = _unary("gamma", False), _unary("lgamma", False)
floor, ceil, trunc, rint = _unary("floor"), _unary("ceil"), _unary("trunc"), _unary("rint")


def atan2(y: Any, x: Any) -> Any:
    return _evaluate(np.arctan2, y, x)


def hypot(x: Any, y: Any) -> Any:
    return _evaluate(np.hypot, x, y)
