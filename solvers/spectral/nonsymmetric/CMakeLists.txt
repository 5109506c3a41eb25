target_sources(qdblas PRIVATE
  api.cpp
  balancing.cpp
  classes.cpp
  diagonal_blocks.cpp
  drivers.cpp
  early_deflation.cpp
  eigenvectors.cpp
  hessenberg.cpp
  qr_iteration.cpp
  reordering.cpp
  sweeps.cpp)
set_source_files_properties(api.cpp classes.cpp drivers.cpp TARGET_DIRECTORY qdblas PROPERTIES
                            COMPILE_OPTIONS "$<$<CONFIG:Release>:${qdblas_light_optimisation}>")
