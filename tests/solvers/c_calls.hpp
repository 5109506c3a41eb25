// Calls the C routines of every precision and field on the oracle's matrices.
#pragma once

#include <gtest/gtest.h>

#include <cstring>

#include <qdblas/qdblas.h>

#include "tests/solvers/exact_matrix.hpp"
#include "tests/support/random_numbers.hpp"

namespace qdblas::testing {

using std::int64_t;

struct number_kind {
  int limbs;
  bool is_complex;

  [[nodiscard]] int width() const { return is_complex ? 2 * limbs : limbs; }
  [[nodiscard]] number_kind real() const { return {limbs, false}; }
};

// An argument that the routine may read and write. `values` is always what its limbs hold.
struct c_operand {
  enum class form { matrix, vector, number };

  c_operand(number_kind of_kind, form of_form, const exact_matrix& given);
  void read_limbs();
  const exact_complex& operator()(int64_t i = 0, int64_t j = 0) const { return values(i, j); }

  number_kind kind;
  form shape;
  exact_matrix values;
  std::vector<double> limbs;  // interleaved
};

using c_integers = std::vector<int64_t>;

struct c_argument {
  c_argument(char letter) : value(letter), is_letter(true) {}
  c_argument(int size) : value(size) {}
  c_argument(int64_t size) : value(size) {}
  c_argument(c_operand& x) : operand(&x) {}
  c_argument(c_integers& x) : integers(&x) {}

  int64_t value = 0;
  bool is_letter = false;
  c_operand* operand = nullptr;
  c_integers* integers = nullptr;
};

using erased_routine = std::function<int(const int64_t*)>;

template <class... Parameters>
erased_routine erased(int (*routine)(Parameters...)) {
  return [routine](const int64_t* slots) {
    const auto next = [&]<class P>(P) {
      if constexpr (std::is_pointer_v<P>) {
        return reinterpret_cast<P>(*slots++);
      } else {
        return static_cast<P>(*slots++);
      }
    };
    return std::apply(routine, std::tuple<Parameters...>{next(Parameters{})...});
  };
}

// The twin for the test's kind, where the complex ones may have another name.
#define ROUTINE_OR(name, complex_name)                                               \
  erased(kind.is_complex ? (kind.limbs == 2 ? ddz##complex_name : qdz##complex_name) \
                         : (kind.limbs == 2 ? dd##name : qd##name))
#define ROUTINE(name) ROUTINE_OR(name, name)
#define COMPLEX_ROUTINE(name) erased(kind.limbs == 2 ? ddz##name : qdz##name)

class c_routine_test : public ::testing::TestWithParam<number_kind> {
 protected:
  // Returns the status. No ISA, tile, thread count or layout may change a bit, nor may the routine write
  // between the numbers. Unless an operand is empty or a number zero, it also spoils each argument in turn,
  // which must be blamed and leave all as it was.
  static int call(const erased_routine& routine, const std::vector<c_argument>& arguments);

  // Rounded to the test's kind. With a spread, entries are scaled by powers of two up to that far from 1.
  exact_matrix random_matrix(int64_t m, int64_t n, int spread = 0);
  [[nodiscard]] c_operand matrix_of(const exact_matrix& a) const {
    return {kind, c_operand::form::matrix, a};
  }
  [[nodiscard]] c_operand vector_of(const exact_matrix& x) const {
    return {kind, c_operand::form::vector, x};
  }
  [[nodiscard]] c_operand number_of(const exact_complex& x, bool is_real = false) const;
  c_operand random_number(bool is_real = false) { return number_of(random_matrix(1, 1)(0, 0), is_real); }

  // The largest |computed - expected| / scale over the entries, in units u, where NaN stands for untouched.
  [[nodiscard]] double error_of(const exact_matrix& computed, const exact_matrix& expected,
                                const exact_matrix& scale) const;
  // The same relative to the largest entry of the scale.
  [[nodiscard]] double norm_error_of(const exact_matrix& computed, const exact_matrix& expected,
                                     const exact_matrix& scale) const;
  // The documented bound for sums of k products, and for factorisations of order k.
  [[nodiscard]] double bound(int64_t k) const {
    return (kind.is_complex ? 3 : 1) * (static_cast<double>(k) + (kind.limbs == 2 ? 16 : 64));
  }
  // Checks that C = alpha A B + beta old within that bound.
  void expect_product(const char* name, const exact_matrix& c, const exact_complex& alpha,
                      const exact_matrix& a, const exact_matrix& b, const exact_complex& beta,
                      const exact_matrix& old, int64_t terms = -1) const;

  const number_kind kind = GetParam();
  random_numbers random{2024};
};

#define FOR_EVERY_KIND(suite)                                                              \
  INSTANTIATE_TEST_SUITE_P(, suite,                                                        \
                           ::testing::Values(number_kind{2, false}, number_kind{4, false}, \
                                             number_kind{2, true}, number_kind{4, true}),  \
                           [](const auto& each) {                                          \
                             return std::string(each.param.limbs == 2 ? "dd" : "qd") +     \
                                    (each.param.is_complex ? "z" : "");                    \
                           })

inline const exact_complex exact_zero{0.0, 0.0}, exact_one{1.0, 0.0}, exact_nan{NAN, NAN};

exact_matrix filled(int64_t m, int64_t n, const exact_complex& value);
exact_matrix identity(int64_t n);
exact_matrix moduli(const exact_matrix& a);
exact_matrix scaled(const exact_complex& alpha, const exact_matrix& a);
exact_matrix operator+(const exact_matrix& a, const exact_matrix& b);
exact_matrix applied(char trans, const exact_matrix& a);
exact_matrix top_left(const exact_matrix& a, int64_t m, int64_t n);

// The entries with -above <= i - j <= below, and `outside` elsewhere.
exact_matrix within(const exact_matrix& a, int64_t below, int64_t above,
                    const exact_complex& outside = exact_zero);
exact_matrix triangle_of(char uplo, const exact_matrix& a, const exact_complex& outside = exact_zero);
exact_matrix with_diagonal(exact_matrix a, const exact_complex& value);
// The symmetric (T) or Hermitian (C) matrix that has this triangle.
exact_matrix mirrored(char uplo, char trans, const exact_matrix& a);

// What is not part of the matrix is NaN.
exact_matrix band_storage(const exact_matrix& a, int64_t below, int64_t above, int64_t spare_rows = 0);
exact_matrix packed_storage(char uplo, const exact_matrix& a);

}  // namespace qdblas::testing
