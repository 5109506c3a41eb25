add_library(qdblas_mpi c_gemm.cpp collective.cpp datatypes.cpp grid.cpp halo.cpp panels.cpp summa.cpp vectors.cpp)
add_library(qdblas::mpi ALIAS qdblas_mpi)
qdblas_library_options(qdblas_mpi)
set_target_properties(qdblas_mpi PROPERTIES EXPORT_NAME mpi VERSION ${PROJECT_VERSION}
                                            SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_libraries(qdblas_mpi PUBLIC qdblas MPI::MPI_C)
# MPI's own C++ bindings were removed from the standard, and would need another library.
target_compile_definitions(qdblas_mpi PUBLIC OMPI_SKIP_MPICXX MPICH_SKIP_MPICXX)

if(BUILD_SHARED_LIBS)
  # libqdblas hides its argument checks, so this library has its own copy.
  target_sources(qdblas_mpi PRIVATE ../../dispatch/api/arguments.cpp ../../numbers/api/status.cpp)
endif()
qdblas_join_sources(qdblas_mpi)
qdblas_export_public_symbols(qdblas_mpi)
