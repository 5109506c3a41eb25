"""Where NumPy's functions and operators reach our types. Each kind of operand enters its own handler."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

# One returns NotImplemented for what is not its own.
handlers: list[Callable[[np.ufunc, Sequence[Any]], Any]] = []


def apply_ufunc(ufunc: np.ufunc, method: str, values: Sequence[Any], options: dict[str, Any]) -> Any:
    """In our precision. Any call that would round to float64 is refused."""
    for handler in handlers if method == "__call__" and not options else []:
        result = handler(ufunc, values)
        if result is not NotImplemented:
            return result
    return NotImplemented
