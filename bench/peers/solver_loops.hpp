// The loops that a user would write for the dense BLAS and the factorisations, on dd_real or qd_real.
#pragma once

#include "bench/harness/sweep.hpp"
#include "bench/peers/libqd.hpp"

namespace qdblas::bench {

// Each source file passes a Build type of its own, so that the linker keeps its loops apart.
template <class T, class Build>
struct solver_loops {
  static void add_multiple(int64_t n, const T& alpha, const T* __restrict x, T* __restrict y,
                           int64_t step = 1) {
    const T weight = alpha;
    for (int64_t i = 0; i < n; ++i) y[i * step] += x[i * step] * weight;
  }

  // Out of line, where the compiler still knows that nothing aliases.
  [[gnu::noinline]] static void add_long_multiple(int64_t n, const T& alpha, const T* __restrict x,
                                                  T* __restrict y) {
    add_multiple(n, alpha, x, y);
  }

  static T dot(int64_t n, const T* x, const T* y) {
    T sum = 0.0;
    for (int64_t i = 0; i < n; ++i) sum += x[i] * y[i];
    return sum;
  }

  static void scale(int64_t n, const T& alpha, T* x) {
    const T weight = alpha;
    for (int64_t i = 0; i < n; ++i) x[i] *= weight;
  }

  static int64_t pivot_of(int64_t n, int64_t j, const T* column) {
    int64_t best = j;
    for (int64_t i = j + 1; i < n; ++i)
      best = std::abs(column[i].x[0]) > std::abs(column[best].x[0]) ? i : best;
    return best;
  }

  // Quickest when the matrix is large, since it writes only to the cache. As in LINPACK, rows of L are not
  // exchanged.
  static void lu_by_columns(int64_t n, T* a, int64_t* pivots) {
    for (int64_t j = 0; j != n; ++j) {
      T* const column = a + j * n;
      for (int64_t k = 0; k != j; ++k) {
        std::swap(column[k], column[pivots[k]]);
        add_long_multiple(n - k - 1, -column[k], a + k * n + k + 1, column + k + 1);
      }
      pivots[j] = pivot_of(n, j, column);
      std::swap(column[j], column[pivots[j]]);
      if (j + 1 != n) scale(n - j - 1, 1.0 / column[j], column + j + 1);
    }
  }

  static void lu_by_updates(int64_t n, T* a, int64_t* pivots) {
    for (int64_t k = 0; k + 1 < n; ++k) {
      pivots[k] = pivot_of(n, k, a + k * n);
      for (int64_t j = 0; j != n; ++j) std::swap(a[k + j * n], a[pivots[k] + j * n]);
      T* const below = a + k * n + k + 1;
      scale(n - k - 1, 1.0 / below[-1], below);
      for (int64_t j = k + 1; j != n; ++j) add_multiple(n - k - 1, -a[k + j * n], below, a + j * n + k + 1);
    }
  }

  static void cholesky(int64_t n, T* a) {
    for (int64_t j = 0; j != n; ++j) {
      T* const column = a + j * n + j;
      for (int64_t k = 0; k != j; ++k) add_multiple(n - j, -a[j + k * n], a + k * n + j, column);
      column[0] = sqrt(column[0]);
      if (j + 1 != n) scale(n - j - 1, 1.0 / column[0], column + 1);
    }
  }

  static void qr(int64_t n, T* a) {
    for (int64_t k = 0; k + 1 < n; ++k) {
      T* const x = a + k * n + k;
      const T norm = sqrt(dot(n - k, x, x)), beta = x[0].x[0] < 0 ? norm : -norm, tau = (beta - x[0]) / beta;
      scale(n - k - 1, 1.0 / (x[0] - beta), x + 1);
      x[0] = 1.0;
      for (T* y = x + n; y < a + n * n; y += n) add_multiple(n - k, -tau * dot(n - k, x, y), x, y);
      x[0] = beta;
    }
  }

  static void solve_lower(int64_t n, const T* t, T* x) {
    for (int64_t j = 0; j != n; ++j) {
      x[j] /= t[j + j * n];
      add_multiple(n - j - 1, -x[j], t + j * n + j + 1, x + j + 1);
    }
  }

  static void multiply(int64_t n, int64_t cols, const T* a, const T* b, T* c) {
    std::fill_n(c, n * cols, T(0.0));
    for (int64_t j = 0; j != cols; ++j) {
      for (int64_t p = 0; p != n; ++p) add_multiple(n, b[p + j * n], a + p * n, c + j * n);
    }
  }

  static std::vector<sweep_contender> contenders(const sweep_problem& problem, const std::string& name) {
    const auto entry = [&](auto loop, const char* variant = "") {
      return sweep_entry(name + variant, problem, [loop](int64_t n, auto& a, auto& b, auto& work) {
        loop(n, reinterpret_cast<const T*>(a.data.data()), reinterpret_cast<const T*>(b.data.data()),
             reinterpret_cast<T*>(work.data.data()));
      });
    };
    using in = const T*;
    const auto pivots = std::make_shared<std::vector<int64_t>>(problem.n);
    switch (problem.task) {
      case sweep_task::gemm:
        return {entry([](int64_t n, in a, in b, T* c) { multiply(n, n, a, b, c); })};
      case sweep_task::gemv:
        return {entry([](int64_t n, in a, in x, T* y) { multiply(n, 1, a, x, y); })};
      case sweep_task::lu:
        return {entry([=](int64_t n, in, in, T* a) { lu_by_columns(n, a, pivots->data()); }),
                entry([=](int64_t n, in, in, T* a) { lu_by_updates(n, a, pivots->data()); }, ", by updates")};
      case sweep_task::cholesky:
        return {entry([](int64_t n, in, in, T* a) { cholesky(n, a); })};
      case sweep_task::qr:
        return {entry([](int64_t n, in, in, T* a) { qr(n, a); })};
      case sweep_task::trsv:
        return {entry([](int64_t n, in t, in, T* x) { solve_lower(n, t, x); })};
      case sweep_task::dot:
        return {entry([](int64_t n, in x, in y, T* sum) { *sum = dot(n, x, y); })};
      case sweep_task::axpy:
        return {entry([](int64_t n, in x, in alpha, T* y) { add_multiple(n, *alpha, x, y); })};
      default:
        return {
            entry([](int64_t n, in x, in alpha, T* y) { add_multiple(n, *alpha, x, y, sweep_increment); })};
    }
  }
};

}  // namespace qdblas::bench
