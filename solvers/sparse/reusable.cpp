#include "solvers/sparse/reusable.hpp"

#include "solvers/blocks/array_blocks.hpp"
#include "solvers/sparse/equilibration.hpp"

namespace qdblas::detail {
namespace {

bool has_entry_below_diagonal(const qdblas_sparse* part) {
  for (int64_t j = 0; part != nullptr && j != part->stored.cols(); ++j) {
    if (part->stored.length(j) != 0 && part->stored.row(part->stored.start(j + 1) - 1) > j) return true;
  }
  return false;
}

template <class Visit>
void for_each_read(square_kind kind, const sparse_parts& a, const Visit& visit) {
  const bool skips_upper =
      kind != square_kind::lu && (has_entry_below_diagonal(a.real) || has_entry_below_diagonal(a.imag));
  for_each_stored(a, [&](int64_t i, int64_t j, const block_in& entry) {
    if (i >= j || !skips_upper) visit(i, j, entry);
  });
}

sparse_entries rough_entries(square_kind kind, const sparse_parts& a) {
  const shape size = shape_of_parts(a);
  require_square("a sparse factorisation", {size.rows, size.cols, {}});
  require_finite_entries(a);
  return {size.cols, 1, a.imag != nullptr, [&](const auto& add) { for_each_read(kind, a, add); }};
}

// Zeros that only hold a place count as tiny.
std::vector<int> owners_of(const sparse_entries& a) {
  const scratch_block sizes(a.values().rows, 1, 1, false);
  for (int64_t p = 0; p != sizes.rows; ++p)
    *sizes.real.from(p, 0).data = std::max(a.values().magnitude(p, 0), 0x1p-1074);
  const sparse_magnitudes magnitudes = magnitudes_of(a.pattern(), sizes);
  return owners_for_lu(magnitudes, equilibrate(magnitudes));
}

// Without pivoting, a scaling changes no bit unless it saves one from the ends of the range.
equilibration scaling_for(const sparse_analysis& analysis, const block_in& values) {
  const ccs_matrix& pattern = analysis.analysed.pattern();
  const pivot_signs& rules = analysis.signs;
  if (analysis.kind == square_kind::cholesky || !rules.signs.empty()) {
    if (is_moderate(values) && is_moderate(rules.shift)) return {};
    return equilibrate_diagonal(pattern, values, std::max(rules.shift, rules.small));
  }
  const bool is_symmetric = analysis.kind == square_kind::ldlt;
  const sparse_magnitudes sizes = magnitudes_of(pattern, values, is_symmetric);
  try {
    return scaling_for_pivots(sizes, equilibrate(sizes).scaling, is_symmetric);
  } catch (const singular_matrix&) {
    if (!is_symmetric) throw;
    return scaling_for_pivots(sizes, equilibrate_symmetric(sizes), true);
  }
}

sparse_factors factor_scaled(const sparse_analysis& analysis, const equilibration& scaling,
                             const block_out& values) {
  pivot_signs rules = analysis.signs;
  rules.exponents.resize(rules.signs.size());
  if (!scaling.row.empty()) {
    scale_entries(analysis.analysed.pattern(), scaling, values);
    for (std::size_t j = 0; j != rules.exponents.size(); ++j) rules.exponents[j] = 2 * scaling.row[j];
  }
  return {analysis.tree, values, analysis.kind, analysis.limbs, rules};
}

void require_one_for_each_column(const char* what, std::size_t count, int64_t n) {
  if (count != 0 && count != static_cast<std::size_t>(n))
    throw std::invalid_argument("the matrix has " + std::to_string(n) + " columns, but the " + what + " " +
                                std::to_string(count));
}

}  // namespace

std::vector<int> checked_permutation(std::span<const int64_t> permutation, int64_t n) {
  require_one_for_each_column("permutation has", permutation.size(), n);
  std::vector<bool> is_taken(permutation.size());
  for (const int64_t j : permutation) {
    if (j < 0 || j >= n || is_taken[j])
      throw std::invalid_argument("the permutation has " + std::to_string(j) +
                                  (j < 0 || j >= n ? ", which is no column" : " twice"));
    is_taken[j] = true;
  }
  return {permutation.begin(), permutation.end()};
}

pivot_signs checked_signs(const sparse_factor_options& options, int64_t n) {
  require_one_for_each_column("signs are", options.signs.size(), n);
  for (const int sign : options.signs) {
    if (sign != 1 && sign != -1)
      throw std::invalid_argument("a sign is " + std::to_string(sign) + ", but must be 1 or -1");
  }
  for (const double size : {options.regularisation, options.small_pivot, options.replacement_pivot}) {
    if (!(size >= 0) || std::isinf(size))
      throw std::invalid_argument(
          "the regularisation and the sizes of pivots must be finite, and at least 0");
    if (size != 0 && options.signs.empty() && n != 0)
      throw std::invalid_argument("regularisation needs the signs of the pivots");
  }
  return {options.signs, {}, options.regularisation, options.small_pivot, options.replacement_pivot};
}

sparse_analysis::sparse_analysis(square_kind method, int limb_count, bool complex, const sparse_parts& a,
                                 std::vector<int> order, pivot_signs rules)
    : kind(method),
      limbs(limb_count),
      is_complex(complex),
      signs(std::move(rules)),
      analysed(rough_entries(kind, a)) {
  const bool is_lu = kind == square_kind::lu;
  tree = std::make_shared<const assembly_tree>(
      analysed.pattern(), is_lu ? pattern_kind::general : pattern_kind::triangle,
      is_lu ? owners_of(analysed) : std::vector<int>(), std::move(order));
}

scratch_block sparse_analysis::values_of(const sparse_parts& a) const {
  const ccs_matrix& pattern = analysed.pattern();
  if (const shape size = shape_of_parts(a); size.rows != pattern.rows() || size.cols != pattern.cols())
    throw std::invalid_argument("the matrix is " + size.text() + ", but the analysed one is " +
                                shape{pattern.rows(), pattern.cols()}.text());
  if (a.imag != nullptr && !is_complex)
    throw std::invalid_argument("the matrix is complex, but the factors are real");
  require_finite_entries(a);
  scratch_block values(pattern.nnz(), 1, limbs, is_complex);
  set_zero(values);
  int64_t p = 0;
  for_each_read(kind, a, [&](int64_t i, int64_t j, const block_in& entry) {
    const int64_t end = pattern.start(j + 1);
    for (p = std::max(p, pattern.start(j)); p != end && pattern.narrow_rows()[p] < i;) ++p;
    if (p != end && pattern.narrow_rows()[p] == i) {
      put_entry(entry, values, p++);
    } else if (entry.magnitude(0, 0) != 0) {
      throw std::invalid_argument("entry " + position_text(i, j) +
                                  " (counting from 1) is outside the analysed pattern");
    }
  });
  return values;
}

std::vector<int64_t> sparse_analysis::permutation() const {
  std::vector<int64_t> order;
  for (const assembly_tree::front& f : tree->fronts)
    std::copy_n(tree->unknowns.begin() + f.first_index, f.pivots, std::back_inserter(order));
  return order;
}

double sparse_analysis::memory() const {
  return factor_bytes(*tree, limbs, is_complex) +
         static_cast<double>(analysed.values().rows) * limbs * (is_complex ? 16 : 8);
}

scaled_sparse_factors::scaled_sparse_factors(const sparse_analysis& analysis, const block_out& values)
    : scaling_(scaling_for(analysis, values)), factors_(factor_scaled(analysis, scaling_, values)) {}

void scaled_sparse_factors::solve(op trans, const block_out& b) const {
  factors_.require_regular();
  const bool flips = trans != op::none;
  const auto substitute = [&](const block_out& x) {
    if (trans == op::transpose) conjugate(x);
    factors_.solve(x, flips);
    if (trans == op::transpose) conjugate(x);
  };
  if (!scaling_.row.empty())
    return solve_scaled_sides(b, flips ? scaling_.col : scaling_.row, flips ? scaling_.row : scaling_.col, b,
                              substitute);
  const scratch_block x(b, b.limb_count());
  with_headroom(x, [&] { substitute(x); });
  copy_block(x, b);
}

void refactor(const sparse_analysis& analysis, const sparse_parts& a,
              std::shared_ptr<const scaled_sparse_factors>& factors) {
  const scratch_block values = analysis.values_of(a);
  factors.reset();
  factors = std::make_shared<const scaled_sparse_factors>(analysis, values);
}

}  // namespace qdblas::detail
