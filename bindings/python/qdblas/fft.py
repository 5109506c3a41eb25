"""numpy.fft in dd and qd, for any size. Floats, integers and text are taken as qd."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.fft import fftshift, ifftshift

from . import _fourier
from ._dtypes import Values, common_type

__all__ = ["fft", "fft2", "fftfreq", "fftn", "fftshift", "hfft", "ifft", "ifft2", "ifftn", "ifftshift",
           "ihfft", "irfft", "irfft2", "irfftn", "rfft", "rfft2", "rfftfreq", "rfftn"]

_Size = int | None
_Sizes = Sequence[int] | None
_Norm = str | None
_Out = Values | None


def fft(a: Any, n: _Size = None, axis: int = -1, norm: _Norm = None, out: _Out = None) -> Values:
    """y[k] = sum(a[j] * exp(-2j * pi * j * k / n)) along an axis."""
    return _fourier.along_axis(_fourier.whole, False, a, n, axis, norm, out)


def ifft(a: Any, n: _Size = None, axis: int = -1, norm: _Norm = None, out: _Out = None) -> Values:
    """The inverse of fft."""
    return _fourier.along_axis(_fourier.whole, True, a, n, axis, norm, out)


def rfft(a: Any, n: _Size = None, axis: int = -1, norm: _Norm = None, out: _Out = None) -> Values:
    """The first n // 2 + 1 entries of the fft of real numbers."""
    return _fourier.along_axis(_fourier.half_of_real, False, a, n, axis, norm, out)


def irfft(a: Any, n: _Size = None, axis: int = -1, norm: _Norm = None, out: _Out = None) -> Values:
    """The inverse of rfft. The default n is even."""
    return _fourier.along_axis(_fourier.real_of_half, True, a, n, axis, norm, out)


def hfft(a: Any, n: _Size = None, axis: int = -1, norm: _Norm = None, out: _Out = None) -> Values:
    """The real fft of a Hermitian signal, from its first half."""
    return _fourier.along_axis(_fourier.real_of_half, False, a, n, axis, norm, out)


def ihfft(a: Any, n: _Size = None, axis: int = -1, norm: _Norm = None, out: _Out = None) -> Values:
    """The inverse of hfft."""
    return _fourier.along_axis(_fourier.half_of_real, True, a, n, axis, norm, out)


def fftn(a: Any, s: _Sizes = None, axes: _Sizes = None, norm: _Norm = None, out: _Out = None) -> Values:
    """fft along several axes, by default all."""
    return _fourier.along_axes(_fourier.whole, False, a, s, axes, norm, out)


def ifftn(a: Any, s: _Sizes = None, axes: _Sizes = None, norm: _Norm = None, out: _Out = None) -> Values:
    """The inverse of fftn."""
    return _fourier.along_axes(_fourier.whole, True, a, s, axes, norm, out)


def rfftn(a: Any, s: _Sizes = None, axes: _Sizes = None, norm: _Norm = None, out: _Out = None) -> Values:
    """rfft along the last of the axes, and fft along the others."""
    return _fourier.along_axes(_fourier.half_of_real, False, a, s, axes, norm, out)


def irfftn(a: Any, s: _Sizes = None, axes: _Sizes = None, norm: _Norm = None, out: _Out = None) -> Values:
    """The inverse of rfftn."""
    return _fourier.along_axes(_fourier.real_of_half, True, a, s, axes, norm, out)


def fft2(a: Any, s: _Sizes = None, axes: _Sizes = (-2, -1), norm: _Norm = None, out: _Out = None) -> Values:
    """fftn along the last two axes."""
    return fftn(a, s, axes, norm, out)


def ifft2(a: Any, s: _Sizes = None, axes: _Sizes = (-2, -1), norm: _Norm = None, out: _Out = None) -> Values:
    """The inverse of fft2."""
    return ifftn(a, s, axes, norm, out)


def rfft2(a: Any, s: _Sizes = None, axes: _Sizes = (-2, -1), norm: _Norm = None, out: _Out = None) -> Values:
    """rfftn along the last two axes."""
    return rfftn(a, s, axes, norm, out)


def irfft2(a: Any, s: _Sizes = None, axes: _Sizes = (-2, -1), norm: _Norm = None, out: _Out = None) -> Values:
    """The inverse of rfft2."""
    return irfftn(a, s, axes, norm, out)


def _frequencies(cycles: Any, n: int, d: Any) -> Values:
    frequencies: Values = cycles / (common_type(d)(d) * _fourier.checked_size(n))
    return frequencies


def fftfreq(n: int, d: Any = 1.0) -> Values:
    """The frequency of each entry of fft, for samples that are d apart."""
    return _frequencies(ifftshift(np.arange(n) - n // 2), n, d)


def rfftfreq(n: int, d: Any = 1.0) -> Values:
    """The same for rfft."""
    return _frequencies(np.arange(n // 2 + 1), n, d)
