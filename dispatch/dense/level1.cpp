// Entry-by-entry operations on vectors.
#include <algorithm>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/threads.hpp"

namespace qdblas::detail {
namespace {

template <class Body>
[[gnu::noinline]] void share_column_runs(const context& call, int64_t m, int64_t n, const Body& body) {
  const int threads = threads_for(static_cast<double>(m) * static_cast<double>(n), call.tuned.vector_grain);
  if (n == 1) {
    return for_each_run(threads, m, widest_vector, longest_checked_run,
                        [&](int64_t first, int64_t count) { body(0, first, count); });
  }
  if (m == 0) return;
  const auto runs = partition::with_longest(m, widest_vector, longest_checked_run);
  for_each_task(threads, n * runs.parts, schedule::fixed, [&](int64_t task, int) {
    body(task / runs.parts, runs.first(task % runs.parts), runs.count(task % runs.parts));
  });
}

// Calls body(j, first, count) for runs down the columns of an m x n array.
template <class Body>
QDBLAS_INLINE void for_each_column_run(const context& call, int64_t m, int64_t n, const Body& body) {
  n == 1 && m <= longest_checked_run / 2 ? body(0, 0, m) : share_column_runs(call, m, n, body);
}

void copy_plane(int64_t n, const vector_in& x, const vector_out& y, int limb) {
  double* out = y.data + limb * y.limb_stride;
  if (limb >= x.limb_count) {
    for (int64_t i = 0; i != n; ++i) out[i * y.step] = 0;
  } else {
    for (int64_t i = 0; i != n; ++i) out[i * y.step] = x.data[i * x.step + limb * x.limb_stride];
  }
}

// For a run that the kernel takes in one call.
QDBLAS_INLINE void update_run(const context& call, int64_t n, const double* alpha, const vector_in& x,
                              const double* beta, const vector_out& y) {
  skipped_entries skipped;
  const int64_t count = beta[0] == 1 && beta[1] == 0
                            ? call.kernels.axpy(n, alpha, x, y, skipped.data())
                            : call.kernels.axpby(n, alpha, x, beta, y, skipped.data());
  if (count != 0) repair_entries(call, count, skipped.data(), alpha, x, beta, y);
}

}  // namespace

void add(const context& call, int64_t n, const vector_in& x, const vector_in& y, bool subtract,
         const vector_out& z) {
  for_each_column_run(call, n, 1, [&](int64_t, int64_t first, int64_t count) {
    skipped_entries skipped;
    const int64_t skipped_count =
        call.kernels.add(count, x.from(first), y.from(first), subtract, z.from(first), skipped.data());
    for (int64_t s = 0; s != skipped_count; ++s) {
      const int64_t i = first + skipped[s];
      const qd left = read_number(x.from(i)),
               right = subtract ? -read_number(y.from(i)) : read_number(y.from(i));
      // In the call's own precision, so that a sum which only some ISAs skip keeps its bits.
      write_number(call.limb_count == 2 ? qd(dd(left) + dd(right)) : left + right, z.from(i));
    }
  });
}

void axpby(const context& call, int64_t n, const double* alpha, const vector_in& x, const double* beta,
           const vector_out& y) {
  if (alpha[0] == 0) return scale(call, n, 1, beta, as_column(y));
  for_each_column_run(call, n, 1, [&](int64_t, int64_t first, int64_t count) {
    update_run(call, count, alpha, x.from(first), beta, y.from(first));
  });
}

void scale(const context& call, int64_t m, int64_t n, const double* beta, const matrix_out& c) {
  if (beta[0] == 1 && beta[1] == 0) return;
  if (beta[0] == 0) return convert(m, n, {zero_limbs.data(), 0, 0, 1, 1}, c);
  for_each_column_run(call, m, n, [&](int64_t j, int64_t first, int64_t count) {
    const vector_out run = c.col(j).from(first);
    update_run(call, count, beta, run, zero_limbs.data(), run);
  });
}

void convert(int64_t m, int64_t n, const matrix_in& a, const matrix_out& b) {
  const context& call = context_for(std::max(b.limb_count, 2));
  for_each_column_run(call, m, n, [&](int64_t j, int64_t first, int64_t count) {
    const vector_in x = a.col(j).from(first);
    const vector_out y = b.col(j).from(first);
    if (y.limb_count > 1 && x.limb_count >= y.limb_count) return call.kernels.copy(count, x, y);
    for (int limb = 0; limb != y.limb_count; ++limb) copy_plane(count, x, y, limb);
  });
}

void swap(const context& call, int64_t n, const vector_out& x, const vector_out& y) {
  for_each_column_run(call, n, 1, [&](int64_t, int64_t first, int64_t count) {
    constexpr int64_t run = 256;
    alignas(64) std::array<double, 4 * run> planes;
    const vector_out held{planes.data(), 1, run, call.limb_count};
    for (int64_t i = first; i < first + count; i += run) {
      const int64_t length = smaller(run, first + count - i);
      call.kernels.copy(length, x.from(i), held);
      call.kernels.copy(length, y.from(i), x.from(i));
      call.kernels.copy(length, held, y.from(i));
    }
  });
}

}  // namespace qdblas::detail
