// The parts of the QR iteration. Each works on an unreduced block of a Hessenberg matrix.
#pragma once

#include <span>

#include "solvers/spectral/nonsymmetric/schur_form.hpp"

namespace qdblas::detail {

// Rows and columns [first, end).
struct index_range {
  int64_t first, end;

  [[nodiscard]] int64_t size() const { return end - first; }
};

// Two shifts, as the eigenvalues of [a b; c d].
struct shift_pair {
  scalar a, d, b = 0, c = 0;
};

inline shift_pair shifts_at(const block_in& t, int64_t k) {
  return {scalar(t, k, k), scalar(t, k + 1, k + 1), scalar(t, k, k + 1), scalar(t, k + 1, k)};
}

// One bulge, or a chain of them, from the top of the block to its end.
void sweep(const similarity& form, index_range block, const shift_pair& shifts);
void sweep(const similarity& form, index_range block, std::span<const shift_pair> shifts);

// Finishes a similarity by Q that has been applied to the window alone.
void update_around(const similarity& form, index_range block, index_range window, const block_in& q);

// Looks for converged eigenvalues in the last `width` rows, and returns how many it has split off, in Schur
// form. The others become shifts, the best first.
int64_t deflate_early(const similarity& form, index_range block, int64_t width,
                      std::vector<shift_pair>& shifts);

}  // namespace qdblas::detail
