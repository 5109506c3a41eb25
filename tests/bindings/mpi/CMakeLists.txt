if(NOT TARGET qdblas_mpi)
  return()
endif()

# Open MPI's settings for more ranks than cores, as any user, over shared memory and loopback alone.
set(mpi_environment
    OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1
    PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe OMPI_MCA_hwloc_base_binding_policy=none
    OMPI_MCA_mpi_yield_when_idle=1 OMPI_MCA_pml=ob1 OMPI_MCA_btl=self,vader OMPI_MCA_oob_tcp_if_include=lo
    OMPI_MCA_btl_vader_single_copy_mechanism=none OMPI_MCA_plm=isolated OMP_NUM_THREADS=1
    ASAN_OPTIONS=detect_leaks=0)

function(qdblas_add_mpi_test name ranks program)
  add_test(NAME ${name} COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${ranks} $<TARGET_FILE:${program}> ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS mpi ENVIRONMENT "${mpi_environment}" PROCESSORS ${ranks} TIMEOUT 300)
endfunction()

qdblas_add_test_program(mpi_test gemm_test.cpp main.cpp sparse_test.cpp ../../support/configurations.cpp)
target_link_libraries(mpi_test PRIVATE qdblas::mpi)
set_target_properties(mpi_test PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
foreach(ranks 1 2 3 4)
  qdblas_add_mpi_test(mpi_test_${ranks} ${ranks} mpi_test)
endforeach()
qdblas_add_mpi_test(example_poisson_mpi 3 poisson_mpi)
if(TARGET qdblas_bench_mpi)
  qdblas_add_mpi_test(mpi_benchmark_runs 2 qdblas_bench_mpi 96)
endif()
