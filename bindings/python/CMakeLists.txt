qdblas_require_package(Python3 "python3-dev and python3-numpy" 3.10 COMPONENTS Interpreter Development.Module NumPy)
qdblas_require_package(pybind11 pybind11-dev 2.8)
find_package(Threads REQUIRED)

set(core_sources api_tables.cpp arithmetic.cpp casts.cpp dense.cpp dtypes.cpp files.cpp hooks.cpp
                 interrupts.cpp krylov.cpp module.cpp products.cpp routines.cpp scalars.cpp sparse.cpp
                 sparse_solvers.cpp ufuncs.cpp)
list(TRANSFORM core_sources PREPEND core/)

# Joined, the sources compile in half the time, since pybind11's templates are instantiated once.
pybind11_add_module(qdblas_python NO_EXTRAS ${core_sources})
set_target_properties(qdblas_python PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# This one is never built. It tells clang-tidy and editors the flags of each source.
add_library(qdblas_python_sources OBJECT EXCLUDE_FROM_ALL ${core_sources})
foreach(target qdblas_python qdblas_python_sources)
  qdblas_project_options(${target})
  target_link_libraries(${target} PRIVATE qdblas pybind11::module Threads::Threads)
  # Debian puts its own NumPy's headers among Python's, where they would hide those of the NumPy in use.
  target_include_directories(${target} SYSTEM BEFORE PRIVATE ${Python3_NumPy_INCLUDE_DIRS})
  # The time goes to the library.
  target_compile_options(${target} PRIVATE -O1)
endforeach()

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
