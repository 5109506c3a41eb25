// The routines of <qdblas/lapack.h>, in place on real or split_complex arrays and views. The sizes come from
// the operands. A bad pivot throws singular_matrix, or not_positive_definite from a Cholesky factorisation.
#pragma once

#include <algorithm>

#include <qdblas/triangular.hpp>

namespace qdblas {

enum class matrix_norm : char { largest = 'M', one = '1', infinity = 'I', frobenius = 'F' };

template <detail::field_matrix_output A, class T = detail::value_of<A>>
void getrf(A&& a, std::span<std::int64_t> pivots) {
  detail::require_size("pivots", pivots, std::min(a.rows(), a.cols()));
  detail::invoke_for<T>(detail::family{ddgetrf, qdgetrf, ddzgetrf, qdzgetrf}, a.rows(), a.cols(), a.view(),
                        pivots.data());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void getrs(op trans, const detail::field_matrix<T>& a, std::span<const std::int64_t> pivots, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("A", a, n, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(detail::family{ddgetrs, qdgetrs, ddzgetrs, qdzgetrs}, trans, n, b.cols(), a,
                        pivots.data(), b.view());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void gesv(const detail::field_matrix_view<T>& a, std::span<std::int64_t> pivots, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("A", a, n, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(detail::family{ddgesv, qdgesv, ddzgesv, qdzgesv}, n, b.cols(), a, pivots.data(),
                        b.view());
}

template <detail::field_matrix_output A, class T = detail::value_of<A>>
void getri(A&& a, std::span<const std::int64_t> pivots) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(detail::family{ddgetri, qdgetri, ddzgetri, qdzgetri}, n, a.view(), pivots.data());
}

template <class A, class T = detail::value_of<A>>
detail::part_of<T> gecon(matrix_norm kind, const A& a, detail::real_input<T> anorm) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::part_of<T> result;
  detail::invoke_for<T>(detail::family{ddgecon, qdgecon, ddzgecon, qdzgecon}, kind, n, a.view(), anorm,
                        detail::limbs_to_write(result));
  return result;
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void trtrs(uplo part, op trans, diagonal_kind diagonal, const detail::field_matrix<T>& a, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T>(detail::family{ddtrtrs, qdtrtrs, ddztrtrs, qdztrtrs}, part, trans, diagonal, n,
                        b.cols(), a, b.view());
}

template <detail::field_matrix_output A, class T = detail::value_of<A>>
void trtri(uplo part, diagonal_kind diagonal, A&& a) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T>(detail::family{ddtrtri, qdtrtri, ddztrtri, qdztrtri}, part, diagonal, n, a.view());
}

template <class A, class T = detail::value_of<A>>
detail::part_of<T> trcon(matrix_norm kind, uplo part, diagonal_kind diagonal, const A& a) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::part_of<T> result;
  detail::invoke_for<T>(detail::family{ddtrcon, qdtrcon, ddztrcon, qdztrcon}, kind, part, diagonal, n,
                        a.view(), detail::limbs_to_write(result));
  return result;
}

template <class A, class T = detail::value_of<A>>
detail::part_of<T> lange(matrix_norm kind, const A& a) {
  detail::part_of<T> result;
  detail::invoke_for<T>(detail::family{ddlange, qdlange, ddzlange, qdzlange}, kind, a.rows(), a.cols(),
                        a.view(), detail::limbs_to_write(result));
  return result;
}

template <bool Conjugates = false, class A, class T = detail::value_of<A>>
detail::part_of<T> lansy(matrix_norm kind, uplo part, const A& a) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::part_of<T> result;
  detail::invoke_for<T>(
      detail::family{ddlansy, qdlansy, Conjugates ? ddzlanhe : ddzlansy, Conjugates ? qdzlanhe : qdzlansy},
      kind, part, n, a.view(), detail::limbs_to_write(result));
  return result;
}
auto lanhe(auto&&... operands) -> decltype(lansy<true>(operands...)) { return lansy<true>(operands...); }

template <detail::field_matrix_output A, class T = detail::value_of<A>>
void potrf(uplo part, A&& a) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T, not_positive_definite>(detail::family{ddpotrf, qdpotrf, ddzpotrf, qdzpotrf}, part, n,
                                               a.view());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void potrs(uplo part, const detail::field_matrix<T>& a, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T>(detail::family{ddpotrs, qdpotrs, ddzpotrs, qdzpotrs}, part, n, b.cols(), a, b.view());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void posv(uplo part, const detail::field_matrix_view<T>& a, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T, not_positive_definite>(detail::family{ddposv, qdposv, ddzposv, qdzposv}, part, n,
                                               b.cols(), a, b.view());
}

template <detail::field_matrix_output A, class T = detail::value_of<A>>
void potri(uplo part, A&& a) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::invoke_for<T>(detail::family{ddpotri, qdpotri, ddzpotri, qdzpotri}, part, n, a.view());
}

template <class A, class T = detail::value_of<A>>
detail::part_of<T> pocon(uplo part, const A& a, detail::real_input<T> anorm) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::part_of<T> result;
  detail::invoke_for<T>(detail::family{ddpocon, qdpocon, ddzpocon, qdzpocon}, part, n, a.view(), anorm,
                        detail::limbs_to_write(result));
  return result;
}

template <bool Conjugates = false, detail::field_matrix_output A, class T = detail::value_of<A>>
void sytrf(uplo part, A&& a, std::span<std::int64_t> pivots) {
  const std::int64_t n = a.rows();
  detail::require_shape("A", a, n, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(
      detail::family{ddsytrf, qdsytrf, Conjugates ? ddzhetrf : ddzsytrf, Conjugates ? qdzhetrf : qdzsytrf},
      part, n, a.view(), pivots.data());
}
auto hetrf(auto&&... operands) -> decltype(sytrf<true>(operands...)) { return sytrf<true>(operands...); }

template <bool Conjugates = false, detail::field_matrix_output B, class T = detail::value_of<B>>
void sytrs(uplo part, const detail::field_matrix<T>& a, std::span<const std::int64_t> pivots, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("A", a, n, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(
      detail::family{ddsytrs, qdsytrs, Conjugates ? ddzhetrs : ddzsytrs, Conjugates ? qdzhetrs : qdzsytrs},
      part, n, b.cols(), a, pivots.data(), b.view());
}
auto hetrs(auto&&... operands) -> decltype(sytrs<true>(operands...)) { return sytrs<true>(operands...); }

template <bool Conjugates = false, detail::field_matrix_output B, class T = detail::value_of<B>>
void sysv(uplo part, const detail::field_matrix_view<T>& a, std::span<std::int64_t> pivots, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("A", a, n, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(
      detail::family{ddsysv, qdsysv, Conjugates ? ddzhesv : ddzsysv, Conjugates ? qdzhesv : qdzsysv}, part, n,
      b.cols(), a, pivots.data(), b.view());
}
auto hesv(auto&&... operands) -> decltype(sysv<true>(operands...)) { return sysv<true>(operands...); }

// These three take a square band.
template <detail::field_matrix_output A, class T = detail::value_of<A>>
void gbtrf(std::int64_t kl, std::int64_t ku, A&& ab, std::span<std::int64_t> pivots) {
  const std::int64_t n = ab.cols();
  detail::require_shape("the band", ab, 2 * kl + ku + 1, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(detail::family{ddgbtrf, qdgbtrf, ddzgbtrf, qdzgbtrf}, n, n, kl, ku, ab.view(),
                        pivots.data());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void gbtrs(op trans, std::int64_t kl, std::int64_t ku, const detail::field_matrix<T>& ab,
           std::span<const std::int64_t> pivots, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("the band", ab, 2 * kl + ku + 1, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(detail::family{ddgbtrs, qdgbtrs, ddzgbtrs, qdzgbtrs}, trans, n, kl, ku, b.cols(), ab,
                        pivots.data(), b.view());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void gbsv(std::int64_t kl, std::int64_t ku, const detail::field_matrix_view<T>& ab,
          std::span<std::int64_t> pivots, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_shape("the band", ab, 2 * kl + ku + 1, n);
  detail::require_size("pivots", pivots, n);
  detail::invoke_for<T>(detail::family{ddgbsv, qdgbsv, ddzgbsv, qdzgbsv}, n, kl, ku, b.cols(), ab,
                        pivots.data(), b.view());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void gtsv(const detail::field_vector_view<T>& dl, const detail::field_vector_view<T>& d,
          const detail::field_vector_view<T>& du, B&& b) {
  const std::int64_t n = b.rows();
  detail::require_size("d", d, n);
  detail::require_size("dl", dl, n == 0 ? 0 : n - 1);
  detail::require_size("du", du, dl.size());
  detail::invoke_for<T>(detail::family{ddgtsv, qdgtsv, ddzgtsv, qdzgtsv}, n, b.cols(), dl, d, du, b.view());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void ptsv(std::type_identity_t<vector_view<detail::part_of<T>>> d, const detail::field_vector_view<T>& e,
          B&& b) {
  const std::int64_t n = b.rows();
  detail::require_size("d", d, n);
  detail::require_size("e", e, n == 0 ? 0 : n - 1);
  detail::invoke_for<T, not_positive_definite>(detail::family{ddptsv, qdptsv, ddzptsv, qdzptsv}, n, b.cols(),
                                               d, e, b.view());
}

template <detail::field_matrix_output A, class T = detail::value_of<A>>
void geqrf(A&& a, const detail::field_vector_view<T>& tau) {
  detail::require_size("tau", tau, std::min(a.rows(), a.cols()));
  detail::invoke_for<T>(detail::family{ddgeqrf, qdgeqrf, ddzgeqrf, qdzgeqrf}, a.rows(), a.cols(), a.view(),
                        tau);
}

template <detail::field_matrix_output A, class T = detail::value_of<A>>
void geqp3(A&& a, std::span<std::int64_t> columns, const detail::field_vector_view<T>& tau) {
  detail::require_size("tau", tau, std::min(a.rows(), a.cols()));
  detail::require_size("columns", columns, a.cols());
  detail::invoke_for<T>(detail::family{ddgeqp3, qdgeqp3, ddzgeqp3, qdzgeqp3}, a.rows(), a.cols(), a.view(),
                        columns.data(), tau);
}

// These two are ungqr and unmqr for complex arrays. There is a reflector for each entry of tau.
template <detail::field_matrix_output A, class T = detail::value_of<A>>
void orgqr(A&& a, const detail::field_vector<T>& tau) {
  detail::invoke_for<T>(detail::family{ddorgqr, qdorgqr, ddzungqr, qdzungqr}, a.rows(), a.cols(), tau.size(),
                        a.view(), tau);
}

template <detail::field_matrix_output C, class T = detail::value_of<C>>
void ormqr(side where, op trans, const detail::field_matrix<T>& a, const detail::field_vector<T>& tau,
           C&& c) {
  detail::require_shape("A", a, where == side::left ? c.rows() : c.cols(), std::max(a.cols(), tau.size()));
  detail::invoke_for<T>(detail::family{ddormqr, qdormqr, ddzunmqr, qdzunmqr}, where, trans, c.rows(),
                        c.cols(), tau.size(), a, tau, c.view());
}

template <detail::field_matrix_output B, class T = detail::value_of<B>>
void gels(op trans, const detail::field_matrix_view<T>& a, B&& b) {
  detail::require_shape("B", b, std::max(a.rows(), a.cols()), b.cols());
  detail::invoke_for<T>(detail::family{ddgels, qdgels, ddzgels, qdzgels}, trans, a.rows(), a.cols(), b.cols(),
                        a, b.view());
}

// Returns the rank.
template <detail::field_matrix_output B, class T = detail::value_of<B>>
std::int64_t gelsy(const detail::field_matrix_view<T>& a, B&& b, std::span<std::int64_t> columns,
                   detail::real_input<T> rcond = -1) {
  detail::require_shape("B", b, std::max(a.rows(), a.cols()), b.cols());
  detail::require_size("columns", columns, a.cols());
  std::int64_t rank = 0;
  detail::invoke_for<T>(detail::family{ddgelsy, qdgelsy, ddzgelsy, qdzgelsy}, a.rows(), a.cols(), b.cols(), a,
                        b.view(), columns.data(), rcond, &rank);
  return rank;
}

}  // namespace qdblas
