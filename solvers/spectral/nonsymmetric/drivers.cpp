#include "solvers/spectral/nonsymmetric/drivers.hpp"

#include <algorithm>

#include "solvers/spectral/nonsymmetric/balancing.hpp"
#include "solvers/spectral/nonsymmetric/sweeps.hpp"

namespace qdblas::detail {
namespace {

// Only a matrix near overflow is scaled down as a whole, so that isolated eigenvalues stay exact.
constexpr int highest_exponent = 960;

int move_into_range(const block_out& a, int most) {
  const int exponent = exponent_into_range(largest_magnitude(a), most);
  scale_by_power(a, exponent);
  return exponent;
}

// Underflow may take an entry from a block of order 2, whose eigenvalues are then real.
void scale_form(const similarity& form, int exponent) {
  scale_by_power(form.t, exponent);
  for (int64_t k = 0; exponent < 0 && k < form.t.rows; ++k) {
    if (order_from(form.t, k) == 1 || rough_size(form.t, k, k + 1) != 0) continue;
    const block_out& t = form.t;
    swap_blocks(t.row(k), t.row(k + 1));
    swap_blocks(t.col(k), t.col(k + 1));
    swap_blocks(form.z.col(k), form.z.col(k + 1));
  }
}

isolation permute_to_core(const block_out& a) {
  isolation found = isolate_eigenvalues(a);
  permute_rows(a, found.order);
  permute_rows(a.transposed(), found.order);
  return found;
}

// The errors of a small matrix that takes many sweeps can add up to more than its bound, which is tightest in
// DD. Such a matrix is done again in QD.
void reduce_in_range(const similarity& form) {
  constexpr int64_t largest_redone = 12, most_sweeps_a_row = 5;
  const int64_t n = form.t.rows;
  std::optional<scratch_block> given;
  if (form.t.limb_count() == 2 && n <= largest_redone) given.emplace(form.t, 2);
  reduce_to_hessenberg(form.t, form.z);
  if (iterate_to_schur(form) <= most_sweeps_a_row * n || !given) return;
  const scratch_block t(*given, 4), z(form.z.rows, n, 4, t.is_complex());
  reduce_in_range({t, z, form.is_whole});
  copy_block(t, form.t);
  copy_block(z, form.z);
}

// Writes Z, if it has rows.
void reduce_core(const similarity& form, index_range core) {
  const int64_t n = form.t.rows, m = core.size();
  std::optional<scratch_block> own;
  block_out q = form.z;
  if (m != n && form.is_whole) q = own.emplace(m, m, form.t.limb_count(), form.t.is_complex());
  const similarity inner{form.t.part(core.first, core.first, m, m), q, form.is_whole};
  const int exponent = move_into_range(inner.t, 400);
  reduce_in_range(inner);
  scale_form(inner, -exponent);
  if (!own) return;
  if (m != 0) update_around({form.t, form.z.row_range(0, 0)}, core, core, q);
  if (form.z.empty()) return;
  set_identity(form.z);
  copy_block(q, form.z.part(core.first, core.first, m, m));
}

// Calls body(j, vector j) for all but the second of each pair.
template <class Body>
void for_each_vector(const block_out& vectors, const std::vector<scalar>& values, const Body& body) {
  for (int64_t j = 0; j != vectors.cols; ++j) {
    const block_out x = eigenvector(vectors, values, j);
    if (!x.is_conjugated) body(j, x);
  }
}

// After multiplying row i by 2^exponents[i].
void normalise(const block_out& x, const std::vector<int>& exponents) {
  if (!exponents.empty()) {
    int highest = exponent_of_zero;
    for (int64_t i = 0; i != x.rows; ++i)
      highest = std::max(highest, exponent_of_magnitude(rough_size(x, i, 0)) + exponents[i]);
    scale_by_powers(x, exponents, {-highest});
  }
  const int64_t i = largest_row(x);
  const scalar entry(x, i), size = abs(entry), length = two_norm(x);
  scale_block(conj(entry) / (size * length), x);
  (size / length).store(x, i);
}

// Of an A that is in range, and triangular outside its core, through a balanced copy.
eigensystem solve_balanced(const block_out& t, index_range core, const std::vector<int>& exponents,
                           bool wants_left, bool wants_right) {
  const bool wants_any = wants_left || wants_right;
  scratch_block z(wants_any ? t.rows : 0, t.rows, t.limb_count(), t.is_complex());
  reduce_core({t, z, wants_any}, core);
  eigensystem found{eigenvalues_of(t), {}, {}};
  if (wants_left) {
    to_left_eigenvectors(t, found.left.emplace(z, z.limb_count()));
    const std::vector<int> inverse = negated(exponents);
    for_each_vector(*found.left, found.values, [&](int64_t, const block_out& x) { normalise(x, inverse); });
  }
  if (wants_right) {
    to_right_eigenvectors(t, found.right.emplace(std::move(z)));
    for_each_vector(*found.right, found.values,
                    [&](int64_t, const block_out& x) { normalise(x, exponents); });
  }
  return found;
}

// Whether each residual is within half of the promised bound. No column of A is longer than its 2-norm.
bool has_small_residuals(const block_in& a, const eigensystem& found) {
  const int limbs = a.limb_count();
  double longest = 0;
  for (int64_t j = 0; j != a.cols; ++j) longest = std::max(longest, two_norm(a.col(j)).leading());
  const double bound = (limbs == 2 ? 8 : 32) * static_cast<double>(a.rows) * unit_roundoff(limbs) * longest;
  const scratch_block products(a.rows, a.cols, limbs, a.is_complex());
  bool are_small = true;
  for (const bool is_left : {false, true}) {
    const block_out& vectors = is_left ? *found.left : *found.right;
    multiply(1, is_left ? a.adjoint() : a, vectors, 0, products);
    for_each_vector(vectors, found.values, [&](int64_t j, const block_out& x) {
      const block_out residual = eigenvector(products, found.values, j);
      combine(is_left ? -conj(found.values[j]) : -found.values[j], x, 1, residual);
      are_small = are_small && two_norm(residual).leading() <= bound;
    });
  }
  return are_small;
}

// Scaling usually gains digits, but it can cost them (Watkins 2006). So its results must pass a test against
// A.
std::optional<eigensystem> solve_scaled(const block_in& a, index_range core) {
  std::vector<int> exponents = balancing_exponents(a.part(core.first, core.first, core.size(), core.size()));
  if (exponents.empty()) return {};
  exponents.insert(exponents.begin(), core.first, 0);
  exponents.resize(a.rows);
  const scratch_block t(a, a.limb_count());
  scale_by_powers(t, negated(exponents), exponents);
  if (!(largest_magnitude(t) < std::ldexp(1.0, highest_exponent + 20))) return {};
  eigensystem found = solve_balanced(t, core, exponents, true, true);
  if (!has_small_residuals(a, found)) return {};
  return found;
}

}  // namespace

schur_decomposition::schur_decomposition(const block_in& a, bool wants_vectors)
    : t_(a, a.limb_count()),
      z_(wants_vectors ? a.rows : 0, a.rows, a.limb_count(), a.is_complex()),
      exponent_(move_into_range(t_, highest_exponent)) {
  const isolation found = permute_to_core(t_);
  reduce_core({t_, z_}, {found.first, found.end});
  permute_rows(z_, found.order, true);
}

schur_decomposition::schur_decomposition(const block_in& t, const block_in& z)
    : t_(t, t.limb_count()),
      z_(z, z.limb_count()),
      exponent_(exponent_into_range(largest_magnitude(t), highest_exponent)) {
  scale_form({t_, z_}, exponent_);
}

std::vector<scalar> schur_decomposition::values() const {
  std::vector<scalar> found = eigenvalues_of(t_);
  for (int64_t j = 0; exponent_ != 0 && j != t_.rows; ++j) found[j] = ldexp(found[j], -exponent_);
  return found;
}

int64_t schur_decomposition::reorder(const std::vector<bool>& is_chosen) {
  return move_to_top({t_, z_}, is_chosen);
}

// Scaling down may split a block. Scaling up does not, but an entry may overflow where the eigenvalues do
// not.
std::vector<scalar> schur_decomposition::write(const block_out& t, const block_out& z) {
  std::vector<scalar> found = values();
  const int exponent = std::exchange(exponent_, 0);
  scale_form({t_, z_}, -exponent);
  if (exponent > 0) found = values();
  copy_block(t_, t);
  copy_block(z_, z);
  return found;
}

eigensystem find_eigensystem(const block_in& a, bool wants_left, bool wants_right) {
  const scratch_block t(a, a.limb_count());
  const int exponent = move_into_range(t, highest_exponent);
  const isolation isolated = permute_to_core(t);
  const index_range core{isolated.first, isolated.end};
  std::optional<eigensystem> scaled = solve_scaled(t, core);
  eigensystem found = scaled ? std::move(*scaled) : solve_balanced(t, core, {}, wants_left, wants_right);
  if (!wants_left) found.left.reset();
  if (!wants_right) found.right.reset();
  if (found.left) permute_rows(*found.left, isolated.order, true);
  if (found.right) permute_rows(*found.right, isolated.order, true);
  for (int64_t j = 0; exponent != 0 && j != a.rows; ++j) {
    const scalar imag = found.values[j].imag();
    found.values[j] = ldexp(found.values[j], -exponent);
    // Only its imaginary part tells a pair from two real eigenvalues, so that must not underflow.
    if (!a.is_complex() && !imag.is(0) && found.values[j].is_real())
      found.values[j] = {found.values[j].real(), std::copysign(0x1p-1074, imag.leading())};
  }
  return found;
}

}  // namespace qdblas::detail
