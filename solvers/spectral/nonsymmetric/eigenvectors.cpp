// The eigenvectors X of a Schur form, by back substitution in all of them at once: a row of X is a product
// with the rows below it, and then a division for each entry. A vector is scaled down before an entry grows
// large.
#include "solvers/blas/triangles.hpp"
#include "solvers/spectral/nonsymmetric/schur_form.hpp"
#include "solvers/spectral/nonsymmetric/tiny_system.hpp"

namespace qdblas::detail {
namespace {

class back_substitution {
 public:
  explicit back_substitution(const block_in& t)
      : t_(t), values_(eigenvalues_of(t)), memory_(t.rows, t.rows, t.limb_count(), t.is_complex()) {
    constexpr int64_t panel = 48;
    const int64_t n = t.rows;
    const block_out x = vectors();
    set_zero(memory_);
    for (int64_t bottom = n, top = 0; bottom != 0; bottom = top) {
      top = std::max<int64_t>(bottom - panel, 0);
      if (order_before(t, top + 1) == 2) --top;
      subtract_product(t.part(top, bottom, bottom - top, n - bottom),
                       x.part(bottom, bottom, n - bottom, n - bottom),
                       x.part(top, bottom, bottom - top, n - bottom));
      for (int64_t end = bottom, i = 0; end != top; end = i) {
        i = end - order_before(t, end);
        subtract_product(t.part(i, end, end - i, bottom - end), x.part(end, end, bottom - end, n - end),
                         x.part(i, end, end - i, n - end));
        start_vector(i, end - i);
        for (int64_t j = end; j != n; j += order_from(t, j)) solve_entries(i, end - i, j);
      }
    }
  }

  // Upper triangular, and stored by rows.
  [[nodiscard]] block_out vectors() const { return memory_.transposed(); }

 private:
  // For [a b; c a] and a + i w, either (1, i w / b) or (-w / c, i).
  void start_vector(int64_t k, int64_t order) const {
    const block_out x = vectors();
    for (int64_t i = k; i != k + order; ++i) scalar(1).store(x, i, i);
    if (order == 1) return;
    const scalar b(t_, k, k + 1), c(t_, k + 1, k), w = values_[k].imag();
    b.magnitude() >= c.magnitude() ? (w / b).store(x, k + 1, k + 1) : (-w / c).store(x, k, k);
  }

  // Rows [i, i + order) of vector j hold a right-hand side for that block of T, less the eigenvalue.
  void solve_entries(int64_t i, int64_t order, int64_t j) {
    const bool is_pair = order_from(t_, j) == 2;
    block_out x = vectors().col(j);
    if (is_pair) x.imag = vectors().col(j + 1).real;
    if (rough_size(x, i, 0) + rough_size(x, i + order - 1, 0) == 0) return;
    const scalar value = x.is_complex() ? values_[j] : values_[j].real();
    const double least = std::max(negligible_entry, unit_roundoff(t_.limb_count()) * rough_size(value));
    const scalar shifted = scalar(t_, i, i) - value;
    if (order == 1) {
      const scalar pivot = rough_size(shifted) < least ? least : shifted;
      scale_by_power(x, -excess_of(scalar(x, i), pivot));
      return (scalar(x, i) / pivot).store(x, i);
    }
    tiny_system<2> equations(2);
    for (int64_t r = 0; r != 2; ++r) {
      equations(r, r) = shifted;
      equations(r, 1 - r) = scalar(t_, i + r, i + 1 - r);
      equations(r, 2) = scalar(x, i + r);
    }
    equations.eliminate(least);
    scale_by_power(x, -equations.shrink());
    const auto solution = equations.solution();
    for (int64_t r = 0; r != 2; ++r) solution[r].store(x, i + r);
  }

  block_in t_;
  std::vector<scalar> values_;
  scratch_block memory_;
};

// With its rows and its columns in the opposite order.
block_in reversed(block_in a) {
  for (matrix_in* part : {&a.real, &a.imag}) {
    *part = part->from(a.rows - 1, a.cols - 1);
    part->row_step = -part->row_step;
    part->col_step = -part->col_step;
  }
  return a;
}

// The reversed T^H is a Schur form too, and its vectors, reversed, are the left ones of T. That exchanges the
// columns of a pair, which gives i times the conjugate: the vector of the eigenvalue that is then first.
void to_eigenvectors(const block_in& t, bool is_left, const block_out& z) {
  if (t.empty()) return;
  const scratch_block form(is_left ? reversed(t.adjoint()) : t, t.limb_count());
  scale_by_power(form, exponent_into_range(largest_magnitude(form)));
  // A block may have lost an entry to that scaling. Its vectors must still be a pair.
  for (int64_t k = 0; k + 1 < t.rows; ++k) {
    if (order_from(t, is_left ? t.rows - 2 - k : k) == 1) continue;
    for (const block_out& entry : {form.at(k, k + 1), form.at(k + 1, k)}) {
      const double leading = *entry.real.data;
      if (std::abs(leading) < negligible_entry) scalar(std::copysign(negligible_entry, leading)).store(entry);
    }
  }
  const back_substitution found(form);
  if (is_left) copy_block(reversed(found.vectors()), form);
  multiply_triangular(1, triangle{is_left ? block_out(form) : found.vectors(), is_left}.transposed(),
                      z.transposed());
}

}  // namespace

void to_right_eigenvectors(const block_in& t, const block_out& z) { to_eigenvectors(t, false, z); }
void to_left_eigenvectors(const block_in& t, const block_out& z) { to_eigenvectors(t, true, z); }

}  // namespace qdblas::detail
