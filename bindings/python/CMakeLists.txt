qdblas_require_package(Python3 "python3-dev and python3-numpy" 3.10 COMPONENTS Interpreter Development.Module NumPy)
qdblas_require_package(pybind11 pybind11-dev 2.8)
find_package(Threads REQUIRED)

set(core_sources api_tables.cpp arithmetic.cpp casts.cpp dense.cpp dtypes.cpp files.cpp hooks.cpp
                 interrupts.cpp krylov.cpp module.cpp products.cpp promotion.cpp routines.cpp scalars.cpp
                 sparse.cpp sparse_solvers.cpp ufuncs.cpp)
list(TRANSFORM core_sources PREPEND core/)

pybind11_add_module(qdblas_python NO_EXTRAS ${core_sources})
qdblas_project_options(qdblas_python)
qdblas_join_sources(qdblas_python)
target_link_libraries(qdblas_python PRIVATE qdblas Threads::Threads)
# Debian puts its own NumPy's headers among Python's, where they would hide those of the NumPy in use.
target_include_directories(qdblas_python SYSTEM BEFORE PRIVATE ${Python3_NumPy_INCLUDE_DIRS})
# The time goes to the library.
target_compile_options(qdblas_python PRIVATE -O1)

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
