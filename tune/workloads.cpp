#include "tune/workloads.hpp"

#include <algorithm>
#include <chrono>
#include <random>

#include <qdblas/blas.hpp>
#include <qdblas/matrix.hpp>

namespace qdblas::tune {
namespace {

using std::int64_t;

template <class T>
std::shared_ptr<matrix<T>> random_matrix(int64_t rows, int64_t cols) {
  std::mt19937_64 engine(rows + cols);
  auto a = std::make_shared<matrix<T>>(rows, cols);
  double size = 1;
  for (std::size_t l = 0; l != T::limb_count; ++l, size *= 0x1p-55) {
    std::generate_n(a->data() + l * a->plane_stride(), rows * cols, [&] {
      const auto bits = engine();
      return (1 + static_cast<double>(bits >> 12) * 0x1p-52) * (bits % 2 == 0 ? size : -size);
    });
  }
  return a;
}

timed_case always(std::function<void()> call) {
  return [call = std::move(call)] { return call; };
}

enum class engine { direct, any };

template <class T>
std::function<void()> gemm_call(int64_t m, int64_t n, int64_t k, engine wanted) {
  const auto a = random_matrix<T>(m, k), b = random_matrix<T>(k, n), c = random_matrix<T>(m, n);
  // The residue engine refuses a block with an entry this large.
  if (wanted == engine::direct) (*a)(0, 0) = 0x1p600;
  return [=] { gemm(-1, *a, *b, 1, *c); };
}

// A square product and the update of a factorisation, each cut down to fit the time, and a small product.
template <class T>
workload gemm_workload(engine wanted, double seconds) {
  const double affordable = seconds * 192 * 192 * 192 / time_call(gemm_call<T>(192, 192, 192, wanted), 0.01);
  const auto side = std::clamp<int64_t>(static_cast<int64_t>(std::cbrt(affordable)), 96, 1024);
  const auto wide = std::clamp<int64_t>(static_cast<int64_t>(std::sqrt(affordable / 4 / 128)), 96, 1024);
  const int64_t small = wanted == engine::direct ? 32 : 96;
  return {{always(gemm_call<T>(side, side, side, wanted)), always(gemm_call<T>(wide, wide, 128, wanted)),
           always(gemm_call<T>(small, small, small, wanted))}};
}

template <class T>
timed_case gemv_case(int64_t m, int64_t n) {
  const auto a = random_matrix<T>(m, n), x = random_matrix<T>(n, 1), y = random_matrix<T>(m, 1);
  return always([=] { gemv(1, *a, x->col(0), 0, y->col(0)); });
}

// A band matrix whose columns have uneven lengths, as those from meshes do.
template <class T>
timed_case spmv_case(int64_t n, int64_t mean_length) {
  std::mt19937_64 engine(n);
  std::vector<int64_t> starts{0}, rows;
  for (int64_t j = 0; j != n; ++j) {
    const auto length = 1 + static_cast<int64_t>(engine() % (2 * mean_length - 1));
    int64_t row = std::max<int64_t>(j - 4 * mean_length, 0);
    for (int64_t t = 0; t != length && row < n; ++t, row += 1 + static_cast<int64_t>(engine() % 7))
      rows.push_back(row);
    starts.push_back(std::ssize(rows));
  }
  const auto values = random_matrix<T>(std::ssize(rows), 1), x = random_matrix<T>(n, 1),
             y = random_matrix<T>(n, 1);
  return [=] {
    const sparse<T> a(n, n, starts, rows, values->col(0));
    a.optimize();
    return [=] {
      spmv(1, a, x->col(0), 0, y->col(0));
      spmv(op::transpose, 1, a, x->col(0), 0, y->col(0));
    };
  };
}

// Sizes that double in work, from where one thread is surely best to where several surely are.
template <class T>
workload threshold_workload(const std::string& kind) {
  workload ladder{{}, true};
  for (int64_t work = 16384 / (T::limb_count * T::limb_count / 4), step = 0; step != 7; ++step, work *= 2) {
    const auto side = static_cast<int64_t>(std::sqrt(2 * work)),
               edge = static_cast<int64_t>(std::cbrt(8 * work));
    if (kind == "gemv") ladder.cases.push_back(gemv_case<T>(side, side));
    if (kind == "gemm") ladder.cases.push_back(always(gemm_call<T>(edge, edge, edge, engine::any)));
    if (kind == "sparse") ladder.cases.push_back(spmv_case<T>(work / 8, 8));
    if (kind == "vector") {
      const auto x = random_matrix<T>(work, 2);
      ladder.cases.push_back(always([=] { axpy(dot(x->col(0), x->col(0)), x->col(0), x->col(1)); }));
    }
  }
  return ladder;
}

template <class T>
workload workload_in(const std::string& name, double seconds) {
  if (name.starts_with("gemm.")) return gemm_workload<T>(engine::direct, seconds / 3);
  if (name.starts_with("residue.")) return gemm_workload<T>(engine::any, seconds);
  if (name.starts_with("gemv."))
    return {{gemv_case<T>(2048, 64), gemv_case<T>(4096, seconds > 0.1 ? 1024 : 128)}};
  if (name.starts_with("sparse.")) return {{spmv_case<T>(4096, 6), spmv_case<T>(4096, 40)}};
  return threshold_workload<T>(name.substr(name.find('.') + 1));
}

}  // namespace

workload workload_for(const std::string& parameter, double seconds) {
  return parameter.starts_with("dd.") ? workload_in<dd>(parameter.substr(3), seconds)
                                      : workload_in<qd>(parameter.substr(3), seconds);
}

double time_call(const std::function<void()>& call, double seconds) {
  double best = 1e30;
  const auto clock = [] {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
  };
  const double end = clock() + seconds;
  for (int64_t batch = 1;;) {
    const double start = clock();
    for (int64_t i = 0; i != batch; ++i) call();
    const double now = clock();
    best = std::min(best, (now - start) / static_cast<double>(batch));
    if (now >= end) return best;
    if (now - start < seconds / 8) batch *= 2;
  }
}

}  // namespace qdblas::tune
