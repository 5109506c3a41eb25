// Rotations, and the BLAS of symmetric, triangular, band and packed matrices, on real or split_complex arrays
// and views. <qdblas/blas.h> describes each routine. A band is given as its storage, with a row for each
// diagonal. The names with "he", "hb" or "hp" conjugate what the others transpose, and for real arrays are
// the same.
#pragma once

#include <qdblas/triangular.hpp>

namespace qdblas {

// The result of rotg: (c a + s b, c b - conj(s) a) = (r, 0).
template <class T>
struct plane_rotation {
  detail::part_of<T> c;
  T s, r;
};

template <class T>
plane_rotation<T> rotg(const T& a, std::type_identity_t<T> b) {
  plane_rotation<T> found{{}, {}, a};
  detail::invoke_for<T>(detail::family{ddrotg, qdrotg, ddzrotg, qdzrotg}, detail::limbs_to_write(found.r),
                        detail::limbs_to_write(b), detail::limbs_to_write(found.c),
                        detail::limbs_to_write(found.s));
  return found;
}

// (x, y) = (c x + s y, c y - conj(s) x).
template <detail::field_vector_output X, class T = detail::value_of<X>>
void rot(X&& x, const detail::field_vector_view<T>& y, detail::real_input<T> c, detail::scalar_input<T> s) {
  detail::require_size("y", y, x.size());
  detail::invoke_for<T>(detail::family{ddrot, qdrot, ddzrot, qdzrot}, x.size(), x.view(), y, c, s);
}

// The five numbers that rotm takes. It updates d1, d2 and x1.
template <std::size_t N, class T = multidouble<N>>
vector<T> rotmg(multidouble<N>& d1, multidouble<N>& d2, multidouble<N>& x1, detail::scalar_input<T> y1) {
  vector<T> param(5);
  detail::invoke(detail::twin<T>(ddrotmg, qdrotmg), detail::limbs_to_write(d1), detail::limbs_to_write(d2),
                 detail::limbs_to_write(x1), y1, param.view());
  return param;
}

template <detail::field_vector_output X, class T = detail::value_of<X>>
void rotm(X&& x, const detail::field_vector_view<T>& y, detail::vector_input<detail::part_of<T>> param) {
  detail::require_size("y", y, x.size());
  detail::require_size("param", param, 5);
  detail::invoke_for<T>(detail::family{ddrotm, qdrotm, ddzrotm, qdzrotm}, x.size(), x.view(), y, param);
}

// y = alpha op(A) x + beta y, for a band.
template <detail::field_vector_output Y, class T = detail::value_of<Y>>
void gbmv(op trans, std::int64_t kl, std::int64_t ku, detail::scalar_input<T> alpha,
          const detail::field_matrix<T>& a, const detail::field_vector<T>& x, detail::scalar_input<T> beta,
          Y&& y) {
  const std::int64_t m = trans == op::none ? y.size() : x.size(), n = trans == op::none ? x.size() : y.size();
  detail::require_shape("the band", a, kl + ku + 1, n);
  detail::invoke_for<T>(detail::family{ddgbmv, qdgbmv, ddzgbmv, qdzgbmv}, trans, m, n, kl, ku, alpha, a, x,
                        beta, y.view());
}

// y = alpha A x + beta y, for a symmetric or Hermitian A in full, band or packed storage.
template <bool Conjugates = false, detail::field_vector_output Y, class T = detail::value_of<Y>>
void symv(uplo part, detail::scalar_input<T> alpha, const detail::field_matrix<T>& a,
          const detail::field_vector<T>& x, detail::scalar_input<T> beta, Y&& y) {
  const std::int64_t n = y.size();
  detail::require_size("x", x, n);
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T>(
      detail::family{ddsymv, qdsymv, Conjugates ? ddzhemv : ddzsymv, Conjugates ? qdzhemv : qdzsymv}, part, n,
      alpha, a, x, beta, y.view());
}
auto hemv(auto&&... operands) -> decltype(symv<true>(operands...)) { return symv<true>(operands...); }

template <bool Conjugates = false, detail::field_vector_output Y, class T = detail::value_of<Y>>
void sbmv(uplo part, detail::scalar_input<T> alpha, const detail::field_matrix<T>& a,
          const detail::field_vector<T>& x, detail::scalar_input<T> beta, Y&& y) {
  const std::int64_t n = y.size();
  detail::require_size("x", x, n);
  detail::require_shape("the band", a, a.rows(), n);
  detail::invoke_for<T>(
      detail::family{ddsbmv, qdsbmv, Conjugates ? ddzhbmv : ddzsbmv, Conjugates ? qdzhbmv : qdzsbmv}, part, n,
      a.rows() - 1, alpha, a, x, beta, y.view());
}
auto hbmv(auto&&... operands) -> decltype(sbmv<true>(operands...)) { return sbmv<true>(operands...); }

template <bool Conjugates = false, detail::field_vector_output Y, class T = detail::value_of<Y>>
void spmv_packed(uplo part, detail::scalar_input<T> alpha, const detail::field_vector<T>& ap,
                 const detail::field_vector<T>& x, detail::scalar_input<T> beta, Y&& y) {
  const std::int64_t n = y.size();
  detail::require_size("x", x, n);
  detail::require_size("the packed triangle", ap, detail::packed_size(n));
  detail::invoke_for<T>(detail::family{ddspmv_packed, qdspmv_packed, Conjugates ? ddzhpmv : ddzspmv_packed,
                                       Conjugates ? qdzhpmv : qdzspmv_packed},
                        part, n, alpha, ap, x, beta, y.view());
}
auto hpmv(auto&&... operands) -> decltype(spmv_packed<true>(operands...)) {
  return spmv_packed<true>(operands...);
}

// x = op(A) x, for a triangle in each storage.
template <detail::field_vector_output X, class T = detail::value_of<X>>
void trmv(uplo part, op trans, diagonal_kind diagonal, const detail::field_matrix<T>& a, X&& x) {
  const std::int64_t n = x.size();
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T>(detail::family{ddtrmv, qdtrmv, ddztrmv, qdztrmv}, part, trans, diagonal, n, a,
                        x.view());
}

template <detail::field_vector_output X, class T = detail::value_of<X>>
void tbmv(uplo part, op trans, diagonal_kind diagonal, const detail::field_matrix<T>& a, X&& x) {
  const std::int64_t n = x.size();
  detail::require_shape("the band", a, a.rows(), n);
  detail::invoke_for<T>(detail::family{ddtbmv, qdtbmv, ddztbmv, qdztbmv}, part, trans, diagonal, n,
                        a.rows() - 1, a, x.view());
}

template <detail::field_vector_output X, class T = detail::value_of<X>>
void tpmv(uplo part, op trans, diagonal_kind diagonal, const detail::field_vector<T>& ap, X&& x) {
  const std::int64_t n = x.size();
  detail::require_size("the packed triangle", ap, detail::packed_size(n));
  detail::invoke_for<T>(detail::family{ddtpmv, qdtpmv, ddztpmv, qdztpmv}, part, trans, diagonal, n, ap,
                        x.view());
}

// x = inv(op(A)) x.
template <detail::field_vector_output X, class T = detail::value_of<X>>
void trsv(uplo part, op trans, diagonal_kind diagonal, const detail::field_matrix<T>& a, X&& x) {
  const std::int64_t n = x.size();
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T>(detail::family{ddtrsv, qdtrsv, ddztrsv, qdztrsv}, part, trans, diagonal, n, a,
                        x.view());
}

template <detail::field_vector_output X, class T = detail::value_of<X>>
void tbsv(uplo part, op trans, diagonal_kind diagonal, const detail::field_matrix<T>& a, X&& x) {
  const std::int64_t n = x.size();
  detail::require_shape("the band", a, a.rows(), n);
  detail::invoke_for<T>(detail::family{ddtbsv, qdtbsv, ddztbsv, qdztbsv}, part, trans, diagonal, n,
                        a.rows() - 1, a, x.view());
}

template <detail::field_vector_output X, class T = detail::value_of<X>>
void tpsv(uplo part, op trans, diagonal_kind diagonal, const detail::field_vector<T>& ap, X&& x) {
  const std::int64_t n = x.size();
  detail::require_size("the packed triangle", ap, detail::packed_size(n));
  detail::invoke_for<T>(detail::family{ddtpsv, qdtpsv, ddztpsv, qdztpsv}, part, trans, diagonal, n, ap,
                        x.view());
}

// One triangle of A = alpha x x' + A.
template <bool Conjugates = false, detail::field_matrix_output A, class T = detail::value_of<A>>
void syr(uplo part, detail::scalar_input<std::conditional_t<Conjugates, detail::part_of<T>, T>> alpha,
         const detail::field_vector<T>& x, A&& a) {
  detail::require_shape("A", a, x.size(), x.size());
  detail::invoke_for<T>(
      detail::family{ddsyr, qdsyr, Conjugates ? ddzher : ddzsyr, Conjugates ? qdzher : qdzsyr}, part,
      x.size(), alpha, x, a.view());
}
auto her(auto&&... operands) -> decltype(syr<true>(operands...)) { return syr<true>(operands...); }

template <bool Conjugates = false, detail::field_vector_output AP, class T = detail::value_of<AP>>
void spr(uplo part, detail::scalar_input<std::conditional_t<Conjugates, detail::part_of<T>, T>> alpha,
         const detail::field_vector<T>& x, AP&& ap) {
  detail::require_size("the packed triangle", ap, detail::packed_size(x.size()));
  detail::invoke_for<T>(
      detail::family{ddspr, qdspr, Conjugates ? ddzhpr : ddzspr, Conjugates ? qdzhpr : qdzspr}, part,
      x.size(), alpha, x, ap.view());
}
auto hpr(auto&&... operands) -> decltype(spr<true>(operands...)) { return spr<true>(operands...); }

// One triangle of A = alpha x y' + (alpha x y')' + A.
template <bool Conjugates = false, detail::field_matrix_output A, class T = detail::value_of<A>>
void syr2(uplo part, detail::scalar_input<T> alpha, const detail::field_vector<T>& x,
          const detail::field_vector<T>& y, A&& a) {
  detail::require_size("y", y, x.size());
  detail::require_shape("A", a, x.size(), x.size());
  detail::invoke_for<T>(
      detail::family{ddsyr2, qdsyr2, Conjugates ? ddzher2 : ddzsyr2, Conjugates ? qdzher2 : qdzsyr2}, part,
      x.size(), alpha, x, y, a.view());
}
auto her2(auto&&... operands) -> decltype(syr2<true>(operands...)) { return syr2<true>(operands...); }

template <bool Conjugates = false, detail::field_vector_output AP, class T = detail::value_of<AP>>
void spr2(uplo part, detail::scalar_input<T> alpha, const detail::field_vector<T>& x,
          const detail::field_vector<T>& y, AP&& ap) {
  detail::require_size("y", y, x.size());
  detail::require_size("the packed triangle", ap, detail::packed_size(x.size()));
  detail::invoke_for<T>(
      detail::family{ddspr2, qdspr2, Conjugates ? ddzhpr2 : ddzspr2, Conjugates ? qdzhpr2 : qdzspr2}, part,
      x.size(), alpha, x, y, ap.view());
}
auto hpr2(auto&&... operands) -> decltype(spr2<true>(operands...)) { return spr2<true>(operands...); }

// C = alpha A B + beta C, or alpha B A + beta C, for A = A'.
template <bool Conjugates = false, detail::field_matrix_output C, class T = detail::value_of<C>>
void symm(side where, uplo part, detail::scalar_input<T> alpha, const detail::field_matrix<T>& a,
          const detail::field_matrix<T>& b, detail::scalar_input<T> beta, C&& c) {
  const std::int64_t order = where == side::left ? c.rows() : c.cols();
  detail::require_shape("A", a, order, order);
  detail::require_shape("B", b, c.rows(), c.cols());
  detail::invoke_for<T>(
      detail::family{ddsymm, qdsymm, Conjugates ? ddzhemm : ddzsymm, Conjugates ? qdzhemm : qdzsymm}, where,
      part, c.rows(), c.cols(), alpha, a, b, beta, c.view());
}
auto hemm(auto&&... operands) -> decltype(symm<true>(operands...)) { return symm<true>(operands...); }

// One triangle of C = P + P' + beta C, for P = alpha op(A) op(B)'.
template <bool Conjugates = false, detail::field_matrix_output C, class T = detail::value_of<C>>
void syr2k(uplo part, op trans, detail::scalar_input<T> alpha, const detail::field_matrix<T>& a,
           const detail::field_matrix<T>& b,
           detail::scalar_input<std::conditional_t<Conjugates, detail::part_of<T>, T>> beta, C&& c) {
  const detail::shape left = detail::shape_of(a, trans != op::none);
  detail::require_shape("B", b, a.rows(), a.cols());
  detail::require_shape("C", c, left.rows, left.rows);
  detail::invoke_for<T>(
      detail::family{ddsyr2k, qdsyr2k, Conjugates ? ddzher2k : ddzsyr2k, Conjugates ? qdzher2k : qdzsyr2k},
      part, trans, left.rows, left.cols, alpha, a, b, beta, c.view());
}
auto her2k(auto&&... operands) -> decltype(syr2k<true>(operands...)) { return syr2k<true>(operands...); }

// One triangle of C = alpha op(A) op(B) + beta C.
template <detail::field_matrix_output C, class T = detail::value_of<C>>
void gemmt(uplo part, op transa, op transb, detail::scalar_input<T> alpha, const detail::field_matrix<T>& a,
           const detail::field_matrix<T>& b, detail::scalar_input<T> beta, C&& c) {
  const detail::shape left = detail::shape_of(a, transa != op::none);
  detail::require_shape("C", c, left.rows, left.rows);
  detail::require_product(left, detail::shape_of(b, transb != op::none), detail::shape_of(c));
  detail::invoke_for<T>(detail::family{ddgemmt, qdgemmt, ddzgemmt, qdzgemmt}, part, transa, transb, left.rows,
                        left.cols, alpha, a, b, beta, c.view());
}

// B = alpha op(A) B, or alpha B op(A), for one triangle of A.
template <detail::field_matrix_output B, class T = detail::value_of<B>>
void trmm(side where, uplo part, op trans, diagonal_kind diagonal, detail::scalar_input<T> alpha,
          const detail::field_matrix<T>& a, B&& b) {
  const std::int64_t order = where == side::left ? b.rows() : b.cols();
  detail::require_shape("A", a, order, order);
  detail::invoke_for<T>(detail::family{ddtrmm, qdtrmm, ddztrmm, qdztrmm}, where, part, trans, diagonal,
                        b.rows(), b.cols(), alpha, a, b.view());
}

}  // namespace qdblas
