// Householder QR. Reflectors are applied in groups, as I - V inv(S) V^H, where S is the strict upper
// triangle of V^H V with 1 / tau on its diagonal (Puglisi 1992; Joffrain et al. 2006).
#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t widest_group = 96, widest_qr_panel = 16;

[[gnu::noinline]] bool factor_by_kernel(const block_out& a, const block_out& tau) {
  const small_kernels* const leaves = leaf_kernels(a);
  // A single long column is quicker as a vector.
  if (leaves == nullptr || (a.cols < 4 && a.rows > 8 * largest_leaf)) return false;
  quick_workspace<panel_scratch(largest_leaf, largest_leaf, 4)> scratch(
      panel_scratch(a.rows, a.cols, a.limb_count()));
  return leaves->factor_qr(a.rows, a.cols, a.real, tau.real.col(0), scratch.data());
}

void apply_reflector(const block_in& stored, const scalar& tau, const block_out& c) {
  if (tau.is(0)) return;
  const scratch_column v(stored, c.real), w(c.cols, c.limb_count(), c.is_complex());
  scalar(1).store(v);
  multiply(tau, v.adjoint(), c, 0, w.transposed());
  subtract_product(v, w.transposed(), c);
}

void apply_group(const block_in& factors, const block_in& tau, bool adjoint, const block_out& c) {
  const int limbs = c.limb_count();
  const int64_t k = factors.cols;
  if (k == 1) return apply_reflector(factors, scalar(adjoint ? tau.conjugated() : tau), c);
  const scratch_block v(factors, limbs), s(k, k, limbs, c.is_complex()), w(k, c.cols, limbs, c.is_complex());
  for (int64_t j = 0; j != k; ++j) {
    set_zero(v.part(0, j, j, 1));
    scalar(1).store(v, j, j);
    if (tau.magnitude(j, 0) == 0) set_zero(v.col(j));
  }
  multiply_lower(1, v.adjoint(), v, 0, s);
  for (int64_t j = 0; j != k; ++j)
    (tau.magnitude(j, 0) == 0 ? 1 : 1 / scalar(tau.conjugated(), j)).store(s, j, j);
  const triangle s_adjoint{s, true};
  multiply(1, v.adjoint(), c, 0, w);
  solve_triangular(adjoint ? s_adjoint : s_adjoint.adjoint(), w);
  subtract_product(v, w, c);
}

// With few columns in C, forming S would cost more than it saves.
int64_t group_width(int64_t columns, int64_t widest) { return columns < 8 ? 1 : widest; }

}  // namespace

void make_reflector(const block_out& x, const block_out& tau) {
  const block_out tail = x.row_range(1, x.rows);
  const scalar head(x);
  const double largest_in_tail = largest_magnitude(tail);
  if (head.is_real() && largest_in_tail == 0) return set_zero(tau);
  // A plain sum of squares is quicker, where it stays in range.
  const double largest = std::max(head.magnitude(), largest_in_tail);
  const bool is_plain = !x.is_complex() && largest > 0x1p-200 && largest < 0x1p200;
  const scalar norm = is_plain ? sqrt(dot(x, x)) : two_norm(x),
               minus_beta = std::signbit(head.leading()) ? -norm : norm;
  // Such a norm has lost limbs, and the reflector would not be orthogonal. The rounding errors that a matrix
  // of low rank leaves can shrink this far.
  if (constexpr int lift = 600; norm.leading() < 0x1p-700) {
    scale_by_powers(x, {}, {lift});
    make_reflector(x, tau);
    return scale_by_powers(x.at(0, 0), {}, {-lift});
  }
  const scalar divisor = head + minus_beta;
  divide(tail, divisor);
  (divisor / minus_beta).store(tau);
  (-minus_beta).store(x);
}

void apply_q(const block_in& factors, const block_in& tau, bool adjoint, const block_out& c) {
  if (c.empty()) return;
  const int64_t width = group_width(c.cols, widest_group), groups = divide_up(tau.rows, width), m = c.rows;
  for (int64_t step = 0; step != groups; ++step) {
    const int64_t j = (adjoint ? step : groups - 1 - step) * width, k = smaller(width, tau.rows - j);
    apply_group(factors.part(j, j, m - j, k), tau.row_range(j, j + k), adjoint, c.row_range(j, m));
  }
}

// From the last group to the first, each meets only the corner that is no longer the identity.
void form_q(const block_in& factors, const block_in& tau, const block_out& q) {
  set_identity(q);
  const int64_t width = group_width(q.cols, smaller(widest_group, round_up(q.cols / 4, 8)));
  for (int64_t j = (divide_up(tau.rows, width) - 1) * width; j >= 0; j -= width) {
    const int64_t k = smaller(width, tau.rows - j);
    apply_group(factors.part(j, j, q.rows - j, k), tau.row_range(j, j + k), false,
                q.part(j, j, q.rows - j, q.cols - j));
  }
}

void factor_qr(const block_out& a, const block_out& tau) {
  const int64_t m = a.rows, n = a.cols, reflectors = smaller(m, n);
  if (n != 0 && n <= m && (n <= widest_qr_panel || m <= largest_leaf) && factor_by_kernel(a, tau)) return;
  if (n == 1 && m != 0) return make_reflector(a, tau);
  for (int64_t j = 0; j != reflectors;) {
    const int64_t left = reflectors - j;
    const int64_t k = left == 1 || (a.is_complex() && n <= widest_qr_panel)
                          ? 1
                          : smaller(widest_group, split_point(left, a.limb_count()));
    const block_out panel = a.part(j, j, m - j, k);
    factor_qr(panel, tau.row_range(j, j + k));
    apply_q(panel, tau.row_range(j, j + k), true, a.part(j, j + k, m - j, n - j - k));
    j += k;
  }
}

}  // namespace qdblas::detail
