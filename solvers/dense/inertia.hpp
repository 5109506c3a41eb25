// The inertia of L D L^H, where a pivot that is no larger than its rounding errors counts as zero. Pivot k is
// x^H A x for x = inv(L^H) e(k). So errors of u sqrt(w(i) w(j)) in A(i,j), where w is the diagonal of
// |L||D||L^H|, move it by about u times the sum of w(i) |x(i)|^2. That is the variance of entry k of
// inv(L) G, if row i of a random G has the variance w(i).
#pragma once

#include <qdblas/factorisations.hpp>

#include "solvers/blocks/block.hpp"

namespace qdblas::detail {

// `factors` is some columns of L and D, from their diagonal down, in the separate form of ldlt.hpp.
void add_pivot_weights(const block_in& factors, const int64_t* pivots, std::span<double> weights);

// G.
scratch_block inertia_probes(std::span<const double> weights, const block_in& factors);

// `probes` has the pivots' rows of inv(L) G, and no sum in the elimination had more than `terms` terms.
void count_pivots(const block_in& factors, const int64_t* pivots, const block_in& probes, int64_t terms,
                  matrix_inertia& counts);

}  // namespace qdblas::detail
