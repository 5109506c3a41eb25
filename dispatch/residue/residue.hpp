// The residue engine for QD GEMM (Ozaki, Uchino and Imamura 2025, "Ozaki Scheme II"): scale to integers,
// multiply modulo primes, rebuild by the Chinese remainder theorem. It works on one block at a time.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "dispatch/dense/dense.hpp"

namespace qdblas::detail {

const residue_basis& basis_of(int prime_count);

// Powers of two that bring every entry below 1: A(i,p) row[i] inner_a[p] and B(p,j) inner_b[p] col[j].
// inner_a[p] inner_b[p] = 1. All are padded for the kernels.
struct block_scaling {
  std::vector<double> row, inner_a, inner_b, col;
};

struct residue_plan {
  block_scaling scaling;
  int prime_count = 0, bits_a = 0, bits_b = 0;

  // Per square of residue_unit in C, column-major: whether its entries keep the bound with these bits.
  int64_t square_rows = 0;
  std::vector<bool> accepted;

  [[nodiscard]] bool accepts(int64_t i, int64_t j) const {
    return accepted[i / residue_unit + j / residue_unit * square_rows];
  }
};

// Nothing if the direct engine is quicker for this block, or the only one that is safe.
std::optional<residue_plan> plan_residues(const context& call, const product& job);

// Rows [i, i + rows) and columns [j, j + cols) of a product, padded to residue_unit, one plane per prime.
struct residue_piece {
  int64_t i, j, rows, cols;
  const double* planes;
  int64_t ld, plane_stride;
};

// Multiplies the scaled operands modulo each prime, or their magnitudes if there is no basis. Threads hand
// the finished pieces to `consume`.
void multiply_residues(const context& call, const product& job, const block_scaling& scaling,
                       const residue_basis* basis, int bits_a, int bits_b,
                       const std::function<void(const residue_piece&)>& consume);

}  // namespace qdblas::detail
