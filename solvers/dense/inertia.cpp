#include "solvers/dense/inertia.hpp"

#include "solvers/dense/ldlt.hpp"
#include "solvers/dense/pivoted_qr.hpp"
#include "solvers/refinement/refinement.hpp"

namespace qdblas::detail {

void add_pivot_weights(const block_in& factors, const int64_t* pivots, std::span<double> weights) {
  for_each_pivot(pivots, factors.cols, [&](int64_t k, int64_t order) {
    const int64_t last = k + order - 1;
    const double size = factors.magnitude(k, last);
    for (int64_t i = k; i <= last; ++i) weights[i] += size;
    for (int64_t i = last + 1; i != factors.rows; ++i) {
      const double left = factors.magnitude(i, k), right = factors.magnitude(i, last);
      weights[i] += left * (left * factors.magnitude(k, k));
      if (order == 2) weights[i] += right * (2 * left * size + right * factors.magnitude(last, last));
    }
  });
}

scratch_block inertia_probes(std::span<const double> weights, const block_in& factors) {
  constexpr int64_t count = 8;  // whose mean square is 100 times too small about once in 10^7
  scratch_block probes(std::ssize(weights), count, factors.limb_count(), factors.is_complex());
  set_zero(probes);
  std::uint64_t random = 1;
  for (int64_t j = 0; j != count; ++j) {
    for (int64_t i = 0; i != probes.rows; ++i)
      *probes.real.from(i, j).data = next_centred(random) * std::sqrt(weights[i] * 3 / count);
  }
  return probes;
}

// A block of order 2 has one eigenvalue of each sign.
void count_pivots(const block_in& factors, const int64_t* pivots, const block_in& probes, int64_t terms,
                  matrix_inertia& counts) {
  const double noise = 4 * static_cast<double>(terms) * unit_roundoff(factors.limb_count());
  const auto spread = [&](int64_t k) { return rough_length(probes.row(k).transposed()); };
  for_each_pivot(pivots, factors.cols, [&](int64_t k, int64_t order) {
    const int64_t last = k + order - 1;
    if (factors.magnitude(k, last) > noise * spread(k) * spread(last)) {
      counts.positive += order == 2 || *factors.real.from(k, k).data > 0 ? 1 : 0;
      counts.negative += order == 2 || *factors.real.from(k, k).data < 0 ? 1 : 0;
    } else {
      counts.zero += order;
    }
  });
}

}  // namespace qdblas::detail
