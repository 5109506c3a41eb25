"""What releases pickled opens whole, and what programs did with them still works."""

import copy
import gc
import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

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


def assert_sevenths(array, kind):
    """[1 2; 3 4] / 7, times 1 - 2i if it is complex."""
    assert type(array) is np.ndarray and array.dtype == kind and array.shape == (2, 2)
    for p, entry in enumerate(array.flat):
        real_kind = type(entry.real)
        assert_near(entry.real, real_kind, Fraction(p + 1, 7))
        if real_kind is not kind:
            assert_near(entry.imag, real_kind, Fraction(-2 * (p + 1), 7))


@pytest.mark.parametrize("name", ["dd", "qd", "dd_complex", "qd_complex"])
def test_arrays_of_0_2_0(name):
    kind, folder = getattr(qdblas, name), RELEASED / "0.2.0"
    array, first = pickle.loads((folder / "objects.pickle").read_bytes())[name]
    assert_sevenths(array, kind)
    assert type(first) is kind and first == array[0, 0]
    assert_sevenths(qdblas.load(folder / f"{name}.npy"), kind)
    assert_sevenths(np.load(folder / "numpy.npz")[name], kind)


def test_what_gave_an_array_still_does():
    third, floats = qdblas.dd(1) / 3, np.eye(2)
    numbers, a = np.array([third, third]), qdblas.array([third, 1])
    for result in (floats * third, np.hypot(third, [1, 2]), np.add(third, a), numbers * a,
                   qdblas.exp(numbers), qdblas.solve(floats, numbers),
                   qdblas.solve(floats.view(np.matrix), a)):
        assert type(result) is qdblas.Array and result.dtype is qdblas.dd


def test_an_array_still_becomes_objects_that_keep_their_digits():
    third = qdblas.qd(1) / 3
    a = qdblas.array([third, 0, 0])
    objects = np.asarray(a)
    assert objects.dtype == object and objects[0] == third
    assert np.cross(objects, [0, 0, 1])[1] == -third and np.fft.fft(objects, 2)[0] == third
    assert np.polynomial.Polynomial([third, 1])(2) == third + 2


class Length(qdblas.qd):
    def __new__(cls, value=0, unit="m"):
        made = super().__new__(cls, value)
        made.unit = unit
        return made


def test_a_subclass_is_still_a_number():
    tenth = Length("0.1", "km")
    tenth.itself = tenth
    assert type(tenth) is Length and tenth.unit == "km" and tenth == qdblas.qd("0.1")
    copies = pickle.loads(pickle.dumps(tenth)), copy.deepcopy(tenth)
    assert all(type(each) is Length and each.unit == "km" for each in copies)
    for half in (tenth * 5, 5 * tenth, (qdblas.array([tenth]) * 5)[0], (np.full(1, 5.0) * tenth)[0],
                 np.array([tenth] * 5).sum(), qdblas.sqrt(Length("0.25")), tenth / Length("0.2")):
        assert isinstance(half, qdblas.qd) and abs(half - 0.5) < 1e-62
    del tenth, half, copies
    gc.collect()
    assert not [each for each in gc.get_objects() if type(each) is Length]


def test_an_array_of_numbers_keeps_the_members_of_an_array():
    thirds = np.array([qdblas.qd(1)] * 2) / qdblas.qd(3)
    assert thirds.limbs[:, 1].tolist() == list((qdblas.qd(1) / 3).limbs)
    assert thirds.to_numpy().tolist() == [1 / 3, 1 / 3]
    assert not hasattr(np.ones(2), "limbs")
    own = np.ones(2).view(type("Own", (np.ndarray,), {}))
    own.limbs = 4
    assert own.limbs == 4
