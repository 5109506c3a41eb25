// The everyday operations from order 2 to 1024, on planes and interleaved, beside the plain libqd loops.
#include "bench/harness/sweep.hpp"

#include <cmath>
#include <stdexcept>

#include <qdblas/qdblas.h>
#include <qdblas/detail/arrays/planes.hpp>
#include <qdblas/runtime.hpp>

#include "bench/harness/problem.hpp"

namespace qdblas::bench {
namespace {

struct swept_kernel {
  const char* name;
  sweep_task task;
  int power;  // the work is factor n^power multiply-adds
  double factor;
};
constexpr swept_kernel swept_kernels[] = {{"gemm", sweep_task::gemm, 3, 1},
                                          {"lu", sweep_task::lu, 3, 1.0 / 3},
                                          {"cholesky", sweep_task::cholesky, 3, 1.0 / 6},
                                          {"qr", sweep_task::qr, 3, 2.0 / 3},
                                          {"gemv", sweep_task::gemv, 2, 1},
                                          {"trsv", sweep_task::trsv, 2, 0.5},
                                          {"dot", sweep_task::dot, 1, 1},
                                          {"axpy", sweep_task::axpy, 1, 1},
                                          {"axpy-strided", sweep_task::axpy_strided, 1, 1}};

sweep_problem make_problem(const swept_kernel& kernel, int limb_count, int64_t n) {
  unsigned seed = 0;
  const auto random = [&](int64_t count) {
    const std::vector<double> numbers = random_numbers(count, limb_count, ++seed);
    return sweep_array{{numbers.begin(), numbers.end()}};
  };
  const auto dominant = [&] {
    sweep_array a = random(n * n);
    for (int64_t i = 0; i != n; ++i) a.data[i * (n + 1) * limb_count] += static_cast<double>(n + 1);
    return a;
  };
  const sweep_task task = kernel.task;
  sweep_problem made{task, limb_count, n};
  if (task == sweep_task::lu || task == sweep_task::cholesky || task == sweep_task::qr) {
    while (made.starts.size() != (n <= 32 ? 16 : 1))
      made.starts.push_back(task == sweep_task::cholesky ? dominant() : random(n * n));
    made.work = made.starts[0];
    return made;
  }
  const int64_t length = task == sweep_task::gemm           ? n * n
                         : task == sweep_task::axpy_strided ? sweep_increment * n
                                                            : n;
  made.a = task == sweep_task::trsv ? dominant() : random(task == sweep_task::gemv ? n * n : length);
  made.b = random(task == sweep_task::axpy || task == sweep_task::axpy_strided ? 1 : length);
  made.work = random(length);
  if (task == sweep_task::trsv) made.starts = {made.work};
  return made;
}

sweep_problem in_planes(sweep_problem problem) {
  const auto convert = [limbs = problem.limb_count](sweep_array& x) {
    const int64_t count = std::ssize(x.data) / limbs,
                  stride = count < 64 ? count : detail::padded_plane(count);
    sweep_array planes{detail::aligned_vector<double>(stride * limbs), stride};
    for (int64_t p = 0; p != count * limbs; ++p) planes.data[p / limbs + p % limbs * stride] = x.data[p];
    x = std::move(planes);
  };
  for (sweep_array* x : {&problem.a, &problem.b, &problem.work}) convert(*x);
  for (sweep_array& x : problem.starts) convert(x);
  return problem;
}

template <bool IsQd>
sweep_contender qdblas_entry(const std::string& name, const sweep_problem& problem) {
  static constexpr double one[4] = {1}, zero[4] = {};
  const auto entry = [&](auto call) {
    return sweep_entry(name, problem, [call](int64_t n, auto& a, auto& b, auto& c) {
      if (call(n, a.data.data(), a.plane_stride, b.data.data(), b.plane_stride, c.data.data(),
               c.plane_stride) != 0)
        throw std::runtime_error(qdblas_last_error());
    });
  };
  const auto pivots = std::make_shared<std::vector<int64_t>>(problem.n);
  const auto tau = std::make_shared<std::vector<double>>(4 * problem.n);
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define CALL(routine, ...)                                                             \
  entry([=](int64_t n, [[maybe_unused]] const double* a, [[maybe_unused]] int64_t psa, \
            [[maybe_unused]] const double* b, [[maybe_unused]] int64_t psb, double* c, \
            [[maybe_unused]] int64_t psc) { return (IsQd ? qd##routine : dd##routine)(__VA_ARGS__); })
  switch (problem.task) {
    case sweep_task::gemm:
      return CALL(gemm, 'N', 'N', n, n, n, one, a, n, psa, b, n, psb, zero, c, n, psc);
    case sweep_task::gemv:
      return CALL(gemv, 'N', n, n, one, a, n, psa, b, 1, psb, zero, c, 1, psc);
    case sweep_task::lu:
      return CALL(getrf, n, n, c, n, psc, pivots->data());
    case sweep_task::cholesky:
      return CALL(potrf, 'L', n, c, n, psc);
    case sweep_task::qr:
      return CALL(geqrf, n, n, c, n, psc, tau->data(), 1, 0);
    case sweep_task::trsv:
      return CALL(trsm, 'L', 'L', 'N', 'N', n, 1, one, a, n, psa, c, n, psc);
    case sweep_task::dot:
      return CALL(dot, n, a, 1, psa, b, 1, psb, c);
    case sweep_task::axpy:
      return CALL(axpy, n, b, a, 1, psa, c, 1, psc);
    default:
      return CALL(axpy, n, b, a, sweep_increment, psa, c, sweep_increment, psc);
  }
}

std::vector<contender> contenders_for(const swept_kernel& kernel, int limb_count, int64_t n) {
  const auto ours = limb_count == 4 ? qdblas_entry<true> : qdblas_entry<false>;
  const sweep_problem problem = make_problem(kernel, limb_count, n);
  std::vector<sweep_contender> all{ours("qdblas", in_planes(problem)), ours("qdblas, interleaved", problem)};
#ifdef QDBLAS_HAS_LIBQD
  // In QD the loops' rate does not depend on the size.
  const int64_t peer_n = limb_count == 4 && kernel.power == 3 ? std::min<int64_t>(n, 128) : n;
  const sweep_problem for_peers = peer_n == n ? problem : make_problem(kernel, limb_count, peer_n);
  std::vector<sweep_contender> peers = libqd_256_sweep(for_peers);
  // Narrower ISAs are set beside loops of 256 bits.
  if (peers.empty() || runtime().isa == "avx512")
    std::ranges::move(libqd_sweep(for_peers), std::back_inserter(peers));
  for (sweep_contender& peer : peers) {
    peer.timed.share = std::pow(static_cast<double>(peer_n) / static_cast<double>(n), 3);
    all.push_back(std::move(peer));
  }
#endif
  std::vector<contender> timed;
  for (const sweep_contender& each : all) {
    each.timed.run();
    if (each.timed.share == 1 && !(std::abs(each.last_entry() / all[0].last_entry() - 1) < 1e-12))
      throw std::runtime_error(each.timed.name + " and qdblas disagree on " + kernel.name);
    timed.push_back(each.timed);
  }
  return timed;
}

}  // namespace

std::vector<comparison> sweep_comparisons(const suite_options& options) {
  const auto orders = orders_of(options, {2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 128, 256, 512, 1024});
  std::vector<comparison> all;
  for (const int limb_count : {2, 4}) {
    for (const swept_kernel& kernel : swept_kernels) {
      for (const int64_t n : orders) {
        all.push_back({kernel.name, limb_count == 2 ? "dd" : "qd", std::to_string(n), "madd",
                       kernel.factor * std::pow(static_cast<double>(n), kernel.power),
                       [&kernel, limb_count, n] { return contenders_for(kernel, limb_count, n); }});
      }
    }
  }
  return all;
}

}  // namespace qdblas::bench
