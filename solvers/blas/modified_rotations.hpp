// Rotations without square roots (Gentleman 1973; Lawson, Hanson, Kincaid and Krogh 1979). `h` is the column
// (flag, h11, h21, h12, h22) of the BLAS, in which the flag says which entries are implied.
#pragma once

#include "solvers/blocks/scalar.hpp"

namespace qdblas::detail {

// Finds the H that zeroes the second of (sqrt(d1) x1, sqrt(d2) y1), and updates d1, d2 and x1.
void make_modified_rotation(const block_out& d1, const block_out& d2, const block_out& x1, const scalar& y1,
                            const block_out& h);

void apply_modified_rotation(const block_in& h, const block_out& x, const block_out& y);

}  // namespace qdblas::detail
