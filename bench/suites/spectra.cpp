// Eigenvalues and singular values of random matrices, beside our own real GEMM of the same order and the
// peers.
#include "bench/harness/spectra.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <stdexcept>

#include <qdblas/lapack.h>
#include <qdblas/qdblas.h>

#include "bench/harness/problem.hpp"

namespace qdblas::bench {
namespace {

struct routine {
  const char *name, *complex_name;
  spectral_problem problem;
  bool wants_vectors;
};

using enum spectral_problem;
constexpr routine routines[] = {{"syev", "zheev", symmetric, true},
                                {"syev-values", "zheev-values", symmetric, false},
                                {"sygv", "zhegv", pencil, true},
                                {"gesvd", "zgesvd", svd, true},
                                {"gesvd-values", "zgesvd-values", svd, false},
                                {"gelsd", "zgelsd", least_squares, true},
                                {"geev", "zgeev", nonsymmetric, true},
                                {"geev-values", "zgeev-values", nonsymmetric, false}};

// Interleaved, with room for n x n numbers each.
struct operands {
  double *a, *b, *w, *u, *v;
};

int call(const routine& task, int limb_count, bool is_complex, int64_t n, const operands& p) {
  const int twin = (is_complex ? 2 : 0) + (limb_count == 4 ? 1 : 0);
  const char job = task.wants_vectors ? 'V' : 'N', thin = task.wants_vectors ? 'S' : 'N';
  constexpr double usual_rcond[4] = {-1};
  int64_t rank = 0;
  switch (task.problem) {
    case symmetric:
      return std::array{ddsyev, qdsyev, ddzheev, qdzheev}[twin](job, 'L', n, p.a, n, 0, p.w, 1, 0);
    case pencil:
      return std::array{ddsygv, qdsygv, ddzhegv, qdzhegv}[twin](1, job, 'L', n, p.a, n, 0, p.b, n, 0, p.w, 1,
                                                                0);
    case svd:
      return std::array{ddgesvd, qdgesvd, ddzgesvd, qdzgesvd}[twin](thin, thin, n, n, p.a, n, 0, p.w, 1, 0,
                                                                    p.u, n, 0, p.v, n, 0);
    case least_squares:
      return std::array{ddgelsd, qdgelsd, ddzgelsd, qdzgelsd}[twin](n, n, 1, p.a, n, 0, p.b, n, 0, p.w, 1, 0,
                                                                    usual_rcond, &rank);
    default:
      return is_complex ? std::array{ddzgeev, qdzgeev}[twin - 2]('N', job, n, p.a, n, 0, p.w, 1, 0, nullptr,
                                                                 1, 0, p.v, n, 0)
                        : std::array{ddgeev, qdgeev}[twin]('N', job, n, p.a, n, 0, p.w, 1, 0, p.u, 1, 0,
                                                           nullptr, 1, 0, p.v, n, 0);
  }
}

std::vector<contender> contenders_for(const routine& task, int limb_count, bool is_complex, int64_t n) {
  const int parts = is_complex ? 2 : 1;
  const std::vector<double> a = random_numbers(n * n * parts, limb_count, 1);
  std::vector<double> b = random_numbers(n * n * parts, limb_count, 2);
  for (int64_t j = 0; j != n; ++j) {
    double* const entry = &b[j * (n + 1) * parts * limb_count];
    std::fill_n(entry, parts * limb_count, 0.0);
    *entry = 2 * static_cast<double>(n);
  }
  const auto ours = [=, &task, work = std::array{a, a, a, a, a}]() mutable {
    work[0] = a;
    if (task.problem == pencil || task.problem == least_squares) work[1] = b;
    const operands p{work[0].data(), work[1].data(), work[2].data(), work[3].data(), work[4].data()};
    if (call(task, limb_count, is_complex, n, p) != 0) throw std::runtime_error(qdblas_last_error());
  };
  const auto product = [=, c = a]() mutable {
    constexpr double one[4] = {1}, zero[4] = {};
    (limb_count == 2 ? ddgemm : qdgemm)('N', 'N', n, n, n, one, a.data(), n, 0, a.data(), n, 0, zero,
                                        c.data(), n, 0);
  };
  std::vector<contender> all{{"qdblas", std::function<void()>(ours)},
                             {one_gemm, std::function<void()>(product)}};
  // Beyond these orders the peers take many seconds a run.
#ifdef QDBLAS_HAS_LIBQD
  if (!is_complex && n <= 128 && task.problem != pencil && task.problem != least_squares)
    all.push_back(eigen_on_libqd(task.problem, task.wants_vectors, limb_count, n, a));
#endif
#ifdef QDBLAS_HAS_ARB
  if (!is_complex && n <= 32 && task.problem == nonsymmetric)
    all.push_back(arb_eigenvalues(task.wants_vectors, limb_count, n, a));
#endif
  return all;
}

// The complex routines are marked as large, which keeps the standard list short.
std::vector<comparison> spectral_comparisons(const suite_options& options) {
  std::set<int64_t> given;
  for (const std::string& size : options.sizes) {
    const bool is_order =
        !size.empty() && size.size() < 5 && size.find_first_not_of("0123456789") == size.npos;
    if (is_order && std::stoll(size) != 0) given.insert(std::stoll(size));
  }
  std::vector<comparison> all;
  for (const bool is_complex : {false, true}) {
    for (const routine& task : routines) {
      std::set<int64_t> orders = given;
      orders.insert(512);
      if (!is_complex && task.problem != pencil && task.problem != least_squares)
        orders.insert({8, 16, 32, 64});
      for (const int limb_count : {2, 4}) {
        for (const int64_t n : orders) {
          all.push_back({is_complex ? task.complex_name : task.name, limb_count == 2 ? "dd" : "qd",
                         std::to_string(n), "n^3", static_cast<double>(n * n * n),
                         [=, &task] { return contenders_for(task, limb_count, is_complex, n); }, is_complex});
        }
      }
    }
  }
  return all;
}

const bool registered = register_suite(spectral_comparisons);

}  // namespace
}  // namespace qdblas::bench
