// Norms of dense and sparse arrays.
#include <qdblas/detail/arrays/planes.hpp>
#include <qdblas/math.hpp>
#include <qdblas/rounding.hpp>

#include "dispatch/sparse/sparse.hpp"
#include "platform/float_state.hpp"
#include "toolbox/operands.hpp"

namespace qdblas::untyped {
namespace {

using namespace detail;

template <class Routine, class... Vectors>
qd reduced(Routine* routine, const context& call, int64_t n, const Vectors&... vectors) {
  std::array<double, 4> result{};
  routine(call, n, vectors..., result.data());
  return from_normalised(result);
}

// The largest of term(i), which are not negative; NaN if any is.
qd largest_of(int64_t count, const std::function<qd(int64_t)>& term) {
  qd largest = 0;
  for (int64_t i = 0; i != count && !isnan(largest); ++i) {
    const qd next = term(i);
    if (!(next <= largest)) largest = next;
  }
  return largest;
}

qd largest_magnitude(const context& call, int64_t n, const vector_in& x) {
  return abs(read_number(x.from(iamax(call, n, x))));
}

qd largest_column_sum(const context& call, int64_t m, int64_t n, const matrix_in& a) {
  if (m == 1) return largest_magnitude(call, n, a.row(0));
  return largest_of(n, [&](int64_t j) { return reduced(asum, call, m, a.col(j)); });
}

qd largest_column_sum(const context& call, const ccs_matrix& a) {
  return largest_of(a.cols(),
                    [&](int64_t j) { return reduced(asum, call, a.length(j), a.values().from(a.start(j))); });
}

// Scratch planes for a matrix without gaps.
class scratch_matrix {
 public:
  scratch_matrix(int64_t m, int64_t n, int limb_count) : rows_(m), memory_(m * n, limb_count) {}

  [[nodiscard]] const vector_out& entries() const { return memory_.get(); }
  [[nodiscard]] matrix_out get() const {
    return {entries().data, 1, rows_, entries().limb_stride, entries().limb_count};
  }

 private:
  int64_t rows_;
  scratch_vector memory_;
};

qd frobenius_norm(const context& call, int64_t m, int64_t n, const matrix_in& a) {
  if (n == 1 || a.col_step == m * a.row_step) return reduced(nrm2, call, m * n, a.col(0));
  const scratch_matrix copy(m, n, a.limb_count);
  convert(m, n, a, copy.get());
  return reduced(nrm2, call, m * n, vector_in(copy.entries()));
}

// The largest eigenvalue of G = A'A, as trace(G P) / trace(P) for P = G^N with N = 2, 4, 8 and so on.
// Squaring drives P to a multiple of a projector however close the leading eigenvalues are. Once P moves by
// less than 8 N u, each other eigenvalue has either vanished from P or is within about 8 u of the largest.
qd largest_gram_eigenvalue(const context& call, int64_t m, int64_t n, const matrix_in& a) {
  const auto multiply = [&](int64_t k, const matrix_in& left, const matrix_in& right,
                            const scratch_matrix& out) {
    gemm(call, {n, n, k, one_limbs.data(), left, right, zero_limbs.data(), out.get()}, false, false);
  };
  const auto normalise = [&](const scratch_matrix& p) {
    const qd factor = 1 / reduced(nrm2, call, n * n, vector_in(p.entries()));
    scale(call, n, n, factor.limbs().data(), p.get());
  };
  const scratch_matrix gram(n, n, call.limb_count), first(n, n, call.limb_count),
      second(n, n, call.limb_count);
  const scratch_matrix *power = &first, *previous = &second;
  multiply(m, a.transposed(), a, gram);
  convert(n, n, gram.get(), power->get());
  normalise(*power);
  for (int doublings = 1;; ++doublings) {
    std::swap(power, previous);
    multiply(n, previous->get(), previous->get(), *power);
    normalise(*power);
    add(call, n * n, previous->entries(), power->entries(), true, previous->entries());
    const qd change = reduced(nrm2, call, n * n, vector_in(previous->entries()));
    if (!(change.limb(0) > std::ldexp(8.0, doublings - 53 * call.limb_count))) break;
  }
  const vector_in p = power->entries(), diagonal{p.data, n + 1, p.limb_stride, p.limb_count};
  return reduced(dot, call, n * n, vector_in(gram.entries()), p) / reduced(asum, call, n, diagonal);
}

// For m >= n.
qd spectral_norm(const context& call, int64_t m, int64_t n, const matrix_in& a) {
  if (n == 1) return frobenius_norm(call, m, n, a);
  const scratch_matrix scaled(m, n, call.limb_count);
  convert(m, n, a, scaled.get());
  const qd largest = largest_magnitude(call, m * n, scaled.entries());
  if (!isfinite(largest) || largest == 0) return largest;

  // In two steps, because 2^-exponent may overflow.
  const int exponent = std::ilogb(largest.limb(0));
  for (const int step : {exponent / 2, exponent - exponent / 2})
    scale(call, m, n, qd(std::ldexp(1.0, -step)).limbs().data(), scaled.get());
  return ldexp(sqrt(largest_gram_eigenvalue(call, m, n, scaled.get())), exponent);
}

}  // namespace

qd norm(norm_kind kind, const input& a) {
  const detail::standard_float_state state;
  if (a.rows == 0 || a.cols == 0) return 0;
  const context& call = context_covering(a.limb_count);
  const matrix_in values = strides_of(a);
  if (kind == norm_kind::one) return largest_column_sum(call, a.rows, a.cols, values);
  if (kind == norm_kind::infinity) return largest_column_sum(call, a.cols, a.rows, values.transposed());
  if (kind == norm_kind::frobenius) return frobenius_norm(call, a.rows, a.cols, values);
  return a.rows >= a.cols ? spectral_norm(call, a.rows, a.cols, values)
                          : spectral_norm(call, a.cols, a.rows, values.transposed());
}

qd norm(norm_kind kind, const qdblas_sparse& a) {
  const detail::standard_float_state state;
  const ccs_matrix& stored = a.stored;
  const context& call = context_covering(stored.limb_count());
  if (stored.nnz() == 0) return 0;
  if (kind == norm_kind::one) return largest_column_sum(call, stored);
  if (kind == norm_kind::infinity) return largest_column_sum(call, transposed(stored));
  if (kind == norm_kind::frobenius) return reduced(nrm2, call, stored.nnz(), stored.values());

  const int64_t m = stored.rows(), n = stored.cols();
  planes dense(m, n, stored.limb_count());
  to_dense(a, {dense.data(), m, n, 1, m, dense.stride(), stored.limb_count()});
  return norm(kind, {dense.data(), m, n, 1, m, dense.stride(), stored.limb_count()});
}

qd norm_p(const input& x, double p) {
  const detail::standard_float_state state;
  if (!(p >= 1)) throw std::invalid_argument("a norm needs p >= 1, not " + std::to_string(p));
  const int64_t count = x.rows * x.cols;
  const auto magnitude = [&](int64_t i) {
    return abs(read_number(strides_of(x).col(i / x.rows).from(i % x.rows)));
  };
  const qd largest = largest_of(count, magnitude);
  if (!isfinite(largest) || largest == 0 || std::isinf(p)) return largest;
  qd sum = 0;
  for (int64_t i = 0; i != count; ++i) sum += pow(magnitude(i) / largest, qd(p));
  return largest * pow(sum, 1 / qd(p));
}

}  // namespace qdblas::untyped
