// Eigenvalues of a tridiagonal matrix, one in each lane, from the signs of the leading minors of T - x
// (Barth, Martin and Wilkinson 1967). A bracket is cut in three until it holds one eigenvalue. Then it is
// drawn around the secant's root, ever more tightly while that succeeds (Abbott 2014). This is done in
// double, and then with twice the limbs each time.
#include "kernels/install.hpp"
#include "kernels/spectral/arithmetic.hpp"
#include "qdblas/detail/arithmetic/limits.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

using ops = lane_ops;

template <std::size_t L>
inline constexpr double unit = constant_power_of_two(-53 * int{L});

// (d - x) p + minus_square q. Its errors amount to changes of a few u in d, x and the square.
template <std::size_t L>
QDBLAS_INLINE each<L> next_minor(const each<L>& d, const each<L>& x, const each<L>& p,
                                 const each<L>& minus_square, const each<L>& q) {
  if constexpr (L == 1) {
    return {ops::fma(d[0] - x[0], p[0], minus_square[0] * q[0])};
  } else if constexpr (L == 2) {
    auto sum = multiply_levels<2>(minus_square, q);
    extend_group(sum, add_levels<2>(d, negated(x)), p);
    two_sum(sum[0], sum[1]);
    return sum;
  } else {
    return plus(times(minus(d, x), p), times(minus_square, q));
  }
}

QDBLAS_INLINE lanes product_of_signs(const lanes& x, const lanes& y) {
  return ops::copysign(all_lanes(1), lanes::generate(QDBLAS_EACH(hn::Xor(x.part[r], y.part[r]))));
}

// The last two minors at x, and the sum of the products of neighbouring signs.
template <std::size_t L>
struct sturm_sequence {
  each<L> x, last{all_lanes(1)}, before{};
  lanes signs{};

  QDBLAS_INLINE void advance(const each<L>& d, const each<L>& minus_square) {
    auto next = next_minor(d, x, last, minus_square, before);
    signs = signs + product_of_signs(next[0], last[0]);
    before = last;
    last = next;
  }
  [[nodiscard]] QDBLAS_INLINE lanes size() const { return ops::max(ops::abs(last[0]), ops::abs(before[0])); }
  QDBLAS_INLINE void scale(const lanes& factor) {
    last = scaled(last, factor);
    before = scaled(before, factor);
  }
};

// How many eigenvalues lie below a and b, and the determinants there times one factor.
template <std::size_t L>
struct probe {
  lanes below_a, below_b;
  each<half_of<L>> at_a, at_b;
};

// A step shrinks the minors by no more than a quarter of the square, which is kept above u^2 / 16.
template <std::size_t L>
HWY_NOINLINE probe<L> probe_at(const tridiagonal_planes& t, const each<L>& a, const each<L>& b) {
  constexpr int64_t steps_in_range = L == 4 ? 1 : 8 / L;
  sturm_sequence<L> first{a}, second{b};
  lanes scales = all_lanes(1);
  for (int64_t k = 0; k != t.size; ++k) {
    if (k % steps_in_range == 0) {
      const lanes of_first = all_lanes(0x1p450) / power_of_two_below(first.size()),
                  of_second = all_lanes(0x1p450) / power_of_two_below(second.size());
      first.scale(of_first);
      second.scale(of_second);
      scales = scales * (of_first / of_second);
    }
    auto d = splat_of<L>(t.d, k), minus_square = splat_of<L>(t.e, k);
    minus_square[0] = ops::min(minus_square[0], all_lanes(-unit<L> * unit<L> / 16));
    first.advance(d, minus_square);
    second.advance(d, minus_square);
  }
  const lanes half = all_lanes(0.5), middle = half * all_lanes(static_cast<double>(t.size));
  return {middle - half * first.signs, middle - half * second.signs, resized<half_of<L>>(first.last),
          scaled(resized<half_of<L>>(second.last), scales)};
}

// Eigenvalue `index` is within `reach` of x, and then within about 2 u. A lane that is done no longer moves,
// so its bits do not depend on the others.
template <std::size_t L>
HWY_NOINLINE bool narrow(const tridiagonal_planes& t, const lanes& index, double reach, each<L>& x) {
  constexpr std::size_t H = half_of<L>;
  constexpr int most_rounds = 200;
  const lanes one = all_lanes(1), loosest = all_lanes(0.25),
              least = all_lanes(L == 1 ? 2 * unit<L> : unit<L>);
  const auto moved = [](const each<L>& from, const lanes& step) { return plus(from, each<L>{step}); };
  auto low = moved(x, all_lanes(-reach)), high = moved(x, all_lanes(reach));
  lanes radius = all_lanes(reach / (L == 1 ? 3 : 16)), is_done{};
  lanes shrink = L == 1 ? loosest : all_lanes(constant_power_of_two(-8 * int{L}));
  for (int round = 0; round != most_rounds; ++round) {
    auto a = moved(x, -radius), b = moved(x, radius);
    auto found = probe_at(t, a, b);
    auto is_before = index < found.below_a, is_within = index < found.below_b;
    auto is_after = (found.below_a < index + one) & (found.below_b < index + one);
    low = selected(is_before, low, selected(is_within, a, b));
    high = selected(is_before, a, selected(is_within, b, high));

    auto step = times(resized<H>(minus(b, a)), over(found.at_a, minus(found.at_a, found.at_b)));
    auto secant = plus(a, resized<L>(step));
    const lanes width = minus(high, low)[0], above_low = minus(secant, low)[0],
                below_high = minus(high, secant)[0];
    auto is_alone = (index - one < found.below_a) & (found.below_b < index + one + one);
    auto is_useful = is_alone & (lanes{} < above_low + least) & (lanes{} < below_high + least);
    shrink = ops::select(is_before | is_after, ops::sqrt(shrink), shrink * shrink);
    shrink = ops::select(is_useful, ops::min(ops::max(shrink, all_lanes(16 * unit<H>)), loosest), loosest);

    // The next points stay within the bracket, and every fourth pair cuts it whatever the secant says.
    const lanes wanted = ops::max(least, shrink * (ops::abs(step[0] - radius) + radius));
    const lanes sixth = width * all_lanes(1.0 / 6);
    auto is_narrow = width < all_lanes(3) * least;
    auto trusts = is_useful & (is_narrow | (wanted < (round % 4 == 3 ? sixth * all_lanes(0x1p-4) : sixth)));
    const lanes inward = ops::max(wanted - above_low, lanes{}) - ops::max(wanted - below_high, lanes{});
    auto next = moved(selected(trusts, secant, low),
                      ops::select(trusts, ops::select(is_narrow, lanes{}, inward), width * all_lanes(0.5)));
    x = selected(lanes{} < is_done, x, next);
    radius = ops::select(trusts, wanted, sixth);
    is_done = ops::select(is_narrow, one, is_done);
    if (ops::all(lanes{} < is_done)) return true;
  }
  return false;
}

// Brings the values from half of L limbs to L.
template <std::size_t L>
bool refine_all(const tridiagonal_planes& t) {
  for (int64_t i = 0; i < t.size; i += lanes::width) {
    auto x = load_from<L>(t.values, i);
    if (!narrow(t, indices_from(i, t.size - 1), L == 1 ? 1 : 64 * unit<half_of<L>>, x)) return false;
    store_from(x, t.values, i);
  }
  return true;
}

// Cutting a bracket in QD takes longer than divide and conquer, which a cluster only makes quicker.
QDBLAS_INLINE bool are_apart(const tridiagonal_planes& t) {
  const double *const high = t.values.data, *const low = high + t.values.limb_stride;
  for (int64_t i = 1; i != t.size; ++i) {
    if ((high[i] - high[i - 1]) + (low[i] - low[i - 1]) < 0x1p-96) return false;
  }
  return true;
}

template <std::size_t N>
bool bracket_eigenvalues(const tridiagonal_planes& t) {
  for (int64_t k = 0; k < t.size; k += lanes::width) {
    auto e = load_from<N>(t.e, k);
    store_from(negated(times(e, e)), t.e, k);
  }
  if (!refine_all<1>(t) || !refine_all<2>(t)) return false;
  if constexpr (N == 4) return are_apart(t) && refine_all<4>(t);
  return true;
}

}  // namespace

void install_sturm(kernel_table& table) {
  table.dd.small.bracket_eigenvalues = bracket_eigenvalues<2>;
  table.qd.small.bracket_eigenvalues = bracket_eigenvalues<4>;
}

}  // namespace qdblas::detail::QDBLAS_ISA
