"""Array: a real vector or matrix that wraps a NumPy array of dd or qd, and leaves the work to it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _dtypes, _handles
from ._dtypes import Precision, Values, common_type, convert, is_ours
from ._scalars import Number

_PLAIN_ARRAYS = frozenset((np.ndarray, np.matrix, list, tuple))


def wrapped(result: Any) -> Any:
    """With an Array in place of each NumPy array that can be one."""
    if isinstance(result, (list, tuple)):
        return getattr(result, "_make", type(result))(map(wrapped, result))
    if not (type(result) is np.ndarray and issubclass(result.dtype.type, Number) and 1 <= result.ndim <= 2):
        return result
    array = object.__new__(Array)
    array._values = result
    return array


def _unwrapped(value: Any) -> Any:
    if type(value) in (list, tuple):
        return type(value)(map(_unwrapped, value))
    if type(value) is dict:
        return {name: _unwrapped(each) for name, each in value.items()}
    return value._values if isinstance(value, Array) else value


def _through_numpy(function: Callable[..., Any], arguments: Any, options: dict[str, Any]) -> Any:
    result = function(*_unwrapped(arguments), **_unwrapped(options))
    # After `values += a`, the name must still refer to the NumPy array.
    out = options.get("out")
    return like_operands(result, *(out if isinstance(out, tuple) else (out,)))


def like_operands(result: Any, *operands: Any) -> Any:
    """With Arrays, unless an operand is a NumPy array of our dtypes."""
    return result if any(map(is_ours, operands)) else wrapped(result)


def is_dense_operand(value: object) -> bool:
    return isinstance(value, (Array, list, tuple, np.ndarray)) or (
        np.isscalar(value) and not isinstance(value, (str, bytes)))


def _with_scipy(ufunc: np.ufunc, a: Any, b: Any) -> Any:
    """One of the two is an Array, and the other one of SciPy's sparse matrices."""
    sparse, dense = (a, b) if isinstance(b, Array) else (b, a)
    handle = _handles.from_scipy(sparse, dense.dtype)
    if ufunc is np.matmul:
        return wrapped(_handles.dense_product(handle, sparse is a, dense._values))
    if ufunc not in (np.add, np.subtract):
        return NotImplemented
    filled = _handles.to_dense(handle, dense.dtype)
    return ufunc(filled, b) if sparse is a else ufunc(a, filled)


def _apply(ufunc: np.ufunc, method: str, operands: tuple[Any, ...], options: dict[str, Any]) -> Any:
    if method != "__call__" or ufunc is np.ldexp:
        return _through_numpy(getattr(ufunc, method), operands, options)
    if len(operands) == 2 and not options and any(map(_handles.is_scipy_sparse, operands)):
        return _with_scipy(ufunc, *operands)
    if not all(map(is_dense_operand, operands)):
        return NotImplemented
    values = _dtypes.operands(*operands)
    if ufunc is np.matmul and not options:
        left, right = (each.shape for each in values)
        if not (left and right and left[-1] == right[-2:][0]):
            raise ValueError(f"cannot multiply shapes {left} and {right}")
    return _through_numpy(ufunc, values, options)


def _operator(ufunc: np.ufunc, reflected: bool = False) -> Callable[[Array, Any], Any]:
    def method(self: Array, other: Any) -> Any:
        return self.__array_ufunc__(ufunc, "__call__", *((other, self) if reflected else (self, other)))
    return method


def _operators(ufunc: np.ufunc) -> tuple[Callable[[Array, Any], Any], ...]:
    """a + b, b + a and a += b."""
    def in_place(self: Array, other: Any) -> Any:
        result = _operator(ufunc)(self, other)
        if result is NotImplemented:
            return NotImplemented
        if result.dtype != self.dtype:
            raise TypeError(f"the result does not fit a {self.dtype.__name__} array; convert it by astype")
        self[...] = result
        return self
    return _operator(ufunc), _operator(ufunc, True), in_place


class Array:
    """A real vector or matrix of dd or qd. np.asarray(a, a.dtype) gives the NumPy array beneath."""

    __slots__ = ("_values",)
    _values: Values

    def __init__(self, values: Any, dtype: Precision | None = None) -> None:
        """A copy of numbers or their text. The default dtype is their own, or else qd."""
        if hasattr(values, "toarray"):
            values = values.toarray()
        given = convert(values, _dtypes.precision(common_type(values) if dtype is None else dtype))
        if not 1 <= given.ndim <= 2:
            raise ValueError(f"an Array has one or two dimensions, not {given.ndim}; use np.array instead")
        self._values = np.array(given, order="F")

    @classmethod
    def from_limbs(cls, limbs: Any) -> Array:
        """The sum of 2 or 4 arrays of floats, which lie along the first axis."""
        given = np.asarray(limbs, dtype=np.float64)
        if given.ndim < 2 or len(given) not in (2, 4):
            raise ValueError(f"expected the shape (2 or 4, ...), not {given.shape}")
        return cls(_dtypes.from_limbs(np.moveaxis(given, 0, -1)))

    @property
    def limbs(self) -> NDArray[np.float64]:
        """A NumPy view of shape (2 or 4, *shape). Whoever writes to it must keep the limbs normalised."""
        return np.moveaxis(_dtypes.limbs_of(self._values), -1, 0)

    @property
    def dtype(self) -> Precision:
        return _dtypes.real_type(self._values)

    @property
    def shape(self) -> tuple[int, ...]:
        return self._values.shape

    def reshape(self, *shape: Any, **options: Any) -> Any:
        """A copy whose entries are in the same order, row by row."""
        return wrapped(self._values.reshape(*shape, **options).copy())

    def to_numpy(self) -> NDArray[np.float64]:
        """The nearest floats."""
        return self._values.astype(np.float64)

    def __getattr__(self, name: str) -> Any:
        """Every other property and method is NumPy's."""
        if name.startswith("_") or not hasattr(np.ndarray, name):
            raise AttributeError(f"'Array' object has no attribute '{name}'")
        member = getattr(self._values, name)
        if not callable(member):
            return wrapped(member)
        return lambda *arguments, **options: _through_numpy(member, arguments, options)

    def __len__(self) -> int:
        return len(self._values)

    def __iter__(self) -> Iterator[Any]:
        return map(wrapped, self._values)

    def __bool__(self) -> bool:
        return bool(self._values)

    def __getitem__(self, key: Any) -> Any:
        entries = self._values[key]
        return wrapped(entries if entries.ndim else entries[()])

    def __setitem__(self, key: Any, value: Any) -> None:
        self._values[key] = convert(value, self.dtype)

    __add__, __radd__, __iadd__ = _operators(np.add)
    __sub__, __rsub__, __isub__ = _operators(np.subtract)
    __mul__, __rmul__, __imul__ = _operators(np.multiply)
    __truediv__, __rtruediv__, __itruediv__ = _operators(np.divide)
    __floordiv__, __rfloordiv__, __ifloordiv__ = _operators(np.floor_divide)
    __mod__, __rmod__, __imod__ = _operators(np.remainder)
    __pow__, __rpow__, __ipow__ = _operators(np.power)
    __matmul__, __rmatmul__ = _operator(np.matmul), _operator(np.matmul, True)
    __lt__, __le__ = _operator(np.less), _operator(np.less_equal)
    __gt__, __ge__ = _operator(np.greater), _operator(np.greater_equal)

    def __eq__(self, other: object) -> Any:
        return _operator(np.equal)(self, other)

    def __ne__(self, other: object) -> Any:
        return _operator(np.not_equal)(self, other)

    def __pos__(self) -> Array:
        return Array(self)

    def __neg__(self) -> Array:
        result: Array = wrapped(-self._values)
        return result

    def __abs__(self) -> Array:
        result: Array = wrapped(abs(self._values))
        return result

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **options: Any) -> Any:
        return _apply(ufunc, method, operands, options)

    def __array_function__(self, function: Callable[..., Any], types: Any, arguments: tuple[Any, ...],
                           options: dict[str, Any]) -> Any:
        return _through_numpy(function, arguments, options)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Values:
        """A view if its own dtype is asked for. The default is a copy in objects, which programs rely on."""
        wanted = np.dtype(object if dtype is None else dtype)
        if copy is False and wanted != self.dtype:
            raise ValueError(f"these numbers cannot become {wanted} without a copy")
        return self._values[...].astype(wanted, copy=bool(copy))

    def __reduce__(self) -> tuple[Any, ...]:
        return Array.from_limbs, (self.limbs,)

    def _listed(self, quote: str, prefix: str) -> str:
        """Every digit of each entry. As in NumPy, the middle of a large array is left out."""
        return np.array2string(self._values, separator=", ", prefix=prefix,
                               formatter={"all": lambda entry: f"{quote}{entry}{quote}"})

    def __str__(self) -> str:
        return self._listed("", "")

    def __repr__(self) -> str:
        return f"""Array({self._listed("'", "Array(")}, dtype={self.dtype.__name__})"""


def _ufunc_of_number(self: Number, ufunc: np.ufunc, method: str, *operands: Any, **options: Any) -> Any:
    """A dd or qd and a vector or matrix of other numbers give an Array, which programs rely on."""
    if options and any(isinstance(each, Number) for each in (*options.get("out", ()), options.get("where"))):
        return NotImplemented
    arrays = [each for each in operands if type(each) in _PLAIN_ARRAYS and getattr(each, "shape", None) != ()]
    # As arrays, the numbers do not lead back here.
    values = tuple(np.asarray(each) if isinstance(each, Number) else each for each in operands)
    if arrays and method == "__call__" and not options and not any(map(is_ours, arrays)):
        return _apply(ufunc, method, values, options)
    return getattr(ufunc, method)(*values, **options)


setattr(Number, "__array_ufunc__", _ufunc_of_number)
