"""Arrays in NumPy's own file formats, with every digit."""

from __future__ import annotations

import inspect
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._dtypes import SCALAR_TYPES, ScalarType, Values, from_limbs, from_parts, limbs_of, operand, scalar_type
from ._errors import ReadError
from ._scalars import qd

_CONVERSION = re.compile(r"%%|%([-+ #0]*)(\d*)(\.\d+)?([a-zA-Z])")


def _record(kind: ScalarType) -> np.dtype[Any]:
    """One field, named after the type, holds the limbs. So NumPy reads the file without this package too."""
    return np.dtype([(kind.__name__, "<f8", (np.dtype(kind).itemsize // 8,))])


def save(file: Any, arr: Any) -> None:
    """Writes a .npy file with every bit, and without pickle."""
    values = operand(arr)
    records = np.empty(values.shape, _record(values.dtype.type))
    records[values.dtype.name] = limbs_of(values)
    np.save(file, records, allow_pickle=False)


def load(file: Any) -> Values:
    """Reads a file of save or of numpy.save. Floats and integers are taken as qd."""
    stored = np.load(file, allow_pickle=False)
    if not isinstance(stored, np.ndarray):
        stored.close()
        raise ReadError(f"{file}: expected one array, not a .npz archive")
    if stored.dtype.names is None:
        return operand(stored)
    for kind in SCALAR_TYPES:
        if stored.dtype == _record(kind):
            limbs = stored[kind.__name__]
            return from_parts(*map(from_limbs, np.split(limbs, limbs.shape[-1] // kind.limb_count, axis=-1)))
    raise ReadError(f"{file}: records of {stored.dtype} are not dd or qd numbers")


def loadtxt(fname: Any, dtype: Any = qd, **options: Any) -> Values:
    """As numpy.loadtxt, with the default dtype qd."""
    return np.loadtxt(fname, dtype=scalar_type(dtype), **options)


def _printed(template: str, numbers: Sequence[Any]) -> str:
    """template % numbers, which itself would round them to floats."""
    remaining = iter(numbers)

    def converted(match: re.Match[str]) -> str:
        if match[0] == "%%":
            return "%"
        flags, width, precision, kind = match.groups("")
        if kind not in "eEfFgG":
            return str(match[0] % next(remaining))
        signs = "+" if "+" in flags else " " * (" " in flags)
        padding = "".join(each for each in "#0" if each in flags)
        return format(next(remaining), f"{'<' * ('-' in flags)}{signs}{padding}{width}{precision}{kind}")

    if sum(match[0] != "%%" for match in _CONVERSION.finditer(template)) != len(numbers):
        raise ValueError(f"the format {template!r} does not have {len(numbers)} conversions")
    return _CONVERSION.sub(converted, template)


def savetxt(fname: Any, X: Any, fmt: str | Sequence[str] = "%s", delimiter: str = " ", newline: str = "\n",
            header: str = "", footer: str = "", comments: str = "# ", encoding: str | None = None) -> None:
    """As numpy.savetxt. The default keeps every digit of the precision, and "%.40e" gives 41."""
    values = operand(X)
    if not 1 <= values.ndim <= 2:
        raise ValueError(f"a table has one or two dimensions, not {values.ndim}")
    rows = values[:, None] if values.ndim == 1 else values
    if isinstance(fmt, str) and fmt.count("%") == 1:
        fmt = [fmt] * rows.shape[1]
    elif np.iscomplexobj(rows):
        rows = np.stack([rows.real, rows.imag], axis=-1).reshape(len(rows), 2 * rows.shape[1])
    template = fmt if isinstance(fmt, str) else delimiter.join(fmt)
    lines = np.array([_printed(template, row.tolist()) for row in rows], dtype=object)
    inspect.unwrap(np.savetxt)(fname, lines, "%s", delimiter, newline, header, footer, comments, encoding)
