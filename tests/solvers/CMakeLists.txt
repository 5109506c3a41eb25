qdblas_add_test(fft_test fft/fft_test.cpp ../support/configurations.cpp)
qdblas_add_test(roots_test roots/roots_test.cpp)
qdblas_add_test(dense_solver_test dense/factorisations_test.cpp dense/solver_test.cpp ../support/configurations.cpp)
qdblas_add_test(small_solver_test dense/small_test.cpp ../support/configurations.cpp)
qdblas_add_test(routine_test blas/level1_test.cpp blas/level2_test.cpp blas/level3_test.cpp dense/lapack_test.cpp
                dense/view_forms_test.cpp c_calls.cpp ../support/configurations.cpp)
set_property(TEST routine_test APPEND PROPERTY ENVIRONMENT QDBLAS_TEST_VARIANTS=3)
qdblas_add_test(spectrum_test spectral/classes_test.cpp spectral/hermitian_test.cpp spectral/singular_test.cpp
                c_calls.cpp ../support/configurations.cpp)
set_property(TEST spectrum_test APPEND PROPERTY ENVIRONMENT QDBLAS_TEST_VARIANTS=2)
qdblas_add_test(schur_test spectral/schur_test.cpp c_calls.cpp ../support/configurations.cpp)
set_property(TEST schur_test APPEND PROPERTY ENVIRONMENT QDBLAS_TEST_VARIANTS=1)
qdblas_add_test(least_squares_test dense/least_squares_test.cpp)
qdblas_add_test(solver_range_test dense/range_cases_test.cpp range_test.cpp)
qdblas_add_test(no_memory_test no_memory_test.cpp ../support/failing_allocations.cpp)
qdblas_add_test(krylov_test sparse/krylov_test.cpp)
qdblas_add_test(krylov_scaling_test sparse/krylov_scaling_test.cpp)

qdblas_add_test(sparse_solve_test sparse/solve_test.cpp sparse/methods_test.cpp sparse/factorisations_test.cpp
                sparse/c_solvers_test.cpp ../support/configurations.cpp)
add_test(NAME sparse_solve_slow_test COMMAND sparse_solve_test --gtest_filter=Slow*)
get_test_property(sparse_solve_test ENVIRONMENT environment)
set_tests_properties(sparse_solve_slow_test PROPERTIES LABELS slow ENVIRONMENT "${environment}")
set_property(TEST sparse_solve_test APPEND PROPERTY ENVIRONMENT GTEST_FILTER=-Slow* QDBLAS_TEST_VARIANTS=2)

add_subdirectory(judge)
