"""The number types. Their storage and operators are compiled, and their other methods are here."""

from __future__ import annotations

import math
import numbers
import re
import sys
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, ClassVar, TypeVar

import numpy as np

from . import _core

Same = TypeVar("Same", bound="Number")
SameComplex = TypeVar("SameComplex", bound="ComplexNumber")
Class = TypeVar("Class", bound=type)

_FORMAT = re.compile(r"(?P<align>.?[<>^])?(?P<sign>[-+ ]?)(?P<flags>#?0?)(?P<width>\d*)"
                     r"(?P<precision>\.\d+)?(?P<kind>[eEfFgG]?)", re.DOTALL)


def _exact(value: Any) -> Fraction:
    return Fraction(*value.as_integer_ratio()) if hasattr(value, "as_integer_ratio") else Fraction(int(value))


def _is_finite(value: Any) -> bool:
    """Unlike math.isfinite, for numbers beyond the range of float too."""
    if isinstance(value, Decimal):
        return value.is_finite()
    return not isinstance(value, (float, np.inexact)) or bool(np.isfinite(value))


def _sign_of_difference(x: Number, y: Any) -> float:
    """Exactly, or nan."""
    if not (_is_finite(x) and _is_finite(y)):
        first, second = (0.0 if _is_finite(each) else float(each) for each in (x, y))
        return 0 if first == second else first - second
    difference = _exact(x) - _exact(y)
    return (difference > 0) - (difference < 0)


def _parsed_format(spec: str, number: object) -> re.Match[str]:
    parts = _FORMAT.fullmatch(spec)
    if parts is None:
        raise ValueError(f"invalid format '{spec}' for {type(number).__name__}")
    return parts


def _digits(x: Number, parts: re.Match[str], sign: str) -> str:
    if not (parts["precision"] or parts["kind"]):
        return str(x) if str(x).startswith("-") else sign + str(x)
    return _core.to_text(x.limbs, f"%{sign}{parts['flags']}{parts['precision'] or ''}{parts['kind'] or 'g'}")


def _padded(text: str, parts: re.Match[str]) -> str:
    if "0" in parts["flags"] and not parts["align"]:
        return text.zfill(int(parts["width"] or 0))
    return format(text, (parts["align"] or ">") + parts["width"])


class _Scalar:
    """What the real and the complex numbers share."""

    __slots__ = ()
    limb_count: ClassVar[int]
    _limbs: tuple[float, ...]

    def __repr__(self) -> str:
        return f"{type(self).__name__}('{str(self).strip('()')}')"

    # NumPy's own would lose the type and the attributes of a subclass.
    def __setstate__(self, attributes: Any) -> None:
        vars(self).update(attributes)

    def __copy__(self) -> Any:
        return self

    def __deepcopy__(self, memo: Any) -> Any:
        return self


# Not np.floating, whose instances pandas and others round to float unasked.
@numbers.Real.register
class Number(_Scalar, np.inexact[Any]):
    """What dd and qd share. They are immutable, and division by zero gives inf or nan, as in NumPy."""

    __slots__ = ()
    _real_operands = (float, int, np.floating, np.integer, np.bool_, Fraction, Decimal)
    # The operators give the wider of the two types.
    __add__: Any
    __radd__: Any
    __sub__: Any
    __rsub__: Any
    __mul__: Any
    __rmul__: Any
    __truediv__: Any
    __rtruediv__: Any
    __pow__: Any
    __rpow__: Any

    def __init__(self, value: object = 0) -> None:
        """From text, a float, an int, a Fraction, a Decimal, mpmath's mpf, a dd or a qd."""

    @classmethod
    def _convert(cls, value: Any) -> Any:
        """Whatever the compiled constructor does not take itself, as something that it does."""
        if isinstance(value, np.ndarray) and value.ndim == 0:
            return cls(value[()])
        if isinstance(value, (str, Decimal)):
            return _core.from_limbs(_core.parse(str(value).strip(), cls.limb_count))
        if hasattr(value, "_mpf_"):
            negative, mantissa, exponent, _ = value._mpf_
            whole = int(-mantissa if negative else mantissa)
            return cls(f"{whole:#x}p{exponent}" if whole else str(value))
        if not isinstance(value, cls._real_operands):
            raise TypeError(f"expected a real number or its text, not {type(value).__name__}")
        if isinstance(value, np.floating) and not (np.isfinite(value) and value):
            return float(value)
        rest, limbs = _exact(value), []
        for _ in range(cls.limb_count):
            limbs.append(float(rest))
            rest -= Fraction(limbs[-1])
        return _core.from_limbs(limbs)

    @classmethod
    def from_limbs(cls: type[Same], limbs: Iterable[float]) -> Same:
        """The sum of any `limb_count` floats."""
        given = list(limbs)
        if len(given) != cls.limb_count:
            raise ValueError(f"{cls.__name__} has {cls.limb_count} limbs, not {len(given)}")
        return cls(_core.from_limbs(given))

    @classmethod
    def constant(cls: type[Same], name: str) -> Same:
        """Such as "pi", "e", "ln2", "sqrt2" or "egamma"."""
        return cls(_core.from_limbs(_core.constant(name)))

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

    def as_integer_ratio(self) -> tuple[int, int]:
        return sum(map(Fraction, self._limbs), Fraction()).as_integer_ratio()

    def is_integer(self) -> bool:
        return all(limb.is_integer() for limb in self._limbs)

    @property
    def _mpf_(self) -> Any:
        """The exact value, as mpmath asks for it."""
        library = sys.modules.get("mpmath.libmp")
        if library is None:
            raise AttributeError("_mpf_ needs mpmath to be imported")
        if not math.isfinite(self._limbs[0]):
            return library.from_float(self._limbs[0])
        numerator, denominator = self.as_integer_ratio()
        return library.from_man_exp(numerator, 1 - denominator.bit_length())

    _sign_of_difference = _sign_of_difference

    def __hash__(self) -> int:
        if math.isnan(self._limbs[0]):
            return object.__hash__(self)
        return hash(_exact(self) if self._limbs[1] else self._limbs[0])

    def __int__(self) -> int:
        return math.trunc(_exact(self))

    __trunc__ = __int__

    def __floor__(self) -> int:
        return math.floor(_exact(self))

    def __ceil__(self) -> int:
        return math.ceil(_exact(self))

    def __round__(self, digits: Any = None) -> Any:
        if digits is None:
            return round(_exact(self))
        return type(self)(round(_exact(self), digits)) if math.isfinite(self._limbs[0]) else self

    def __str__(self) -> str:
        return _core.to_text(self._limbs, "")

    def __format__(self, spec: str) -> str:
        """As for float, with the types e, f and g and any precision."""
        parts = _parsed_format(spec, self)
        return _padded(_digits(self, parts, parts["sign"].strip("-")), parts)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self).from_limbs, (self._limbs,), getattr(self, "__dict__", None)


class ComplexNumber(_Scalar, np.complexfloating[Any, Any]):
    """What dd_complex and qd_complex share."""

    __slots__ = ()

    def __init__(self, value: object = 0, imag: object = 0) -> None:
        """From text such as "1+0.1j", from any complex or real number, or from two real parts."""

    @classmethod
    def _convert(cls, value: Any) -> Any:
        if isinstance(value, np.ndarray) and value.ndim == 0:
            return cls(value[()])
        if isinstance(value, str):
            text = value.strip()
            is_pythons = text.startswith("(") and text.endswith("j)")
            parts = _core.parse_complex(text[1:-1] if is_pythons else text, cls.limb_count)
            return cls(*map(_core.from_limbs, parts))
        is_complex = isinstance(value, np.complexfloating) or hasattr(value, "_mpc_")
        return cls(value.real, value.imag) if is_complex else cls(value, 0)

    @property
    def real(self) -> Any:
        return _core.from_limbs(self._limbs[:self.limb_count])

    @property
    def imag(self) -> Any:
        return _core.from_limbs(self._limbs[self.limb_count:])

    def conjugate(self: SameComplex) -> SameComplex:
        return type(self)(self.real, -self.imag)

    @property
    def _mpc_(self) -> Any:
        return self.real._mpf_, self.imag._mpf_

    def _sign_of_difference(self, other: Any) -> float:
        return _sign_of_difference(self.real, other.real) or _sign_of_difference(self.imag, other.imag)

    def __hash__(self) -> int:
        """Python's rule for complex."""
        half = 1 << sys.hash_info.width - 1
        return (hash(self.real) + sys.hash_info.imag * hash(self.imag) + half) % (2 * half) - half

    def __complex__(self) -> complex:
        return complex(float(self.real), float(self.imag))

    def __float__(self) -> Any:
        raise TypeError(f"{type(self).__name__} is not real; take .real or abs()")

    __int__ = __float__

    def __str__(self) -> str:
        return f"({self.real}{self.imag:+}j)"

    def __format__(self, spec: str) -> str:
        parts = _parsed_format(spec, self)
        text = f"{_digits(self.real, parts, parts['sign'].strip('-'))}{_digits(self.imag, parts, '+')}j"
        return _padded(text if parts["precision"] or parts["kind"] else f"({text})", parts)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.real, self.imag), getattr(self, "__dict__", None)


def _compiled(model: Class) -> Class:
    """The compiled class of that name, with the model's base and attributes."""
    made: Any = _core.scalar_class(f"qdblas.{model.__name__}", model.__base__)
    for name in ("__doc__", "__hash__", "limb_count"):
        setattr(made, name, getattr(model, name))
    made.__init__ = object.__init__  # The one in the base is for its signature, and would only take time.
    return made  # type: ignore[no-any-return]


@_compiled
class dd(Number):
    """A double-double number: 31 digits. dd(0.1) is the float 0.1, and dd("0.1") is one tenth."""

    limb_count = 2


@_compiled
class qd(Number):
    """A quad-double number: 63 digits. qd(0.1) is the float 0.1, and qd("0.1") is one tenth."""

    limb_count = 4


@_compiled
class dd_complex(ComplexNumber):
    """A complex number whose parts are dd: dd_complex("1+0.1j"), dd_complex(1j) or dd_complex(1, "0.1")."""

    limb_count = 2


@_compiled
class qd_complex(ComplexNumber):
    """A complex number whose parts are qd: qd_complex("1+0.1j"), qd_complex(1j) or qd_complex(1, "0.1")."""

    limb_count = 4
