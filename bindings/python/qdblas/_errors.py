"""The exceptions."""

from numpy.linalg import LinAlgError


class SingularMatrixError(LinAlgError):
    """The matrix is singular, rank deficient or not positive definite, to working precision."""


class UnfitMatrixError(LinAlgError, ValueError):
    """The shape or the entries do not suit the function. Callers know it by either of its bases."""


class NotConvergedError(LinAlgError):
    """Refinement or iteration did not reach its tolerance."""


class ReadError(ValueError):
    """A file is missing, broken or ambiguous. The message has its name, the line and the cause."""
