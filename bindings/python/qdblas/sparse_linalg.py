"""Direct and iterative solvers of sparse systems in dd and qd.

A matrix is a qdblas.Sparse, one of SciPy's, or a dense one. The widest of our types among the operands
decides the precision, which is qd if there is none. Solutions are NumPy arrays.
"""

from ._krylov import bicgstab, cg, gmres
from ._sparse_solves import Factorisation, cholesky, ldl, splu, spsolve

__all__ = ["Factorisation", "bicgstab", "cg", "cholesky", "gmres", "ldl", "splu", "spsolve"]
