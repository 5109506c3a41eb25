"""The oracle for the NumPy dtypes: arrays of mpmath's numbers, with bits to spare."""

import mpmath
import numpy as np
from exact import CONSTANT, TOLERANCE, UNIT

import qdblas as qb

mpmath.mp.prec = 320

REAL = {qb.dd: qb.dd, qb.qd: qb.qd, qb.dd_complex: qb.dd, qb.qd_complex: qb.qd}
COMPLEX = {qb.dd: qb.dd_complex, qb.qd: qb.qd_complex}


def _from_limbs(x):
    if isinstance(x, qb.ComplexNumber):
        return mpmath.mpc(_from_limbs(x.real), _from_limbs(x.imag))
    if isinstance(x, qb.Number):
        return mpmath.fsum(x.limbs)
    return mpmath.mpmathify(x.item() if isinstance(x, np.generic) else x)


def precise(a):
    """The exact values, as an array of objects or as one number."""
    return np.frompyfunc(_from_limbs, 1, 1)(np.asarray(a).astype(object))


def each(function, *arrays):
    return np.frompyfunc(function, len(arrays), 1)(*arrays)


def random(shape, kind, seed=1):
    """Each part is in [-1/2, 1/2), and fills every limb."""
    size = int(np.prod(shape))
    parts = np.asarray(qb.random(2 * size, REAL[kind], seed), REAL[kind]) - 0.5
    return (parts[:size] if kind is REAL[kind] else parts[:size] + 1j * parts[size:]).reshape(shape)


def unit(kind):
    """The c u of docs/accuracy.md."""
    return float(CONSTANT[REAL[kind]] * UNIT[REAL[kind]])


def largest(values):
    return max(map(abs, np.ravel(values)), default=0)


def assert_within(found, expected, units, scale=None):
    """Within that many c u of `scale`, or else of each expected entry."""
    assert np.shape(found) == np.shape(expected)
    bound = units * unit(np.dtype(found.dtype).type) * np.abs(expected if scale is None else scale)
    assert np.all(np.abs(precise(found) - expected) <= bound)


def assert_solves(a, x, b):
    """To the backward error that the refined and the iterative solvers promise, in each row."""
    tolerance, a, x, b = TOLERANCE[REAL[x.dtype.type]], precise(a), precise(x), precise(b)
    assert np.all(abs(b - a @ x) <= tolerance * (abs(a) @ abs(x) + abs(b)))


def adjoint(a):
    return each(mpmath.conj, a).swapaxes(-1, -2)


def fourier_transform(x, sign):
    """Along the last axis, by the definition."""
    n = x.shape[-1]
    roots = np.array([mpmath.expjpi(mpmath.mpf(2 * sign * k) / n) for k in range(n)])
    return x @ roots[np.outer(range(n), range(n)) % n]


def same_bits(a, b):
    return a.dtype == b.dtype and a.shape == b.shape and np.asarray(a).tobytes() == np.asarray(b).tobytes()
