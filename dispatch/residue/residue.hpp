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

// Nothing if a row or column is not finite, or is near an end of the range.
std::optional<block_scaling> find_scaling(const context& call, const product& job);

// One value for each square of residue_unit in C.
template <class T>
struct square_map {
  int64_t rows = 0;
  std::vector<T> values;  // column-major

  square_map() = default;
  square_map(const product& job, const T& value)
      : rows(divide_up(job.m, residue_unit)), values(rows * divide_up(job.n, residue_unit), value) {}

  // Of the square that holds entry (i, j).
  [[nodiscard]] const T& at(int64_t i, int64_t j) const {
    return values[i / residue_unit + j / residue_unit * rows];
  }
  [[nodiscard]] T& at(int64_t i, int64_t j) { return values[i / residue_unit + j / residue_unit * rows]; }
};

struct term_range {
  int64_t first, last;
};

// For each square, a range outside which all the terms of an entry add up to less than u / 4 of its |A||B|.
square_map<term_range> significant_terms(const product& job);

// One conversion of the operands, to integers of these many bits, and their product modulo some primes.
struct residue_pass {
  int prime_count, bits_a, bits_b;
  int first_digit;  // of the result; those below it are lost in the rounding of the operands
};

// Graded data has several passes, since its small entries need more bits than the others.
struct residue_plan {
  static constexpr int direct = -1, unwanted = -2;

  block_scaling scaling;
  std::vector<residue_pass> passes;
  square_map<int> pass_of;       // an index into the passes, `direct` or `unwanted`
  square_map<term_range> terms;  // what the direct engine sums
  matrix_part part;
};

// Nothing if all of the block is wanted, and the direct engine is quickest on it.
std::optional<residue_plan> plan_residues(const context& call, const product& job, matrix_part part);

// Rows [i, i + rows) and columns [j, j + cols) of a product, padded to residue_unit, one plane per prime.
struct residue_piece {
  int64_t i, j, rows, cols;
  const double* planes;
  int64_t ld, plane_stride;
};

// Multiplies the scaled operands for the squares of one pass of the plan, modulo each prime. For the pass
// `direct` it multiplies their magnitudes instead. Threads hand the finished pieces to `consume`.
void multiply_residues(const context& call, const product& job, const residue_plan& plan, int pass,
                       const std::function<void(const residue_piece&)>& consume);

// Calls body(i, rows) for each run of the squares of a pass, within rows [first, last) of column j.
template <class Body>
void for_each_run_of(const residue_plan& plan, int pass, int64_t first, int64_t last, int64_t j,
                     const Body& body) {
  for (int64_t i = first, end = first; i < last; i = end + residue_unit) {
    for (end = i; end < last && plan.pass_of.at(end, j) == pass;) end += residue_unit;
    if (end != i) body(i, smaller(end, last) - i);
  }
}

}  // namespace qdblas::detail
