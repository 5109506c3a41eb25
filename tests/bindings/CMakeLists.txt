# Each is left out when its dependency is missing. scripts/test installs them all.
if(NOT CMAKE_CXX_FLAGS MATCHES sanitize)  # Eigen's own code would take minutes to instrument.
  find_package(Eigen3 REQUIRED NO_MODULE)
  qdblas_add_test(eigen_test eigen_test.cpp)
  target_link_libraries(eigen_test PRIVATE Eigen3::Eigen)
  set_source_files_properties(eigen_test.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
endif()

find_library(QDBLAS_LIBQD_LIBRARY qd)
if(QDBLAS_LIBQD_LIBRARY)
  qdblas_add_test(libqd_test libqd_test.cpp ../support/configurations.cpp)
  target_link_libraries(libqd_test PRIVATE ${QDBLAS_LIBQD_LIBRARY})
endif()

if(TARGET qdblas_mplapack)
  qdblas_add_test(mplapack_test mplapack_test.cpp)
  target_link_libraries(mplapack_test PRIVATE qdblas::mplapack)
endif()

# xsimd has only headers, so a cross build can use the host's.
find_path(QDBLAS_XSIMD_INCLUDE_DIR xsimd/xsimd.hpp NO_CMAKE_FIND_ROOT_PATH)
function(qdblas_add_xsimd_test name)
  qdblas_add_test(${name} xsimd_test.cpp)
  target_compile_options(${name} PRIVATE "SHELL:-idirafter ${QDBLAS_XSIMD_INCLUDE_DIR}" ${ARGN})
endfunction()
if(QDBLAS_XSIMD_INCLUDE_DIR)
  set_source_files_properties(xsimd_test.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
  qdblas_add_xsimd_test(xsimd_test)
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND EXISTS /proc/cpuinfo AND NOT CMAKE_CXX_FLAGS MATCHES sanitize)
    file(STRINGS /proc/cpuinfo features REGEX ^flags LIMIT_COUNT 1)
    foreach(isa avx2 avx512f)
      qdblas_add_xsimd_test(xsimd_${isa}_test -m${isa} -mfma -ffp-contract=fast -O2)
      if(NOT features MATCHES " ${isa} ")
        set_tests_properties(xsimd_${isa}_test PROPERTIES DISABLED ON)
      endif()
    endforeach()
  endif()
endif()

if(CMAKE_CROSSCOMPILING)
  return()
endif()
add_subdirectory(mpi)
if(CMAKE_CXX_FLAGS MATCHES sanitize)
  return()  # Fortran and Python would not load the sanitizers' libraries.
endif()

include(CheckLanguage)
check_language(Fortran)
if(CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  qdblas_add_fortran_module(${PROJECT_SOURCE_DIR}/bindings/fortran/qdblas.f90)
  if(CMAKE_Fortran_COMPILER_ID STREQUAL GNU)
    target_compile_options(qdblas_fortran PRIVATE -std=f2018 -Wall $<$<BOOL:${QDBLAS_WERROR}>:-Werror>)
    target_compile_options(qdblas_fortran_types PRIVATE -O0 -std=f2018 -Wall -Wno-intrinsics-std
                                                        $<$<BOOL:${QDBLAS_WERROR}>:-Werror>)
  endif()
  foreach(name fortran_test fortran_types_test fortran_io_test)
    add_executable(${name} ${name}.f90)
    target_link_libraries(${name} PRIVATE qdblas::fortran_types)
    add_test(NAME ${name} COMMAND ${name})
  endforeach()
  add_test(NAME fortran_stops_test COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check_fortran_stops
                                           $<TARGET_FILE:fortran_types_test>)
endif()

find_program(QDBLAS_SCILAB_PROGRAM scilab-cli)
if(TARGET qdblas_scilab AND QDBLAS_SCILAB_PROGRAM)
  add_test(NAME scilab_test COMMAND ${QDBLAS_SCILAB_PROGRAM} -nb -nouserstartup -quit -scihome
                                    ${CMAKE_CURRENT_BINARY_DIR}/scilab -f ${CMAKE_CURRENT_SOURCE_DIR}/scilab/run.sce)
  set_tests_properties(scilab_test PROPERTIES PASS_REGULAR_EXPRESSION "There are 0 failures" ENVIRONMENT
                       "QDBLAS_SCILAB=${PROJECT_BINARY_DIR}/scilab;LC_ALL=C.UTF-8;OMP_WAIT_POLICY=passive;OPENBLAS_NUM_THREADS=1")
else()
  add_test(NAME scilab_test COMMAND ${CMAKE_COMMAND} -E echo "Skipped: it needs scilab-cli and scilab-include")
  set_tests_properties(scilab_test PROPERTIES SKIP_REGULAR_EXPRESSION Skipped)
endif()

if(TARGET qdblas_python)
  find_package(Python3 REQUIRED)
  add_test(NAME python_test COMMAND Python3::Interpreter -B -m pytest -q -p no:cacheprovider
                                    ${CMAKE_CURRENT_SOURCE_DIR}/python)
  set_tests_properties(python_test PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endif()
