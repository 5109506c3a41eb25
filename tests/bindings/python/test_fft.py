import mpmath
import numpy as np
import pytest
from exact import UNIT
from oracle import COMPLEX, fourier_transform, precise, random, same_bits

import qdblas as qb


def length(x):
    return mpmath.sqrt(sum(abs(x) ** 2))


@pytest.mark.parametrize("n", [1, 2, 3, 12, 64, 97])
def test_transforms_of_any_size_keep_their_bound(dtype, n):
    x = random(n, COMPLEX[dtype])
    bound = {qb.dd: 4, qb.qd: 16}[dtype] * float(UNIT[dtype]) * np.log2(n)
    for found, expected in ((qb.fft.fft(x), fourier_transform(precise(x), -1)),
                            (qb.fft.ifft(x), fourier_transform(precise(x), 1) / n),
                            (qb.fft.irfft(qb.fft.rfft(x.real), n), precise(x.real))):
        assert length(precise(found) - expected) <= bound * length(expected)


@pytest.mark.parametrize("name", [name for name in qb.fft.__all__ if not name.endswith(("freq", "shift"))])
def test_sizes_axes_and_scales_follow_numpy(name):
    a = random((3, 4, 5), qb.dd if name.startswith(("rfft", "ihfft")) else qb.dd_complex)
    floats, kept = a.astype(complex if np.iscomplexobj(a) else float), a.copy()
    choices = [(), ((6, 3),), ((2, 7), (2, 0), "ortho"), (None, (1, 0), "forward")] if name[-1] in "2n" else [
        (), (1,), (3,), (12,), (7, 0, "ortho"), (None, 1, "forward")]
    for arguments in choices:
        found, expected = getattr(qb.fft, name)(a, *arguments), getattr(np.fft, name)(floats, *arguments)
        assert found.dtype == (qb.dd_complex if np.iscomplexobj(expected) else qb.dd)
        np.testing.assert_allclose(found.astype(expected.dtype), expected, atol=1e-13)
        assert same_bits(getattr(np.fft, name)(a, *arguments), found) and same_bits(a, kept)


def test_frequencies_keep_their_digits():
    assert qb.fft.fftfreq(3).tolist() == [0, qb.qd(1) / 3, qb.qd(-1) / 3]
    assert qb.fft.rfftfreq(4, qb.dd(3)).tolist() == [0, qb.dd(1) / 12, qb.dd(1) / 6]


def test_bad_input_names_its_cause():
    with pytest.raises(ValueError, match="at least one point"):
        qb.fft.fft([])
    with pytest.raises(ValueError, match="norm must be"):
        qb.fft.fft([1], norm="unit")
    with pytest.raises(TypeError, match="real numbers"):
        qb.fft.rfft([1j])
    with pytest.raises(TypeError, match="cast"):
        qb.fft.fft([1], out=np.zeros(1, complex))
