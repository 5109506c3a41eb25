#include "bench/harness/problem.hpp"

#include <cmath>
#include <random>

namespace qdblas::bench {

std::vector<double> random_numbers(int64_t count, int limb_count, unsigned seed) {
  std::mt19937_64 engine(seed);
  std::vector<double> numbers(count * limb_count);
  for (int64_t i = 0; i != std::ssize(numbers); ++i) {
    const double unit = static_cast<double>(static_cast<int64_t>(engine())) * 0x1p-63;
    const double half_place = i % limb_count == 0 ? 1 : std::ldexp(1.0, std::ilogb(numbers[i - 1]) - 53);
    numbers[i] = unit * half_place;
  }
  return numbers;
}

}  // namespace qdblas::bench
