"""The rule: a NumPy call keeps the precision or raises. Every public function and method is tried.

A call that NumPy accepts for floats is repeated on our dtypes. If it succeeds, it must agree with the floats,
and each number in it must be exact already, or match mpmath: by the function's entry in formulas.py, or else
by NumPy's own code on arrays of mpmath's numbers. So a function that nobody thought of fails the test.
"""

import bisect
import itertools
import numbers

import mpmath
import numpy as np
import pytest
from exact import TOLERANCE
from formulas import FORMULAS
from oracle import REAL, assert_within, largest, precise, random

import qdblas as qb

MODULES = {"": np, "linalg.": np.linalg, "fft.": np.fft, "emath.": np.emath, "ndarray.": np.ndarray,
           "stride_tricks.": np.lib.stride_tricks,
           **{f"{name}.": getattr(np.polynomial, name) for name in ("polynomial", "chebyshev", "legendre")}}
# These take files, settings, types or text rather than numbers, or show the bytes of their operand.
NOT_ABOUT_NUMBERS = tuple("""
    add_ array2 array_repr array_str byte_bounds deprecate disp empty frombuffer fromfile fromregex fromstring
    genfromtxt info issub load lookfor recfrom save set_ setbuf seterr show_ source test who ndarray.byteswap
    ndarray.dump ndarray.getfield ndarray.newbyteorder ndarray.resize ndarray.set ndarray.tofile ndarray.view
    stride_tricks.as_strided""".split())
# docs/python.md lists these, which round whatever they are given, or when they are given floats as well.
ROUNDS = {"asfarray", "format_float_positional", "format_float_scientific", "kaiser"}
ROUNDS_WITH_FLOATS = {"full_like", "insert", "put", "ndarray.put", "chebyshev.chebval"}
# Their signs or their order are free. test_linalg.py checks the vectors by their residuals.
NOT_UNIQUE = {"linalg.eig", "linalg.eigh", "linalg.eigvals", "linalg.qr", "linalg.svd", "roots",
              "unique_values"}
# For floats NumPy 1 has no complex power of zero, may spiral the long way round, and subtracts bools by xor.
# The last one asks for its result in floats.
NO_MODEL = {("power", "b v"), ("float_power", "b v"), ("emath.power", "b v"), ("geomspace", "v w"),
            ("geomspace", "m n"), ("geomspace", "m v"), ("trapz", "v b w"), ("trapezoid", "v b w"),
            ("nanmedian", "v 0 f")}

PATTERNS = """v, m, s, l, v w, m n, m v, v s, s v, s t, v 3, m 3, 3 v, v f, f v, v 0.3, b v, b v w, s t 7,
    v w 2, v s t, s o v, v i s, v b w, v w m, m n 0, v 0 f, f 0 v""".replace("\n   ", "").split(", ")


def arguments_for(kind):
    v, w, m, n = (random(shape, kind, seed) for seed, shape in enumerate((3, 3, (3, 3), (3, 3))))
    return {"v": v + 0.5, "w": w * 3, "o": np.sort(w * 3), "m": m + 2 * np.eye(3), "n": n, "l": [v, w],
            "s": v[0] / 3 + 0.25, "t": w[1] + 2, "f": np.array([0.1, 0.7, 1.9]), "i": np.array([2, 0]),
            "b": np.array([True, False, True]), "0": 0, "2": 2, "3": 3, "7": 7, "0.3": 0.3}


def public_functions():
    for prefix, module in MODULES.items():
        for name in getattr(module, "__all__", dir(module)):
            function = getattr(module, name)
            if callable(function) and not isinstance(function, type) and not name.startswith("_"):
                if not (prefix + name).startswith(NOT_ABOUT_NUMBERS):
                    yield prefix + name, function


def converted(value, convert):
    """A copy, in case the function works in place."""
    if isinstance(value, list):
        return [converted(each, convert) for each in value]
    if not hasattr(value, "dtype"):
        return value
    return convert(value) if np.issubdtype(value.dtype, np.inexact) else value.copy()


def to_floats(value):
    return np.asarray(value).astype(complex if np.iscomplexobj(value) else float)[()]


def numbers_in(result):
    if isinstance(result, qb.Array):
        return numbers_in(result.tolist())
    if isinstance(result, (list, tuple)) or (isinstance(result, np.ndarray) and result.ndim):
        return [number for each in (np.asarray(result).ravel() if hasattr(result, "flat") else result)
                for number in numbers_in(each)]
    if isinstance(result, np.poly1d):
        return numbers_in(result.coeffs)
    result = result[()] if isinstance(result, np.ndarray) else result
    return [result] if isinstance(result, (numbers.Number, np.bool_)) else []


def outcome(function, arguments):
    """The numbers in the result, or in the first argument if it works in place; None if it raises."""
    try:
        result = function(*arguments)
    except Exception:
        return None
    return numbers_in(arguments[0] if result is None else result)


def parts_of(found):
    return [part for number in precise(np.array(found, object)) for part in (number.real, number.imag)]


def agrees_with_floats(found, in_floats):
    nearest, expected = (np.array([complex(each) for each in result]) for result in (found, in_floats))
    scale = largest(expected[np.isfinite(expected)])
    return len(found) == len(expected) and np.allclose(nearest, expected, 0, 1e-11 * scale, equal_nan=True)


def fault_in_digits(name, function, given, found, tolerance):
    exact = {abs(part) for part in parts_of(numbers_in(given))}
    computed = [part for part in parts_of(found)
                if mpmath.isfinite(part) and not mpmath.isint(part) and abs(part) not in exact]
    if not computed:
        return None
    if name in NOT_UNIQUE - FORMULAS.keys():
        return "gives floats" if any(isinstance(each, (float, complex)) for each in found) else None
    formula = outcome(FORMULAS.get(name, function), converted(given, precise))
    if not formula:
        return "has no formula"
    # The floats have shown where each number belongs, so it is enough to find its digits somewhere.
    expected = sorted([0, *filter(mpmath.isfinite, parts_of(formula))])
    for part in computed:
        place = bisect.bisect(expected, part)
        error = min(abs(part - each) for each in expected[max(place - 1, 0):place + 1])
        if error > tolerance * max(1, abs(part)):
            return "loses digits"
    return None


def results_of(function, given):
    """For floats and for our dtype, or None unless both succeed."""
    in_floats = outcome(function, converted(given, to_floats))
    found = outcome(function, converted(given, lambda value: value.copy())) if in_floats else None
    return None if found is None else (found, in_floats)


def is_tried(name, function, pattern):
    if name in ROUNDS or (name in ROUNDS_WITH_FLOATS and "f" in pattern) or (name, pattern) in NO_MODEL:
        return False
    # A further operand of a ufunc would be its output.
    return not isinstance(function, np.ufunc) or function.nin == len(pattern.split())


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("kind, least_count", [(qb.dd, 380), (qb.qd, 380), (qb.dd_complex, 330)])
def test_every_function_keeps_the_precision_or_raises(kind, least_count):
    values, faults, working = arguments_for(kind), [], set()
    for (name, function), pattern in itertools.product(public_functions(), PATTERNS):
        given = [values[each] for each in pattern.split()]
        if is_tried(name, function, pattern) and (results := results_of(function, given)):
            working.add(name)
            if name not in NOT_UNIQUE and not agrees_with_floats(*results):
                faults.append(f"{name}({pattern}) differs from the result for floats")
            elif fault := fault_in_digits(name, function, given, results[0], TOLERANCE[REAL[kind]]):
                faults.append(f"{name}({pattern}) {fault}")
    assert not faults, "\n".join(faults)
    assert len(working) >= least_count


@pytest.mark.parametrize("call, numerators, denominator", [
    (lambda a: np.histogram(a, 2, density=True)[0], [4, 2], 9),
    (lambda a: np.cov(a, fweights=[1, 1, 2], aweights=[2, 1, 1]), 23, 9),
    (lambda a: np.interp(a + 4, [0, 3], [0, 1], period=6), [2, 1, 1], 3),
    (lambda a: np.pad(a, (0, 3), "linear_ramp", end_values=2)[3:5], [8, 7], 3),
    (lambda a: np.gradient(a, [0, 3, 4], edge_order=2), [-11, 19, 29], 12),
    (lambda a: np.percentile(a, 40, method="weibull"), 3, 5),
    (lambda a: (np.poly1d(a) / np.poly1d([3.0, 0]))[0].coeffs, [1], 3),
    (lambda a: np.polynomial.legendre.legval(a, [0, 0, 0, 0, 0, 0, 1.0]), [-5, 16, 143824], 16),
    (lambda a: np.polynomial.Legendre([0, 0, 0, a[1] / 3]).convert(kind=np.polynomial.Polynomial).coef[1::2],
     [-3, 5], 6),
    (lambda a: np.polynomial.polynomial.polyfit([-3.0, 0, 3], a, 1), [8, 3], 6),
    (lambda a: np.emath.logn(8, [a[1], a[1] * 2]), [0, 1], 3),
    (lambda a: np.round(a / 3, 25) * 10**15 * 10**10, [0, 10**25 // 3, 10**25], 1),
    (lambda a: np.linspace(0, 2.0**1023, 4, dtype=a.dtype.name) / 2.0**1023, [0, 1, 2, 3], 3)])
def test_options_keep_the_precision_too(dtype, call, numerators, denominator):
    assert_within(call(np.array([0, 1, 3], dtype)), precise(numerators) / denominator, 4)


def test_a_method_with_a_float_constant_is_refused():
    with pytest.raises(TypeError, match="median_unbiased"):
        np.quantile(np.ones(3, qb.dd), 0.5, method="median_unbiased")
    with pytest.raises(TypeError, match="chebcompanion"):
        np.polynomial.Chebyshev(np.ones(3, qb.dd)).roots()
