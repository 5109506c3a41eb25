// Scales an operator whose entries are hidden, as far as products with random vectors reveal them.
#pragma once

#include <qdblas/detail/krylov/scaling.hpp>
#include <qdblas/preconditioners.hpp>

namespace qdblas::detail {

// The same numbers in [-1, 1) each time.
class probe_sequence {
 public:
  double next() {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<double>(static_cast<std::int64_t>(state_) >> 40) * 0x1p-23;
  }

 private:
  std::uint64_t state_ = 1;
};

// R A C, as an operator.
template <class Operator, class Vector>
class scaled_operator {
  using space = vector_space<Vector>;

 public:
  static constexpr bool knows_magnitudes = requires(const Operator& a, std::span<double> x) {
    a.magnitudes(x, x);
  };

  template <class Preconditioner>
  scaled_operator(const Operator& a, const Preconditioner& m, const Vector& b, symmetry kind)
      : a_(a), in_(b), out_(b), sizes_(local_count(b)) {
    const std::vector<double> ones(sizes_.size(), 1.0);
    std::vector<double> sums(sizes_.size());
    const auto survey = [&] {
      magnitudes(ones, sums);
      const bool finite = std::all_of(sums.begin(), sums.end(), [](double x) { return std::isfinite(x); });
      if (space::largest_anywhere(b, finite ? 0 : 1) != 0) refuse_non_finite();
      return exponent_range(sums).anywhere(b);
    };
    exponent_range rows = survey();
    if (rows.width() <= system_scaling::even_width) {
      if (!rows.empty()) scaling_.scale_uniformly(sums.size(), rows.high);
      // With even rows, a Hermitian operator has even columns too.
      if (seems_hermitian()) scaling_.evenness = system_scaling::evenness_of(rows.width());
    } else if (kind == symmetry::kept) {
      // Ruiz's iteration, which halves the spread of the exponents each time.
      for (int sweep = 0; sweep != 12 && rows.farthest() > 3; ++sweep) {
        divide_rows(sums, 2);
        scaling_.col = scaling_.row;
        rows = survey();
      }
    } else {
      if constexpr (std::is_same_v<Preconditioner, no_preconditioner>) {
        divide_rows(sums, 1);
        scaling_.col.resize(sums.size());
      } else {
        scale_rows_through(m, sums);
      }
      scaling_.hidden_width = rows.width();
      scaling_.centre(exponent_range(scaling_.row).anywhere(b), exponent_range(scaling_.col).anywhere(b));
    }
    scaling_.lost_range += std::max(exponent_range(scaling_.row).anywhere(b).farthest(),
                                    exponent_range(scaling_.col).anywhere(b).farthest());
  }

  [[nodiscard]] const system_scaling& scaling() const { return scaling_; }

  // x may be in_.
  void operator()(const Vector& x, Vector& y) const {
    if (scaling_.row.empty()) {
      a_(x, y);
      return;
    }
    scale_entries(x, scaling_.col, 1, 0, in_);
    a_(std::as_const(in_), y);
    scale_entries(y, scaling_.row, 1, 0, y);
  }

  // y = |A| x, or less: |A z| with |z| <= x never exceeds it, so a poor probe only makes a test stricter.
  void magnitudes(std::span<const double> x, std::span<double> y) const {
    if constexpr (knows_magnitudes) {
      std::copy(x.begin(), x.end(), sizes_.begin());
      for (std::size_t j = 0; j != scaling_.col.size(); ++j) sizes_[j] = std::ldexp(x[j], scaling_.col[j]);
      a_.magnitudes(std::span(sizes_), y);
      for (std::size_t i = 0; i != scaling_.row.size(); ++i) y[i] = std::ldexp(y[i], scaling_.row[i]);
    } else {
      probe_magnitudes(x, y, [&] { (*this)(in_, out_); });
    }
  }

  // The size of the rounding errors in each row of r = b - A x, from how A (c x) / c varies with c.
  void rounding_errors(const Vector& x, const Vector& b, const Vector& r, std::span<double> y) const {
    std::fill(y.begin(), y.end(), 0.0);
    for (const double c : {0.6, 0.7, 0.8, 0.9}) {
      space::copy(x, in_);
      space::scal(c, in_);
      (*this)(in_, out_);
      space::axpy(-c, b, out_);
      space::axpy(c, r, out_);
      for (std::size_t i = 0; i != y.size(); ++i) y[i] = std::max(y[i], entry_size(out_, i));
    }
  }

 private:
  // apply() must take in_ to out_.
  template <class Apply>
  void probe_magnitudes(std::span<const double> x, std::span<double> y, const Apply& apply) const {
    std::fill(y.begin(), y.end(), 0.0);
    probe_sequence random;
    for (int probe = 0; probe != 4; ++probe) {
      for (std::size_t j = 0; j != x.size(); ++j)
        space::set(in_, static_cast<std::int64_t>(j), x[j] * random.next());
      apply();
      for (std::size_t i = 0; i != y.size(); ++i) {
        const double size = entry_size(out_, i);
        y[i] = std::isnan(size) ? HUGE_VAL : std::max(y[i], size);
      }
    }
  }

  // Columns in odd units swell the row sums of A, but cancel in B = A inverse(M). So the rows are scaled by a
  // vector v that |B| v does not much exceed, which makes every entry of the similar matrix moderate.
  template <class Preconditioner>
  void scale_rows_through(const Preconditioner& m, const std::vector<double>& sums) {
    constexpr int most_sweeps = 64, allowed_rise = 3;
    Vector z = in_;
    std::vector<double> v(sums.size(), 1.0), image(v.size());
    for (int sweep = 0; sweep != most_sweeps; ++sweep) {
      probe_magnitudes(v, image, [&] {
        m(std::as_const(in_), z);
        a_(std::as_const(z), out_);
      });
      exponent_range rises;
      for (std::size_t i = 0; i != v.size(); ++i) rises.include_size(image[i] / v[i]);
      rises = rises.anywhere(z);
      const int common = std::max(0, rises.low);
      if (rises.high - common <= allowed_rise) break;
      for (std::size_t i = 0; i != v.size(); ++i) {
        if (std::isfinite(image[i])) v[i] = std::max(v[i], std::ldexp(image[i], -common));
      }
    }
    divide_rows(v, 1);
    exponent_range left;
    for (std::size_t i = 0; i != v.size(); ++i) left.include_size(sums[i], scaling_.row[i]);
    left = left.anywhere(z);
    scaling_.col.assign(v.size(), -left.middle());
    scaling_.lost_range = left.width() / 2;
  }

  // By this root of each row's sum.
  void divide_rows(const std::vector<double>& sums, int root) {
    scaling_.row.resize(sums.size());
    for (std::size_t i = 0; i != sums.size(); ++i)
      scaling_.row[i] -= sums[i] == 0 ? 0 : std::ilogb(sums[i]) / root;
  }

  // Whether (u, A v) = (A u, v), for one random pair.
  [[nodiscard]] bool seems_hermitian() const {
    constexpr double margin = constant_power_of_two(-45 * static_cast<int>(width_of<typename space::real>));
    Vector u = in_, v = in_;
    probe_sequence random;
    for (std::int64_t i = 0; i != space::local_size(u); ++i) {
      space::set(u, i, random.next());
      space::set(v, i, random.next());
    }
    (*this)(v, out_);
    const typename space::scalar forth = space::dot(u, out_);
    (*this)(u, out_);
    return rough_magnitude(forth - space::dot(out_, v)) <=
           margin * rough_real(space::norm(out_)) * rough_real(space::norm(v));
  }

  const Operator& a_;
  system_scaling scaling_;
  mutable Vector in_, out_;
  mutable std::vector<double> sizes_;
};

}  // namespace qdblas::detail
