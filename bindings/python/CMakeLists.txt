find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter Development.Module NumPy)
find_package(pybind11 2.8 REQUIRED)
find_package(Threads REQUIRED)

pybind11_add_module(qdblas_python NO_EXTRAS
  core/arithmetic.cpp core/casts.cpp core/dense.cpp core/dtypes.cpp core/files.cpp core/hooks.cpp
  core/interrupts.cpp core/module.cpp core/products.cpp core/routines.cpp core/scalars.cpp core/sparse.cpp
  core/sparse_solvers.cpp core/ufuncs.cpp)
qdblas_project_options(qdblas_python)
target_link_libraries(qdblas_python PRIVATE qdblas Python3::NumPy Threads::Threads)
# The time goes to the library.
target_compile_options(qdblas_python PRIVATE -O1)
target_precompile_headers(qdblas_python PRIVATE <pybind11/stl.h> <qdblas/complex.hpp> <qdblas/split_complex.hpp>)

set(QDBLAS_PYTHON_OUTPUT ${PROJECT_BINARY_DIR}/python/qdblas CACHE PATH "Where the compiled module goes")
set_target_properties(qdblas_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${QDBLAS_PYTHON_OUTPUT})
if(NOT BUILD_SHARED_LIBS AND NOT APPLE)
  target_link_options(qdblas_python PRIVATE LINKER:--exclude-libs,ALL)
endif()

# With the sources beside it, the build's python folder can go on PYTHONPATH.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} qdblas/*.py)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/python/qdblas)
foreach(source ${sources})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${source} ${PROJECT_BINARY_DIR}/python/${source} SYMBOLIC)
endforeach()
