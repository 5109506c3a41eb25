// Small complex matrices on the oracle, and Gaussian elimination on them.
#pragma once

#include <functional>
#include <vector>

#include <qdblas/detail/arrays/dense_arrays.hpp>

#include "tests/solvers/exact_complex.hpp"

namespace qdblas::testing {

inline exact_complex operator-(const exact_complex& a, const exact_complex& b) {
  return {a.real - b.real, a.imag - b.imag};
}
inline exact_complex conjugate(const exact_complex& z) { return {z.real, 0.0 - z.imag}; }
inline exact_complex operator/(const exact_complex& a, const exact_complex& b) {
  const exact_complex product = a * conjugate(b);
  const exact square = b.real * b.real + b.imag * b.imag;
  return {product.real / square, product.imag / square};
}
inline exact_complex power_of_two(int exponent) { return {exact(1.0 * exponent).apply(mpfr_exp2), 0.0}; }

template <std::size_t N>
exact_complex exactly(const multidouble<N>& x) {
  return {x, 0.0};
}

// sum += a b, without temporaries.
inline void add_product(exact_complex& sum, const exact_complex& a, const exact_complex& b) {
  const auto add = [](exact& total, const exact& x, const exact& y) {
    mpfr_fma(total.get(), x.get(), y.get(), total.get(), MPFR_RNDN);
  };
  add(sum.real, a.real, b.real);
  if (mpfr_zero_p(a.imag.get()) != 0 && mpfr_zero_p(b.imag.get()) != 0) return;
  add(sum.imag, a.real, b.imag);
  add(sum.imag, a.imag, b.real);
  mpfr_neg(sum.real.get(), sum.real.get(), MPFR_RNDN);
  add(sum.real, a.imag, b.imag);
  mpfr_neg(sum.real.get(), sum.real.get(), MPFR_RNDN);
}

class exact_matrix {
 public:
  exact_matrix(std::int64_t m, std::int64_t n,
               const std::function<exact_complex(std::int64_t, std::int64_t)>& entry)
      : rows(m), cols(n) {
    entries_.reserve(m * n);
    for (std::int64_t p = 0; p != m * n; ++p) entries_.push_back(entry(p % m, p / m));
  }
  template <class T>
  explicit exact_matrix(const matrix<T>& a)
      : exact_matrix(a.rows(), a.cols(), [&](auto i, auto j) { return exactly(a(i, j)); }) {}
  template <class T>
  explicit exact_matrix(const complex_matrix<T>& a)
      : exact_matrix(a.rows(), a.cols(), [&](auto i, auto j) { return exactly(a.get(i, j)); }) {}

  exact_complex& operator()(std::int64_t i, std::int64_t j) { return entries_[i + j * rows]; }
  const exact_complex& operator()(std::int64_t i, std::int64_t j) const { return entries_[i + j * rows]; }

  // For dd, qd, or std::complex of either.
  template <class Scalar>
  [[nodiscard]] auto rounded() const {
    if constexpr (detail::is_complex<Scalar>) {
      using T = typename Scalar::value_type;
      return complex_matrix<T>{part<T>(&exact_complex::real), part<T>(&exact_complex::imag)};
    } else {
      return part<Scalar>(&exact_complex::real);
    }
  }

  [[nodiscard]] exact_matrix adjoint() const {
    return {cols, rows, [&](auto i, auto j) { return conjugate((*this)(j, i)); }};
  }

  exact_matrix operator*(const exact_matrix& b) const {
    return {rows, b.cols, [&](auto i, auto j) {
              exact_complex sum;
              for (std::int64_t t = 0; t != cols; ++t) add_product(sum, (*this)(i, t), b(t, j));
              return sum;
            }};
  }

  std::int64_t rows, cols;

 private:
  template <class T>
  [[nodiscard]] matrix<T> part(exact exact_complex::*which) const {
    matrix<T> a(rows, cols);
    for (std::int64_t p = 0; p != rows * cols; ++p)
      a(p % rows, p / rows) = (entries_[p].*which).template rounded<T>();
    return a;
  }

  std::vector<exact_complex> entries_;
};

// Replaces B by inv(A) B, and returns the determinant of A.
inline exact_complex eliminate(exact_matrix a, exact_matrix& b) {
  exact_complex determinant{1.0, 0.0};
  for (std::int64_t k = 0; k != a.rows; ++k) {
    std::int64_t best = k;
    for (std::int64_t i = k; i != a.rows; ++i) {
      if (mpfr_greater_p(a(i, k).modulus().get(), a(best, k).modulus().get()) != 0) best = i;
    }
    const exact_complex pivot = a(best, k);
    determinant = determinant * pivot * exact_complex{best == k ? 1.0 : -1.0, 0.0};
    for (exact_matrix* side : {&b, &a}) {
      for (std::int64_t j = 0; j != side->cols; ++j) std::swap((*side)(k, j), (*side)(best, j));
    }
    for (exact_matrix* side : {&b, &a}) {
      for (std::int64_t j = side == &a ? k + 1 : 0; j != side->cols; ++j) {
        const exact_complex solved = (*side)(k, j) / pivot;
        for (std::int64_t i = 0; i != a.rows; ++i)
          (*side)(i, j) = i == k ? solved : (*side)(i, j) - a(i, k) * solved;
      }
    }
  }
  return determinant;
}

// The solution, the least-squares solution, or the solution of least norm.
inline exact_matrix exact_solution(const exact_matrix& a, const exact_matrix& b) {
  exact_matrix x = a.rows > a.cols ? a.adjoint() * b : b;
  eliminate(a.rows == a.cols ? a : a.rows > a.cols ? a.adjoint() * a : a * a.adjoint(), x);
  return a.rows < a.cols ? a.adjoint() * x : x;
}

// The largest error in the first rows of X, over the largest entry of `expected`.
inline double relative_error(const exact_matrix& x, const exact_matrix& expected) {
  exact error, size;
  for (std::int64_t j = 0; j != expected.cols; ++j) {
    for (std::int64_t i = 0; i != expected.rows; ++i) {
      const exact off = (x(i, j) - expected(i, j)).modulus();
      if (mpfr_number_p(off.get()) == 0) return INFINITY;
      error = error.apply(mpfr_max, off);
      size = size.apply(mpfr_max, expected(i, j).modulus());
    }
  }
  return (error / size).to_double();
}

}  // namespace qdblas::testing
