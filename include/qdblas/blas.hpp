// The kernels on vectors, matrices and views of dd or qd. A size mismatch throws std::invalid_argument.
// An output must not overlap an input, except where a comment allows it.
#pragma once

#include <string>

#include <qdblas/detail/arrays/routines.hpp>
#include <qdblas/sparse.hpp>

namespace qdblas {

// The adjoint is the conjugate transpose, which for a real matrix is the transpose.
enum class op : char { none = 'N', transpose = 'T', adjoint = 'C' };

// z = x + y and z = x - y. z may be x or y.
template <detail::vector_output Z, class T = detail::value_of<Z>>
void add(detail::vector_input<T> x, detail::vector_input<T> y, Z&& z) {
  const auto out = z.view();
  detail::require_same_size(x.size(), y.size());
  detail::require_same_size(x.size(), out.size());
  detail::invoke(detail::twin<T>(ddadd, qdadd), x.size(), x, y, out);
}

template <detail::vector_output Z, class T = detail::value_of<Z>>
void sub(detail::vector_input<T> x, detail::vector_input<T> y, Z&& z) {
  const auto out = z.view();
  detail::require_same_size(x.size(), y.size());
  detail::require_same_size(x.size(), out.size());
  detail::invoke(detail::twin<T>(ddsub, qdsub), x.size(), x, y, out);
}

// x = alpha x.
template <detail::vector_output X, class T = detail::value_of<X>>
void scal(detail::scalar_input<T> alpha, X&& x) {
  detail::invoke(detail::twin<T>(ddscal, qdscal), x.size(), alpha, x.view());
}

// y = alpha x + y.
template <detail::vector_output Y, class T = detail::value_of<Y>>
void axpy(detail::scalar_input<T> alpha, detail::vector_input<T> x, Y&& y) {
  detail::require_same_size(x.size(), y.size());
  detail::invoke(detail::twin<T>(ddaxpy, qdaxpy), x.size(), alpha, x, y.view());
}

// y = x, between any precisions and layouts. Narrowing keeps the leading limbs.
template <detail::vector_like X, detail::vector_output Y, class T = detail::value_of<Y>>
void copy(const X& x, Y&& y) {
  detail::require_same_size(x.size(), y.size());
  if constexpr (std::is_same_v<T, detail::value_of<X>> && !std::is_same_v<T, double>) {
    detail::invoke(detail::twin<T>(ddcopy, qdcopy), x.size(), x.view(), y.view());
  } else {
    const auto in = x.view();
    const auto out = y.view();
    for (std::int64_t i = 0; i != in.size(); ++i) out[i] = static_cast<T>(in[i]);
  }
}

template <detail::matrix_like A, detail::matrix_output B>
void copy(const A& a, B&& b) {
  detail::require_same_shape("copy", detail::shape_of(a), detail::shape_of(b));
  detail::invoke(qdblas_convert, a.rows(), a.cols(), static_cast<int>(detail::limbs_in<detail::value_of<A>>),
                 a.view(), static_cast<int>(detail::limbs_in<detail::value_of<B>>), b.view());
}

// Exchanges the elements of x and y. (swap would exchange the objects.)
template <detail::vector_output X, class T = detail::value_of<X>>
void swap_elements(X&& x, std::type_identity_t<vector_view<T>> y) {
  detail::require_same_size(x.size(), y.size());
  detail::invoke(detail::twin<T>(ddswap, qdswap), x.size(), x.view(), y);
}

template <detail::vector_like X, class T = detail::value_of<X>>
T dot(const X& x, detail::vector_input<T> y) {
  detail::require_same_size(x.size(), y.size());
  return detail::scalar_result<T>(detail::twin<T>(dddot, qddot), x.size(), x.view(), y);
}

// The Euclidean norm, without spurious overflow or underflow.
template <detail::vector_like X, class T = detail::value_of<X>>
T nrm2(const X& x) {
  return detail::scalar_result<T>(detail::twin<T>(ddnrm2, qdnrm2), x.size(), x.view());
}

template <detail::vector_like X, class T = detail::value_of<X>>
T asum(const X& x) {
  return detail::scalar_result<T>(detail::twin<T>(ddasum, qdasum), x.size(), x.view());
}

// The index of the first NaN, or else of the first largest |x[i]|; -1 if x is empty.
template <detail::vector_like X, class T = detail::value_of<X>>
std::int64_t iamax(const X& x) {
  std::int64_t index = 0;
  detail::invoke(detail::twin<T>(ddiamax, qdiamax), x.size(), x.view(), &index);
  return index;
}

namespace detail {

// Calls a twin if all three operands are dd or all are qd, and `mixed` if not.
template <class A, class B, class T, class Twin, class Mixed, class... Operands>
void invoke_product(Twin* for_dd, Twin* for_qd, Mixed* mixed, const Operands&... operands) {
  if constexpr (std::is_same_v<A, T> && std::is_same_v<B, T> && !std::is_same_v<T, double>) {
    detail::invoke(twin<T>(for_dd, for_qd), operands...);
  } else {
    detail::invoke(mixed, int{limbs_in<A>}, int{limbs_in<B>}, int{limbs_in<T>}, operands...);
  }
}

inline const double* first_limb(const double& x) { return &x; }
template <std::size_t N>
const double* first_limb(const multidouble<N>& x) {
  return x.limbs().data();
}

}  // namespace detail

// y = alpha op(A) x + beta y. Each of the three may be double, dd or qd, and y decides the arithmetic.
template <detail::matrix_like A, detail::vector_like X, detail::vector_output Y,
          class T = detail::value_of<Y>>
void gemv(op trans, detail::scalar_input<T> alpha, const A& a, const X& x, detail::scalar_input<T> beta,
          Y&& y) {
  detail::require_product(detail::shape_of(a, trans != op::none), {x.size(), 1}, {y.size(), 1});
  detail::invoke_product<detail::value_of<A>, detail::value_of<X>, T>(
      ddgemv, qdgemv, qdblas_mixed_gemv, static_cast<char>(trans), a.rows(), a.cols(),
      detail::first_limb(alpha), a.view(), x.view(), detail::first_limb(beta), y.view());
}

template <detail::matrix_like A, detail::vector_like X, detail::vector_output Y,
          class T = detail::value_of<Y>>
void gemv(detail::scalar_input<T> alpha, const A& a, const X& x, detail::scalar_input<T> beta, Y&& y) {
  gemv(op::none, alpha, a, x, beta, y);
}

// C = alpha op(A) op(B) + beta C, with precisions as in gemv.
template <detail::matrix_like A, detail::matrix_like B, detail::matrix_output C,
          class T = detail::value_of<C>>
void gemm(op transa, op transb, detail::scalar_input<T> alpha, const A& a, const B& b,
          detail::scalar_input<T> beta, C&& c) {
  const detail::shape left = detail::shape_of(a, transa != op::none);
  detail::require_product(left, detail::shape_of(b, transb != op::none), detail::shape_of(c));
  detail::invoke_product<detail::value_of<A>, detail::value_of<B>, T>(
      ddgemm, qdgemm, qdblas_mixed_gemm, static_cast<char>(transa), static_cast<char>(transb), c.rows(),
      c.cols(), left.cols, detail::first_limb(alpha), a.view(), b.view(), detail::first_limb(beta), c.view());
}

template <detail::matrix_like A, detail::matrix_like B, detail::matrix_output C,
          class T = detail::value_of<C>>
void gemm(detail::scalar_input<T> alpha, const A& a, const B& b, detail::scalar_input<T> beta, C&& c) {
  gemm(op::none, op::none, alpha, a, b, beta, c);
}

// y = alpha op(A) x + beta y, for a sparse A of any precision.
template <class S, detail::vector_output Y, class T = detail::value_of<Y>>
void spmv(op trans, detail::scalar_input<T> alpha, const sparse<S>& a, detail::vector_input<T> x,
          detail::scalar_input<T> beta, Y&& y) {
  detail::require_product(detail::shape_of(a, trans != op::none), {x.size(), 1}, {y.size(), 1});
  detail::invoke(detail::twin<T>(ddspmv, qdspmv), static_cast<char>(trans), alpha, a.handle(), x, beta,
                 y.view());
}

template <class S, detail::vector_output Y, class T = detail::value_of<Y>>
void spmv(detail::scalar_input<T> alpha, const sparse<S>& a, detail::vector_input<T> x,
          detail::scalar_input<T> beta, Y&& y) {
  spmv(op::none, alpha, a, x, beta, y);
}

// C = alpha op(A) B + beta C, for a sparse A.
template <class S, detail::matrix_output C, class T = detail::value_of<C>>
void spmm(op trans, detail::scalar_input<T> alpha, const sparse<S>& a, detail::matrix_input<T> b,
          detail::scalar_input<T> beta, C&& c) {
  detail::require_product(detail::shape_of(a, trans != op::none), detail::shape_of(b), detail::shape_of(c));
  detail::invoke(detail::twin<T>(ddspmm, qdspmm), static_cast<char>(trans), c.cols(), alpha, a.handle(), b,
                 beta, c.view());
}

template <class S, detail::matrix_output C, class T = detail::value_of<C>>
void spmm(detail::scalar_input<T> alpha, const sparse<S>& a, detail::matrix_input<T> b,
          detail::scalar_input<T> beta, C&& c) {
  spmm(op::none, alpha, a, b, beta, c);
}

// C = alpha A B + beta C, for a sparse B.
template <class S, detail::matrix_output C, class T = detail::value_of<C>>
void spmm(detail::scalar_input<T> alpha, detail::matrix_input<T> a, const sparse<S>& b,
          detail::scalar_input<T> beta, C&& c) {
  detail::require_product(detail::shape_of(a), detail::shape_of(b), detail::shape_of(c));
  detail::invoke(detail::twin<T>(ddspmm_right, qdspmm_right), 'N', c.rows(), alpha, b.handle(), a, beta,
                 c.view());
}

// alpha A + beta B and A B, in the wider precision of the two, and at least dd.
template <class A, class B, class T = detail::kernel_precision<A, B>>
sparse<T> spadd(detail::scalar_input<T> alpha, const sparse<A>& a, detail::scalar_input<T> beta,
                const sparse<B>& b) {
  qdblas_sparse* c = nullptr;
  detail::invoke(detail::twin<T>(ddspadd, qdspadd), alpha, a.handle(), beta, b.handle(), &c);
  return sparse<T>::adopt(c);
}

template <class A, class B, class T = detail::kernel_precision<A, B>>
sparse<T> spgemm(const sparse<A>& a, const sparse<B>& b) {
  qdblas_sparse* c = nullptr;
  detail::invoke(detail::twin<T>(ddspgemm, qdspgemm), a.handle(), b.handle(), &c);
  return sparse<T>::adopt(c);
}

// The entries that A B would have, counted without forming it.
template <class A, class B>
std::int64_t spgemm_nnz(const sparse<A>& a, const sparse<B>& b) {
  std::int64_t nnz = 0;
  detail::invoke(qdblas_spgemm_nnz, a.handle(), b.handle(), &nnz);
  return nnz;
}

}  // namespace qdblas
