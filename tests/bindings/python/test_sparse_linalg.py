import numpy as np
import pytest
import scipy.sparse
from oracle import COMPLEX, REAL, assert_solves, assert_within, precise, random

import qdblas as qb
from qdblas import sparse_linalg

N = 20
SPRINGS = scipy.sparse.diags([-1, 2.5, -1], [-1, 0, 1], (N, N), format="csr")
HERMITIAN = scipy.sparse.diags([-1j, 2.5, 1j], [-1, 0, 1], (N, N))


def test_spsolve_takes_real_and_complex_sides(dtype):
    a = qb.sparse_random((N, N), 0.2, dtype, seed=1) + SPRINGS
    for b in (random(N, dtype), random((N, 2), COMPLEX[dtype]), np.ones(N)):
        assert_solves(a.toarray(), sparse_linalg.spsolve(a, b), b)
    assert sparse_linalg.spsolve(SPRINGS, np.ones(N, dtype)).dtype == dtype
    with pytest.raises(qb.SingularMatrixError):
        sparse_linalg.spsolve(qb.sparse([[1, 2], [2, 4]]), [1, 1])


@pytest.mark.parametrize("method", [sparse_linalg.cg, sparse_linalg.bicgstab, sparse_linalg.gmres])
def test_krylov_methods_take_matrices_functions_and_preconditioners(dtype, method):
    a, b, heard = qb.sparse(SPRINGS, dtype), random(N, dtype), []
    for operator, m in ((SPRINGS, None), (a, "jacobi"), (lambda x: a @ x, lambda r: r / 2),
                        (a.toarray(), np.eye(N))):
        x, report = method(operator, b, M=m)
        assert x.dtype == dtype
        assert_solves(a.toarray(), x, b)
    x, report = method(a, b, np.ones(N), M="ilu0", callback=heard.append)
    assert_solves(a.toarray(), x, b)
    assert 0 < len(heard) <= report.steps <= 3 and report.method == method.__name__


@pytest.mark.parametrize("method", [sparse_linalg.cg, sparse_linalg.bicgstab, sparse_linalg.gmres])
def test_complex_systems_are_solved_with_any_preconditioner(dtype, method):
    b = random(N, COMPLEX[dtype])
    for a, m in ((HERMITIAN, "ic0"), (SPRINGS, None), (HERMITIAN, np.eye(N) / 2),
                 (HERMITIAN, sparse_linalg.cholesky(SPRINGS, dtype=qb.dd))):
        assert_solves(a.toarray(), method(a, b, M=m)[0], b)
    assert_solves(HERMITIAN.toarray(), sparse_linalg.spsolve(HERMITIAN, b), b)


@pytest.mark.parametrize("method", [sparse_linalg.cg, sparse_linalg.bicgstab, sparse_linalg.gmres])
def test_krylov_methods_take_any_units(dtype, method):
    units = 2.0 ** np.array([150, -200, 30])
    a = qb.sparse(units[:, None] * np.array([[4, 4, 0], [4, 9, 6], [0, 6, 8]]) * units, dtype)
    assert_within(method(a, units * [8, 19, 14])[0] * units, precise([1, 1, 1]), 1e6)


def test_a_chain_of_unlike_springs_is_solved_in_any_units(dtype):
    for seed in range(8):
        draw = np.random.default_rng(seed)
        c, (rows, cols) = 10 ** draw.uniform(-5, 5, 61), 2.0 ** draw.integers(-100, 101, (2, 60))
        chain = scipy.sparse.diags([-c[1:-1], c[1:] + c[:-1], -c[1:-1]], [-1, 0, 1]).toarray()
        a = qb.sparse(rows[:, None] * chain * cols, dtype)
        assert_solves(a.toarray(), sparse_linalg.gmres(a, rows, M=sparse_linalg.splu(a))[0], rows)


def test_a_tall_sparse_system_gives_least_squares(dtype):
    assert_within(sparse_linalg.spsolve(qb.sparse([[1], [2], [1]], dtype), [1, 0, 1]), precise([1]) / 3, 3)


def assert_factors_solve(a, x, b):
    """To the bound of the dense factorisations, e(4 n)."""
    a, x = precise(a.toarray()), precise(x)
    assert_within(b, a @ x, 3 * (4 * N + 16) / 16, scale=np.max(abs(a) @ abs(x)))


@pytest.mark.parametrize("factor", [sparse_linalg.splu, sparse_linalg.cholesky, sparse_linalg.ldl])
def test_factors_solve_and_take_new_values(kind, factor):
    a = SPRINGS if kind is REAL[kind] else HERMITIAN
    factors, b = factor(a, dtype=REAL[kind]), random((N, 2), COMPLEX[REAL[kind]])
    assert (factors.shape, factors.dtype, sorted(factors.permutation)) == ((N, N), kind, list(range(N)))
    shifted = a + scipy.sparse.eye(N)
    assert_factors_solve(shifted, factors.refactor(shifted).solve(b), b)
    for trans, matrix in (("N", a), ("T", a.T), ("H", a.T.conj())):
        assert_factors_solve(matrix, factors.solve(b, trans), b)
    assert_factors_solve(a, factors.solve(b[:, 0].real), b[:, 0].real)


def test_ldl_shows_the_inertia_and_takes_signs():
    saddle = scipy.sparse.bmat([[SPRINGS, scipy.sparse.eye(N, 3)], [scipy.sparse.eye(3, N), None]])
    assert sparse_linalg.ldl(saddle).inertia() == (N, 3, 0)
    signs, b = np.repeat([1, -1], [N, 3]), random(N + 3, qb.qd)
    factors = sparse_linalg.ldl(saddle, signs=signs, regularisation=0.5, permutation=np.arange(N + 3))
    assert_factors_solve(saddle + scipy.sparse.diags(signs / 2), factors.solve(b), b)
    assert factors.permutation.tolist() == list(range(N + 3))


@pytest.mark.parametrize("error, cause, call", [
    (qb.SingularMatrixError, "positive definite", lambda: sparse_linalg.cholesky(-SPRINGS)),
    (ValueError, "square", lambda: sparse_linalg.splu(SPRINGS[1:])),
    (ValueError, "pattern", lambda: sparse_linalg.cholesky(SPRINGS).refactor(np.ones((N, N)))),
    (ValueError, "permutation", lambda: sparse_linalg.splu(SPRINGS, permutation=[0] * N)),
    (TypeError, "digits of qd", lambda: sparse_linalg.splu(SPRINGS, dtype=qb.dd).solve(np.ones(N, qb.qd))),
    (TypeError, "inertia", lambda: sparse_linalg.splu(SPRINGS).inertia())])
def test_factorisations_name_the_cause_of_a_failure(error, cause, call):
    with pytest.raises(error, match=cause):
        call()


@pytest.mark.parametrize("error, cause, options", [
    (qb.NotConvergedError, "iteration limit", {"maxiter": 2}),
    (qb.NotConvergedError, "positive definite", {"A": -SPRINGS}),
    (TypeError, "must keep the dtype", {"A": lambda x: SPRINGS @ x.astype(float)}),
    (ValueError, "20 entries", {"M": lambda r: r[1:]}),
    (ValueError, "'jacobi', 'ilu0'", {"M": "amg"}),
    (ValueError, "one size", {"x0": [0]}),
    (TypeError, "complex matrix", {"M": SPRINGS * 1j}),
    (ZeroDivisionError, "zero", {"callback": lambda report: 1 / 0})])
def test_failures_name_their_cause(error, cause, options):
    with pytest.raises(error, match=cause):
        sparse_linalg.cg(**{"A": SPRINGS, "b": np.ones(N), **options})
