"""The number types."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar, TypeVar

import numpy as np

from . import _core
from ._ufuncs import apply_ufunc

Same = TypeVar("Same", bound="Number")

_REALS = (float, int, Fraction, Decimal, np.floating, np.integer, np.bool_)
_FORMAT = re.compile(r"(?P<align>.?[<>^])?(?P<sign>[-+ ]?)(?P<flags>#?0?)(?P<width>\d*)"
                     r"(?P<precision>\.\d+)?(?P<kind>[eEfFgG]?)", re.DOTALL)


def limbs_of(value: object, count: int) -> Sequence[float]:
    """The leading limbs of one real number, or of its text."""
    if isinstance(value, Number):
        return (*value.limbs, 0.0, 0.0)[:count]
    if isinstance(value, float):
        return (float(value), 0.0, 0.0, 0.0)[:count]
    if isinstance(value, (str, Decimal)):
        return _core.parse(str(value).strip(), count)
    if hasattr(value, "_mpf_"):
        negative, mantissa, exponent, _ = getattr(value, "_mpf_")
        whole = int(-mantissa if negative else mantissa)
        return _core.parse(f"{whole:#x}p{exponent}" if whole else str(value), count)
    if not isinstance(value, _REALS):
        raise TypeError(f"expected a real number or its text, not {type(value).__name__}")
    if isinstance(value, np.floating) and not (np.isfinite(value) and value):
        return limbs_of(float(value), count)
    rest = _exact(value)
    limbs = []
    for _ in range(count):
        limbs.append(float(rest))
        rest -= Fraction(limbs[-1])
    return _core.of_number("normalise", limbs)


def _exact(value: Any) -> Fraction:
    return Fraction(*value.as_integer_ratio()) if hasattr(value, "as_integer_ratio") else Fraction(int(value))


def wrap(limbs: Sequence[float]) -> Number:
    """A dd or a qd with these limbs, which are normalised."""
    number = object.__new__(dd if len(limbs) == 2 else qd)
    number._limbs = tuple(limbs)
    return number


def _arithmetic(name: str, reflected: bool = False) -> Callable[[Number, Any], Any]:
    def method(self: Number, other: Any) -> Any:
        if not isinstance(other, (Number, *_REALS)):
            return NotImplemented
        limbs = other.limbs if isinstance(other, Number) else limbs_of(other, self.limb_count)
        x, y = (limbs, self.limbs) if reflected else (self.limbs, limbs)
        return wrap(_core.of_numbers(name, x, y))
    return method


def _comparison(*orders: int) -> Callable[[Number, Any], Any]:
    def method(self: Number, other: Any) -> Any:
        if isinstance(other, (Number, float)):
            return _core.of_numbers("compare", self.limbs, limbs_of(other, 4))[0] in orders
        if not isinstance(other, _REALS):
            return NotImplemented
        if isinstance(other, (Decimal, np.floating)) and not math.isfinite(other):
            return method(self, float(other))
        if not math.isfinite(self.limbs[0]):
            return method(self, 0.0)
        difference = _exact(self) - _exact(other)
        return (difference > 0) - (difference < 0) in orders
    return method


class Number:
    """What dd and qd share. They are immutable, and division by zero gives inf or nan, as in NumPy."""

    __slots__ = ("_limbs",)
    _limbs: tuple[float, ...]
    limb_count: ClassVar[int]

    def __new__(cls: type[Same], value: object = 0) -> Same:
        """From text, a float, an int, a Fraction, a Decimal, mpmath's mpf, a dd or a qd."""
        number = object.__new__(cls)
        number._limbs = tuple(limbs_of(value, cls.limb_count))
        return number

    @classmethod
    def from_limbs(cls: type[Same], limbs: Iterable[float]) -> Same:
        """The sum of any `limb_count` floats."""
        given = list(limbs)
        if len(given) != cls.limb_count:
            raise ValueError(f"{cls.__name__} has {cls.limb_count} limbs, not {len(given)}")
        return cls(wrap(_core.of_number("normalise", given)))

    @classmethod
    def constant(cls: type[Same], name: str) -> Same:
        """Such as "pi", "e", "ln2", "sqrt2" or "egamma"."""
        return cls(wrap(_core.constant(name)))

    @property
    def limbs(self) -> tuple[float, ...]:
        """Most significant first."""
        return self._limbs

    @property
    def real(self: Same) -> Same:
        return self

    @property
    def imag(self: Same) -> Same:
        return type(self)()

    def conjugate(self: Same) -> Same:
        return self

    def as_integer_ratio(self) -> tuple[int, int]:
        return sum(map(Fraction, self._limbs), Fraction()).as_integer_ratio()

    __add__, __radd__ = _arithmetic("add"), _arithmetic("add", True)
    __sub__, __rsub__ = _arithmetic("sub"), _arithmetic("sub", True)
    __mul__, __rmul__ = _arithmetic("mul"), _arithmetic("mul", True)
    __truediv__, __rtruediv__ = _arithmetic("div"), _arithmetic("div", True)
    __pow__, __rpow__ = _arithmetic("pow"), _arithmetic("pow", True)
    __lt__, __le__, __gt__, __ge__ = _comparison(-1), _comparison(-1, 0), _comparison(1), _comparison(0, 1)
    _equals = _comparison(0)

    def __eq__(self, other: object) -> Any:
        return self._equals(other)

    def __hash__(self) -> int:
        if math.isnan(self._limbs[0]):
            return object.__hash__(self)
        return hash(_exact(self) if math.isfinite(self._limbs[0]) else self._limbs[0])

    def __pos__(self: Same) -> Same:
        return self

    def __neg__(self: Same) -> Same:
        return type(self)(wrap(_core.of_number("neg", self._limbs)))

    def __abs__(self: Same) -> Same:
        return type(self)(wrap(_core.of_number("abs", self._limbs)))

    def __bool__(self) -> bool:
        return self._limbs[0] != 0

    def __float__(self) -> float:
        return _core.of_number("to_double", self._limbs)[0]

    def __int__(self) -> int:
        return math.trunc(_exact(self))

    __trunc__ = __int__

    def __floor__(self) -> int:
        return math.floor(_exact(self))

    def __ceil__(self) -> int:
        return math.ceil(_exact(self))

    def __round__(self, digits: int | None = None) -> Any:
        if digits is None:
            return round(_exact(self))
        return type(self)(round(_exact(self), digits)) if math.isfinite(self._limbs[0]) else self

    def __str__(self) -> str:
        return _core.to_text(self._limbs, "")

    def __repr__(self) -> str:
        return f"{type(self).__name__}('{self}')"

    def __format__(self, spec: str) -> str:
        """As for float, with the types e, f and g and any precision."""
        parts = _FORMAT.fullmatch(spec)
        if parts is None:
            raise ValueError(f"invalid format '{spec}' for {type(self).__name__}")
        sign, flags = parts["sign"].strip("-"), parts["flags"]
        if parts["precision"] or parts["kind"]:
            conversion = (parts["precision"] or "") + (parts["kind"] or "g")
            digits = _core.to_text(self._limbs, f"%{sign}{flags}{conversion}")
        else:
            digits = str(self) if str(self).startswith("-") else sign + str(self)
        if "0" in flags and not parts["align"]:
            return digits.zfill(int(parts["width"] or 0))
        return format(digits, (parts["align"] or ">") + parts["width"])

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_limbs, (self._limbs,)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any, **options: Any) -> Any:
        return apply_ufunc(ufunc, method, operands, options)


class dd(Number):
    """A double-double number: 31 digits. dd(0.1) is the float 0.1, and dd("0.1") is one tenth."""

    __slots__ = ()
    limb_count = 2


class qd(Number):
    """A quad-double number: 63 digits. qd(0.1) is the float 0.1, and qd("0.1") is one tenth."""

    __slots__ = ()
    limb_count = 4


numbers.Number.register(Number)
