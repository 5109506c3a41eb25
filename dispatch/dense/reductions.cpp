// dot, nrm2, asum and iamax. Long sums are cut into fixed chunks, so threads do not change the bits.
#include <algorithm>
#include <vector>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/runtime/workspace.hpp"

namespace qdblas::detail {
namespace {

qd reduce_vector(const context& call, reduction kind, int64_t n, const vector_in& x, const vector_in& y = {},
                 double factor = 1) {
  alignas(64) std::array<double, 4 * widest_vector> planes;
  const vector_out sum{planes.data(), 1, widest_vector, call.limb_count};
  reduce_columns(call, kind, n, 1, as_column(x), y, factor, sum);
  return read_number(sum);
}

void write_scalar(const context& call, const qd& value, double* result) {
  write_number(value, {result, 0, 1, call.limb_count});
}

// The sum of the |leading limbs|: NaN if any is NaN.
double magnitude_in_double(int64_t n, const vector_in& x) {
  double sum = 0;
  for (int64_t i = 0; i != n; ++i) sum += std::abs(*x.from(i).data);
  return sum;
}

// Whether x(i) comes before x(best) for iamax, given that i > best.
bool outranks(const vector_in& x, int64_t i, int64_t best) {
  const double leading = std::abs(*x.from(i).data), best_leading = std::abs(*x.from(best).data);
  if (std::isnan(best_leading) || leading < best_leading * (1 - 0x1p-50)) return false;
  // By the difference, since libqd's limbs may overlap a little.
  return std::isnan(leading) || abs(read_number(x.from(i))) - abs(read_number(x.from(best))) > 0;
}

int64_t iamax_of_run(const context& call, int64_t first, int64_t count, const vector_in& x) {
  const double threshold = call.all_kernels.largest_leading(count, x.from(first)) * (1 - 0x1p-50);
  if (threshold == 0) return first;
  int64_t best = -1;
  for (int64_t i = first; i != first + count; ++i) {
    if (!(std::abs(*x.from(i).data) < threshold) && (best < 0 || outranks(x, i, best))) best = i;
  }
  return best;
}

}  // namespace

void reduce_columns(const context& call, reduction kind, int64_t n, int64_t columns, const matrix_in& a,
                    const vector_in& x, double factor, const vector_out& sums) {
  if (n <= longest_reduction) return call.kernels.reduce(kind, n, columns, a, x, factor, sums);

  // Row c of `partial` holds the sums of chunk c. Rounding each costs u of its own terms, so u in all.
  const int64_t chunks = divide_up(n, longest_reduction);
  const scratch_vector partial(chunks * most_reduced_columns, call.limb_count);
  const int threads =
      threads_for(static_cast<double>(n) * static_cast<double>(columns), call.tuned.vector_grain);
  for_each_task(threads, chunks, schedule::fixed, [&](int64_t chunk, int) {
    const int64_t first = chunk * longest_reduction;
    call.kernels.reduce(kind, smaller(longest_reduction, n - first), columns, a.from(first, 0), x.from(first),
                        factor, partial.get().from(chunk * most_reduced_columns));
  });
  const matrix_in by_chunk{partial.get().data, most_reduced_columns, 1, partial.get().limb_stride,
                           call.limb_count};
  reduce_columns(call, reduction::values, chunks, columns, by_chunk, {}, 1, sums);
}

void long_dot(const context& call, int64_t n, const vector_in& x, const vector_in& y, double* result) {
  const qd sum = reduce_vector(call, reduction::products, n, x, y);
  write_scalar(call, std::isfinite(sum.limb(0)) ? sum : careful_dot(n, x, y), result);
}

void asum(const context& call, int64_t n, const vector_in& x, double* result) {
  const qd sum = reduce_vector(call, reduction::magnitudes, n, x);
  const auto signed_pair = [&](int64_t i) {
    static constexpr double signs[] = {1, -1};
    return std::pair(x.from(i), as_vector(&signs[std::signbit(*x.from(i).data) ? 1 : 0], 1));
  };
  write_scalar(call, std::isfinite(sum.limb(0)) ? sum : careful_sum(n, signed_pair), result);
}

void nrm2(const context& call, int64_t n, const vector_in& x, double* result) {
  // Above this, whatever underflowed is far below the last limb of the sum.
  constexpr double smallest_trusted = 0x1p-700;
  const qd squares = reduce_vector(call, reduction::squares, n, x);
  if (std::isfinite(squares.limb(0)) && squares.limb(0) >= smallest_trusted)
    return write_scalar(call, sqrt(squares), result);

  const double largest = call.all_kernels.largest_leading(n, x);
  if (!is_ordinary(largest))
    return write_scalar(call, from_normalised(from_leading<4>(magnitude_in_double(n, x))), result);
  const int shift = std::clamp(-std::ilogb(largest), -1000, 1000);
  const qd norm = sqrt(reduce_vector(call, reduction::squares, n, x, {}, std::ldexp(1.0, shift)));
  write_scalar(call, from_normalised(shifted(norm.limbs(), -shift)), result);
}

int64_t iamax(const context& call, int64_t n, const vector_in& x) {
  constexpr int64_t run = 2048;
  if (n <= run) return n == 0 ? -1 : iamax_of_run(call, 0, n, x);
  std::vector<int64_t> winners(divide_up(n, run));
  for_each_task(threads_for(static_cast<double>(n), call.tuned.gemv_grain), std::ssize(winners),
                schedule::fixed, [&](int64_t task, int) {
                  winners[task] = iamax_of_run(call, task * run, smaller(run, n - task * run), x);
                });
  int64_t best = winners[0];
  for (const int64_t i : winners) best = outranks(x, i, best) ? i : best;
  return best;
}

}  // namespace qdblas::detail
