qdblas_require_package(nlohmann_json nlohmann-json3-dev 3)

# The default tuning is a profile like any other, compiled in as text.
set(defaults_file ${CMAKE_CURRENT_SOURCE_DIR}/runtime/default_tuning.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${defaults_file})
file(READ ${defaults_file} QDBLAS_DEFAULT_PROFILE)
configure_file(runtime/build_constants.hpp.in
               ${PROJECT_BINARY_DIR}/generated/dispatch/runtime/build_constants.hpp @ONLY)

target_include_directories(qdblas PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_link_libraries(qdblas PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
target_sources(qdblas PRIVATE
  api/arguments.cpp
  api/elementwise.cpp
  api/products.cpp
  api/sparse.cpp
  api/vectors.cpp
  dense/double_gemm.cpp
  dense/elementwise.cpp
  dense/gemm.cpp
  dense/gemv.cpp
  dense/level1.cpp
  dense/reductions.cpp
  dense/repair.cpp
  residue/basis.cpp
  residue/engine.cpp
  residue/guard.cpp
  residue/products.cpp
  residue/scaling.cpp
  residue/terms.cpp
  runtime/configuration.cpp
  runtime/cpu.cpp
  runtime/parameters.cpp
  runtime/profile.cpp
  runtime/progress.cpp
  runtime/threads.cpp
  runtime/workspace.cpp
  sparse/ccs.cpp
  sparse/ranked_terms.cpp
  sparse/row_blocks.cpp
  sparse/row_sets.cpp
  sparse/slices.cpp
  sparse/spadd.cpp
  sparse/spgemm.cpp
  sparse/spmv.cpp)
qdblas_short_path_options(api/products.cpp api/vectors.cpp dense/gemm.cpp dense/gemv.cpp dense/level1.cpp)
