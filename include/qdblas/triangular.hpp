// Triangular solves and low-rank updates, on real or split_complex matrices and views of dd or qd.
#pragma once

#include <qdblas/blas.hpp>
#include <qdblas/detail/arrays/field_routines.hpp>

namespace qdblas {

enum class side : char { left = 'L', right = 'R' };
enum class uplo : char { lower = 'L', upper = 'U' };
enum class diagonal_kind : char { stored = 'N', unit = 'U' };

// B = alpha inv(op(A)) B, or alpha B inv(op(A)), for one triangle of A.
template <detail::field_matrix_output B, class T = detail::value_of<B>>
void trsm(side where, uplo part, op trans, diagonal_kind diagonal, detail::scalar_input<T> alpha,
          const detail::field_matrix<T>& a, B&& b) {
  const std::int64_t order = where == side::left ? b.rows() : b.cols();
  if (a.rows() != order || a.cols() != order) {
    throw std::invalid_argument("a triangle of " + detail::shape_of(a).text() + " cannot divide " +
                                detail::shape_of(b).text() + " from that side");
  }
  detail::invoke_for<T>(detail::family{ddtrsm, qdtrsm, ddztrsm, qdztrsm}, where, part, trans, diagonal,
                        b.rows(), b.cols(), alpha, a, b.view());
}

// One triangle of C = alpha op(A) op(A)^T + beta C. herk has op(A)^H.
template <detail::field_matrix_output C, class T = detail::value_of<C>>
void syrk(uplo part, op trans, detail::scalar_input<T> alpha, const detail::field_matrix<T>& a,
          detail::scalar_input<T> beta, C&& c) {
  const detail::shape left = detail::shape_of(a, trans != op::none);
  detail::require_product(left, {left.cols, left.rows}, detail::shape_of(c));
  detail::invoke_for<T>(detail::family{ddsyrk, qdsyrk, ddzsyrk, qdzsyrk}, part, trans, left.rows, left.cols,
                        alpha, a, beta, c.view());
}

template <detail::field_matrix_output C, class T = detail::value_of<C>>
void herk(uplo part, op trans, detail::real_input<T> alpha, const detail::field_matrix<T>& a,
          detail::real_input<T> beta, C&& c) {
  const detail::shape left = detail::shape_of(a, trans != op::none);
  detail::require_product(left, {left.cols, left.rows}, detail::shape_of(c));
  detail::invoke_for<T>(detail::family{ddsyrk, qdsyrk, ddzherk, qdzherk}, part, trans, left.rows, left.cols,
                        alpha, a, beta, c.view());
}

// A = alpha x y^T + A. gerc has y^H.
template <detail::field_matrix_output A, class T = detail::value_of<A>>
void ger(detail::scalar_input<T> alpha, const detail::field_vector<T>& x, const detail::field_vector<T>& y,
         A&& a) {
  detail::require_product({x.size(), 1}, {1, y.size()}, detail::shape_of(a));
  detail::invoke_for<T>(detail::family{ddger, qdger, ddzgeru, qdzgeru}, x.size(), y.size(), alpha, x, y,
                        a.view());
}

template <detail::field_matrix_output A, class T = detail::value_of<A>>
void gerc(detail::scalar_input<T> alpha, const detail::field_vector<T>& x, const detail::field_vector<T>& y,
          A&& a) {
  detail::require_product({x.size(), 1}, {1, y.size()}, detail::shape_of(a));
  detail::invoke_for<T>(detail::family{ddger, qdger, ddzgerc, qdzgerc}, x.size(), y.size(), alpha, x, y,
                        a.view());
}

}  // namespace qdblas
