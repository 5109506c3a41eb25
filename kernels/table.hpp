// The kernels of one ISA, and their contracts. A kernel is single-threaded and never allocates.
// Whatever the ISA or tile, each performs the same operations on each entry, in the same order.
#pragma once

#include "kernels/band/table.hpp"
#include "kernels/fft/table.hpp"
#include "kernels/operands.hpp"
#include "kernels/residue/table.hpp"
#include "kernels/small/table.hpp"

namespace qdblas::detail {

// Buffers that kernels write in whole vectors are padded to a multiple of this many numbers.
inline constexpr int64_t widest_vector = 16;

// A running total is renormalised after this many terms, counted from the first.
inline constexpr int64_t terms_per_carry = 1024;

// Reductions deal their terms in turn to this many totals, whatever the width of the ISA.
inline constexpr int64_t virtual_lanes = 16;
inline constexpr int64_t longest_reduction = 8192;
inline constexpr int64_t most_reduced_columns = 32;

enum class entry_function { multiply, divide, sqrt, exp, log, sin, cos };
constexpr bool takes_two(entry_function f) {
  return f == entry_function::multiply || f == entry_function::divide;
}

enum class reduction { products, squares, magnitudes, values };

// A register tile of the direct GEMM engine.
struct gemm_tile {
  const char* name;
  int64_t rows, cols;
  int a_limbs;  // B is packed with all the limbs of the result

  // One strip of a block of the product, over terms [first_term, first_term + depth) of all_terms.
  //   a       packed in panels of `rows`, covering `height` rows (padded with zeros)
  //   b       one packed panel of `cols`
  //   totals  (limbs + 1) * cols * padded height doubles that persist between calls; unused if depth ==
  //   all_terms sums    written by the last call: normalised, in contiguous columns of the padded height
  //   c       what the caller updates next, which the last call prefetches
  // first_term is a multiple of 16.
  void (*multiply)(int64_t height, int64_t first_term, int64_t depth, int64_t all_terms, const double* a,
                   const double* b, double* totals, const matrix_out& sums, const matrix_in& c);
};

// Rows of a sparse matrix in slices of `height`, one row per lane (SELL-C-sigma; Kreutzer et al. 2014).
// Slice s has the steps [starts[s], starts[s + 1]); step t has `height` column indices at t * height, and
// `height` values per limb at t * height * limb_count. Padding is a zero that points at a zero of x.
struct slices_in {
  const int64_t* starts;
  const int32_t* columns;
  const double* values;
  int64_t height;
  int limb_count;
};

// CCS arrays. The rows and the planes of values are readable for widest_vector entries past the end.
struct columns_in {
  const int64_t* starts;
  const int32_t* rows;
  vector_in values;
};

// Column j has the blocks [starts[j], starts[j + 1]). Block p covers the rows from index[p] * block_height,
// and has block_height values per limb, padded with zeros.
inline constexpr int64_t block_height = 8;
struct blocks_in {
  const int64_t* starts;
  const int32_t* index;
  const double* values;
  int limb_count;
};

// Which values of A and B make a term. The terms of block_height entries lie as [rank][entry].
struct term_slot {
  int32_t a, b;
};
inline constexpr int64_t most_ranks = 32;
inline constexpr int64_t ranked_block_size = (most_ranks + 1) * block_height;  // the last rank stays idle

// Doubles per row in the totals of scatter_columns: the limbs, a guard level, and padding to a pair.
constexpr int64_t scattered_width(std::size_t limb_count) { return static_cast<int64_t>(limb_count) + 2; }

struct spectral_kernels;  // in spectral/table.hpp

struct precision_kernels {
  // z = x + y or x - y; and y = alpha x + beta y, where beta == 0 does not read y. These two leave an entry
  // whose result is not finite unwritten: they list its index in `skipped`, and return the count.
  int64_t (*add)(int64_t n, const vector_in& x, const vector_in& y, bool subtract, const vector_out& z,
                 int32_t* skipped);
  int64_t (*axpby)(int64_t n, const double* alpha, const vector_in& x, const double* beta,
                   const vector_out& y, int32_t* skipped);
  int64_t (*axpy)(int64_t n, const double* alpha, const vector_in& x, const vector_out& y, int32_t* skipped);

  // z = f(x), or f(x, y), with the bits of the scalar function. Entries that need its slow path are skipped.
  int64_t (*map)(entry_function f, int64_t n, const vector_in& x, const vector_in& y, const vector_out& z,
                 int32_t* skipped);

  void (*copy)(int64_t n, const vector_in& x, const vector_out& y);

  // sums[j] = the sum over i < n of a(i,j) x(i), (scale a(i,j))^2, |a(i,j)| or a(i,j), for j < columns.
  // sums is in planes, padded to widest_vector. Products skip the limbs that A lacks, or else those that x
  // lacks; so does combine_columns.
  void (*reduce)(reduction kind, int64_t n, int64_t columns, const matrix_in& a, const vector_in& x,
                 double scale, const vector_out& sums);

  // sums = A x. sums is in padded planes, with one plane more for the guard level.
  void (*combine_columns)(int64_t m, int64_t n, const matrix_in& a, const vector_in& x,
                          const vector_out& sums);

  // Copies m x depth numbers into panels of `width` rows, as [panel][term][limb][row], padded with zeros.
  void (*pack)(int64_t m, int64_t depth, const matrix_in& a, int limb_count, int64_t width, double* panels);
  const gemm_tile* tiles;
  int64_t tile_count;
  const gemm_tile* narrow_tiles;  // [l - 1] is for an A of l limbs, fewer than the result has

  // sums = A x for `count` slices. x is interleaved; sums is in planes or interleaved.
  void (*multiply_slices)(const slices_in& a, int64_t count, const double* x, const vector_out& sums);

  // y(i) = x(index[i]) for interleaved x. The indices are readable, and valid, up to a multiple of
  // widest_vector.
  void (*gather)(int64_t n, const int32_t* index, const double* x, const vector_out& y);

  // totals += A(:, columns[t]) factors(t) for t < count, or A(:, t) if columns is null. Idle lanes add to
  // row spare_row of the totals.
  void (*scatter_columns)(const columns_in& a, int64_t count, const int32_t* columns,
                          const vector_in& factors, int32_t spare_row, double* totals);

  // sums(i) = totals(rows[i]), normalised, and resets those totals to zero. rows is readable as in
  // columns_in.
  void (*collect_totals)(int64_t n, const int32_t* rows, int32_t spare_row, double* totals,
                         const vector_out& sums);

  // The same two for blocks, whose totals are [block][level][row]. The rows ascend.
  void (*add_blocks)(const blocks_in& a, int64_t count, const int32_t* columns, const vector_in& factors,
                     double* totals);
  void (*collect_blocks)(int64_t n, const int32_t* rows, double* totals, const vector_out& sums);

  // sums(i) = the sum of the terms of entry i, for interleaved a and b. Idle slots are zero, and name a zero
  // of each; so are all afterwards. False if a sum is not finite.
  bool (*sum_ranks)(int64_t n, term_slot* slots, const double* a, const double* b, const vector_out& sums);

  band_kernels band;
  small_kernels small;
  fft_kernels fft;
  const spectral_kernels* spectral;
};

struct kernel_table {
  const char* isa;
  precision_kernels dd, qd;
  double_kernels doubles;
  residue_kernels residue;

  // The largest |leading limb|; infinite if any is Inf or NaN.
  double (*largest_leading)(int64_t n, const vector_in& x);

  // Whether each |leading limb| is 0 or from `least` to `most`.
  bool (*lies_within)(int64_t m, int64_t n, const matrix_in& a, double least, double most);
};

}  // namespace qdblas::detail
