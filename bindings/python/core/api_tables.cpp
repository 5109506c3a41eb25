// Holds NumPy's tables of functions. Where sources are joined into one, this must come first.
#define QDBLAS_IMPORTS_NUMPY
#include "bindings/python/core/parts.hpp"

void qdblas::python::import_api_tables() {
  checked(_import_array());
  checked(_import_umath());
}
