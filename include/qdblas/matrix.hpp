// An owning column-major matrix of double, dd or qd: one aligned plane per limb.
#pragma once

#include <initializer_list>

#include <qdblas/detail/arrays/planes.hpp>
#include <qdblas/view.hpp>

namespace qdblas {

template <class T>
class matrix {
 public:
  using value_type = T;

  matrix() = default;

  // Filled with zeros.
  matrix(std::int64_t rows, std::int64_t cols) : planes_(rows, cols, detail::limbs_in<T>) {}

  // Row by row, as it is written: {{1, 2}, {3, 4}}.
  matrix(std::initializer_list<std::initializer_list<T>> values)
      : matrix(std::ssize(values), values.size() == 0 ? 0 : std::ssize(*values.begin())) {
    for (std::int64_t i = 0; i != rows(); ++i) {
      const auto& given = values.begin()[i];
      if (std::ssize(given) != cols()) {
        throw std::invalid_argument("row " + std::to_string(i) + " has " + std::to_string(given.size()) +
                                    " values, but row 0 has " + std::to_string(cols()));
      }
      for (std::int64_t j = 0; j != cols(); ++j) (*this)(i, j) = given.begin()[j];
    }
  }

  // Copies a view, in any precision.
  template <class U>
  explicit matrix(const matrix_view<U>& a) : matrix(a.rows(), a.cols()) {
    for (std::int64_t j = 0; j != cols() && rows() != 0; ++j) {
      for (std::int64_t i = 0; i != rows(); ++i) (*this)(i, j) = static_cast<T>(a(i, j));
    }
  }
  template <class U>
  explicit matrix(const matrix<U>& a) : matrix(a.view()) {}

  [[nodiscard]] std::int64_t rows() const { return planes_.rows(); }
  [[nodiscard]] std::int64_t cols() const { return planes_.cols(); }
  [[nodiscard]] std::int64_t leading_dimension() const { return rows() > 0 ? rows() : 1; }
  [[nodiscard]] std::int64_t plane_stride() const { return planes_.stride(); }
  [[nodiscard]] double* data() { return planes_.data(); }
  [[nodiscard]] const double* data() const { return planes_.data(); }

  [[nodiscard]] matrix_view<T> view() {
    return {data(), rows(), cols(), leading_dimension(), plane_stride()};
  }
  [[nodiscard]] matrix_view<const T> view() const {
    return {data(), rows(), cols(), leading_dimension(), plane_stride()};
  }
  operator matrix_view<T>() { return view(); }
  operator matrix_view<const T>() const { return view(); }

  decltype(auto) operator()(std::int64_t i, std::int64_t j) { return view()(i, j); }
  T operator()(std::int64_t i, std::int64_t j) const { return view()(i, j); }

  [[nodiscard]] auto block(std::int64_t i, std::int64_t j, std::int64_t m, std::int64_t n) {
    return view().block(i, j, m, n);
  }
  [[nodiscard]] auto block(std::int64_t i, std::int64_t j, std::int64_t m, std::int64_t n) const {
    return view().block(i, j, m, n);
  }
  [[nodiscard]] auto col(std::int64_t j) { return view().col(j); }
  [[nodiscard]] auto col(std::int64_t j) const { return view().col(j); }
  [[nodiscard]] auto row(std::int64_t i) { return view().row(i); }
  [[nodiscard]] auto row(std::int64_t i) const { return view().row(i); }

 private:
  detail::planes planes_;
};

}  // namespace qdblas
