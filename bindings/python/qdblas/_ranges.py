"""Evenly spaced numbers. NumPy's own functions compute in the type of the end points, whatever the dtype."""

from __future__ import annotations

import operator
from typing import Any

import numpy as np

from ._dtypes import SCALAR_TYPES, Values, common_type, convert


def _converted(dtype: Any, *values: Any) -> list[Values]:
    """In a type that holds both the values and the dtype, if that is one of ours."""
    is_ours = dtype is not None and np.dtype(dtype).type in SCALAR_TYPES
    kind = common_type(*values, np.zeros((), dtype if is_ours else float))
    return [convert(each, kind) for each in values]


def _finished(values: Values, dtype: Any, axis: int) -> Values:
    if dtype is not None:
        values = (np.floor(values) if np.issubdtype(dtype, np.integer) else values).astype(dtype, copy=False)
    return np.moveaxis(values, 0, axis)


def linspace(start: Any, stop: Any, num: int = 50, endpoint: bool = True, retstep: bool = False,
             dtype: Any = None, axis: int = 0, *, device: None = None) -> Any:
    """As numpy.linspace. The end points may be text, and the default dtype is theirs, or else qd."""
    if operator.index(num) < 0:
        raise ValueError(f"the number of samples must not be negative, but is {num}")
    first, last = np.broadcast_arrays(*_converted(dtype, start, stop))
    intervals = num - 1 if endpoint else num
    step = (last - first) / (intervals if intervals > 0 else np.nan)
    # Dividing last keeps a sample exact if it can be, but may overflow.
    counts = np.arange(num)
    offsets = np.multiply.outer(counts, last - first) / max(intervals, 1)
    values = first + np.where(np.isfinite(offsets), offsets, np.multiply.outer(counts, step))
    if endpoint and num > 1:
        values[-1] = last
    return (_finished(values, dtype, axis), step) if retstep else _finished(values, dtype, axis)


def logspace(start: Any, stop: Any, num: int = 50, endpoint: bool = True, base: Any = 10.0, dtype: Any = None,
             axis: int = 0) -> Values:
    first, last, radix = np.broadcast_arrays(*_converted(dtype, start, stop, base))
    return _finished(radix ** linspace(first, last, num, endpoint), dtype, axis)


def geomspace(start: Any, stop: Any, num: int = 50, endpoint: bool = True, dtype: Any = None,
              axis: int = 0) -> Values:
    first, last = np.broadcast_arrays(*_converted(dtype, start, stop))
    if not (first.all() and last.all()):
        raise ValueError("a geometric sequence cannot include zero")
    direction = first / abs(first)
    values = direction * np.exp(linspace(np.log(abs(first)), np.log(last / direction), num, endpoint))
    values[:1] = first
    if endpoint and num > 1:
        values[-1] = last
    return _finished(values, dtype, axis)
