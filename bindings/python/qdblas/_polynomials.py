"""Polynomials, whose highest power comes first."""

from __future__ import annotations

import inspect
from typing import Any

import numpy as np

from . import _core
from ._dtypes import Values, common_type, convert, operand, operands, real_type
from ._spectra import eigvals


def roots(p: Any) -> Values:
    """All the roots, in order of real part. They are real if the coefficients are and no root is complex.

    Floats and text are taken as qd. A root of multiplicity m has about 1 / m of the digits.
    """
    coefficients = np.array(operand(p), ndmin=1)
    if coefficients.ndim != 1:
        raise ValueError(f"the coefficients must be a vector, but the shape is {coefficients.shape}")
    if not coefficients.any():
        return coefficients[:0]
    found = _core.roots(coefficients)
    return found if np.iscomplexobj(coefficients) or found.imag.any() else found.real.copy()


def poly(seq_of_zeros: Any) -> Any:
    zeros = np.atleast_1d(operand(seq_of_zeros))
    if zeros.ndim != 1:
        zeros = eigvals(zeros)
    if zeros.ndim != 1:
        raise ValueError("expected a vector of roots, or one square matrix")
    coefficients = np.ones(1, zeros.dtype)
    for zero in zeros:
        coefficients = np.append(coefficients, 0) - zero * np.append(0, coefficients)
    is_real = np.array_equal(np.sort(zeros), np.sort(zeros.conj()))
    return coefficients.real.copy() if is_real else coefficients


def polydiv(u: Any, v: Any) -> tuple[Any, Any]:
    """NumPy's own would invert a float divisor in float, and drop remainders below 1e-8."""
    rest, divisor = (np.array(each, ndmin=1) for each in operands(u, v))
    steps = max(len(rest) - len(divisor) + 1, 0)
    quotient = np.zeros(max(steps, 1), rest.dtype)
    for k in range(steps):
        quotient[k] = rest[k] / divisor[0]
        rest[k:k + len(divisor)] -= quotient[k] * divisor
    remainder = np.trim_zeros(rest[steps:], "f")
    results = quotient, remainder if len(remainder) else np.zeros(1, rest.dtype)
    is_wrapped = isinstance(u, np.poly1d) or isinstance(v, np.poly1d)
    return (np.poly1d(results[0]), np.poly1d(results[1])) if is_wrapped else results


def polyfit(x: Any, y: Any, deg: int, rcond: Any = None, full: bool = False, w: Any = None,
            cov: bool | str = False) -> Any:
    """As numpy.polyfit. Floats and text are taken as qd."""
    values = convert(y, common_type(x, y, w))
    real = real_type(values)
    places = convert(x, common_type(x, real()))
    return inspect.unwrap(np.polyfit)(places, values, deg, rcond, full, None if w is None
                                      else convert(w, real), cov)
