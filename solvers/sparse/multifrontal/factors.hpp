// Sparse Cholesky, LDL^H or LU factors in any precision and field, as a dense panel for each front.
#pragma once

#include "solvers/dense/square_factors.hpp"
#include "solvers/sparse/multifrontal/assembly_tree.hpp"
#include "solvers/sparse/multifrontal/pivoting.hpp"

namespace qdblas {
struct matrix_inertia;
}

namespace qdblas::detail {

// Planes without padding, with the real part's first.
inline block_out packed_block(double* data, int64_t m, int64_t n, int limbs, bool is_complex) {
  return {m,
          n,
          {data, 1, m, m * n, limbs},
          {data + (is_complex ? limbs * m * n : 0), 1, m, m * n, is_complex ? limbs : 0}};
}

// A block in the thread's workspace, which spares it the cost of fresh pages.
class reused_block : public block_out {
 public:
  reused_block(int64_t m, int64_t n, int limbs, bool is_complex);

 private:
  workspace memory_;
};

// What a factorisation takes, unless pivots are delayed.
inline double factor_bytes(const assembly_tree& tree, int limbs, bool is_complex) {
  return tree.peak_numbers() * limbs * (is_complex ? 16 : 8);
}

class sparse_factors {
 public:
  // `values` has an entry for each of the analysed pattern, and should be equilibrated. LDL^H pivots unless
  // it has signs. Throws not_positive_definite, singular_matrix, or std::length_error before it runs out of
  // memory.
  sparse_factors(std::shared_ptr<const assembly_tree> tree, const block_in& values, square_kind kind,
                 int limbs, const pivot_signs& signs = {});

  // LDL^H may have a zero pivot. This throws singular_matrix for one, and `solve` needs there to be none.
  void require_regular() const;

  // B = inv(A) B, or inv(A^H) B, in the precision and field of the factors.
  void solve(const block_out& b, bool adjoint) const;

  // |L||D||U| v, which bounds the rounding errors.
  [[nodiscard]] std::vector<double> magnitudes(const std::vector<double>& v) const;

  [[nodiscard]] matrix_inertia inertia() const;
  [[nodiscard]] int64_t replaced_pivots() const;

 private:
  class factoriser;

  struct front {
    int pivots = 0, order = 0;
    double* panels = nullptr;  // L with D, and for LU then U^T, each order x pivots
    const int *equations = nullptr, *unknowns = nullptr;
    int64_t replaced = 0;
    std::vector<int64_t> blocks;   // of D, for for_each_pivot
    std::vector<int> own_indices;  // if pivoting may have changed the tree's
    buffer<double> own_panels;     // if delays have made them larger than planned
  };

  [[nodiscard]] block_out panel(const front& f, bool of_upper = false) const {
    const int64_t offset =
        of_upper && kind_ == square_kind::lu ? int64_t{f.order} * f.pivots * doubles_per_number() : 0;
    return packed_block(f.panels + offset, f.order, f.pivots, limbs_, is_complex_);
  }
  [[nodiscard]] int doubles_per_number() const { return limbs_ * (is_complex_ ? 2 : 1); }
  [[nodiscard]] int64_t largest_order() const;

  // Solves with L, or U^H, in place. visit(front, its rows of the result) may change those rows.
  template <class Visit>
  void sweep_down(const block_out& b, bool adjoint, const Visit& visit) const;

  std::shared_ptr<const assembly_tree> tree_;
  square_kind kind_;
  int limbs_;
  bool is_complex_;
  buffer<double> memory_;
  std::vector<front> fronts_;
};

}  // namespace qdblas::detail
