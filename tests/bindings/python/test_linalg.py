"""qdblas.linalg, by residuals in mpmath. Matrices of order up to 7 get the documented bound of c n u |A|."""

import inspect
from collections import deque

import mpmath
import numpy as np
import pytest
import scipy.linalg
from formulas import singular_values
from oracle import REAL, adjoint, assert_solves, assert_within, precise, random, same_bits

import qdblas as qb
from qdblas import linalg

SHAPES = [(5, 5), (7, 4), (3, 6)]


def assert_near(found, expected, scale=1):
    assert_within(np.asarray(found), expected, 7, scale)


def assert_equals_product(a, *factors):
    product = precise(factors[0])
    for factor in factors[1:]:
        product = product @ precise(factor)
    assert_near(a, product, max(1, np.linalg.norm(a.astype(complex), 2)))


def assert_orthonormal(q):
    assert_near(np.eye(q.shape[1], dtype=q.dtype), adjoint(precise(q)) @ precise(q))


def regular(kind, n=5, seed=1):
    return random((n, n), kind, seed) / 2 + np.eye(n)


def hermitian(kind, seed=1):
    a = random((6, 6), kind, seed)
    return a + a.conj().T


def test_it_has_numpys_functions_and_their_parameters():
    for name in set(np.linalg.__all__) - {"LinAlgError"}:
        theirs, ours = (list(inspect.signature(getattr(module, name)).parameters)
                        for module in (np.linalg, linalg))
        assert ours[:len(theirs)] == theirs, name


def test_solves_and_inverses(kind):
    a, b = regular(kind), random((5, 2), kind, 2)
    assert_solves(a, linalg.solve(a, b), b)
    assert_solves(a, linalg.solve(a, b[:, 0]), b[:, 0])
    assert_solves(a, linalg.inv(a), np.eye(5))
    assert_near(linalg.det(a), mpmath.det(mpmath.matrix(precise(a).tolist())))
    assert_equals_product(np.eye(5, dtype=kind), linalg.matrix_power(a, -2), a, a)
    assert linalg.solve([[2, "0.1"], [1, 3]], [1, 2j]).dtype == qb.qd_complex


def test_stacks_broadcast_and_may_be_empty(kind):
    stack = np.array([regular(kind, 3, seed) for seed in range(6)]).reshape(2, 3, 3, 3)
    b = random((3, 3, 2), kind)
    assert same_bits(linalg.solve(stack, b)[1, 2], linalg.solve(stack[1, 2], b[2]))
    for name in "inv det slogdet cholesky qr eigh eigvalsh svd svdvals pinv cond matrix_rank".split():
        whole, one, none = (getattr(linalg, name)(each) for each in (stack, stack[1, 2], stack[:, :0]))
        for x, y, z in zip(whole, one, none) if isinstance(one, tuple) else [(whole, one, none)]:
            assert same_bits(x[1, 2], y) and z.shape == (2, 0, *y.shape) and z.dtype == y.dtype, name


@pytest.mark.parametrize("shape", [(0, 0), (0, 3), (3, 0)])
def test_empty_matrices_have_numpys_results(shape):
    for name in "inv det cholesky qr eig eigh svd pinv norm".split():
        if shape == (0, 0) or name in ("qr", "svd", "pinv", "norm"):
            found, expected = getattr(linalg, name)(np.ones(shape, qb.dd)), getattr(np.linalg,
                                                                                    name)(np.ones(shape))
            for x, y in zip(found, expected) if isinstance(found, tuple) else [(found, expected)]:
                assert np.array_equal(x, y), name


@pytest.mark.parametrize("trans", [0, 1, 2])
def test_factors_solve_again(kind, trans):
    a, b = regular(kind)[::-1], random((5, 2), kind, 2)
    transposed = (lambda x: x, np.transpose, lambda x: x.conj().T)[trans]
    assert_equals_product(b, transposed(a), linalg.lu_solve(linalg.lu_factor(a), b, trans))
    a = a[::-1]
    assert_equals_product(b, transposed(np.triu(a)), linalg.solve_triangular(a, b, trans))
    assert_equals_product(b, transposed(np.tril(a, -1) + np.eye(5)),
                          linalg.solve_triangular(a, b, trans, True, True))
    assert np.array_equal(linalg.lu_factor(a[::-1])[1], scipy.linalg.lu_factor(a[::-1].astype(complex))[1])


@pytest.mark.parametrize("lower", [False, True])
def test_symmetric_factors_read_one_triangle(kind, lower):
    triangle, a = np.tril if lower else np.triu, hermitian(kind)
    definite, b = a / 4 + np.eye(6), random((6, 1), kind)
    factor = linalg.cholesky(triangle(definite), upper=not lower)
    assert_equals_product(definite, *(factor, factor.conj().T)[::1 if lower else -1])
    assert_equals_product(b, definite, linalg.cho_solve(linalg.cho_factor(triangle(definite), lower), b))
    np.fill_diagonal(a, 0)
    for matrix, is_hermitian in ((a, True), (np.tril(a) + np.tril(a).T, False)):
        outer, d, order = linalg.ldl(triangle(matrix), lower, is_hermitian)
        assert_equals_product(matrix, outer, d, outer.conj().T if is_hermitian else outer.T)
        assert np.array_equal(outer[order], triangle(outer[order])) and np.diag(d, 1).any()


@pytest.mark.parametrize("shape", SHAPES)
def test_qr_in_each_mode(kind, shape):
    a = random(shape, kind)
    for mode in ("reduced", "complete"):
        q, r = linalg.qr(a, mode)
        assert_equals_product(a, q, r)
        assert_orthonormal(q)
        assert (q.shape, r.shape) == tuple(each.shape for each in np.linalg.qr(np.ones(shape), mode))
    assert same_bits(linalg.qr(a, "r"), np.triu(linalg.qr(a, "raw")[0].T[:min(shape)]))
    q, r, order = linalg.qr(a, pivoting=True)
    assert_equals_product(a[:, order], q, r)
    assert np.all(np.diff(abs(r.diagonal())) <= 0)


@pytest.mark.parametrize("shape", SHAPES)
def test_singular_values_and_what_rests_on_them(kind, shape):
    a = random(shape, kind)
    u, s, vh = linalg.svd(a)
    assert_equals_product(a, u[:, :len(s)], np.diag(s), vh[:len(s)])
    assert_orthonormal(u)
    assert_orthonormal(vh)
    assert_near(linalg.svdvals(a), np.array(singular_values(precise(a))))
    assert linalg.svd(a, False).U.shape == (shape[0], len(s)) and s.dtype == REAL[kind]
    thin = a[:, :2] @ a[:2]
    assert linalg.matrix_rank(thin) == 2 == linalg.matrix_rank(a, (s[1] + s[2]) / 2)
    assert_equals_product(thin, thin, linalg.pinv(thin), thin)


def test_least_squares_of_any_rank(kind):
    a, b = np.vstack([regular(kind, 3), random((4, 3), kind)]), random(7, kind, 2)
    x, residuals, rank, s = linalg.lstsq(a, b)
    rest = precise(b) - precise(a) @ precise(x)
    assert_near(np.zeros(3, kind), adjoint(precise(a)) @ rest)
    assert_near(residuals, np.array([sum(abs(rest) ** 2)]))
    x, residuals, rank, s = linalg.lstsq(np.ones((2, 3), kind), [[1], [1]])
    assert_near(x, np.full((3, 1), mpmath.mpf(1) / 3))
    assert (rank, residuals.shape, s.shape) == (1, (0,), (2,))


def test_hermitian_eigenvalues(kind):
    a, b = hermitian(kind), hermitian(kind, 2) / 8 + np.eye(6)
    w, z = linalg.eigh(np.triu(a), "U")
    assert_equals_product(a, z, np.diag(w), z.conj().T)
    assert_orthonormal(z)
    assert_near(linalg.eigvalsh(a), precise(w), 2)
    w, z = linalg.eigh(a, b=b)
    assert_equals_product(np.diag(w).astype(kind), z.conj().T, a, z)
    assert_equals_product(np.eye(6, dtype=kind), z.conj().T, b, z)


def test_general_eigenvalues_and_the_schur_form(kind):
    a = random((7, 7), kind)
    w, x = linalg.eig(a)
    assert_near(x * w, precise(a) @ precise(x))
    assert same_bits(linalg.eigvals(a), w) and w.imag.any() and linalg.eig(np.triu(a))[0].dtype == kind
    for output in ("real", "complex"):
        t, z, count = linalg.schur(a, output, sort="lhp")
        assert_equals_product(a, z, t, z.conj().T)
        assert 0 < count == sum(w.real < 0) < 7
        assert np.array_equal(t.diagonal().real < 0, np.arange(7) < count)
    assert not np.tril(t, -1).any() and len(linalg.schur(a)) == 2


def test_norms_and_conditions_follow_numpy(kind):
    a = random((2, 4, 4), kind) + np.eye(4)
    floats = a.astype(complex)
    for axis, orders in ((1, (None, 0, 1, -1, 2, 3, 0.5, np.inf, -np.inf)),
                         ((2, 1), (None, "fro", "nuc", 1, -1, 2, -2, np.inf, -np.inf))):
        for order in orders:
            found = linalg.norm(a, order, axis, keepdims=True)
            assert found.dtype == REAL[kind]
            np.testing.assert_allclose(found.astype(float), np.linalg.norm(floats, order, axis, True), 1e-13)
    for order in (None, -2, 1, np.inf, "fro"):
        np.testing.assert_allclose(linalg.cond(a, order).astype(float), np.linalg.cond(floats, order).real,
                                   1e-13)
    for scale in (2.0**600, 2.0**-600):
        assert_within(linalg.norm(a * scale, axis=0), (abs(precise(a) * scale) ** 2).sum(0) ** 0.5, 3)
    assert linalg.cond(np.ones((2, 2), kind), 1) == np.inf


def test_products_follow_numpy(kind):
    a, b = random((2, 3), kind, 1), random((2, 3), kind, 2)
    x, y = precise(a), precise(b)
    for found, expected in ((linalg.vecdot(a, b), (adjoint(x).T * y).sum(1)),
                            (linalg.cross(a, b), np.cross(x, y)),
                            (linalg.outer(a[0], b[0]), np.outer(x[0], y[0])), (linalg.trace(a), x.trace()),
                            (linalg.multi_dot([a, b.T, a]), x @ y.T @ x),
                            (linalg.tensordot(a, b), (x * y).sum()),
                            (linalg.matmul(a, linalg.matrix_transpose(b)), x @ y.T)):
        assert_near(found, np.asarray(expected))
    square = regular(kind, 6)
    assert same_bits(linalg.tensorinv(square.reshape(2, 3, 6)), linalg.inv(square).reshape(6, 2, 3))
    assert same_bits(linalg.tensorsolve(square.reshape(2, 3, 6), a), linalg.solve(square, a.ravel()))


@pytest.mark.parametrize("error, cause, call", [
    (qb.SingularMatrixError, "singular", lambda: linalg.inv([[1, 2], [2, 4]])),
    (qb.SingularMatrixError, "column 1", lambda: linalg.lu_solve(linalg.lu_factor([[1, 2], [2, 4]]), [1, 1])),
    (qb.SingularMatrixError, "column 0", lambda: linalg.solve_triangular([[0, 2], [2, 4]], [1, 1])),
    (qb.SingularMatrixError, "positive definite", lambda: linalg.cho_factor([[1, 2], [2, 1]])),
    (qb.SingularMatrixError, "b is not", lambda: linalg.eigh(np.eye(2), b=-np.eye(2))),
    (linalg.LinAlgError, "square", lambda: linalg.det(np.ones((2, 3)))),
    (linalg.LinAlgError, "nan", lambda: linalg.eig([[np.nan]])),
    (ValueError, r"\(2, 2\) and \(3,\)", lambda: linalg.solve(np.eye(2), [1, 2, 3])),
    (ValueError, "ipiv", lambda: linalg.lu_solve((np.eye(2), [0, 5]), [1, 1])),
    (ValueError, "mode must be", lambda: linalg.qr(np.eye(2), "thin")),
    (ValueError, "no norm", lambda: linalg.norm(np.eye(2), 3)),
    (TypeError, "sparse", lambda: linalg.eigh(qb.sparse_eye(2)))])
def test_bad_input_names_its_cause(error, cause, call):
    with pytest.raises(error, match=cause):
        call()


def test_hermitian_reads_the_lower_triangle():
    a = np.array([[2, 99], [1, 2]], qb.qd)
    assert abs(np.linalg.svd(a, hermitian=True)[1] - [3, 1]).max() < 1e-60
    assert abs(np.linalg.pinv(a, hermitian=True) * 3 - [[2, -1], [-1, 2]]).max() < 1e-60


def test_containers_reach_the_stand_ins():
    third = qb.qd(1) / 3
    assert np.fft.fft(deque([third, third]))[0] == 2 * third
    with pytest.raises(TypeError, match="matrix"):
        np.linalg.inv(np.array([[third]]).view(np.matrix))
    table = pytest.importorskip("pandas").DataFrame(np.array([[third * 1j]]))
    assert abs(np.vdot(table, table) * 9 - 1) < 65 * 2.0**-212
