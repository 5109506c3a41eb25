// The everyday operations at one order n, in a form that qdblas and the plain loops can both run.
#pragma once

#include <algorithm>
#include <memory>

#include <qdblas/detail/arrays/memory.hpp>

#include "bench/harness/suite.hpp"

namespace qdblas::bench {

using std::int64_t;

enum class sweep_task { gemm, gemv, lu, cholesky, qr, trsv, dot, axpy, axpy_strided };
inline constexpr int64_t sweep_increment = 3;

// Numbers in planes, or interleaved if the plane stride is 0.
struct sweep_array {
  detail::aligned_vector<double> data;
  int64_t plane_stride = 0;
};

// The result overwrites `work`, and A and B are only read. For axpy, B is alpha.
struct sweep_problem {
  sweep_task task;
  int limb_count;
  int64_t n;
  sweep_array a = {}, b = {}, work = {};
  // Each run begins by copying the next of these to `work`. Several keep the processor from learning the
  // pivots.
  std::vector<sweep_array> starts = {};
};

struct sweep_contender {
  contender timed;
  std::function<double()> last_entry;  // of the result, for a check that all compute the same
};

// Times body(n, a, b, work) on a copy of the problem.
template <class Body>
sweep_contender sweep_entry(const std::string& name, const sweep_problem& given, Body body) {
  const auto p = std::make_shared<sweep_problem>(given);
  const auto run = [p, body, turn = std::size_t{0}]() mutable {
    if (!p->starts.empty()) {
      std::ranges::copy(p->starts[turn].data, p->work.data.begin());
      if (++turn == p->starts.size()) turn = 0;
    }
    body(p->n, p->a, p->b, p->work);
  };
  const bool is_square = given.task == sweep_task::gemm || given.task == sweep_task::lu ||
                         given.task == sweep_task::cholesky || given.task == sweep_task::qr;
  const int64_t last = given.task == sweep_task::dot            ? 0
                       : given.task == sweep_task::axpy_strided ? (given.n - 1) * sweep_increment
                                                                : given.n * (is_square ? given.n : 1) - 1;
  return {{name, run},
          [p, last] { return p->work.data[last * (p->work.plane_stride == 0 ? p->limb_count : 1)]; }};
}

// The loops on libqd's types, for an interleaved problem. Each is defined if libqd is installed.
std::vector<sweep_contender> libqd_sweep(const sweep_problem& problem);
std::vector<sweep_contender> libqd_256_sweep(const sweep_problem& problem);

// The orders are the sizes given, or else 2 to 1024.
std::vector<comparison> sweep_comparisons(const suite_options& options);

}  // namespace qdblas::bench
