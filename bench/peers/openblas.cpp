// OpenBLAS's DGEMM on the leading limbs, for scale.
#include "bench/harness/problem.hpp"
#include "bench/peers/loaded_library.hpp"

namespace qdblas::bench {
namespace {

constexpr const char* library = "libopenblas.so.0";

std::shared_ptr<std::vector<double>> leading_limbs(const std::vector<double>& numbers, int limb_count) {
  auto leading = std::make_shared<std::vector<double>>();
  for (std::size_t i = 0; i != numbers.size(); i += limb_count) leading->push_back(numbers[i]);
  return leading;
}

}  // namespace

std::optional<solver> openblas_solver(const shared_problem& task) {
  if (task->task != operation::gemm) return std::nullopt;
  using dgemm_type = void(int, int, int, int, int, int, double, const double*, int, const double*, int,
                          double, double*, int);
  auto* const dgemm = loaded_function<dgemm_type>(library, "cblas_dgemm");
  auto* const core_name = loaded_function<char*()>(library, "openblas_get_corename");
  if (dgemm == nullptr || core_name == nullptr) return std::nullopt;

  constexpr int column_major = 102, no_transpose = 111;
  const int m = static_cast<int>(task->m), n = static_cast<int>(task->n), k = static_cast<int>(task->k);
  const auto a = leading_limbs(task->a, task->limb_count), b = leading_limbs(task->b, task->limb_count);
  const auto c = std::make_shared<std::vector<double>>(task->m * task->n);
  return solver{[=] {
                  dgemm(column_major, no_transpose, no_transpose, m, n, k, 1, a->data(), m, b->data(), k, 0,
                        c->data(), m);
                },
                [=](int64_t i, int64_t j) { return number_limbs{(*c)[i + j * m]}; }, task->n,
                std::string("OpenBLAS double (") + core_name() + ")"};
}

}  // namespace qdblas::bench
