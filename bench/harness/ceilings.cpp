// Compiled for the widest vectors of the build machine.
#include "bench/harness/ceilings.hpp"

#include <omp.h>

#include <algorithm>
#include <cstdint>

#include <qdblas/detail/arrays/planes.hpp>

namespace qdblas::bench {
namespace {

#if defined(__AVX512F__)
constexpr int vector_bytes = 64;
#elif defined(__AVX__)
constexpr int vector_bytes = 32;
#else
constexpr int vector_bytes = 16;
#endif
using doubles [[gnu::vector_size(vector_bytes), gnu::may_alias]] = double;
constexpr std::int64_t width = vector_bytes / sizeof(double);

constexpr std::int64_t streamed_doubles = std::int64_t{3} << 25;  // 768 MB

template <class Run>
double best_seconds(int runs, const Run& run) {
  double best = 1e30;
  for (int r = 0; r != runs; ++r) {
    const double start = omp_get_wtime();
    run();
    best = std::min(best, omp_get_wtime() - start);
  }
  return best;
}

void keep(const doubles& x) { asm volatile("" : : "m"(x)); }

// Reads `Streams` parts of the array side by side.
template <int Streams>
double read_rate(const doubles* data) {
  const std::int64_t length = streamed_doubles / width / Streams - 9;  // off a power of two
  return static_cast<double>(length * Streams * vector_bytes) / best_seconds(3, [&] {
#pragma omp parallel
           {
             doubles sum{};
#pragma omp for schedule(static)
             for (std::int64_t i = 0; i < length; ++i) {
               doubles row = data[i];
               for (int s = 1; s != Streams; ++s) row += data[i + s * length];
               sum += row;
             }
             keep(sum);
           }
         });
}

}  // namespace

double measure_fma_peak() {
  constexpr int chains = 12, steps = 4000000;
  static volatile double small = 1e-9;
  return static_cast<double>(width) * chains * steps * omp_get_max_threads() / best_seconds(20, [] {
#pragma omp parallel
           {
             doubles sums[chains];
             const doubles factor = doubles{} + small;
             for (doubles& sum : sums) sum = doubles{} + small;
             for (int step = 0; step != steps; ++step) {
#pragma GCC unroll 16
               for (doubles& sum : sums) sum = sum * factor + factor;
             }
             doubles total{};
#pragma GCC unroll 16
             for (const doubles& sum : sums) total += sum;
             keep(total);
           }
         });
}

double measure_read_bandwidth() {
  const detail::aligned_vector<double> memory(streamed_doubles, 1.0);
  const auto* data = reinterpret_cast<const doubles*>(memory.data());
  return std::max({read_rate<1>(data), read_rate<2>(data), read_rate<4>(data), read_rate<8>(data)});
}

double measure_add_bandwidth() {
  detail::aligned_vector<double> memory(streamed_doubles, 1.0);
  auto* data = reinterpret_cast<doubles*>(memory.data());
  const std::int64_t length = streamed_doubles / width / 3 - 9;
  return static_cast<double>(3 * length * vector_bytes) / best_seconds(5, [&] {
#pragma omp parallel for schedule(static)
           for (std::int64_t i = 0; i < length; ++i) data[i + 2 * length] = data[i] + data[i + length];
         });
}

}  // namespace qdblas::bench
