"""Our dtypes in NumPy's arrays: conversion, promotion, order, printing and files."""

import io
import pickle
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from oracle import COMPLEX, REAL, assert_within, precise, random, same_bits

import qdblas as qb


def test_arrays_are_made_from_text_and_every_kind_of_number(dtype):
    a = np.array([[["0.1", Fraction(1, 3)], [2**70 + 1, mpmath.mpf(1) / 7]]], dtype=dtype)
    one = mpmath.mpf(1)
    assert_within(a, np.array([[[one / 10, one / 3], [2**70 + 1, one / 7]]]), 1)
    assert type(a[0, 0, 0]) is dtype and a.dtype == dtype.__name__ and repr(a.dtype) == f"dtype({a.dtype})"
    assert {dtype: 1}[a.dtype] == 1
    assert_within(np.arange(0, 1, dtype(1) / 8, dtype=dtype), np.arange(8) * one / 8, 0)
    with pytest.raises(ValueError, match="position"):
        np.array(["0.1x"], dtype=dtype)


@pytest.mark.parametrize("theirs", "?bBhHiIlLqQefdg")
def test_every_real_type_converts_exactly(kind, theirs):
    if theirs in "efdg":
        limits = np.finfo("d" if theirs == "g" else theirs)
        given = np.array([np.ones(1, theirs)[0] / 3, limits.min, limits.smallest_subnormal, 0], theirs)
    else:
        given = np.array([0, 1] if theirs == "?" else [np.iinfo(theirs).min, np.iinfo(theirs).max], theirs)
    ours = given.astype(kind)
    assert [Fraction(*x.as_integer_ratio()) for x in ours.real] == [
        Fraction(*x.as_integer_ratio()) if theirs in "efdg" else int(x) for x in given]
    assert (ours + given).dtype == kind and not np.can_cast(kind, theirs, "same_kind")
    assert theirs == "e" or np.array_equal(ours.real.astype(theirs), given)


def test_the_wider_precision_and_field_win():
    a = np.ones(5, qb.dd)
    for other, expected in ((2, qb.dd), (np.ones(5), qb.dd), (qb.qd(1), qb.qd), (1j, qb.dd_complex),
                            (np.ones(5, qb.qd_complex), qb.qd_complex)):
        assert (a * other).dtype == (other * a).dtype == (a[0] * other).dtype == expected
    assert (a.astype(qb.qd) + a * 1j).dtype == qb.qd_complex


def test_nothing_is_narrowed_unasked():
    a = np.ones(2, qb.qd)
    for narrow, wide in ((np.ones(2), a), (np.ones(2, np.longdouble), a.astype(qb.dd)), (a.astype(qb.dd), a),
                         (a.copy(), a * 1j)):
        with pytest.raises(TypeError):
            narrow += wide
    for dropping in (lambda: (a * 1j).astype(float), lambda: float(a[0] * 1j), lambda: qb.qd(a[0] * 1j)):
        with pytest.raises(TypeError):
            dropping()
    assert (a / 3).astype(float)[0] == 1 / 3 and (a * 1j / 3).astype(complex)[0] == 1j / 3


def test_the_parts_of_a_complex_array_are_views(dtype):
    z = random((3, 4), COMPLEX[dtype]).T[::-2]
    assert z.real.dtype == dtype and np.all(precise(z.real) + 1j * precise(z.imag) == precise(z))
    z.imag = dtype("0.1")
    z.real[0] = 7
    assert z[0, 1] == COMPLEX[dtype]("7+0.1j") and np.all(z.conj().imag == -dtype("0.1"))
    assert same_bits(z.astype(z.dtype.newbyteorder()).imag.astype(dtype), z.imag)
    z.flags.writeable = False
    with pytest.raises(ValueError, match="read-only"):
        z.imag = 0


def test_nan_is_ordered_and_replaced_as_among_floats(dtype):
    floats = np.array([2, np.nan, -np.inf, 1, np.nan, np.inf, -0.0, 1])
    a = floats.astype(dtype)
    for function in (np.sort, np.argmax, np.argmin, np.max, np.nanargmax, np.nanmin, np.nanmedian, np.unique,
                     np.fmax.reduce, np.minimum.accumulate, lambda x: np.argsort(x, kind="stable"),
                     lambda x: np.unique(x, return_counts=True)[1],
                     lambda x: np.nan_to_num(x, posinf=9, neginf=-9),
                     lambda x: np.clip(x, 0, 1), lambda x: np.searchsorted(np.sort(x), x)):
        np.testing.assert_array_equal(np.asarray(function(a)).astype(float), function(floats))
    assert np.nan_to_num(a)[5] == np.finfo(dtype).max
    close = 1 + np.array([2, 3, 1]) * np.finfo(dtype).eps
    assert np.argsort(close).tolist() == [2, 0, 1] and (close.argmax(), close.argmin()) == (1, 2)


def test_finfo_describes_the_numbers(kind):
    limits, real = np.finfo(kind), REAL[kind]
    assert np.nextafter(real(1), 2) == 1 + limits.eps and np.nextafter(limits.max, np.inf) == np.inf
    assert limits.tiny * limits.eps == 2.0**-1074 and limits.precision == {qb.dd: 31, qb.qd: 63}[real]


def test_printing_shows_every_digit(kind):
    a = random(2, kind)
    assert all(str(x).strip("()") in repr(a) for x in a) and kind.__name__ in repr(a)
    assert_within(np.array(str(a).strip("[]").split(), dtype=object).astype(kind), precise(a), 1)
    assert np.array2string(np.array([1, 3], REAL[kind]) / 3, precision=3) == "[0.333     1]"


def test_complex_scalars_behave_as_pythons(dtype):
    kind = COMPLEX[dtype]
    z, w = kind("0.1-3j"), kind(dtype(1) / 3, "0.7")
    for found, expected in ((z * w, precise(z) * precise(w)), (2 / z, 2 / precise(z)),
                            (z**w, precise(z)**precise(w)),
                            (Fraction(1, 3) - w * 2j, mpmath.mpf(1) / 3 - precise(w) * 2j),
                            (abs(z), abs(precise(z))),
                            (eval(repr(w), vars(qb)), precise(w)), (kind(str(w)), precise(w))):
        assert_within(found, expected, 2)
    assert kind(1.5, -2) == 1.5 - 2j and hash(kind(1.5, -2)) == hash(1.5 - 2j) and kind(0.5) == Fraction(1, 2)
    assert z != complex(z) == 0.1 - 3j and f"{z:>14.2f}" == f"{0.1 - 3j:>14.2f}" and z.conjugate().imag == 3
    assert same_bits(pickle.loads(pickle.dumps(w)), w)


def test_mpmath_takes_every_digit(kind):
    x = random(1, kind)[0]
    assert mpmath.mpmathify(x) == precise(x) == mpmath.mpc(0) + x and kind(precise(x)) == x
    assert mpmath.mpf(x.real) == precise(x.real) and mpmath.mpf(REAL[kind]("-inf")) == -mpmath.inf


def written(write, *arguments, **options):
    file = io.BytesIO()
    write(file, *arguments, **options)
    file.seek(0)
    return file


def test_binary_files_keep_every_bit(kind):
    a = random((2, 3, 2), kind).T
    for copy in (pickle.loads(pickle.dumps(a)), np.load(written(np.save, a)), qb.load(written(np.save, a)),
                 qb.load(written(qb.save, a)), np.load(written(np.savez, a=a))["a"]):
        assert same_bits(copy, a)
    assert np.load(written(qb.save, a))[kind.__name__][0, 1, 1, 0] == a[0, 1, 1].real.limbs[0]
    with pytest.raises(qb.ReadError, match="records"):
        qb.load(written(np.save, np.zeros(1, "f8,f8")))


def test_text_files_keep_every_digit(kind, tmp_path):
    a = random((3, 2), kind)
    qb.mmwrite(tmp_path / "a.mtx", a)
    for copy in (qb.loadtxt(written(qb.savetxt, a, header="x y"), kind),
                 np.loadtxt(written(np.savetxt, a), kind),
                 np.genfromtxt(written(np.savetxt, a, "%.70e", ","), kind, delimiter=","),
                 np.asarray(qb.mmread(tmp_path / "a.mtx", REAL[kind]), kind)):
        assert copy.dtype == kind
        assert_within(copy, precise(a), 1)


def test_savetxt_takes_numpys_formats():
    floats = np.array([[1.5, -2.25], [3, 1e-5]])
    for fmt in ("%-9.3f", ["%d", "%+.2e"], "%07.2f and %g"):
        assert written(qb.savetxt, floats, fmt).read() == written(np.savetxt, floats, fmt).read()
    with pytest.raises(ValueError, match="2 conversions"):
        qb.savetxt(io.BytesIO(), floats, "%f %f %f")


def test_ranges_and_polynomials_take_floats_and_text_as_qd():
    x = qb.linspace("0.1", 1, 7)
    assert_within(x, np.array(mpmath.linspace("0.1", 1, 7)), 2)
    assert_within(np.linspace(0, 1, 4, dtype=qb.dd), np.array(mpmath.linspace(0, 1, 4)), 1)
    assert_within(qb.roots([1, 0, -2]), np.array([-1, 1]) * mpmath.sqrt(2), 2)
    assert_within(qb.roots([0, 1, 0, 2]).imag ** 2, np.array([2, 2]), 4)
    assert_within(qb.polyfit([0, 1, 3], [0, 1, 1], 2), np.array([-1, 4, 0]) / mpmath.mpf(3), 30, scale=1)
    assert np.polydiv(np.array([1, 1e-20], qb.dd), [1, 0])[1] == 1e-20
