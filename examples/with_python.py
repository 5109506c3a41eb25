"""Solves a Hilbert system with NumPy, in QD and in double."""

import numpy as np

from qdblas import linalg, qd

n = 20
hilbert = 1 / (np.arange(n, dtype=qd) + np.arange(n)[:, None] + 1)
b = hilbert.sum(axis=1)

error = linalg.norm(linalg.solve(hilbert, b) - 1)
print(f"error in QD:     {error:.1e}")
print(f"error in double: {np.linalg.norm(np.linalg.solve(hilbert.astype(float), b.astype(float)) - 1):.1e}")
raise SystemExit(0 if error < 1e-30 else 1)
