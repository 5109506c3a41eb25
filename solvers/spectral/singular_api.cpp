// The C entry points for the singular value decomposition, and the class svd.
#include <qdblas/spectral.h>

#include "solvers/dense/owned_copies.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/spectral/entry_points.hpp"
#include "solvers/spectral/singular.hpp"

namespace qdblas::detail::api {

static singular_vectors vectors_for(char job) {
  return job == 'N' ? singular_vectors::none : job == 'A' ? singular_vectors::full : singular_vectors::thin;
}

template <svd_method Method>
static void gesvd(block_arguments args, char jobu, char jobvt, int64_t m, int64_t n, double* a, int64_t lda,
                  int64_t psa, double* s, int64_t incs, int64_t pss, double* u, int64_t ldu, int64_t psu,
                  double* vt, int64_t ldvt, int64_t psvt) {
  const char left = args.letter("jobu", jobu, {'A', 'S', 'O', 'N'});
  const char right = args.letter("jobvt", jobvt, {'A', 'S', 'O', 'N'});
  if (left == 'O' && right == 'O') args.reject("jobu and jobvt cannot both be O");
  args.size("m", m);
  args.size("n", n);
  const int64_t k = smaller(m, n);
  const auto given = args.block("a", m, n, a, lda, psa);
  require_finite_argument(args, "a", given);
  const auto values = args.real_column("s", k, s, incs, pss);
  const int64_t u_cols = left == 'A'   ? m
                         : left == 'S' ? k
                                       : 0,
                vt_rows = right == 'A'   ? n
                          : right == 'S' ? k
                                         : 0;
  const auto of_left = args.block("u", left == 'A' || left == 'S' ? m : 0, u_cols, u, ldu, psu);
  const auto of_right = args.block("vt", vt_rows, vt_rows == 0 ? 0 : n, vt, ldvt, psvt);
  const singular_triplets found = decompose_singular(given, {vectors_for(left), vectors_for(right), Method});
  const scratch_block unscaled(k, 1, args.limbs(), false);
  write_values(found, unscaled);
  copy_block(unscaled, values);
  copy_block(found.u, left == 'O' ? given.col_range(0, k) : of_left);
  copy_block(found.v.adjoint(), right == 'O' ? given.row_range(0, k) : of_right);
}
QDBLAS_C_REAL(gesvd, 16, gesvd<svd_method::divide_and_conquer>)
QDBLAS_C_CONJUGATING(gesvd, 16, gesvd<svd_method::divide_and_conquer>)
QDBLAS_C_REAL(gesvdj, 16, gesvd<svd_method::jacobi>)
QDBLAS_C_CONJUGATING(gesvdj, 16, gesvd<svd_method::jacobi>)

// The 2-norm of each column's part outside the range of U, in a row.
static scratch_block misfits(const block_in& u, const block_in& b) {
  const scratch_block rest(b, b.limb_count()), inside(u.cols, b.cols, b.limb_count(), b.is_complex());
  scratch_block norms(1, b.cols, b.limb_count(), false);
  const std::vector<int> exponents = column_exponents(b);
  scale_by_powers(rest, {}, exponents);
  multiply(1, u.adjoint(), rest, 0, inside);
  subtract_product(u, inside, rest);
  for (int64_t j = 0; j != b.cols; ++j) ldexp(two_norm(rest.col(j)), -exponents[j]).store(norms, 0, j);
  return norms;
}

static void gelsd(block_arguments args, int64_t m, int64_t n, int64_t nrhs, const double* a, int64_t lda,
                  int64_t psa, double* b, int64_t ldb, int64_t psb, double* s, int64_t incs, int64_t pss,
                  const double* rcond, int64_t* rank) {
  args.size("m", m);
  args.size("n", n);
  args.size("nrhs", nrhs);
  const auto given = args.block("a", m, n, a, lda, psa);
  require_finite_argument(args, "a", given);
  const auto sides = args.block("b", std::max(m, n), nrhs, b, ldb, psb);
  require_finite_argument(args, "b", sides.row_range(0, m));
  const auto values = args.real_column("s", smaller(m, n), s, incs, pss);
  const double limit = args.real_number("rcond", rcond).leading();
  if (std::isnan(limit)) args.reject("rcond is NaN");
  args.pointer("rank", rank);
  const singular_triplets found = decompose_singular(given, {});
  const int64_t kept = rank_of(found.values, limit < 0 ? checked_rcond({}, m, n, args.limbs()) : limit);
  const scratch_block unscaled(values.rows, 1, args.limbs(), false);
  write_values(found, unscaled);
  const scratch_block norms = misfits(found.u.col_range(0, kept), sides.part(0, 0, m, m > n ? nrhs : 0));
  solve_truncated(found, kept, sides.row_range(0, m), sides.row_range(0, n));
  set_zero(sides.row_range(n, sides.rows));
  if (m > n) copy_block(norms, sides.row(n));
  copy_block(unscaled, values);
  *rank = kept;
}
QDBLAS_C_BOTH_FIELDS(gelsd, 14)

}  // namespace qdblas::detail::api

namespace qdblas {

using namespace detail;

namespace {

void require_vectors(const char* side, singular_vectors made) {
  if (made == singular_vectors::none)
    throw std::logic_error(std::string("the ") + side + " singular vectors were not asked for");
}

}  // namespace

template <class T>
svd<T>::svd(const typename arrays::input& a, const svd_options& options) : options_(options) {
  const standard_float_state state;
  require_finite("matrix", block_of(a));
  const singular_triplets found = decompose_singular(block_of(a), options);
  u_ = copy_of<T>(found.u);
  v_ = copy_of<T>(found.v);
  values_ = scaled_values_ = vector<real_type>(found.values.rows);
  write_values(found, column_of(values_));
  copy_block(found.values, column_of(scaled_values_));
  exponent_ = found.exponent;
}

template <class T>
auto svd<T>::u() const -> const matrix_type& {
  require_vectors("left", options_.left);
  return u_;
}

template <class T>
auto svd<T>::v() const -> const matrix_type& {
  require_vectors("right", options_.right);
  return v_;
}

template <class T>
int64_t svd<T>::rank(std::optional<double> rcond) const {
  const standard_float_state state;
  return rank_of(column_of(scaled_values_), checked_rcond(rcond, u_.rows(), v_.rows(), limbs_in<real_type>));
}

template <class T>
auto svd<T>::norm() const -> real_type {
  return values_.size() == 0 ? real_type(0) : values_[0];
}

template <class T>
auto svd<T>::condition() const -> real_type {
  const standard_float_state state;
  if (values_.size() == 0) return 0;
  const real_type largest = scaled_values_[0], smallest = scaled_values_[values_.size() - 1];
  return smallest == 0 ? real_type(INFINITY) : largest / smallest;
}

template <class T>
auto svd<T>::solve(const typename arrays::input& b, std::optional<double> rcond) const -> matrix_type {
  const standard_float_state state;
  const triplets_in factors{column_of(scaled_values_), block_of(u().view()), block_of(v().view()), exponent_};
  require_sides({u_.rows(), v_.rows()}, block_of(b));
  require_finite("right-hand side", block_of(b));
  auto x = arrays::zeros(v_.rows(), b.cols());
  solve_truncated(factors, rank(rcond), block_of(b), block_of(x.view()));
  return x;
}

template <class T>
auto svd<T>::solve(const typename arrays::vector_input& b, std::optional<double> rcond) const -> vector_type {
  return arrays::first_column(solve(arrays::column_matrix(b), rcond));
}

template <class T>
auto svd<T>::pinv(std::optional<double> rcond) const -> matrix_type {
  const standard_float_state state;
  const triplets_in factors{column_of(scaled_values_), block_of(u().view()), block_of(v().view()), exponent_};
  auto x = arrays::zeros(v_.rows(), u_.rows());
  write_pseudoinverse(factors, rank(rcond), block_of(x.view()));
  return x;
}

template <class T>
auto svd<T>::null_space(std::optional<double> rcond) const -> matrix_type {
  if (v().cols() != v_.rows()) throw std::logic_error("the null space needs all the right singular vectors");
  return copy_of<T>(block_of(v_.view()).col_range(rank(rcond), v_.cols()));
}

template class QDBLAS_API svd<dd>;
template class QDBLAS_API svd<qd>;
template class QDBLAS_API svd<std::complex<dd>>;
template class QDBLAS_API svd<std::complex<qd>>;

}  // namespace qdblas
