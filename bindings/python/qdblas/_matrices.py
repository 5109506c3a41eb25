"""What the functions of qdblas.linalg share: their checks, the loop over a stack, and the call to LAPACK."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from . import _core
from ._dtypes import Values, operand, real_type
from ._errors import UnfitMatrixError


def matrices(a: Any, square: bool = False, stacked: bool = True) -> Values:
    values = operand(a)
    if values.ndim < 2 or (values.ndim > 2 and not stacked) or (square and len(set(values.shape[-2:])) != 1):
        raise UnfitMatrixError(f"expected a {'square ' * square}matrix, but the shape is {values.shape}")
    return values


def finite(values: Values) -> Values:
    if not np.isfinite(values).all():
        raise UnfitMatrixError("the array has an inf or a nan")
    return values


def require_right_side(shape: tuple[int, ...], b: Values) -> None:
    if len(shape) != 2 or b.ndim not in (1, 2) or len(b) != shape[0]:
        raise UnfitMatrixError(f"cannot solve with shapes {shape} and {b.shape}")


def choice(name: str, value: Any, meanings: dict[Any, Any]) -> Any:
    if value not in meanings:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, meanings))}, not {value!r}")
    return meanings[value]


def as_columns(b: Values) -> Values:
    """A view in which a vector is one column."""
    return b[:, None] if b.ndim == 1 else b


def work_copy(a: Values) -> Values:
    """Column-major, for a routine to overwrite. An interrupted routine goes on reading it, too."""
    return np.array(a, order="F")


def blank(dtype: Any, *shape: int) -> Values:
    return np.zeros(shape, dtype, order="F")


def adjoint(a: Values) -> Values:
    return a.swapaxes(-1, -2).conj()


def negligible_share(a: Values) -> Any:
    """The library's 16 max(m, n) u: singular values below this share of the largest count as zero."""
    kind = real_type(a)
    return kind(16 * max(a.shape[-2:]) * 2.0 ** (-53 * kind.limb_count))


def lapack(routine: str, a: Values, *arguments: Any) -> int:
    """Calls the routine for the type of `a`, by its real name. Gives the column of a bad pivot, or -1."""
    return _core.call(routine, a.dtype.type, arguments)


def for_each_matrix(function: Callable[..., tuple[Any, ...]], *stacks: Values) -> tuple[Any, ...]:
    """The results for each matrix of stacks that broadcast, stacked in the same way."""
    if all(each.ndim == 2 for each in stacks):
        return function(*stacks)
    outer = np.broadcast_shapes(*(each.shape[:-2] for each in stacks))
    whole = [np.broadcast_to(each, outer + each.shape[-2:]) for each in stacks]
    results = [function(*(each[place] for each in whole)) for place in np.ndindex(*outer)]
    # For an empty stack, identity matrices show the shapes and types.
    identities = (np.eye(each.shape[-2], each.shape[-1], dtype=each.dtype) for each in stacks)
    models = results[0] if results else function(*identities)
    return tuple(np.array([each[k] for each in results], model.dtype).reshape(outer + model.shape)
                 for k, model in enumerate(models))
