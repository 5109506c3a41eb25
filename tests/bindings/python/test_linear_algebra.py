import pickle
from fractions import Fraction
from math import comb

import numpy as np
import pytest
import scipy.io
import scipy.sparse
from exact import assert_close, assert_product, exact, same_limbs

import qdblas as qb


def test_matrix_operators_agree_with_exact_arithmetic(dtype):
    a, b = qb.sparse_random((6, 8), 0.4, dtype, seed=1), qb.sparse_random((8, 5), 0.5, qb.dd, seed=2)
    theirs = scipy.sparse.random(8, 6, 0.5, format="csc", random_state=3)
    dense = qb.random((8, 6), qb.dd, seed=4)
    for left, right in ((a, b), (a, dense), (dense, a), (a, dense[:, 0]), (dense[0], a), (np.ones(6), a)):
        assert_product(left @ right, left, right)
    assert_product(a @ theirs, a, theirs.toarray())
    assert_product(theirs @ a, theirs.toarray(), a)
    assert_close(a.T - theirs, exact(a).T - exact(theirs.toarray()), scale=2)
    assert_close(dense - 3 * a.T / 2, exact(dense) - exact(a).T * 3 / 2, scale=3)
    assert (a @ b).dtype is dtype and a.nnz == 19


def test_sparse_matrices_convert_slice_and_pickle(dtype):
    theirs = scipy.sparse.csc_matrix(([1.5, 2, 3, 4], [2, 0, 0, 1], [0, 3, 3, 4]), shape=(4, 3))
    a = qb.sparse(theirs, dtype)
    assert (a.to_scipy() != theirs).nnz == 0 and a.indptr.tolist() == [0, 2, 2, 3] and a[0, 0] == 5
    a = qb.sqrt(a)
    for key in (np.s_[1:, :2], np.s_[::-1, ::2], np.s_[-2], np.s_[:, 0], np.s_[3:1]):
        assert np.array_equal(exact(a[key]), exact(a)[key])
    assert same_limbs(pickle.loads(pickle.dumps(a)).toarray(), a.toarray())
    with pytest.raises(ValueError, match="read-only"):
        a.data[0] = 1
    with pytest.raises(TypeError, match="toarray"):
        qb.exp(a)
    with pytest.raises(TypeError):
        a * a


def test_a_hilbert_system_keeps_the_digits_that_its_report_claims():
    n = 20
    a = qb.array([[Fraction(1, i + j + 1) for j in range(n)] for i in range(n)])
    x, report = qb.solve_with_report(a, np.ones(n))
    expected = [(-1) ** (n + i) * i * comb(n + i - 1, i - 1) * comb(n, i) for i in range(1, n + 1)]
    assert report.correct_digits > 25 and report.backward_error <= 1e-58
    assert max(abs(exact(x) - expected)) <= max(map(abs, expected)) * 10 ** -report.correct_digits


def test_solve_takes_sparse_tall_and_float_systems(dtype):
    a = qb.sparse_random((9, 9), 0.3, dtype, seed=1) + 4 * qb.sparse_eye(9, dtype)
    x = qb.random((9, 2), dtype, seed=2)
    tall, theirs = qb.random((14, 9), dtype, seed=3), a.to_scipy()
    tolerance = 1e-27 if dtype is qb.dd else 1e-57
    for matrix, ours in ((a, a), (a.toarray(), a), (tall, tall), (theirs, qb.sparse(theirs, dtype))):
        assert qb.norm(qb.solve(matrix, ours @ x) - x) < tolerance
    assert qb.norm(qb.inv(a) @ a - qb.eye(9)) < tolerance
    with pytest.raises(qb.SingularMatrixError):
        qb.solve([[1, 2], [2, 4]], [1, 1])
    with pytest.raises(ValueError, match=r"\(9, 9\) and \(2,\)"):
        qb.solve(a, [1, 2])


@pytest.mark.parametrize("shape", [(6, 6), (7, 4), (4, 7)])
def test_factors_multiply_back(dtype, shape):
    a = qb.random(shape, dtype, seed=1)
    order, lower, upper = qb.lu(a)
    assert_close(a[order], exact(lower) @ exact(upper), abs(exact(lower)) @ abs(exact(upper)), terms=7)
    q, r = qb.qr(a)
    assert_close(a, exact(q) @ exact(r), scale=7)
    assert_close(qb.eye(min(shape), dtype=dtype), exact(q).T @ exact(q), scale=7)
    assert not np.tril(upper.to_numpy(), -1).any() and not np.tril(r.to_numpy(), -1).any()


def test_determinants_of_any_size(dtype):
    s = 2.0**570
    assert qb.det(qb.array([[1 / s, 2 / s], [s, s]], dtype)) == -1
    sign, logarithm = qb.slogdet(qb.array([[0, s], [s, 0]], dtype))
    assert sign == -1 and type(logarithm) is dtype
    assert_close(logarithm, 2 * exact(qb.log(dtype(s))))
    assert qb.det(qb.array([[0, s], [s, 0]], dtype)) == -np.inf
    assert qb.slogdet(qb.array([[1, 2], [2, 4]], dtype)) == (0, -np.inf)
    assert qb.slogdet(qb.zeros((0, 0), dtype)) == (1, 0)


def test_heavy_rows_may_come_last(dtype):
    w = 2.0**66
    a = qb.array([[0, 2, 1], [0, 1, 1], [w, w, 0], [w, 0, w]], dtype)
    assert_close(qb.solve(a, [3, 2, 2 * w, 2 * w]), exact(qb.ones(3, dtype)))


def test_cholesky_determinant_and_norms(dtype):
    assert qb.cholesky(qb.array([[4, 99], [2, 10]], dtype)).tolist() == [[2, 0], [1, 3]]
    assert_close(qb.det(qb.array([[1, 2], [3, 4]], dtype)), -2)
    assert qb.det(qb.diag(qb.array([2.0**900, 2.0**900, 2.0**-1000], dtype))) == 2.0**800
    a = qb.array([[3, 0], [-4, 0]], dtype)
    for matrix in (a, qb.sparse(a)):
        for order, expected in ((1, 7), (2, 5), (np.inf, 4), ("fro", 5)):
            assert_close(qb.norm(matrix, order), expected)
    with pytest.raises(qb.SingularMatrixError):
        qb.cholesky([[1, 2], [2, 1]])


def test_files_keep_every_digit_and_open_in_scipy(dtype, tmp_path):
    path = tmp_path / "a.mtx"
    for a in (qb.random((3, 2), dtype, seed=1).T, qb.sparse_random((4, 5), 0.3, dtype, seed=2)):
        qb.mmwrite(path, a, comments=["made by a test"])
        assert type(qb.mmread(path)) is type(a)
        assert_close(qb.mmread(path, dtype), exact(a))
        in_scipy = scipy.sparse.coo_matrix(scipy.io.mmread(str(path)))
        assert np.array_equal(in_scipy.toarray(), exact(a).astype(float))


def test_other_formats_are_read(tmp_path):
    path = tmp_path / "a.npy"
    for kind in ("<f8", ">f4", "<f2", ">i8", "u1", np.longdouble):
        for order in "CF":
            a = np.array([[1, 2, 3], [4, 5, 6]], dtype=kind, order=order)
            np.save(path, a)
            assert np.array_equal(exact(qb.mmread(path)).astype(float), a)
    path.write_text("0 0 2\n1 1 4\n2 2 8\n0 1 1\n")
    with pytest.raises(qb.ReadError, match="triplets"):
        qb.mmread(path)
    assert qb.mmread(path, format="triplets", index_base=0).shape == (3, 3)
    assert qb.mmread(path, format="table", row_labels=True).shape == (4, 2)
    with pytest.raises(ValueError, match="format must be"):
        qb.mmread(path, format="xml")
    path.write_text("1.500;2\n")
    assert qb.mmread(path, decimal="comma")[0, 0] == 1500
    path.write_text("T\n 4 1 1 1 1\nRUA 1 1 1 0\n(2I2) (2I2) (2F4.1) (2F4.1)\nF 1\n 1 2\n 1\n 2.0\n 6.0\n")
    assert qb.mmread(path, rhs=True)[0, 0] == 6


def test_bad_files_name_the_line(tmp_path):
    path = tmp_path / "a.mtx"
    path.write_bytes(b"%%MatrixMarket matrix array real general\n2 1\n1\n\xff\n")
    with pytest.raises(qb.ReadError, match="a.mtx:4"):
        qb.mmread(path)
    with pytest.raises(FileNotFoundError):
        qb.mmwrite(tmp_path / "missing" / "a.mtx", qb.eye(2))


def test_scipy_matrices_mix_in_exactly():
    repeated = scipy.sparse.coo_matrix(([1.0, 2.0**-100], ([0, 0], [0, 0])))
    total, one = qb.dd(1) + 2.0**-100, qb.ones((1, 1), qb.dd)
    assert qb.sparse(repeated)[0, 0] == total
    assert (one @ repeated)[0, 0] == total and (one - repeated)[0, 0] == -2.0**-100
    assert (repeated + one).dtype is qb.dd
    assert qb.array(qb.sparse(repeated))[0, 0] == total
