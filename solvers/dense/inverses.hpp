// Inverses from factors, in place, and their norms. The pivots must not be zero.
#pragma once

#include "solvers/blas/triangles.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {

void invert_lower(const block_out& a, bool is_unit);
void invert_from_lu(const block_out& factors, const int64_t* pivots);
void invert_from_cholesky(const block_out& lower);

// An estimate of 1 / (norm ||inv(A)||), in the 1-norm, where `pivots` is the column that `solve` divides by.
scalar reciprocal_condition(const scalar& norm, const block_in& pivots, const linear_map& solve);
scalar triangle_reciprocal_condition(const triangle& t);

}  // namespace qdblas::detail
