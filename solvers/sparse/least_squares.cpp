// Sparse least squares and least norm, by refinement on an augmented system (Bjorck 1967; Arioli, Duff and de
// Rijk 1989). For a tall A it is [I A; A^H 0] (r, x) = (b, 0), and for a wide one [0 A; A^H I] (y, x) = (b,
// 0).
#include "solvers/dense/drivers.hpp"
#include "solvers/sparse/drivers.hpp"
#include "solvers/sparse/equilibration.hpp"

namespace qdblas::detail {
namespace {

class augmented_system {
 public:
  explicit augmented_system(const sparse_parts& a)
      : a_(a), m_(shape_of_parts(a).rows), n_(shape_of_parts(a).cols) {}

  [[nodiscard]] bool is_tall() const { return m_ >= n_; }
  [[nodiscard]] bool has_identity(int64_t j) const { return (j < m_) == is_tall(); }

  [[nodiscard]] sparse_entries entries() const {
    return {m_ + n_, limbs_in_use(a_), a_.imag != nullptr, [&](const auto& add) {
              const auto add_identity = [&](int64_t first, int64_t last) {
                for (int64_t j = first; j != last && has_identity(j); ++j)
                  add(j, j, block_in{1, 1, {one_limbs.data(), 0, 0, 1, 1}});
              };
              add_identity(0, m_);
              for_each_stored(a_, [&](int64_t i, int64_t j, const block_in& entry) {
                if (entry.magnitude(0, 0) == 0) return;
                add(i, m_ + j, entry);
                add(m_ + j, i, entry.conjugated());
              });
              add_identity(m_, m_ + n_);
            }};
  }

  // A matching picks the lines that decide the solution, whatever their weights, and makes them the pivots.
  [[nodiscard]] equilibration scaling_of(const sparse_entries& k) const {
    sparse_magnitudes sizes = magnitudes_of(k.pattern(), k.values());
    std::vector<int> levelling(sizes.size());
    for (int j = 0; j != sizes.size(); ++j) {
      if (has_identity(j)) continue;
      if (sizes.starts[j] == sizes.starts[j + 1]) throw singular_matrix("a line is zero", j);
      levelling[j] = -std::ilogb(*std::max_element(sizes.values.begin() + sizes.starts[j],
                                                   sizes.values.begin() + sizes.starts[j + 1]));
    }
    for_each_entry(k.pattern(), [&](int64_t p, int i, int j) {
      sizes.values[p] = std::max(std::ldexp(sizes.values[p], levelling[i] + levelling[j]), 0x1p-1074);
    });
    equilibration scaling = scaling_for_pivots(sizes, equilibrate(sizes).scaling, true);
    for (int j = 0; j != sizes.size(); ++j) scaling.row[j] = scaling.col[j] += levelling[j];
    return scaling;
  }

  [[nodiscard]] singular_matrix deficiency(int64_t unknown) const {
    std::string reason =
        "the matrix is rank deficient, or its condition is beyond the 1e30 of sparse least squares";
    if (unknown < 0 || has_identity(unknown)) return singular_matrix(reason);
    const int64_t line = is_tall() ? unknown - m_ : unknown;
    reason.append(is_tall() ? ": column " : ": row ").append(std::to_string(line + 1));
    return singular_matrix(reason + " (counting from 1) seems to depend on the others", line);
  }

 private:
  const sparse_parts& a_;
  int64_t m_, n_;
};

solve_report solve_augmented(const augmented_system& system, const block_in& b, const block_out& x,
                             const sparse_solve_options& options) {
  const scratch_block sides(b.rows + x.rows, b.cols, b.limb_count(), b.is_complex());
  set_zero(sides);
  copy_block(b, sides.row_range(0, b.rows));
  const sparse_entries k = system.entries();
  solve_report report = climb_precisions(k, sides, x,
                                         {.method = "sparse least squares",
                                          .kind = square_kind::ldlt,
                                          .scaling = system.scaling_of(k),
                                          .options = options,
                                          .is_augmented_tall = system.is_tall()});
  report.condition = std::sqrt(report.condition);
  return report;
}

solve_report solve_by_dense_qr(const sparse_parts& a, const block_in& b, const block_out& x,
                               const sparse_solve_options& options) {
  const scratch_block full(b.rows, x.rows, x.limb_count(), x.is_complex());
  set_zero(full);
  for_each_stored(a, [&](int64_t i, int64_t j, const block_in& entry) { put_entry(entry, full.col(j), i); });
  return solve_dense(
      full, b, x, {.method = dense_method::qr, .tolerance = options.tolerance, .progress = options.progress});
}

}  // namespace

// Pivots on the identity square the condition, so even factors in QD stop at about 1e30. A smaller identity
// would delay all of its pivots into one dense front, which is worse than a dense QR.
solve_report solve_sparse_least_squares(const sparse_parts& a, const block_in& b, const block_out& x,
                                        const sparse_solve_options& options) {
  const double area = static_cast<double>(b.rows) * static_cast<double>(x.rows);
  const bool may_be_dense = area <= 0x1p23 && area * static_cast<double>(smaller(b.rows, x.rows)) <= 0x1p31;
  const augmented_system system(a);
  try {
    return solve_augmented(system, b, x, options);
  } catch (const singular_matrix& error) {
    if (!may_be_dense) throw system.deficiency(error.column());
  } catch (const not_converged&) {
    if (!may_be_dense) throw;
  }
  return solve_by_dense_qr(a, b, x, options);
}

}  // namespace qdblas::detail
