// The routines as the reference BLAS arranges them, column by column, on libqd's types. For pivoted
// factorisations the loop leaves out the pivoting, which only makes it quicker.
#include <map>

#include "bench/harness/routines.hpp"
#include "bench/peers/libqd.hpp"

namespace qdblas::bench {
namespace {

template <class R>
struct plain_complex {
  R re, im;

  plain_complex(double x = 0) : re(x), im(0.0) {}
  plain_complex(const R& x, const R& y) : re(x), im(y) {}
  plain_complex operator-() const { return {-re, -im}; }
  plain_complex operator+(const plain_complex& z) const { return {re + z.re, im + z.im}; }
  plain_complex operator*(const plain_complex& z) const {
    return {re * z.re - im * z.im, re * z.im + im * z.re};
  }
  [[gnu::noinline]] plain_complex operator/(const plain_complex& z) const {
    const R weight = 1.0 / (sqr(z.re) + sqr(z.im));
    return *this * plain_complex(z.re * weight, -z.im * weight);
  }
  friend plain_complex sqrt(const plain_complex& z) { return {sqrt(abs(z.re)), R(0.0)}; }
  friend R abs(const plain_complex& z) { return sqrt(sqr(z.re) + sqr(z.im)); }
};

template <class T>
struct loops {
  using in = const T*;

  [[gnu::noinline, gnu::flatten]] static void axpy(int64_t n, const T alpha, const T* __restrict x,
                                                   T* __restrict y) {
    for (int64_t i = 0; i < n; ++i) y[i] = y[i] + x[i] * alpha;
  }
  [[gnu::noinline, gnu::flatten]] static T dot(int64_t n, in x, in y) {
    T sum = 0.0;
    for (int64_t i = 0; i < n; ++i) sum = sum + x[i] * y[i];
    return sum;
  }
  [[gnu::noinline]] static void scale(int64_t n, const T alpha, T* x) {
    for (int64_t i = 0; i < n; ++i) x[i] = x[i] * alpha;
  }

  // The triangles are lower ones.
  static void symv(int64_t n, in a, in x, T* y) {
    std::fill_n(y, n, T(0.0));
    for (int64_t j = 0; j != n; ++j) {
      axpy(n - j, x[j], a + j * n + j, y + j);
      y[j] = y[j] + dot(n - j - 1, a + j * n + j + 1, x + j + 1);
    }
  }
  static void trmv(int64_t n, in t, int64_t ld, T* x) {
    for (int64_t j = n - 1; j >= 0; --j) {
      axpy(n - j - 1, x[j], t + j * ld + j + 1, x + j + 1);
      x[j] = x[j] * t[j * ld + j];
    }
  }
  static void trsv(int64_t n, int64_t band, in t, int64_t ld, T* x) {
    for (int64_t j = 0; j != n; ++j) {
      x[j] = x[j] / t[j * ld + j];
      axpy(std::min(band, n - j - 1), -x[j], t + j * ld + j + 1, x + j + 1);
    }
  }
  static void gbmv(int64_t n, int64_t band, in a, in x, T* y) {
    std::fill_n(y, n, T(0.0));
    for (int64_t j = 0; j != n; ++j) {
      const int64_t first = std::max<int64_t>(j - band, 0);
      axpy(std::min(n, j + band + 1) - first, x[j], a + j * n + first, y + first);
    }
  }
  static void update_lower(int64_t n, int64_t k, in a, in b, T* c) {
    for (int64_t j = 0; j != n; ++j) {
      for (int64_t p = 0; p != k; ++p) axpy(n - j, b[j + p * n], a + p * n + j, c + j * n + j);
    }
  }
  static void eliminate(int64_t n, int64_t band, bool is_symmetric, T* a) {
    for (int64_t k = 0; k + 1 < n; ++k) {
      const int64_t count = std::min(band, n - k - 1);
      T* const below = a + k * n + k + 1;
      const T reciprocal = T(1.0) / below[-1];
      for (int64_t j = 0; j != count && is_symmetric; ++j)
        axpy(count - j, -(below[j] * reciprocal), below + j, below + (j + 1) * n + j);
      scale(count, reciprocal, below);
      for (int64_t j = 1; j <= count && !is_symmetric; ++j)
        axpy(count, -below[j * n - 1], below, below + j * n);
    }
  }
  static void trtri(int64_t n, T* a) {
    for (int64_t j = n - 1; j >= 0; --j) {
      T* const corner = a + j * n + j;
      *corner = T(1.0) / *corner;
      if (j + 1 != n) trmv(n - j - 1, corner + n + 1, n, corner + 1);
      scale(n - j - 1, -*corner, corner + 1);
    }
  }
  // With `forms`, the reflectors are there already, and are applied in reverse.
  static void reflect(int64_t n, bool forms, in v, T* a) {
    for (int64_t step = 0; step + 1 < n; ++step) {
      const int64_t k = forms ? n - 2 - step : step;
      T* const x = a + k * n + k;
      T tau = v[0];
      if (!forms) {
        const T norm = sqrt(dot(n - k, x, x)), head = x[0] + norm;
        tau = head / norm;
        scale(n - k, T(1.0) / head, x);
        x[0] = 1.0;
      }
      for (T* y = x + n; y < a + n * n; y += n) axpy(n - k, -(tau * dot(n - k, x, y)), x, y);
    }
  }
  static void tridiagonal(int64_t n, T* below, T* main, in above, T* x) {
    for (int64_t i = 0; i + 1 < n; ++i) {
      const T multiplier = -(below[i] / main[i]);
      main[i + 1] = main[i + 1] + multiplier * above[i];
      x[i + 1] = x[i + 1] + multiplier * x[i];
    }
    for (int64_t i = n - 1; i >= 0; --i) x[i] = (i + 1 == n ? x[i] : x[i] + -(above[i] * x[i + 1])) / main[i];
  }
  [[gnu::noinline]] static void rotate(int64_t n, const T c, const T s, T* __restrict x, T* __restrict y) {
    for (int64_t i = 0; i < n; ++i) {
      const T first = x[i], second = y[i];
      x[i] = c * first + s * second;
      y[i] = c * second + -(s * first);
    }
  }

  static routine_body named(const std::string& name) {
#define LOOP(...) [](int64_t n, [[maybe_unused]] in a, [[maybe_unused]] in b, T* c) { __VA_ARGS__; }
#define EACH_COLUMN(...) LOOP(for (int64_t j = 0; j != n; ++j) { __VA_ARGS__; })
    static const std::map<std::string, void (*)(int64_t, in, in, T*)> all{
        {"rot", LOOP(rotate(n, b[0], b[1], c, c + n))},
        {"gemv", LOOP(gbmv(n, n, a, b, c))},
        {"gbmv", LOOP(gbmv(n, half_band(n), a, b, c))},
        {"symv", LOOP(symv(n, a, b, c))},
        {"spmv_packed", LOOP(symv(n, a, b, c))},
        {"trmv", LOOP(trmv(n, a, n, c))},
        {"tpmv", LOOP(trmv(n, a, n, c))},
        {"trsv", LOOP(trsv(n, n, a, n, c))},
        {"tbsv", LOOP(trsv(n, half_band(n), a, n, c))},
        {"ger", EACH_COLUMN(axpy(n, b[n + j], b, c + j * n))},
        {"syr", LOOP(update_lower(n, 1, b, b, c))},
        {"syr2", LOOP(update_lower(n, 2, b, b, c))},
        {"gemm", EACH_COLUMN(gbmv(n, n, a, b + j * n, c + j * n))},
        {"symm", EACH_COLUMN(symv(n, a, b + j * n, c + j * n))},
        {"syrk", LOOP(update_lower(n, n, b, b, c))},
        {"gemmt", LOOP(update_lower(n, n, a, b, c))},
        {"syr2k", LOOP(update_lower(n, n, a, b, c), update_lower(n, n, b, a, c))},
        {"trmm", EACH_COLUMN(trmv(n, a, n, c + j * n))},
        {"trsm", EACH_COLUMN(trsv(n, n, a, n, c + j * n))},
        {"getrf", LOOP(eliminate(n, n, false, c))},
        {"potrf", LOOP(eliminate(n, n, true, c))},
        {"sytrf", LOOP(eliminate(n, n, true, c))},
        {"gbtrf", LOOP(eliminate(n, half_band(n), false, c))},
        {"trtri", LOOP(trtri(n, c))},
        {"getri", LOOP(trtri(n, c); for (int64_t j = 0; j != n; ++j) for (int64_t k = 0; k != j; ++k)
                           axpy(n, a[k + j * n], c + k * n, c + j * n))},
        {"potri", LOOP(trtri(n, c); for (int64_t j = 0; j != n; ++j) for (int64_t i = j; i != n; ++i)
                                        c[i + j * n] = dot(n - i, c + i * n + i, c + j * n + i))},
        {"geqrf", LOOP(reflect(n, false, b, c))},
        {"geqp3", LOOP(reflect(n, false, b, c))},
        {"orgqr", LOOP(reflect(n, true, b, c))},
        {"gtsv", LOOP(tridiagonal(n, c + n, c, c + 2 * n, c + 3 * n))},
        {"ptsv", LOOP(tridiagonal(n, c + n, c, c + n, c + 3 * n))},
        {"lange",
         EACH_COLUMN(auto sum = abs(T(0.0)); for (int64_t i = 0; i != n; ++i) sum += abs(a[i + j * n]);
                     c[j] = T(sum.x[0]))}};
    return [loop = all.at(name)](const routine_operands& p) {
      loop(p.n, reinterpret_cast<in>(p.a), reinterpret_cast<in>(p.b), reinterpret_cast<T*>(p.c));
    };
  }
};

}  // namespace

routine_body libqd_routine(const std::string& name, int limb_count, bool is_complex) {
  if (is_complex)
    return (limb_count == 2 ? loops<plain_complex<dd_real>>::named
                            : loops<plain_complex<qd_real>>::named)(name);
  return (limb_count == 2 ? loops<dd_real>::named : loops<qd_real>::named)(name);
}

}  // namespace qdblas::bench
