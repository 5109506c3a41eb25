// Scalings by powers of two, which are exact. The Krylov methods solve (R A C) y = R b, and x = C y.
#pragma once

#include <bit>
#include <vector>

#include <qdblas/vector_space.hpp>

namespace qdblas::detail {

// Whether rows and columns must be scaled alike, as CG needs.
enum class symmetry { kept, free };

template <class Scalar>
Scalar power_scaled(const Scalar& x, int exponent) {
  if constexpr (is_complex<Scalar>) {
    return {power_scaled(x.real(), exponent), power_scaled(x.imag(), exponent)};
  } else if constexpr (std::is_same_v<Scalar, double>) {
    return std::ldexp(x, exponent);
  } else {
    if (std::abs(exponent) < 1023) {
      const auto power = std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52);
      const double size = std::abs(x.limb(0)) * power;
      if (x.limb(0) == 0 || (size > 0x1p-800 && size < 0x1p1023))
        return from_normalised(scaled(x.limbs(), power));
    }
    return ldexp(x, exponent);
  }
}

// y(i) = x(i) 2^(sign exponents(i) + shift). No exponents stand for zeros.
template <class Vector>
void scale_entries(const Vector& x, const std::vector<int>& exponents, int sign, int shift, Vector& y) {
  using space = vector_space<Vector>;
  for (std::int64_t i = 0; i != space::local_size(x); ++i) {
    const int own = exponents.empty() ? 0 : exponents[static_cast<std::size_t>(i)];
    space::set(y, i, power_scaled<typename space::scalar>(space::get(x, i), sign * own + shift));
  }
}

template <class Vector>
double entry_size(const Vector& x, std::size_t i) {
  return rough_magnitude(vector_space<Vector>::get(x, static_cast<std::int64_t>(i)));
}

template <class Vector>
std::size_t local_count(const Vector& x) {
  return static_cast<std::size_t>(vector_space<Vector>::local_size(x));
}

// Over all processes. A NaN counts as infinite.
template <class Vector>
double largest_entry(const Vector& x) {
  double largest = 0;
  for (std::size_t i = 0; i != local_count(x); ++i) {
    const double size = entry_size(x, i);
    largest = std::isnan(size) ? HUGE_VAL : std::max(largest, size);
  }
  return vector_space<Vector>::largest_anywhere(x, largest);
}

// The least and greatest of some exponents.
struct exponent_range {
  static constexpr int far = 1 << 20;
  int low = far, high = -far;

  exponent_range() = default;
  explicit exponent_range(const std::vector<int>& exponents) {
    for (const int exponent : exponents) include(exponent);
  }
  explicit exponent_range(const std::vector<double>& sizes) {
    for (const double size : sizes) include_size(size);
  }

  void include(int exponent) {
    low = std::min(low, exponent);
    high = std::max(high, exponent);
  }
  void include_size(double size, int shift = 0) {
    if (is_ordinary(size)) include(std::ilogb(size) + shift);
  }

  // Joined over the processes that share x.
  template <class Vector>
  [[nodiscard]] exponent_range anywhere(const Vector& x) const {
    exponent_range all;
    all.low = far - static_cast<int>(vector_space<Vector>::largest_anywhere(x, far - low));
    all.high = static_cast<int>(vector_space<Vector>::largest_anywhere(x, far + high)) - far;
    return all;
  }

  [[nodiscard]] bool empty() const { return low > high; }
  [[nodiscard]] int width() const { return empty() ? 0 : high - low; }
  [[nodiscard]] int middle() const { return (low + high) / 2; }
  [[nodiscard]] int farthest() const { return empty() ? 0 : std::max(high, -low); }
};

struct system_scaling {
  // An operator is left as it is while its rows lie within 2^even_width of each other, and 2^moderate of 1.
  static constexpr int even_width = 32, moderate = 64;

  // The exponents of R and C, or none for the identity.
  std::vector<int> row, col;

  // The unknown that each row decides, or none if that is the one on the diagonal.
  std::vector<int> owners;

  // The share of the largest |x(j)| that every |x(j)| may count as, in an equation whose b(i) is 0. It is 0
  // unless A shows that its unknowns are in like units: otherwise a tiny one may decide a large one.
  double evenness = 0;

  // How many bits nearer to an end of the range than y and R b the numbers inside a product may come.
  int lost_range = 0;

  // How many bits apart the units of the unknowns may still be.
  int hidden_width = 0;

  static double evenness_of(int width) { return width <= even_width ? std::ldexp(1.0, -width) : 0; }

  // Brings entries that are all near 2^exponent into range.
  void scale_uniformly(std::size_t size, int exponent) {
    if (std::abs(exponent) > moderate) row = col = std::vector<int>(size, -exponent / 2);
  }

  // Moves a common factor between R and C, so that neither takes a vector farther from 1 than it must.
  void centre(const exponent_range& rows, const exponent_range& cols) {
    const int shift = (std::max(rows.high, -cols.low) + std::min(rows.low, -cols.high)) / 2;
    for (int& exponent : row) exponent -= shift;
    for (int& exponent : col) exponent += shift;
  }
};

[[noreturn]] inline void refuse_non_finite() {
  throw std::invalid_argument("A, b or the first x holds an Inf or a NaN");
}

}  // namespace qdblas::detail
