// New vectors and matrices: constant, diagonal and random ones, and conversions between forms and precisions.
#pragma once

#include <algorithm>
#include <vector>

#include <qdblas/detail/arrays/toolbox_operands.hpp>
#include <qdblas/random.hpp>

namespace qdblas {

// A copy of a dense or sparse array in T. Narrowing keeps the leading limbs.
template <class T, detail::any_array A>
auto precision_cast(const A& a) {
  if constexpr (std::is_same_v<A, sparse<T>>) {
    return a;
  } else {
    return detail::mapped<T>(untyped::unary::copy, a);
  }
}

template <class T>
matrix<T> to_dense(const sparse<T>& a) {
  matrix<T> result(a.rows(), a.cols());
  untyped::to_dense(detail::as_input(a), detail::as_output(result));
  return result;
}

// Keeps the entries that are not zero.
template <detail::matrix_like A, class T = detail::value_of<A>>
sparse<T> to_sparse(const A& a) {
  return sparse<T>::adopt(untyped::to_sparse(detail::as_input(a)));
}

// Entry p is at (row_indices[p], col_indices[p]). The order is free, and repeated places are summed.
template <detail::vector_like X, class T = detail::value_of<X>>
sparse<T> from_triplets(std::int64_t rows, std::int64_t cols, std::span<const std::int64_t> row_indices,
                        std::span<const std::int64_t> col_indices, const X& values) {
  return sparse<T>::adopt(
      untyped::from_triplets(rows, cols, row_indices, col_indices, detail::as_input(values)));
}

template <class T>
struct triplet_arrays {
  std::vector<std::int64_t> row_indices, col_indices;
  vector<T> values;
};

// What the constructor of sparse<T> takes.
template <class T>
struct ccs_arrays {
  std::vector<std::int64_t> column_starts, row_indices;
  vector<T> values;
};

template <class T>
ccs_arrays<T> to_ccs(const sparse<T>& a) {
  ccs_arrays<T> arrays{std::vector<std::int64_t>(static_cast<std::size_t>(a.cols() + 1)),
                       std::vector<std::int64_t>(static_cast<std::size_t>(a.nnz())), vector<T>(a.nnz())};
  detail::invoke(qdblas_sparse_to_ccs, a.handle(), arrays.column_starts.data(), arrays.row_indices.data(),
                 arrays.values.data(), arrays.values.plane_stride());
  return arrays;
}

// Column by column, with ascending rows.
template <class T>
triplet_arrays<T> to_triplets(const sparse<T>& a) {
  ccs_arrays<T> arrays = to_ccs(a);
  std::vector<std::int64_t> columns;
  columns.reserve(arrays.row_indices.size());
  for (std::int64_t j = 0; j != a.cols(); ++j)
    columns.resize(static_cast<std::size_t>(a.column_start(j + 1)), j);
  return {std::move(arrays.row_indices), std::move(columns), std::move(arrays.values)};
}

template <detail::any_matrix A, class T = detail::value_of<A>>
auto transpose(const A& a) {
  if constexpr (detail::sparse_array<A>) {
    return sparse<T>::adopt(untyped::transpose(detail::as_input(a)));
  } else {
    matrix<T> result(a.cols(), a.rows());
    untyped::input flipped = detail::as_input(a);
    std::swap(flipped.rows, flipped.cols);
    std::swap(flipped.row_step, flipped.col_step);
    untyped::apply(untyped::unary::copy, flipped, detail::as_output(result));
    return result;
  }
}

// A copy of `rows` x `cols` entries from (i, j).
template <class T>
sparse<T> block(const sparse<T>& a, std::int64_t i, std::int64_t j, std::int64_t rows, std::int64_t cols) {
  return sparse<T>::adopt(untyped::block(detail::as_input(a), i, j, rows, cols));
}

// The diagonal of a matrix.
template <detail::any_matrix A, class T = detail::value_of<A>>
vector<T> diag(const A& a) {
  vector<T> result(std::min(a.rows(), a.cols()));
  for (std::int64_t i = 0; i != result.size(); ++i) result[i] = a(i, i);
  return result;
}

// The square matrix with this diagonal.
template <detail::vector_like X, class T = detail::value_of<X>>
matrix<T> diag(const X& x) {
  matrix<T> result(x.size(), x.size());
  for (std::int64_t i = 0; i != x.size(); ++i) result(i, i) = x[i];
  return result;
}

namespace detail {

template <class X>
auto sparse_diagonal(std::int64_t rows, std::int64_t cols, const X& x) {
  std::vector<std::int64_t> places(static_cast<std::size_t>(x.size()));
  std::int64_t next = 0;
  for (std::int64_t& place : places) place = next++;
  return from_triplets(rows, cols, places, places, x);
}

}  // namespace detail

template <detail::vector_like X>
sparse<detail::value_of<X>> sparse_diag(const X& x) {
  return detail::sparse_diagonal(x.size(), x.size(), x);
}

template <class T>
matrix<T> zeros(std::int64_t rows, std::int64_t cols) {
  return matrix<T>(rows, cols);
}

template <class T>
sparse<T> sparse_zeros(std::int64_t rows, std::int64_t cols) {
  return from_triplets(rows, cols, {}, {}, vector<T>());
}

template <class T>
matrix<T> identity(std::int64_t rows, std::int64_t cols) {
  matrix<T> result(rows, cols);
  for (std::int64_t i = 0; i != std::min(rows, cols); ++i) result(i, i) = 1;
  return result;
}

template <class T>
matrix<T> identity(std::int64_t n) {
  return identity<T>(n, n);
}

template <class T>
sparse<T> sparse_identity(std::int64_t rows, std::int64_t cols) {
  return detail::sparse_diagonal(rows, cols, vector<T>(std::max<std::int64_t>(std::min(rows, cols), 0), 1));
}

template <class T>
sparse<T> sparse_identity(std::int64_t n) {
  return sparse_identity<T>(n, n);
}

// 1 wherever A stores an entry.
template <class T>
sparse<T> pattern_ones(const sparse<T>& a) {
  return detail::with_values(detail::as_input(a), vector<T>(a.nnz(), 1));
}

namespace detail {

template <class T, class Engine>
void fill_uniform(const vector_view<T>& x, Engine& engine) {
  for (std::int64_t i = 0; i != x.size(); ++i) {
    if constexpr (std::is_same_v<T, double>) {
      x[i] = random_mantissa(engine) * 0x1p-53;
    } else {
      x[i] = qdblas::generate_canonical<T>(engine);
    }
  }
}

}  // namespace detail

// Uniform in [0, 1) with every limb filled, from any standard engine.
template <class T, class Engine>
vector<T> random_vector(std::int64_t size, Engine& engine) {
  vector<T> result(size);
  detail::fill_uniform(result.view(), engine);
  return result;
}

template <class T, class Engine>
matrix<T> random_matrix(std::int64_t rows, std::int64_t cols, Engine& engine) {
  matrix<T> result(rows, cols);
  detail::fill_uniform(vector_view<T>(result.data(), rows * cols, 1, result.plane_stride()), engine);
  return result;
}

// It has round(density * rows * cols) entries.
template <class T, class Engine>
sparse<T> random_sparse(std::int64_t rows, std::int64_t cols, double density, Engine& engine) {
  const auto seed = static_cast<std::uint64_t>(detail::random_mantissa(engine));
  const auto pattern = sparse<double>::adopt(untyped::random_pattern(rows, cols, density, seed));
  return detail::with_values(detail::as_input(pattern), random_vector<T>(pattern.nnz(), engine));
}

}  // namespace qdblas
