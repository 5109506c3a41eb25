"""What Matplotlib and pandas must be told. A call with none of our numbers in it gets their own result."""

from __future__ import annotations

import functools
import warnings
from types import ModuleType
from typing import Any

import numpy as np

from . import _core
from ._dtypes import SCALAR_TYPES, Values, convert, operand, real_type
from ._imports import after_import
from ._scalars import ComplexNumber
from ._stand_ins import Function


def _redirect(module: ModuleType, name: str, ours: Function) -> None:
    if theirs := getattr(module, name, None):
        setattr(module, name, functools.update_wrapper(functools.partial(_core.either(theirs, ours)), theirs))


def _hook_images(cbook: ModuleType) -> None:
    """Images and meshes refuse a dtype that does not round unasked. Their data passes through here."""
    def rounded(x: Any, *arguments: Any, **options: Any) -> Any:
        values = np.asanyarray(x)
        floats = values.astype(complex if np.iscomplexobj(values) else float)
        return cbook.safe_masked_invalid(floats, *arguments, **options)

    _redirect(cbook, "safe_masked_invalid", rounded)


def _hook_colour_limits(colors: ModuleType) -> None:
    _redirect(colors, "_sanitize_extrema", float)


def _statistic(skipping_nan: Function, keeping_nan: Function, **defaults: Any) -> Function:
    def stand_in(values: Values, *, axis: int | None = None, skipna: bool = True, **options: Any) -> Any:
        function = skipping_nan if skipna else keeping_nan
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # With too few numbers, pandas just gives nan.
            return function(operand(values), axis, **defaults | options)
    return stand_in


def _hook_statistics(nanops: ModuleType) -> None:
    """pandas' own compute in float64."""
    deviation = _statistic(np.nanstd, np.std, ddof=1)

    def error_of_mean(values: Values, *, axis: int | None = None, **options: Any) -> Any:
        numbers = operand(values)
        count = convert(np.sum(numbers == numbers, axis), real_type(numbers))
        return deviation(numbers, axis=axis, **options) / np.sqrt(count)

    _redirect(nanops, "nanmean", _statistic(np.nanmean, np.mean))
    _redirect(nanops, "nanmedian", _statistic(np.nanmedian, np.median))
    _redirect(nanops, "nanvar", _statistic(np.nanvar, np.var, ddof=1))
    _redirect(nanops, "nanstd", deviation)
    _redirect(nanops, "nansem", error_of_mean)


def _hook_inference(lib: Any) -> None:
    """pandas would turn a column of our complex numbers into one of NumPy's."""
    convert_objects, map_infer = lib.maybe_convert_objects, lib.map_infer

    def inferred(objects: Any, *arguments: Any, **options: Any) -> Any:
        result = convert_objects(objects, *arguments, **options)
        is_rounded = result.dtype.kind == "c" and any(isinstance(each, ComplexNumber) for each in objects)
        return objects if is_rounded else result

    def mapped(arr: Any, f: Function, convert: bool = True, **options: Any) -> Any:
        objects = map_infer(arr, f, convert=False, **options)
        return inferred(objects) if convert else objects

    lib.maybe_convert_objects, lib.map_infer = inferred, mapped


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
    for classes, names in (((pandas.Series, pandas.DataFrame), "_reduce corr corrwith cov describe"),
                           ((core.groupby.SeriesGroupBy, core.groupby.DataFrameGroupBy),
                            "kurt median ohlc sem skew std"),
                           ((core.window.rolling.BaseWindow,), "_prep_values")):
        for owner in classes:
            for name in names.split():
                if callable(method := getattr(owner, name, None)):
                    setattr(owner, name, _refusing_floats(method))


def install() -> None:
    after_import({"matplotlib.cbook": _hook_images, "matplotlib.colors": _hook_colour_limits,
                  "pandas": _hook_pandas})
