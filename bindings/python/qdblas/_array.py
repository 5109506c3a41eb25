"""Dense vectors and matrices."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _limbs
from ._limbs import Limbs, Precision
from ._scalars import Number, dd, qd, wrap
from ._ufuncs import apply_ufunc, handlers

_FUNCTIONS = {
    "add": "add", "subtract": "sub", "multiply": "mul", "divide": "div", "true_divide": "div", "power": "pow",
    "negative": "neg", "absolute": "abs", "fabs": "abs",
    **{"arc" + name: "a" + name for name in "sin cos tan tan2 sinh cosh tanh".split()},
    **{name: name for name in "sqrt cbrt exp exp2 expm1 log log2 log10 log1p".split()},
    **{name: name for name in "sin cos tan sinh cosh tanh floor ceil trunc rint hypot fmod".split()}}
_COMPARISONS = {"equal", "not_equal", "less", "less_equal", "greater", "greater_equal"}
_VIEW_INDICES = (int, slice, type(None), type(...))
_CLASSIFIERS = {"isfinite", "isinf", "isnan", "signbit"}


def from_limbs(limbs: Limbs) -> Any:
    """An Array around normalised limbs, or a number if they have no other dimension."""
    if limbs.ndim == 1:
        return wrap(limbs.tolist())
    if limbs.ndim > 3:
        raise ValueError(f"arrays have one or two dimensions, not {limbs.ndim - 1}")
    result = object.__new__(Array)
    result._limbs = limbs
    return result


def limb_count_in(value: Any) -> int:
    """Of the widest dd or qd in a value, or 0."""
    if isinstance(value, Number):
        return value.limb_count
    if isinstance(value, (list, tuple)):
        return max(map(limb_count_in, value), default=0)
    if isinstance(value, np.ndarray):
        return max(map(limb_count_in, value.flat), default=0) if value.dtype == object else 0
    kind = getattr(value, "dtype", None)
    return _limbs.count_of(kind) if kind is dd or kind is qd else 0


def operands_of(values: Sequence[Any]) -> tuple[int, list[Limbs]]:
    """The limbs of the widest, and of each. Without a dd or qd among them, the precision is qd."""
    count = max(map(limb_count_in, values)) or 4
    converted = [_limbs.convert(each, count) for each in values]
    return max(count, *map(len, converted)), converted


def evaluate(name: str, *values: Any) -> Any:
    count, operands = operands_of(values)
    return from_limbs(_limbs.mapped(name, count, *operands))


def is_dense_operand(value: object) -> bool:
    return isinstance(value, (Array, Number, list, tuple, np.ndarray)) or (
        np.isscalar(value) and not isinstance(value, (str, bytes)))


def _chosen(name: str, count: int, a: Limbs, b: Limbs) -> Limbs:
    """The larger or the smaller of each pair, or nan."""
    order = _limbs.mapped("compare", count, a, b)[0]
    first = np.isnan(a[0]) | (order >= 0 if name == "maximum" else order <= 0)
    x, y = (_limbs.broadcast(_limbs.resized(each, count), order.shape) for each in (a, b))
    return np.where(first, x, y)


def _dense_ufunc(ufunc: np.ufunc, values: Sequence[Any]) -> Any:
    name = ufunc.__name__
    if not all(map(is_dense_operand, values)):
        return NotImplemented
    if name in _FUNCTIONS:
        return evaluate(_FUNCTIONS[name], *values)
    if name == "square":
        return evaluate("mul", values[0], values[0])
    count, operands = operands_of(values)
    if name == "matmul":
        return from_limbs(_limbs.product(operands[0], operands[1], count))
    if name in ("maximum", "minimum"):
        return from_limbs(_chosen(name, count, *operands))
    if name in ("positive", "conjugate", "sign"):
        return from_limbs(_limbs.resized(np.sign(operands[0][:1]) if name == "sign" else operands[0], count))
    if name in _COMPARISONS:
        with np.errstate(invalid="ignore"):
            return ufunc(_limbs.mapped("compare", count, *operands)[0], 0)
    return ufunc(operands[0][0]) if name in _CLASSIFIERS else NotImplemented


handlers.append(_dense_ufunc)


def _operator(ufunc: np.ufunc, reflected: bool = False) -> Callable[[Array, Any], Any]:
    def method(self: Array, other: Any) -> Any:
        return apply_ufunc(ufunc, "__call__", (other, self) if reflected else (self, other), {})
    return method


def _operators(ufunc: np.ufunc) -> tuple[Callable[[Array, Any], Any], ...]:
    """a + b, b + a and a += b."""
    def in_place(self: Array, other: Any) -> Any:
        result = _operator(ufunc)(self, other)
        if result is NotImplemented:
            return NotImplemented
        if result.dtype is not self.dtype:
            raise TypeError("a qd result does not fit a dd array; use astype(dd) to drop its digits")
        self[...] = result
        return self
    return _operator(ufunc), _operator(ufunc, True), in_place


def _require_defaults(**options: Any) -> None:
    """NumPy's functions pass these on to the methods of the same name."""
    for name, value in options.items():
        if value is not None:
            raise TypeError(f"the argument {name} is not supported")


class Array:
    """A vector or matrix of dd or qd. As in NumPy, `*` is elementwise, and a slice is a view."""

    __slots__ = ("_limbs",)
    _limbs: Limbs

    def __init__(self, values: Any, dtype: Precision | None = None) -> None:
        """A copy of numbers or their text. The default dtype is their own, or else qd."""
        if hasattr(values, "toarray"):
            values = values.toarray()
        count = _limbs.count_of(dtype) if dtype is not None else limb_count_in(values) or 4
        limbs = _limbs.convert(values, count)
        if limbs.ndim == 1:
            raise ValueError("arrays have one or two dimensions, not 0")
        self._limbs = _limbs.resized(limbs, count)

    @classmethod
    def from_limbs(cls, limbs: Any) -> Array:
        """The sum of 2 or 4 arrays of floats, which lie along the first axis."""
        given = np.array(limbs, dtype=np.float64)
        if given.ndim < 2 or len(given) not in (2, 4):
            raise ValueError(f"expected the shape (2 or 4, ...), not {given.shape}")
        result: Array = from_limbs(_limbs.mapped("normalise", len(given), given))
        return result

    @property
    def limbs(self) -> Limbs:
        """A NumPy view of shape (2 or 4, *shape). Whoever writes to it must keep the limbs normalised."""
        return self._limbs[...]

    @property
    def dtype(self) -> Precision:
        return _limbs.precision_of(self._limbs)

    @property
    def shape(self) -> tuple[int, ...]:
        return self._limbs.shape[1:]

    @property
    def ndim(self) -> int:
        return self._limbs.ndim - 1

    @property
    def size(self) -> int:
        return self._limbs.size // len(self._limbs)

    @property
    def T(self) -> Array:
        view: Array = from_limbs(self._limbs.swapaxes(1, -1))
        return view

    def transpose(self, axes: None = None) -> Array:
        _require_defaults(axes=axes)
        return self.T

    def copy(self) -> Array:
        return Array(self)

    def astype(self, dtype: Precision) -> Array:
        return Array(self, dtype)

    def reshape(self, *shape: Any) -> Array:
        """A copy whose entries are in the same order, row by row."""
        return Array(from_limbs(np.stack([plane.reshape(*shape) for plane in self._limbs])))

    def to_numpy(self) -> NDArray[np.float64]:
        """The nearest floats."""
        return np.array(_limbs.mapped("to_double", len(self._limbs), self._limbs)[0])

    def tolist(self) -> list[Any]:
        return [each.tolist() if self.ndim == 2 else each for each in self]

    def sum(self, axis: int | None = None, dtype: None = None, out: None = None) -> Any:
        _require_defaults(dtype=dtype, out=out)
        if axis is None:
            return self.sum(0).sum() if self.ndim == 2 else self.sum(0)
        ones = np.ones(self.shape[axis])
        return ones @ self if axis % self.ndim == 0 else self @ ones

    def max(self, axis: int | None = None, out: None = None) -> Any:
        """The largest entry, or nan if there is one."""
        _require_defaults(out=out)
        if axis is not None and self.ndim == 2:
            return Array([line.max() for line in (self.T, self)[axis]], self.dtype)
        if self.size == 0:
            raise ValueError("an empty array has no largest or smallest entry")
        leading = self._limbs[0]
        top = leading.max()
        # Next to a tie, a larger number can have the smaller leading limb.
        candidates = np.isnan(leading) if np.isnan(top) else leading >= np.nextafter(top, -np.inf)
        return max(self[candidates])

    def min(self, axis: int | None = None, out: None = None) -> Any:
        return -(-self).max(axis, out)

    def __len__(self) -> int:
        return self.shape[0]

    def __iter__(self) -> Iterator[Any]:
        return (self[i] for i in range(len(self)))

    def __bool__(self) -> bool:
        return bool(self._limbs[0])

    def __getitem__(self, key: Any) -> Any:
        parts = key if isinstance(key, tuple) else (key,)
        if all(type(each) in _VIEW_INDICES or isinstance(each, np.integer) for each in parts):
            self._limbs[0][key]  # so that an IndexError counts the axes as the caller does
            return from_limbs(self._limbs[(slice(None), *parts)])
        return from_limbs(np.stack([plane[key] for plane in self._limbs]))

    def __setitem__(self, key: Any, value: Any) -> None:
        count = len(self._limbs)
        for plane, part in zip(self._limbs, _limbs.resized(_limbs.convert(value, count), count)):
            plane[key] = part

    __add__, __radd__, __iadd__ = _operators(np.add)
    __sub__, __rsub__, __isub__ = _operators(np.subtract)
    __mul__, __rmul__, __imul__ = _operators(np.multiply)
    __truediv__, __rtruediv__, __itruediv__ = _operators(np.divide)
    __pow__, __rpow__, __ipow__ = _operators(np.power)
    __matmul__, __rmatmul__ = _operator(np.matmul), _operator(np.matmul, True)
    __lt__, __le__ = _operator(np.less), _operator(np.less_equal)
    __gt__, __ge__ = _operator(np.greater), _operator(np.greater_equal)

    def __eq__(self, other: object) -> Any:
        return _operator(np.equal)(self, other)

    def __ne__(self, other: object) -> Any:
        return _operator(np.not_equal)(self, other)

    def __pos__(self) -> Array:
        return self.copy()

    def __neg__(self) -> Array:
        result: Array = evaluate("neg", self)
        return result

    def __abs__(self) -> Array:
        result: Array = evaluate("abs", self)
        return result

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **options: Any) -> Any:
        return apply_ufunc(ufunc, method, operands, options)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        """Floats if NumPy asks for them, and otherwise objects, so that no digit is dropped unasked."""
        if copy is False:
            raise ValueError("NumPy cannot view these numbers without a copy; see the limbs property")
        if dtype is not None and np.dtype(dtype) == np.float64:
            return self.to_numpy()
        objects = np.array(self.tolist(), dtype=object).reshape(self.shape)
        return objects if dtype is None else objects.astype(dtype)

    def __reduce__(self) -> tuple[Any, ...]:
        return Array.from_limbs, (self._limbs,)

    def _listed(self, quote: str, prefix: str) -> str:
        """Every digit of each entry. As in NumPy, the middle of a large array is left out."""
        def entry(place: Any) -> str:
            return f"{quote}{self[tuple(map(int, np.unravel_index(place, self.shape)))]}{quote}"

        places = np.arange(self.size).reshape(self.shape)
        return np.array2string(places, separator=", ", prefix=prefix, formatter={"int": entry})

    def __str__(self) -> str:
        return self._listed("", "")

    def __repr__(self) -> str:
        return f"""Array({self._listed("'", "Array(")}, dtype={self.dtype.__name__})"""
