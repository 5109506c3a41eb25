import operator
import pickle
import sys
import threading
from fractions import Fraction

import numpy as np
import pytest
from exact import assert_close, assert_product, exact, same_limbs

import qdblas as qb


def test_lists_may_mix_text_floats_and_large_integers(dtype):
    a = qb.array([["0.1", 0.1], [2**70 + 1, Fraction(1, 3)]], dtype)
    assert_close(a, np.array([[Fraction(1, 10), Fraction(0.1)], [2**70 + 1, Fraction(1, 3)]]))
    for integers in (np.array([2**63 - 1, -2**63, 5]), np.array([2**64 - 1], np.uint64)):
        assert [int(each) for each in qb.array(integers, dtype)] == integers.tolist()
    assert qb.array(np.array(["0.1"]), dtype)[0] == dtype("0.1")
    assert qb.array([1.5]).dtype is qb.qd and qb.array(a).dtype is dtype


@pytest.mark.parametrize("operation", [operator.add, operator.sub, operator.mul, operator.truediv])
def test_operators_broadcast_and_take_the_wider_precision(dtype, operation):
    a = qb.random((3, 4), dtype, seed=1)
    for other in (qb.random(4, qb.dd, seed=2), a[::-1, :1], np.arange(1.0, 5), 0.1, dtype("0.3")):
        assert operation(a, other).dtype is operation(other, a).dtype is dtype
        assert_close(operation(a, other), operation(exact(a), exact(other)))
        assert_close(operation(other, a), operation(exact(other), exact(a)))
    assert operation(np.ones(2), dtype(3)).dtype is dtype
    assert operation(a, qb.qd(3)).dtype is qb.qd


def test_products_keep_the_bound_for_every_layout(dtype):
    a, b = qb.random((5, 7), dtype, seed=1) - 0.5, qb.random((7, 6), qb.dd, seed=2)
    floats = np.random.default_rng(3).random((7, 12))
    for left in (a, a[::-2], a.T.copy().T, a[1], floats.T, a[:0]):
        for right in (b, b[:, 1:4], b[::-1, 2], floats[:, ::2], np.broadcast_to(floats[:, :1], (7, 3))):
            if isinstance(left, qb.Array) or isinstance(right, qb.Array):
                assert_product(left @ right, left, right)
    assert_product(a.sum(axis=1), a, np.ones(7))
    assert (a[:, :0] @ b[:0] == 0).all()


def test_slices_and_limbs_are_views(dtype):
    a = qb.zeros((3, 4), dtype)
    a[1:, ::2][0] = ["0.1", 2]
    a.T[3] += 1
    a.limbs[0, 2, 1] = 7
    assert a[1, 0] == dtype("0.1") and a.to_numpy().tolist() == [[0, 0, 0, 1], [0.1, 0, 2, 1], [0, 7, 0, 1]]
    assert a[a > 1].tolist() == [2, 7] and a[[2, 1], [1, 2]].tolist() == [7, 2]
    a[1:] = a[:-1]
    assert a[2, 0] == dtype("0.1") and (a.max(), a.min()) == (2, 0)
    assert a.reshape(-1)[10] == 2 and a.limbs.shape == (dtype.limb_count, 3, 4)


@pytest.mark.parametrize("name", "sqrt exp log sin cos tan tanh log1p floor".split())
def test_functions_have_the_bits_of_the_scalars(dtype, name):
    a = qb.random((9, 2), dtype, seed=1) * 3
    function = getattr(qb, name)
    assert same_limbs(function(a), qb.array([[function(x) for x in row] for row in a], dtype))
    assert same_limbs(function(a), getattr(np, name)(a))
    assert np.allclose(function(a).to_numpy(), getattr(np, name)(a.to_numpy()))


def test_repr_and_pickle_keep_every_digit(dtype):
    a = qb.random((3, 2), dtype, seed=1)
    assert_close(eval(repr(a), vars(qb)), exact(a))
    assert same_limbs(pickle.loads(pickle.dumps(a.T[::-1])), a.T[::-1])
    assert "..." in str(qb.zeros((100, 100)))


def test_numpy_drops_no_digit_unasked():
    a = qb.array(["0.1", "0.2"])
    assert np.asarray(a)[0] == qb.qd("0.1") and np.asarray(a, float).tolist() == [0.1, 0.2]
    floats = np.zeros(2)
    for rounding in (lambda: np.logaddexp(a, a), lambda: operator.iadd(floats, a),
                     lambda: operator.iadd(qb.zeros(2, qb.dd), a)):
        with pytest.raises(TypeError):
            rounding()


def test_bad_input_names_its_cause():
    with pytest.raises(ValueError, match=r"\(2, 3\) and \(2, 3\)"):
        qb.ones((2, 3)) @ qb.ones((2, 3))
    with pytest.raises(ValueError, match="differ in length"):
        qb.array([[1, 2], [3]])
    with pytest.raises(ValueError, match="dimensions"):
        qb.zeros((2, 2, 2))
    with pytest.raises(TypeError, match="complex"):
        qb.array(np.ones(2, complex))
    with pytest.raises(IndexError, match="axis 0"):
        qb.ones(2)[2]


def test_other_threads_run_during_a_product():
    # With a switch interval this long, the other thread can run only if the kernel releases the GIL.
    a, go, ran = qb.ones((120, 120)), threading.Event(), []
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        other = threading.Thread(target=lambda: go.wait() and ran.append(True))
        other.start()
        go.set()
        for _ in range(1000):
            a @ a
            if ran:
                break
        assert ran
    finally:
        sys.setswitchinterval(interval)


def test_a_numpy_integer_gives_a_view():
    a = qb.zeros((2, 2))
    for j in np.arange(2):
        a[:, j][0] = j + 1
    assert a.tolist() == [[1, 2], [0, 0]]


def test_lists_keep_their_precision():
    row = qb.array([qb.dd(1), 2])
    assert row.dtype is qb.dd and qb.array([row, row]).dtype is qb.dd
    assert qb.array(np.concatenate([row, row])).dtype is qb.dd
    assert qb.array([row, [qb.qd(1), 0]]).dtype is qb.qd


def test_numpy_reductions_and_choices_keep_every_digit():
    above = qb.qd(1) + 2.0**-150
    a = qb.array([[1, above], [-3, 0]])
    assert (np.sum(a), np.max(a), np.min(a)) == (above - 2, above, -3)
    assert np.max(a, axis=0).tolist() == [1, above] and a.min(axis=1).tolist() == [1, -3]
    assert np.maximum(a, 1).tolist() == [[1, above], [1, 1]]
    assert np.minimum(np.transpose(a), [1, 0]).tolist() == [[1, -3], [1, 0]]
    assert np.sign(a).tolist() == [[1, 1], [-1, 0]]
    assert np.isnan(np.maximum(a[0], [np.nan, 0])).tolist() == [True, False]
