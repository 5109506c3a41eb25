"""Eigenvalues, singular values and the Schur form."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ._dtypes import Values, complex_type, convert, from_parts, operand, operands, real_type
from ._errors import SingularMatrixError, UnfitMatrixError
from ._matrices import (adjoint, blank, choice, finite, for_each_matrix, lapack, matrices, negligible_share,
                        work_copy)

_REGIONS = {"lhp": lambda w: w.real < 0, "rhp": lambda w: w.real >= 0,
            "iuc": lambda w: abs(w) <= 1, "ouc": lambda w: abs(w) > 1}


class EigResult(NamedTuple):
    eigenvalues: Values
    eigenvectors: Values


class EighResult(NamedTuple):
    eigenvalues: Values
    eigenvectors: Values


class SVDResult(NamedTuple):
    U: Values
    S: Values
    Vh: Values


def _hermitian(job: str, a: Any, triangle: str, b: Any) -> tuple[Values, ...]:
    uplo = choice("UPLO", triangle, {"L": "L", "U": "U", "l": "L", "u": "U"})
    stacks = [matrices(each, square=True) for each in (operands(a) if b is None else operands(a, b))]
    if stacks[0].shape[-1] != stacks[-1].shape[-1]:
        raise UnfitMatrixError(f"a and b differ in shape: {stacks[0].shape} and {stacks[1].shape}")

    def of_one(*pencil: Values) -> tuple[Values, ...]:
        z, *others = (work_copy(finite(np.tril(each) if uplo == "L" else np.triu(each))) for each in pencil)
        w = blank(real_type(z), len(z))
        if not others:
            lapack("syev", z, job, uplo, len(z), z, w)
        elif lapack("sygv", z, 1, job, uplo, len(z), z, *others, w) >= 0:
            raise SingularMatrixError("b is not positive definite")
        return (w, z) if job == "V" else (w,)

    return for_each_matrix(of_one, *stacks)


def eigh(a: Any, UPLO: str = "L", *, b: Any = None) -> EighResult:
    """Ascending eigenvalues and their vectors, from one triangle. With b, those of a @ z = w * b @ z."""
    return EighResult(*_hermitian("V", a, UPLO, b))


def eigvalsh(a: Any, UPLO: str = "L", *, b: Any = None) -> Values:
    """The eigenvalues of eigh, in about half the time."""
    return _hermitian("N", a, UPLO, b)[0]


def _room_for_eigenvalues(a: Values) -> list[Values]:
    """The real routines write the real and the imaginary parts apart."""
    return [blank(a.dtype, len(a)) for _ in range(1 if np.iscomplexobj(a) else 2)]


def _general(job: str, a: Any) -> tuple[Values, ...]:
    def of_one(matrix: Values) -> tuple[Values, ...]:
        n, w = len(matrix), _room_for_eigenvalues(matrix)
        vectors = blank(matrix.dtype, n, n if job == "V" else 0)
        lapack("geev", matrix, "N", job, n, work_copy(matrix), *w, blank(matrix.dtype, n, 0), vectors)
        if job == "N":
            return (from_parts(*w),)
        if len(w) == 2:
            # Two neighbouring columns hold the real and the imaginary part of a conjugate pair.
            first, vectors = np.flatnonzero(w[1] > 0), vectors.astype(complex_type(vectors))
            vectors.imag[:, first] = vectors.real[:, first + 1]
            vectors[:, first + 1] = vectors[:, first].conj()
        return from_parts(*w), vectors

    values = finite(matrices(a, square=True))
    results = for_each_matrix(of_one, values)
    is_real = not np.iscomplexobj(values) and not results[0].imag.any()
    return tuple(each.real.copy() for each in results) if is_real else results


def eig(a: Any) -> EigResult:
    """Eigenvalues, and right eigenvectors of length 1. They are real if a and all its eigenvalues are."""
    return EigResult(*_general("V", a))


def eigvals(a: Any) -> Values:
    """The eigenvalues of eig."""
    return _general("N", a)[0]


def schur(a: Any, output: str = "real", lwork: int | None = None, overwrite_a: bool = False,
          sort: str | Callable[[Any], Any] | None = None, check_finite: bool = True) -> tuple[Any, ...]:
    """(T, Z) with a == Z @ T @ Z.conj().T. A real T has a block of order 2 for each conjugate pair.

    `sort` is a test of one complex eigenvalue, or "lhp", "rhp", "iuc" or "ouc". The eigenvalues that pass
    come first, and their count is a third result.
    """
    values = finite(matrices(a, square=True, stacked=False))
    if choice("output", output, {"real": False, "r": False, "complex": True, "c": True}):
        values = values.astype(complex_type(values))
    n, w, count = len(values), _room_for_eigenvalues(values), blank(np.int64)

    def factors(job: str, order: str, chosen: Values) -> tuple[Values, Values]:
        form, vectors = work_copy(values), blank(values.dtype, n, n)
        lapack("gees", values, job, order, chosen, n, form, count, *w, vectors)
        return form, vectors

    if sort is None:
        return factors("V", "N", blank(bool, n))
    # The routine cannot call Python, so a first run finds the eigenvalues that it will ask about.
    test = sort if callable(sort) else choice("sort", sort, _REGIONS)
    factors("N", "N", blank(bool, n))
    return *factors("V", "S", np.array([bool(test(each)) for each in from_parts(*w)], bool)), int(count)


def _singular(job: str, a: Any) -> tuple[Values, ...]:
    def of_one(matrix: Values) -> tuple[Values, ...]:
        (m, n), inner = matrix.shape, min(matrix.shape)
        left, right = {"A": (m, n), "S": (inner, inner), "N": (0, 0)}[job]
        u, vh = blank(matrix.dtype, m, left), blank(matrix.dtype, right, n)
        s = blank(real_type(matrix), inner)
        lapack("gesvd", matrix, job, job, m, n, work_copy(matrix), s, u, vh)
        return u, s, vh

    return for_each_matrix(of_one, finite(matrices(a)))


def _whole(a: Any, hermitian: bool) -> Values:
    """As in NumPy, a Hermitian matrix is read from its lower triangle."""
    if not hermitian:
        return matrices(a)
    lower = np.tril(matrices(a, square=True))
    return np.where(np.tri(lower.shape[-1], k=-1, dtype=bool), lower, np.where(
        np.eye(lower.shape[-1], dtype=bool), lower.real, adjoint(lower)))


def svd(a: Any, full_matrices: bool = True, compute_uv: bool = True, hermitian: bool = False) -> Any:
    """(U, S, Vh) with a == U @ diag(S) @ Vh and S descending, or S alone."""
    a = _whole(a, hermitian)
    return SVDResult(*_singular("A" if full_matrices else "S", a)) if compute_uv else svdvals(a)


def svdvals(x: Any) -> Values:
    """The singular values, descending."""
    return _singular("N", x)[1]


def _counts_as_nonzero(a: Values, s: Values, share: Any) -> Values:
    shares = convert(negligible_share(a) if share is None else share, real_type(a))
    return np.asarray(s > shares[..., None] * s[..., :1])


def matrix_rank(A: Any, tol: Any = None, hermitian: bool = False, *, rtol: Any = None) -> Any:
    """The count of singular values above tol, or above rtol times the largest: by default 16 max(m, n) u."""
    if tol is not None and rtol is not None:
        raise ValueError("give tol or rtol, not both")
    a = operand(A)
    if a.ndim < 2:
        return int(a.any())
    s = svdvals(_whole(a, hermitian))
    kept = _counts_as_nonzero(a, s, rtol) if tol is None else s > convert(tol, real_type(a))[..., None]
    return kept.sum(-1)


def pinv(a: Any, rcond: Any = None, hermitian: bool = False, *, rtol: Any = None) -> Values:
    """The pseudoinverse. rcond, or rtol, is as the rtol of matrix_rank."""
    if rcond is not None and rtol is not None:
        raise ValueError("give rcond or rtol, not both")
    values = _whole(a, hermitian)
    u, s, vh = _singular("S", values)
    kept = _counts_as_nonzero(values, s, rtol if rcond is None else rcond)
    return adjoint(vh) @ (np.where(kept, 1 / s, 0)[..., None] * adjoint(u))
