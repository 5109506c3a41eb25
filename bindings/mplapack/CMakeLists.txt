add_library(qdblas_mplapack)
add_library(qdblas::mplapack ALIAS qdblas_mplapack)
set_target_properties(qdblas_mplapack PROPERTIES EXPORT_NAME mplapack VERSION ${PROJECT_VERSION}
                                                 SOVERSION ${PROJECT_VERSION_MAJOR} LINKER_LANGUAGE CXX)
# Only this folder is on a user's path, and not the one above, where our mpi.h would hide MPI's.
target_include_directories(qdblas_mplapack INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include/qdblas/mplapack>
                                                     $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/qdblas/mplapack>)
target_include_directories(qdblas_mplapack SYSTEM INTERFACE ${QDBLAS_LIBQD_INCLUDE_DIR})
# qdblas is private, so that a user's program need not be C++20.
target_link_libraries(qdblas_mplapack PUBLIC ${QDBLAS_LIBQD_LIBRARY} PRIVATE qdblas)

foreach(precision dd qd)
  set(part qdblas_mplapack_${precision})
  add_library(${part} OBJECT auxiliaries.cpp bad_argument.cpp blas.cpp linear_equations.cpp spectra.cpp)
  qdblas_library_options(${part})
  set_target_properties(${part} PROPERTIES CXX_VISIBILITY_PRESET default)
  target_compile_definitions(${part} PRIVATE QDBLAS_PRECISION=${precision})
  target_include_directories(${part} SYSTEM PRIVATE ${QDBLAS_LIBQD_INCLUDE_DIR})
  target_compile_options(${part} PRIVATE ${qdblas_light_optimisation})
  target_sources(qdblas_mplapack PRIVATE $<TARGET_OBJECTS:${part}>)
endforeach()
