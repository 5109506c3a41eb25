// Checks a sample of each result against MPFR.
#include <algorithm>
#include <cmath>
#include <random>

#include "bench/peers/mpfr_number.hpp"

namespace qdblas::bench {
namespace {

using exact = mpfr_number<768>;

// Calls add_term(x, y) with the limbs of each product that makes up entry (i, j).
template <class AddTerm>
void for_each_term(const problem& task, int64_t i, int64_t j, const AddTerm& add_term) {
  static constexpr number_limbs one{1};
  const auto a = [&](int64_t p) { return &task.a[p * task.limb_count]; };
  const auto b = [&](int64_t p) { return &task.b[p * task.limb_count]; };
  if (task.task == operation::add || task.task == operation::axpy) {
    add_term(task.task == operation::add ? one.data() : task.alpha.data(), a(i));
    return add_term(one.data(), b(i));
  }
  if (task.task == operation::spgemm) {
    for (int64_t q = task.starts[j]; q != task.starts[j + 1]; ++q) {
      if (const int64_t p = find_entry(task.starts, task.rows, i, task.rows[q]); p >= 0) add_term(a(p), a(q));
    }
    return;
  }
  const bool is_transposed = task.task == operation::dot || task.task == operation::gemv_transposed;
  for (int64_t t = 0; t != task.k; ++t) {
    const int64_t dense_position = is_transposed ? t + i * task.k : i + t * task.m;
    const int64_t p =
        task.task == operation::spmv ? find_entry(task.starts, task.rows, i, t) : dense_position;
    if (p >= 0) add_term(a(p), b(t + j * task.k));
  }
}

}  // namespace

double worst_error(const problem& task, const solver& solved) {
  std::mt19937_64 random(1);
  const auto below = [&](int64_t size) {
    return static_cast<int64_t>(random() % static_cast<std::uint64_t>(size));
  };
  const auto stored_row = [&](int64_t j) -> int64_t {
    const int64_t length = task.starts[j + 1] - task.starts[j];
    return length == 0 ? j : task.rows[task.starts[j] + below(length)];
  };
  const int64_t terms = task.task == operation::spmv ? task.a_count() / 16 : task.k;
  const int64_t samples = std::min(task.m * task.n, std::clamp<int64_t>(1000000 / (terms + 1), 4, 200));
  double worst = 0;
  for (int64_t sample = 0; sample != samples; ++sample) {
    const int64_t j = below(solved.columns);
    const int64_t i = task.task == operation::spgemm ? stored_row(stored_row(j)) : below(task.m);

    exact error(solved.entry(i, j).data(), 4);
    if (task.task != operation::gemm_update) mpfr_neg(error.get(), error.get(), MPFR_RNDN);
    double magnitude = 0;
    for_each_term(task, i, j, [&](const double* x, const double* y) {
      mpfr_fma(error.get(), exact(x, task.limb_count).get(), exact(y, task.limb_count).get(), error.get(),
               MPFR_RNDN);
      magnitude += std::abs(x[0] * y[0]);
    });
    const double size = std::abs(mpfr_get_d(error.get(), MPFR_RNDN));
    // Near underflow, each term may lose the least double.
    magnitude += std::ldexp(static_cast<double>(task.k), 53 * task.limb_count - 1074);
    if (size != 0) worst = std::max(worst, std::ldexp(size / magnitude, 53 * task.limb_count));
  }
  return worst;
}

}  // namespace qdblas::bench
