#include "solvers/blocks/bands.hpp"

#include <algorithm>

#include "dispatch/runtime/threads.hpp"
#include "solvers/blocks/products.hpp"

namespace qdblas::detail {
namespace {

int64_t plane_for(int64_t n) { return padded_plane(round_up(n, band_tile)); }

template <class Double>
basic_block<Double> stored_column(const basic_band<Double>& a, int64_t j) {
  return {a.rows, 1, as_column(a.column(a.real, j)), as_column(a.column(a.imag, j))};
}

block_in block_of(const parts_in& x, int64_t n) {
  return {n, 1, as_column(x.real), as_column(x.imag), false, x.is_conjugated};
}

// With scalar arithmetic, in which Inf, NaN and overflow behave as in double.
[[gnu::noinline]] void sum_carefully(const band_in& a, const window& part, const block_in& x,
                                     const block_out& sums) {
  for (int64_t i = part.top; i != part.bottom; ++i) {
    if (std::isfinite(largest_magnitude(sums.row(i - part.top)))) continue;
    scalar sum;
    const int64_t end = smaller(part.right, i + a.superdiagonals() + 1);
    for (int64_t j = std::max(part.left, i - a.subdiagonals()); j < end; ++j) {
      sum = sum + (i == j && a.is_unit ? scalar(x, j) : entry_of(a, i, j) * scalar(x, j));
      if (std::isnan(sum.leading()) && (!x.is_complex() || std::isnan(sum.imag_limbs()[0]))) break;
    }
    sum.store(sums, i - part.top);
  }
}

void update_carefully(const rank_update& job, int64_t i, int64_t j) {
  scalar sum;
  for (int t = 0; t != job.terms; ++t) {
    const scalar term = scalar(block_of(job.u[t], i + 1), i) * scalar(block_of(job.w[t], j + 1), j);
    sum = t == 0 ? term : sum + term;
  }
  const block_out column = stored_column(job.a, j);
  if (job.effect != rank_update::kind::replace)
    sum = scalar(column, i) + (job.effect == rank_update::kind::add ? sum : -sum);
  sum.store(column, i);
}

bool keeps_its_limbs(const block_in& x) {
  const auto lies_within = context_for(2).all_kernels.lies_within;
  return lies_within(x.rows, 1, x.real, 0x1p-800, 0x1p1000) &&
         (!x.is_complex() || lies_within(x.rows, 1, x.imag, 0x1p-800, 0x1p1000));
}

// A += alpha (x y^T), for data at which alpha y would leave the range.
[[gnu::noinline]] void add_scaled_product(const scalar& alpha, const block_in& x, const block_in& y,
                                          const band_out& a) {
  const scratch_column product(a.rows, x.limb_count(), x.is_complex());
  for (int64_t j = 0; j != a.cols; ++j) {
    const int64_t first = a.first_row(j), end = std::max(first, a.end_row(j));
    multiply(1, x.row_range(first, end), y.row(j), 0, product.row_range(first, end));
    combine(alpha, product.row_range(first, end), 1, stored_column(a, j).row_range(first, end));
  }
}

// The kernel is quickest if u lies as the columns of A do.
bool suits_as_factor(const block_in& u, const band_out& a) {
  if (u.is_conjugated && u.is_complex()) return false;
  return u.real.row_step == a.real.row_step || a.cols < 4;
}

// The term alpha x y^T as the kernel takes it, with copies where x or y will not do.
class outer_term {
 public:
  outer_term(const scalar& alpha, const block_in& x, const block_in& y, const band_out& a)
      : u(parts_of(x)),
        w(parts_of(y)),
        factor_(suits_as_factor(x, a) ? x.row_range(0, 0) : x, a.real),
        weights_(alpha.is(1) ? 0 : y.rows, y.limb_count(), y.is_complex()) {
    if (!factor_.empty()) u = parts_of(factor_);
    if (weights_.empty()) return;
    // alpha conj(y) = conj(conj(alpha) y)
    combine(y.is_conjugated ? conj(alpha) : alpha, y, 0, weights_);
    w = parts_of(y.is_conjugated ? weights_.conjugated() : weights_);
    is_in_range = alpha.magnitude() > 0x1p-200 && keeps_its_limbs(weights_);
  }

  parts_in u, w;
  bool is_in_range = true;

 private:
  scratch_column factor_, weights_;
};

}  // namespace

scratch_column::scratch_column(int64_t n, int limbs, bool complex)
    : block_out{n, 1, {}}, memory_(plane_for(n) * (limbs + 1) * (complex ? 2 : 1)) {
  real = {memory_.data(), 1, 0, plane_for(n), limbs};
  if (complex) imag = {memory_.data() + plane_for(n) * (limbs + 1), 1, 0, plane_for(n), limbs};
}

scratch_column::scratch_column(const block_in& x, const matrix_in& model)
    : scratch_column(x.rows, x.limb_count(), x.is_complex()) {
  if (model.limb_stride == 1) {
    const int limbs = x.limb_count();
    real = {memory_.data(), x.is_complex() ? 2 * limbs : limbs, 0, 1, limbs};
    if (x.is_complex()) imag = {real.data + limbs, real.row_step, 0, 1, limbs};
  }
  copy_block(x, *this);
}

scalar entry_of(const band_in& a, int64_t i, int64_t j) {
  if (i == j && a.is_unit) return 1;
  const bool is_mirrored = a.other_half != mirror::none && (i - j > a.below || j - i > a.above);
  if (is_mirrored || a.is_transposed) std::swap(i, j);
  const scalar stored(stored_column(a, j), i);
  const bool is_hermitian = a.other_half == mirror::hermitian;
  if (is_hermitian && i == j) return stored.real();
  return a.is_conjugated != (is_mirrored && is_hermitian) ? conj(stored) : stored;
}

void unpack(const band_in& a, const block_out& b, int64_t top, int64_t left) {
  if (b.rows > 1 && b.cols > 1 && !b.real.is_column_major())
    return unpack(transposed(a), b.transposed(), left, top);
  context_for(b.limb_count())
      .kernels.band.unpack(a, {top, top + b.rows, left, left + b.cols}, b.real, b.imag);
}

void multiply_vector(const scalar& alpha, const band_in& a, const block_in& x, const scalar& beta,
                     const block_out& y) {
  multiply_vector(alpha, a, {0, y.rows, 0, x.rows}, x, beta, y);
}

void multiply_vector(const scalar& alpha, const band_in& a, const window& part, const block_in& x,
                     const scalar& beta, const block_out& y) {
  if (y.empty() || alpha.is(0) || part.left == part.right) return scale_block(beta, y);
  const context& call = context_for(y.limb_count());
  const scratch_column sums(y.rows, y.limb_count(), y.is_complex());
  const int64_t terms = smaller(part.right - part.left, a.subdiagonals() + a.superdiagonals() + 1);
  const int threads =
      threads_for(static_cast<double>(y.rows * terms * (y.is_complex() ? 4 : 1)), call.tuned.gemv_grain);
  // Each call should walk down a few stored columns at a time.
  const int64_t longest = terms <= 128                                  ? 512
                          : a.is_transposed                             ? band_tile
                          : a.other_half != mirror::none || threads > 1 ? 128
                                                                        : 512;
  const auto runs = partition::with_longest(y.rows, band_tile, longest);
  for_each_task(threads, runs.parts, schedule::dynamic, [&](int64_t run, int) {
    const int64_t first = runs.first(run), top = part.top + first;
    call.kernels.band.multiply(a, {top, top + runs.count(run), part.left, part.right}, parts_of(x),
                               {sums.real.col(0).from(first), sums.imag.col(0).from(first)});
  });
  if (std::isinf(largest_magnitude(sums))) sum_carefully(a, part, x, sums);
  combine(alpha, sums, beta, y);
}

void run_update(const rank_update& job) {
  const band_out& a = job.a;
  const context& call = context_for(a.real.limb_count);
  const int64_t height = smaller(a.rows, a.below + a.above + 1);
  const int threads =
      threads_for(static_cast<double>(height * a.cols * (a.is_complex() ? 4 : 1)), call.tuned.vector_grain);
  if (threads == 1) return call.kernels.band.update(job, 0, a.cols, update_carefully);
  const auto runs = partition::with_longest(a.cols, 1, divide_up(a.cols, 8 * int64_t{threads}));
  for_each_task(threads, runs.parts, schedule::dynamic, [&](int64_t run, int) {
    call.kernels.band.update(job, runs.first(run), runs.first(run + 1), update_carefully);
  });
}

void add_outer_products(const scalar& alpha, const block_in& x, const block_in& y, const band_out& a) {
  if (a.rows == 0 || a.cols == 0 || alpha.is(0)) return;
  const bool is_plain = alpha.is(1) || alpha.is(-1);
  const auto effect = alpha.is(-1) ? rank_update::kind::subtract : rank_update::kind::add;
  if (is_plain && suits_as_factor(x, a))
    return run_update({a, effect, 1, {parts_of(x), parts_of(x)}, {parts_of(y), parts_of(y)}});
  const outer_term term(is_plain ? 1 : alpha, x, y, a);
  term.is_in_range ? run_update({a, effect, 1, {term.u, term.u}, {term.w, term.w}})
                   : add_scaled_product(alpha, x, y, a);
}

void add_outer_products(const scalar& alpha, const block_in& x, const block_in& y, const band_out& a,
                        const scalar& beta, const block_in& v, const block_in& w) {
  if (a.rows == 0 || a.cols == 0 || alpha.is(0)) return;
  const bool subtracts = alpha.is(-1) && beta.is(-1);
  const outer_term first(subtracts ? 1 : alpha, x, y, a), second(subtracts ? 1 : beta, v, w, a);
  if (first.is_in_range && second.is_in_range)
    return run_update({a,
                       subtracts ? rank_update::kind::subtract : rank_update::kind::add,
                       2,
                       {first.u, second.u},
                       {first.w, second.w}});
  add_scaled_product(alpha, x, y, a);
  add_scaled_product(beta, v, w, a);
}

}  // namespace qdblas::detail
