set(light_sources api/factors.cpp api/krylov.cpp api/solve.cpp classes.cpp krylov_methods.cpp)
target_sources(qdblas PRIVATE
  ${light_sources}
  balancing.cpp
  entries.cpp
  equilibration.cpp
  ladder.cpp
  least_squares.cpp
  multifrontal/assembly_tree.cpp
  multifrontal/extend_add.cpp
  multifrontal/factoriser.cpp
  multifrontal/factors.cpp
  multifrontal/graph.cpp
  multifrontal/ordering.cpp
  multifrontal/pivoting.cpp
  reusable.cpp
  solve.cpp)
set_source_files_properties(${light_sources} TARGET_DIRECTORY qdblas PROPERTIES
                            COMPILE_OPTIONS "$<$<CONFIG:Release>:${qdblas_light_optimisation}>")
qdblas_short_path_options(multifrontal/factoriser.cpp multifrontal/factors.cpp multifrontal/pivoting.cpp)

# Eigen is private and has only headers, so users of the installed library do not need it.
qdblas_require_package(Eigen3 libeigen3-dev NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "qdblas needs Eigen 3.4 or later, but found ${Eigen3_VERSION}")
endif()
get_target_property(eigen_folders Eigen3::Eigen INTERFACE_INCLUDE_DIRECTORIES)
target_include_directories(qdblas SYSTEM PRIVATE ${eigen_folders})
