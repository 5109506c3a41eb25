"""What NumPy must be told about our dtypes, beyond what its interface for new dtypes can say.

It takes every new dtype for a real one, and a few of its functions compute in float64 whatever they are
given. Left alone, z.imag would be zero and numpy.fft would drop digits without a word. Each hook acts only on
our dtypes. Every NumPy function stays the object that it was, since other libraries look them up by identity.
"""

from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Iterator
from types import FunctionType
from typing import Any

import numpy as np

from . import _core, _polynomials, _ranges, _stand_ins, _storage, fft, linalg
from ._array import Array, wrapped
from ._dtypes import SCALAR_TYPES, Precision, common_type, is_ours, real_type
from ._scalars import qd, qd_complex
from ._stand_ins import Function

_VERSION = tuple(int(each) for each in np.__version__.split(".")[:2])
_DEFAULT_PRINT_PRECISION = 8


def _stand_ins_by_function() -> Iterator[tuple[Function, Function]]:
    by_module = (
        (np, _stand_ins, "angle around correlate cov dot histogram i0 inner interp sinc sort_complex"),
        (np, _stand_ins, "unique unwrap vdot"),
        (np, _ranges, "geomspace linspace logspace"), (np, _polynomials, "poly polydiv polyfit roots"),
        (np, _storage, "savetxt"),
        (np.linalg, linalg, "cond det eigvals eigvalsh matrix_rank norm slogdet"),
        (np.linalg, linalg, "svdvals vecdot" * (_VERSION >= (2, 0))))
    for theirs, ours, names in by_module:
        yield from ((getattr(theirs, name), getattr(ours, name)) for name in names.split())
    # The rest of numpy.linalg is made of those and these.
    for name in ("cholesky", "eig", "eigh", "inv", "lstsq", "pinv", "qr", "solve", "svd"):
        yield getattr(np.linalg, name), _stand_ins.refusing_matrix(getattr(linalg, name))
    if _VERSION >= (1, 25):
        yield np.round, _stand_ins.around
    for name in fft.__all__:
        if not name.endswith(("freq", "shift")):
            yield getattr(np.fft, name), getattr(fft, name)
    widened = {"gradient": "f varargs", "trapezoid" if _VERSION >= (2, 0) else "trapz": "y x", "cross": "a b"}
    for name, arguments in widened.items():
        yield getattr(np, name), _stand_ins.widening(getattr(np, name), *arguments.split())
    for name in ("percentile", "quantile", "nanpercentile", "nanquantile"):
        yield getattr(np, name), _stand_ins.quantiles(getattr(np, name))
    for name in ("sqrt", "log", "log2", "log10"):
        yield getattr(np.emath, name), _stand_ins.complex_if(lambda x: x.real < 0, getattr(np, name))
    for name in ("arccos", "arcsin", "arctanh"):
        yield getattr(np.emath, name), _stand_ins.complex_if(lambda x: abs(x) > 1, getattr(np, name))
    yield np.emath.power, _stand_ins.complex_power
    yield np.emath.logn, _stand_ins.logn
    yield np.common_type, common_type
    yield np.polynomial.legendre.legval, _stand_ins.legval
    yield vars(np.polynomial.Chebyshev)["interpolate"].__func__, _stand_ins.chebyshev_interpolate
    fit = getattr(np.polynomial.polyutils, "_fit")
    yield fit, _stand_ins.widening(fit, "x", "y", "w")
    for basis, name in dict(chebyshev="cheb", legendre="leg", hermite="herm", hermite_e="herme").items():
        yield (getattr(getattr(np.polynomial, basis), name + "companion"),
               _stand_ins.refusing(f"polynomial.{basis}.{name}companion"))


def _redirect_plain(function: Any, ours: Function) -> None:
    """Replaces the code of a function that has no dispatcher."""
    def forward(*arguments: Any, _either: Function, **options: Any) -> Any:
        return _either(*arguments, **options)

    theirs = FunctionType(function.__code__, function.__globals__, None, function.__defaults__)
    theirs.__kwdefaults__ = function.__kwdefaults__
    function.__wrapped__, function.__code__ = theirs, forward.__code__
    function.__kwdefaults__ = {"_either": _core.either(theirs, ours)}


def _redirect(function: Any, ours: Function) -> None:
    """Replaces the code behind one of NumPy's dispatchers: a closure in 1.24, and then a compiled object."""
    theirs = function._implementation
    either = _core.either(theirs, ours)
    closure = getattr(function, "__closure__", None) or ()
    cells = [each for each in closure if each.cell_contents is theirs]
    if cells:
        cells[0].cell_contents = function._implementation = either
    elif not _core.replace_field(function, theirs, either):
        raise ImportError(f"numpy.{function.__name__} cannot be redirected")


def _hook_printing() -> None:
    """NumPy would show the digits of the nearest floats."""
    printing: Any = importlib.import_module(f"numpy.{'_core' if _VERSION >= (2, 0) else 'core'}.arrayprint")
    theirs = printing._get_format_function

    def format_function(data: Any, **options: Any) -> Callable[[Any], str]:
        kind = "complex_kind" if np.iscomplexobj(data) else "float_kind"
        if not is_ours(data) or any((options["formatter"] or {}).get(each) for each in ("all", kind)):
            return theirs(data, **options)  # type: ignore[no-any-return]
        digits = options["precision"]
        spec = "" if digits in (None, _DEFAULT_PRINT_PRECISION) else f".{digits}g"
        width = max((len(format(each, spec).strip("()")) for each in data.flat), default=0)
        return lambda entry: format(entry, spec).strip("()").rjust(width)

    printing._get_format_function = format_function


class _Limits(np.finfo):  # type: ignore[type-arg]
    """What numpy.finfo gives."""

    tiny = smallest_normal = None

    def __new__(cls, kind: Precision) -> _Limits:
        limits: _Limits = object.__new__(cls)
        bits = 53 * kind.limb_count
        precision = int((bits - 1) * np.log10(2))
        # Below this, the last limb is subnormal.
        least_exponent = sys.float_info.min_exp - 1 + bits - 53
        largest = kind.from_limbs(np.ldexp(sys.float_info.max, -54 * np.arange(kind.limb_count)))
        vars(limits).update(
            dtype=np.dtype(kind), bits=64 * kind.limb_count, nmant=bits - 1, machep=1 - bits, negep=-bits,
            eps=kind(2.0 ** (1 - bits)), epsneg=kind(2.0 ** -bits), precision=precision,
            resolution=kind(f"1e-{precision}"), iexp=11, nexp=11, maxexp=1024, minexp=least_exponent,
            max=largest, min=-largest, tiny=kind(2.0 ** least_exponent),
            smallest_normal=kind(2.0 ** least_exponent), smallest_subnormal=kind(2.0 ** -1074))
        return limits

    def __repr__(self) -> str:
        return f"finfo(resolution={self.resolution}, max={self.max:.6e}, dtype={self.dtype})"

    __str__ = __repr__


def _fill_tables() -> None:
    numpy: Any = np
    for kind in SCALAR_TYPES:
        dtype = np.dtype(kind)
        # Files and the array interface name a dtype by its str, and numpy.vectorize by its char.
        numpy.sctypeDict.update(dict.fromkeys((dtype.name, dtype.str, dtype.char), kind))
        numpy.finfo._finfo_cache[dtype] = _Limits(real_type(kind))
        numpy.ma.core.default_filler[dtype.kind] = 1e20
        numpy.ma.core.max_filler[kind], numpy.ma.core.min_filler[kind] = -np.inf, np.inf
        # The converters of numpy.genfromtxt. Its guesses stop at the entry for text, before these.
        numpy.lib._iotools.StringConverter._mapper.insert(-1, (kind, kind, kind(np.nan)))


class _LentByArray:
    """Programs written for Array use its members on results from np.array([x, y]) of our numbers."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, values: Any, owner: type) -> Any:
        if values is None:
            return self
        wrapper = wrapped(values)
        if not isinstance(wrapper, Array):
            raise AttributeError(f"'{owner.__name__}' object has no attribute '{self._name}'")
        return getattr(wrapper, self._name)


def _first_fault() -> str | None:
    third = np.ones(2, qd) / 3
    z: Any = third * 1j
    checks = {"division": third[0] == qd(1) / 3, "promotion": z.dtype == qd_complex,
              "the common dtype": np.array([third[0], 1j]).dtype == qd_complex,
              "the imaginary part": z.imag[0] == third[0], "vdot": np.vdot(z, z).real > 0,
              "fft": np.fft.fft(third)[0] == 2 * third[0], "printing": str(third[0]) in str(third),
              "casting": not np.can_cast(qd, np.longdouble) and np.dtype("dd") != np.longdouble}
    return next((name for name, holds in checks.items() if not holds), None)


def install() -> None:
    """Raises ImportError rather than leave a NumPy that would give wrong numbers."""
    try:
        if not (1, 24) <= _VERSION < (3, 0):
            raise ImportError("it needs a version from 1.24, and below 3")
        _core.hook_complex_parts()
        for name in ("limbs", "to_numpy"):
            _core.add_array_member(name, _LentByArray(name))
        _fill_tables()
        _hook_printing()
        for function, ours in _stand_ins_by_function():
            (_redirect if hasattr(function, "_implementation") else _redirect_plain)(function, ours)
        if fault := _first_fault():
            raise ImportError(f"{fault} goes wrong")
    except Exception as error:
        raise ImportError(f"qdblas cannot work with NumPy {np.__version__}: {error}") from error
