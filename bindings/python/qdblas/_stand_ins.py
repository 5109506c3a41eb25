"""Stand-ins for the NumPy functions that would round our dtypes, take them for real, or be slow."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

from ._dtypes import (SCALAR_TYPES, Values, common_type, complex_type, convert, operand, operands, real_type,
                      written_to)

Function = Callable[..., Any]


def _numpys(function: Function) -> Function:
    """NumPy's own code, which does not lead back here."""
    original: Function = inspect.unwrap(function)
    return original


def widening(function: Function, *names: str) -> Function:
    """For a function that does arithmetic on these arguments before they meet the others."""
    signature = inspect.signature(function)

    def stand_in(*arguments: Any, **options: Any) -> Any:
        call = signature.bind(*arguments, **options)
        real = real_type(common_type(*arguments, *options.values()))()
        for name in names:
            given = call.arguments.get(name)
            if name == "varargs" and given:
                call.arguments[name] = tuple(convert(each, common_type(each, real))[()] for each in given)
            elif given is not None:
                call.arguments[name] = convert(given, common_type(given, real))[()]
        return _numpys(function)(*call.args, **call.kwargs)

    return stand_in


def quantiles(function: Function) -> Function:
    signature = inspect.signature(function)
    # These pick samples. Widened, the float 0.3 would fall just short of the fourth among eleven.
    discrete = "averaged_inverted_cdf closest_observation higher inverted_cdf lower midpoint nearest".split()
    picking, interpolating = widening(function, "a"), widening(function, "a", "q")

    def stand_in(*arguments: Any, **options: Any) -> Any:
        given = signature.bind(*arguments, **options).arguments
        method = given.get("interpolation") or given.get("method")
        if method == "median_unbiased":
            raise TypeError("the method 'median_unbiased' has only the digits of float64")
        widened = picking if method in discrete else interpolating
        if np.ndim(given["q"]) or not np.size(given["a"]):
            return widened(**given)
        # For a single one, NumPy 2 would write into a scalar of ours.
        return written_to(given.pop("out", None), widened(**given | {"q": [given["q"]]})[0])

    return stand_in


def refusing(name: str) -> Function:
    def stand_in(*arguments: Any, **options: Any) -> Any:
        raise TypeError(f"numpy.{name} has only the digits of float64; use astype(float) if they are enough")
    return stand_in


def refusing_matrix(function: Function) -> Function:
    """For a function of which NumPy's own gives a numpy.matrix for one."""
    def stand_in(*arguments: Any, **options: Any) -> Any:
        if any(isinstance(each, np.matrix) for each in (*arguments, *options.values())):
            raise TypeError("the result would not be a numpy.matrix, whose * and ** differ; use np.asarray")
        return function(*arguments, **options)
    return stand_in


def complex_if(is_outside: Callable[[Values], Any], ufunc: np.ufunc) -> Function:
    """For numpy.emath, whose results are complex where the real function has none."""
    def stand_in(x: Any, *others: Any) -> Any:
        values, *more = operands(x, *others)
        return ufunc(values.astype(complex_type(values)) if is_outside(values).any() else values, *more)
    return stand_in


def complex_power(x: Any, p: Any) -> Any:
    return complex_if(lambda base: base.real < 0, np.power)(x, p)


def logn(n: Any, x: Any) -> Any:
    base, values = operands(n, x)
    return np.emath.log(values) / np.emath.log(base)


def dot(a: Any, b: Any, out: Values | None = None) -> Any:
    """NumPy's own would take one sum at a time."""
    if isinstance(a, np.matrix) or isinstance(b, np.matrix):
        return np.asmatrix(dot(np.asarray(a), np.asarray(b), out))
    left, right = operands(a, b)
    if left.ndim == 0 or right.ndim == 0:
        return written_to(out, left * right)
    return written_to(out, left @ right if right.ndim <= 2 else np.tensordot(left, right, (-1, -2)))


def inner(a: Any, b: Any) -> Any:
    left, right = operands(a, b)
    return dot(left, right if left.ndim == 0 or right.ndim < 2 else right.swapaxes(-1, -2))


def vdot(a: Any, b: Any) -> Any:
    left, right = operands(a, b)
    return left.ravel().conj() @ right.ravel()


def correlate(a: Any, v: Any, mode: str = "valid") -> Any:
    signal, pattern = operands(a, v)
    return _numpys(np.correlate)(signal, pattern.conj(), mode)


def cov(m: Any, y: Any = None, rowvar: bool = True, bias: bool = False, ddof: int | None = None,
        fweights: Any = None, aweights: Any = None, *, dtype: Any = None) -> Any:
    if dtype is not None and np.dtype(dtype).type not in SCALAR_TYPES:
        return _numpys(np.cov)(m, y, rowvar, bias, ddof, fweights, aweights, dtype=dtype)
    kind = common_type(m, y, fweights, aweights) if dtype is None else np.dtype(dtype).type
    tables = [convert(each, kind) for each in (m, y) if each is not None]
    if any(each.ndim > 2 for each in tables):
        raise ValueError("the observations have more than two dimensions")
    x = np.concatenate([np.atleast_2d(each if rowvar else each.T) for each in tables])
    counts, trust = (np.ones(x.shape[1], real_type(x)) if each is None else convert(each, real_type(x))
                     for each in (fweights, aweights))
    if any(each.shape != x.shape[1:] or (each < 0).any() for each in (counts, trust)) or (counts % 1).any():
        raise ValueError("each observation needs one weight that is not negative, and fweights are integers")
    weights = counts * trust
    centred = x - (x @ weights / weights.sum())[:, None]
    freedom = weights.sum() - (int(not bias) if ddof is None else ddof) * (weights @ trust) / weights.sum()
    return ((centred * weights) @ centred.conj().T / np.maximum(freedom, 0)).squeeze()


def histogram(a: Any, bins: Any = 10, range: Any = None, density: bool | None = None,
              weights: Any = None) -> tuple[Values, Values]:
    values = convert(a, real_type(common_type(a, bins, range, weights)))
    counts, edges = _numpys(np.histogram)(values, bins, range, weights=weights)
    if not density:
        return counts, edges
    counts, places = operands(counts, convert(edges, real_type(values)))
    return counts / np.diff(places) / counts.sum(), edges


def i0(x: Any) -> Any:
    """The sum of (x^2 / 4)^k / k!^2, whose terms do not cancel."""
    half = convert(x, real_type(common_type(x))) / 2
    total = term = np.ones_like(half)
    k = 0
    while (np.isfinite(total) & (term > total * np.finfo(total.dtype).epsneg)).any():
        k += 1
        term = term * np.square(half / k)
        total = total + term
    return total[()]


def legval(x: Any, c: Any, tensor: bool = True) -> Any:
    """Clenshaw's recurrence. NumPy 2 forms its ratios in float64."""
    series = np.atleast_1d(convert(c, common_type(c, real_type(common_type(x, c))())))
    places = x if callable(x) else convert(x, common_type(x, series))  # It may be another series.
    if tensor:
        series = series.reshape(series.shape + (1,) * getattr(places, "ndim", 0))
    current, following = 0, 0
    for k in reversed(range(len(series))):
        step = places * current * (2 * k + 1) / (k + 1) - following * (k + 1) / (k + 2)
        current, following = series[k] + step, current
    return current


def chebyshev_interpolate(cls: Any, func: Function, deg: int, domain: Any = None, args: Any = ()) -> Any:
    """NumPy's own has its points in float64."""
    if deg < 0:
        raise ValueError(f"the degree must not be negative, but is {deg}")
    real = real_type(common_type(domain, args))
    ends = convert(cls.domain if domain is None else domain, common_type(domain, real()))
    points = np.sin(real.constant("pi") * np.arange(-deg, deg + 1, 2, dtype=real) / (2 * deg + 2))
    polynomial: Any = np.polynomial
    heights = func(polynomial.polyutils.mapdomain(points, cls.window, ends), *args)
    series = np.dot(polynomial.chebyshev.chebvander(points, deg).T, heights) * 2 / (deg + 1)
    series[0] /= 2
    return cls(series, domain=ends)


def sinc(x: Any) -> Any:
    values = operand(x)
    # Without its whole part, the argument keeps its digits near the zeros.
    whole = np.rint(values.real)
    pi = real_type(values).constant("pi")
    return np.where(values == 0, 1, (1 - 2 * (whole % 2)) * np.sin(pi * (values - whole)) / (pi * values))[()]


def angle(z: Any, deg: bool = False) -> Any:
    values = operand(z)
    radians = np.arctan2(values.imag, values.real)
    return np.degrees(radians) if deg else radians


def unwrap(p: Any, discont: Any = None, axis: int = -1, *, period: Any = None) -> Any:
    phases = convert(p, common_type(p, discont, period))
    whole_turn = 2 * real_type(phases).constant("pi") if period is None else real_type(phases)(period)
    return _numpys(np.unwrap)(phases, discont, axis, period=whole_turn)


def around(a: Any, decimals: int = 0, out: Values | None = None) -> Any:
    values = operand(a)
    if np.iscomplexobj(values):
        rounded = values.copy()
        rounded.real, rounded.imag = around(values.real, decimals), around(values.imag, decimals)
        return written_to(out, rounded[()])
    scale = real_type(values)(10) ** abs(decimals)
    rounded = np.rint(values * scale) / scale if decimals >= 0 else np.rint(values / scale) * scale
    return written_to(out, np.where(np.isfinite(rounded) | (decimals < 0), rounded, values)[()])


def interp(x: Any, xp: Any, fp: Any, left: Any = None, right: Any = None, period: Any = None) -> Any:
    heights = convert(fp, common_type(x, xp, fp, left, right, period))
    places, knots = (convert(each, real_type(heights)) for each in (x, xp))
    if knots.ndim != 1 or knots.size == 0 or knots.shape != heights.shape:
        raise ValueError(f"xp and fp must be vectors of one size, but are {knots.shape} and {heights.shape}")
    if period is not None:
        if not (turn := abs(real_type(heights)(period))):
            raise ValueError("the period must not be zero")
        order = np.argsort(knots % turn)
        order = np.concatenate([order[-1:], order, order[:1]])
        turns = np.r_[-1, [0] * len(knots), 1]
        return interp(places % turn, knots[order] % turn + turn * turns, heights[order])
    below = np.clip(np.searchsorted(knots, places, "right") - 1, 0, len(knots) - 1)
    above = np.minimum(below + 1, len(knots) - 1)
    slope = (heights[above] - heights[below]) / (knots[above] - knots[below])
    first = heights[0] if left is None else convert(left, heights.dtype.type)
    last = heights[-1] if right is None else convert(right, heights.dtype.type)
    line = heights[below] + slope * (places - knots[below])
    # An infinite height gives nan from its own end of the line, and two equal ones from both.
    line = np.where(np.isnan(line), heights[above] + slope * (places - knots[above]), line)
    is_known = (places == knots[below]) | ((heights[below] == heights[above]) & ~np.isnan(places))
    return np.select([places < knots[0], places > knots[-1], is_known],
                     [first, last, heights[below]], line)[()]


def sort_complex(a: Any) -> Values:
    values = operand(a)
    return np.sort(values).astype(complex_type(values))


def unique(ar: Any, *arguments: Any, **options: Any) -> Any:
    """NumPy's own would keep each nan apart. Their places in sorted order are equal."""
    values = operand(ar)
    if not (options.get("equal_nan", True) and np.isnan(values).any()):
        return _numpys(np.unique)(values, *arguments, **options)
    ordered = np.sort(values, axis=None)
    found = np.unique(np.searchsorted(ordered, values), *arguments, **options)
    return (ordered[found[0]], *found[1:]) if isinstance(found, tuple) else ordered[found]
