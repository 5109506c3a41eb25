qdblas_add_test(arithmetic_test arithmetic_test.cpp)
qdblas_add_test(functions_test functions_test.cpp special_functions_test.cpp)
qdblas_add_test(text_test text_test.cpp big_integer_test.cpp c_scalar_test.cpp)
qdblas_add_test(builtin_test builtin_test.cpp any_length_test.cpp wide_test.cpp)
# Unrolling the arithmetic of many limbs takes the optimiser far longer than these tests take to run.
set_source_files_properties(any_length_test.cpp wide_test.cpp complex_any_length_test.cpp PROPERTIES
                            COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)

# Each probe is a shared library bound to itself, or the linker would keep one copy of the inline functions.
qdblas_add_test(compiler_flags_test compiler_flags_test.cpp)
function(qdblas_add_probe name)
  add_library(${name} SHARED compiler_flags_probe.cpp)
  qdblas_project_options(${name})
  target_compile_definitions(${name} PRIVATE PROBE=${name})
  target_compile_options(${name} PRIVATE -fvisibility=hidden -fno-sanitize=all ${ARGN})
  target_link_options(${name} PRIVATE LINKER:-Bsymbolic)
  target_link_libraries(compiler_flags_test PRIVATE ${name})
endfunction()
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set(fma_flag -mfma)
endif()
qdblas_add_probe(probe_plain -O0 -ffp-contract=off)
qdblas_add_probe(probe_optimised -O3 -ffp-contract=fast)
qdblas_add_probe(probe_fma_off -O3 -ffp-contract=off ${fma_flag})
qdblas_add_probe(probe_fma_fast -O3 -ffp-contract=fast ${fma_flag})

add_test(NAME fast_math_is_refused
         COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -ffast-math -M -I${PROJECT_SOURCE_DIR}/include
                 ${CMAKE_CURRENT_SOURCE_DIR}/compiler_flags_probe.cpp)
set_tests_properties(fast_math_is_refused PROPERTIES PASS_REGULAR_EXPRESSION "error.*qdblas needs IEEE 754")

add_test(NAME an_old_standard_is_refused
         COMMAND ${CMAKE_CXX_COMPILER} -std=c++17 -fsyntax-only -I${PROJECT_SOURCE_DIR}/include -xc++
                 ${PROJECT_SOURCE_DIR}/include/qdblas/qdblas.hpp)
set_tests_properties(an_old_standard_is_refused PROPERTIES PASS_REGULAR_EXPRESSION "qdblas needs C[+][+]20"
                                                           FAIL_REGULAR_EXPRESSION "error:.*error:")

if(BUILD_SHARED_LIBS AND NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_CXX_FLAGS MATCHES "sanitize|stdlib")
  find_program(QDBLAS_gcc g++)
  find_program(QDBLAS_clang clang++)
  foreach(compiler gcc clang)
    if(QDBLAS_${compiler})
      add_test(NAME flags_of_${compiler}
               COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check_flags ${CMAKE_CURRENT_SOURCE_DIR}/flags_of_${compiler}.txt
                       $<TARGET_FILE:qdblas> ${QDBLAS_${compiler}})
    endif()
  endforeach()
endif()

find_library(QDBLAS_MPC_LIBRARY mpc)
qdblas_require(QDBLAS_MPC_LIBRARY MPC libmpc-dev)
qdblas_add_test(complex_test complex_test.cpp complex_any_length_test.cpp)
target_link_libraries(complex_test PRIVATE ${QDBLAS_MPC_LIBRARY})
qdblas_add_test(elementwise_test elementwise_test.cpp)

find_package(fmt QUIET)
if(fmt_FOUND AND NOT CMAKE_CROSSCOMPILING)
  qdblas_add_test(format_test format_test.cpp)
  target_link_libraries(format_test PRIVATE fmt::fmt)
endif()
