// Sparse least squares and least norm, by refinement on an augmented system (Bjorck 1967; Arioli, Duff and de
// Rijk 1989). For a tall A it is [I A; A^H 0] (r, x) = (b, 0), and for a wide one [0 A; A^H I] (y, x) = (b,
// 0).
#include "solvers/dense/qr_solve.hpp"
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
    if (unknown < 0 || has_identity(unknown))
      return singular_matrix("the matrix is rank deficient to working precision");
    return is_tall() ? rank_deficiency("column", unknown - m_) : rank_deficiency("row", unknown);
  }

 private:
  const sparse_parts& a_;
  int64_t m_, n_;
};

}  // namespace

// Pivots on the identity form the normal equations, which is quick but squares the condition. If even QD
// fails with that, a smaller identity sends the pivots to A.
solve_report solve_sparse_least_squares(const sparse_parts& a, const block_in& b, const block_out& x,
                                        const sparse_solve_options& options) {
  constexpr int step = 50, last_shift = 100;
  const augmented_system system(a);
  const scratch_block sides(b.rows + x.rows, b.cols, b.limb_count(), b.is_complex());
  set_zero(sides);
  copy_block(b, sides.row_range(0, b.rows));
  for (int shift = 0;; shift += step) {
    const sparse_entries k = system.entries();
    std::optional<equilibration> scaling;
    try {
      scaling = system.scaling_of(k);
      for (int j = 0; j != sides.rows; ++j)
        scaling->row[j] = scaling->col[j] += system.has_identity(j) ? -shift : shift;
      solve_report report = climb_precisions(k, sides, x,
                                             {.method = "sparse least squares",
                                              .kind = square_kind::ldlt,
                                              .scaling = *scaling,
                                              .options = options,
                                              .first_limbs = shift == 0 ? 1 : 4,
                                              .is_augmented_tall = system.is_tall()});
      // With singular values from 1 down to s and an identity of size a, the augmented condition is the
      // larger of 1 / a and a / s^2.
      report.condition = std::sqrt(std::ldexp(report.condition, 2 * shift));
      return report;
    } catch (const singular_matrix& error) {
      if (shift == last_shift || !scaling) throw system.deficiency(error.column());
    } catch (const not_converged&) {
      if (shift == last_shift) throw;
    }
  }
}

}  // namespace qdblas::detail
