// The slow path. Kernels leave out results that are not finite; these recompute them with scalar
// arithmetic, in which Inf, NaN and overflow behave as in double.
#pragma once

#include <array>
#include <functional>
#include <utility>

#include <qdblas/multidouble.hpp>

#include "dispatch/runtime/configuration.hpp"

namespace qdblas::detail {

inline constexpr std::array<double, 4> one_limbs = {1}, zero_limbs = {};

// A kernel lists the entries that it skipped in an array of this size.
inline constexpr int64_t longest_checked_run = 2048;
using skipped_entries = std::array<int32_t, longest_checked_run>;

// The first number of x, or its leading four limbs.
qd read_number(const vector_in& x);
void write_number(const qd& value, const vector_out& y);

inline vector_in as_vector(const double* scalar, int limb_count) { return {scalar, 0, 1, limb_count}; }

// The sum of the products of the pairs of numbers pair_at(t), for t < count.
qd careful_sum(int64_t count, const std::function<std::pair<vector_in, vector_in>(int64_t)>& pair_at);
qd careful_dot(int64_t n, const vector_in& x, const vector_in& y);

// y = alpha x + beta y for one number.
void careful_update(const context& call, const double* alpha, const qd& x, const double* beta,
                    const vector_out& y);

// The same for the listed entries of two vectors.
void repair_entries(const context& call, int64_t count, const int32_t* entries, const double* alpha,
                    const vector_in& x, const double* beta, const vector_out& y);

// y = alpha sums + beta y. A sum that is not finite is replaced by sum_again(i).
template <class SumAgain>
void update_output(const context& call, int64_t n, const double* alpha, const vector_in& sums,
                   const double* beta, const vector_out& y, const SumAgain& sum_again) {
  skipped_entries skipped;
  for (int64_t first = 0; first < n; first += longest_checked_run) {
    const int64_t count = call.kernels.axpby(smaller(n - first, longest_checked_run), alpha, sums.from(first),
                                             beta, y.from(first), skipped.data());
    for (int64_t s = 0; s != count; ++s) {
      const int64_t i = first + skipped[s];
      const qd sum = read_number(sums.from(i));
      careful_update(call, alpha, std::isfinite(sum.limb(0)) ? sum : sum_again(i), beta, y.from(i));
    }
  }
}

}  // namespace qdblas::detail
