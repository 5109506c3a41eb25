"""numpy.linalg in dd and qd, real or complex, and the factorisations of scipy.linalg that it lacks.

The widest of our types among the operands decides the precision. Operands that are all floats, integers or
text are taken as qd. Results are NumPy arrays and numbers of that precision.
"""

from numpy.linalg import LinAlgError

from ._factors import cho_factor, cho_solve, cholesky, ldl, lu_factor, lu_solve, qr
from ._norms import cond, matrix_norm, norm, vector_norm
from ._products import (cross, diagonal, matmul, matrix_power, matrix_transpose, multi_dot, outer, tensordot,
                        tensorinv, tensorsolve, trace, vecdot)
from ._solves import det, inv, lstsq, slogdet, solve, solve_triangular
from ._spectra import eig, eigh, eigvals, eigvalsh, matrix_rank, pinv, schur, svd, svdvals

__all__ = [
    "LinAlgError", "cho_factor", "cho_solve", "cholesky", "cond", "cross", "det", "diagonal", "eig", "eigh",
    "eigvals", "eigvalsh", "inv", "ldl", "lstsq", "lu_factor", "lu_solve", "matmul", "matrix_norm",
    "matrix_power", "matrix_rank", "matrix_transpose", "multi_dot", "norm", "outer", "pinv", "qr", "schur",
    "slogdet", "solve", "solve_triangular", "svd", "svdvals", "tensordot", "tensorinv", "tensorsolve",
    "trace", "vecdot", "vector_norm"]
