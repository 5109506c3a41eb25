"""The ufuncs and products of our dtypes, at the library's bounds and in every layout."""

import operator

import mpmath
import numpy as np
import pytest
from formulas import ENTRYWISE
from oracle import REAL, assert_within, each, precise, random, same_bits

import qdblas as qb

OF_ANY_FIELD = "sqrt exp exp2 log log2 log10 sin cos tan arcsin arccos arctan sinh cosh tanh arcsinh arctanh"
OPERATORS = [operator.add, operator.sub, operator.mul, operator.truediv]


def layouts(a):
    """Views with the same entries."""
    spaced, records = np.zeros(3 * len(a), a.dtype), np.zeros(len(a), [("pad", "f8"), ("a", a.dtype)])
    packed = np.zeros(len(a), [("pad", "i1"), ("a", a.dtype)])
    spaced[::3] = records["a"] = packed["a"] = a
    return a, a[::-1].copy()[::-1], spaced[::3], records["a"], packed["a"], a.astype(a.dtype.newbyteorder())


def test_elementary_functions_keep_their_bound(kind):
    a = random(9, kind) + 0.5
    for name in OF_ANY_FIELD.split() + "expm1 log1p cbrt degrees radians".split() * (kind is REAL[kind]):
        assert_within(getattr(np, name)(a), each(ENTRYWISE[name], precise(a)), 2)
    assert_within(a ** a[::-1], precise(a) ** precise(a[::-1]), 2)


def test_special_functions_keep_their_bound(dtype):
    a = random(5, dtype) * 7
    for ours, theirs in ((qb.erf, mpmath.erf), (qb.erfc, mpmath.erfc), (qb.gamma, mpmath.gamma),
                         (qb.lgamma, lambda x: mpmath.log(abs(mpmath.gamma(x))))):
        assert_within(ours(a), each(theirs, precise(a)), 2)
    assert qb.gamma(5) == 24 and isinstance(qb.erf([1, 2]), qb.Array)


@pytest.mark.parametrize("operation", OPERATORS)
def test_arrays_have_the_bits_of_the_scalars_in_every_layout(kind, operation):
    a, b = random(37, kind, 1), random(37, kind, 2)
    expected = np.array([operation(x, y) for x, y in zip(a, b)])
    assert_within(expected, operation(precise(a), precise(b)), 1 if kind is REAL[kind] else 2)
    for left in layouts(a):
        assert all(same_bits(operation(left, right), expected) for right in layouts(b))
    long = np.resize(a, 20000)
    assert same_bits(operation(long, b[0]), operation(long, np.full(20000, b[0])))
    assert same_bits(operation(b[0], long), operation(np.full(20000, b[0]), long))


def test_overlapping_operands_are_read_in_time(kind):
    a = random(40, kind)
    shifted, running = a.copy(), [a[0]]
    shifted[1:] *= shifted[:-1]
    assert same_bits(shifted[1:], a[1:] * a[:-1])
    for x in a[1:]:
        running.append(running[-1] * x)
    assert same_bits(a.cumprod(), np.array(running)) and a.prod() == running[-1]


def test_sums_keep_their_bound_along_any_axis(kind):
    a = random((5, 6, 7), kind)
    for axis in (None, 0, 2, (0, 1)):
        assert_within(a.sum(axis), precise(a).sum(axis), 3, scale=abs(precise(a)).sum(axis))
    for view in layouts(a.ravel()):
        assert_within(view.sum(), precise(a).sum(), 3, scale=abs(precise(a)).sum())
    assert np.array([np.inf, 1, 2, 3, 4], kind).sum() == np.inf and a[:0].sum() == 0


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", """add multiply divide floor_divide remainder fmod power copysign maximum
    fmin heaviside less equal sign rint signbit reciprocal modf frexp""".split())
def test_special_values_behave_as_floats_without_warnings(dtype, name):
    ufunc, values = getattr(np, name), np.array([0.0, -0.0, 1, -2, 4, np.inf, -np.inf, np.nan])
    floats = np.meshgrid(values, values)[:ufunc.nin]
    with np.errstate(all="ignore"):
        expected = np.array(ufunc(*floats), float)
    found = np.array(ufunc(*(x.astype(dtype) for x in floats))).astype(float)
    np.testing.assert_array_equal(found, expected)
    if name not in ("maximum", "fmin"):
        assert np.array_equal(np.signbit(found[found == 0]), np.signbit(expected[found == 0]))


def test_remainders_have_the_sign_of_the_divisor(dtype):
    a, b = random(20, dtype, 1) * 1e6, random(20, dtype, 2)
    assert_within(a % b, precise(a) % precise(b), 2, scale=precise(b))
    assert_within(a // b, each(mpmath.floor, precise(a) / precise(b)), 0)
    assert divmod(a[0], b[0]) == ((a // b)[0], (a % b)[0]) and 7 % dtype(-2) == -1


def test_products_keep_their_bound_in_every_layout(kind):
    a, b = random((2, 5, 14), kind, 1), random((7, 6), kind, 2)
    lefts = (a[:, :, :7], a[0, :, ::2], a[0, :, :7].copy(order="F"), a[0, ::-1, 7:], a[1, 1, :7],
             a[0, :0, :7],
             np.broadcast_to(a[0, 0, :7], (3, 7)))
    for left in lefts:
        for right in (b, b.copy(order="F"), b[:, 2], b[::-1, 1:2], np.arange(7.0), layouts(b[:, 0])[3]):
            x, y = precise(left), precise(right)
            for found in (left @ right, np.dot(left, right), left.dot(right)):
                assert_within(found, x @ y, 1.5 if kind is REAL[kind] else 4.5, scale=abs(x) @ abs(y))
    out = np.ones((10, 12), kind)
    np.matmul(a[0, :, :7], b, out=out[::2, ::2])
    assert_within(out[::2, ::2], precise(a[0, :, :7] @ b), 4.5, scale=1)
    assert np.all(out[1::2] == 1) and np.all(b[:, :0] @ b[:0] == np.zeros((7, 6)))


def test_a_product_that_runs_on_its_own_thread_is_exact_on_integers():
    a, b = np.random.default_rng(1).integers(-99, 99, (2, 520, 520)).astype(float)
    assert np.array_equal(a.astype(qb.dd).T @ b.astype(qb.dd), a.T @ b)


def test_an_array_reaches_numpy_and_comes_back():
    a = qb.array([[2, 1], [1, 3]], qb.dd)
    for found in (np.linalg.inv(a), np.linalg.eigh(a).eigenvectors, np.where(a > 1, a, 0), a.dot(a), a % 2,
                  np.add.accumulate(a), a.ravel(), a.mean(0), np.concatenate([a, a])):
        assert isinstance(found, qb.Array) and found.dtype is qb.dd
    assert_within(np.linalg.solve(a, [1, 0]), np.array([3, -1]) / mpmath.mpf(5), 2)
    assert a.astype(float).tolist() == [[2, 1], [1, 3]] and (a * 1j).dtype == qb.dd_complex
    view = np.asarray(a, a.dtype)
    assert {type(qb.erf(view)), type(qb.sparse(a) @ view), type(view * qb.dd(2))} == {np.ndarray}
    assert operator.iadd(view, a) is view and a[1, 1] == 6
    view[0, 0] = 7
    assert a[0, 0] == 7
