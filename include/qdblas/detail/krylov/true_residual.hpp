// Measures a solution by b - A x, with each row on its own scale, so that a small equation counts in full.
#pragma once

#include <vector>

#include <qdblas/vector_space.hpp>

namespace qdblas::detail {

template <class Operator, class Vector>
class true_residual {
  using space = vector_space<Vector>;
  static constexpr bool knows_entries = requires(const Operator& a, std::span<double> x) {
    a.magnitudes(x, x);
  };

 public:
  true_residual(const Operator& a, const Vector& b)
      : a_(a),
        b_(b),
        r_(b),
        sizes_(static_cast<std::size_t>(space::local_size(b)), 1.0),
        row_sums_(sizes_.size()),
        scales_(sizes_.size()) {
    if constexpr (knows_entries) {
      a.magnitudes(std::span(sizes_), std::span(row_sums_));
    } else {
      probe_row_sums();
    }
  }

  // The largest |b - A x|(i) / (|A||x| + |b|)(i), or infinity. Where b(i) is 0 the true |A||x| may be 0 as
  // well, which no iteration can match, so there every |x(j)| counts as the largest (after Arioli, Demmel and
  // Duff).
  double measure(const Vector& x) {
    a_(x, r_);
    space::scal(-1, r_);
    space::axpy(1, b_, r_);

    double largest = 0, error = 0, terms_at_most = 0;
    for (std::size_t i = 0; i != sizes_.size(); ++i) largest = std::max(largest, sizes_[i] = size_of(x, i));
    largest = space::largest_anywhere(x, largest);
    if constexpr (knows_entries) a_.magnitudes(std::span(sizes_), std::span(scales_));
    for (std::size_t i = 0; i != sizes_.size(); ++i) {
      const double given = size_of(b_, i), left = size_of(r_, i);
      const double terms = knows_entries && given != 0 ? scales_[i] : unfused_product(row_sums_[i], largest);
      if (!std::isfinite(left + terms + sizes_[i])) error = INFINITY;
      if (left != 0) error = std::max(error, left / (terms + given));
      terms_at_most = std::max(terms_at_most, knows_entries ? scales_[i] : 0);
    }
    largest_terms_ = space::largest_anywhere(x, terms_at_most);
    return space::largest_anywhere(x, error);
  }

  // b - A x for the x that was measured last.
  [[nodiscard]] const Vector& vector() const { return r_; }

  // The largest entry of |A||x| for that x, or 0 if the operator does not give magnitudes.
  [[nodiscard]] double largest_terms() const { return largest_terms_; }

 private:
  static double size_of(const Vector& x, std::size_t i) {
    return rough_magnitude(space::get(x, static_cast<std::int64_t>(i)));
  }

  // |A z| with |z| <= 1 never exceeds the row sums of |A|, so a poor probe only makes the test stricter.
  void probe_row_sums() {
    Vector z = b_;
    std::uint64_t state = 1;
    for (int probe = 0; probe != 4; ++probe) {
      for (std::int64_t i = 0; i != space::local_size(z); ++i) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        space::set(z, i, static_cast<double>(static_cast<std::int64_t>(state) >> 40) * 0x1p-23);
      }
      a_(std::as_const(z), r_);
      for (std::size_t i = 0; i != sizes_.size(); ++i) row_sums_[i] = std::max(row_sums_[i], size_of(r_, i));
    }
  }

  const Operator& a_;
  const Vector& b_;
  Vector r_;
  std::vector<double> sizes_, row_sums_, scales_;
  double largest_terms_ = 0;
};

}  // namespace qdblas::detail
