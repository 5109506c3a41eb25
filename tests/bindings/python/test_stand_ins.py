"""Corners of NumPy's functions, where only the dtype may change the answer."""

import numpy as np
import pytest

from qdblas import dd, dd_complex, qd, qd_complex


def test_real_and_complex_have_a_common_dtype():
    for real, other, common in ((dd, complex, dd_complex), (qd, np.complex64, qd_complex),
                                (qd, dd_complex, qd_complex), (dd, qd_complex, qd_complex), (dd, qd, qd)):
        assert np.promote_types(real, other) == np.promote_types(other, real) == common
        assert np.concatenate([np.ones(1, other), np.ones(1, real)]).dtype == common
    third = qd(1) / 3
    assert np.array([1j, 2, dd(1), third]).tolist() == [1j, 2, 1, third]
    assert np.convolve(np.array([third, 2]), [1j, 1]).imag.tolist() == [third, 2, 0]
    assert np.array([[third]]).dot(np.array([1j])).imag[0] == third
    assert np.where([True, False], third, 1j).tolist() == [third, 1j]
    for kind in (None, object):
        z = np.array([9 * third, 4j], kind)
        assert abs(np.linalg.norm(z) - 5) < 1e-62 and np.fft.fft(z).dtype == qd_complex


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("call", [
    lambda kind: np.inner(2, np.arange(6, dtype=kind).reshape(2, 3)),
    lambda kind: np.ldexp(kind(3), [1, 2]),
    lambda kind: np.ldexp(kind(3), np.arange(2)),
    lambda kind: np.emath.power(x=np.array([2, 3], kind), p=2),
    lambda kind: np.interp([0.5, 1.5, 2.5, 3.5, np.nan], range(5),
                           np.array([-np.inf, 0, np.inf, np.inf, 1], kind)),
    lambda kind: np.nanpercentile(np.zeros(0, kind), 3),
    lambda kind: [np.quantile(np.arange(11, dtype=kind), np.arange(11) / 10, method=each)
                  for each in ("lower", "higher", "nearest", "midpoint", "inverted_cdf",
                               "closest_observation", "averaged_inverted_cdf")]])
def test_exact_results_are_those_of_float64(dtype, call):
    assert np.array_equal(np.asarray(call(dtype)).astype(float), call(np.float64), equal_nan=True)


def test_chebyshev_points_have_the_precision_of_the_domain(dtype):
    cube = np.polynomial.Chebyshev.interpolate(lambda x: (x - 1) ** 3, 3, domain=np.array([0, 2], dtype))
    assert abs(cube.coef - [0, 0.75, 0, 0.25]).max() < 16 * np.finfo(dtype).eps


def test_a_real_polynomial_comes_back_from_its_roots(dtype):
    found = np.poly(np.roots(np.array([1, 2, 3, 4], dtype)))
    assert found.dtype == dtype and abs(found - [1, 2, 3, 4]).max() < 64 * np.finfo(dtype).eps
