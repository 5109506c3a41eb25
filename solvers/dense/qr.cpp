// Householder QR. Reflectors are applied in groups, as I - V inv(S) V^T, where S is the strict upper
// triangle of V^T V with 1 / tau on its diagonal (Puglisi 1992; Joffrain et al. 2006).
#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/workspace.hpp"
#include "solvers/dense/factorisations.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t widest_group = 96, widest_panel = 16;

void set_one(const block_out& entry) { write_number(1, entry.real.col(0)); }

[[gnu::noinline]] bool factor_by_kernel(const block_out& a, const block_out& tau) {
  const small_kernels* const leaves = leaf_kernels(a);
  // A single long column is quicker as a vector.
  if (leaves == nullptr || (a.cols < 4 && a.rows > 8 * largest_leaf)) return false;
  quick_workspace<panel_scratch(largest_leaf, largest_leaf, 4)> scratch(
      panel_scratch(a.rows, a.cols, a.limb_count()));
  return leaves->factor_qr(a.rows, a.cols, a.real, tau.real.col(0), scratch.data());
}

void apply_group(const block_in& factors, const block_in& tau, bool transpose, const block_out& c) {
  const int limb_count = c.limb_count();
  const int64_t k = factors.cols;
  const scratch_block v(factors, limb_count), s(k, k, limb_count, false), w(k, c.cols, limb_count, false);
  for (int64_t j = 0; j != k; ++j) {
    set_zero(v.part(0, j, j, 1));
    set_one(v.at(j, j));
    if (tau.magnitude(j, 0) == 0) set_zero(v.col(j));
  }
  if (k > 1) multiply_lower(one_limbs.data(), v.transposed(), v, zero_limbs.data(), s);
  for (int64_t j = 0; j != k; ++j) {
    set_one(s.at(j, j));
    if (tau.magnitude(j, 0) != 0) divide(s.at(j, j), tau.at(j, 0));
  }
  const triangle s_transposed{s, true};
  multiply(one_limbs.data(), v.transposed(), c, zero_limbs.data(), w);
  solve_triangular(transpose ? s_transposed : s_transposed.transposed(), w);
  subtract_product(v, w, c);
}

}  // namespace

void make_reflector(const block_out& x, const block_out& tau) {
  const block_out head = x.at(0, 0), tail = x.row_range(1, x.rows);
  if (largest_magnitude(tail) == 0) return set_zero(tau);
  double norm_limbs[4] = {};
  nrm2(context_for(x.limb_count()), x.rows, x.real.col(0), norm_limbs);
  const qd norm = read_number(as_vector(norm_limbs, 4));
  const qd minus_beta = std::signbit(*head.real.data) ? -norm : norm;
  const block_in shift{1, 1, {minus_beta.limbs().data(), 0, 0, 1, x.limb_count()}};
  add_block(shift, head);
  divide(tail, head);
  copy_block(head, tau);
  divide(tau, shift);
  write_number(-minus_beta, head.real.col(0));
}

void apply_q(const block_in& factors, const block_in& tau, bool transpose, const block_out& c) {
  if (c.empty()) return;
  // With few columns in C, forming S would cost more than it saves.
  const int64_t width = c.cols < 8 ? 1 : widest_group, groups = divide_up(tau.rows, width), m = c.rows;
  for (int64_t step = 0; step != groups; ++step) {
    const int64_t j = (transpose ? step : groups - 1 - step) * width, k = smaller(width, tau.rows - j);
    apply_group(factors.part(j, j, m - j, k), tau.row_range(j, j + k), transpose, c.row_range(j, m));
  }
}

void factor_qr(const block_out& a, const block_out& tau) {
  const int64_t m = a.rows, n = a.cols, reflectors = smaller(m, n);
  if (n != 0 && n <= m && (n <= widest_panel || m <= largest_leaf) && factor_by_kernel(a, tau)) return;
  if (n == 1 && m != 0) return make_reflector(a, tau);
  for (int64_t j = 0; j != reflectors;) {
    const int64_t left = reflectors - j;
    const int64_t k = left == 1 ? 1 : smaller(widest_group, split_point(left, a.limb_count()));
    const block_out panel = a.part(j, j, m - j, k);
    factor_qr(panel, tau.row_range(j, j + k));
    apply_q(panel, tau.row_range(j, j + k), true, a.part(j, j + k, m - j, n - j - k));
    j += k;
  }
}

}  // namespace qdblas::detail
