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
    for kind in (qb.dd_complex, qb.qd_complex):
        z = random(2, kind).tolist()
        assert pandas.Series(z).tolist() == pandas.Series([0, 1]).map(z.__getitem__).tolist() == z
        assert pandas.to_numeric(pandas.Series(z)).tolist() == z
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


def test_missing_entries_among_objects_are_skipped(pandas):
    third = qb.qd(1) / 3
    for missing in (None, pandas.NA, np.nan, qb.qd("nan")):
        column = pandas.Series([3 * third, missing, third, 2 * third], dtype=object)
        assert pandas.isna(missing) and column.count() == 3 and column.to_frame().isna().sum()[0] == 1
        assert column.sort_values().index.tolist() == [2, 3, 0, 1]
        for found, thirds in ((column.mean(), 2), (column.std(), 1), (column.median(), 2), (column.sum(), 6),
                              (column.max(), 3), (column.min(), 1), (column.groupby([0] * 4).sum()[0], 6)):
            assert abs(found - thirds * third) < 1e-62
    assert not pandas.isna(third)


@pytest.mark.parametrize("as_objects", [False, True])
def test_ranks_tell_close_numbers_apart(pandas, dtype, as_objects):
    values = 1 + np.array([3, np.nan, 1, 2, 1], dtype) * 1e-25
    column = pandas.Series(values.astype(object) if as_objects else values)
    for found in (column.rank(), column.to_frame().rank()[0], column.groupby([0] * 5).rank()):
        assert np.array_equal(found, [4, np.nan, 1.5, 3, 1.5], equal_nan=True)


def test_cells_can_be_assigned(pandas, dtype):
    third = dtype(1) / 3
    table = pandas.DataFrame({"a": np.array([1, np.nan, 2], dtype), "n": range(3)})
    table.loc[0, "a"] = third
    table.iloc[2, 0] = 0.5
    for found, expected in ((table.a.fillna(third), [third, third, 0.5]),
                            (table.a.where(table.n == 0, 7), [third, 7, 7])):
        assert found.dtype == dtype and found.tolist() == expected


def test_printing_keeps_the_exponent(pandas):
    column = pandas.Series(np.array([qb.qd("1e-20"), qb.qd("1e70")]) / 3)
    for shown in (column, column.astype(object), column.to_frame(), column * (1 + 1j)):
        assert "3333e-21" in repr(shown) and "3333e+69" in repr(shown) and "..." not in repr(shown)
    assert str(column[0]) in column.to_frame().to_string()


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
