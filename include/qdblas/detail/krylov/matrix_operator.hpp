// A real or complex matrix, sparse or dense, as the operator of a Krylov method.
#pragma once

#include <vector>

#include <qdblas/vector_space.hpp>

namespace qdblas::detail {

template <class A>
concept dense_matrix = matrix_like<A> || matrix_like<decltype(A::real)>;

// Calls visit(i, j, value), column by column. The two parts of a complex matrix may differ in pattern.
template <class S, class Visit>
void visit_entries(const sparse<S>& a, const Visit& visit) {
  const auto values = a.values();
  for (std::int64_t j = 0; j != a.cols(); ++j) {
    for (auto p = a.column_start(j); p != a.column_start(j + 1); ++p) visit(a.row_index(p), j, values[p]);
  }
}

template <class S, class Visit>
void visit_entries(const complex_sparse<S>& a, const Visit& visit) {
  checked_shape(a);
  for (std::int64_t j = 0; j != a.cols(); ++j) {
    const auto row_at = [&](const sparse<S>& part, std::int64_t p) {
      return p == part.column_start(j + 1) ? a.rows() : part.row_index(p);
    };
    for (auto p = a.real.column_start(j), q = a.imag.column_start(j);;) {
      const std::int64_t i = std::min(row_at(a.real, p), row_at(a.imag, q));
      if (i == a.rows()) break;
      const S re = row_at(a.real, p) == i ? a.real.values()[p++] : S{};
      const S im = row_at(a.imag, q) == i ? a.imag.values()[q++] : S{};
      visit(i, j, std::complex<S>(re, im));
    }
  }
}

template <dense_matrix A, class Visit>
void visit_entries(const A& a, const Visit& visit) {
  for (std::int64_t j = 0; j != a.cols(); ++j) {
    for (std::int64_t i = 0; i != a.rows(); ++i) {
      if constexpr (matrix_like<A>) {
        visit(i, j, value_of<A>(a(i, j)));
      } else {
        visit(i, j, a.get(i, j));
      }
    }
  }
}

// y = |A| x.
template <class Matrix>
void multiply_magnitudes(const Matrix& a, std::span<const double> x, std::span<double> y) {
  std::fill(y.begin(), y.end(), 0.0);
  visit_entries(a, [&](std::size_t i, std::size_t j, const auto& value) {
    y[i] += unfused_product(rough_magnitude(value), x[j]);
  });
}

inline void require_square_system(shape a, std::int64_t b_rows) {
  if (a.rows != a.cols) throw std::invalid_argument("the matrix must be square, but is " + a.text());
  if (b_rows != a.rows) {
    throw std::invalid_argument("the matrix is " + a.text() + ", but the right-hand side has " +
                                std::to_string(b_rows) + " rows");
  }
}

template <class Matrix>
class matrix_operator {
 public:
  matrix_operator(const Matrix& a, std::int64_t size) : a_(a) {
    require_square_system(shape_of(a), size);
    if constexpr (is_sparse_matrix<Matrix> && is_complex<typename Matrix::value_type>) {
      a.real.optimize();
      a.imag.optimize();
    } else if constexpr (is_sparse_matrix<Matrix>) {
      a.optimize();
    }
  }

  template <class Vector>
  void operator()(const Vector& x, Vector& y) const {
    if constexpr (is_sparse_matrix<Matrix>) {
      spmv(1, a_, x, 0, y);
    } else {
      gemv(1, a_, x, 0, y);
    }
  }

  void operator()(const vector<double>& x, vector<double>& y) const {
    std::fill_n(y.data(), y.size(), 0.0);
    visit_entries(a_, [&](auto i, auto j, double value) { y[i] += unfused_product(value, x[j]); });
  }

  void magnitudes(std::span<const double> x, std::span<double> y) const { multiply_magnitudes(a_, x, y); }

  // Calls visit(i, j, |a(i, j)|), column by column.
  template <class Visit>
  void visit_sizes(const Visit& visit) const {
    visit_entries(
        a_, [&](std::size_t i, std::size_t j, const auto& value) { visit(i, j, rough_magnitude(value)); });
  }

 private:
  const Matrix& a_;
};

}  // namespace qdblas::detail
