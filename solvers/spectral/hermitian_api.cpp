// The C entry points for symmetric and Hermitian eigenproblems, and the class symmetric_eigen.
#include <qdblas/spectral.h>

#include "solvers/dense/owned_copies.hpp"
#include "solvers/spectral/condensed_forms.hpp"
#include "solvers/spectral/entry_points.hpp"
#include "solvers/spectral/hermitian.hpp"

namespace qdblas::detail::api {

static void syev(block_arguments args, char jobz, char uplo, int64_t n, double* a, int64_t lda, int64_t psa,
                 double* w, int64_t incw, int64_t psw) {
  const bool wants_vectors = args.is_first("jobz", jobz, 'V', 'N'), upper = args.is_upper(uplo);
  args.size("n", n);
  const auto given = args.block("a", n, n, a, lda, psa);
  const scratch_block whole = whole_hermitian(given, !upper);
  require_finite_argument(args, "a", whole);
  const auto values = args.real_column("w", n, w, incw, psw);
  const eigenpairs found = hermitian_eigenpairs(whole, wants_vectors);
  copy_block(found.values, values);
  if (wants_vectors) copy_block(found.vectors, given);
}
QDBLAS_C_REAL(syev, 9, syev)
QDBLAS_C_CONJUGATING(heev, 9, syev)

static void stev(block_arguments args, char jobz, int64_t n, double* d, int64_t incd, int64_t psd,
                 const double* e, int64_t ince, int64_t pse, double* z, int64_t ldz, int64_t psz) {
  const bool wants_vectors = args.is_first("jobz", jobz, 'V', 'N');
  args.size("n", n);
  const auto diagonal = args.column("d", n, d, incd, psd);
  require_finite_argument(args, "d", diagonal);
  const auto beside = args.column("e", n == 0 ? 0 : n - 1, e, ince, pse);
  require_finite_argument(args, "e", beside);
  const int64_t order = wants_vectors ? n : 0;
  const auto vectors = args.block("z", order, order, z, ldz, psz);
  const eigenpairs found = tridiagonal_eigenpairs(diagonal, beside, wants_vectors);
  copy_block(found.values, diagonal);
  copy_block(found.vectors, vectors);
}
QDBLAS_C_REAL(stev, 11, stev)

static void sygv(block_arguments args, int64_t itype, char jobz, char uplo, int64_t n, double* a, int64_t lda,
                 int64_t psa, double* b, int64_t ldb, int64_t psb, double* w, int64_t incw, int64_t psw) {
  if (args.size("itype", itype) == 0 || itype > 3) args.reject("itype", itype, "must be 1, 2 or 3");
  const bool wants_vectors = args.is_first("jobz", jobz, 'V', 'N'), upper = args.is_upper(uplo);
  args.size("n", n);
  const auto given_a = args.block("a", n, n, a, lda, psa);
  const scratch_block whole_a = whole_hermitian(given_a, !upper);
  require_finite_argument(args, "a", whole_a);
  const auto given_b = args.block("b", n, n, b, ldb, psb);
  const scratch_block whole_b = whole_hermitian(given_b, !upper);
  require_finite_argument(args, "b", whole_b);
  const auto values = args.real_column("w", n, w, incw, psw);
  const eigenpairs found =
      pencil_eigenpairs(static_cast<pencil_form>(itype), whole_a, whole_b, wants_vectors);
  copy_block(found.values, values);
  if (wants_vectors) copy_block(found.vectors, given_a);
  copy_lower(upper ? whole_b.conjugated() : block_out(whole_b), transposed_if(upper, given_b));
}
QDBLAS_C_REAL(sygv, 13, sygv)
QDBLAS_C_CONJUGATING(hegv, 13, sygv)

}  // namespace qdblas::detail::api

namespace qdblas {

using namespace detail;

namespace {

scratch_block checked_hermitian(const char* name, const block_in& a) {
  require_square("the symmetric eigenproblem", a);
  scratch_block whole = whole_hermitian(a, true);
  require_finite(name, whole);
  return whole;
}

template <class Values, class Vectors>
void keep(const eigenpairs& found, Values& values, Vectors& vectors) {
  values = Values(found.values.rows);
  copy_block(found.values, column_of(values));
  vectors = copy_of<typename Vectors::value_type>(found.vectors);
}

}  // namespace

template <class T>
symmetric_eigen<T>::symmetric_eigen(const typename arrays::input& a, const symmetric_eigen_options& options) {
  const standard_float_state state;
  keep(hermitian_eigenpairs(checked_hermitian("matrix", block_of(a)), options.vectors), values_, vectors_);
}

template <class T>
symmetric_eigen<T>::symmetric_eigen(const typename arrays::input& a, const typename arrays::input& b,
                                    const pencil_options& options) {
  const standard_float_state state;
  if (a.rows() != b.rows() || a.cols() != b.cols()) {
    throw std::invalid_argument("A is " + shape{a.rows(), a.cols()}.text() + ", but B is " +
                                shape{b.rows(), b.cols()}.text());
  }
  const scratch_block whole_a = checked_hermitian("matrix A", block_of(a));
  keep(pencil_eigenpairs(options.form, whole_a, checked_hermitian("matrix B", block_of(b)), options.vectors),
       values_, vectors_);
}

template <class T>
auto symmetric_eigen<T>::vectors() const -> const matrix_type& {
  if (vectors_.cols() != values_.size()) throw std::logic_error("the eigenvectors were not asked for");
  return vectors_;
}

template class QDBLAS_API symmetric_eigen<dd>;
template class QDBLAS_API symmetric_eigen<qd>;
template class QDBLAS_API symmetric_eigen<std::complex<dd>>;
template class QDBLAS_API symmetric_eigen<std::complex<qd>>;

}  // namespace qdblas
