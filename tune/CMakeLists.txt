add_library(qdblas_tune STATIC search.cpp workloads.cpp)
qdblas_project_options(qdblas_tune)
target_link_libraries(qdblas_tune PUBLIC qdblas ${qdblas_openmp})
