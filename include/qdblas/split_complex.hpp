// Complex vectors and matrices as a real and an imaginary array, and the kernels on them. A product is four
// real products, which keeps the entrywise error bound that the three-product formula loses.
#pragma once

#include <qdblas/blas.hpp>
#include <qdblas/detail/arithmetic/complex_type.hpp>
#include <qdblas/matrix.hpp>
#include <qdblas/vector.hpp>

namespace qdblas {

// Array is a vector, a matrix, a view of either, or a sparse matrix. The two parts have one shape.
template <class Array>
struct split_complex {
 private:
  static constexpr bool has_view = requires(Array a) { a.view(); };

 public:
  using real_type = typename Array::value_type;
  using value_type = std::complex<real_type>;

  Array real, imag;

  static split_complex zeros(std::int64_t size) { return {Array(size), Array(size)}; }
  static split_complex zeros(std::int64_t rows, std::int64_t cols) {
    return {Array(rows, cols), Array(rows, cols)};
  }

  [[nodiscard]] std::int64_t size() const { return real.size(); }
  [[nodiscard]] std::int64_t rows() const { return real.rows(); }
  [[nodiscard]] std::int64_t cols() const { return real.cols(); }

  [[nodiscard]] value_type get(std::int64_t i) const { return {real(i), imag(i)}; }
  [[nodiscard]] value_type get(std::int64_t i, std::int64_t j) const { return {real(i, j), imag(i, j)}; }
  void set(std::int64_t i, const value_type& z) { store(*this, z, i); }
  void set(std::int64_t i, const value_type& z) const { store(*this, z, i); }
  void set(std::int64_t i, std::int64_t j, const value_type& z) { store(*this, z, i, j); }
  void set(std::int64_t i, std::int64_t j, const value_type& z) const { store(*this, z, i, j); }

  [[nodiscard]] auto view() requires has_view { return join(real.view(), imag.view()); }
  [[nodiscard]] auto view() const requires has_view { return join(real.view(), imag.view()); }
  [[nodiscard]] auto col(std::int64_t j) { return join(real.col(j), imag.col(j)); }
  [[nodiscard]] auto col(std::int64_t j) const { return join(real.col(j), imag.col(j)); }
  [[nodiscard]] auto row(std::int64_t i) { return join(real.row(i), imag.row(i)); }
  [[nodiscard]] auto row(std::int64_t i) const { return join(real.row(i), imag.row(i)); }
  [[nodiscard]] auto segment(std::int64_t first, std::int64_t count) {
    return join(real.segment(first, count), imag.segment(first, count));
  }
  [[nodiscard]] auto segment(std::int64_t first, std::int64_t count) const {
    return join(real.segment(first, count), imag.segment(first, count));
  }
  [[nodiscard]] auto block(std::int64_t i, std::int64_t j, std::int64_t m, std::int64_t n) {
    return join(real.block(i, j, m, n), imag.block(i, j, m, n));
  }
  [[nodiscard]] auto block(std::int64_t i, std::int64_t j, std::int64_t m, std::int64_t n) const {
    return join(real.block(i, j, m, n), imag.block(i, j, m, n));
  }

  // Owning arrays convert to views, and views to read-only views.
  template <class View>
  requires(!std::is_same_v<View, Array> && std::is_convertible_v<const Array&, View>)
  operator split_complex<View>() const {
    return {real, imag};
  }
  template <class View>
  requires(!std::is_same_v<View, Array> && std::is_convertible_v<Array&, View>)
  operator split_complex<View>() {
    return {real, imag};
  }

 private:
  template <class View>
  static split_complex<View> join(const View& re, const View& im) {
    return {re, im};
  }
  static void store(auto& self, const value_type& z, auto... index) {
    self.real(index...) = z.real();
    self.imag(index...) = z.imag();
  }
};

template <class Array>
split_complex(Array, Array) -> split_complex<Array>;

template <class T>
using complex_vector = split_complex<vector<T>>;
template <class T>
using complex_matrix = split_complex<matrix<T>>;
template <class T>
using complex_sparse = split_complex<sparse<T>>;

namespace detail {

template <class A>
inline constexpr bool is_sparse_matrix = false;
template <class S>
inline constexpr bool is_sparse_matrix<sparse<S>> = true;
template <class S>
inline constexpr bool is_sparse_matrix<complex_sparse<S>> = true;

template <class Z>
using real_of = typename std::remove_cvref_t<Z>::real_type;
template <class Z>
concept complex_vector_output = vector_output<decltype(std::declval<Z&>().view().real)>;
template <class Z>
concept complex_matrix_output = matrix_output<decltype(std::declval<Z&>().view().real)>;

// A parameter that takes a complex or a real number.
template <class T>
struct complex_scalar {
  T real, imag;

  complex_scalar(const std::complex<T>& z) : real(z.real()), imag(z.imag()) {}
  template <no_wider_than<width_of<T>> Real>
  complex_scalar(const Real& x, const T& y = T{}) : real(x), imag(y) {}

  [[nodiscard]] bool is_real() const { return imag.limb(0) == 0; }
};
template <class T>
using complex_input = scalar_input<complex_scalar<T>>;

template <class Array>
shape checked_shape(const split_complex<Array>& z) {
  if constexpr (vector_like<Array>) {
    require_same_size(z.real.size(), z.imag.size());
    return {z.size(), 1};
  } else {
    require_same_shape("pair real and imaginary parts", shape_of(z.real), shape_of(z.imag));
    return shape_of(z);
  }
}

}  // namespace detail

// y = x, between any precisions and layouts.
template <class X, class Y>
requires detail::complex_vector_output<Y> || detail::complex_matrix_output<Y>
void copy(const split_complex<X>& x, Y&& y) {
  detail::require_same_shape("copy", detail::checked_shape(x), detail::checked_shape(y));
  copy(x.real, y.real);
  copy(x.imag, y.imag);
}

// y = alpha x + y.
template <class X, detail::complex_vector_output Y, class T = detail::real_of<Y>>
void axpy(detail::complex_input<T> alpha, const split_complex<X>& x, Y&& y) {
  detail::require_same_size(detail::checked_shape(x).rows, detail::checked_shape(y).rows);
  axpy(alpha.real, x.real, y.real);
  axpy(alpha.real, x.imag, y.imag);
  if (alpha.is_real()) return;
  axpy(-alpha.imag, x.imag, y.real);
  axpy(alpha.imag, x.real, y.imag);
}

// x = alpha x. It allocates nothing.
template <detail::complex_vector_output X, class T = detail::real_of<X>>
void scal(detail::complex_input<T> alpha, X&& x) {
  const std::int64_t size = detail::checked_shape(x).rows;
  if (alpha.is_real()) {
    scal(alpha.real, x.real);
    scal(alpha.real, x.imag);
    return;
  }
  constexpr std::int64_t run = 256;
  double saved[run * detail::limbs_in<T>];
  for (std::int64_t first = 0; first < size; first += run) {
    const auto part = x.segment(first, std::min(run, size - first));
    const vector_view<T> old_real(saved, part.size(), 1, run);
    copy(part.real, old_real);
    scal(alpha.real, part.real);
    axpy(-alpha.imag, part.imag, part.real);
    scal(alpha.real, part.imag);
    axpy(alpha.imag, old_real, part.imag);
  }
}

// The sum of conj(x[i]) y[i].
template <class X, class Y, class T = detail::value_of<X>>
std::complex<T> dot(const split_complex<X>& x, const split_complex<Y>& y) {
  return {dot(x.real, y.real) + dot(x.imag, y.imag), dot(x.real, y.imag) - dot(x.imag, y.real)};
}

template <class X, class T = detail::value_of<X>>
T nrm2(const split_complex<X>& x) {
  detail::checked_shape(x);
  const T parts[] = {nrm2(x.real), nrm2(x.imag)};
  return nrm2(vector_view<const T>(parts));
}

namespace detail {

// c = alpha a b + beta c, from multiply(alpha, a, b, beta, c) on real parts.
template <class T, class A, class B, class View, class Multiply>
void complex_update(op transa, op transb, const complex_scalar<T>& alpha, const split_complex<A>& a,
                    const split_complex<B>& b, const complex_scalar<T>& beta, const split_complex<View>& c,
                    const Multiply& multiply) {
  const shape left = checked_shape(a), right = checked_shape(b), result = checked_shape(c);
  require_product(transa == op::none ? left : shape{left.cols, left.rows},
                  transb == op::none ? right : shape{right.cols, right.rows}, result);
  const auto column = [](const auto& z, [[maybe_unused]] std::int64_t j) {
    if constexpr (vector_like<View>) {
      return z.view();
    } else {
      return z.col(j);
    }
  };
  const auto real_update = [&](const T& factor, const T& weight, const split_complex<View>& out) {
    const bool conjugate_a = transa == op::adjoint, conjugate_b = transb == op::adjoint;
    multiply(factor, a.real, b.real, weight, out.real);
    multiply(conjugate_a == conjugate_b ? -factor : factor, a.imag, b.imag, 1, out.real);
    multiply(conjugate_b ? -factor : factor, a.real, b.imag, weight, out.imag);
    multiply(conjugate_a ? -factor : factor, a.imag, b.real, 1, out.imag);
  };
  if (alpha.is_real() && beta.is_real()) return real_update(alpha.real, beta.real, c);

  auto product = [&] {
    if constexpr (vector_like<View>) {
      return complex_vector<T>::zeros(result.rows);
    } else {
      return complex_matrix<T>::zeros(result.rows, result.cols);
    }
  }();
  real_update(alpha.is_real() && alpha.real.limb(0) == 0 ? 0 : 1, 0, product.view());
  for (std::int64_t j = 0; j != result.cols; ++j) {
    scal(beta, column(c, j));
    if (left.rows != 0 && left.cols != 0) axpy(alpha, column(product, j), column(c, j));
  }
}

}  // namespace detail

// y = alpha op(A) x + beta y. With real alpha and beta, these products need no temporary array.
template <class A, class X, detail::complex_vector_output Y, class T = detail::real_of<Y>>
void gemv(op trans, detail::complex_input<T> alpha, const split_complex<A>& a, const split_complex<X>& x,
          detail::complex_input<T> beta, Y&& y) {
  detail::complex_update(trans, op::none, alpha, a, x, beta, y.view(),
                         [&](const auto&... operands) { gemv(trans, operands...); });
}

template <class S, class X, detail::complex_vector_output Y, class T = detail::real_of<Y>>
void spmv(op trans, detail::complex_input<T> alpha, const complex_sparse<S>& a, const split_complex<X>& x,
          detail::complex_input<T> beta, Y&& y) {
  detail::complex_update(trans, op::none, alpha, a, x, beta, y.view(),
                         [&](const auto&... operands) { spmv(trans, operands...); });
}

// C = alpha op(A) op(B) + beta C.
template <class A, class B, detail::complex_matrix_output C, class T = detail::real_of<C>>
void gemm(op transa, op transb, detail::complex_input<T> alpha, const split_complex<A>& a,
          const split_complex<B>& b, detail::complex_input<T> beta, C&& c) {
  detail::complex_update(transa, transb, alpha, a, b, beta, c.view(),
                         [&](const auto&... operands) { gemm(transa, transb, operands...); });
}

template <class A, class X, detail::complex_vector_output Y, class T = detail::real_of<Y>>
void gemv(detail::complex_input<T> alpha, const split_complex<A>& a, const split_complex<X>& x,
          detail::complex_input<T> beta, Y&& y) {
  gemv(op::none, alpha, a, x, beta, y);
}

template <class S, class X, detail::complex_vector_output Y, class T = detail::real_of<Y>>
void spmv(detail::complex_input<T> alpha, const complex_sparse<S>& a, const split_complex<X>& x,
          detail::complex_input<T> beta, Y&& y) {
  spmv(op::none, alpha, a, x, beta, y);
}

template <class A, class B, detail::complex_matrix_output C, class T = detail::real_of<C>>
void gemm(detail::complex_input<T> alpha, const split_complex<A>& a, const split_complex<B>& b,
          detail::complex_input<T> beta, C&& c) {
  gemm(op::none, op::none, alpha, a, b, beta, c);
}

}  // namespace qdblas
