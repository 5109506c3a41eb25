// C = alpha A + beta B: spread both over the union of their patterns, then add the value arrays.
#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/sparse/sparse.hpp"

namespace qdblas::detail {

namespace {

// A matrix and its scalar. An absent entry must add -0, the one number that changes no sum.
class scaled_term {
 public:
  scaled_term(const context& call, const double* scalar, const ccs_matrix& matrix)
      : scalar_(as_vector(scalar, call.limb_count)),
        values_(matrix.values()),
        absent_(std::signbit(factor()[0]) ? 0.0 : -0.0) {}

  // What is left to multiply by. Inf and NaN are applied at once, to the entries that are present.
  [[nodiscard]] const double* factor() const {
    return std::isfinite(*scalar_.data) ? scalar_.data : one_limbs.data();
  }

  void spread(int64_t position, const vector_out& to) const {
    if (position < 0) return copy_number(as_vector(&absent_, 1), to);
    if (std::isfinite(*scalar_.data)) return copy_number(values_.from(position), to);
    write_number(qd(*scalar_.data * *values_.from(position).data), to);
  }

 private:
  vector_in scalar_, values_;
  double absent_;
};

}  // namespace

ccs_matrix spadd(const context& call, const double* alpha, const ccs_matrix& a, const double* beta,
                 const ccs_matrix& b) {
  const int threads = threads_for(static_cast<double>(a.nnz() + b.nnz()), call.tuned.sparse_grain);
  const auto for_each_column = [&](const auto& body) {
    for_each_run(threads, a.cols(), 1, 256, [&](int64_t first, int64_t count) {
      for (int64_t j = first; j != first + count; ++j) body(j);
    });
  };

  std::vector<int64_t> starts(a.cols() + 1, 0);
  for_each_column(
      [&](int64_t j) { merge_column(a, b, j, [&](int64_t, int64_t, int64_t) { ++starts[j + 1]; }); });
  accumulate_starts(starts);

  ccs_matrix c(call.limb_count, a.rows(), std::move(starts));
  const scratch_vector spread_a(c.nnz(), call.limb_count);
  const scaled_term left(call, alpha, a), right(call, beta, b);
  for_each_column([&](int64_t j) {
    int64_t out = c.start(j);
    merge_column(a, b, j, [&](int64_t row, int64_t p, int64_t q) {
      c.set_row(out, row);
      left.spread(p, spread_a.get().from(out));
      right.spread(q, c.values().from(out++));
    });
  });

  // A plain sum or difference is accurate relative to its result.
  if (alpha[0] == 1 && alpha[1] == 0 && std::abs(beta[0]) == 1 && beta[1] == 0) {
    add(call, c.nnz(), spread_a.get(), c.values(), beta[0] < 0, c.values());
  } else {
    axpby(call, c.nnz(), left.factor(), spread_a.get(), right.factor(), c.values());
  }
  return c;
}

}  // namespace qdblas::detail
