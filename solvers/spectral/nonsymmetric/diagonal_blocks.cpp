// The Schur form and the eigenvalues of a block of order 2.
#include <algorithm>

#include "solvers/spectral/nonsymmetric/schur_form.hpp"

namespace qdblas::detail {
namespace {

// Either square root, of a complex number that is far from both ends of the range or negligible.
scalar complex_root(const scalar& z) {
  if (z.magnitude() < negligible_entry) return 0;
  const scalar larger = sqrt(0.5 * (abs(z) + abs(z.real()))), other = 0.5 * z.imag() / larger;
  return z.leading() >= 0 ? scalar(larger, other) : scalar(other, larger);
}

// p^2 + b c, and b c, in units of 2^(2 exponent).
struct discriminant {
  discriminant(const scalar& p, const scalar& b, const scalar& c) {
    const double of_p = p.magnitude(), of_b = b.magnitude(), of_c = c.magnitude();
    if (is_moderate(of_p) && is_moderate(of_b) && is_moderate(of_c)) {
      product = b * c;
      value = p * p + product;
      return;
    }
    const int b_exponent = exponent_of_magnitude(of_b), c_exponent = exponent_of_magnitude(of_c);
    exponent = std::max({exponent_of_magnitude(of_p), (b_exponent + c_exponent) / 2, -1100});
    if (of_b != 0)
      product = ldexp(ldexp(b, -b_exponent) * ldexp(c, -c_exponent), b_exponent + c_exponent - 2 * exponent);
    const scalar scaled = ldexp(p, -exponent);
    value = scaled * scaled + product;
  }
  [[nodiscard]] scalar in_units(const scalar& x) const { return exponent == 0 ? x : ldexp(x, -exponent); }
  [[nodiscard]] scalar unscaled(const scalar& x) const { return exponent == 0 ? x : ldexp(x, exponent); }

  scalar value, product;
  int exponent = 0;
};

// Each of these two rewrites the block B = [a b; c d] as G B G^H, and returns G. p is (a - d) / 2.

// With z = p +- sqrt(p^2 + b c), free of cancellation, (z, c) is an eigenvector for d + z.
rotation make_triangular(const block_out& block, const scalar& p, const discriminant& square) {
  const scalar b(block, 0, 1), c(block, 1, 0), d(block, 1, 1);
  const scalar root = block.is_complex() ? complex_root(square.value) : sqrt(square.value);
  const scalar half = square.in_units(p);
  const bool opposes = half.leading() * root.leading() + half.imag_limbs()[0] * root.imag_limbs()[0] < 0;
  const scalar z = opposes ? half - root : half + root, gap = square.unscaled(z);
  const rotation g = rotation_for(gap, c);
  if (!z.is(0)) {
    (d + gap).store(block, 0, 0);
    (d - square.unscaled(square.product / z)).store(block, 1, 1);
  }
  (block.is_complex() ? g.c * (g.c * b - g.s * (p + p)) - g.s * g.s * c : b - c).store(block, 0, 1);
  scalar().store(block, 1, 0);
  return g;
}

// A rotation keeps b - c, the length of (a - d, b + c), and p^2 + b c.
rotation equalise_diagonal(const block_out& block, const scalar& p, const discriminant& square) {
  const scalar b(block, 0, 1), c(block, 1, 0), sum = b + c, difference = b - c,
                                               mean = scalar(block, 1, 1) + p;
  const bool is_negative = sum.leading() < 0;
  const scalar length = hypot(sum, p + p), new_sum = is_negative ? -length : length;
  const bool is_b_larger = (difference.leading() < 0) == is_negative;
  const scalar larger = 0.5 * (is_b_larger ? new_sum + difference : new_sum - difference);
  const scalar lesser = ldexp(square.value / ldexp(larger, -std::ilogb(larger.leading())),
                              2 * square.exponent - std::ilogb(larger.leading()));
  mean.store(block, 0, 0);
  mean.store(block, 1, 1);
  (is_b_larger ? larger : lesser).store(block, 0, 1);
  (is_b_larger ? lesser : larger).store(block, 1, 0);
  return rotation_for(new_sum + sum, -(p + p));
}

}  // namespace

void standardise_block(const similarity& form, int64_t k) {
  const block_out &t = form.t, block = t.part(k, k, 2, 2);
  if (rough_size(block, 1, 0) < negligible_entry) return scalar().store(block, 1, 0);
  const scalar p = 0.5 * (scalar(block, 0, 0) - scalar(block, 1, 1));
  const discriminant square(p, scalar(block, 0, 1), scalar(block, 1, 0));
  const bool is_pair = !t.is_complex() && square.value.leading() < 0;
  if (is_pair && p.is(0)) return;
  const rotation g = is_pair ? equalise_diagonal(block, p, square) : make_triangular(block, p, square);
  if (form.is_whole) {
    const block_out right = t.part(k, k + 2, 2, t.cols - k - 2).transposed(), above = t.part(0, k, k, 2);
    rotate(g.c, g.s, right.col(0), right.col(1));
    rotate(g.c, conj(g.s), above.col(0), above.col(1));
  }
  rotate(g.c, conj(g.s), form.z.col(k), form.z.col(k + 1));
  if (is_pair && rough_size(block, 0, 1) == 0) standardise_block(form, k);  // it has underflowed
}

std::vector<scalar> eigenvalues_of(const block_in& t) {
  std::vector<scalar> values;
  values.reserve(t.rows);
  for (int64_t k = 0; k != t.rows; k = std::ssize(values)) {
    const scalar entry(t, k, k);
    if (order_from(t, k) == 1) {
      values.emplace_back(entry.real(), entry.imag());
      continue;
    }
    const scalar b = abs(scalar(t, k, k + 1)), c = abs(scalar(t, k + 1, k));
    const scalar imag =
        is_moderate(b.leading()) && is_moderate(c.leading()) ? sqrt(b * c) : sqrt(b) * sqrt(c);
    values.emplace_back(entry, imag);
    values.emplace_back(entry, -imag);
  }
  return values;
}

}  // namespace qdblas::detail
