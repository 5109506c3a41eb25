// The system that a Krylov method works on, (R A C) y = 2^shift R b, and the way from x to y and back.
#pragma once

#include <qdblas/detail/krylov/matrix_scaling.hpp>
#include <qdblas/detail/krylov/operator_scaling.hpp>
#include <qdblas/preconditioners.hpp>

namespace qdblas::detail {

template <class Operator, class Vector>
class scaled_system {
  using space = vector_space<Vector>;
  using operator_type =
      std::conditional_t<is_sparse_matrix<Operator> || dense_matrix<Operator>,
                         scaled_matrix_operator<Operator>, scaled_operator<Operator, Vector>>;

 public:
  using vector_type = Vector;
  static constexpr bool knows_magnitudes = operator_type::knows_magnitudes;
  static constexpr int bits = 53 * static_cast<int>(width_of<typename space::real>);

  template <class Preconditioner>
  scaled_system(const Operator& a, const Preconditioner& m, const Vector& b, symmetry kind)
      : a_(a, m, b, kind), b_(b), tiny_(full_precision + system_scaling::moderate + scaling().lost_range) {
    if (std::isinf(largest_entry(b))) refuse_non_finite();
    is_extreme_ = exponent_range(scaling().row).anywhere(b).farthest() > 400;
    const exponent_range sides = exponents_of(b, scaling().row);
    if (sides.empty()) return;
    // The largest entry goes to 1, or as much higher as the smallest numbers that matter need.
    const int unknowns = exponent_range(scaling().col).anywhere(b).width();
    const int depth = std::max(sides.width(), unknowns + margin()) + scaling().lost_range;
    const int ceiling = std::clamp(sides.high, 900, 1023) - scaling().lost_range;
    shift_ = std::max(0, std::min(depth - 600, ceiling)) - sides.high;
    scale_entries(b, scaling().row, 1, shift_, b_);

    bool lost = false;
    for (std::size_t i = 0; i != local_count(b); ++i) {
      lost = lost || (entry_size(b_, i) < tiny() && entry_size(b_, i) < entry_size(b, i));
    }
    holds_b_ = space::largest_anywhere(b, lost ? 1 : 0) == 0;
  }

  [[nodiscard]] const operator_type& a() const { return a_; }
  [[nodiscard]] const Vector& b() const { return b_; }
  [[nodiscard]] double evenness() const { return scaling().evenness; }

  // For a solution that only has to exist, so its scale is free. b must not be 0.
  void replace_b(const Vector& b) { scale_entries(b, {}, 1, std::max(0, -std::ilogb(largest_entry(b))), b_); }

  // Entries of y below this may lose limbs in a product.
  [[nodiscard]] double tiny() const { return std::ldexp(1.0, tiny_); }

  // Whether all of b came through the scaling.
  [[nodiscard]] bool holds_b() const { return holds_b_; }

  // Whether the entries of y that are lost to underflow are far too small to show in x.
  [[nodiscard]] bool holds(const Vector& y) const {
    const double least = tiny();
    exponent_range lost;
    for (std::size_t j = 0; j != local_count(y); ++j) {
      if (entry_size(y, j) < least) lost.include(tiny_ + (scaling().col.empty() ? 0 : scaling().col[j]));
    }
    return lost.anywhere(y).high + margin() <= exponents_of(y, scaling().col).high;
  }

  [[nodiscard]] bool overflows_as_x(const Vector& y) const { return largest_exponent_as_x(y) > 1023; }
  [[nodiscard]] bool underflows_as_x(const Vector& y) const {
    return largest_exponent_as_x(y) < full_precision;
  }

  void to_y(const Vector& x, Vector& y) const { scale_entries(x, scaling().col, -1, shift_, y); }
  void to_x(const Vector& y, Vector& x) const { scale_entries(y, scaling().col, 1, -shift_, x); }

  // inverse(R M C) r, which is put in z unless it is r itself. `spare` is overwritten.
  template <class Preconditioner>
  const Vector& preconditioned(const Preconditioner& m, const Vector& r, [[maybe_unused]] Vector& z,
                               [[maybe_unused]] Vector& spare) const {
    if constexpr (std::is_same_v<Preconditioner, no_preconditioner>) {
      return r;
    } else if (scaling().row.empty() && !is_extreme_) {  // a process with no entries has no exponents
      m(r, z);
      return z;
    } else {
      // The residual shrinks in a cycle, and must not sink out of range on its way through m.
      const double size = is_extreme_ ? largest_entry(r) : 1;
      const int exponent = is_ordinary(size) ? std::ilogb(size) : 0;
      scale_entries(r, scaling().row, -1, -exponent, spare);
      m(std::as_const(spare), z);
      scale_entries(z, scaling().col, -1, exponent, z);
      return z;
    }
  }

 private:
  // The least exponent at which a number has all its limbs.
  static constexpr int full_precision = bits - 1022;

  // What "far too small" means, in bits.
  [[nodiscard]] int margin() const { return 300 + scaling().hidden_width; }

  [[nodiscard]] const system_scaling& scaling() const { return a_.scaling(); }

  static exponent_range exponents_of(const Vector& x, const std::vector<int>& shifts) {
    exponent_range range;
    for (std::size_t i = 0; i != local_count(x); ++i)
      range.include_size(entry_size(x, i), shifts.empty() ? 0 : shifts[i]);
    return range.anywhere(x);
  }

  [[nodiscard]] int largest_exponent_as_x(const Vector& y) const {
    return exponents_of(y, scaling().col).high - shift_;
  }

  operator_type a_;
  Vector b_;
  int tiny_, shift_ = 0;
  bool holds_b_ = true, is_extreme_ = false;
};

}  // namespace qdblas::detail
