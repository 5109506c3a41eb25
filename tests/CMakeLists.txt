find_package(GTest REQUIRED)
find_library(QDBLAS_MPFR_LIBRARY mpfr REQUIRED)
find_library(QDBLAS_GMP_LIBRARY gmp REQUIRED)

get_filename_component(default_data ${PROJECT_SOURCE_DIR}/../shared/data ABSOLUTE)
if(NOT EXISTS ${default_data})
  set(default_data "")
endif()
set(QDBLAS_TEST_DATA "${default_data}" CACHE PATH "Folder of outside test data; its tests are skipped without it")

function(qdblas_test_options name)
  qdblas_project_options(${name})
  target_compile_options(${name} PRIVATE ${qdblas_light_optimisation} ${qdblas_unrolled_code_options})
  target_compile_definitions(${name} PRIVATE QDBLAS_TEST_DATA="${QDBLAS_TEST_DATA}")
  target_link_libraries(${name} PRIVATE qdblas GTest::gtest_main OpenMP::OpenMP_CXX ${QDBLAS_MPFR_LIBRARY}
                                        ${QDBLAS_GMP_LIBRARY})
  if(name STREQUAL arithmetic_test)
    target_precompile_headers(${name} PRIVATE ${qdblas_common_headers} <complex> <random> <gtest/gtest.h>)
  else()
    target_precompile_headers(${name} REUSE_FROM arithmetic_test)
  endif()
endfunction()

# The support files that many programs name are compiled once.
function(qdblas_add_test_program name)
  list(TRANSFORM ARGN REPLACE "^(.*/)?(configurations|c_calls)[.]cpp$" "$<TARGET_OBJECTS:test_\\2>")
  add_executable(${name} ${ARGN})
  qdblas_test_options(${name})
endfunction()

# One program and one CTest test. The tests ignore any tuning profile of the user's. Some run more threads
# than there are cores, and spinning ones would hold up the others.
function(qdblas_add_test name)
  qdblas_add_test_program(${name} ${ARGN})
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
                       "QDBLAS_TUNING=${CMAKE_CURRENT_BINARY_DIR}/no-profile.json;OMP_WAIT_POLICY=passive")
endfunction()

add_subdirectory(numbers)
add_library(test_configurations OBJECT support/configurations.cpp)
add_library(test_c_calls OBJECT solvers/c_calls.cpp)
qdblas_test_options(test_configurations)
qdblas_test_options(test_c_calls)
add_subdirectory(platform)
add_subdirectory(io)
add_subdirectory(cli)
add_subdirectory(fuzz)
add_subdirectory(kernels)
add_subdirectory(dispatch)
add_subdirectory(toolbox)
add_subdirectory(released)
add_subdirectory(solvers)
add_subdirectory(bindings)
