// One number of an array whose limbs lie in separate planes.
#pragma once

#include <qdblas/multidouble.hpp>

namespace qdblas::detail {

template <class T>
inline constexpr std::int64_t limbs_in = static_cast<std::int64_t>(width_of<std::remove_const_t<T>>);

template <class T>
using limb_pointer = std::conditional_t<std::is_const_v<T>, const double*, double*>;

// A plane stride of 0 means that the numbers are interleaved.
template <class T, class Pointer>
Pointer advance(Pointer first, std::int64_t count, std::int64_t plane_stride) {
  return first + (plane_stride == 0 ? count * limbs_in<T> : count);
}

template <class T>
T load_number(const double* first, std::int64_t limb_stride) {
  if constexpr (std::is_same_v<T, double>) {
    return *first;
  } else {
    scalar_limbs<T::limb_count> x{};
    for (std::int64_t l = 0; l != limbs_in<T>; ++l) x[static_cast<std::size_t>(l)] = first[l * limb_stride];
    return from_normalised(x);
  }
}

template <number T>
void store_number(const T& x, double* first, std::int64_t limb_stride) {
  const auto values = limbs_of(x);
  for (std::int64_t l = 0; l != limbs_in<T>; ++l)
    first[l * limb_stride] = values[static_cast<std::size_t>(l)];
}

// What a(i, j) returns. It is a T, so every function of T takes it, and assigning to it writes to the array.
// Once named it is read-only: `auto x` should be a copy and `auto&& x` a reference, and both get this type.
template <class T>
class element_reference : public T {
 public:
  element_reference(double* first, std::int64_t limb_stride)
      : T(load_number<T>(first, limb_stride)), first_(first), limb_stride_(limb_stride) {}
  element_reference(const element_reference&) = default;
  ~element_reference() = default;

  element_reference&& operator=(const T& x) && {
    store_number(x, first_, limb_stride_);
    T::operator=(x);
    return std::move(*this);
  }
  // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): it copies a value
  element_reference&& operator=(const element_reference& x) && { return std::move(*this) = x.value(); }

  element_reference&& operator+=(const no_wider_than<T::limb_count> auto& x) && {
    return std::move(*this) = value() + x;
  }
  element_reference&& operator-=(const no_wider_than<T::limb_count> auto& x) && {
    return std::move(*this) = value() - x;
  }
  element_reference&& operator*=(const no_wider_than<T::limb_count> auto& x) && {
    return std::move(*this) = value() * x;
  }
  element_reference&& operator/=(const no_wider_than<T::limb_count> auto& x) && {
    return std::move(*this) = value() / x;
  }
  element_reference&& operator++() && { return std::move(*this) += 1; }
  element_reference&& operator--() && { return std::move(*this) -= 1; }
  T operator++(int) && { return replace(value() + 1); }
  T operator--(int) && { return replace(value() - 1); }

  friend void swap(element_reference&& a, element_reference&& b) noexcept { b.replace(a.replace(b.value())); }

 private:
  [[nodiscard]] const T& value() const { return *this; }
  T replace(const T& x) {
    const T old = value();
    std::move(*this) = x;
    return old;
  }

  double* first_;
  std::int64_t limb_stride_;
};

template <class T>
decltype(auto) element(limb_pointer<T> first, std::int64_t plane_stride) {
  [[maybe_unused]] const std::int64_t limb_stride = plane_stride == 0 ? 1 : plane_stride;
  if constexpr (std::is_const_v<T>) {
    return load_number<std::remove_const_t<T>>(first, limb_stride);
  } else if constexpr (std::is_same_v<T, double>) {
    return *first;
  } else {
    return element_reference<T>(first, limb_stride);
  }
}

}  // namespace qdblas::detail
