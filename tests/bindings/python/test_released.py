"""What releases pickled opens whole."""

import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np

import qdblas

RELEASED = Path(__file__).resolve().parents[2] / "released"


def assert_near(number, kind, exact):
    assert type(number) is kind
    assert abs(sum(map(Fraction, number.limbs)) / exact - 1) <= Fraction(1, 2 ** (53 * kind.limb_count))


def test_pickles_of_4576f93():
    stored = pickle.loads((RELEASED / "4576f93/objects.pickle").read_bytes())
    assert_near(stored["dd"], qdblas.dd, Fraction(1, 3))
    assert_near(stored["qd"], qdblas.qd, Fraction(1, 3))
    assert isinstance(stored["sparse"], qdblas.Sparse) and stored["sparse"].nnz == 4
    for matrix, kind in ((stored["array"], qdblas.qd), (stored["dd_array"], qdblas.dd),
                         (stored["sparse"].toarray(), qdblas.qd)):
        assert isinstance(matrix, qdblas.Array) and matrix.shape == (2, 2)
        for p in range(4):
            assert_near(matrix[p // 2, p % 2], kind, Fraction(p + 1, 7))


def test_floats_times_a_number_keep_the_members_of_an_array():
    thirds = np.ones(2) / qdblas.qd(3)
    assert thirds.limbs[:, 1].tolist() == list((qdblas.qd(1) / 3).limbs)
    assert thirds.to_numpy().tolist() == [1 / 3, 1 / 3]
    assert not hasattr(np.ones(2), "limbs")
    own = np.ones(2).view(type("Own", (np.ndarray,), {}))
    own.limbs = 4
    assert own.limbs == 4
