// Sparse products. Slices, scattered columns, blocks and ranks all add each row's products one at a time, in
// order of column, so they give the same bits.
#include "kernels/install.hpp"
#include "kernels/simd/accumulate.hpp"
#include "kernels/simd/gather.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

template <std::size_t N, std::size_t MatrixLimbs, class V>
void multiply_slices_with(const slices_in a, int64_t count, const double* x, const vector_out sums) {
  constexpr int64_t prefetch_steps = 24;
  for (int64_t s = 0; s != count; ++s) {
    const int64_t begin = a.starts[s], end = a.starts[s + 1];
    for (int64_t top = 0; top != a.height; top += V::width) {
      const int32_t* columns = a.columns + begin * a.height + top;
      const double* values = a.values + begin * a.height * a.limb_count + top;
      const auto next_product = [&]() QDBLAS_INLINE_LAMBDA {
        prefetch_planes<V, MatrixLimbs>(values + prefetch_steps * a.height * a.limb_count, a.height);
        __builtin_prefetch(columns + prefetch_steps * a.height);
        const auto product = multiply_levels<N>(load_planes<V, MatrixLimbs>(values, a.height),
                                                gather_numbers<V, N>(x, columns));
        columns += a.height;
        values += a.height * a.limb_count;
        return product;
      };
      auto total = begin == end ? limbs<V, N + 1>{} : new_total(next_product());
      for (int64_t t = begin + 1; t < end; ++t) add_to_total(total, next_product());
      const auto sum = rounded(total);
      double* out = sums.from(s * a.height + top).data;
      sums.step == 1 ? store_planes(sum, out, sums.limb_stride) : store_interleaved(sum, out);
    }
  }
}

template <std::size_t N>
void multiply_slices(const slices_in& a, int64_t count, const double* x, const vector_out& sums) {
  with_matrix_limbs<N>(a.limb_count, [&](auto matrix_limbs) {
    if constexpr (is_avx512) {
      if (a.height == native_width) return multiply_slices_with<N, matrix_limbs, vec<1>>(a, count, x, sums);
    }
    multiply_slices_with<N, matrix_limbs, vec<native_width == 1 ? 1 : 2>>(a, count, x, sums);
  });
}

using V = vec<1>;

template <std::size_t N>
void gather(int64_t n, const int32_t* index, const double* x, const vector_out& y_out) {
  const vector_out y = y_out;
  for (int64_t i = 0; i < n; i += V::width) store_numbers(gather_numbers<V, N>(x, index + i), y, i, n);
}

// The next V::width of `count` rows, with the spare row in the lanes past the end.
QDBLAS_INLINE const int32_t* padded_rows(const int32_t* rows, int64_t count, int32_t spare_row,
                                         int32_t* padded) {
  if (count >= V::width) return rows;
  const hn::Rebind<int32_t, native_tag> tag;
  hn::StoreU(hn::IfThenElse(hn::FirstN(tag, count), hn::LoadU(tag, rows), hn::Set(tag, spare_row)), tag,
             padded);
  return padded;
}

template <std::size_t N, std::size_t MatrixLimbs>
void scatter_columns_with(const columns_in a, int64_t count, const int32_t* columns, const vector_in factors,
                          int32_t spare_row, double* totals) {
  for (int64_t t = 0; t != count; ++t) {
    const int64_t j = columns == nullptr ? t : columns[t];
    const auto factor = splat_number<V, N>(factors.from(t).data, factors.limb_stride, factors.limb_count);
    for (int64_t p = a.starts[j], end = a.starts[j + 1]; p < end; p += V::width) {
      int32_t padded[V::width];
      const int32_t* rows = padded_rows(a.rows + p, end - p, spare_row, padded);
      auto total = resized<N + 1>(gather_numbers<V, scattered_width(N)>(totals, rows));
      add_to_total(total, multiply_levels<N>(
                              load_planes<V, MatrixLimbs>(a.values.data + p, a.values.limb_stride), factor));
      scatter_numbers(resized<scattered_width(N)>(total), totals, rows);
    }
  }
}

template <std::size_t N>
void scatter_columns(const columns_in& a, int64_t count, const int32_t* columns, const vector_in& factors,
                     int32_t spare_row, double* totals) {
  with_matrix_limbs<N>(a.values.limb_count, [&](auto matrix_limbs) {
    scatter_columns_with<N, matrix_limbs>(a, count, columns, factors, spare_row, totals);
  });
}

template <std::size_t N>
void collect_totals(int64_t n, const int32_t* all_rows, int32_t spare_row, double* totals,
                    const vector_out& sums) {
  for (int64_t i = 0; i < n; i += V::width) {
    int32_t padded[V::width];
    const int32_t* rows = padded_rows(all_rows + i, n - i, spare_row, padded);
    store_numbers(rounded(resized<N + 1>(gather_numbers<V, scattered_width(N)>(totals, rows))), sums, i, n);
    scatter_numbers(limbs<V, scattered_width(N)>{}, totals, rows);
  }
}

template <std::size_t N, std::size_t MatrixLimbs>
void add_blocks_with(const blocks_in a, int64_t count, const int32_t* columns, const vector_in factors,
                     double* totals) {
  for (int64_t t = 0; t != count; ++t) {
    const auto factor = splat_number<V, N>(factors.from(t).data, factors.limb_stride, factors.limb_count);
    for (int64_t p = a.starts[columns[t]], end = a.starts[columns[t] + 1]; p != end; ++p) {
      double* const block = totals + a.index[p] * (block_height * int{N + 1});
      for (int64_t i = 0; i != block_height; i += V::width) {
        const auto values =
            load_planes<V, MatrixLimbs>(a.values + p * block_height * int{MatrixLimbs} + i, block_height);
        auto total = load_planes<V, N + 1>(block + i, block_height);
        add_to_total(total, multiply_levels<N>(values, factor));
        store_planes(total, block + i, block_height);
      }
    }
  }
}

template <std::size_t N>
void add_blocks(const blocks_in& a, int64_t count, const int32_t* columns, const vector_in& factors,
                double* totals) {
  with_matrix_limbs<N>(a.limb_count, [&](auto matrix_limbs) {
    add_blocks_with<N, matrix_limbs>(a, count, columns, factors, totals);
  });
}

template <std::size_t N>
void collect_blocks(int64_t n, const int32_t* rows, double* totals, const vector_out& sums) {
  for (int64_t t = 0; t != n;) {
    const int64_t top = rows[t] & -block_height;
    double* const block = totals + top * int{N + 1};
    alignas(64) double planes[N * block_height];
    for (int64_t i = 0; i != block_height; i += V::width) {
      store_planes(rounded(load_planes<V, N + 1>(block + i, block_height)), planes + i, block_height);
      store_planes(limbs<V, N + 1>{}, block + i, block_height);
    }
    for (; t != n && rows[t] < top + block_height; ++t) {
      QDBLAS_UNROLL
      for (int l = 0; l != int{N}; ++l)
        sums.data[t + l * sums.limb_stride] = planes[l * block_height + rows[t] - top];
    }
  }
}

// The products of U::width slots, which may run on into the next block. Leaves them idle.
template <class U, std::size_t N>
QDBLAS_INLINE limbs<U, N> take_terms(term_slot* slots, const double* a, const double* b) {
  const auto at = [&](int64_t t) QDBLAS_INLINE_LAMBDA {
    return slots + t / block_height * ranked_block_size + t % block_height;
  };
  auto terms = multiply_levels<N>(
      gather_from<U, N>(a, [&](int64_t t) QDBLAS_INLINE_LAMBDA { return int64_t{N} * at(t)->a; }),
      gather_from<U, N>(b, [&](int64_t t) QDBLAS_INLINE_LAMBDA { return int64_t{N} * at(t)->b; }));
  QDBLAS_UNROLL
  for (int64_t t = 0; t < U::width; t += block_height)
    __builtin_memset(at(t), 0, smaller(U::width, block_height) * sizeof *slots);
  return terms;
}

QDBLAS_INLINE bool are_idle(const term_slot* slots) {
  int32_t used = 0;
  QDBLAS_UNROLL
  for (int64_t t = 0; t != V::width; ++t) used |= slots[t].a;
  return used == 0;
}

// Every entry has a first term and is rounded, so those steps take two registers side by side.
template <std::size_t N>
bool sum_ranks(int64_t n, term_slot* slots, const double* a, const double* b, const vector_out& sums_out) {
  using pair = vec<2>;
  const vector_out sums = sums_out;
  const auto slot_of = [&](int64_t i) QDBLAS_INLINE_LAMBDA {
    return slots + i / block_height * ranked_block_size + i % block_height;
  };
  pair zeros{};  // unless a sum is not finite
  for (int64_t i = 0; i < n; i += pair::width) {
    alignas(64) double totals[(N + 1) * pair::width];
    store_planes(new_total(take_terms<pair, N>(slot_of(i), a, b)), totals);
#pragma GCC unroll 1
    for (int64_t half = 0; half != pair::width; half += V::width) {
      auto total = load_planes<V, N + 1>(totals + half, pair::width);
      for (term_slot* slot = slot_of(i + half) + block_height; !are_idle(slot); slot += block_height)
        add_to_total(total, take_terms<V, N>(slot, a, b));
      store_planes(total, totals + half, pair::width);
    }
    auto sum = rounded(load_planes<pair, N + 1>(totals));
    zeros = lane<pair>::fma(sum[0], pair{}, zeros);
    store_numbers(sum, sums, i, n);
  }
  return lane<pair>::all(is_finite(zeros));
}

template <std::size_t N>
void install(precision_kernels& kernels) {
  kernels.multiply_slices = multiply_slices<N>;
  kernels.gather = gather<N>;
  kernels.scatter_columns = scatter_columns<N>;
  kernels.collect_totals = collect_totals<N>;
  kernels.sum_ranks = sum_ranks<N>;
  kernels.add_blocks = add_blocks<N>;
  kernels.collect_blocks = collect_blocks<N>;
}

}  // namespace

void install_sparse(kernel_table& table) {
  install<2>(table.dd);
  install<4>(table.qd);
}

}  // namespace qdblas::detail::QDBLAS_ISA
