// y = alpha A x + beta y: by columns of the stored matrix, which are rows of A if it is transposed.
#include <algorithm>
#include <optional>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/runtime/workspace.hpp"

namespace qdblas::detail {

void gemv(const context& call, int64_t m, int64_t n, const double* alpha, const operand& a,
          const vector_in& x, const double* beta, const vector_out& y) {
  if (alpha[0] == 0 || n == 0) return scale(call, m, 1, beta, as_column(y));
  const product job{m, 1, n, alpha, a.values, as_column(x), beta, as_column(y)};
  if ((m | n) < 32 && is_small(call, job)) return small_gemm(call, job);

  // The dot products read x once for each row, so it pays to give them planes. Beside a narrow A, they read
  // all the limbs of the result.
  const int x_limbs =
      a.values.limb_count < call.limb_count ? call.limb_count : std::min(x.limb_count, call.limb_count);
  std::optional<scratch_vector> planar_x;
  if (a.transposed && (x.step != 1 || x.limb_count < x_limbs) && m > 1) {
    convert(n, 1, as_column(x), as_column(planar_x.emplace(n, x_limbs).get()));
  }

  int threads = threads_for(static_cast<double>(m) * static_cast<double>(n), call.tuned.gemv_grain);
  // A few long dot products share their chunks among the threads instead.
  if (a.transposed && divide_up(n, longest_reduction) > std::max<int64_t>(m, 2 * threads)) threads = 1;

  const int64_t unit = a.transposed ? 1 : widest_vector;
  const int64_t longest = a.transposed ? most_reduced_columns : call.tuned.gemv_rows;
  for_each_run(threads, m, unit, longest, [&](int64_t first, int64_t count) {
    const matrix_in rows = a.values.from(first, 0);
    const scratch_vector sums(count, call.limb_count, 1);
    if (a.transposed) {
      reduce_columns(call, reduction::products, n, count, rows.transposed(), planar_x ? planar_x->get() : x,
                     1, sums.get());
    } else {
      call.kernels.combine_columns(count, n, rows, x, sums.get());
    }
    update_output(call, count, alpha, sums.get(), beta, y.from(first),
                  [&](int64_t i) { return careful_dot(n, rows.row(i), x); });
  });
}

}  // namespace qdblas::detail
