"""Matrix files."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from typing import Any

from . import _core
from ._array import wrapped
from ._dtypes import Precision, from_parts, operand, parts_of, precision
from ._errors import ReadError
from ._scalars import qd
from ._sparse import Sparse, from_handle, is_sparse


def _encoded(path: str | os.PathLike[str]) -> bytes:
    name = os.fsencode(path)
    if b"\0" in name:
        raise ValueError("a path cannot hold a null byte")
    return name


def _choice(name: str, value: object, choices: tuple[object, ...]) -> int:
    """The place of the value among the choices, which are in the order of the C++ enumeration."""
    if value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")
    return choices.index(value)


def mmread(path: str | os.PathLike[str], dtype: Precision = qd, as_double: bool = False, *,
           format: str = "auto", index_base: int | None = None, decimal: str = "detect",
           row_labels: bool | None = None, rhs: bool = False) -> Any:
    """Reads Matrix Market, Rutherford-Boeing, .npy, a table or triplets, maybe gzipped. Raises ReadError.

    The result is a Sparse or an Array, as in the file, or a NumPy array if it is dense and complex. Decimals
    are read at full precision, and `as_double` is for files that are printed floats.
    `rhs` asks for a Harwell-Boeing file's right-hand sides instead.
    The other keywords settle what a file leaves open, as the options of the qdblas program do: `format` is
    "matrix-market", "table", "triplets", "rutherford-boeing" or "npy", `index_base` 0 or 1, and `decimal`
    "point" or "comma".
    """
    parts, is_vector, remarks = _core.read(
        _encoded(path), precision(dtype).limb_count, as_double,
        _choice("format", format, ("auto", "matrix-market", "table", "triplets", "rutherford-boeing", "npy")),
        _choice("index_base", index_base, (None, 0, 1)),
        _choice("decimal", decimal, ("detect", "point", "comma")),
        _choice("row_labels", row_labels, (None, True, False)), rhs)
    for remark in remarks:
        warnings.warn(remark.decode(errors="backslashreplace"), stacklevel=2)
    if not isinstance(parts[0], _core.SparseHandle):
        result = wrapped(from_parts(*parts))
    elif len(parts) == 1:
        result = from_handle(parts[0])
    else:
        raise ReadError(f"{os.fsdecode(path)}: the matrix is complex, and a Sparse holds only real numbers")
    return result[:, 0] if is_vector else result


def mmwrite(path: str | os.PathLike[str], matrix: Any, digits: int | None = None,
            comments: Iterable[str] = ()) -> None:
    """Replaces the file atomically. The default is every digit, and a vector becomes one column."""
    lines = comments.splitlines() if isinstance(comments, str) else list(comments)
    if is_sparse(matrix):
        _core.write_sparse(_encoded(path), Sparse(matrix)._handle, digits or 0, lines)
        return
    dense = operand(matrix)
    if not 1 <= dense.ndim <= 2:
        raise ValueError(f"a matrix file holds one or two dimensions, not {dense.ndim}")
    _core.write_dense(_encoded(path), parts_of(dense), digits or 0, lines)
