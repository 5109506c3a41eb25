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

void arguments::reject_value(const char* name, int64_t value, const char* rule) const {
  reject(name, value, rule);
}

void arguments::reject_null(const char* name) const { reject(std::string(name) + " is null"); }

void arguments::reject_letter(const char* name, char value, std::initializer_list<char> allowed) const {
  const auto code = static_cast<unsigned char>(value);
  std::string reason = name +
                       (std::isprint(code) != 0 ? " is '" + std::string(1, value) + "'"
                                                : " has code " + std::to_string(code)) +
                       ", but must be ";
  for (const char& letter : allowed)
    reason.append(&letter == allowed.begin()     ? ""
                  : &letter + 1 == allowed.end() ? " or "
                                                 : ", ")
        .push_back(letter);
  reject(reason);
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
