#include "solvers/spectral/bracketing.hpp"

#include <algorithm>

#include "solvers/spectral/scaling.hpp"

namespace qdblas::detail {

bool bracket_eigenvalues(const block_out& d, const block_in& e) {
  const int64_t n = d.rows, length = round_up(n, widest_vector);
  const int limbs = d.limb_count();
  // A larger matrix gains more from threads and from deflation.
  if (n <= 2 || n > 256) return false;
  const scratch_block planes(length, 3, limbs, false);
  set_zero(planes);
  copy_block(d, planes.part(0, 0, n, 1));
  copy_block(e, planes.part(1, 1, n - 1, 1));
  double largest_sum = 0;
  for (int64_t i = 0; i != n; ++i)
    largest_sum = std::max(largest_sum,
                           d.magnitude(i, 0) + planes.magnitude(i, 1) + (i + 1 == n ? 0 : e.magnitude(i, 0)));
  const int exponent = exponent_of_magnitude(1.01 * largest_sum) + 1;
  scale_by_power(planes.part(0, 0, n, 2), -exponent);
  if (!leaf_kernels(d)->bracket_eigenvalues({n, planes.real.col(0), planes.real.col(1), planes.real.col(2)}))
    return false;
  copy_block(planes.part(0, 2, n, 1), d);
  scale_by_power(d, exponent);
  return true;
}

}  // namespace qdblas::detail
