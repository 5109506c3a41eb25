// The linear algebra kernels beside their peers.
#include <algorithm>

#include <qdblas/math.hpp>
#include <qdblas/matrix_market.hpp>

#include "bench/harness/problem.hpp"

namespace qdblas::bench {
namespace {

std::vector<contender> contenders_for(problem loaded, bool every_peer) {
  const auto task = std::make_shared<const problem>(std::move(loaded));
  std::vector<contender> all;
  const auto enter = [&](const std::optional<solver>& entry) {
    if (!entry) return;
    const double share = static_cast<double>(entry->columns) / static_cast<double>(task->n);
    all.push_back({entry->name, entry->run, [task, entry] { return worst_error(*task, *entry); }, share});
  };
  enter(qdblas_solver(task));
#ifdef QDBLAS_HAS_LIBQD
  enter(libqd_solver(task));
  enter(libqd_256_solver(task));
#endif
  if (!every_peer) return all;
#ifdef QDBLAS_HAS_FLOAT128
  enter(float128_solver(task));
#endif
  enter(mpfr_solver(task));
#ifdef QDBLAS_HAS_ARB
  enter(arb_solver(task));
#endif
  enter(openblas_solver(task));
  return all;
}

struct shape {
  int64_t m, n, k;
};

// Beyond this many numbers, the slowest peers would take minutes and gigabytes.
constexpr int64_t most_for_every_peer = 3 << 20;

void add_dense(std::vector<comparison>& all, const std::string& kernel, operation task,
               const std::string& size, shape s, bool large = false) {
  const bool is_elementwise = task == operation::add || task == operation::axpy;
  const bool is_gemm = task == operation::gemm || task == operation::gemm_update;
  for (const int limb_count : {2, 4}) {
    comparison& added = all.emplace_back();
    added = {kernel,
             limb_count == 2 ? "dd" : "qd",
             size,
             is_elementwise ? "entry" : "madd",
             static_cast<double>(s.m) * static_cast<double>(s.n * s.k),
             [=] {
               problem made{task,
                            limb_count,
                            s.m,
                            s.n,
                            s.k,
                            random_numbers(s.m * s.k, limb_count, 1),
                            random_numbers(is_elementwise ? s.m : s.k * s.n, limb_count, 2)};
               std::copy_n(random_numbers(1, limb_count, 3).begin(), limb_count, made.alpha.begin());
               return contenders_for(std::move(made), s.m * s.k <= most_for_every_peer);
             }};
    added.large = large;
    added.bytes = added.work * 8 * limb_count * (is_elementwise ? 3 : task == operation::dot ? 2 : 1);
    const bool streams = !is_gemm && added.bytes > 1e8;
    added.limit = !streams         ? ceiling::fma_peak
                  : is_elementwise ? ceiling::add_bandwidth
                                   : ceiling::read_bandwidth;
  }
}

// The square of a matrix whose entries span many orders of magnitude, beside a product of even data.
void add_graded(std::vector<comparison>& all, const std::string& kernel, int64_t n,
                qd (*entry)(int64_t, int64_t, int64_t)) {
  const auto prepare = [=] {
    problem even{operation::gemm, 4, n, n, n, random_numbers(n * n, 4, 1), random_numbers(n * n, 4, 2)},
        graded = even;
    for (int64_t p = 0; p != n * n; ++p) std::ranges::copy(entry(p % n, p / n, n).limbs(), &graded.a[4 * p]);
    graded.b = graded.a;
    std::vector<contender> both{contenders_for(std::move(graded), false)[0],
                                contenders_for(std::move(even), false)[0]};
    both[1].name = "qdblas, even data";
    return both;
  };
  all.push_back({kernel, "qd", std::to_string(n), "madd", std::pow(static_cast<double>(n), 3), prepare, false,
                 ceiling::fma_peak});
}

void add_graded(std::vector<comparison>& all, int64_t order) {
  add_graded(all, "gemm-gaussian", order,
             [](int64_t i, int64_t j, int64_t n) { return exp(-200 * sqr(qd(i - j) / n)); });
  add_graded(all, "gemm-halving", order,
             [](int64_t i, int64_t j, int64_t) { return pow(qd(0.5), std::abs(i - j)); });
  add_graded(all, "gemm-decaying", order,
             [](int64_t i, int64_t j, int64_t) { return pow(qd(5) / 9, std::abs(i - j)); });
  add_graded(all, "gemm-vandermonde", order,
             [](int64_t i, int64_t j, int64_t n) { return pow(qd(i + 1) / (n + 1), j); });
}

void add_vector_kernels(std::vector<comparison>& all, int64_t n, bool large) {
  add_dense(all, "dot", operation::dot, std::to_string(n), {1, 1, n}, large);
  add_dense(all, "add", operation::add, std::to_string(n), {n, 1, 1}, large);
  add_dense(all, "axpy", operation::axpy, std::to_string(n), {n, 1, 1}, large);
}

void add_gemv(std::vector<comparison>& all, const std::string& size, int64_t m, int64_t n, bool large) {
  add_dense(all, "gemv", operation::gemv, size, {m, 1, n}, large);
  add_dense(all, "gemv-t", operation::gemv_transposed, size, {n, 1, m}, large);
}

// The 27-point stencil on a cube.
problem stencil_pattern(int64_t side) {
  const int64_t n = side * side * side;
  problem made{operation::spmv, 0, n, 1, n};
  made.starts.push_back(0);
  for (int64_t j = 0; j != n; ++j) {
    for (int offset = 0; offset != 27; ++offset) {
      const int64_t x = j % side + offset % 3 - 1, y = j / side % side + offset / 3 % 3 - 1,
                    z = j / side / side + offset / 9 - 1;
      if (std::min({x, y, z}) >= 0 && std::max({x, y, z}) < side)
        made.rows.push_back(x + side * (y + side * z));
    }
    made.starts.push_back(std::ssize(made.rows));
  }
  return made;
}

// With four limbs to each value.
problem file_pattern(const std::string& path) {
  const auto a = read_sparse<qd>(path);
  if (a.nnz() == 0) throw std::invalid_argument(path + " has no entries to time");
  problem made{operation::spmv,
               4,
               a.rows(),
               1,
               a.cols(),
               std::vector<double>(4 * a.nnz()),
               {},
               std::vector<int64_t>(a.cols() + 1),
               std::vector<int64_t>(a.nnz())};
  qdblas_sparse_to_ccs(a.handle(), made.starts.data(), made.rows.data(), made.a.data(), QDBLAS_INTERLEAVED);
  return made;
}

problem with_values(problem made, operation task, int limb_count) {
  const int64_t nnz = std::ssize(made.rows);
  std::vector<double> values = random_numbers(nnz, limb_count, 1);
  for (int64_t p = 0; p != nnz && !made.a.empty(); ++p)
    std::copy_n(&made.a[4 * p], limb_count, &values[p * limb_count]);
  made.a = std::move(values);
  made.task = task;
  made.limb_count = limb_count;
  if (task == operation::spmv) made.b = random_numbers(made.k, limb_count, 2);
  made.n = task == operation::spmv ? 1 : made.k;
  return made;
}

void add_spmv(std::vector<comparison>& all, const std::string& name, int64_t nnz,
              const std::function<problem()>& pattern, bool large) {
  for (const int limb_count : {2, 4}) {
    all.push_back({"spmv", limb_count == 2 ? "dd" : "qd", name, "madd", static_cast<double>(nnz),
                   [=] {
                     return contenders_for(with_values(pattern(), operation::spmv, limb_count),
                                           nnz <= most_for_every_peer);
                   },
                   large, ceiling::fma_peak});
    all.back().bytes = static_cast<double>(nnz) * (8 * limb_count + 4);
    if (all.back().bytes > 1e8) all.back().limit = ceiling::read_bandwidth;
  }
}

void add_sparse(std::vector<comparison>& all, const std::string& name, problem loaded) {
  const auto pattern = std::make_shared<const problem>(std::move(loaded));
  add_spmv(
      all, name, std::ssize(pattern->rows), [pattern] { return *pattern; }, false);
  if (pattern->m != pattern->k) return;
  double products = 0;
  for (const int64_t row : pattern->rows)
    products += static_cast<double>(pattern->starts[row + 1] - pattern->starts[row]);
  for (const int limb_count : {2, 4}) {
    all.push_back({"spgemm", limb_count == 2 ? "dd" : "qd", name, "madd", products,
                   [=] { return contenders_for(with_values(*pattern, operation::spgemm, limb_count), true); },
                   false, ceiling::fma_peak});
  }
}

std::vector<int64_t> parse_size(const std::string& text) {
  std::vector<int64_t> sides;
  for (const char* next = text.c_str();; ++next) {
    char* end = nullptr;
    sides.push_back(std::strtoll(next, &end, 10));
    if (sides.back() <= 0 || sides.back() > INT32_MAX || (*end != 'x' && *end != '\0') || sides.size() > 3) {
      throw std::invalid_argument("the size '" + text +
                                  "' is not N, MxN or MxNxK, with sides from 1 to 2147483647");
    }
    if (*(next = end) == '\0') return sides;
  }
}

void add_requested_size(std::vector<comparison>& all, const std::string& size) {
  const auto sides = parse_size(size);
  // A size meant for vectors must not make a square matrix of terabytes.
  const bool fits_square = sides.size() > 1 || sides[0] <= 16384;
  if (sides.size() != 2 && fits_square)
    add_dense(all, "gemm", operation::gemm, size, {sides[0], sides[sides.size() / 2], sides.back()});
  if (sides.size() == 1 && fits_square) add_graded(all, sides[0]);
  if (sides.size() == 3)
    add_dense(all, "gemm-update", operation::gemm_update, size, {sides[0], sides[1], sides[2]});
  if (sides.size() != 3 && fits_square) add_gemv(all, size, sides[0], sides.back(), false);
  if (sides.size() == 1) add_vector_kernels(all, sides[0], false);
}

std::vector<comparison> make_comparisons(const suite_options& options) {
  std::vector<comparison> all;
  add_dense(all, "gemm", operation::gemm, "32", {32, 32, 32});
  add_dense(all, "gemm", operation::gemm, "512", {512, 512, 512});
  add_dense(all, "gemm", operation::gemm, "1024", {1024, 1024, 1024});
  add_dense(all, "gemm", operation::gemm, "4096", {4096, 4096, 4096}, true);
  add_dense(all, "gemm-update", operation::gemm_update, "2048x2048x64", {2048, 2048, 64});
  add_graded(all, 1024);
  add_gemv(all, "128", 128, 128, false);
  add_gemv(all, "4096", 4096, 4096, true);
  add_vector_kernels(all, 1024, false);
  add_vector_kernels(all, 1 << 24, true);
  add_sparse(all, "stencil-16", stencil_pattern(16));
  for (const int64_t side : {34, 73}) {
    const int64_t span = 3 * side - 2;
    add_spmv(
        all, "stencil-" + std::to_string(side), span * span * span, [side] { return stencil_pattern(side); },
        true);
  }
  for (const std::string& path : options.matrices) add_sparse(all, matrix_label(path), file_pattern(path));

  // A requested size adds only what the standard list lacks.
  for (const std::string& size : options.sizes) {
    if (size.empty() || std::isdigit(static_cast<unsigned char>(size[0])) == 0) continue;
    std::vector<comparison> extra;
    add_requested_size(extra, size);
    for (comparison& each : extra) {
      const auto same = [&](const comparison& known) {
        return known.kernel == each.kernel && known.precision == each.precision && known.size == each.size;
      };
      if (std::none_of(all.begin(), all.end(), same)) all.push_back(std::move(each));
    }
  }
  return all;
}

const bool registered = register_suite(make_comparisons);

}  // namespace
}  // namespace qdblas::bench
