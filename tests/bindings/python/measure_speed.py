"""Prints the tables of docs/python.md: the package beside the C library and beside mpmath, in CPU time.

It needs a build with the shared library, whose routines it calls directly. Set OMP_NUM_THREADS=1.
"""

import ctypes
import time
import timeit
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import mpmath
import numpy as np

import qdblas
from qdblas import Number, _core, dd, linalg, qd

Work = Callable[[], object] | timeit.Timer
Rows = Iterator[tuple[str, float, float]]
LIBRARY = ctypes.CDLL(_core.__file__)


def best_times(ours: Work, theirs: Work, rounds: int = 15) -> tuple[float, float]:
    """The least seconds of a call of each. They take turns, so that noise reaches both."""
    timers = [each if isinstance(each, timeit.Timer) else timeit.Timer(each, timer=time.process_time)
              for each in (ours, theirs)]
    counts = [max(1, int(0.01 / max(each.timeit(1), 1e-6))) for each in timers]
    samples = [[each.timeit(count) / count for each, count in zip(timers, counts)] for _ in range(rounds)]
    first, second = map(min, zip(*samples))
    return first, second


def c_call(name: str, *arguments: Any) -> Work:
    converted = [ctypes.c_int64(each) if isinstance(each, int) else ctypes.c_char(each)
                 if isinstance(each, bytes)
                 else each.ctypes.data_as(ctypes.c_void_p) for each in arguments]
    call = partial(getattr(LIBRARY, name), *converted)
    if call() != 0:
        raise RuntimeError(f"{name} failed")
    return call


def operands(shape: tuple[int, ...], kind: type[Number]) -> tuple[list[Any], list[Any]]:
    """Three NumPy arrays, and their C arguments in planes, which is the library's quickest layout."""
    arrays = [qdblas.random(shape, kind, seed) + 1 for seed in range(3)]
    step = shape[0] if len(shape) == 2 else 1
    return ([np.ascontiguousarray(each, kind) for each in arrays],
            [(np.ascontiguousarray(each.limbs), step, each.size) for each in arrays])


def beside_c(kind: type[Number]) -> Rows:
    (a, b, _), (x, y, z) = operands((256, 256), kind)
    one, zero = np.array([1.0, 0, 0, 0]), np.zeros(4)
    gemm = c_call(kind.__name__ + "gemm", b"N", b"N", 256, 256, 256, one, *x, *y, zero, *z)
    yield "`a @ b`, n = 256", *best_times(partial(np.matmul, a, b), gemm)
    yield "`np.dot(a, b)`, n = 256", *best_times(partial(np.dot, a, b), gemm)
    (a, b, _), (x, y, z) = operands((10**5,), kind)
    for name in ("add", "multiply", "divide", "sqrt", "exp", "log", "sin"):
        ufunc = getattr(np, name)
        routine = c_call(kind.__name__ + (name[:3] if ufunc.nin == 2 else name), 10**5,
                         *x, *(y if ufunc.nin == 2 else ()), *z)
        yield f"`np.{name}`, 10⁵ entries", *best_times(partial(ufunc, *(a, b)[:ufunc.nin]), routine)


def beside_mpmath(kind: type[Number]) -> Rows:
    mpmath.mp.prec = 53 * kind.limb_count
    for sign in "+-*/":
        ours, theirs = (timeit.Timer(f"x {sign} y", timer=time.process_time,
                                     globals={"x": number(1) / 3, "y": number(2) / 7})
                        for number in (kind, mpmath.mpf))
        yield f"`x {sign} y`", *best_times(ours, theirs)
    a = operands((30, 30), kind)[0][0]
    a = a + a.T
    side = operands((30,), kind)[0][1]
    m, b = mpmath.matrix(a.tolist()), mpmath.matrix(side.tolist())
    yield "`solve`, n = 30", *best_times(partial(linalg.solve, a, side), partial(mpmath.lu_solve, m, b))
    yield "`eigh`, n = 30", *best_times(partial(linalg.eigh, a), partial(mpmath.eigsy, m), 2)
    yield "`svd`, n = 30", *best_times(partial(linalg.svd, a), partial(mpmath.svd_r, m), 2)


def duration(seconds: float) -> str:
    scale, unit = next(each for each in ((1, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns"))
                       if seconds >= each[0])
    return f"{seconds / scale:.3g} {unit}"


def print_table(rows: Callable[[type[Number]], Rows], heading: str,
                ratio: Callable[[float, float], str]) -> None:
    print(f"\n| | DD | {heading} | QD | {heading} |\n|---|---|---|---|---|")
    for narrow, wide in zip(list(rows(dd)), list(rows(qd))):
        cells = (f"{duration(ours)} | {ratio(ours, theirs)}" for _, ours, theirs in (narrow, wide))
        print(f"| {narrow[0]} | {' | '.join(cells)} |")


if __name__ == "__main__":
    print(qdblas.runtime(), f"NumPy {np.__version__}, mpmath {mpmath.__version__} on {mpmath.libmp.BACKEND}")
    print_table(beside_c, "over the C call", lambda ours, theirs: f"{ours / theirs:.2f}")
    print_table(beside_mpmath, "times as fast as mpmath", lambda ours, theirs: f"{theirs / ours:.1f}")
