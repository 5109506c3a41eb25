// The loops that a user would write over a scalar type, in the order that suits column-major arrays.
#pragma once

#include <algorithm>

#include <qdblas/detail/arrays/planes.hpp>

#include "bench/harness/problem.hpp"

namespace qdblas::bench {

// Arithmetic gives a number type, from_limbs, to_limbs, add(z, x, y) and multiply_add(sum, x, y).
template <class Arithmetic>
class plain_loops {
  using T = typename Arithmetic::number;
  using array = detail::aligned_vector<T>;

 public:
  // A dense product stops after the columns that take about `budget` multiply-adds. Each column streams
  // all of A, so the rate is that of the whole product.
  static solver make(const shared_problem& task, double budget, const std::string& name) {
    const bool is_gemm = task->task == operation::gemm || task->task == operation::gemm_update;
    const auto affordable = static_cast<int64_t>(budget / static_cast<double>(task->m * task->k));
    const int64_t columns = is_gemm ? std::clamp<int64_t>(affordable, 1, task->n) : task->n;
    const auto loops = std::make_shared<plain_loops>(task, columns);
    return {[loops] { loops->run(); }, [loops](int64_t i, int64_t j) { return loops->entry(i, j); }, columns,
            name};
  }

  plain_loops(const shared_problem& task, int64_t columns)
      : task_(task),
        columns_(columns),
        a_(load(task->a)),
        b_(load(task->b)),
        alpha_(Arithmetic::from_limbs(task->alpha.data(), task->limb_count)),
        c_(task->m * (task->task == operation::spgemm ? 1 : columns), zero_),
        rows_(task->rows.begin(), task->rows.end()) {
    if (task->task != operation::gemm_update) return;
    std::vector<double> negated = task->b;
    for (double& limb : negated) limb = -limb;
    b_ = load(negated);
  }

 private:
  [[nodiscard]] array load(const std::vector<double>& numbers) const {
    array loaded;
    loaded.reserve(numbers.size() / task_->limb_count);
    for (std::size_t i = 0; i != numbers.size(); i += task_->limb_count)
      loaded.push_back(Arithmetic::from_limbs(&numbers[i], task_->limb_count));
    return loaded;
  }

  // Left to itself, GCC would call libqd's QD product, and be a fifth slower.
  [[gnu::flatten]] static void add(int64_t n, const T* __restrict x, const T* __restrict y, T* __restrict z) {
    for (int64_t i = 0; i != n; ++i) Arithmetic::add(z[i], x[i], y[i]);
  }

  [[gnu::flatten]] static void axpy(
      int64_t n, const T alpha, const T* __restrict x,
      T* __restrict y) {  // NOLINT(performance-unnecessary-value-param): cannot alias y
    for (int64_t i = 0; i != n; ++i) Arithmetic::multiply_add(y[i], x[i], alpha);
  }

  [[nodiscard, gnu::flatten]] T dot(int64_t n, const T* x, const T* y) const {
    T sum = zero_;
    for (int64_t i = 0; i != n; ++i) Arithmetic::multiply_add(sum, x[i], y[i]);
    return sum;
  }

  [[gnu::flatten]] void spmv() {
    const int64_t* starts = task_->starts.data();
    std::fill(c_.begin(), c_.end(), zero_);
    for (int64_t j = 0; j != task_->k; ++j) {
      const T x = b_[j];
      for (int64_t p = starts[j]; p != starts[j + 1]; ++p) Arithmetic::multiply_add(c_[rows_[p]], a_[p], x);
    }
  }

  // Gustavson's method, with sorted output. The result keeps its memory from run to run.
  [[gnu::flatten]] void spgemm() {
    const int64_t* starts = task_->starts.data();
    std::vector<std::int32_t> last_column(task_->m, -1);
    product_starts_.assign(1, 0);
    product_rows_.clear();
    product_values_.clear();
    for (std::int32_t j = 0; j != task_->n; ++j) {
      for (int64_t q = starts[j]; q != starts[j + 1]; ++q) {
        const T factor = a_[q];
        for (int64_t p = starts[rows_[q]], end = starts[rows_[q] + 1]; p != end; ++p) {
          const std::int32_t i = rows_[p];
          if (last_column[i] != j) {
            last_column[i] = j;
            product_rows_.push_back(i);
            c_[i] = zero_;
          }
          Arithmetic::multiply_add(c_[i], a_[p], factor);
        }
      }
      std::sort(product_rows_.begin() + product_starts_.back(), product_rows_.end());
      for (int64_t p = product_starts_.back(); p != std::ssize(product_rows_); ++p)
        product_values_.push_back(c_[product_rows_[p]]);
      product_starts_.push_back(std::ssize(product_rows_));
    }
  }

  void run() {
    const int64_t m = task_->m, k = task_->k;
    switch (task_->task) {
      case operation::add:
        return add(m, a_.data(), b_.data(), c_.data());
      case operation::axpy:
        return axpy(m, alpha_, a_.data(), b_.data());
      case operation::spmv:
        return spmv();
      case operation::spgemm:
        return spgemm();
      case operation::dot:
      case operation::gemv_transposed:
        for (int64_t i = 0; i != m; ++i) c_[i] = dot(k, &a_[i * k], b_.data());
        return;
      default:
        if (task_->task != operation::gemm_update) std::fill(c_.begin(), c_.end(), zero_);
        for (int64_t j = 0; j != columns_; ++j) {
          for (int64_t p = 0; p != k; ++p) axpy(m, b_[p + j * k], &a_[p * m], &c_[j * m]);
        }
    }
  }

  [[nodiscard]] number_limbs entry(int64_t i, int64_t j) const {
    if (task_->task != operation::spgemm)
      return Arithmetic::to_limbs(task_->task == operation::axpy ? b_[i] : c_[i + j * task_->m]);
    const int64_t p = find_entry(product_starts_, product_rows_, i, j);
    return p < 0 ? number_limbs{} : Arithmetic::to_limbs(product_values_[p]);
  }

  shared_problem task_;
  int64_t columns_;
  const T zero_ = Arithmetic::from_limbs(number_limbs{}.data(), task_->limb_count);
  array a_, b_;
  T alpha_;
  array c_, product_values_;
  std::vector<std::int32_t> rows_, product_rows_;
  std::vector<int64_t> product_starts_;
};

// For types with operators.
template <class T>
struct operator_arithmetic {
  using number = T;
  static void add(T& z, const T& x, const T& y) { z = x + y; }
  static void multiply_add(T& sum, const T& x, const T& y) { sum += x * y; }
};

}  // namespace qdblas::bench
