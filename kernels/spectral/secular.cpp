// The secular equation. A root is found as its distance x from the nearer pole: first in double, and then
// with twice the limbs each time. The vectors come from the weights that fit those roots (Gu and Eisenstat
// 1994).
#include "kernels/install.hpp"
#include "kernels/spectral/arithmetic.hpp"
#include "kernels/spectral/table.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using ops = lane_ops;

// The pole of a less that of b, with a small relative error.
template <std::size_t N>
HWY_NOINLINE each<N> pole_gap(const secular_equation& f, const each<N>& a, const each<N>& b) {
  return f.of_squares ? times(minus(a, b), plus(a, b)) : minus(a, b);
}

// g(x) = sign + the sum of weights(j) / (gaps(j) - x), which rises through 0 between `least` and `most`.
struct oriented_equation {
  const secular_equation& f;
  double* gaps;
  int64_t gap_step;
  lanes sign, least, most;
};

// `slope` is x g'(x). `behind` and `ahead` are its shares from the poles on either side, and `size` is the
// sum of the magnitudes of the terms of g.
template <std::size_t L>
struct evaluation {
  each<half_of<L>> g, slope;
  lanes behind, ahead, size;
};

template <std::size_t L>
HWY_NOINLINE evaluation<L> evaluate(const oriented_equation& e, const each<L>& x) {
  constexpr std::size_t H = half_of<L>;
  each<L == 1 ? 1 : L + 1> total{e.sign};
  evaluation<L> at{{}, {}, {}, {}, all_lanes(1)};
  for (int64_t j = 0; j != e.f.size; ++j) {
    auto distance = minus(load_planes<lanes, L>(e.gaps + j * e.gap_step), x);
    auto term = over(splat_of<L>(e.f.weights, j), distance);
    if constexpr (L == 1) {
      total = plus(total, term);
    } else {
      add_to_total(total, term);
    }
    auto slope = times(resized<H>(term), over(resized<H>(x), resized<H>(distance)));
    at.slope = plus(at.slope, slope);
    at.behind = at.behind + ops::select(distance[0] < lanes{}, slope[0], lanes{});
    at.ahead = at.ahead + ops::select(distance[0] < lanes{}, lanes{}, slope[0]);
    at.size = at.size + ops::abs(term[0]);
  }
  if constexpr (L == 1) {
    at.g = total;
  } else {
    at.g = resized<H>(rounded(total));
  }
  return at;
}

// The root y of g + behind (1 - 1 / y) + ahead (y - 1), which has the value and slope of g(x y) at y = 1.
QDBLAS_INLINE lanes model_root(const lanes& g, const lanes& behind, const lanes& ahead) {
  const lanes q = g + behind - ahead, root = ops::sqrt(q * q + all_lanes(4) * behind * ahead);
  return ops::select(lanes{} < q, (behind + behind) / (q + root), (root - q) / (ahead + ahead));
}

// Brings |g(x)| down to `accuracy` times the size of its terms. No pole is nearer to x than 0 is, so steps of
// under an eighth converge quadratically. Longer ones are kept in a bracket, and soon alternate with halving
// its logarithm. A lane that is done no longer moves, so its bits do not depend on the others.
template <std::size_t L>
HWY_NOINLINE bool improve(const oriented_equation& e, double accuracy, each<L>& x) {
  constexpr std::size_t H = half_of<L>;
  constexpr int most_steps = 200;
  const lanes one = all_lanes(1);
  const lanes slope_error = all_lanes(static_cast<double>(e.f.size + 8) * (H == 1 ? 0x1p-53 : 0x1p-106));
  lanes least = e.least, most = e.most, is_done{};
  for (int step = 0; step != most_steps; ++step) {
    auto at = evaluate(e, x);
    const lanes g = at.g[0], allowed = all_lanes(accuracy) * at.size;
    least = ops::select(g < lanes{}, x[0], least);
    most = ops::select(g < lanes{}, most, x[0]);

    const lanes y = model_root(g, at.behind, at.ahead), guess = x[0] * y;
    auto is_short = ops::abs(y - one) < all_lanes(0.125);
    const lanes rough_share = -g / (at.behind / y + at.ahead);  // y - 1, with a small relative error
    auto share = over(at.g, minus(each<H>{at.behind * rough_share / y}, at.slope));
    auto near = plus(x, resized<L>(times(resized<H>(x), share)));
    lanes far = ops::sqrt(least) * ops::sqrt(most);
    if (step < 4 || step % 2 == 0) far = ops::select((least < guess) & (guess < most), guess, far);

    auto is_noise = ops::abs(g) < allowed * all_lanes(L == 1 || step >= 32 ? 32 : 2);
    x = selected(lanes{} < is_done, x, selected(is_short, near, selected(is_noise, x, each<L>{far})));
    auto arrives = is_short & (ops::abs(g) * (ops::abs(share[0]) + slope_error) < allowed);
    is_done = ops::select(is_noise | arrives, one, is_done);
    if (ops::all(lanes{} < is_done)) return true;
  }
  return false;
}

template <std::size_t N>
HWY_NOINLINE void measure_from(const each<N>& origin, const oriented_equation& e) {
  for (int64_t j = 0; j != e.f.size; ++j)
    store_planes(scaled(pole_gap(e.f, splat_of<N>(e.f.d, j), origin), e.sign), e.gaps + j * e.gap_step);
}

template <std::size_t N>
void weigh(const secular_equation& f, const double* rho) {
  for (int64_t j = 0; j < f.size; j += lanes::width) {
    auto z = load_from<N>(f.z, j);
    auto square = times(z, z);
    store_from(f.of_squares ? square : times(splat_number<lanes, N>(rho), square), f.weights, j);
  }
}

template <std::size_t N>
bool find_roots(const secular_equation& f, int64_t first, int64_t last, double* scratch) {
  double weight = 0;
  for (int64_t j = 0; j != f.size; ++j) weight += f.weights.data[j];
  const lanes one = all_lanes(1), whole = all_lanes(weight * (1 + 0x1p-20));
  for (int64_t i = first; i < last; i += lanes::width) {
    auto lower = load_from<N>(f.d, i), upper = load_from<N>(f.d, i + 1);
    auto is_inner = indices_from(i, f.size) < all_lanes(static_cast<double>(f.size - 1));
    const lanes middle = ops::select(is_inner, pole_gap(f, upper, lower)[0] * all_lanes(0.5), whole);
    oriented_equation e{f, scratch, int{N} * lanes::width, one, {}, middle};
    measure_from(lower, e);

    // The sign halfway between the poles tells which is nearer.
    auto halfway = evaluate<1>(e, {middle});
    lanes g = halfway.g[0];
    auto is_unsure =
        is_inner & (ops::abs(g) < halfway.size * all_lanes(static_cast<double>(f.size + 8) * 0x1p-51));
    if (ops::any(is_unsure)) g = ops::select(is_unsure, evaluate<N>(e, {middle}).g[0], g);
    auto is_upper = is_inner & (g < lanes{});
    auto origin = selected(is_upper, upper, lower);
    e.sign = ops::select(is_upper, -one, one);
    if (ops::any(is_upper)) measure_from(origin, e);
    const lanes own_weight = ops::select(
        is_upper, load_from<1>(f.weights, i + 1)[0],
        ops::select(is_inner, load_from<1>(f.weights, i)[0], splat_of<1>(f.weights, f.size - 1)[0]));
    e.least = all_lanes(0.5) * own_weight / (one + whole / middle);

    each<1> start{middle};
    improve(e, 0x1p-53, start);
    auto x = resized<N>(start);
    if constexpr (N == 4) {
      auto better = resized<2>(start);
      improve(e, 0x1p-90, better);
      x = resized<N>(better);
    }
    if (!improve(e, N == 2 ? 0x1p-106 : 0x1p-212, x)) return false;
    auto offset = scaled(x, e.sign);
    store_from(origin, f.origins, i);
    store_from(offset, f.offsets, i);
    store_from(f.of_squares ? root_of(plus(times(origin, origin), offset)) : plus(origin, offset), f.values,
               i);
  }
  return true;
}

// fitted(j)^2 is the product of root(i) - p(j), over that of p(i) - p(j) for i != j (Loewner's formula).
template <std::size_t N>
void fit(const secular_equation& f, int64_t first, int64_t last) {
  constexpr double headroom = 0x1p100;  // against the underflow of a partial product
  for (int64_t j = first; j < last; j += lanes::width) {
    auto d = load_from<N>(f.d, j);
    const lanes indices = indices_from(j, f.size - 1);
    each<N> product{all_lanes(headroom * headroom)};
    for (int64_t i = 0; i != f.size; ++i) {
      auto above = plus(pole_gap(f, splat_of<N>(f.origins, i), d), splat_of<N>(f.offsets, i));
      auto below = selected(indices == all_lanes(static_cast<double>(i)), each<N>{all_lanes(1)},
                            pole_gap(f, splat_of<N>(f.d, i), d));
      product = times(product, over(above, below));
    }
    store_from(scaled(root_of(product), ops::copysign(all_lanes(1 / headroom), load_from<1>(f.z, j)[0])),
               f.fitted, j);
  }
}

// v(j) = fitted(j) / (p(j) - root), and u = (-1, d(1) v(1), ...) / sqrt(root).
template <std::size_t N>
void write_vectors(const secular_equation& f, int64_t first, int64_t last, const int64_t* place,
                   const matrix_out& right, const matrix_out& left) {
  for (int64_t i = first; i < last; i += lanes::width) {
    auto origin = load_from<N>(f.origins, i), offset = load_from<N>(f.offsets, i);
    const lanes shrink = power_of_two_below(offset[0]);  // so that the squares stay in range
    each<N> squares{};
    for (int64_t j = 0; j != f.size; ++j) {
      auto distance = minus(pole_gap(f, splat_of<N>(f.d, j), origin), offset);
      auto v = scaled(over(splat_of<N>(f.fitted, j), distance), shrink);
      squares = plus(squares, times(v, v));
      store_from(v, right.col(place[j]), i - first);
    }
    auto of_right = over(each<N>{all_lanes(1)}, root_of(squares)), of_left = of_right;
    if (left.limb_count != 0) of_left = over(of_right, load_from<N>(f.values, i));
    for (int64_t j = 0; j != f.size; ++j) {
      auto v = load_from<N>(right.col(place[j]), i - first);
      store_from(times(v, of_right), right.col(place[j]), i - first);
      if (left.limb_count == 0) continue;
      store_from(j == 0 ? scaled(of_left, -shrink) : times(times(v, splat_of<N>(f.d, j)), of_left),
                 left.col(place[j]), i - first);
    }
  }
}

template <std::size_t N>
constexpr spectral_kernels kernels_for{weigh<N>, find_roots<N>, fit<N>, write_vectors<N>};

}  // namespace

void install_spectral(kernel_table& table) {
  table.dd.spectral = &kernels_for<2>;
  table.qd.spectral = &kernels_for<4>;
}

}  // namespace qdblas::detail::QDBLAS_ISA
