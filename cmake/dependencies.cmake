# Stops with the name of the package that is missing.
function(qdblas_require found what package)
  if(NOT ${found})
    message(FATAL_ERROR "qdblas needs ${what}, which was not found. On Debian or Ubuntu, install ${package}. "
                        "Elsewhere, install it and add its folder to CMAKE_PREFIX_PATH.")
  endif()
endfunction()

# Further arguments go to find_package.
macro(qdblas_require_package name package)
  find_package(${name} ${ARGN} QUIET)
  qdblas_require(${name}_FOUND ${name} "${package}")
endmacro()

find_package(OpenMP COMPONENTS CXX)
if(OpenMP_CXX_FOUND)
  set(qdblas_openmp OpenMP::OpenMP_CXX)
else()
  message(STATUS "Without OpenMP, qdblas runs on one thread, and its benchmarks are off")
endif()
find_package(Threads REQUIRED)
