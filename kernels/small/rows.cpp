// Puts the rows of a matrix across the lanes. Contiguous columns are transposed in registers, a square at a
// time.
#include "kernels/small/leaf.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

// Between two lists of registers of numbers, of which only the first few exist.
template <std::size_t N>
QDBLAS_INLINE void transpose_limbs(const double* from, int64_t from_step, int64_t from_count, double* to,
                                   int64_t to_step, int64_t to_count) {
  for (int l = 0; l != int{N}; ++l) {
    native block[native_width];
    QDBLAS_UNROLL
    for (int64_t t = 0; t != native_width; ++t)
      block[t] = t < from_count ? hn::LoadU(native_tag(), from + t * from_step + l * native_width)
                                : hn::Zero(native_tag());
    transpose(block);
    QDBLAS_UNROLL
    for (int64_t t = 0; t != native_width; ++t) {
      if (t < to_count) hn::StoreU(block[t], native_tag(), to + t * to_step + l * native_width);
    }
  }
}

}  // namespace

template <std::size_t N>
void read_across(int64_t m, int64_t n, const matrix_in& a_in, const leaf_planes<N>& rows) {
  const matrix_in a = a_in;
  for (int64_t j = 0; j < n; j += native_width) {
    const int64_t width = smaller(n - j, native_width);
    if (layout_of<N>(a.col(0)) == layout::any) {
      for (int64_t i = 0; i != m; ++i) rows.store(load_some<N>(a.row(i).from(j), width), j, i);
      continue;
    }
    for (int64_t i = 0; i < m; i += native_width) {
      const int64_t height = smaller(m - i, native_width);
      alignas(64) double columns[native_width * N * native_width];
      for (int64_t t = 0; t != width; ++t)
        store_planes(load_some<N>(a.col(j + t).from(i), height), columns + t * int{N} * native_width);
      transpose_limbs<N>(columns, N * native_width, width, rows.at(j, i), rows.height * int{N}, height);
    }
  }
}

template <std::size_t N>
void write_across(int64_t m, int64_t n, const leaf_planes<N>& rows, const matrix_out& a_out) {
  const matrix_out a = a_out;
  for (int64_t j = 0; j < n; j += native_width) {
    const int64_t width = smaller(n - j, native_width);
    if (layout_of<N>(a.col(0)) == layout::any) {
      for (int64_t i = 0; i != m; ++i) store_some(rows.load(j, i), a.row(i).from(j), width);
      continue;
    }
    for (int64_t i = 0; i < m; i += native_width) {
      const int64_t height = smaller(m - i, native_width);
      alignas(64) double columns[native_width * N * native_width];
      transpose_limbs<N>(rows.at(j, i), rows.height * int{N}, height, columns, N * native_width, width);
      for (int64_t t = 0; t != width; ++t)
        store_some(load_planes<single, N>(columns + t * int{N} * native_width), a.col(j + t).from(i), height);
    }
  }
}

template void read_across(int64_t, int64_t, const matrix_in&, const leaf_planes<2>&);
template void read_across(int64_t, int64_t, const matrix_in&, const leaf_planes<4>&);
template void write_across(int64_t, int64_t, const leaf_planes<2>&, const matrix_out&);
template void write_across(int64_t, int64_t, const leaf_planes<4>&, const matrix_out&);

}  // namespace qdblas::detail::QDBLAS_ISA
