#include "cli/solver_progress.hpp"

#include <algorithm>
#include <cstdio>
#include <utility>

namespace qdblas::cli {
namespace {

void start_factoring(progress_line& line, const outline& a, const solve_report& now) {
  const std::string label = now.method + ": factoring in " + precision_name(now.factor_limbs);
  const double m = std::max(a.rows, a.cols), n = std::min(a.rows, a.cols);
  if (now.method.starts_with("sparse"))
    return line.start(label, detail::shares_per_factorisation, work_kind::factor_shares);
  const double multiply_adds = now.method == "lu"    ? n * n * n / 3
                               : now.method == "svd" ? 5 * n * n * m
                               : now.method == "qr"  ? n * n * (m - n / 3)
                                                     : n * n * n / 6;
  line.start(label, multiply_adds * a.parts * a.parts, work_kind::multiply_adds);
}

}  // namespace

solve_progress solver_progress(progress_line& line, const outline& a, double tolerance) {
  if (!line.is_shown()) return {};
  return [&line, a, tolerance, last = solve_report(), is_factoring = false](const solve_report& now) mutable {
    const bool is_new =
        now.method != last.method || now.factor_limbs != last.factor_limbs || now.steps < last.steps;
    last = now;
    if (is_new && now.factor_limbs != 0) {
      is_factoring = true;
      return start_factoring(line, a, now);
    }
    if (std::exchange(is_factoring, false) || is_new) line.start(now.method);
    std::array<char, 64> remark{};
    std::snprintf(remark.data(), remark.size(), ", step %lld, backward error %.1e",
                  static_cast<long long>(now.steps), now.backward_error);
    // Each step gains about as many digits as the last.
    line.update(remark.data(), std::log(now.backward_error) / std::log(tolerance));
  };
}

}  // namespace qdblas::cli
