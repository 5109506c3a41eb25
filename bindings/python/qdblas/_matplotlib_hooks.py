"""What Matplotlib must be told. A call with none of our numbers in it gets its own result."""

from __future__ import annotations

import functools
from types import ModuleType
from typing import Any

import numpy as np

from . import _core
from ._imports import after_import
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


def install() -> None:
    after_import({"matplotlib.cbook": _hook_images, "matplotlib.colors": _hook_colour_limits})
