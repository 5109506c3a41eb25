// Sums of one or two products for each entry: low-rank updates, and plane rotations.
#include <qdblas/detail/arithmetic/addition.hpp>

#include "kernels/band/tiles.hpp"
#include "kernels/install.hpp"
#include "kernels/simd/whole_vectors.hpp"
#include "kernels/small/leaf.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using repair_function = void (*)(const rank_update&, int64_t, int64_t);

// A real number in one register, or a complex one in two.
template <std::size_t N, int Parts>
using entries = limbs<vec<Parts>, N>;

template <std::size_t N, int Parts, layout Layout>
QDBLAS_INLINE entries<N, Parts> load_entries(const vector_in& real, const vector_in& imag, int64_t count) {
  if constexpr (Parts == 1) {
    return load_some<N, Layout>(real, count);
  } else if constexpr (Layout == layout::interleaved) {
    auto x = load_some<4, Layout>(real, count);
    return side_by_side<2>({x[0], x[1]}, {x[2], x[3]});
  } else {
    return side_by_side(load_some<N, Layout>(real, count), load_some<N, Layout>(imag, count));
  }
}

template <std::size_t N, int Parts, layout Layout>
QDBLAS_INLINE void store_entries(const entries<N, Parts>& x, const vector_out& real, const vector_out& imag,
                                 int64_t count) {
  if constexpr (Parts == 2 && Layout == layout::interleaved) {
    store_some<4, Layout>(joined(register_of(x, 0), register_of(x, 1)), real, count);
  } else {
    store_some<N, Layout>(register_of(x, 0), real, count);
    if constexpr (Parts == 2) store_some<N, Layout>(register_of(x, 1), imag, count);
  }
}

// Stores the lanes that are finite in every register, and lists the others.
template <class V, std::size_t N>
QDBLAS_COLD int64_t store_finite(const limbs<V, N>& x, const vector_out& first, const vector_out& second,
                                 int64_t top, int64_t count, int32_t* skipped) {
  alignas(64) double planes[N * V::width];
  store_planes(x, planes);
  int64_t skipped_count = 0;
  for (int64_t i = 0; i != count; ++i) {
    if (__builtin_isfinite(planes[i]) == 0 || __builtin_isfinite(planes[i + V::width - native_width]) == 0) {
      skipped[skipped_count++] = static_cast<int32_t>(top + i);
      continue;
    }
    copy_entry<N>(planes + i, first.from(top + i), V::width);
    if (V::registers == 2) copy_entry<N>(planes + native_width + i, second.from(top + i), V::width);
  }
  return skipped_count;
}

// c + a b in DD without a guard level: within 11 u of |a b| and 4 u of |c|.
template <class V>
QDBLAS_INLINE limbs<V, 2> add_one_product(limbs<V, 2> c, const limbs<V, 2>& a, const limbs<V, 2>& b) {
  auto term = multiply_levels<2>(a, b);
  two_sum(c[0], term[0]);
  c[1] = (c[1] + term[0]) + term[1];
  two_sum(c[0], c[1]);
  return c;
}

// u w is the sum of (Re u, Im u) times (Re w, Re w), and of (Im u, Re u) times (-Im w, Im w).
template <std::size_t N, int Parts>
QDBLAS_INLINE void prepare_weights(const rank_update& job, int terms, int64_t j,
                                   entries<N, Parts> (&weights)[2][Parts]) {
  const bool subtracts = job.effect == rank_update::kind::subtract;
  for (int t = 0; t != terms; ++t) {
    const parts_in& w = job.w[t];
    auto real = splat_number<vec<Parts>, N>(w.real.from(j).data, w.real.limb_stride);
    weights[t][0] = subtracts ? negated(real) : real;
    if constexpr (Parts == 2) {
      auto imag = splat_number<single, N>(w.imag.from(j).data, w.imag.limb_stride);
      if (subtracts != w.is_conjugated) imag = negated(imag);
      weights[t][1] = side_by_side(negated(imag), imag);
    }
  }
}

// Gives a zero the sign that it has in double.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> signed_like(limbs<V, N> x, const V& in_double) {
  x[0] = lane<V>::select((x[0] == V{}) & (in_double == V{}), in_double, x[0]);
  return x;
}

// The same register in each of V's.
template <class V, class Narrow, std::size_t N>
QDBLAS_INLINE limbs<V, N> repeated(const limbs<Narrow, N>& x) {
  limbs<V, N> wide;
  QDBLAS_UNROLL
  for (std::size_t l = 0; l != N; ++l) wide[l] = V::generate(QDBLAS_EACH(x[l].part[r % Narrow::registers]));
  return wide;
}

template <bool IsShort, class V, std::size_t N, class Weight, int Parts, class Factor>
QDBLAS_INLINE limbs<V, N> updated(const limbs<V, N>& old, int terms, const Factor& factor_of,
                                  const Weight (&weights)[2][Parts]) {
  if constexpr (IsShort) {
    auto factor = factor_of(0), weight = repeated<V>(weights[0][0]);
    return signed_like(add_one_product(old, factor, weight), old[0] + factor[0] * weight[0]);
  } else {
    V in_double = old[0];
    auto total = resized<N + 1>(old);
    for (int t = 0; t != terms; ++t) {
      auto factor = factor_of(t);
      for (int p = 0; p != Parts; ++p) {
        auto weight = repeated<V>(weights[t][p]);
        in_double = in_double + factor[0] * weight[0];
        add_product(total, factor, weight);
        if constexpr (Parts == 2) factor = side_by_side(register_of(factor, 1), register_of(factor, 0));
      }
    }
    return signed_like(settled(total), in_double);
  }
}

template <std::size_t N, int Parts, layout Layout, bool IsShort>
HWY_NOINLINE void update_as(const rank_update& job, int64_t left, int64_t right, repair_function repair) {
  using V = vec<Parts>;
  const band_out a = job.a;
  const parts_in u[] = {job.u[0], job.u[IsShort ? 0 : 1]};
  const int terms = IsShort ? 1 : job.terms;
  const bool replaces = !IsShort && job.effect == rank_update::kind::replace;
  for (int64_t j = left; j != right; ++j) {
    entries<N, Parts> weights[2][Parts];
    prepare_weights<N, Parts>(job, terms, j, weights);
    const vector_out real = a.column(a.real, j), imag = a.column(a.imag, j);
    const int64_t end = a.end_row(j);
    int64_t i = a.first_row(j);
    if constexpr (Layout != layout::any && Parts == 1) {
      using way = whole_vectors<N, Layout>;
      for (; i + way::V::width <= end && !replaces; i += way::V::width) {
        auto result = updated<IsShort>(
            way::load(real, i, end), terms,
            [&](int t) QDBLAS_INLINE_LAMBDA { return way::load(u[t].real, i, end); }, weights);
        if (HWY_UNLIKELY(!lane<typename way::V>::all(is_finite(result[0])))) break;
        way::store(result, real, i, end);
      }
    }
    for (; i < end; i += native_width) {
      const int64_t count = smaller(end - i, native_width);
      entries<N, Parts> old{-V{}};
      if (!replaces) old = load_entries<N, Parts, Layout>(real.from(i), imag.from(i), count);
      auto result = updated<IsShort>(
          old, terms,
          [&](int t) QDBLAS_INLINE_LAMBDA {
            return load_entries<N, Parts, Layout>(u[t].real.from(i), u[t].imag.from(i), count);
          },
          weights);
      if (HWY_LIKELY(lane<V>::all(is_finite(result[0])))) {
        store_entries<N, Parts, Layout>(result, real.from(i), imag.from(i), count);
        continue;
      }
      int32_t skipped[native_width];
      const int64_t skipped_count =
          store_finite(entries<N, Parts>(result), real.from(i), imag.from(i), 0, count, skipped);
      for (int64_t s = 0; s != skipped_count; ++s) repair(job, i + skipped[s], j);
    }
  }
}

template <int Parts>
QDBLAS_INLINE layout layout_of_parts(const vector_in& real, const vector_in& imag) {
  if (Parts == 1 || (real.step == 1 && imag.step == 1)) return layout_of<2>(real);
  return are_joined<2>(real, imag) && is_interleaved<4>(as_joined(real)) ? layout::interleaved : layout::any;
}

// Only DD's arithmetic is short enough to gain from a loop for each layout.
template <std::size_t N, int Parts, bool IsShort = false>
QDBLAS_INLINE void update_in_layout(const rank_update& job, int64_t left, int64_t right,
                                    repair_function repair) {
  using enum layout;
  if constexpr (N == 2 && native_width != 1) {
    layout shared = layout_of_parts<Parts>(job.a.real.col(0), job.a.imag.col(0));
    if (Parts == 2 && job.a.real.col_step != job.a.imag.col_step && shared == interleaved) shared = any;
    for (int t = 0; t != job.terms; ++t) {
      if (layout_of_parts<Parts>(job.u[t].real, job.u[t].imag) != shared) shared = any;
    }
    if (shared == planar) return update_as<N, Parts, planar, IsShort>(job, left, right, repair);
    if (shared == interleaved) return update_as<N, Parts, interleaved, IsShort>(job, left, right, repair);
  }
  update_as<N, Parts, any, IsShort>(job, left, right, repair);
}

template <std::size_t N>
void update(const rank_update& job, int64_t left, int64_t right, repair_function repair) {
  if (job.a.is_complex()) return update_in_layout<N, 2>(job, left, right, repair);
  if (N == 2 && job.terms == 1 && job.effect != rank_update::kind::replace)
    return update_in_layout<N, 1, N == 2>(job, left, right, repair);
  update_in_layout<N, 1>(job, left, right, repair);
}

// x a + y b.
template <class V, std::size_t N>
QDBLAS_INLINE limbs<V, N> mixed(const limbs<V, N>& x, const limbs<V, N>& a, const limbs<V, N>& y,
                                const limbs<V, N>& b) {
  auto first = multiply_levels<N>(x, a);
  const V in_double = first[0] + y[0] * b[0];
  if constexpr (N == 2) {
    return signed_like(add_one_product(first, y, b), in_double);
  } else {
    auto total = resized<N + 1>(first);
    add_product(total, y, b);
    return signed_like(rounded(total), in_double);
  }
}

template <std::size_t N, layout Layout>
HWY_NOINLINE int64_t rotate_as(int64_t n, const double* const* h, const vector_out x, const vector_out y,
                               int32_t* skipped) {
  int64_t i = 0, skipped_count = 0;
  if constexpr (Layout != layout::any) {
    using way = whole_vectors<N, Layout>;
    using V = typename way::V;
    for (; i + V::width <= n; i += V::width) {
      auto first = way::load(x, i, n), second = way::load(y, i, n);
      auto new_x = mixed(first, splat_number<V, N>(h[0]), second, splat_number<V, N>(h[1]));
      auto new_y = mixed(first, splat_number<V, N>(h[2]), second, splat_number<V, N>(h[3]));
      if (HWY_UNLIKELY(!lane<V>::all(is_finite(new_x[0] + new_y[0])))) break;
      way::store(new_x, x, i, n);
      way::store(new_y, y, i, n);
    }
  }
  const auto weights = [&](int first, int second) QDBLAS_INLINE_LAMBDA {
    return side_by_side(splat_number<single, N>(h[first]), splat_number<single, N>(h[second]));
  };
  for (; i < n; i += native_width) {
    const int64_t count = smaller(n - i, native_width);
    auto result = mixed(repeated<pair>(load_some<N, Layout>(x.from(i), count)), weights(0, 2),
                        repeated<pair>(load_some<N, Layout>(y.from(i), count)), weights(1, 3));
    if (HWY_LIKELY(lane<pair>::all(is_finite(result[0])))) {
      store_some<N, Layout>(register_of(result, 0), x.from(i), count);
      store_some<N, Layout>(register_of(result, 1), y.from(i), count);
    } else {
      skipped_count += store_finite(limbs<pair, N>(result), x, y, i, count, skipped + skipped_count);
    }
  }
  return skipped_count;
}

template <std::size_t N>
int64_t rotate(int64_t n, const double* const* h, const vector_out& x, const vector_out& y,
               int32_t* skipped) {
  using enum layout;
  if constexpr (N == 2 && native_width != 1) {
    if (is_planar<N>(x) && is_planar<N>(y)) return rotate_as<N, planar>(n, h, x, y, skipped);
    if (is_interleaved<N>(x) && is_interleaved<N>(y)) return rotate_as<N, interleaved>(n, h, x, y, skipped);
  }
  return rotate_as<N, any>(n, h, x, y, skipped);
}

}  // namespace

void install_band_updates(kernel_table& table) {
  table.dd.band.update = update<2>;
  table.qd.band.update = update<4>;
  table.dd.band.rotate = rotate<2>;
  table.qd.band.rotate = rotate<4>;
}

}  // namespace qdblas::detail::QDBLAS_ISA
