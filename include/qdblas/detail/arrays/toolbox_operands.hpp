// What the toolbox takes as operands, and how it hands them to the compiled code.
#pragma once

#include <qdblas/blas.hpp>
#include <qdblas/matrix.hpp>
#include <qdblas/untyped.hpp>
#include <qdblas/vector.hpp>

namespace qdblas::detail {

template <class A>
concept dense_array = vector_like<A> || matrix_like<A>;
template <class A>
concept dense_output = vector_output<A> || matrix_output<A>;
template <class A>
concept sparse_array = std::is_same_v<A, sparse<value_of<A>>>;
template <class A>
concept any_array = dense_array<A> || sparse_array<A>;
template <class A>
concept any_matrix = matrix_like<A> || sparse_array<A>;

// Two vectors, or two matrices.
template <class A, class B>
concept same_rank = any_array<A> && any_array<B> && vector_like<A>
== vector_like<B>;

// A built-in scalar never widens an array.
template <class A>
constexpr std::size_t operand_width() {
  if constexpr (any_array<A>) {
    return width_of<value_of<A>>;
  } else {
    return builtin_number<A> ? 1 : width_of<A>;
  }
}

template <class S>
concept scalar_operand = number<S> &&(operand_width<S>() <= 2 || operand_width<S>() == 4);

template <std::size_t Width>
using number_of_width = std::conditional_t<Width == 1, double, multidouble<Width>>;
template <class A, class B>
using wider_of =
    number_of_width<(operand_width<A>() > operand_width<B>() ? operand_width<A>() : operand_width<B>())>;

template <class T>
auto erased_view(const matrix_view<T>& a) {
  return array_of(a.rows(), a.cols(), strides_of(a));
}

template <class T>
auto erased_view(const vector_view<T>& x) {
  return array_of(x.size(), 1, as_column(strides_of(x)));
}

template <dense_array A>
untyped::input as_input(const A& a) {
  const auto erased = erased_view(a.view());
  return array_of<const double>(erased.rows, erased.cols, strides_of(erased));
}

template <class T>
const qdblas_sparse& as_input(const sparse<T>& a) {
  return *a.handle();
}

template <dense_output A>
untyped::output as_output(A&& a) {
  return erased_view(a.view());
}

// x in every entry. It points to x.
template <class T>
untyped::input repeated(const T& x, std::int64_t rows, std::int64_t cols) {
  return {first_limb(x), rows, cols, 0, 0, 1, limbs_in<T>};
}

// A dense array of T with the shape of A.
template <class T, class A>
auto zeros_like(const A& a) {
  if constexpr (vector_like<A>) {
    return vector<T>(a.size());
  } else {
    return matrix<T>(a.rows(), a.cols());
  }
}

template <class T>
sparse<T> with_values(const qdblas_sparse& pattern, const vector<T>& values) {
  return sparse<T>::adopt(untyped::with_values(pattern, as_input(values)));
}

// f of each entry of a dense array, or of each stored entry of a sparse one, as an array of T.
template <class T, class A>
auto mapped(untyped::unary f, const A& a) {
  if constexpr (sparse_array<A>) {
    return detail::with_values(as_input(a), mapped<T>(f, a.values()));
  } else {
    auto result = zeros_like<T>(a);
    untyped::apply(f, as_input(a), as_output(result));
    return result;
  }
}

}  // namespace qdblas::detail
