// Arithmetic on whole blocks: the operations that the factorisations are made of.
#pragma once

#include "solvers/blocks/scalar.hpp"

namespace qdblas::detail {

// C = alpha A B + beta C, in the precision and field of C. A zero alpha does not read A and B, nor a zero
// beta C. In double, alpha must be real and beta 1.
void multiply(const scalar& alpha, const block_in& a, const block_in& b, const scalar& beta,
              const block_out& c);
inline void subtract_product(const block_in& a, const block_in& b, const block_out& c) {
  multiply(-1, a, b, 1, c);
}

// The same as one, two or four real products, for a real alpha and beta. Only the residue engine does a
// triangle.
void multiply_by_parts(const scalar& alpha, const block_in& a, const block_in& b, const scalar& beta,
                       const block_out& c, matrix_part wanted = matrix_part::all);

// A += B, where B has at most the limbs of A.
void add_block(const block_in& b, const block_out& a);

// Divides a column by a 1 x 1 block, or by a number.
void divide(const block_out& column, const block_in& divisor);
inline void divide(const block_out& column, const scalar& divisor) {
  divide(column, divisor.as_block(column.limb_count(), !divisor.is_real()));
}

// The rest need 2 or 4 limbs, and operands of one precision and field.

// Y = alpha X + beta Y, with the same rule for zeros. A conjugation of X is ignored.
void combine(const scalar& alpha, const block_in& x, const scalar& beta, const block_out& y);
inline void scale_block(const scalar& beta, const block_out& y) { combine(0, y, beta, y); }

// For columns: the sum of x(i) y(i), and the 2-norm.
scalar dot(const block_in& x, const block_in& y);
scalar two_norm(const block_in& x);

// (x, y) = (h00 x + h01 y, h10 x + h11 y), for two columns.
void transform(const scalar& h00, const scalar& h01, const scalar& h10, const scalar& h11, const block_out& x,
               const block_out& y);
inline void rotate(const scalar& c, const scalar& s, const block_out& x, const block_out& y) {
  transform(c, s, -conj(s), c, x, y);
}

// The rotation that takes (a, b) to (r, 0), with the signs of the BLAS. c is real.
struct rotation {
  scalar c, s, r;
};
rotation rotation_for(const scalar& a, const scalar& b);

}  // namespace qdblas::detail
