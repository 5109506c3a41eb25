// Passes C++ operands to the C routines.
#pragma once

#include <string>
#include <tuple>

#include <qdblas/detail/arrays/status.hpp>
#include <qdblas/view.hpp>

namespace qdblas::detail {

template <class Array>
using value_of = typename std::remove_cvref_t<Array>::value_type;

template <class X>
concept vector_like = requires(X x) {
  vector_view<const value_of<X>>(x.view());
};
template <class X>
concept vector_output = requires(X x) {
  vector_view<value_of<X>>(x.view());
};
template <class A>
concept matrix_like = requires(A a) {
  matrix_view<const value_of<A>>(a.view());
};
template <class A>
concept matrix_output = requires(A a) {
  matrix_view<value_of<A>>(a.view());
};

// The output fixes T; these parameters convert to it.
template <class T>
using scalar_input = const std::type_identity_t<T>&;
template <class T>
using vector_input = std::type_identity_t<vector_view<const T>>;
template <class T>
using matrix_input = std::type_identity_t<matrix_view<const T>>;

template <class A, class B>
using kernel_precision = std::conditional_t<(width_of<A> > 2 || width_of<B> > 2), qd, dd>;

template <class T, class Routine>
Routine* twin(Routine* for_dd, Routine* for_qd) {
  static_assert(std::is_same_v<T, dd> || std::is_same_v<T, qd>, "the kernels work in dd or qd");
  return std::is_same_v<T, dd> ? for_dd : for_qd;
}

template <class Plain>
auto c_arguments(Plain value) {
  return std::tuple(value);
}
template <std::size_t N>
auto c_arguments(const multidouble<N>& x) {
  return std::tuple(x.limbs().data());
}
template <class T>
auto c_arguments(const vector_view<T>& x) {
  return std::tuple(x.data(), x.increment(), x.plane_stride());
}
template <class T>
auto c_arguments(const matrix_view<T>& a) {
  return std::tuple(a.data(), a.leading_dimension(), a.plane_stride());
}

template <class Routine, class... Operands>
void invoke(Routine* routine, const Operands&... operands) {
  throw_on_failure(std::apply(routine, std::tuple_cat(c_arguments(operands)...)));
}

template <class T, class Routine, class... Operands>
T scalar_result(Routine* routine, const Operands&... operands) {
  scalar_limbs<T::limb_count> result{};
  detail::invoke(routine, operands..., result.data());
  return from_normalised(result);
}

struct shape {
  std::int64_t rows, cols;

  bool operator==(const shape&) const = default;
  [[nodiscard]] std::string text() const { return std::to_string(rows) + " x " + std::to_string(cols); }
};

template <class Matrix>
shape shape_of(const Matrix& a, bool transposed = false) {
  return transposed ? shape{a.cols(), a.rows()} : shape{a.rows(), a.cols()};
}

inline void require_same_size(std::int64_t x, std::int64_t y) {
  if (x != y)
    throw std::invalid_argument("the vectors have sizes " + std::to_string(x) + " and " + std::to_string(y));
}

inline void require_same_shape(const char* action, shape a, shape b) {
  if (a != b)
    throw std::invalid_argument(std::string("cannot ") + action + ": the shapes are " + a.text() + " and " +
                                b.text());
}

inline void require_product(shape a, shape b, shape c) {
  if (a.cols != b.rows) throw std::invalid_argument("cannot multiply " + a.text() + " by " + b.text());
  if (c != shape{a.rows, b.cols})
    throw std::invalid_argument("the product of " + a.text() + " and " + b.text() + " does not fit " +
                                c.text());
}

}  // namespace qdblas::detail
