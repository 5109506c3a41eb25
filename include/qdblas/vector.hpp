// An owning vector of double, dd or qd: one aligned plane per limb.
#pragma once

#include <initializer_list>

#include <qdblas/detail/arrays/planes.hpp>
#include <qdblas/view.hpp>

namespace qdblas {

template <class T>
class vector {
 public:
  using value_type = T;

  vector() = default;

  // Filled with zeros.
  explicit vector(std::int64_t size) : planes_(size, 1, detail::limbs_in<T>) {}

  vector(std::int64_t size, const T& value) : vector(size) {
    for (std::int64_t i = 0; i != size; ++i) (*this)[i] = value;
  }

  vector(std::initializer_list<T> values) : vector(vector_view<const T>(std::span<const T>(values))) {}

  // Copies a view, in any precision.
  template <class U>
  explicit vector(const vector_view<U>& x) : vector(x.size()) {
    for (std::int64_t i = 0; i != x.size(); ++i) (*this)[i] = static_cast<T>(x[i]);
  }
  template <class U>
  explicit vector(const vector<U>& x) : vector(x.view()) {}

  [[nodiscard]] std::int64_t size() const { return planes_.rows(); }
  [[nodiscard]] std::int64_t plane_stride() const { return planes_.stride(); }
  [[nodiscard]] double* data() { return planes_.data(); }
  [[nodiscard]] const double* data() const { return planes_.data(); }

  [[nodiscard]] vector_view<T> view() { return {data(), size(), 1, plane_stride()}; }
  [[nodiscard]] vector_view<const T> view() const { return {data(), size(), 1, plane_stride()}; }
  operator vector_view<T>() { return view(); }
  operator vector_view<const T>() const { return view(); }

  decltype(auto) operator[](std::int64_t i) { return view()[i]; }
  T operator[](std::int64_t i) const { return view()[i]; }
  decltype(auto) operator()(std::int64_t i) { return view()[i]; }
  T operator()(std::int64_t i) const { return view()[i]; }

  [[nodiscard]] auto segment(std::int64_t first, std::int64_t count) { return view().segment(first, count); }
  [[nodiscard]] auto segment(std::int64_t first, std::int64_t count) const {
    return view().segment(first, count);
  }

 private:
  detail::planes planes_;
};

}  // namespace qdblas
