#include "solvers/spectral/divide_and_conquer.hpp"

#include <algorithm>
#include <optional>

#include "solvers/spectral/bracketing.hpp"
#include "solvers/spectral/merge.hpp"

namespace qdblas::detail {
namespace {

// The vectors of all the parts of a matrix, along the diagonal of one square. For values alone, the first and
// last row of each part are enough.
class part_vectors {
 public:
  part_vectors(int64_t n, bool is_whole, int limbs)
      : is_whole_(is_whole), all_(is_whole ? n : 2, n, limbs, false) {
    set_zero(all_);
    for (int64_t j = 0; j != n; ++j)
      *all_.real.from(top(j), j).data = *all_.real.from(bottom(j + 1), j).data = 1;
  }

  [[nodiscard]] const block_out& all() const { return all_; }
  [[nodiscard]] block_out of(int64_t first, int64_t last) const {
    return all_.part(top(first), first, bottom(last) + 1 - top(first), last - first);
  }

  // Gives z the rows that meet at the split, and returns the two parts as one.
  [[nodiscard]] merged_vectors join(int64_t first, int64_t split, int64_t last, const block_out& z) const {
    const block_out upper = all_.part(bottom(split), first, 1, split - first),
                    lower = all_.part(top(split), split, 1, last - split);
    copy_block(upper.transposed(), z.row_range(0, upper.cols));
    copy_block(lower.transposed(), z.row_range(upper.cols, last - first));
    if (is_whole_) return {of(first, last), upper.cols};
    set_zero(upper);
    set_zero(lower);
    return {of(first, last), 1};
  }

  [[nodiscard]] bool is_needed_after(bool is_last_merge) const { return is_whole_ || !is_last_merge; }

 private:
  [[nodiscard]] int64_t top(int64_t first) const { return is_whole_ ? first : 0; }
  [[nodiscard]] int64_t bottom(int64_t last) const { return is_whole_ ? last - 1 : 1; }

  bool is_whole_;
  scratch_block all_;
};

// Calls body(first, last) for each run of rows that negligible entries of e cut off.
template <class Body>
void for_each_unreduced(const block_in& d, const block_in& e, const Body& body) {
  const double u = unit_roundoff(d.limb_count());
  for (int64_t first = 0, last = 1; last <= d.rows; ++last) {
    if (last != d.rows &&
        e.magnitude(last - 1, 0) > u * std::min(d.magnitude(last - 1, 0), d.magnitude(last, 0)))
      continue;
    body(std::exchange(first, last), last);
  }
}

void copy_columns(const block_in& from, const std::vector<int64_t>& order, const block_out& to) {
  for (int64_t j = 0; j != to.cols; ++j) copy_block(from.col(order[j]), to.col(j));
}

// T is two halves, each with |e| less in the corner where they meet, plus a matrix of rank 1.
struct tridiagonal_solver {
  block_out d;
  block_in e;
  part_vectors vectors;
  merger merges;
  scratch_block z;

  void solve_pair(int64_t i) const {
    const block_out pair = vectors.of(i, i + 2);
    if (e.magnitude(i, 0) < 0x1p-700) return set_identity(pair);
    const scalar upper(d, i), lower(d, i + 1), beside(e, i), half = (upper - lower) * 0.5;
    const scalar radius = hypot(half, beside),
                 t = beside / (half.leading() < 0 ? half - radius : half + radius);
    const scalar c = 1 / sqrt(1 + t * t), s = t * c, shift = t * beside;
    (upper + shift).store(d, i);
    (lower - shift).store(d, i + 1);
    c.store(pair, 0, 0);
    s.store(pair, 1, 0);
    (-s).store(pair, 0, 1);
    c.store(pair, 1, 1);
  }

  void solve(int64_t first, int64_t last, bool is_last_merge) {
    const int64_t n = last - first, split = first + (n + 2) / 4 * 2;
    if (n == 2) solve_pair(first);
    if (n <= 2) return;
    const scalar beside(e, split - 1), rho = abs(beside);
    for (const int64_t i : {split - 1, split}) (scalar(d, i) - rho).store(d, i);
    solve(first, split, false);
    solve(split, last, false);
    merged_vectors halves = vectors.join(first, split, last, z);
    if (beside.leading() < 0) scale_block(-1, z.row_range(0, split - first));
    if (!vectors.is_needed_after(is_last_merge)) halves = {};
    merges.merge({d.row_range(first, last), z.row_range(0, n), split - first, false, rho, halves});
  }
};

// Without its middle row, B is two halves, of which the first has one column more than rows. The last right
// vector of such a part spans its null space.
struct bidiagonal_solver {
  block_out d;
  block_in e;
  scratch_block left;
  part_vectors right;
  merger merges;
  scratch_block z;

  void solve(int64_t first, int64_t last, bool is_wide, bool is_last_merge) {
    const int64_t n = last - first, above = n / 2, middle = first + above, cols = is_wide ? n + 1 : n;
    if (n == 0) return;
    solve(first, middle, true, false);
    solve(middle + 1, last, is_wide, false);
    merged_vectors halves = right.join(first, middle + 1, first + cols, z);
    scale_block(scalar(d, middle), z.row_range(0, above + 1));
    if (cols != above + 1) scale_block(scalar(e, middle), z.row_range(above + 1, cols));
    scalar(0).store(d, middle);
    if (is_wide) {
      const rotation turn = rotation_for(scalar(z, above), scalar(z, n));
      turn.r.store(z, above);
      rotate(turn.c, turn.s, halves.columns.col(above), halves.columns.col(n));
    }
    halves.columns = halves.columns.col_range(0, right.is_needed_after(is_last_merge) ? n : 0);
    const merged_vectors of_left{left.empty() ? block_out(left) : left.part(first, first, n, n), above + 1};
    merges.merge({d.row_range(first, last), z.row_range(0, n), above + 1, true, 1, halves, of_left});
  }
};

}  // namespace

void decompose_tridiagonal(const block_out& d, const block_in& e, const block_out& z) {
  const int64_t n = d.rows;
  const int limbs = d.limb_count();
  if (n == 0) return;
  std::optional<tridiagonal_solver> solver;
  for_each_unreduced(d, e, [&](int64_t first, int64_t last) {
    if (z.empty() && bracket_eigenvalues(d.row_range(first, last), e.row_range(first, last - 1))) return;
    if (!solver)
      solver.emplace(tridiagonal_solver{
          d, e, {n, !z.empty(), limbs}, {n, z.empty() ? 2 : n, false, limbs}, {n, 1, limbs, false}});
    solver->solve(first, last, true);
  });
  std::vector<int64_t> order;
  sort_indices(d, order);
  permute_rows(d, order);
  if (solver) copy_columns(solver->vectors.all(), order, z);
}

void decompose_bidiagonal(const block_out& d, const block_in& e, const block_out& u, const block_out& v) {
  const int64_t n = d.rows;
  const int limbs = d.limb_count();
  if (n == 0) return;
  bidiagonal_solver solver{d,
                           e,
                           {u.cols, u.cols, limbs, false},
                           {n, !v.empty(), limbs},
                           {n, v.empty() ? 2 : n, !u.empty(), limbs},
                           {n + 1, 1, limbs, false}};
  set_identity(solver.left);
  for_each_unreduced(d, e, [&](int64_t first, int64_t last) { solver.solve(first, last, false, true); });
  std::vector<int64_t> order;
  sort_indices(d, order);
  std::reverse(order.begin(), order.end());
  permute_rows(d, order);
  copy_columns(solver.left, order, u);
  copy_columns(solver.right.all(), order, v);
}

}  // namespace qdblas::detail
