// qdblas through its public interface, on planes.
#include <qdblas/blas.hpp>
#include <qdblas/matrix.hpp>

#include "bench/harness/problem.hpp"

namespace qdblas::bench {
namespace {

template <class T>
struct operands {
  matrix<T> a, b, c;
  sparse<T> sparse_a, sparse_c;
  T alpha;
};

template <class T>
matrix<T> to_planes(const std::vector<double>& numbers, int64_t rows) {
  const int64_t cols = std::ssize(numbers) / int64_t{T::limb_count} / rows;
  matrix<T> planes(rows, cols);
  copy(matrix_view<const T>(numbers.data(), rows, cols, rows, QDBLAS_INTERLEAVED), planes);
  return planes;
}

template <class T>
std::shared_ptr<operands<T>> load(const problem& task) {
  auto loaded = std::make_shared<operands<T>>();
  const bool is_elementwise = task.task == operation::add || task.task == operation::axpy;
  const bool is_transposed = task.task == operation::dot || task.task == operation::gemv_transposed;
  loaded->alpha = T(qd::from_limbs(task.alpha));
  if (task.starts.empty()) {
    loaded->a = to_planes<T>(task.a, is_transposed ? task.k : task.m);
  } else {
    loaded->sparse_a = sparse<T>(task.m, task.k, task.starts, task.rows,
                                 {task.a.data(), task.a_count(), 1, QDBLAS_INTERLEAVED});
  }
  if (task.task == operation::spgemm) return loaded;
  if (task.task == operation::spmv) loaded->sparse_a.optimize();
  loaded->b = to_planes<T>(task.b, is_elementwise ? task.m : task.k);
  loaded->c = matrix<T>(task.m, task.n);
  return loaded;
}

template <class T>
std::function<void()> runner(operation task, const std::shared_ptr<operands<T>>& held) {
  operands<T>& x = *held;
  if (task == operation::spgemm) {
    return [held, &x] {
      x.sparse_c = {};
      x.sparse_c = spgemm(x.sparse_a, x.sparse_a);
    };
  }
  const auto a = x.a.cols() == 0 ? vector_view<T>() : x.a.col(0), b = x.b.col(0), c = x.c.col(0);
  switch (task) {
    case operation::add:
      return [held, a, b, c] { add(a, b, c); };
    case operation::axpy:
      return [held, a, b] { axpy(held->alpha, a, b); };
    case operation::dot:
      return [held, a, b, c] { c[0] = dot(a, b); };
    case operation::gemv:
      return [held, b, c] { gemv(1, held->a, b, 0, c); };
    case operation::gemv_transposed:
      return [held, b, c] { gemv(op::transpose, 1, held->a, b, 0, c); };
    case operation::gemm:
      return [held, &x] { gemm(1, x.a, x.b, 0, x.c); };
    case operation::gemm_update:
      return [held, &x] { gemm(-1, x.a, x.b, 1, x.c); };
    default:
      return [held, b, c] { spmv(1, held->sparse_a, b, 0, c); };
  }
}

template <class T>
solver make_solver(const problem& task) {
  const auto held = load<T>(task);
  const auto entry = [held, kind = task.task](int64_t i, int64_t j) {
    if (kind != operation::spgemm) return qd(kind == operation::axpy ? held->b(i, j) : held->c(i, j)).limbs();
    const sparse<T>& c = held->sparse_c;
    for (int64_t p = c.column_start(j); p != c.column_start(j + 1); ++p) {
      if (c.row_index(p) == i) return qd(c.values()[p]).limbs();
    }
    return number_limbs{};
  };
  return {runner(task.task, held), entry, task.n, "qdblas"};
}

}  // namespace

solver qdblas_solver(const shared_problem& task) {
  return task->limb_count == 2 ? make_solver<dd>(*task) : make_solver<qd>(*task);
}

}  // namespace qdblas::bench
