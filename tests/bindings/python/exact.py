"""The oracle: arrays of Fractions."""

from fractions import Fraction

import numpy as np

import qdblas as qb

UNIT = {qb.dd: Fraction(1, 2**106), qb.qd: Fraction(1, 2**212)}
CONSTANT = {qb.dd: 16, qb.qd: 64}
TOLERANCE = {qb.dd: 1e-28, qb.qd: 1e-58}


def exact(a):
    if isinstance(a, qb.Sparse):
        a = a.toarray()
    if isinstance(a, np.ndarray) and a.dtype in (qb.dd, qb.qd):
        a = qb.array(a)
    limbs = np.asarray(a.limbs) if isinstance(a, (qb.Array, qb.Number)) else np.asarray(a, float)[None]
    return np.frompyfunc(Fraction, 1, 1)(limbs).sum(0)


def assert_close(found, expected, scale=None, terms=0):
    dtype = getattr(found, "dtype", type(found))
    bound = (CONSTANT[dtype] + terms) * UNIT[dtype]
    assert np.shape(exact(found)) == np.shape(expected)
    assert np.all(abs(exact(found) - expected) <= bound * abs(expected if scale is None else scale))


def assert_product(found, a, b):
    a, b = exact(a), exact(b)
    assert_close(found, a @ b, abs(a) @ abs(b), terms=len(b))


def same_limbs(a, b):
    return np.asarray(a.limbs).tobytes() == np.asarray(b.limbs).tobytes()
