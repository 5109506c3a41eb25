target_sources(qdblas PRIVATE
  blas/complex_extras.cpp
  blas/level1.cpp
  blas/level2.cpp
  blas/level3.cpp
  blas/modified_rotations.cpp
  blas/norms.cpp
  blas/triangular_products.cpp
  blas/triangular_solves.cpp
  blocks/bands.cpp
  blocks/block.cpp
  blocks/columns.cpp
  blocks/products.cpp
  blocks/scalar.cpp
  dense/api/band.cpp
  dense/api/qr.cpp
  dense/api/square.cpp
  dense/api/symmetric.cpp
  dense/band_lu.cpp
  dense/cholesky.cpp
  dense/factor_classes.cpp
  dense/factor_in_range.cpp
  dense/inertia.cpp
  dense/inverses.cpp
  dense/ldlt.cpp
  dense/ldlt_class.cpp
  dense/least_squares.cpp
  dense/lu.cpp
  dense/pivoted_qr.cpp
  dense/pivoted_qr_class.cpp
  dense/qr.cpp
  dense/qr_class.cpp
  dense/qr_solve.cpp
  dense/row_weights.cpp
  dense/solve.cpp
  dense/square_factors.cpp
  dense/square_solve.cpp
  dense/tridiagonal.cpp
  dense/truncated_qr.cpp
  dense/weighted_qr.cpp
  fft/plans.cpp
  fft/tables.cpp
  refinement/condition.cpp
  refinement/equilibration.cpp
  refinement/range.cpp
  refinement/refinement.cpp
  roots/roots.cpp
  spectral/bracketing.cpp
  spectral/condensed_forms.cpp
  spectral/divide_and_conquer.cpp
  spectral/graded_qr.cpp
  spectral/hermitian.cpp
  spectral/hermitian_api.cpp
  spectral/jacobi.cpp
  spectral/merge.cpp
  spectral/pseudoinverse.cpp
  spectral/singular.cpp
  spectral/singular_api.cpp)
set_source_files_properties(
  blas/level1.cpp blas/level2.cpp blas/level3.cpp blas/triangular_solves.cpp blocks/bands.cpp blocks/block.cpp
  blocks/columns.cpp blocks/products.cpp blocks/scalar.cpp dense/api/square.cpp dense/api/symmetric.cpp
  dense/band_lu.cpp dense/cholesky.cpp dense/ldlt.cpp dense/lu.cpp dense/pivoted_qr.cpp dense/qr.cpp
  TARGET_DIRECTORY qdblas PROPERTIES COMPILE_OPTIONS "${qdblas_short_path_options}")

add_subdirectory(sparse)
add_subdirectory(spectral/nonsymmetric)
