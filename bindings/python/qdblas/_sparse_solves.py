"""Direct solves of sparse systems."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._dtypes import ScalarType, Values, common_type, convert, from_parts, parts_of, real_type, scalar_type
from ._errors import UnfitMatrixError
from ._matrices import blank, choice, require_right_side
from ._solves import TRANSPOSITIONS, SolveReport
from ._sparse import Sparse, is_sparse

_Integers = Sequence[int] | NDArray[np.integer[Any]] | None
_METHODS = {name: place for place, name in enumerate(("auto", "lu", "cholesky", "ldlt", "qr"))}


def sparse_parts(a: Any, kind: ScalarType) -> tuple[_core.SparseHandle, ...]:
    """The real part in the precision of that type, and the imaginary part if the type is complex."""
    real = real_type(kind)
    matrix = a if is_sparse(a) else convert(a, kind)
    is_complex = np.iscomplexobj(common_type(matrix)())
    if is_complex and kind is real:
        raise TypeError(f"a complex matrix does not fit {kind.__name__}")
    parts = [each if isinstance(each, Sparse) and each.dtype is real else Sparse(each, real)
             for each in ((matrix.real, matrix.imag) if is_complex else (matrix,))]
    if kind is not real and not is_complex:
        parts.append(Sparse.from_triplets(parts[0].shape, [], [], [], real))
    return tuple(each._handle for each in parts)


def direct_solve(a: Any, b: Any, method: str, tolerance: float) -> tuple[Values, SolveReport]:
    right = convert(b, common_type(a, b))
    matrix = sparse_parts(a, right.dtype.type)
    shape = matrix[0].sizes()[:2]
    require_right_side(shape, right)
    x = parts_of(blank(right.dtype, shape[1], *right.shape[1:]))
    report = _core.solve_sparse(matrix, parts_of(right), x, choice("method", method, _METHODS), tolerance)
    return from_parts(*x), SolveReport(*report)


def spsolve(A: Any, b: Any, *, tolerance: float = 0) -> Values:
    """The x of A @ x = b, refined to a backward error of 1e-28 in dd or 1e-58 in qd, or to `tolerance`.

    A tall matrix gives the least-squares solution, and a wide one the solution of least norm.
    Raises SingularMatrixError or NotConvergedError.
    """
    return direct_solve(A, b, "auto", tolerance)[0]


class Factorisation:
    """The factors of a sparse matrix, from splu, cholesky or ldl. They can be the M of a Krylov method."""

    def __init__(self, method: str, factors: _core.SparseFactors, kind: ScalarType) -> None:
        self._method, self._factors, self._kind = method, factors, kind
        self._order = len(self.permutation)

    @property
    def shape(self) -> tuple[int, int]:
        return self._order, self._order

    @property
    def dtype(self) -> np.dtype[Any]:
        return np.dtype(self._kind)

    @property
    def nnz(self) -> int:
        """The entries of L, and for splu those of U too."""
        return self._factors.structure()[1]

    @property
    def permutation(self) -> NDArray[np.int64]:
        """The columns, in the order of their elimination."""
        return np.array(self._factors.structure()[0], np.int64)

    def inertia(self) -> tuple[int, int, int]:
        """The counts of positive, negative and zero eigenvalues."""
        if self._method == "lu":
            raise TypeError("only the factors of cholesky and ldl show the inertia")
        return self._factors.inertia() if self._method == "ldlt" else (self._order, 0, 0)

    def refactor(self, A: Any) -> Factorisation:
        """The factors of other values on the same pattern, or on a part of it, without a new analysis."""
        renewed = self._factors.with_new_values(sparse_parts(A, self._kind))
        return Factorisation(self._method, renewed, self._kind)

    def solve(self, rhs: Any, trans: str = "N") -> Values:
        """Solves with the matrix, its transpose ("T") or its adjoint ("H"), without refinement."""
        kind = common_type(rhs, self._kind())
        if kind.limb_count > self._kind.limb_count:
            raise TypeError(f"factors in {self.dtype} cannot give the digits of {kind.__name__}; use astype")
        b = convert(rhs, kind)
        require_right_side(self.shape, b)
        letter = choice("trans", trans, {**TRANSPOSITIONS, "H": "C"})
        sides = parts_of(b)
        # Real factors solve for each part of a complex side in turn.
        for each in [sides] if kind is self._kind else zip(sides):
            self._factors.solve(each, letter)
        return from_parts(*sides)

    def __call__(self, r: Values) -> Values:
        """As a preconditioner, which may be narrower than the vectors."""
        narrowed = convert(r, common_type(self._kind(), 1j if np.iscomplexobj(r) else 0))
        return self.solve(narrowed).astype(r.dtype, copy=False)

    def __repr__(self) -> str:
        return f"<{self._method} factors of order {self._order} in {self.dtype}, {self.nnz} entries>"


def _factor(method: str, a: Any, dtype: Any, permutation: _Integers,
            signs: _Integers = None, regularisation: float = 0) -> Factorisation:
    kind = common_type(a)
    if dtype is not None:
        kind = common_type(scalar_type(dtype)(), 1j if np.iscomplexobj(kind()) else 0)
    matrix = sparse_parts(a, kind)
    rows, cols = matrix[0].sizes()[:2]
    if rows != cols:
        raise UnfitMatrixError(f"expected a square matrix, but the shape is {rows, cols}")
    factors = _core.SparseFactors(matrix, kind.limb_count, _METHODS[method], () if permutation is None
                                  else permutation,
                                  () if signs is None else signs, regularisation)
    return Factorisation(method, factors, kind)


def splu(A: Any, *, dtype: Any = None, permutation: _Integers = None) -> Factorisation:
    """LU with pivoting. The precision is that of `dtype`, or else of A. The default order has little fill."""
    return _factor("lu", A, dtype, permutation)


def cholesky(A: Any, *, dtype: Any = None, permutation: _Integers = None) -> Factorisation:
    """As splu, for a positive definite A. It reads the lower triangle, or else the upper."""
    return _factor("cholesky", A, dtype, permutation)


def ldl(A: Any, *, dtype: Any = None, permutation: _Integers = None,
        signs: _Integers = None, regularisation: float = 0) -> Factorisation:
    """As cholesky, for any symmetric or Hermitian A.

    For a quasi-definite A, `signs` gives the sign of each pivot, 1 or -1, which spares the pivoting. Then
    `regularisation` times the signs is added to the diagonal.
    """
    return _factor("ldlt", A, dtype, permutation, signs, regularisation)
