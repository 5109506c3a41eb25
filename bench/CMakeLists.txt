qdblas_require_package(CLI11 libcli11-dev)
qdblas_require_package(Eigen3 libeigen3-dev NO_MODULE)
qdblas_require_package(nlohmann_json nlohmann-json3-dev 3)
find_library(QDBLAS_MPFR_LIBRARY mpfr)
find_library(QDBLAS_GMP_LIBRARY gmp)

# Code that is not timed compiles twice as fast unoptimised.
add_library(qdblas_report STATIC report/html.cpp report/plain_text.cpp report/svg.cpp)
qdblas_project_options(qdblas_report)
target_compile_options(qdblas_report PRIVATE -O0)
target_compile_definitions(qdblas_report PUBLIC
                           "QDBLAS_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}\"")
target_link_libraries(qdblas_report PUBLIC qdblas qdblas_platform CLI11::CLI11 nlohmann_json::nlohmann_json OpenMP::OpenMP_CXX)

add_subdirectory(reproduce)

if(TARGET qdblas_mpi)
  add_executable(qdblas_bench_mpi mpi_gemm.cpp)
  qdblas_project_options(qdblas_bench_mpi)
  target_compile_options(qdblas_bench_mpi PRIVATE -O1)
  set_target_properties(qdblas_bench_mpi PROPERTIES OUTPUT_NAME qdblas-bench-mpi)
  target_link_libraries(qdblas_bench_mpi PRIVATE qdblas_report qdblas::mpi)
endif()

find_package(benchmark QUIET)
if(NOT (benchmark_FOUND AND QDBLAS_MPFR_LIBRARY AND QDBLAS_GMP_LIBRARY))
  message(STATUS "qdblas bench is off: it needs Google Benchmark and MPFR")
  return()
endif()

# Suites run in this order.
add_executable(qdblas_bench
  suites/kernels.cpp
  suites/functions.cpp
  suites/fft.cpp
  suites/dense_solvers.cpp
  suites/spectra.cpp
  suites/interop.cpp
  suites/io.cpp
  suites/sparse_solvers.cpp
  suites/sparse_factors.cpp
  suites/sweep.cpp
  suites/routines.cpp
  harness/ceilings.cpp
  harness/error.cpp
  main.cpp
  harness/measure.cpp
  peers/mpfr.cpp
  peers/openblas.cpp
  suites/qdblas_kernels.cpp
  harness/problem.cpp
  harness/results.cpp
  harness/sweep_results.cpp
  harness/suite.cpp)
qdblas_project_options(qdblas_bench)
set_target_properties(qdblas_bench PROPERTIES OUTPUT_NAME qdblas-bench)
target_link_libraries(qdblas_bench PRIVATE qdblas_report benchmark::benchmark Eigen3::Eigen ${QDBLAS_MPFR_LIBRARY}
                                           ${QDBLAS_GMP_LIBRARY} ${CMAKE_DL_LIBS})
set_source_files_properties(main.cpp harness/results.cpp harness/sweep_results.cpp suites/sparse_factors.cpp
                            PROPERTIES COMPILE_OPTIONS -O0)

# The peers get the best that this machine offers: its whole vector ISA.
set(QDBLAS_PEER_ARCH native CACHE STRING "The -march for the peers and the machine's ceilings")
set(machine_options -O3 -march=${QDBLAS_PEER_ARCH})
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  list(APPEND machine_options -mprefer-vector-width=512)
  set(narrow_option -mprefer-vector-width=256)
  target_sources(qdblas_bench PRIVATE peers/float128.cpp)
  target_compile_definitions(qdblas_bench PRIVATE QDBLAS_HAS_FLOAT128)
endif()
set(peer_options ${machine_options} -ffp-contract=off)
set_source_files_properties(harness/ceilings.cpp PROPERTIES COMPILE_OPTIONS "${machine_options};-ffp-contract=fast")
set_source_files_properties(peers/libqd.cpp peers/libqd_routines.cpp peers/float128.cpp peers/mpfr.cpp
                            PROPERTIES COMPILE_OPTIONS "${peer_options}")
# Eigen's own threads would help only the peer.
set_source_files_properties(suites/interop.cpp PROPERTIES COMPILE_DEFINITIONS EIGEN_DONT_PARALLELIZE)
set_source_files_properties(suites/fft.cpp suites/interop.cpp PROPERTIES COMPILE_OPTIONS "${peer_options}")
set_source_files_properties(suites/functions.cpp suites/dense_solvers.cpp PROPERTIES COMPILE_OPTIONS "${peer_options}")

if(QDBLAS_LIBQD_LIBRARY AND QDBLAS_LIBQD_INCLUDE_DIR)
  target_sources(qdblas_bench PRIVATE peers/libqd.cpp peers/libqd_256.cpp peers/libqd_routines.cpp)
  set_source_files_properties(peers/libqd_256.cpp PROPERTIES COMPILE_OPTIONS "${peer_options};${narrow_option}")
  target_sources(qdblas_bench PRIVATE peers/libqd_spectra.cpp peers/libqd_sparse.cpp)
  set_source_files_properties(peers/libqd_sparse.cpp PROPERTIES COMPILE_OPTIONS "${peer_options}")
  # Eigen's solvers take much longer to compile at -O3.
  set_source_files_properties(peers/libqd_spectra.cpp PROPERTIES COMPILE_OPTIONS "${peer_options};-O2;-g0"
                                                                 COMPILE_DEFINITIONS EIGEN_DONT_PARALLELIZE)
  target_include_directories(qdblas_bench SYSTEM PRIVATE ${QDBLAS_LIBQD_INCLUDE_DIR})
  target_compile_definitions(qdblas_bench PRIVATE QDBLAS_HAS_LIBQD)
  target_link_libraries(qdblas_bench PRIVATE ${QDBLAS_LIBQD_LIBRARY})
endif()

if(TARGET qdblas_mplapack)
  target_sources(qdblas_bench PRIVATE suites/semidefinite.cpp peers/semidefinite.cpp)
  set_source_files_properties(suites/semidefinite.cpp peers/semidefinite.cpp PROPERTIES COMPILE_OPTIONS "${peer_options}")
  target_link_libraries(qdblas_bench PRIVATE qdblas::mplapack)
endif()

find_path(QDBLAS_CHOLMOD_INCLUDE_DIR cholmod.h PATH_SUFFIXES suitesparse)
if(QDBLAS_CHOLMOD_INCLUDE_DIR)
  target_sources(qdblas_bench PRIVATE peers/cholmod.cpp)
  target_include_directories(qdblas_bench SYSTEM PRIVATE ${QDBLAS_CHOLMOD_INCLUDE_DIR})
  target_compile_definitions(qdblas_bench PRIVATE QDBLAS_HAS_CHOLMOD)
endif()

# Arb became part of FLINT in version 3.
find_library(QDBLAS_FLINT_LIBRARY flint)
find_library(QDBLAS_ARB_LIBRARY NAMES flint-arb arb flint)
find_file(QDBLAS_ARB_HEADER NAMES flint/arb_mat.h arb_mat.h)
if(QDBLAS_ARB_HEADER AND QDBLAS_ARB_LIBRARY AND QDBLAS_FLINT_LIBRARY)
  target_sources(qdblas_bench PRIVATE peers/arb.cpp peers/arb_spectra.cpp)
  target_compile_definitions(qdblas_bench PRIVATE QDBLAS_HAS_ARB)
  target_link_libraries(qdblas_bench PRIVATE ${QDBLAS_ARB_LIBRARY} ${QDBLAS_FLINT_LIBRARY})
endif()
