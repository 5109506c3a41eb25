// A x as a combination of the columns of A, one row per lane.
#include "kernels/install.hpp"
#include "kernels/simd/accumulate.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using V = vec<native_width == 1 ? 1 : 2>;

// Each column of a group is a stream from memory per limb, and prefetchers follow only so many.
constexpr int64_t longest_group = 4;

template <std::size_t N, std::size_t ALimbs, std::size_t XLimbs>
void combine_columns_with(int64_t m, int64_t n, const matrix_in& a_in, const vector_in& x,
                          const vector_out& sums) {
  const matrix_in a = a_in;
  double* const totals = sums.data;
  const int64_t stride = sums.limb_stride;
  for (int64_t i = 0; i < m; i += V::width) store_planes(limbs<V, N + 1>{}, totals + i, stride);

  const int64_t group = smaller(group_length<N>(n), longest_group);
  const bool streams = N > 2 || m * n >= 65536;
  const int64_t distance = smaller(m, N > 2 ? 256 : 64);
  for (int64_t first = 0; first < n; first += group) {
    const int64_t count = smaller(group, n - first);
    double weights[longest_group][XLimbs];
    for (int64_t t = 0; t != count; ++t) {
      for (int l = 0; l != int{XLimbs}; ++l)
        weights[t][l] = l < x.limb_count ? x.from(first + t).data[l * x.limb_stride] : 0.0;
    }
    for_each_vector<V, N == 2 && ALimbs == 2>(
        m, layout_of<ALimbs>(a.col(0)), [&](auto way, int64_t i) QDBLAS_INLINE_LAMBDA {
          // Near the end of these columns, the top of the next group.
          const int64_t ahead = i + distance < m ? distance : distance - m + group * a.col_step;
          auto total = load_planes<V, N + 1>(totals + i, stride);
          add_to_total(total, sum_group<N>(0, count, [&](int64_t t) QDBLAS_INLINE_LAMBDA {
                         if (way == layout::planar && streams)
                           prefetch_planes<V, ALimbs>(a.col(first + t).data + i + ahead, a.limb_stride);
                         return factors<V, ALimbs, XLimbs>{
                             load_numbers<V, ALimbs, decltype(way)::value>(a.col(first + t), i, m),
                             splat_number<V, XLimbs>(weights[t])};
                       }));
          store_planes(total, totals + i, stride);
        });
    if (first + count == n || (first + count) % terms_per_carry == 0) {
      for (int64_t i = 0; i < m; i += V::width)
        store_planes(carried(load_planes<V, N + 1>(totals + i, stride)), totals + i, stride);
    }
  }
}

template <std::size_t N>
void combine_columns(int64_t m, int64_t n, const matrix_in& a, const vector_in& x, const vector_out& sums) {
  const bool narrow_a = a.limb_count < int{N};
  with_matrix_limbs<N>(narrow_a ? a.limb_count : x.limb_count, [&](auto count) {
    (narrow_a ? combine_columns_with<N, count, N> : combine_columns_with<N, N, count>)(m, n, a, x, sums);
  });
}

}  // namespace

void install_gemv(kernel_table& table) {
  table.dd.combine_columns = combine_columns<2>;
  table.qd.combine_columns = combine_columns<4>;
}

}  // namespace qdblas::detail::QDBLAS_ISA
