// The example's solver on loops in the manner of the reference BLAS, for the options that it uses.
#include <algorithm>
#include <cstdint>
#include <vector>

#include "bench/peers/libqd.hpp"

using std::int64_t;

template <class T>
static void Rcopy(int64_t n, const T* x, int64_t incx, T* y, int64_t /*incy*/) {
  for (int64_t i = 0; i != n; ++i) y[i] = x[i * incx];
}

template <class T>
[[gnu::noinline, gnu::flatten]] static void Raxpy(int64_t n, const std::type_identity_t<T> alpha,
                                                  const T* __restrict x, int64_t /*incx*/, T* __restrict y,
                                                  int64_t /*incy*/) {
  for (int64_t i = 0; i < n; ++i) y[i] += x[i] * alpha;
}

template <class T>
[[gnu::noinline, gnu::flatten]] static T Rdot(int64_t n, const T* x, int64_t /*incx*/, const T* y,
                                              int64_t /*incy*/) {
  T sum = 0.0;
  for (int64_t i = 0; i < n; ++i) sum += x[i] * y[i];
  return sum;
}

template <class T>
[[gnu::noinline, gnu::flatten]] static void scale(int64_t n, const T alpha, T* x) {
  for (int64_t i = 0; i < n; ++i) x[i] *= alpha;
}

template <class T>
static void Rgemm(const char*, const char*, int64_t n, int64_t, int64_t, std::type_identity_t<T> alpha,
                  const T* a, int64_t, const T* b, int64_t, std::type_identity_t<T> beta, T* c, int64_t) {
  for (int64_t j = 0; j != n; ++j) {
    beta == 0.0 ? void(std::fill_n(c + j * n, n, T(0.0))) : scale(n, beta, c + j * n);
    for (int64_t p = 0; p != n; ++p) Raxpy(n, alpha * b[p + j * n], a + p * n, 1, c + j * n, 1);
  }
}

template <class T>
static void Rtrsv(const char*, const char* trans, const char*, int64_t n, const T* t, int64_t ld, T* x,
                  int64_t) {
  for (int64_t j = 0; j != n && *trans == 'N'; ++j)
    Raxpy(n - j - 1, -(x[j] /= t[j + j * ld]), t + j * ld + j + 1, 1, x + j + 1, 1);
  for (int64_t j = n - 1; j >= 0 && *trans != 'N'; --j)
    x[j] = (x[j] - Rdot(n - j - 1, t + j * ld + j + 1, 1, x + j + 1, 1)) / t[j + j * ld];
}

// inv(L) B from the left, and B inv(L^T) from the right.
template <class T>
static void Rtrsm(const char* side, const char*, const char*, const char*, int64_t n, int64_t, double,
                  const T* t, int64_t, T* b, int64_t) {
  for (int64_t j = 0; j != n; ++j) {
    if (*side == 'L') {
      Rtrsv("L", "N", "N", n, t, n, b + j * n, 1);
      continue;
    }
    for (int64_t k = 0; k != j; ++k) Raxpy(n, -t[j + k * n], b + k * n, 1, b + j * n, 1);
    scale(n, 1.0 / t[j + j * n], b + j * n);
  }
}

template <class T>
static void Rpotrf(const char*, int64_t n, T* a, int64_t, int64_t& info) {
  for (int64_t j = info = 0; j != n; ++j) {
    T* const column = a + j * n + j;
    for (int64_t k = 0; k != j; ++k) Raxpy(n - j, -a[j + k * n], a + k * n + j, 1, column, 1);
    if (!(column[0] > 0.0)) return void(info = j + 1);
    scale(n - j, 1.0 / sqrt(column[0]), column);
  }
}

template <class T>
static void Rpotri(const char*, int64_t n, T* a, int64_t, int64_t& info) {
  std::vector<T> x(n * n);
  for (int64_t j = info = 0; j != n; ++j) {
    x[j + j * n] = 1.0;
    Rtrsv("L", "N", "N", n - j, a + j * n + j, n, &x[j + j * n], 1);
  }
  for (int64_t j = 0; j != n; ++j) {
    for (int64_t i = j; i != n; ++i) a[i + j * n] = Rdot(n - i, &x[i + i * n], 1, &x[i + j * n], 1);
  }
}

// Leaves the diagonal in d, and the squares of the entries beside it in `squares`.
template <class T>
static void tridiagonalise(int64_t n, T* a, T* d, T* squares, T* w) {
  for (int64_t k = 0; k != n; ++k) {
    const int64_t m = n - k - 1;
    T *const v = a + k * n + k + 1, *const rest = v + n;
    d[k] = v[-1];
    squares[k] = Rdot(m, v, 1, v, 1);
    if (m < 2 || squares[k] == 0.0) continue;
    const T norm = v[0] < 0.0 ? -sqrt(squares[k]) : sqrt(squares[k]), tau = 1.0 / (norm * (v[0] += norm));
    std::fill_n(w, m, T(0.0));
    for (int64_t j = 0; j != m; ++j) {
      Raxpy(m - j, v[j], rest + j * n + j, 1, w + j, 1);
      w[j] += Rdot(m - j - 1, rest + j * n + j + 1, 1, v + j + 1, 1);
    }
    scale(m, tau, w);
    Raxpy(m, -0.5 * tau * Rdot(m, w, 1, v, 1), v, 1, w, 1);
    for (int64_t j = 0; j != m; ++j) {
      Raxpy(m - j, -v[j], w + j, 1, rest + j * n + j, 1);
      Raxpy(m - j, -w[j], v + j, 1, rest + j * n + j, 1);
    }
  }
}

// QL without square roots (Pal, Walker and Kahan; see Parlett 1980).
template <class T>
static void Rsyev(const char*, const char*, int64_t n, T* a, int64_t, T* d, T* work, int64_t, int64_t& info) {
  T* const e2 = work;
  tridiagonalise(n, a, d, e2, work + n);
  const auto is_small = [&](int64_t i) {
    return e2[i].x[0] <= T::_eps * T::_eps * std::abs(d[i].x[0] * d[i + 1].x[0]);
  };
  for (int64_t top = info = 0, sweeps = 0; top != n; ++sweeps) {
    if (sweeps > 60 * n) return void(info = 1);
    int64_t end = top;
    while (end + 1 != n && !is_small(end)) ++end;
    if (end == top) {
      ++top;
      continue;
    }
    const T half = 0.5 * (d[top + 1] - d[top]), root = sqrt(sqr(half) + e2[top]);
    const T shift = d[top] - e2[top] / (half < 0.0 ? half - root : half + root);
    T c2 = 1.0, s2 = 0.0, gamma = d[end] - shift, p2 = sqr(gamma);
    for (int64_t i = end - 1; i >= top; --i) {
      const T b2 = e2[i], r2 = p2 + b2, old_c2 = c2, old_gamma = gamma;
      if (i + 1 != end) e2[i + 1] = s2 * r2;
      c2 = p2 / r2;
      s2 = b2 / r2;
      gamma = c2 * (d[i] - shift) - s2 * old_gamma;
      d[i + 1] = old_gamma + (d[i] - gamma);
      p2 = c2 == 0.0 ? old_c2 * b2 : sqr(gamma) / c2;
    }
    e2[top] = s2 * p2;
    d[top] = shift + gamma;
  }
  std::sort(d, d + n);
}

#include "bench/harness/semidefinite.hpp"

qdblas::bench::sdp_outcome qdblas::bench::solve_with_plain_loops(int limb_count, int64_t n,
                                                                 int most_iterations) {
  return (limb_count == 2 ? solve_max_cut<dd_real> : solve_max_cut<qd_real>)(n, most_iterations);
}
