"""The NumPy dtypes, and the conversion of operands to them."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._scalars import ComplexNumber, Number, dd, dd_complex, qd, qd_complex

Values = NDArray[Any]
Precision = type[Number]
ScalarType = type[Number] | type[ComplexNumber]

SCALAR_TYPES: tuple[ScalarType, ...] = (dd, qd, dd_complex, qd_complex)
own_ufuncs = _core.register_dtypes()


def scalar_type(dtype: Any) -> ScalarType:
    for each in SCALAR_TYPES:
        if dtype is each or (isinstance(dtype, (str, np.dtype)) and dtype in (each.__name__, np.dtype(each))):
            return each
    raise TypeError(f"dtype must be qdblas.dd, qdblas.qd or one of their complex types, not {dtype!r}")


def precision(dtype: Any) -> Precision:
    kind = scalar_type(dtype)
    if not issubclass(kind, Number):
        raise TypeError(f"expected real numbers, dd or qd, not {kind.__name__}")
    return kind


def real_type(of: Values | ScalarType) -> Precision:
    return dd if (of if isinstance(of, type) else of.dtype.type).limb_count == 2 else qd


def complex_type(values: Values) -> type[ComplexNumber]:
    return dd_complex if values.dtype.type.limb_count == 2 else qd_complex


def is_ours(value: object) -> bool:
    """Whether it is a NumPy array of one of our dtypes."""
    return isinstance(value, np.ndarray) and value.dtype.type in SCALAR_TYPES


def _types_in(value: Any) -> Iterator[type]:
    if isinstance(value, (list, tuple, deque)) or (isinstance(value, np.ndarray) and value.dtype == object):
        for each in value.ravel().tolist() if isinstance(value, np.ndarray) else value:
            if type(each) is not float and type(each) is not int:
                yield from _types_in(each)
    elif isinstance(dtype := getattr(value, "dtype", None), np.dtype):
        yield dtype.type
    elif hasattr(type(value), "dtypes") and not hasattr(type(value), "dtype"):  # A table of pandas.
        yield from (each.type for each in value.dtypes)
    elif isinstance(value, np.poly1d):
        yield from _types_in(value.coeffs)
    elif dtype is dd or dtype is qd:
        yield dtype
    elif isinstance(value, complex) or hasattr(value, "_mpc_"):
        yield np.complex128


def common_type(*values: Any) -> ScalarType:
    """The widest of our types among the values, or else qd. It is complex if any of them is."""
    found = {each for value in values for each in _types_in(value)}
    is_narrow = bool(found & {dd, dd_complex}) and not found & {qd, qd_complex}
    if any(issubclass(each, np.complexfloating) for each in found):
        return dd_complex if is_narrow else qd_complex
    return dd if is_narrow else qd


def as_ndarray(value: Any) -> Values:
    """As np.asarray, except that an Array gives a view of its entries, and not objects."""
    dtype = getattr(value, "dtype", None)
    return np.asarray(value, dtype if dtype is dd or dtype is qd else None)


def convert(value: Any, kind: ScalarType) -> Values:
    """Numbers or their text, as an array of that type. One that is so already is not copied."""
    if isinstance(value, np.ma.MaskedArray):
        raise TypeError("a masked array would lose its mask; use its filled() method")
    if hasattr(value, "toarray"):
        raise TypeError("expected a dense array, not a sparse matrix; use its toarray() method")
    # NumPy would turn a list of floats and text into text, and one of floats and large integers into floats.
    given = as_ndarray(value) if hasattr(value, "__array__") else np.asarray(value, object)
    if given.dtype.kind in "OU":
        entries = given.ravel().tolist()
        if any(isinstance(each, (list, tuple)) or getattr(each, "shape", None) for each in entries):
            raise ValueError("the rows differ in length")
        return np.fromiter(map(kind, entries), kind, given.size).reshape(given.shape)
    is_real = issubclass(kind, Number)
    if given.dtype.kind not in ("biufr" if is_real else "biufrcz"):
        raise TypeError(f"expected {'real ' * is_real}numbers or their text, not {given.dtype}")
    return given.astype(kind, copy=not given.flags.aligned)


def operands(*values: Any) -> list[Values]:
    """As arrays of their common type."""
    kind = common_type(*values)
    return [convert(each, kind) for each in values]


def operand(value: Any) -> Values:
    return convert(value, common_type(value))


def limbs_of(values: Values) -> NDArray[np.float64]:
    """A view, with the limbs along a last axis."""
    return values.view((np.float64, (values.itemsize // 8,)))


def from_limbs(limbs: NDArray[np.float64]) -> Values:
    """The sums of the 2 or 4 floats that lie along the last axis."""
    given = np.array(limbs, dtype=np.float64, order="C").view(dd if limbs.shape[-1] == 2 else qd)[..., 0]
    return np.asarray(own_ufuncs["normalise"](given))


def parts_of(values: Values) -> tuple[Values, ...]:
    """Column-major copies of the real part, and of the imaginary part if there is one."""
    parts = (values.real, values.imag) if np.iscomplexobj(values) else (values,)
    return tuple(np.array(each, order="F") for each in parts)


def from_parts(real: Values, imag: Values | None = None) -> Values:
    if imag is None:
        return real
    joined = real.astype(complex_type(real))
    joined.imag = imag
    return joined


def written_to(out: Values | None, result: Any) -> Any:
    """The result, or `out` with the result in it, which must not lose digits on the way."""
    if out is None:
        return result
    if out.shape != np.shape(result):
        raise ValueError(f"out has the shape {out.shape}, but the result has {np.shape(result)}")
    np.copyto(out, result)
    return out
