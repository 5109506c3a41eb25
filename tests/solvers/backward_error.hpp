// The componentwise backward error of a solution of a sparse system, by MPFR.
#pragma once

#include <vector>

#include <qdblas/detail/krylov/matrix_operator.hpp>

#include "tests/support/exact.hpp"

namespace qdblas::testing {

struct exact_pair {
  exact re, im;

  exact_pair() = default;
  template <detail::number T>
  exact_pair(const T& x) : re(x) {}
  template <class T>
  exact_pair(const std::complex<T>& z) : re(z.real()), im(z.imag()) {}

  [[nodiscard]] double size() const { return std::hypot(re.to_double(), im.to_double()); }
};

template <class Vector>
std::vector<exact_pair> exact_entries(const Vector& x) {
  std::vector<exact_pair> entries;
  for (std::int64_t i = 0; i != x.size(); ++i) {
    if constexpr (detail::is_complex<typename Vector::value_type>) {
      entries.emplace_back(x.get(i));
    } else {
      entries.emplace_back(x[i]);
    }
  }
  return entries;
}

// r -= A x. Returns |A||x| + |r| for the r that was given.
template <class Matrix>
std::vector<double> subtract_exactly(const Matrix& a, const std::vector<exact_pair>& x,
                                     std::vector<exact_pair>& r) {
  std::vector<double> scale(r.size());
  for (std::size_t i = 0; i != r.size(); ++i) scale[i] = r[i].size();
  detail::visit_entries(a, [&](std::size_t i, std::size_t j, const exact_pair& entry) {
    r[i].re = r[i].re - entry.re * x[j].re + entry.im * x[j].im;
    r[i].im = r[i].im - entry.re * x[j].im - entry.im * x[j].re;
    scale[i] += entry.size() * x[j].size();
  });
  return scale;
}

// The largest |b - A x|(i) / (|A||x| + |b|)(i).
template <class Matrix>
double backward_error(const Matrix& a, std::vector<exact_pair> r, const std::vector<exact_pair>& x) {
  const std::vector<double> scale = subtract_exactly(a, x, r);
  double worst = 0;
  for (std::size_t i = 0; i != r.size(); ++i) {
    if (std::isnan(r[i].size())) return INFINITY;
    if (r[i].size() != 0) worst = std::max(worst, r[i].size() / scale[i]);
  }
  return worst;
}

}  // namespace qdblas::testing
