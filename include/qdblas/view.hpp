// Non-owning views of vectors and matrices, in planes or interleaved. A view of `const T` is read-only.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

#include <qdblas/qdblas.h>
#include <qdblas/detail/arrays/element.hpp>
#include <qdblas/detail/arrays/strides.hpp>

namespace qdblas {

namespace detail {

inline void check_range(const char* what, std::int64_t first, std::int64_t count, std::int64_t size) {
  if (first < 0 || count < 0 || first > size || count > size - first) {
    throw std::out_of_range(std::to_string(count) + " " + what + " from index " + std::to_string(first) +
                            " do not fit in " + std::to_string(size));
  }
}

}  // namespace detail

template <class T>
class vector_view {
 public:
  using value_type = std::remove_const_t<T>;
  using pointer = detail::limb_pointer<T>;

  vector_view() = default;
  vector_view(const vector_view&) = default;

  // Rebinds a named view. To write to the elements of a temporary one, use copy(from, to).
  vector_view& operator=(const vector_view&) & = default;

  // As in the C interface: with a negative increment, element 0 is the last in memory.
  vector_view(pointer data, std::int64_t size, std::int64_t increment, std::int64_t plane_stride)
      : data_(data), size_(size), increment_(increment), plane_stride_(plane_stride) {}

  // An array of whole numbers, such as a std::vector<qd>.
  explicit vector_view(std::span<T> numbers)
      : vector_view(reinterpret_cast<pointer>(numbers.data()), std::ssize(numbers), 1, QDBLAS_INTERLEAVED) {}

  template <std::same_as<value_type> Mutable>
  requires std::is_const_v<T> vector_view(const vector_view<Mutable>& x)
      : vector_view(x.data(), x.size(), x.increment(), x.plane_stride()) {}

  [[nodiscard]] pointer data() const { return data_; }
  [[nodiscard]] std::int64_t size() const { return size_; }
  [[nodiscard]] std::int64_t increment() const { return increment_; }
  [[nodiscard]] std::int64_t plane_stride() const { return plane_stride_; }
  [[nodiscard]] vector_view view() const { return *this; }

  decltype(auto) operator[](std::int64_t i) const { return detail::element<T>(address(i), plane_stride_); }
  decltype(auto) operator()(std::int64_t i) const { return (*this)[i]; }

  [[nodiscard]] vector_view segment(std::int64_t first, std::int64_t count) const {
    detail::check_range("elements", first, count, size_);
    const pointer lowest = count == 0 ? data_ : address(increment_ < 0 ? first + count - 1 : first);
    return {lowest, count, increment_, plane_stride_};
  }

 private:
  [[nodiscard]] pointer address(std::int64_t i) const {
    return detail::advance<T>(data_, (increment_ < 0 ? i + 1 - size_ : i) * increment_, plane_stride_);
  }

  pointer data_ = nullptr;
  std::int64_t size_ = 0, increment_ = 1, plane_stride_ = QDBLAS_INTERLEAVED;
};

// Column-major.
template <class T>
class matrix_view {
 public:
  using value_type = std::remove_const_t<T>;
  using pointer = detail::limb_pointer<T>;

  matrix_view() = default;
  matrix_view(const matrix_view&) = default;

  // Rebinds a named view. To write to the elements of a temporary one, use copy(from, to).
  matrix_view& operator=(const matrix_view&) & = default;

  matrix_view(pointer data, std::int64_t rows, std::int64_t cols, std::int64_t leading_dimension,
              std::int64_t plane_stride)
      : data_(data), rows_(rows), cols_(cols), leading_(leading_dimension), plane_stride_(plane_stride) {}

  // An array of rows * cols whole numbers.
  matrix_view(T* numbers, std::int64_t rows, std::int64_t cols)
      : matrix_view(reinterpret_cast<pointer>(numbers), rows, cols, rows > 0 ? rows : 1, QDBLAS_INTERLEAVED) {
  }

  template <std::same_as<value_type> Mutable>
  requires std::is_const_v<T> matrix_view(const matrix_view<Mutable>& a)
      : matrix_view(a.data(), a.rows(), a.cols(), a.leading_dimension(), a.plane_stride()) {}

  [[nodiscard]] pointer data() const { return data_; }
  [[nodiscard]] std::int64_t rows() const { return rows_; }
  [[nodiscard]] std::int64_t cols() const { return cols_; }
  [[nodiscard]] std::int64_t leading_dimension() const { return leading_; }
  [[nodiscard]] std::int64_t plane_stride() const { return plane_stride_; }
  [[nodiscard]] matrix_view view() const { return *this; }

  decltype(auto) operator()(std::int64_t i, std::int64_t j) const {
    return detail::element<T>(address(i, j), plane_stride_);
  }

  [[nodiscard]] matrix_view block(std::int64_t i, std::int64_t j, std::int64_t rows,
                                  std::int64_t cols) const {
    detail::check_range("rows", i, rows, rows_);
    detail::check_range("columns", j, cols, cols_);
    return {rows == 0 || cols == 0 ? data_ : address(i, j), rows, cols, leading_, plane_stride_};
  }
  [[nodiscard]] vector_view<T> col(std::int64_t j) const {
    return {block(0, j, rows_, 1).data(), rows_, 1, plane_stride_};
  }
  [[nodiscard]] vector_view<T> row(std::int64_t i) const {
    return {block(i, 0, 1, cols_).data(), cols_, leading_, plane_stride_};
  }

 private:
  [[nodiscard]] pointer address(std::int64_t i, std::int64_t j) const {
    return detail::advance<T>(data_, i + j * leading_, plane_stride_);
  }

  pointer data_ = nullptr;
  std::int64_t rows_ = 0, cols_ = 0, leading_ = 1, plane_stride_ = QDBLAS_INTERLEAVED;
};

namespace detail {

template <class T>
auto strides_of(const matrix_view<T>& a) {
  return matrix_strides(a.data(), a.leading_dimension(), a.plane_stride(), limbs_in<T>);
}

template <class T>
auto strides_of(const vector_view<T>& x) {
  return vector_strides(x.data(), x.size(), x.increment(), x.plane_stride(), limbs_in<T>);
}

}  // namespace detail
}  // namespace qdblas
