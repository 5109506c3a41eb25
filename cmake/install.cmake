include(CMakePackageConfigHelpers)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME core)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/qdblas)
set(pkgconfig_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(TARGETS qdblas EXPORT qdblas-targets)
install(DIRECTORY include/qdblas TYPE INCLUDE)
install(FILES LICENSE TYPE DOC)
install(DIRECTORY bindings/fortran/ DESTINATION ${CMAKE_INSTALL_DATADIR}/qdblas)

# Every path is relative, so the prefix can move.
file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH package_to_data ${CMAKE_INSTALL_FULL_LIBDIR}/cmake/qdblas ${CMAKE_INSTALL_FULL_DATADIR})
file(RELATIVE_PATH pkgconfig_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})

function(qdblas_install_program program component)
  if(TARGET ${program})
    set_target_properties(${program} PROPERTIES INSTALL_RPATH "$ORIGIN/${bin_to_lib}")
    install(TARGETS ${program} COMPONENT ${component})
  endif()
endfunction()
qdblas_install_program(qdblas_cli core)
qdblas_install_program(qdblas_reproduce core)
qdblas_install_program(qdblas_bench bench)
qdblas_install_program(qdblas_bench_mpi bench)

install(EXPORT qdblas-targets NAMESPACE qdblas:: DESTINATION ${package_dir})
configure_package_config_file(cmake/qdblas-config.cmake.in qdblas-config.cmake INSTALL_DESTINATION ${package_dir})
write_basic_package_version_file(qdblas-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/qdblas-config.cmake ${PROJECT_BINARY_DIR}/qdblas-config-version.cmake
              cmake/qdblas-fortran.cmake DESTINATION ${package_dir})

# A static library needs its dependencies on every link line.
if(BUILD_SHARED_LIBS)
  set(pkgconfig_dependencies "\nLibs.private:")
endif()
configure_file(cmake/qdblas.pc.in qdblas.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/qdblas.pc DESTINATION ${pkgconfig_dir})

if(TARGET qdblas_mpi)
  set_target_properties(qdblas_mpi PROPERTIES INSTALL_RPATH $ORIGIN INSTALL_RPATH_USE_LINK_PATH ON)
  install(TARGETS qdblas_mpi EXPORT qdblas-mpi-targets COMPONENT mpi)
  install(EXPORT qdblas-mpi-targets NAMESPACE qdblas:: DESTINATION ${package_dir} COMPONENT mpi)
  configure_file(cmake/qdblas-mpi.pc.in qdblas-mpi.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/qdblas-mpi.pc DESTINATION ${pkgconfig_dir} COMPONENT mpi)
endif()

if(TARGET qdblas_mplapack)
  set_target_properties(qdblas_mplapack PROPERTIES INSTALL_RPATH $ORIGIN)
  install(TARGETS qdblas_mplapack EXPORT qdblas-mplapack-targets)
  install(EXPORT qdblas-mplapack-targets NAMESPACE qdblas:: DESTINATION ${package_dir})
  configure_file(cmake/qdblas-mplapack.pc.in qdblas-mplapack.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/qdblas-mplapack.pc DESTINATION ${pkgconfig_dir})
endif()
