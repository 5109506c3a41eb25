#include "dispatch/api/arguments.hpp"

#include <algorithm>
#include <cctype>
#include <cstdlib>

namespace qdblas::detail {
namespace {

// No array is this many numbers long, and sums of a few such offsets cannot overflow.
constexpr int64_t largest_offset = int64_t{1} << 56;

bool spans_too_far(int64_t count, int64_t step) {
  int64_t span = 0;
  return __builtin_mul_overflow(std::max<int64_t>(count, 1), step, &span) || span > largest_offset ||
         span < -largest_offset;
}

// Whether two entries of an m x n array with leading dimension ld >= m lie `distance` apart.
bool has_entries_apart(int64_t distance, int64_t m, int64_t n, int64_t ld) {
  if (distance >= (n - 1) * ld + m) return false;
  const int64_t cols = distance / ld, rows = distance % ld;
  return rows < m || (ld - rows < m && cols + 1 < n);
}

}  // namespace

void arguments::reject(const std::string& name, int64_t value, const std::string& rule) const {
  reject(name + " is " + std::to_string(value) + ", but " + rule);
}

void arguments::reject_letter(const char* name, char value, const std::string& allowed) const {
  const auto code = static_cast<unsigned char>(value);
  reject(name +
         (std::isprint(code) != 0 ? " is '" + std::string(1, value) + "'"
                                  : " has code " + std::to_string(code)) +
         ", but must be " + allowed);
}

bool arguments::transpose(const char* name, char value) {
  ++position_;
  if (value == 'N' || value == 'n') return false;
  if (value == 'T' || value == 't' || value == 'C' || value == 'c') return true;
  reject_letter(name, value, "N, T or C");
}

bool arguments::is_first(const char* name, char value, char first, char second) {
  ++position_;
  const int capital = value & ~0x20;
  if (capital == first || capital == second) return capital == first;
  reject_letter(name, value, first + std::string(" or ") + second);
}

int arguments::limb_count(const char* name, int value) {
  ++position_;
  if (value != 1 && value != 2 && value != 4) reject(name, value, "must be 1, 2 or 4");
  return limb_count_ = value;
}

void arguments::check_vector(const char* name, int64_t n, int64_t increment, int64_t ps, use how) {
  ++position_;
  if (increment == 0 && how == use::accessed) reject(std::string("inc") + name, 0, "must not be zero");
  if (spans_too_far(n, increment))
    reject(std::string("inc") + name, increment, std::to_string(n) + " such steps overflow");
  check_planes(name, 1, increment == 0 ? 1 : n, std::max<int64_t>(std::abs(increment), 1), ps,
               n != 0 && how != use::ignored);
}

void arguments::check_matrix(const char* name, int64_t m, int64_t n, int64_t ld, int64_t ps, use how) {
  ++position_;
  if (ld < std::max<int64_t>(m, 1))
    reject(std::string("ld") + name, ld, "must be at least " + std::to_string(std::max<int64_t>(m, 1)));
  if (spans_too_far(m == 0 ? 0 : n, ld))
    reject(std::string("ld") + name, ld, std::to_string(n) + " such columns overflow");
  check_planes(name, m, n, ld, ps, how != use::ignored);
}

void arguments::check_planes(const char* name, int64_t m, int64_t n, int64_t ld, int64_t ps, bool accessed) {
  ++position_;
  if (ps < 0) reject(std::string("ps") + name, ps, "must not be negative");
  if (ps > largest_offset) reject(std::string("ps") + name, ps, "that overflows");
  if (ps == 0 || m == 0 || n == 0 || !accessed) return;
  for (int l = 1; l != limb_count_; ++l) {
    if (has_entries_apart(l * ps, m, n, ld)) reject(std::string("ps") + name, ps, "then the planes overlap");
  }
}

}  // namespace qdblas::detail
