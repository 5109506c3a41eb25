// The Durand-Kerner iteration: z(i) -= p(z(i)) / (a(0) prod (z(i) - z(j))), using each new value at once.
#include <qdblas/roots.hpp>

#include <tuple>

#include <qdblas/constants.hpp>

#include "platform/float_state.hpp"
#include "solvers/roots/ranged_complex.hpp"

namespace qdblas {
namespace detail {
namespace {

// Bini (1996): an edge of the upper convex hull of the points (k, log |a(k)|) stands for as many roots as it
// is wide, and its slope gives their size. They start on that circle, turned away from any symmetry.
std::vector<ranged_complex<2>> starting_points(const std::vector<ranged_complex<2>>& moduli) {
  struct point {
    double k, height;
  };
  const auto slope = [](point a, point b) { return (b.height - a.height) / (b.k - a.k); };
  std::vector<point> hull;
  for (std::size_t k = 0; k != moduli.size(); ++k) {
    if (moduli[k].is_zero()) continue;
    const point next{static_cast<double>(k),
                     log2(moduli[k].mantissa().real()).limb(0) + static_cast<double>(moduli[k].exponent())};
    // Edges of almost equal slope share one circle, on which their points cannot collide.
    while (hull.size() > 1 && slope(hull[hull.size() - 2], hull.back()) <= slope(hull.back(), next) + 0x1p-10)
      hull.pop_back();
    hull.push_back(next);
  }

  std::vector<ranged_complex<2>> points;
  for (std::size_t edge = 1; edge != hull.size(); ++edge) {
    const double log_radius = slope(hull[edge - 1], hull[edge]), width = hull[edge].k - hull[edge - 1].k;
    const double exponent = std::abs(log_radius) < 100 ? 0 : std::floor(log_radius);
    const dd radius = exp2(dd(log_radius - exponent));
    for (int j = 0; j != static_cast<int>(width); ++j) {
      // Successive circles turn by the golden angle.
      const double turns = (j + 0.11) / width + 0.381966 * static_cast<double>(edge - 1);
      points.emplace_back(polar(radius, dd(constants::two_pi<dd>.limb(0) * turns)),
                          static_cast<std::int64_t>(exponent));
    }
  }
  return points;
}

// For a polynomial whose first and last coefficients are not zero.
template <std::size_t N>
class root_finder {
  using number = ranged_complex<N>;

 public:
  explicit root_finder(std::span<const complex_of<N>> coefficients)
      : tolerance_(std::ldexp(8 * static_cast<double>(coefficients.size() - 1), -53 * int{N})) {
    for (const complex_of<N>& a : coefficients) {
      moduli_.push_back(modulus(coefficients_.emplace_back(a)));
      real_ = real_ && a.imag().limb(0) == 0;
    }
    for (const ranged_complex<2>& z : starting_points(moduli_)) roots_.emplace_back(z);
  }

  roots_result<multidouble<N>> solve(int max_iterations) {
    roots_result<multidouble<N>> result;
    std::vector<bool> settled(roots_.size());
    std::size_t unsettled = roots_.size();
    for (; unsettled != 0 && result.iterations != max_iterations; ++result.iterations) {
      for (std::size_t i = 0; i != roots_.size(); ++i) {
        if (settled[i] || !improve(i)) continue;
        settled[i] = true;
        --unsettled;
      }
    }
    result.converged = unsettled == 0;
    if (real_ && result.converged) pair_conjugates();
    for (const number& z : roots_) {
      result.roots.push_back(z.value());
      result.backward_error = std::max(result.backward_error, evaluate(z).backward_error);
    }
    return result;
  }

 private:
  struct residual {
    number value;
    double backward_error;
  };

  [[nodiscard]] residual evaluate(const number& z) const {
    const ranged_complex<2> radius = modulus(z);
    number value;
    ranged_complex<2> bound;
    for (std::size_t k = 0; k != coefficients_.size(); ++k) {
      value = value * z + coefficients_[k];
      bound = bound * radius + moduli_[k];
    }
    return {value, size_ratio(value, bound)};
  }

  // Corrects root i, and returns whether it has settled. A small residual is not enough for that: a point
  // that strays into the cluster of a multiple root has one too, but its correction leads out again.
  bool improve(std::size_t i) {
    number& z = roots_[i];
    number denominator = coefficients_[0], gap = z;  // to the nearest other root, or to 0
    for (const number& other : roots_) {
      const number difference = z - other;
      if (difference.is_zero()) continue;
      denominator = denominator * difference;
      if (size_ratio(difference, gap) < 1) gap = difference;
    }
    const residual here = evaluate(z);
    const number correction = here.value / denominator;
    const double reach = size_ratio(correction, gap);
    if (here.backward_error > tolerance_ || reach > 1) {
      z = z - correction;
      return false;
    }

    // The last correction gives an isolated root its final bits. If it is that close to the real axis, its
    // conjugate can only be itself.
    if (reach < isolation) accept_if_root(z, z - correction);
    if (real_ && size_ratio(number(z.mantissa().imag(), z.exponent()), gap) < isolation)
      accept_if_root(z, number(z.mantissa().real(), z.exponent()));
    return true;
  }

  // A root below the axis becomes the mirror image of one above, if that is far nearer than any other root.
  void pair_conjugates() {
    for (const number& z : roots_) {
      if (!(z.mantissa().imag() > 0)) continue;
      const number image(std::conj(z.mantissa()), z.exponent());
      const auto is_nearer = [&](const number& v, const number& w) {
        return !(w - image).is_zero() && size_ratio(v - image, w - image) < 1;
      };
      number& nearest = *std::min_element(roots_.begin(), roots_.end(), is_nearer);
      const auto is_far = [&](const number& other) {
        return &other == &nearest || size_ratio(nearest - image, other - image) < isolation;
      };
      if (std::all_of(roots_.begin(), roots_.end(), is_far)) nearest = image;
    }
  }

  void accept_if_root(number& z, const number& candidate) const {
    if (evaluate(candidate).backward_error <= tolerance_) z = candidate;
  }

  static constexpr double isolation = 0x1p-10;
  double tolerance_;  // 8 n u, which is above the rounding errors of Horner's rule
  bool real_ = true;
  std::vector<number> coefficients_, roots_;
  std::vector<ranged_complex<2>> moduli_;
};

template <std::size_t N>
roots_result<multidouble<N>> find_roots(std::span<const complex_of<N>> a, const roots_options& options) {
  if (options.max_iterations < 0) {
    throw std::invalid_argument("max_iterations is " + std::to_string(options.max_iterations) +
                                ", but must not be negative");
  }
  for (std::size_t k = 0; k != a.size(); ++k) {
    if (!is_finite(a[k])) throw std::invalid_argument("coefficient " + std::to_string(k) + " is not finite");
  }
  while (!a.empty() && larger_part(a.front()) == 0) a = a.subspan(1);
  if (a.empty()) throw std::invalid_argument("every number is a root of the zero polynomial");
  const std::size_t degree = a.size() - 1;
  while (larger_part(a.back()) == 0) a = a.first(a.size() - 1);

  auto result = root_finder<N>(a).solve(options.max_iterations);
  if (result.converged && !std::all_of(result.roots.begin(), result.roots.end(), is_finite<N>))
    throw std::overflow_error("a root of the polynomial is beyond the range of double");
  result.roots.resize(degree);
  // By leading limbs first, so that rounding errors seldom decide the order of a conjugate pair.
  const auto key = [](const complex_of<N>& z) {
    return std::tuple(z.real().limb(0), z.imag().limb(0), z.real().limbs());
  };
  std::sort(result.roots.begin(), result.roots.end(), [&](auto& z, auto& w) { return key(z) < key(w); });
  return result;
}

}  // namespace
}  // namespace detail

roots_result<dd> polynomial_roots(std::span<const dd_complex> coefficients, const roots_options& options) {
  const detail::standard_float_state state;
  return detail::find_roots<2>(coefficients, options);
}

roots_result<qd> polynomial_roots(std::span<const qd_complex> coefficients, const roots_options& options) {
  const detail::standard_float_state state;
  return detail::find_roots<4>(coefficients, options);
}

roots_result<dd> polynomial_roots(std::span<const dd> coefficients, const roots_options& options) {
  const detail::standard_float_state state;
  return polynomial_roots(std::vector<dd_complex>(coefficients.begin(), coefficients.end()), options);
}

roots_result<qd> polynomial_roots(std::span<const qd> coefficients, const roots_options& options) {
  const detail::standard_float_state state;
  return polynomial_roots(std::vector<qd_complex>(coefficients.begin(), coefficients.end()), options);
}

}  // namespace qdblas
