#include "solvers/fft/tables.hpp"

#include <algorithm>
#include <bit>

#include <qdblas/detail/arithmetic/multiplication.hpp>

namespace qdblas::detail {
namespace {

// One limb more than QD, so that the only error left in a root is that of dropping limbs: at most u.
using precise = limbs<double, 5>;

[[gnu::noinline]] precise plus(const precise& x, const precise& y) { return add(x, y); }
[[gnu::noinline]] precise times(const precise& x, const precise& y) { return multiply(x, y); }

struct rotation {
  precise cosine, sine;

  [[nodiscard]] rotation halved() const {
    const precise half_cosine = square_root(scaled(plus(cosine, {1}), 0.5));
    return {half_cosine, scaled(divide(sine, half_cosine), 0.5)};
  }
  [[nodiscard]] rotation after(const rotation& other) const {
    return {plus(times(cosine, other.cosine), negated(times(sine, other.sine))),
            plus(times(sine, other.cosine), times(cosine, other.sine))};
  }
};

// Keeps the first octant. The rest follows by symmetry, so the roots on the axes are exact.
class roots_of_unity {
 public:
  roots_of_unity(int64_t largest_order, int limb_count)
      : eighth_(std::max<int64_t>(largest_order / 8, 1)), limb_count_(limb_count), octant_(eighth_ + 1) {
    octant_[0] = {{1}, {0}};
    rotation turn{{0}, {1}};
    for (int64_t k = eighth_; k != 0; k /= 2) octant_[k] = turn = turn.halved();
    for (int64_t k = 2; k < eighth_; k *= 2) {
      for (int64_t j = 1; j != k; ++j) octant_[k + j] = octant_[k].after(octant_[j]);
    }
  }

  // Writes the limbs of exp(-2 pi i k / order), `stride` apart, and the real ones first.
  void write(int64_t k, int64_t order, double* target, int64_t stride) const {
    const int64_t angle = k * (8 * eighth_ / order), quarter = 2 * eighth_;
    const int64_t quadrant = angle >> std::countr_zero(static_cast<std::uint64_t>(quarter));
    const int64_t rest = angle - quadrant * quarter;
    const rotation& nearest = octant_[std::min(rest, quarter - rest)];
    const bool swapped = (rest > eighth_) != (quadrant % 2 == 1);
    const precise &real = swapped ? nearest.sine : nearest.cosine,
                  &imag = swapped ? nearest.cosine : nearest.sine;
    for (int l = 0; l != limb_count_; ++l) {
      target[l * stride] = quadrant == 1 || quadrant == 2 ? -real[l] : real[l];
      target[(limb_count_ + l) * stride] = quadrant < 2 ? -imag[l] : imag[l];
    }
  }

 private:
  int64_t eighth_;
  int limb_count_;
  std::vector<rotation> octant_;
};

}  // namespace

fft_tables::fft_tables(int64_t size, int limb_count, bool real) {
  const int64_t height = int64_t{1} << (std::countr_zero(static_cast<std::uint64_t>(size)) / 2);
  const int64_t width = size / height, row = fft_row_size(limb_count);
  // The largest table comes first, so that a size beyond the memory fails at once.
  twiddles_.resize(divide_up(width, fft_lanes) * height * row);
  const roots_of_unity roots(real ? std::max<int64_t>(2 * size, 4) : size, limb_count);

  const auto tables_for = [&](int64_t length) {
    panel_tables tables{std::vector<int32_t>(length), std::vector<double>(length * 2 * limb_count)};
    for (int64_t k = 0; k != length; ++k) {
      tables.reversed[k] = static_cast<int32_t>(tables.reversed[k / 2] / 2 + k % 2 * (length / 2));
      roots.write(k, length, &tables.roots[k * 2 * limb_count], 1);
    }
    return tables;
  };
  first_ = tables_for(height);
  second_ = tables_for(width);

  for (int64_t j = 0; j != width; ++j) {
    for (int64_t k = 0; k != height; ++k)
      roots.write(j * k, size, &twiddles_[(j / fft_lanes * height + k) * row + j % fft_lanes], fft_lanes);
  }
  if (!real) return;

  const int64_t order = std::max<int64_t>(2 * size, 4);
  untangling_factors_.resize(divide_up(size / 2 + 1, fft_lanes) * row);
  for (int64_t k = 0; k <= size / 2; ++k)
    roots.write(k + order / 4, order, &untangling_factors_[k / fft_lanes * row + k % fft_lanes], fft_lanes);
}

}  // namespace qdblas::detail
