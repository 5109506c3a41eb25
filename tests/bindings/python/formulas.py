"""What NumPy's functions compute, in mpmath, for those whose own code cannot do so on arrays of objects.

The sweep needs only the numbers, so their order and shape are free here, and exact ones may be left out.
"""

from functools import partial

import mpmath
import numpy as np
from numpy.polynomial import chebyshev, legendre
from oracle import adjoint, each, fourier_transform

ENTRYWISE = {
    **{name: getattr(mpmath, name) for name in
       "sqrt exp expm1 log log10 log1p sin cos tan sinh cosh tanh hypot degrees radians power".split()},
    **{prefix + name: getattr(mpmath, "a" + name) for name in "sin cos tan tan2 sinh cosh tanh".split()
       for prefix in ("arc", "a")},
    "i0": partial(mpmath.besseli, 0),
    "cbrt": lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)), "exp2": lambda x: 2 ** x,
    "log2": lambda x: mpmath.log(x, 2), "deg2rad": mpmath.radians, "rad2deg": mpmath.degrees,
    "float_power": mpmath.power, "ldexp": lambda x, n: x * 2 ** int(n), "sinc": mpmath.sincpi,
    "fmod": lambda x, y: x - y * int(x / y), "divmod": lambda x, y: x % y, "modf": lambda x: x - int(x),
    "frexp": lambda x: mpmath.frexp(x)[0], "nextafter": lambda x, y: x, "logn": lambda n, x: mpmath.log(x, n),
    "angle": lambda z, deg=0: mpmath.arg(z) * (180 / mpmath.pi if deg else 1),
    "chebyshev.chebweight": lambda x: 1 / (mpmath.sqrt(1 + x) * mpmath.sqrt(1 - x)),
    **dict.fromkeys(("around", "round", "round_", "ndarray.round"),
                    lambda x, digits=0: mpmath.nint(x * 10 ** digits) / 10 ** digits)}


def table(a):
    return np.array(a, dtype=object, ndmin=2)


def entries(matrix):
    return np.array(matrix.tolist(), dtype=object)


def matrix(a):
    return mpmath.matrix(table(a).tolist())


def ordered(a):
    return sorted(table(a).flat, key=lambda x: (x.real, x.imag))


def linspace(start, stop, num=50):
    return [start + (stop - start) * k / (num - 1) for k in range(num)]


def geomspace(start, stop, num=50):
    return [start * each(mpmath.power, stop / start, t) for t in linspace(mpmath.mpf(0), 1, num)]


def quantile(a, q, whole=1):
    values = ordered(a)
    places = [mpmath.mpf(share) / whole * (len(values) - 1) for share in np.ravel(q).tolist()]
    return [values[int(t)] + (t % 1) * (values[int(mpmath.ceil(t))] - values[int(t)]) for t in places]


def variance(a):
    values = table(a)
    return (abs(values - values.mean()) ** 2).mean()


def cov(m, y=None, rowvar=True):
    x = np.concatenate([table(part if rowvar else part.T) * mpmath.mpf(1)
                        for part in (m, y) if part is not None])
    centred = x - x.mean(1)[:, None]
    return centred @ adjoint(centred) / (x.shape[1] - 1)


def corrcoef(*arguments):
    covariance = cov(*arguments)
    deviations = each(mpmath.sqrt, covariance.diagonal())
    return covariance / np.outer(deviations, deviations)


def gradient(f, spacing=1):
    """The slope of the line at the ends, and of the parabola between them."""
    found = []
    for y in (table(f), table(f).T) if np.ndim(f) == 2 else (table(f).T,):
        x = spacing if np.ndim(spacing) else np.arange(len(y)) * mpmath.mpmathify(spacing)
        steps = np.diff(x)[:, None]
        slopes = np.diff(y, axis=0) / steps
        found += [slopes, (slopes[:-1] * steps[1:] + slopes[1:] * steps[:-1]) / (steps[1:] + steps[:-1])]
    return found


def interp(x, xp, fp):
    return [fp[k] + (fp[k + 1] - fp[k]) * (x - xp[k]) / (xp[k + 1] - xp[k]) for k in range(len(xp) - 1)]


def bin_edges(a, bins=10):
    low, high = ordered(a)[0], ordered(a)[-1]
    return linspace(low, high, bins + 1) if low != high else linspace(low - 0.5, high + 0.5, bins + 1)


def polydiv(u, v):
    rest, divisor, quotient = list(table(u).flat), list(table(v).flat), []
    while len(rest) >= len(divisor):
        quotient.append(mpmath.mpmathify(rest[0]) / divisor[0])
        rest = [x - quotient[-1] * y for x, y in zip(rest, divisor + [0] * len(rest))][1:]
    return quotient, rest


def from_roots(a):
    coefficients = np.ones(1, object)
    for root in a if a.ndim == 1 else mpmath.eig(matrix(a), right=False):
        coefficients = np.convolve(coefficients, [1, -root])
    return coefficients


def pinv(a):
    a = table(a)
    if len(a) < len(a.T):
        return adjoint(pinv(adjoint(a)))
    return entries(matrix(adjoint(a) @ a) ** -1) @ adjoint(a)


def fit(basis):
    return lambda x, y, degree: pinv([[basis(k, t) for k in range(degree + 1)] for t in x]) @ y


def singular_values(a):
    return list(mpmath.svd(matrix(a), compute_uv=False))


def hermitian(a):
    lower = np.tril(a, -1)
    return matrix(lower + adjoint(lower) + np.diag(each(mpmath.re, a.diagonal())))


def norm(x, order=2):
    return (abs(table(x)) ** order).sum() ** (1 / mpmath.mpf(order))


def transform(sign, is_half=False, axes=1):
    def formula(a, n=None):
        x = np.array(a, dtype=object)
        if axes > 1 and x.ndim == 2:
            x = fourier_transform(x.T, sign).T / (len(x) if sign > 0 else 1)
        if is_half:
            n = n or 2 * x.shape[-1] - 2
            x = np.concatenate([x[..., :n // 2 + 1], each(mpmath.conj, x[..., (n - 1) // 2:0:-1])], axis=-1)
        return fourier_transform(x, sign) / (x.shape[-1] if sign > 0 else 1)
    return formula


FORMULAS = {
    **{prefix + name: partial(each, function) for name, function in ENTRYWISE.items()
       for prefix in ("", "emath.")},
    # On a branch cut, NumPy takes the limit from above.
    **{"emath." + name: lambda x, name=name: each(ENTRYWISE[name], np.add(x, mpmath.mpc(0, 1e-80)))
       for name in ("arccos", "arcsin", "arctanh")},
    "linspace": linspace, "geomspace": geomspace,
    "logspace": lambda *arguments: [10 ** t for t in linspace(*arguments)],
    **dict.fromkeys(("quantile", "nanquantile"), quantile),
    **dict.fromkeys(("percentile", "nanpercentile"), partial(quantile, whole=100)),
    **dict.fromkeys(("median", "nanmedian"), partial(quantile, q=0.5)),
    **dict.fromkeys(("ptp", "ndarray.ptp"), lambda a: ordered(a)[-1] - ordered(a)[0]),
    **dict.fromkeys(("std", "nanstd", "ndarray.std"), lambda a: mpmath.sqrt(variance(a))), "nanvar": variance,
    "cov": cov, "corrcoef": corrcoef, "gradient": gradient, "interp": interp,
    "correlate": lambda a, v, *mode: np.convolve(a, each(mpmath.conj, v)[::-1]),
    **dict.fromkeys(("histogram", "histogram_bin_edges"), bin_edges),
    "histogram2d": lambda x, y, bins=10: (bin_edges(x * mpmath.mpf(1), bins), bin_edges(y, bins)),
    "histogramdd": lambda a, bins=10: [bin_edges(x, bins) for x in (*table(a), *table(a).T)],
    "poly": from_roots, "polydiv": polydiv,
    "roots": lambda p: mpmath.polyroots(list(table(p).flat), extraprec=200),
    "polynomial.polyfromroots": from_roots,
    "chebyshev.chebfromroots": lambda a: chebyshev.poly2cheb(from_roots(a)[::-1] * mpmath.mpf(1)),
    "legendre.legfromroots": lambda a: legendre.poly2leg(from_roots(a)[::-1] * mpmath.mpf(1)),
    "polynomial.polyroots": lambda c: mpmath.polyroots(list(table(c).flat)[::-1], extraprec=200),
    **dict.fromkeys(("polyfit", "polynomial.polyfit"), fit(lambda k, t: t ** k)),
    "chebyshev.chebfit": fit(mpmath.chebyt), "legendre.legfit": fit(mpmath.legendre),
    **dict.fromkeys(("linalg.solve", "linalg.tensorsolve"), lambda a, b: pinv(a) @ np.atleast_1d(b)),
    **dict.fromkeys(("linalg.inv", "linalg.pinv"), pinv),
    "linalg.lstsq": lambda a, b, rcond=0: (pinv(a) @ b, singular_values(a)),
    "linalg.cholesky": lambda a: entries(mpmath.cholesky(hermitian(a))),
    "linalg.eigvalsh": lambda a: list(mpmath.eigh(hermitian(a), eigvals_only=True)),
    "linalg.eigvals": lambda a: mpmath.eig(matrix(a), right=False),
    "linalg.det": lambda a: mpmath.det(matrix(a)), "linalg.svdvals": singular_values,
    **dict.fromkeys(("linalg.norm", "linalg.vector_norm", "linalg.matrix_norm"), norm),
    "linalg.slogdet": lambda a: (mpmath.sign(mpmath.det(matrix(a))), mpmath.log(abs(mpmath.det(matrix(a))))),
    "linalg.cond": lambda a: max(singular_values(a)) / min(singular_values(a)),
    "fft.hfft": transform(-1, is_half=True), "fft.ihfft": transform(1),
    **{f"fft.{name}{suffix}": transform(1 if name[0] == "i" else -1, name == "irfft", 2 if suffix else 1)
       for name in ("fft", "ifft", "rfft", "irfft") for suffix in ("", "2", "n")}}
