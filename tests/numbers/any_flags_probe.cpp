// Prints a digest of the bits that each part of the headers gives, on ordinary and on special values.
// check_flags compares the output under different compiler flags.
#include <cstdio>

#include <qdblas/complex.hpp>
#include <qdblas/krylov.hpp>
#include <qdblas/wide.hpp>

#if __has_include(<xsimd/xsimd.hpp>)
#include <qdblas/xsimd.hpp>
#endif

namespace {

using qdblas::dd, qdblas::qd;

std::uint64_t digest = 0;

void note(std::uint64_t bits) { digest = (std::rotl(digest, 7) ^ bits) * 0x9e3779b97f4a7c15; }

// The sign of a NaN is not promised.
void note(double x) {
  const auto bits = std::bit_cast<std::uint64_t>(x);
  note(bits << 1 > std::uint64_t{0x7ff} << 53 ? 1 : bits);
}

template <std::size_t N>
void note(const qdblas::multidouble<N>& x) {
  for (const double limb : x.limbs()) note(limb);
}

template <class T>
void note(const std::complex<T>& z) {
  note(z.real());
  note(z.imag());
}

template <class T>
void note(const qdblas::wide<T>& x) {
  note(x.mantissa());
  note(static_cast<std::uint64_t>(x.exponent()));
}

template <class Check>
void for_all_pairs(const char* part, const Check& check) {
  // None is subnormal or has a subnormal square: some of the flags also turn on flushing to zero.
  constexpr std::array texts = {"0",    "-0",  "inf",     "-inf",          "nan",  "1",
                                "-2.5", "0.1", "-3.3e25", "0x1p0:0x1p-70", "7e-30"};
  for (const char* x : texts) {
    for (const char* y : texts) check(dd(x), dd(y));
  }
  std::printf("%s %llx\n", part, static_cast<unsigned long long>(std::exchange(digest, 0)));
}

}  // namespace

int main() {
  for_all_pairs("scalars", [](const dd& x, const dd& y) {
    for (const dd& result : {x + y, x - y, x * y, x / y, x / 3, -x, sqrt(x), x * 1e300, floor(x), fmin(x, y)})
      note(result);
    note(qd(x) * y + x);
    for (const bool holds : {x < y, x == y, isnan(x), isinf(x), signbit(x * y)}) note(holds ? 1.0 : 0.0);
  });
  for_all_pairs("complex", [](const dd& x, const dd& y) {
    const std::complex<dd> z(x, y);
    for (const auto& w : {z, {dd(0), dd(0)}, {dd(0), dd(1)}, {dd(2), x}}) {
      note(z * w);
      note(z / w);
      note(w / z);
    }
  });
  for_all_pairs("wide", [](const dd& x, const dd& y) { note(qdblas::wide_dd(x, 5000) * y + x); });
#if __has_include(<xsimd/xsimd.hpp>)
  for_all_pairs("xsimd", [](const dd& x, const dd& y) {
    using batch = qdblas::dd_batch<>;
    qdblas::vector<dd> v(1, x);
    (sqrt(batch::load(v, 0) * y - x) / y).store(v, 0);
    note(dd(v[0]));
  });
#endif
  for_all_pairs("krylov", [](const dd& x, const dd& y) {
    qdblas::matrix<dd> a(2, 2);
    a(0, 0) = 4, a(1, 1) = 3, a(0, 1) = a(1, 0) = dd(1) / 3;
    qdblas::vector<dd> b(2, x), solution(2);
    b[1] = y;
    try {
      note(cg(a, b, solution).backward_error);
      note(dd(solution[0]));
    } catch (const std::exception&) {
      note(1.0);
    }
  });
}
