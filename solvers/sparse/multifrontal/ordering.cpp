// The library's one use of Eigen.
#include <Eigen/OrderingMethods>

#include "solvers/sparse/multifrontal/graph.hpp"

namespace qdblas::detail {

std::vector<int> minimum_degree_order(const graph& g) {
  if (g.size() == 0) return {};
  const std::vector<signed char> ones(g.items.size(), 1);
  const Eigen::Map<const Eigen::SparseMatrix<signed char>> pattern(
      g.size(), g.size(), std::ssize(g.items), g.starts.data(), g.items.data(), ones.data());
  Eigen::AMDOrdering<int>::PermutationType order;
  Eigen::AMDOrdering<int>()(pattern.selfadjointView<Eigen::Lower>(), order);
  return {order.indices().begin(), order.indices().end()};
}

}  // namespace qdblas::detail
