// Each routine on interleaved arrays, real and complex, beside our own real routine of its class and a plain
// loop. The work is counted in real multiply-adds.
#include "bench/harness/routines.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <qdblas/qdblas.h>
#include <qdblas/detail/arrays/memory.hpp>

#include "bench/harness/problem.hpp"

namespace qdblas::bench {
namespace {

// What C holds at the start of each run.
enum class start { anything, vectors, like_a, like_b, band, tridiagonal };

struct routine {
  const char *name, *reference;
  int power;  // the work is factor n^power multiply-adds
  double factor;
  start given;
  int (*call)(int twin, const routine_operands& p, int width);
};

constexpr double one[8] = {1}, zero[8] = {};
constexpr double cosine[8] = {0.6}, sine[8] = {0.8};

// NOLINTBEGIN(bugprone-macro-parentheses)
#define CALL_OR(name, complex_name, ...)                                                            \
  [](int twin, const routine_operands& p, [[maybe_unused]] int width) {                             \
    [[maybe_unused]] const auto [n, a, b, c, pivots] = p;                                           \
    return std::array{dd##name, qd##name, ddz##complex_name, qdz##complex_name}[twin](__VA_ARGS__); \
  }
#define CALL(name, ...) CALL_OR(name, name, __VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)

const routine routines[] = {
    {"rot", nullptr, 1, 4, start::vectors, CALL(rot, n, c, 1, 0, c + n * width, 1, 0, cosine, sine)},
    {"gemv", "gemv", 2, 1, start::anything, CALL(gemv, 'N', n, n, one, a, n, 0, b, 1, 0, zero, c, 1, 0)},
    {"gbmv", "gemv", 2, 7.0 / 16, start::anything,
     CALL(gbmv, 'N', n, n, half_band(n), half_band(n), one, a, n, 0, b, 1, 0, zero, c, 1, 0)},
    {"symv", "gemv", 2, 1, start::anything,
     CALL_OR(symv, hemv, 'L', n, one, a, n, 0, b, 1, 0, zero, c, 1, 0)},
    {"spmv_packed", "gemv", 2, 1, start::anything,
     CALL_OR(spmv_packed, hpmv, 'L', n, one, a, 1, 0, b, 1, 0, zero, c, 1, 0)},
    {"trmv", "gemv", 2, 0.5, start::vectors, CALL(trmv, 'L', 'N', 'N', n, a, n, 0, c, 1, 0)},
    {"tpmv", "gemv", 2, 0.5, start::vectors, CALL(tpmv, 'L', 'N', 'N', n, a, 1, 0, c, 1, 0)},
    {"trsv", "gemv", 2, 0.5, start::vectors, CALL(trsv, 'L', 'N', 'N', n, a, n, 0, c, 1, 0)},
    {"tbsv", "gemv", 2, 7.0 / 32, start::vectors,
     CALL(tbsv, 'L', 'N', 'N', n, half_band(n), a, n + 1, 0, c, 1, 0)},
    {"ger", "gemv", 2, 1, start::anything,
     CALL_OR(ger, gerc, n, n, one, b, 1, 0, b + n * width, 1, 0, c, n, 0)},
    {"syr", "gemv", 2, 0.5, start::anything, CALL_OR(syr, her, 'L', n, one, b, 1, 0, c, n, 0)},
    {"syr2", "gemv", 2, 1, start::anything,
     CALL_OR(syr2, her2, 'L', n, one, b, 1, 0, b + n * width, 1, 0, c, n, 0)},
    {"gemm", "gemm", 3, 1, start::anything,
     CALL(gemm, 'N', 'N', n, n, n, one, a, n, 0, b, n, 0, zero, c, n, 0)},
    {"symm", "gemm", 3, 1, start::anything,
     CALL_OR(symm, hemm, 'L', 'L', n, n, one, a, n, 0, b, n, 0, zero, c, n, 0)},
    {"syrk", "gemm", 3, 0.5, start::anything,
     CALL_OR(syrk, herk, 'L', 'N', n, n, one, b, n, 0, zero, c, n, 0)},
    {"gemmt", "gemm", 3, 0.5, start::anything,
     CALL(gemmt, 'L', 'N', 'N', n, n, one, a, n, 0, b, n, 0, zero, c, n, 0)},
    {"syr2k", "gemm", 3, 1, start::anything,
     CALL_OR(syr2k, her2k, 'L', 'N', n, n, one, a, n, 0, b, n, 0, zero, c, n, 0)},
    {"trmm", "gemm", 3, 0.5, start::like_b, CALL(trmm, 'L', 'L', 'N', 'N', n, n, one, a, n, 0, c, n, 0)},
    {"trsm", "gemm", 3, 0.5, start::like_b, CALL(trsm, 'L', 'L', 'N', 'N', n, n, one, a, n, 0, c, n, 0)},
    {"getrf", "getrf", 3, 1.0 / 3, start::like_b, CALL(getrf, n, n, c, n, 0, pivots)},
    {"potrf", "getrf", 3, 1.0 / 6, start::like_a, CALL(potrf, 'L', n, c, n, 0)},
    {"sytrf", "getrf", 3, 1.0 / 6, start::like_b, CALL_OR(sytrf, hetrf, 'L', n, c, n, 0, pivots)},
    {"gbtrf", "getrf", 3, 5.0 / 96, start::band,
     CALL(gbtrf, n, n, half_band(n), half_band(n), c, n, 0, pivots)},
    {"trtri", "getrf", 3, 1.0 / 6, start::like_a, CALL(trtri, 'L', 'N', n, c, n, 0)},
    {"getri", "getrf", 3, 2.0 / 3, start::like_a, CALL(getri, n, c, n, 0, pivots)},
    {"potri", "getrf", 3, 1.0 / 3, start::like_a, CALL(potri, 'L', n, c, n, 0)},
    {"geqrf", "geqrf", 3, 2.0 / 3, start::like_b, CALL(geqrf, n, n, c, n, 0, c + n * n * width, 1, 0)},
    {"geqp3", "geqrf", 3, 2.0 / 3, start::like_b,
     CALL(geqp3, n, n, c, n, 0, std::fill_n(pivots, n, 0) - n, c + n * n * width, 1, 0)},
    {"orgqr", "geqrf", 3, 2.0 / 3, start::like_a, CALL_OR(orgqr, ungqr, n, n, n, c, n, 0, b, 1, 0)},
    {"gtsv", nullptr, 1, 5, start::tridiagonal,
     CALL(gtsv, n, 1, c + n * width, 1, 0, c, 1, 0, c + 2 * n * width, 1, 0, c + 3 * n * width, n, 0)},
    {"ptsv", nullptr, 1, 5, start::tridiagonal,
     CALL(ptsv, n, 1, c, twin / 2 + 1, 0, c + n * width, 1, 0, c + 3 * n * width, n, 0)},
    {"lange", nullptr, 2, 1, start::anything, CALL(lange, '1', n, n, a, n, 0, c)}};

double work_of(const routine& task, int64_t n, bool is_complex) {
  return task.factor * std::pow(static_cast<double>(n), task.power) * (is_complex ? 4 : 1);
}

// The entries off the diagonal of A are below 1 / n.
contender timed(const std::string& name, const routine& task, int limb_count, bool is_complex, int64_t n,
                bool is_ours, const routine_body& body) {
  const int width = limb_count * (is_complex ? 2 : 1);
  const auto random = [&](unsigned seed, double scale, int64_t first_one, int64_t step) {
    const std::vector<double> numbers = random_numbers(n * (n + 4) * width / limb_count, limb_count, seed);
    detail::aligned_vector<double> x(numbers.begin(), numbers.end());
    for (double& limb : x) limb *= scale;
    for (int64_t i = 0; i != n && step != 0; ++i) {
      double* const entry = &x[(first_one + i * step) * width];
      std::fill(entry + limb_count, entry + width, 0.0);
      entry[0] += 2;
    }
    return x;
  };
  const double small = std::ldexp(1.0, -1 - std::ilogb(static_cast<double>(n)));
  const auto a = random(1, small, 0, n + 1), b = random(2, 1, 0, 0);
  auto first = task.given == start::like_a || (task.given == start::band && !is_ours) ? a
               : task.given == start::band        ? random(1, small, 2 * half_band(n), n)
               : task.given == start::tridiagonal ? random(1, 0.5, 0, 1)
                                                  : random(3, 1, 0, 0);
  const auto c = first;
  first.resize(width * n *
               (task.given == start::anything      ? 0
                : task.given == start::vectors     ? 2
                : task.given == start::tridiagonal ? 4
                                                   : n));
  return {name, [=, work = c, pivots = std::vector<int64_t>(n)]() mutable {
            std::ranges::copy(first, work.begin());
            body({n, a.data(), b.data(), work.data(), pivots.data()});
          }};
}

contender ours(const std::string& name, const routine& task, int limb_count, bool is_complex, int64_t n) {
  const int twin = (is_complex ? 2 : 0) + (limb_count == 4 ? 1 : 0),
            width = limb_count * (is_complex ? 2 : 1);
  return timed(name, task, limb_count, is_complex, n, true, [=, &task](const routine_operands& p) {
    if (task.call(twin, p, width) != 0) throw std::runtime_error(qdblas_last_error());
  });
}

std::vector<contender> contenders_for(const routine& task, int limb_count, bool is_complex, int64_t n) {
  const double work = work_of(task, n, is_complex);
  std::vector<contender> all{ours("qdblas", task, limb_count, is_complex, n)};
  for (const routine& other : routines) {
    if (task.reference == nullptr || other.name != std::string(task.reference)) continue;
    all.push_back(ours(std::string("qdblas, real ") + other.name, other, limb_count, false, n));
    all.back().share = work_of(other, n, false) / work;
  }
#ifdef QDBLAS_HAS_LIBQD
  // The loops are at their best in the cache.
  const int64_t peer_n = task.power == 3 ? std::min<int64_t>(n, limb_count == 4 ? 64 : 128) : n;
  all.push_back(timed("libqd", task, limb_count, is_complex, peer_n, false,
                      libqd_routine(task.name, limb_count, is_complex)));
  all.back().share = work_of(task, peer_n, is_complex) / work;
#endif
  return all;
}

}  // namespace

std::vector<comparison> routine_comparisons(const suite_options& options) {
  std::vector<comparison> all;
  for (const int limb_count : {2, 4}) {
    for (const bool is_complex : {false, true}) {
      for (const routine& task : routines) {
        for (const int64_t n : orders_of(options, {16, 64, 256, 1024})) {
          all.push_back({std::string(is_complex ? "z" : "") + task.name, limb_count == 2 ? "dd" : "qd",
                         std::to_string(n), "madd", work_of(task, n, is_complex),
                         [=, &task] { return contenders_for(task, limb_count, is_complex, n); }});
        }
      }
    }
  }
  return all;
}

}  // namespace qdblas::bench
