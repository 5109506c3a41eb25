// Measures a solution by b - A x, with each row on its own scale, so that a small equation counts in full.
#pragma once

#include <qdblas/detail/krylov/scaling.hpp>

namespace qdblas::detail {

template <class System>
class true_residual {
  using Vector = typename System::vector_type;
  using space = vector_space<Vector>;

 public:
  static constexpr double unit = constant_power_of_two(-System::bits);

  true_residual(const System& system, double tolerance, double evenness)
      : system_(system),
        tolerance_(tolerance),
        evenness_(evenness),
        r_(system.b()),
        sizes_(local_count(r_), 1.0),
        row_sums_(sizes_.size()),
        scales_(sizes_.size()) {
    system.a().magnitudes(sizes_, row_sums_);
    start_afresh();
  }

  // For a new b.
  void start_afresh() {
    b_norm_ = rough_real(space::norm(system_.b()));
    least_norms_.fill(HUGE_VAL);
  }

  // The largest |b - A x|(i) / (|A||x| + |b|)(i), or infinity. No scaling of rows or columns changes it.
  // Where b(i) is 0, each |x(j)| counts as no less than what the evenness allows (after Arioli, Demmel and
  // Duff), or than where underflow begins.
  double measure(const Vector& x) {
    system_.a()(x, r_);
    space::scal(-1, r_);
    space::axpy(1, system_.b(), r_);

    for (std::size_t i = 0; i != sizes_.size(); ++i) sizes_[i] = entry_size(x, i);
    system_.a().magnitudes(sizes_, scales_);
    const double largest = largest_entry(x);
    const double even = std::isinf(largest) ? 0 : evenness_ * largest, least = std::max(even, system_.tiny());
    double error = 0, terms = 0;
    for (std::size_t i = 0; i != sizes_.size(); ++i) {
      const double given = entry_size(system_.b(), i), left = entry_size(r_, i);
      const double floor = given == 0 ? least : System::knows_magnitudes ? 0 : even;
      terms = std::max(terms, scales_[i] + given);
      scales_[i] = std::max(scales_[i], unfused_product(row_sums_[i], floor)) + given;
      if (!std::isfinite(left) || !std::isfinite(scales_[i]) || std::isinf(largest)) error = INFINITY;
      if (left != 0) error = std::max(error, left / scales_[i]);
    }
    // An unknown that is in no equation can overflow unseen.
    largest_terms_ = std::isinf(largest) ? largest : space::largest_anywhere(x, terms);
    error_ = space::largest_anywhere(x, error);
    norm_ = open_norm_ = rough_real(space::norm(r_));
    if (!is_finite()) return error_;

    least_norms_[size_class()] = std::min(least_norms_[size_class()], norm_);
    if constexpr (!System::knows_magnitudes) {
      if (error_ > tolerance_ && only_small_rows_fail()) allow_for_spread_errors(x, largest);
    }
    if (error_ > tolerance_ && only_small_rows_fail()) drop_settled_rows();
    return error_;
  }

  // The rest is about the x that was measured last.
  [[nodiscard]] bool is_finite() const { return std::isfinite(norm_) && std::isfinite(largest_terms_); }

  // The part of b - A x that is left to solve for, and its norm.
  [[nodiscard]] const Vector& open_part() const { return r_; }
  [[nodiscard]] double open_norm() const { return open_norm_; }

  [[nodiscard]] bool is_far_worse_than_zero() const {
    return !is_finite() || norm_ > b_norm_ / required_fall();
  }

  // Whether the residual as a whole is near the rounding errors of the largest rows.
  [[nodiscard]] bool only_small_rows_fail() const {
    const auto rows = static_cast<double>(space::size(r_));
    return norm_ <= std::sqrt(tolerance_ * unit * rows) * largest_terms_;
  }

  // On a singular system, adding a huge null vector makes any backward error small, but leaves the residual
  // as it was. So the residual, and its rounding error, must be far below that of every much smaller iterate.
  [[nodiscard]] bool converged() const {
    if (!(error_ <= tolerance_) || !is_finite()) return false;
    double to_beat = b_norm_;
    for (std::size_t k = 0; k + 1 < size_class(); ++k) to_beat = std::min(to_beat, least_norms_[k]);
    return std::max(norm_, unit * largest_terms_) <= required_fall() * to_beat;
  }
  [[nodiscard]] double required_fall() const { return std::sqrt(std::sqrt(tolerance_)); }

 private:
  static constexpr int class_bits = 4, least_exponent = -1074;

  [[nodiscard]] std::size_t size_class() const {
    return largest_terms_ == 0
               ? 0
               : static_cast<std::size_t>(std::ilogb(largest_terms_) - least_exponent) / class_bits;
  }

  // An operator that works through an FFT rounds each row on the scale of the largest, and no x can do
  // better. So a row's terms count as large as its rounding errors show them to be, up to the most that they
  // could be.
  void allow_for_spread_errors(const Vector& x, double largest) {
    constexpr double usual_error = 16 * unit;
    system_.a().rounding_errors(x, system_.b(), r_, sizes_);
    double error = 0;
    for (std::size_t i = 0; i != scales_.size(); ++i) {
      scales_[i] = std::max(scales_[i], std::min(sizes_[i] / usual_error, row_sums_[i] * largest));
      if (const double left = entry_size(r_, i); left != 0) error = std::max(error, left / scales_[i]);
    }
    error_ = space::largest_anywhere(x, error);
  }

  // Their rounding errors would drown the small rows in every norm and dot product.
  void drop_settled_rows() {
    for (std::size_t i = 0; i != scales_.size(); ++i) {
      if (entry_size(r_, i) <= tolerance_ / 2 * scales_[i]) space::set(r_, static_cast<std::int64_t>(i), 0);
    }
    open_norm_ = rough_real(space::norm(r_));
  }

  const System& system_;
  double tolerance_, evenness_;
  Vector r_;
  double b_norm_ = 0, error_ = 0, norm_ = 0, open_norm_ = 0, largest_terms_ = 0;
  std::vector<double> sizes_, row_sums_, scales_;
  std::array<double, (1023 - least_exponent) / class_bits + 1> least_norms_{};  // for each size class
};

}  // namespace qdblas::detail
