// Eigen's simplicial LDL^T on libqd's types.
#include "bench/peers/libqd_eigen.hpp"

#include <Eigen/SparseCholesky>
#include <memory>
#include <stdexcept>

#include "bench/harness/sparse_factors.hpp"

namespace qdblas::bench {
namespace {

template <class Real>
contender simplicial(const lower_triangle& given) {
  using matrix = Eigen::SparseMatrix<Real>;
  const matrix a =
      Eigen::Map<const matrix>(given.order(), given.order(), std::ssize(given.rows), given.starts.data(),
                               given.rows.data(), reinterpret_cast<const Real*>(given.values.data()));
  const auto factors = std::make_shared<Eigen::SimplicialLDLT<matrix>>();
  factors->analyzePattern(a);
  return {"libqd, Eigen", [=] {
            factors->factorize(a);
            if (factors->info() != Eigen::Success) throw std::runtime_error("Eigen found a zero pivot");
          }};
}

}  // namespace

contender eigen_ldlt_on_libqd(const lower_triangle& a) {
  return a.limb_count == 2 ? simplicial<dd_real>(a) : simplicial<qd_real>(a);
}

}  // namespace qdblas::bench
