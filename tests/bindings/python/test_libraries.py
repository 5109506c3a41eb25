"""Our numbers in pandas and Matplotlib."""

import mpmath
import numpy as np
import pytest
from oracle import assert_within, precise, random, same_bits

import qdblas as qb


@pytest.fixture
def pandas():
    return pytest.importorskip("pandas")


def test_columns_keep_their_digits(pandas, dtype):
    a = random(4, dtype)
    column = pandas.DataFrame({"a": a, "n": range(4)}).sort_values("a").a
    assert same_bits((column * 3).to_numpy(), np.sort(a) * 3)
    assert same_bits(np.fft.fft(column), qb.fft.fft(np.sort(a)))


def test_a_list_or_an_array_gives_a_column_of_objects(pandas):
    a = qb.random(3, qb.qd, 1)
    for column in (pandas.Series(a.tolist()), pandas.Series(np.asarray(a))):
        assert column.dtype == object and column.map(qb.exp).tolist() == qb.exp(a).tolist()
        assert column.shift()[1] == a[0] and column.rolling(1).sum()[0] == float(a[0])
    z = random(2, qb.dd_complex).tolist()
    assert pandas.Series(z).tolist() == pandas.Series([0, 1]).map(z.__getitem__).tolist() == z
    assert pandas.Series([0, 1]).map(complex).dtype == complex


@pytest.mark.parametrize("as_objects", [False, True])
def test_statistics_keep_their_digits_and_skip_nan(pandas, dtype, as_objects):
    a = random(4, dtype)
    column = pandas.Series(np.append(a, np.nan).astype(object if as_objects else dtype))
    x = precise(a)
    variance = ((x - x.mean()) ** 2).sum() / 3
    for name, expected in {"mean": x.mean(), "median": np.sort(x)[1:3].mean(), "var": variance,
                           "std": mpmath.sqrt(variance), "sem": mpmath.sqrt(variance) / 2}.items():
        for found in (getattr(column, name)(), getattr(column.to_frame(), name)()[0]):
            assert_within(found, expected, 4, scale=1)
        assert np.isnan(getattr(column, name)(skipna=False))
    assert_within(column.var(ddof=0), variance * 3 / 4, 4)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("call", [
    lambda t: t.a.skew(), lambda t: t.kurt().a, lambda t: t.a.describe()["std"], lambda t: t.sum(axis=1)[0],
    lambda t: t.f.cov(t.a), lambda t: t.corr().a.f, lambda t: t.groupby("f").a.std()[1]])
def test_other_statistics_keep_their_digits_or_raise(pandas, call):
    table = pandas.DataFrame({"a": random(5, qb.dd), "f": [1.0, 1, 2, 2, 2]})
    in_floats = call(table.astype(float))
    try:
        found = call(table)
    except (TypeError, NotImplementedError):
        return
    assert found != float(found) == pytest.approx(in_floats)


def test_windows_are_refused(pandas):
    table = pandas.DataFrame({"a": random(2, qb.dd), "f": [1.0, 2]})
    with pytest.raises((TypeError, pandas.errors.DataError)):
        table.a.rolling(2).mean()
    assert table.rolling(2).f.mean()[1] == table.groupby([0, 0]).f.median()[0] == 1.5


def test_images_and_meshes_show_the_nearest_floats():
    axes = pytest.importorskip("matplotlib.figure").Figure().add_subplot()
    a = random((2, 3), qb.qd)
    for values in (a, a.astype(qb.dd), qb.array(a)):
        for draw in (axes.imshow, axes.pcolormesh):
            drawn = draw(values, vmin=values.min())
            assert np.array_equal(drawn.get_array().ravel(), a.astype(float).ravel())
            assert drawn.norm(drawn.get_array()).min() == 0
