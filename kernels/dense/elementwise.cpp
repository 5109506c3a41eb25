// Multiply, divide, sqrt, exp, log, sin and cos, entry by entry. Each runs the scalar function's own quick
// path on whole vectors, and leaves to the caller the lanes for which that function would take a slow one.
#include <qdblas/detail/arithmetic/special_values.hpp>

#include "kernels/install.hpp"
#include "kernels/simd/gather.hpp"
#include "kernels/simd/whole_vectors.hpp"
#include "numbers/functions/exp_core.hpp"
#include "numbers/functions/log_core.hpp"
#include "numbers/functions/sine_core.hpp"

namespace qdblas::detail {

template <int Count, QDBLAS_ISA::sum_style Style>
struct lane_bits<QDBLAS_ISA::vec<Count, Style>> {
  using V = QDBLAS_ISA::vec<Count, Style>;
  using tag = QDBLAS_ISA::native_tag;
  using word_tag = QDBLAS_ISA::hn::RebindToUnsigned<tag>;

  template <std::size_t K>
  static QDBLAS_INLINE limbs<V, K> row(const table_row* table, const V& index) {
    const QDBLAS_ISA::hn::Rebind<int32_t, tag> index_tag;
    int32_t rows[V::width];
    QDBLAS_UNROLL
    for (int r = 0; r != Count; ++r)
      StoreU(DemoteTo(index_tag, index.part[r]), index_tag, rows + r * QDBLAS_ISA::native_width);
    return resized<K>(QDBLAS_ISA::gather_numbers<V, std::extent_v<table_row>>(table[0], rows));
  }

  static QDBLAS_INLINE V power_of_two(const V& k) {
    const V biased = k + lane<V>::splat(0x1p52 + 1023);
    return V::generate(
        QDBLAS_EACH(BitCast(tag(), QDBLAS_ISA::hn::ShiftLeft<52>(BitCast(word_tag(), biased.part[r])))));
  }

  static QDBLAS_INLINE V exponent(const V& x) {
    const V biased = V::generate(QDBLAS_EACH(Or(
        Set(tag(), 0x1p52), BitCast(tag(), QDBLAS_ISA::hn::ShiftRight<52>(BitCast(word_tag(), x.part[r]))))));
    return biased - lane<V>::splat(0x1p52 + 1023);
  }
};

namespace QDBLAS_ISA {
namespace {

// The leading limb becomes infinite in the lanes that are not trusted, so that they are skipped.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> only_where(const typename V::mask& trusted, limbs<V, N> x) {
  x[0] = lane<V>::select(trusted, x[0], lane<V>::splat(__builtin_inf()));
  return x;
}

// x with a guard limb. Other lanes become 1, which keeps their table indices in range.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N + 1> guarded_where(const typename V::mask& ordinary, const limbs<V, N>& x) {
  return resized<N + 1>(selected(ordinary, x, limbs<V, N>{lane<V>::splat(1)}));
}

template <entry_function Op, class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> evaluate(const limbs<V, N>& x, const limbs<V, N>& y, int quarter_turns) {
  using ops = lane<V>;
  const V smallest = ops::splat(smallest_dividend<N>);
  if constexpr (Op == entry_function::multiply) {
    return multiply(x, y);
  } else if constexpr (Op == entry_function::divide) {
    const auto quotient = divide(x, y);
    return only_where((smallest < ops::abs(x[0])) & (smallest < ops::abs(quotient[0])), quotient);
  } else if constexpr (Op == entry_function::sqrt) {
    return only_where((smallest < x[0]) & (x[0] < ops::splat(0x1p1023)), square_root(x));
  } else if constexpr (Op == entry_function::exp) {
    const auto ordinary = is_ordinary_for_exp(x[0]);
    return only_where(ordinary, ordinary_exp(split_exp<N>(guarded_where(ordinary, x))));
  } else if constexpr (Op == entry_function::log) {
    const auto ordinary = is_ordinary_for_log(x[0]);
    return only_where(ordinary, round_levels<N>(log_levels<N>(guarded_where(ordinary, x), V{})));
  } else {
    const auto ordinary = is_ordinary_for_sine(x[0]);
    const auto sine = sine_from(split_angle<N>(guarded_where(ordinary, x)), quarter_turns);
    return only_where(ordinary & is_clear_of_zeros(x[0], sine[0]), sine);
  }
}

// Not inlined, so that sin and cos share their code.
template <entry_function Op, std::size_t N>
[[gnu::noinline]] int64_t map(int64_t n, const vector_in x, const vector_in y, int quarter_turns,
                              const vector_out z, int32_t* skipped) {
  using V = vec<1>;
  constexpr bool binary = takes_two(Op);
  int64_t i = 0, skipped_count = 0;
  // Only DD products and quotients are so short that they gain from loops for one layout.
  if constexpr (binary && N == 2) {
    using enum layout;
    const auto compute = [](const auto& left, const auto& load_right)
                             QDBLAS_INLINE_LAMBDA { return evaluate<Op>(left, load_right(), 0); };
    const layout shared = shared_layout<N>(x, y, z);
    if (shared == planar) i = run_whole<whole_vectors<N, planar>>(n, x, y, z, compute);
    if (shared == interleaved) i = run_whole<whole_vectors<N, interleaved>>(n, x, y, z, compute);
  }
  for (; i < n; i += V::width) {
    const auto left = load_numbers<V, N>(x, i, n);
    auto right = left;
    if constexpr (binary) right = load_numbers<V, N>(y, i, n);
    skipped_count +=
        store_numbers(evaluate<Op>(left, right, quarter_turns), z, i, n, skipped + skipped_count);
  }
  return skipped_count;
}

template <std::size_t N>
int64_t map_any(entry_function op, int64_t n, const vector_in& x, const vector_in& y, const vector_out& z,
                int32_t* skipped) {
  if constexpr (native_width == 1) {
    // Without vectors there is nothing to gain on the scalar functions.
    for (int32_t i = 0; i != n; ++i) skipped[i] = i;
    return n;
  } else {
    using enum entry_function;
    if (op == multiply) return map<multiply, N>(n, x, y, 0, z, skipped);
    if (op == divide) return map<divide, N>(n, x, y, 0, z, skipped);
    if (op == sqrt) return map<sqrt, N>(n, x, y, 0, z, skipped);
    if (op == exp) return map<exp, N>(n, x, y, 0, z, skipped);
    if (op == log) return map<log, N>(n, x, y, 0, z, skipped);
    return map<sin, N>(n, x, y, op == cos ? 1 : 0, z, skipped);
  }
}

}  // namespace

void install_elementwise(kernel_table& table) {
  table.dd.map = map_any<2>;
  table.qd.map = map_any<4>;
}

}  // namespace QDBLAS_ISA
}  // namespace qdblas::detail
