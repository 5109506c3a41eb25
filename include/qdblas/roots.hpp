// All the roots of a polynomial, by the Durand-Kerner method. See docs/fft-and-roots.md.
#pragma once

#include <vector>

#include <qdblas/complex.hpp>
#include <qdblas/detail/arrays/routines.hpp>
#include <qdblas/vector.hpp>

namespace qdblas {

struct roots_options {
  int max_iterations = 2000;  // each one corrects every root that has not settled
};

template <class T>
struct roots_result {
  // As many as the degree, in order of real part. Without convergence, the latest approximations.
  std::vector<std::complex<T>> roots;
  bool converged = false;
  int iterations = 0;
  // The largest |p(z)| / sum |a(k)| |z|^k: how much, relatively, the coefficients must change to make z
  // exact.
  double backward_error = 0;
};

// The coefficient of the highest power comes first, and leading zeros are ignored. Throws
// std::invalid_argument for the zero polynomial or a coefficient that is not finite, and std::overflow_error
// for a root beyond the range of double.
[[nodiscard]] QDBLAS_API roots_result<dd> polynomial_roots(std::span<const dd> coefficients,
                                                           const roots_options& options = {});
[[nodiscard]] QDBLAS_API roots_result<qd> polynomial_roots(std::span<const qd> coefficients,
                                                           const roots_options& options = {});
[[nodiscard]] QDBLAS_API roots_result<dd> polynomial_roots(std::span<const dd_complex> coefficients,
                                                           const roots_options& options = {});
[[nodiscard]] QDBLAS_API roots_result<qd> polynomial_roots(std::span<const qd_complex> coefficients,
                                                           const roots_options& options = {});

template <detail::vector_like X>
[[nodiscard]] auto polynomial_roots(const X& coefficients, const roots_options& options = {}) {
  std::vector<detail::value_of<X>> whole;
  for (std::int64_t i = 0; i != coefficients.size(); ++i) whole.push_back(coefficients[i]);
  return polynomial_roots(std::span(std::as_const(whole)), options);
}

}  // namespace qdblas
