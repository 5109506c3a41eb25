import numpy as np
import pytest
import scipy.sparse
from oracle import COMPLEX, assert_solves, random

import qdblas as qb
from qdblas import sparse_linalg

N = 20
SPRINGS = scipy.sparse.diags([-1, 2.5, -1], [-1, 0, 1], (N, N), format="csr")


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


@pytest.mark.parametrize("error, cause, options", [
    (qb.NotConvergedError, "iteration limit", {"maxiter": 2}),
    (qb.NotConvergedError, "positive definite", {"A": -SPRINGS}),
    (TypeError, "must keep the dtype", {"A": lambda x: SPRINGS @ x.astype(float)}),
    (ValueError, "20 entries", {"M": lambda r: r[1:]}),
    (ValueError, "'jacobi' or 'ilu0'", {"M": "amg"}),
    (ValueError, "one size", {"x0": [0]}),
    (TypeError, "real numbers", {"b": np.ones(N) * 1j}),
    (ZeroDivisionError, "zero", {"callback": lambda report: 1 / 0})])
def test_failures_name_their_cause(error, cause, options):
    with pytest.raises(error, match=cause):
        sparse_linalg.cg(**{"A": SPRINGS, "b": np.ones(N), **options})
