// The QR iteration: where the matrix splits, and which shifts and which kind of sweep come next. Complex
// matrices take their shifts in twos, as real ones must.
#include <algorithm>

#include <qdblas/solve_report.hpp>

#include "solvers/spectral/nonsymmetric/sweeps.hpp"

namespace qdblas::detail {
namespace {

constexpr int64_t least_for_chains = 80;

// The sweeps without a deflation after which the shifts are changed.
constexpr int64_t patience = 10;

// Whether H(k, k-1) may be dropped. The second test keeps the small eigenvalues of a graded matrix (Ahues and
// Tisseur 1997). It is left out once the iteration stalls.
bool is_negligible(const block_in& h, int64_t k, bool is_strict) {
  const double below = rough_size(h, k, k - 1), tolerance = 2 * unit_roundoff(h.limb_count());
  double beside = rough_size(h, k - 1, k - 1) + rough_size(h, k, k);
  if (beside == 0)
    beside = (k > 1 ? rough_size(h, k - 1, k - 2) : 0) + (k + 1 < h.rows ? rough_size(h, k + 1, k) : 0);
  if (below > tolerance * beside) return false;
  if (!is_strict) return true;
  const double gap = (scalar(h, k - 1, k - 1) - scalar(h, k, k)).magnitude();
  return std::sqrt(below) * std::sqrt(rough_size(h, k - 1, k)) <=
         std::sqrt(tolerance * gap) * std::sqrt(rough_size(h, k, k));
}

// After many stalls, all that is below the rounding errors of the whole matrix is dropped.
index_range last_block(const block_out& h, int64_t end, int64_t stalls, double largest) {
  const double floor =
      std::max(negligible_entry, stalls < 4 * patience ? 0 : unit_roundoff(h.limb_count()) * largest);
  int64_t k = end - 1;
  while (k != 0 && rough_size(h, k, k - 1) > floor && !is_negligible(h, k, stalls < patience)) --k;
  if (k != 0) scalar().store(h, k, k - 1);
  return {k, end};
}

// Near H(k,k), but unrelated to any symmetry of the spectrum, and never the same twice.
shift_pair exceptional_shifts(const block_in& h, int64_t k, int64_t stalls) {
  const double size = rough_size(h, k, k - 1) + rough_size(h, k - 1, k - 2);
  const scalar centre = scalar(h, k, k) + size * (0.8 - 0.13 * static_cast<double>(stalls % 11));
  return {centre, centre, size, -0.4 * size};
}

// The eigenvalues of the last 2 x 2 block. Those can lie on either side of two clusters and favour neither,
// so a stalled iteration takes the one nearer to the last entry twice.
shift_pair usual_shifts(const block_in& h, int64_t end, int64_t stalls) {
  if (stalls < patience / 2) return shifts_at(h, end - 2);
  const scratch_block corner(h.part(end - 2, end - 2, 2, 2), h.limb_count());
  standardise_block({corner, corner.row_range(0, 0)}, 0);
  if (order_from(corner, 0) == 2) return shifts_at(corner, 0);
  const scalar last(h, end - 1, end - 1), first(corner, 0, 0), second(corner, 1, 1);
  const scalar& nearer = (first - last).magnitude() < (second - last).magnitude() ? first : second;
  return {nearer, nearer};
}

// Returns how many eigenvalues have left the end of the block.
int64_t deflate_and_sweep(const similarity& form, index_range block, int64_t stalls) {
  const int64_t bulges = std::clamp<int64_t>(block.size() / 20, 5, 48);
  const int64_t width =
      block.size() < least_for_chains ? block.size() : 3 * bulges * (stalls > patience / 2 ? 2 : 1);
  std::vector<shift_pair> shifts;
  const int64_t deflated = deflate_early(form, block, width, shifts);
  block.end -= deflated;
  // A good yield promises another without a sweep.
  if (5 * deflated > width || block.size() < least_for_chains) return deflated;
  shifts.resize(smaller(std::ssize(shifts), bulges));
  for (int64_t b = 0; deflated == 0 && stalls % patience == 0 && b != std::ssize(shifts); ++b)
    shifts[b] = exceptional_shifts(form.t, block.end - 1 - 2 * b, stalls + b);
  sweep(form, block, shifts);
  return deflated;
}

}  // namespace

// A defective eigenvalue converges linearly, so the limit grows with the precision.
int64_t iterate_to_schur(const similarity& form) {
  const block_out& h = form.t;
  const double largest = largest_magnitude(h);
  const int64_t most_stalls = 30 * h.rows + int64_t{500} * h.limb_count();
  int64_t iterations = 0;
  for (int64_t end = h.rows, stalls = 0; end != 0;) {
    const index_range block = last_block(h, end, stalls, largest);
    if (++stalls > most_stalls) throw not_converged("the QR iteration does not converge", {});
    if (block.size() <= 2) {
      if (block.size() == 2) standardise_block(form, block.first);
      end = block.first;
    } else if (block.size() >= least_for_chains || (block.size() > 8 && h.rows >= 2 * least_for_chains)) {
      end -= deflate_and_sweep(form, block, stalls);
    } else {
      sweep(form, block,
            stalls % patience == 0 ? exceptional_shifts(h, end - 1, stalls) : usual_shifts(h, end, stalls));
    }
    if (end != block.end) stalls = 0;
    if (block.size() > 2) ++iterations;
  }
  return iterations;
}

}  // namespace qdblas::detail
