#include "solvers/sparse/entries.hpp"

#include <algorithm>

#include "solvers/blocks/array_blocks.hpp"
#include "solvers/dense/drivers.hpp"

namespace qdblas::detail {

void require_finite_entries(const sparse_parts& a) {
  const auto is_finite = [](const qdblas_sparse* part) {
    return part == nullptr ||
           std::isfinite(largest_magnitude(block_of(part->stored.nnz(), part->stored.values())));
  };
  if (is_finite(a.real) && is_finite(a.imag)) return;
  for_each_stored(a, [](int64_t i, int64_t j, const block_in& entry) {
    if (std::isinf(largest_magnitude(entry)))
      throw std::invalid_argument("the matrix holds an Inf or a NaN, at " + position_text(i, j) +
                                  " (counting from 1)");
  });
}

int limbs_in_use(const sparse_parts& a) {
  int limbs = 1;
  for (const qdblas_sparse* part : {a.real, a.imag}) {
    for (int l = 1; part != nullptr && l != part->stored.limb_count(); ++l) {
      const double* const plane = part->stored.values().data + l * part->stored.values().limb_stride;
      if (std::any_of(plane, plane + part->stored.nnz(), [](double x) { return x != 0; }))
        limbs = std::max(limbs, l == 1 ? 2 : 4);
    }
  }
  return limbs;
}

// The ordering counts each entry more than twice, in an int.
void sparse_entries::require_countable(int64_t count) {
  if (count > 1 << 28)
    throw std::length_error("a sparse factorisation takes at most 2^28 rows and 2^28 entries");
}

int32_t* sparse_entries::allocate(const std::vector<int64_t>& starts, int limbs, bool is_complex) {
  require_countable(starts.back());
  const auto make_part = [&](std::unique_ptr<qdblas_sparse>& part, matrix_out& values) {
    ccs_matrix made(limbs, std::ssize(starts) - 1, starts);
    values = as_column(made.values());
    int32_t* const rows = made.narrow_rows();
    part = std::make_unique<qdblas_sparse>(std::move(made));
    return rows;
  };
  values_.rows = starts.back();
  values_.cols = 1;
  if (is_complex) imag_rows_ = make_part(imag_, values_.imag);
  return make_part(real_, values_.real);
}

void sparse_entries::share_pattern() {
  if (imag_) std::copy_n(pattern().narrow_rows(), values_.rows, imag_rows_);
}

void sparse_entries::subtract_product(const block_in& x, const block_out& r) const {
  constexpr double minus_one[4] = {-1};
  const auto add = [&](const double* sign, const qdblas_sparse& a, const matrix_in& from,
                       const matrix_out& to) {
    spmm(context_for(r.limb_count()), a, false, x.cols, sign, from, one_limbs.data(), to);
  };
  add(minus_one, *real_, x.real, r.real);
  if (!x.is_complex()) return;
  add(one_limbs.data(), *imag_, x.imag, r.real);
  add(minus_one, *real_, x.imag, r.imag);
  add(minus_one, *imag_, x.real, r.imag);
}

block_in sparse_entries::entry(int i, int j) const {
  const int32_t *const rows = pattern().narrow_rows(), *const end = rows + pattern().start(j + 1);
  const int32_t* const found = std::lower_bound(rows + pattern().start(j), end, i);
  if (found != end && *found == i) return values_.at(found - rows, 0);
  return {1,
          1,
          {zero_limbs.data(), 0, 0, 1, values_.real.limb_count},
          {zero_limbs.data(), 0, 0, 1, values_.imag.limb_count}};
}

std::optional<std::pair<int, int>> sparse_entries::first_asymmetry(double tolerance) const {
  std::vector<double> diagonal(pattern().cols());
  for (int j = 0; j != pattern().cols(); ++j) diagonal[j] = entry(j, j).magnitude(0, 0);
  std::optional<std::pair<int, int>> found;
  for_each_entry(pattern(), [&](int64_t p, int i, int j) {
    if (!found && !are_conjugates(values_.at(p, 0), entry(j, i), diagonal[i], diagonal[j], tolerance))
      found = {i, j};
  });
  return found;
}

bool sparse_entries::has_positive_diagonal() const {
  for (int j = 0; j != pattern().cols(); ++j) {
    if (!(*entry(j, j).real.data > 0)) return false;
  }
  return true;
}

}  // namespace qdblas::detail
