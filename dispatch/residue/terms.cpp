// In graded data most terms of a sum may be far below its last place. Exponents alone show which.
#include <algorithm>
#include <bit>

#include "dispatch/residue/residue.hpp"

namespace qdblas::detail {
namespace {

// 2^low <= |x| < 2^(high + 1) for the entries of one unit of rows, in each column. Sums of two fit 16 bits.
struct unit_exponents {
  static constexpr std::int16_t of_zero = -8000, of_infinity = 1024;
  std::vector<std::int16_t> low, high;
};

std::vector<unit_exponents> exponents_of(int64_t m, int64_t k, const matrix_in& a) {
  std::vector<unit_exponents> units(divide_up(m, residue_unit),
                                    {std::vector<std::int16_t>(k), std::vector<std::int16_t>(k)});
  const auto exponent = [](std::uint64_t magnitude) {
    return static_cast<std::int16_t>((magnitude >> 53) - 1023);
  };
  for (int64_t top = 0; top < m; top += residue_unit) {
    unit_exponents& unit = units[top / residue_unit];
    for (int64_t p = 0; p != k; ++p) {
      std::uint64_t least = ~std::uint64_t{0}, largest = 0;
      for (int64_t i = top; i != smaller(top + residue_unit, m); ++i) {
        const auto magnitude = std::bit_cast<std::uint64_t>(*a.from(i, p).data) << 1;
        least = std::min(least, magnitude);
        largest = std::max(largest, magnitude);
      }
      unit.low[p] = exponent(least) == -1023 ? unit_exponents::of_zero : exponent(least);
      unit.high[p] = largest == 0 ? unit_exponents::of_zero : exponent(largest);
    }
  }
  return units;
}

bool is_finite(const std::vector<unit_exponents>& units) {
  return std::ranges::none_of(
      units, [](const auto& unit) { return std::ranges::max(unit.high) == unit_exponents::of_infinity; });
}

term_range range_of(const unit_exponents& a, const unit_exponents& b) {
  const int64_t k = std::ssize(a.low);
  std::int16_t floor = 2 * unit_exponents::of_zero;  // of every entry of |A||B|
  for (int64_t p = 0; p != k; ++p) floor = std::max(floor, static_cast<std::int16_t>(a.low[p] + b.low[p]));
  // A term is below 2^(a.high + b.high + 2). One below 2^-1076 would round to zero.
  const int lost = std::max<int>(floor - 212 - 2 - std::bit_width(static_cast<std::uint64_t>(k)), -1076) - 2;
  term_range terms{0, k};
  while (terms.first != k && a.high[terms.first] + b.high[terms.first] <= lost) ++terms.first;
  while (terms.last != terms.first && a.high[terms.last - 1] + b.high[terms.last - 1] <= lost) --terms.last;
  return terms;
}

}  // namespace

square_map<term_range> significant_terms(const product& job) {
  square_map<term_range> terms(job, {0, job.k});
  const auto rows = exponents_of(job.m, job.k, job.a), cols = exponents_of(job.n, job.k, job.b.transposed());
  if (!is_finite(rows) || !is_finite(cols)) return terms;
  for (std::size_t s = 0; s != terms.values.size(); ++s)
    terms.values[s] = range_of(rows[s % rows.size()], cols[s / rows.size()]);
  return terms;
}

}  // namespace qdblas::detail
