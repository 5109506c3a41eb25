// The parts of the module, each in the file of its name.
#pragma once

#include "bindings/python/core/types.hpp"

namespace qdblas::python {

// Refuses a NumPy whose binary interface is not the one that was compiled for.
void import_api_tables();

// These add to qdblas._core.
void define_scalars(py::module_& core);
void define_dtypes(py::module_& core);
void define_hooks(py::module_& core);
void define_routines(py::module_& core);
void define_dense(py::module_& core);
void define_sparse(py::module_& core);
void define_sparse_solvers(py::module_& core);
void define_krylov(py::module_& core);
void define_files(py::module_& core);

// These add to NumPy, once it has the dtypes. The ufuncs that it lacks are returned by name.
void register_casts();
void register_promotions();
py::dict register_ufuncs();

}  // namespace qdblas::python
