// Eigen's eigenvalue and singular value solvers on libqd's types. Its SVD is Jacobi's, since the one that
// divides and conquers takes minutes to compile.
#include "bench/peers/libqd_eigen.hpp"

#include <Eigen/Eigenvalues>
#include <Eigen/SVD>
#include <stdexcept>

#include "bench/harness/spectra.hpp"

namespace qdblas::bench {
namespace {

template <class Real>
contender in_eigen(spectral_problem problem, bool wants_vectors, std::int64_t n,
                   const std::vector<double>& limbs) {
  using dense = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;
  const dense a = Eigen::Map<const dense>(reinterpret_cast<const Real*>(limbs.data()), n, n);
  const auto check = [](const auto& solver) {
    if (solver.info() != Eigen::Success) throw std::runtime_error("Eigen did not converge");
  };
  if (problem == spectral_problem::symmetric) {
    const int job = wants_vectors ? Eigen::ComputeEigenvectors : Eigen::EigenvaluesOnly;
    return {"libqd, Eigen", [=] { check(Eigen::SelfAdjointEigenSolver<dense>(a, job)); }};
  }
  if (problem == spectral_problem::nonsymmetric)
    return {"libqd, Eigen", [=] { check(Eigen::EigenSolver<dense>(a, wants_vectors)); }};
  const unsigned job = wants_vectors ? Eigen::ComputeFullU | Eigen::ComputeFullV : 0;
  return {"libqd, Eigen Jacobi", [=] { check(Eigen::JacobiSVD<dense, Eigen::NoQRPreconditioner>(a, job)); }};
}

}  // namespace

contender eigen_on_libqd(spectral_problem problem, bool wants_vectors, int limb_count, std::int64_t n,
                         const std::vector<double>& a) {
  return (limb_count == 2 ? in_eigen<dd_real> : in_eigen<qd_real>)(problem, wants_vectors, n, a);
}

}  // namespace qdblas::bench
