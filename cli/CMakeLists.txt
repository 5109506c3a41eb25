qdblas_require_package(CLI11 libcli11-dev)
find_package(Threads REQUIRED)

add_executable(qdblas_cli convert.cpp file_options.cpp info.cpp main.cpp multiply.cpp progress_line.cpp sibling.cpp
                          solve.cpp solve_iterative.cpp solver_progress.cpp spectra.cpp tune.cpp)
qdblas_project_options(qdblas_cli)
set_target_properties(qdblas_cli PROPERTIES OUTPUT_NAME qdblas)
target_link_libraries(qdblas_cli PRIVATE qdblas qdblas_platform qdblas_tune CLI11::CLI11 Threads::Threads)
# Optimising the argument parser would double its compile time and gain nothing.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0
                                                COMPILE_DEFINITIONS QDBLAS_VERSION="${PROJECT_VERSION}")
target_compile_options(qdblas_cli PRIVATE ${qdblas_light_optimisation})
qdblas_join_sources(qdblas_cli)
