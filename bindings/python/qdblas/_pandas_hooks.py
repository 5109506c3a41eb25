"""What pandas must be told. A call with none of our numbers in it gets its own result."""

from __future__ import annotations

import functools
import sys
import warnings
from types import ModuleType
from typing import Any

import numpy as np

from . import _core
from ._dtypes import SCALAR_TYPES, Values, convert, operand, real_type
from ._imports import after_import
from ._stand_ins import Function


def _redirect(module: ModuleType, name: str, ours: Function, passes_theirs: bool = False) -> None:
    """To `ours`, if the first argument has one of our numbers. It may get pandas' function before that."""
    theirs: Any = getattr(module, name, None)
    if theirs is None:
        return
    stand_in: Any = functools.partial(ours, theirs) if passes_theirs else ours

    @functools.wraps(theirs)
    def either(values: Any, *arguments: Any, **options: Any) -> Any:
        return (stand_in if _core.has_our_number(values) else theirs)(values, *arguments, **options)

    setattr(module, name, either)


def _with_plain_nan(values: Values) -> Values:
    """With the float nan for each object that pandas counts as missing."""
    return np.where(sys.modules["pandas"].isna(values), np.nan, values) if values.dtype == object else values


def _numbers(values: Values) -> Values:
    if values.dtype == object and any(isinstance(each, str) for each in values.flat):
        raise TypeError("the column has text among its numbers")
    return operand(_with_plain_nan(values))


def _hook_missing(missing: ModuleType) -> None:
    """Among objects, pandas knows only NumPy's and Python's nan."""
    def is_our_nan(value: Any) -> bool:
        return isinstance(value, SCALAR_TYPES) and bool(value != value)

    def one(theirs: Function, value: Any, *arguments: Any, **options: Any) -> Any:
        return is_our_nan(value) or theirs(value, *arguments, **options)

    def each(theirs: Function, values: Values, *arguments: Any, **options: Any) -> Any:
        found = np.fromiter(map(is_our_nan, values.flat), bool).reshape(values.shape)
        return found | theirs(values, *arguments, **options)

    _redirect(missing, "checknull", one, passes_theirs=True)
    for name in ("isnaobj", "isnaobj2d"):
        _redirect(missing, name, each, passes_theirs=True)


def _sorted_places(values: Values) -> Values:
    """What to rank, since pandas takes objects within 1e-13 of each other for equal."""
    numbers = _numbers(values)
    return np.where(np.isnan(numbers), np.nan, np.searchsorted(np.sort(numbers, axis=None), numbers))


def _rank(theirs: Function, values: Values, *arguments: Any, **options: Any) -> Any:
    return theirs(_sorted_places(values), *arguments, **options)


def _hook_groups(ops: ModuleType) -> None:
    """pandas' compiled loops over groups rank objects in the same way, and do not skip our nan."""
    operation: Any = getattr(ops, "WrappedCythonOp", None)
    theirs: Any = getattr(operation, "cython_operation", None)
    if theirs is None:
        return

    @functools.wraps(theirs)
    def on_groups(self: Any, *, values: Any, **options: Any) -> Any:
        if _core.has_our_number(values):
            values = _sorted_places(values) if self.how == "rank" else _with_plain_nan(values)
        return theirs(self, values=values, **options)

    operation.cython_operation = on_groups


def _format_column(theirs: Function, values: Values, formatter: Function | None, *arguments: Any,
                   **options: Any) -> Any:
    """pandas would cut a long number short, and with it the exponent."""
    width = sys.modules["pandas"].get_option("display.max_colwidth")

    def fitted(value: Any) -> str:
        if not isinstance(value, SCALAR_TYPES):
            return str(value)
        texts = (format(value, f".{digits}g" if digits < 64 else "") for digits in range(64, 0, -1))
        return next((each for each in texts if len(each) < width), f"{value:.1g}")

    return theirs(values, formatter or (fitted if width else None), *arguments, **options)


def _hook_assignment(pandas: ModuleType) -> None:
    """pandas asks whether a value fits a column, and has no answer for a new dtype."""
    cast = pandas.core.dtypes.cast
    theirs: Any = getattr(cast, "np_can_hold_element", None)
    if theirs is None:
        return

    def fitting(dtype: np.dtype[Any], element: Any) -> Any:
        if dtype.type not in SCALAR_TYPES:
            return theirs(dtype, element)
        given = np.asarray(np.nan if element is None else element)
        if not np.can_cast(given.dtype, dtype):
            raise cast.LossySetitemError
        return given.astype(dtype)[()]

    for name, module in list(sys.modules.items()):
        if name.startswith("pandas.core.") and vars(module).get("np_can_hold_element") is theirs:
            setattr(module, "np_can_hold_element", fitting)


def _statistic(skipping_nan: Function, keeping_nan: Function, **defaults: Any) -> Function:
    def stand_in(values: Values, *, axis: int | None = None, skipna: bool = True, mask: Any = None,
                 **options: Any) -> Any:
        function = skipping_nan if skipna else keeping_nan
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # With too few numbers, pandas just gives nan.
            return function(_numbers(values), axis, **defaults | options)
    return stand_in


def _hook_statistics(nanops: ModuleType) -> None:
    """pandas' own compute in float64."""
    deviation = _statistic(np.nanstd, np.std, ddof=1)

    def error_of_mean(values: Values, *, axis: int | None = None, **options: Any) -> Any:
        numbers = _numbers(values)
        count = convert(np.sum(numbers == numbers, axis), real_type(numbers))
        return deviation(numbers, axis=axis, **options) / np.sqrt(count)

    _redirect(nanops, "nanmean", _statistic(np.nanmean, np.mean))
    _redirect(nanops, "nanmedian", _statistic(np.nanmedian, np.median))
    _redirect(nanops, "nanvar", _statistic(np.nanvar, np.var, ddof=1))
    _redirect(nanops, "nanstd", deviation)
    _redirect(nanops, "nansem", error_of_mean)


def _hook_inference(lib: Any) -> None:
    """pandas would turn a column of objects into one of NumPy's numbers."""
    map_infer = lib.map_infer

    def mapped(arr: Any, f: Function, convert: bool = True, **options: Any) -> Any:
        objects = map_infer(arr, f, convert=False, **options)
        return lib.maybe_convert_objects(objects) if convert else objects

    lib.map_infer = mapped
    _redirect(lib, "maybe_convert_objects", lambda objects, *arguments, **options: objects)
    _redirect(lib, "maybe_convert_numeric", lambda objects, *arguments, **options: (_numbers(objects), None))


def _column_types(value: Any) -> set[type]:
    """Of an array, a column, a table, or the groups of one."""
    if hasattr(type(value), "_obj_with_exclusions"):
        return _column_types(value._obj_with_exclusions)
    if hasattr(type(value), "dtype"):
        return {getattr(value.dtype, "type", value.dtype)}
    return {each.type for each in value.dtypes} if hasattr(type(value), "dtypes") else set()


def _refusing_floats(method: Function) -> Function:
    """Which methods round differs from one pandas to the next, so their results are checked."""
    @functools.wraps(method)
    def checked(*arguments: Any, **options: Any) -> Any:
        result = method(*arguments, **options)
        found = _column_types(result)
        if np.float64 in found and found.isdisjoint((np.object_, *SCALAR_TYPES)):
            given = {kind for each in (*arguments, *options.values()) for kind in _column_types(each)}
            if not given.isdisjoint(SCALAR_TYPES) and not options.get("numeric_only"):
                raise TypeError("pandas computes this in float64; use astype(float) if its digits are enough")
        return result
    return checked


def _hook_pandas(pandas: ModuleType) -> None:
    core = pandas.core
    _hook_statistics(core.nanops)
    _hook_inference(pandas._libs.lib)
    _hook_missing(pandas._libs.missing)
    _hook_assignment(pandas)
    _hook_groups(core.groupby.ops)
    _redirect(core.algorithms, "rank", _rank, passes_theirs=True)
    _redirect(pandas.io.formats.format, "format_array", _format_column, passes_theirs=True)
    for classes, names in (((pandas.Series, pandas.DataFrame), "_reduce corr corrwith cov describe"),
                           ((core.groupby.SeriesGroupBy, core.groupby.DataFrameGroupBy),
                            "kurt median ohlc sem skew std"),
                           ((core.window.rolling.BaseWindow,), "_prep_values")):
        for owner in classes:
            for name in names.split():
                if callable(method := getattr(owner, name, None)):
                    setattr(owner, name, _refusing_floats(method))


def install() -> None:
    after_import({"pandas": _hook_pandas})
