// Powers of two that bring the rows of A and the columns of B below 1, and even out the inner dimension.
#include <algorithm>
#include <climits>
#include <cmath>

#include "dispatch/residue/residue.hpp"
#include "dispatch/runtime/threads.hpp"

namespace qdblas::detail {
namespace {

// Scales are kept within 2^±480, so that the product of two of them is a normal double.
constexpr int largest_shift = 480;

std::vector<double> padded(int64_t size, double value) {
  return std::vector<double>(round_up(size, residue_unit) + residue_unit, value);
}

struct line_maxima {
  std::vector<double> rows, cols;
};

// The largest |leading limb| of each row and column of the scaled matrix.
line_maxima scan(const context& call, int64_t m, int64_t n, const matrix_in& a,
                 const std::vector<double>& row_scale, const std::vector<double>& col_scale) {
  if (!a.is_column_major()) {
    auto [rows, cols] = scan(call, n, m, a.transposed(), col_scale, row_scale);
    return {std::move(cols), std::move(rows)};
  }
  const int threads = threads_for(static_cast<double>(m * n), 4 * call.tuned.gemv_grain);
  const partition shares{n, 1, smaller(threads, n)};
  std::vector<std::vector<double>> rows(shares.parts, padded(m, 0));
  std::vector<double> cols = padded(n, 0);
  for_each_task(threads, shares.parts, schedule::fixed, [&](int64_t share, int) {
    const int64_t j = shares.first(share);
    call.all_kernels.residue.scan(m, shares.count(share), a.from(0, j), row_scale.data(), &col_scale[j],
                                  rows[share].data(), &cols[j]);
  });
  for (const auto& share : rows) {
    for (int64_t i = 0; i != m; ++i) rows[0][i] = std::max(rows[0][i], share[i]);
  }
  return {std::move(rows[0]), std::move(cols)};
}

// Replaces each maximum by the power of two that brings it into [1/2, 1). False if one is out of range.
bool to_scales(std::vector<double>& maxima) {
  for (double& largest : maxima) {
    int exponent = 0;
    std::frexp(largest, &exponent);
    if (!std::isfinite(largest) || std::abs(exponent) > largest_shift) return false;
    largest = std::ldexp(1.0, -exponent);
  }
  return true;
}

// A graded along its rows and B graded against it would both lose their small entries. Moving a power of two
// from one to the other evens them out. False if there is little to gain.
bool balance_inner(int64_t k, const std::vector<double>& a_maxima, const std::vector<double>& b_maxima,
                   block_scaling& scaling) {
  std::vector<int> shifts(k, 0);
  int lowest = INT_MAX, highest = INT_MIN;
  for (int64_t p = 0; p != k; ++p) {
    if (!std::isnormal(a_maxima[p]) || !std::isnormal(b_maxima[p])) continue;
    shifts[p] =
        std::clamp((std::ilogb(b_maxima[p]) - std::ilogb(a_maxima[p])) / 2, -largest_shift, largest_shift);
    lowest = std::min(lowest, shifts[p]);
    highest = std::max(highest, shifts[p]);
  }
  if (highest < lowest || highest - lowest <= 6) return false;
  for (int64_t p = 0; p != k; ++p) {
    scaling.inner_a[p] = std::ldexp(1.0, shifts[p]);
    scaling.inner_b[p] = std::ldexp(1.0, -shifts[p]);
  }
  return true;
}

}  // namespace

std::optional<block_scaling> find_scaling(const context& call, const product& job) {
  block_scaling scaling{padded(job.m, 1), padded(job.k, 1), padded(job.k, 1), padded(job.n, 1)};
  const auto scan_both = [&] {
    return std::pair(scan(call, job.m, job.k, job.a, scaling.row, scaling.inner_a),
                     scan(call, job.k, job.n, job.b, scaling.inner_b, scaling.col));
  };
  auto maxima = scan_both();
  if (balance_inner(job.k, maxima.first.cols, maxima.second.rows, scaling)) maxima = scan_both();
  scaling.row = std::move(maxima.first.rows);
  scaling.col = std::move(maxima.second.cols);
  if (!to_scales(scaling.row) || !to_scales(scaling.col)) return std::nullopt;
  return scaling;
}

}  // namespace qdblas::detail
