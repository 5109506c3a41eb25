// How a routine that is written once on blocks gets its C names, for both precisions and both fields. Write
// it as
//   void NAME(block_arguments args, the parameters of the C header) { check each in order; do the work }
// and follow it with the macros at the end of this file.
#pragma once

#include <algorithm>

#include <qdblas/blas.hpp>

#include "dispatch/api/routine.hpp"
#include "solvers/blocks/bands.hpp"

namespace qdblas::detail {

// `conjugating` is complex too, for the Hermitian or conjugated form of a routine.
enum class field_kind { real, complex, conjugating };

// A complex number is checked as one of twice the limbs.
class block_arguments : public arguments {
 public:
  static constexpr int64_t largest_count = int64_t{1}
                                           << 59;  // more than any array has, and far from overflow

  QDBLAS_INLINE block_arguments(int limbs, field_kind field)
      : arguments(limbs), limbs_(limbs), field_(field) {}

  [[nodiscard]] int limbs() const { return limbs_; }
  [[nodiscard]] bool is_complex() const { return field_ != field_kind::real; }
  [[nodiscard]] bool conjugates() const { return field_ == field_kind::conjugating; }
  [[nodiscard]] mirror symmetry() const { return conjugates() ? mirror::hermitian : mirror::symmetric; }

  // The transpose, or the adjoint if the routine conjugates.
  [[nodiscard]] block_in mirrored(const block_in& a) const {
    return conjugates() ? a.adjoint() : a.transposed();
  }

  QDBLAS_INLINE bool is_upper(char uplo) { return is_first("uplo", uplo, 'U', 'L'); }
  QDBLAS_INLINE bool is_right(char side) { return !is_first("side", side, 'L', 'R'); }
  QDBLAS_INLINE bool is_unit(char diag) { return is_first("diag", diag, 'U', 'N'); }
  QDBLAS_INLINE op operation(const char* name, char value) {
    return !transpose(name, value)                 ? op::none
           : is_complex() && (value | 0x20) == 'c' ? op::adjoint
                                                   : op::transpose;
  }
  // The same where a complex routine allows only N, and the operation of `mirrored`.
  op mirroring(const char* name, char value) {
    return is_complex() ? static_cast<op>(letter(name, value, {'N', conjugates() ? 'C' : 'T'}))
                        : operation(name, value);
  }

  QDBLAS_INLINE detail::scalar number(const char* name, const double* value) {
    return {pointer(name, value), limbs_, is_complex()};
  }
  detail::scalar real_number(const char* name, const double* value) {
    return {pointer(name, value), limbs_, false};
  }
  // Real if the routine conjugates, so that the result stays Hermitian.
  detail::scalar self_adjoint_number(const char* name, const double* value) {
    return conjugates() ? real_number(name, value) : number(name, value);
  }
  detail::scalar norm(const char* name, const double* value) {
    if (!(*pointer(name, value) >= 0)) reject(std::string(name) + " is negative or NaN");
    return {value, limbs_, false};
  }
  // One number to write.
  block_out result(const char* name, double* value, bool may_be_complex = true) {
    return split(block_out{1, 1, {pointer(name, value), 0, 0, 1, 0}}, may_be_complex && is_complex());
  }

  // These take three arguments each: the pointer, the leading dimension or increment, and the plane stride.
  template <class Double>
  QDBLAS_INLINE basic_block<Double> block(const char* name, int64_t m, int64_t n, Double* data, int64_t ld,
                                          int64_t ps, bool accessed = true) {
    with_limbs(is_complex() ? 2 * limbs_ : limbs_);
    return split<Double>({m, n, matrix(name, m, n, data, ld, ps, accessed ? use::accessed : use::ignored)},
                         is_complex());
  }
  template <class Double>
  QDBLAS_INLINE basic_block<Double> column(const char* name, int64_t n, Double* data, int64_t increment,
                                           int64_t ps, use how = use::accessed) {
    with_limbs(is_complex() ? 2 * limbs_ : limbs_);
    return split(block_of(n, vector(name, n, data, increment, ps, how)), is_complex());
  }
  template <class Double>
  basic_block<Double> real_column(const char* name, int64_t n, Double* data, int64_t increment, int64_t ps) {
    return block_of(n, with_limbs(limbs_).vector(name, n, data, increment, ps));
  }
  // op(A), which is m x n.
  QDBLAS_INLINE block_in operand(op trans, const char* name, int64_t m, int64_t n, const double* data,
                                 int64_t ld, int64_t ps, bool accessed = true) {
    const bool flips = trans != op::none;
    const block_in stored = block(name, flips ? n : m, flips ? m : n, data, ld, ps, accessed);
    return !flips ? stored : trans == op::adjoint ? stored.adjoint() : stored.transposed();
  }
  template <class Double>
  basic_block<Double> band_storage(const char* name, int64_t m, int64_t n, int64_t below, int64_t above,
                                   Double* data, int64_t ld, int64_t ps, bool accessed = true) {
    const int64_t height = smaller(below, largest_count) + smaller(above, largest_count) + 1;
    return in_band_storage(block(name, height, n, data, ld, ps, accessed && m != 0), m, above);
  }

  // One triangle of order n, in each storage.
  template <class Double>
  QDBLAS_INLINE basic_band<Double> full(bool upper, int64_t n, Double* a, int64_t lda, int64_t psa,
                                        bool accessed = true) {
    return stored_band(block("a", n, n, a, lda, psa, accessed), upper ? 0 : n, upper ? n : 0);
  }
  template <class Double>
  basic_band<Double> banded(bool upper, int64_t n, int64_t k, Double* a, int64_t lda, int64_t psa,
                            bool accessed = true) {
    const int64_t below = upper ? 0 : k, above = upper ? k : 0;
    return stored_band(band_storage("a", n, n, below, above, a, lda, psa, accessed), below, above);
  }
  template <class Double>
  basic_band<Double> packed(bool upper, int64_t n, Double* ap, int64_t incap, int64_t psap,
                            bool accessed = true) {
    const int64_t count = n < int64_t{1} << 30 ? n * (n + 1) / 2 : largest_count;
    basic_block<Double> a = column("ap", count, ap, incap, psap, accessed ? use::accessed : use::ignored);
    a.rows = a.cols = n;
    for (auto* part : {&a.real, &a.imag})
      part->col_step = accessed ? (upper ? 1 : n - 1) * part->row_step : 0;
    basic_band<Double> band = stored_band(a, upper ? 0 : n, upper ? n : 0);
    band.growth = upper ? 1 : -1;
    return band;
  }

  // Pivots that exchange row i with one from 0 to n - 1.
  const int64_t* pivots(const int64_t* ipiv, int64_t n) {
    pointer("ipiv", ipiv, n != 0);
    for (int64_t i = 0; i != n; ++i) {
      if (ipiv[i] < 0 || ipiv[i] >= n) reject_pivot(ipiv, i, "must be from 0 to " + std::to_string(n - 1));
    }
    return ipiv;
  }
  [[noreturn]] void reject_pivot(const int64_t* ipiv, int64_t i, const std::string& rule) const {
    reject("ipiv[" + std::to_string(i) + "]", ipiv[i], rule);
  }

 private:
  template <class Double>
  [[nodiscard]] QDBLAS_INLINE basic_block<Double> split(basic_block<Double> a, bool complex) const {
    a.real.limb_count = limbs_;
    if (complex) a.imag = a.real;
    if (complex && a.real.data != nullptr) a.imag.data += limbs_ * a.real.limb_stride;
    return a;
  }

  int limbs_;
  field_kind field_;
};

inline use accessed_if(bool is_read) { return is_read ? use::accessed : use::ignored; }

}  // namespace qdblas::detail

#define QDBLAS_C_FIELD(name, count, body, field)                                          \
  QDBLAS_C_ROUTINE(qd##name, count, body,                                                 \
                   qdblas::detail::block_arguments(4, qdblas::detail::field_kind::field)) \
  QDBLAS_C_ROUTINE(dd##name, count, body,                                                 \
                   qdblas::detail::block_arguments(2, qdblas::detail::field_kind::field))

// qdNAME and ddNAME; qdzNAME and ddzNAME; the same two for a form that conjugates; and the first four.
#define QDBLAS_C_REAL(name, count, body) QDBLAS_C_FIELD(name, count, body, real)
#define QDBLAS_C_COMPLEX(name, count, body) QDBLAS_C_FIELD(z##name, count, body, complex)
#define QDBLAS_C_CONJUGATING(name, count, body) QDBLAS_C_FIELD(z##name, count, body, conjugating)
#define QDBLAS_C_BOTH_FIELDS(name, count) QDBLAS_C_REAL(name, count, name) QDBLAS_C_COMPLEX(name, count, name)
