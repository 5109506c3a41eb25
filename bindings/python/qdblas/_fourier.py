"""Fourier transforms of any size and along any axes, over the library's forward one for powers of two."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from . import _core
from ._dtypes import Values, complex_type, from_parts, operand, real_type, written_to
from ._matrices import choice

Transform = Callable[[Values, int], Values]

_plan = lru_cache(maxsize=8)(_core.FourierPlan)


def _power_of_two(rows: Values, size: int) -> Values:
    """Of each row, padded with zeros to that size."""
    padded = np.zeros((len(rows), size), complex_type(rows))
    padded[:, :rows.shape[1]] = rows
    _plan(size, real_type(rows).limb_count).transform(padded.T)
    return padded


@lru_cache(maxsize=4)
def _chirp(n: int, dtype: np.dtype[Any]) -> tuple[Values, Values]:
    """w(k) = exp(-i pi k^2 / n), and the transform of its conjugate, wrapped around a power of two."""
    # Reducing k^2 as an integer keeps every angle within pi.
    squares = (np.arange(n, dtype=np.int64) ** 2 + n) % (2 * n) - n
    angles = dtype.type.constant("pi") * squares.astype(dtype) / n
    chirp = from_parts(np.cos(angles), -np.sin(angles))
    size = 1 << (2 * n - 2).bit_length()
    circle = np.concatenate([chirp, np.zeros(size - 2 * n + 1, chirp.dtype), chirp[:0:-1]]).conj()
    return chirp, _power_of_two(circle[None], size)[0] / size


def whole(x: Values, n: int) -> Values:
    """Along the last axis, which is cut or padded with zeros to n entries."""
    kept = x[..., :n]
    rows = kept.reshape(int(np.prod(x.shape[:-1])), kept.shape[-1])
    if n & (n - 1) == 0:
        bins = _power_of_two(rows, n)
    else:
        # Bluestein: 2 j k = j^2 + k^2 - (k - j)^2 makes the transform a convolution with the chirp.
        chirp, response = _chirp(n, x.real.dtype)
        product = _power_of_two(rows * chirp[:rows.shape[1]], len(response)) * response
        bins = _power_of_two(product.conj(), len(response))[:, :n].conj() * chirp
    return bins.reshape(*x.shape[:-1], n)


def half_of_real(x: Values, n: int) -> Values:
    if np.iscomplexobj(x):
        raise TypeError(f"this transform takes real numbers, not {x.dtype}")
    bins = whole(x, n)[..., :n // 2 + 1].copy()
    _clear_imaginary_ends(bins, n)
    return bins


def real_of_half(x: Values, n: int) -> Values:
    half = x[..., :n // 2 + 1].astype(complex_type(x))
    _clear_imaginary_ends(half, n)
    mirrored = half[..., 1:(n + 1) // 2]
    np.add(mirrored, mirrored, out=mirrored)
    return whole(half, n).real.copy()


def _clear_imaginary_ends(half: Values, n: int) -> None:
    """The entries 0 and n / 2 of a Hermitian sequence are their own mirror images."""
    half.imag[..., ::n if n % 2 else n // 2] = 0


def checked_size(n: int) -> int:
    if operator.index(n) < 1:
        raise ValueError(f"a transform needs at least one point, not {n}")
    return int(n)


def along_axis(transform: Transform, is_inverse: bool, a: Any, n: int | None, axis: int, norm: str | None,
               out: Values | None = None) -> Values:
    divides = choice("norm", norm,
                     {None: is_inverse, "backward": is_inverse, "forward": not is_inverse, "ortho": True})
    x = np.moveaxis(operand(a), axis, -1)
    natural_size = 2 * (x.shape[-1] - 1) if transform is real_of_half else x.shape[-1]
    size = checked_size(natural_size if n is None else n)
    y = transform(x.conj(), size).conj() if is_inverse else transform(x, size)
    if divides:
        for part in (y.real, y.imag) if np.iscomplexobj(y) else (y,):
            part /= np.sqrt(real_type(y)(size)) if norm == "ortho" else size
    result: Values = written_to(out, np.moveaxis(y, -1, axis))
    return result


def along_axes(last: Transform, is_inverse: bool, a: Any, sizes: Sequence[int] | None,
               axes: Sequence[int] | None, norm: str | None, out: Values | None) -> Values:
    """`last` is the transform along the last of the axes. The others get the whole one."""
    x = operand(a)
    if axes is None:
        axes = range(-(x.ndim if sizes is None else len(sizes)), 0)
    if sizes is not None and len(sizes) != len(axes):
        raise ValueError(f"{len(sizes)} sizes do not fit {len(axes)} axes")
    # Real numbers are the input of the first step, or the output of the last.
    for k in range(len(axes)) if last is real_of_half else reversed(range(len(axes))):
        n = None if sizes is None else x.shape[axes[k]] if sizes[k] == -1 else sizes[k]
        x = along_axis(last if k == len(axes) - 1 else whole, is_inverse, x, n, axes[k], norm)
    result: Values = written_to(out, x)
    return result
