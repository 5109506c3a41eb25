// The array types that go with a real or a complex scalar.
#pragma once

#include <qdblas/split_complex.hpp>

namespace qdblas::detail {

template <class T>
struct dense_arrays {
  using owned_matrix = matrix<T>;
  using owned_vector = vector<T>;
  using input = matrix_view<const T>;
  using output = matrix_view<T>;
  using vector_input = vector_view<const T>;

  static owned_matrix zeros(std::int64_t rows, std::int64_t cols) { return {rows, cols}; }
  static owned_matrix column_matrix(vector_input x) {
    owned_matrix column(x.size(), 1);
    copy(x, column.col(0));
    return column;
  }
  static owned_vector first_column(input a) { return owned_vector(a.col(0)); }
};

template <class T>
struct dense_arrays<std::complex<T>> {
  using owned_matrix = complex_matrix<T>;
  using owned_vector = complex_vector<T>;
  using input = split_complex<matrix_view<const T>>;
  using output = split_complex<matrix_view<T>>;
  using vector_input = split_complex<vector_view<const T>>;
  using parts = dense_arrays<T>;

  static owned_matrix zeros(std::int64_t rows, std::int64_t cols) { return owned_matrix::zeros(rows, cols); }
  static owned_matrix column_matrix(const vector_input& x) {
    return {parts::column_matrix(x.real), parts::column_matrix(x.imag)};
  }
  static owned_vector first_column(const input& a) {
    return {parts::first_column(a.real), parts::first_column(a.imag)};
  }
};

// solve() for vectors, through its form for matrices.
template <class Arrays>
auto solve_as_column(const auto& a, const typename Arrays::vector_input& b, auto& x, const auto& options) {
  auto column = Arrays::zeros(x.size(), 1);
  auto report = solve(a, Arrays::column_matrix(b), column.view(), options);
  copy(column.col(0), x);
  return report;
}

}  // namespace qdblas::detail
