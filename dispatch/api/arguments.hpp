// Checks the arguments of a C routine in order, counting their positions, and turns them into operands.
#pragma once

#include <array>
#include <string>

#include "kernels/operands.hpp"
#include "numbers/api/status.hpp"

namespace qdblas::detail {

enum class use {
  ignored,     // BLAS rules say that it is not read, so it may be null
  repeatable,  // read, and an increment of 0 repeats one number
  accessed
};

// The usual arguments pass a few inline tests. Any others go, on a copy, to the full checks, so that this
// object can stay in registers.
class arguments {
 public:
  explicit arguments(int limb_count) : limb_count_(limb_count) {}

  QDBLAS_INLINE int64_t size(const char* name, int64_t value) {
    ++position_;
    if (value < 0) copy().reject_value(name, value, "must not be negative");
    return value;
  }

  // Whether `value` asks for the transpose.
  QDBLAS_INLINE bool transpose(const char* name, char value) {
    ++position_;
    if (capital(value) == 'N') return false;
    if (capital(value) != 'T' && capital(value) != 'C') copy().reject_letter(name, value, {'N', 'T', 'C'});
    return true;
  }

  // Whether `value` is the first of two capital letters, in either case.
  QDBLAS_INLINE bool is_first(const char* name, char value, char first, char second) {
    ++position_;
    if (capital(value) != first && capital(value) != second)
      copy().reject_letter(name, value, {first, second});
    return capital(value) == first;
  }

  // One of the given capital letters or digits, from either case.
  char letter(const char* name, char value, std::initializer_list<char> allowed) {
    ++position_;
    for (const char each : allowed) {
      if (value == each || (each >= 'A' && value == each + ('a' - 'A'))) return each;
    }
    copy().reject_letter(name, value, allowed);
  }

  [[nodiscard]] int limbs() const { return limb_count_; }

  // Applies to the operands that follow.
  QDBLAS_INLINE int limb_count(const char* name, int value) {
    ++position_;
    if (value != 1 && value != 2 && value != 4) copy().reject_value(name, value, "must be 1, 2 or 4");
    return limb_count_ = value;
  }
  // The same for a count that has been checked already.
  arguments& with_limbs(int count) {
    limb_count_ = count;
    return *this;
  }

  template <class T>
  QDBLAS_INLINE T* pointer(const char* name, T* value, bool needed = true) {
    ++position_;
    if (value == nullptr && needed) copy().reject_null(name);
    return value;
  }

  // A copy, because the caller may have passed an element of the output.
  QDBLAS_INLINE std::array<double, 4> scalar(const char* name, const double* value) {
    pointer(name, value);
    return {value[0], limb_count_ > 1 ? value[1] : 0, limb_count_ == 4 ? value[2] : 0,
            limb_count_ == 4 ? value[3] : 0};
  }

  // Takes three arguments: the pointer, the increment and the plane stride.
  template <class Double>
  QDBLAS_INLINE strided_vector<Double> vector(const char* name, int64_t n, Double* data, int64_t increment,
                                              int64_t ps, use how = use::accessed) {
    pointer(name, data, n != 0 && how != use::ignored);
    if (!is_plain(n, increment, ps) || increment == 0) [[unlikely]]
      copy().check_vector(name, n, increment, ps, how);
    position_ += 2;
    return vector_strides(data, n, increment, ps, limb_count_);
  }

  // Takes three arguments: the pointer, the leading dimension and the plane stride.
  template <class Double>
  QDBLAS_INLINE strided_matrix<Double> matrix(const char* name, int64_t m, int64_t n, Double* data,
                                              int64_t ld, int64_t ps, use how = use::accessed) {
    pointer(name, data, m != 0 && n != 0 && how != use::ignored);
    if (!is_plain(n, ld, ps) || ld < m || ld == 0) [[unlikely]]
      copy().check_matrix(name, m, n, ld, ps, how);
    position_ += 2;
    return matrix_strides(data, ld, ps, limb_count_);
  }

  // Takes one argument: the plane stride of n consecutive numbers whose pointer came before.
  template <class Double>
  strided_vector<Double> planes(const char* name, int64_t n, Double* data, int64_t ps) {
    check_planes(name, n, 1, n, ps, true);
    return vector_strides(data, n, 1, ps, limb_count_);
  }

  // For passing on to a routine whose first `count` arguments the caller did not give.
  arguments& uncounted(int count) {
    position_ -= count;
    return *this;
  }

  // Of the argument that was checked last, counting from 1.
  [[nodiscard]] int position() const { return position_; }

  // Blames that argument.
  [[noreturn]] void reject(const std::string& reason) const { throw bad_argument(position_, reason); }
  [[noreturn]] void reject(const std::string& name, int64_t value, const std::string& rule) const;

 private:
  static int capital(char letter) { return letter & ~0x20; }

  // Whether `count` steps forward are far from overflow, and the planes lie one after another.
  static bool is_plain(int64_t count, int64_t step, int64_t ps) {
    return static_cast<std::uint64_t>(count | step | ps >> 28) >> 28 == 0 && (ps == 0 || ps >= count * step);
  }

  [[nodiscard]] arguments copy() const { return *this; }
  [[noreturn]] void reject_value(const char* name, int64_t value, const char* rule) const;
  [[noreturn]] void reject_null(const char* name) const;
  [[noreturn]] void reject_letter(const char* name, char value, std::initializer_list<char> allowed) const;
  void check_vector(const char* name, int64_t n, int64_t increment, int64_t ps, use how);
  void check_matrix(const char* name, int64_t m, int64_t n, int64_t ld, int64_t ps, use how);
  void check_planes(const char* name, int64_t m, int64_t n, int64_t ld, int64_t ps, bool accessed);

  int limb_count_;
  int position_ = 0;
};

}  // namespace qdblas::detail
