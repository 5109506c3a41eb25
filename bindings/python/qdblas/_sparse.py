"""Sparse matrices in compressed column storage."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core, _handles
from ._array import Array, is_dense_operand, like_operands, wrapped
from ._dtypes import Precision, as_ndarray, common_type, convert, precision
from ._handles import is_scipy_sparse
from ._scalars import dd, qd

Indices = NDArray[np.signedinteger[Any]]


def from_handle(handle: _core.SparseHandle) -> Sparse:
    result = object.__new__(Sparse)
    result._handle = handle
    return result


def is_sparse(value: object) -> bool:
    """Ours, or one of SciPy's."""
    return isinstance(value, Sparse) or is_scipy_sparse(value)


def _handle_of(matrix: Any, kind: Precision) -> _core.SparseHandle:
    return matrix._handle if isinstance(matrix, Sparse) else _handles.from_scipy(matrix, kind)


def _is_number(value: Any) -> bool:
    return is_dense_operand(value) and np.isscalar(value)


class Sparse:
    """An immutable sparse matrix of dd or qd. `@` is the matrix product, and `*` takes only a number."""

    __slots__ = ("_handle",)
    _handle: _core.SparseHandle
    __array_ufunc__ = None  # NumPy's operators then leave the work to ours.
    __array_priority__ = 20  # And so do SciPy's.

    def __init__(self, matrix: Any, dtype: Precision | None = None) -> None:
        """From a sparse matrix, ours or SciPy's, or from the entries of a dense one that are not zero."""
        if is_sparse(matrix):
            kind = precision(common_type(matrix) if dtype is None else dtype)
            handle = _handle_of(matrix, kind)
            self._handle = handle.with_values(_handles.values_of(handle, kind))
            return
        dense = Array(matrix, dtype)
        if dense.ndim != 2:
            raise ValueError("a sparse matrix has two dimensions")
        self._handle = _core.from_dense(as_ndarray(dense))

    @classmethod
    def from_triplets(cls, shape: tuple[int, int], rows: Any, cols: Any, values: Any,
                      dtype: Precision | None = None) -> Sparse:
        """values[p] lies at (rows[p], cols[p]). The order is free, and repeated places are summed."""
        entries = Array(values, dtype)
        if entries.ndim != 1:
            raise ValueError("the values must be a vector")
        return from_handle(_handles.from_triplets(shape, rows, cols, as_ndarray(entries)))

    @property
    def shape(self) -> tuple[int, int]:
        return self._handle.sizes()[:2]

    @property
    def ndim(self) -> int:
        return 2

    @property
    def dtype(self) -> Precision:
        return qd if self._handle.sizes()[3] == 4 else dd

    @property
    def nnz(self) -> int:
        return self._handle.sizes()[2]

    @property
    def indptr(self) -> Indices:
        """This and the next two are read-only, with the meanings that they have in SciPy's CSC."""
        return self._handle.pattern()[0]

    @property
    def indices(self) -> Indices:
        return self._handle.pattern()[1]

    @property
    def data(self) -> Array:
        values = _handles.values_of(self._handle, self.dtype)
        values.flags.writeable = False
        entries: Array = wrapped(values)
        return entries

    @property
    def T(self) -> Sparse:
        return from_handle(self._handle.transposed())

    def triplets(self) -> tuple[Indices, Indices, Array]:
        """The rows, columns and values, column by column."""
        return self.indices, np.repeat(np.arange(self.shape[1]), np.diff(self.indptr)), self.data

    def with_data(self, values: Any) -> Sparse:
        """The same pattern with other values, such as sqrt(self.data)."""
        entries = Array(values)
        if entries.shape != (self.nnz,):
            raise ValueError(f"values of shape {entries.shape} do not fit {self.nnz} entries")
        return from_handle(self._handle.with_values(as_ndarray(entries)))

    def astype(self, dtype: Precision) -> Sparse:
        return Sparse(self, dtype)

    def optimize(self) -> None:
        """Spends memory on faster products with vectors. The bits do not change."""
        self._handle.optimize()

    def toarray(self) -> Array:
        dense: Array = wrapped(_handles.to_dense(self._handle, self.dtype))
        return dense

    def to_scipy(self) -> Any:
        """The nearest floats, as a csc_array."""
        from scipy.sparse import csc_array  # type: ignore[import]
        return csc_array((self.data.to_numpy(), self.indices.copy(), self.indptr.copy()), shape=self.shape)

    def __getitem__(self, key: Any) -> Any:
        """Integers and slices. Two slices give a sparse copy, and one gives a dense vector."""
        parts = key if isinstance(key, tuple) else (key, slice(None))
        if len(parts) != 2:
            raise IndexError("a sparse matrix takes two indices")
        picked = [range(size)[part] for part, size in zip(parts, self.shape)]
        rows, cols = (each if isinstance(each, range) else range(each, each + 1) for each in picked)
        result = self._select(rows, cols)
        if all(isinstance(each, range) for each in picked):
            return result
        return result.toarray()[tuple(slice(None) if isinstance(each, range) else 0 for each in picked)]

    def _select(self, rows: range, cols: range) -> Sparse:
        if rows.step == cols.step == 1:
            return from_handle(self._handle.block(rows.start, cols.start, len(rows), len(cols)))
        old_i, old_j, values = self.triplets()
        i, i_rest = np.divmod(old_i.astype(np.int64) - rows.start, rows.step)
        j, j_rest = np.divmod(old_j - cols.start, cols.step)
        kept = (i_rest == 0) & (j_rest == 0) & (0 <= i) & (i < len(rows)) & (0 <= j) & (j < len(cols))
        return Sparse.from_triplets((len(rows), len(cols)), i[kept], j[kept], values[kept])

    def _sum(self, sign: int, other: Any) -> Any:
        if is_sparse(other):
            return from_handle(self._handle.plus(sign, _handle_of(other, self.dtype)))
        if not is_dense_operand(other):
            return NotImplemented
        total = self.toarray() + other if sign > 0 else self.toarray() - other
        return like_operands(as_ndarray(total), other)

    def __add__(self, other: Any) -> Any:
        """Sparse only if both are."""
        return self._sum(1, other)

    __radd__ = __add__

    def __sub__(self, other: Any) -> Any:
        return self._sum(-1, other)

    def __rsub__(self, other: Any) -> Any:
        return (-self)._sum(1, other)

    def __neg__(self) -> Sparse:
        return self.with_data(-self.data)

    def __abs__(self) -> Sparse:
        return self.with_data(abs(self.data))

    def __mul__(self, other: Any) -> Any:
        return self.with_data(self.data * other) if _is_number(other) else NotImplemented

    __rmul__ = __mul__

    def __truediv__(self, other: Any) -> Any:
        return self.with_data(self.data / other) if _is_number(other) else NotImplemented

    def _product(self, on_the_left: bool, other: Any) -> Any:
        if is_sparse(other):
            ours, theirs = self._handle, _handle_of(other, self.dtype)
            return from_handle(ours.times(theirs) if on_the_left else theirs.times(ours))
        if not is_dense_operand(other):
            return NotImplemented
        dense = convert(other, common_type(self, other))
        return like_operands(_handles.dense_product(self._handle, on_the_left, dense), other)

    def __matmul__(self, other: Any) -> Any:
        return self._product(True, other)

    def __rmatmul__(self, other: Any) -> Any:
        return self._product(False, other)

    def __reduce__(self) -> tuple[Any, ...]:
        return Sparse.from_triplets, (self.shape, *self.triplets())

    def __repr__(self) -> str:
        rows, cols, values = self.triplets()
        shown = [f"  ({rows[p]}, {cols[p]})  {values[p]}" for p in range(min(self.nnz, 20))]
        heading = f"Sparse {self.shape[0]} x {self.shape[1]} of {self.dtype.__name__}, {self.nnz} stored"
        return "\n".join([heading, *shown, *["  ..."] * (self.nnz > len(shown))])
