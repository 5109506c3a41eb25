// What users of other libraries get: GEMM on whole numbers in place, and unchanged Eigen code.
#include <Eigen/LU>
#include <memory>
#include <random>

#include <qdblas/array_builders.hpp>
#include <qdblas/eigen.hpp>

#include "bench/harness/suite.hpp"

#ifdef QDBLAS_HAS_LIBQD
#include "bench/peers/libqd_eigen.hpp"
#endif

namespace qdblas::bench {
namespace {

using std::int64_t;

template <class Scalar>
using eigen_matrix = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic>;

// Scalar is T, or libqd's type with the same limbs.
template <class T, class Scalar = T>
std::shared_ptr<eigen_matrix<Scalar>> random_square(int64_t n, unsigned seed) {
  std::mt19937_64 engine(seed);
  auto a = std::make_shared<eigen_matrix<Scalar>>(n, n);
  copy(random_matrix<T>(n, n, engine),
       matrix_view<T>(reinterpret_cast<double*>(a->data()), n, n, n, QDBLAS_INTERLEAVED));
  return a;
}

template <class T>
std::vector<contender> layouts(int64_t n) {
  const auto a = random_square<T>(n, 1), b = random_square<T>(n, 2), c = random_square<T>(n, 3);
  const auto whole = [n](const auto& x) { return matrix_view<T>(x->data(), n, n); };
  const auto planes = std::make_shared<std::array<matrix<T>, 3>>(
      std::array{matrix<T>(whole(a)), matrix<T>(whole(b)), matrix<T>(n, n)});
  return {{"qdblas", [=] { gemm(1, whole(a), whole(b), 0, whole(c)); }},
          {"qdblas on planes", [planes] { gemm(1, (*planes)[0], (*planes)[1], 0, (*planes)[2]); }}};
}

template <class T, class Scalar>
contender in_eigen(const char* name, int64_t n, bool factors) {
  const auto a = random_square<T, Scalar>(n, 1), b = random_square<T, Scalar>(n, 2),
             c = random_square<T, Scalar>(n, 3);
  if (factors) return {name, [=] { *c = Eigen::PartialPivLU<eigen_matrix<Scalar>>(*a).matrixLU(); }};
  return {name, [=] { c->noalias() = *a * *b; }};
}

template <class T>
std::vector<contender> scalars(int64_t n, bool factors) {
  std::vector<contender> all{in_eigen<T, T>("qdblas", n, factors)};
#ifdef QDBLAS_HAS_LIBQD
  all.push_back(in_eigen<T, std::conditional_t<T::limb_count == 2, dd_real, qd_real>>("libqd", n, factors));
#endif
  return all;
}

template <class T>
void add_comparisons(std::vector<comparison>& all, const char* precision) {
  constexpr double cube = 384.0 * 384 * 384;
  all.push_back({"gemm-interleaved", precision, "1024", "madd", 0x1p30, [] { return layouts<T>(1024); }});
  all.push_back({"eigen-product", precision, "384", "madd", cube, [] { return scalars<T>(384, false); }});
  all.push_back({"eigen-lu", precision, "384", "madd", cube / 3, [] { return scalars<T>(384, true); }});
}

std::vector<comparison> make_comparisons(const suite_options& /*options*/) {
  std::vector<comparison> all;
  add_comparisons<dd>(all, "dd");
  add_comparisons<qd>(all, "qd");
  return all;
}

const bool registered = register_suite(make_comparisons);

}  // namespace
}  // namespace qdblas::bench
