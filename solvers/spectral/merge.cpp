// Cuppen 1981; Gu and Eisenstat 1995. Deflation sets aside the values that the coupling leaves alone, and the
// secular equation gives the others.
#include "solvers/spectral/merge.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "dispatch/runtime/threads.hpp"
#include "dispatch/runtime/workspace.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail {
namespace {

// With only a few rows to update, the vectors of so many roots are held at a time.
constexpr int64_t roots_in_batch = 256;

int64_t batch_for(int64_t n, int64_t vector_rows) {
  return round_up(vector_rows < n ? smaller(n, roots_in_batch) : n, widest_vector);
}

template <class Body>
void for_each_run_of_roots(int64_t roots, int64_t size, int limbs, const Body& body) {
  const int threads = threads_for(static_cast<double>(roots * size * limbs * limbs), 1 << 13);
  const auto runs = partition::with_longest(roots, widest_vector, threads == 1 ? roots : widest_vector);
  for_each_task(threads, runs.parts, schedule::dynamic,
                [&](int64_t run, int) { body(runs.first(run), runs.first(run + 1)); });
}

void copy_number(const vector_in& from, double factor, const vector_out& to) {
  for (int l = 0; l != to.limb_count; ++l)
    to.data[l * to.limb_stride] = factor * from.data[l * from.limb_stride];
}

// For a value that no other is coupled with.
void solve_alone(const merge_problem& problem, int64_t j) {
  const scalar z(problem.z, j);
  (problem.is_singular ? abs(z) : scalar(problem.d, j) + problem.rho * z * z).store(problem.d, j);
  if (z.leading() < 0 && !problem.left.columns.empty()) scale_block(-1, problem.left.columns.col(j));
}

}  // namespace

void sort_indices(const block_in& values, std::vector<int64_t>& order) {
  order.resize(values.rows);
  std::iota(order.begin(), order.end(), 0);
  const vector_in x = values.real.col(0);
  std::sort(order.begin(), order.end(), [&](int64_t i, int64_t j) {
    for (int l = 0; l != x.limb_count; ++l) {
      const double first = x.from(i).data[l * x.limb_stride], second = x.from(j).data[l * x.limb_stride];
      if (first != second) return first < second;
    }
    return i < j;
  });
}

merger::merger(int64_t n, int64_t vector_rows, bool has_left, int limbs)
    : kernels_(*context_for(limbs).kernels.spectral),
      place_(n),
      equation_(round_up(n, widest_vector) + 1, 7, limbs, false),
      gathered_right_(vector_rows, n, limbs, false),
      gathered_left_(has_left ? n : 0, n, limbs, false),
      right_(batch_for(n, has_left ? n : vector_rows), n, limbs, false),
      left_(has_left ? right_.rows : 0, n, limbs, false) {
  order_.reserve(n);
  kept_.reserve(n);
  reach_.reserve(n);
}

// A rotation moves all of z to the upper one, if what it puts off the diagonal is negligible.
bool merger::deflate_pair(const merge_problem& problem, int64_t lower, int64_t upper, double tolerance) {
  const block_out &d = problem.d, &z = problem.z;
  const double ratio = z.magnitude(lower, 0) / z.magnitude(upper, 0),
               widest = tolerance * (ratio + 1 / ratio);
  const double low = *d.real.from(lower, 0).data, high = *d.real.from(upper, 0).data;
  if (high - low > widest + 0x1p-51 * (std::abs(low) + std::abs(high))) return false;
  const scalar below(d, lower), above(d, upper), gap = above - below;
  if (gap.leading() > widest) return false;

  const rotation turn = rotation_for(scalar(z, upper), scalar(z, lower));
  turn.r.store(z, upper);
  const scalar shift = (ratio < 1 ? turn.s * turn.s : turn.c * turn.c) * gap;
  (above - shift).store(d, ratio < 1 ? upper : lower);
  (below + shift).store(d, ratio < 1 ? lower : upper);
  for (const block_out& vectors : {problem.right.columns, problem.left.columns}) {
    if (!vectors.empty()) rotate(turn.c, turn.s, vectors.col(upper), vectors.col(lower));
  }
  reach_[upper] = static_cast<char>(reach_[upper] | std::exchange(reach_[lower], 0));
  return true;
}

void merger::deflate(const merge_problem& problem, double tolerance) {
  const block_out &d = problem.d, &z = problem.z;
  const int64_t zero_pole = problem.is_singular ? problem.split - 1 : -1;
  reach_.assign(d.rows, 0);
  kept_.clear();
  // Nothing deflates against the pole at 0. Changes within the tolerance keep it apart from the rest.
  if (problem.is_singular) {
    if (z.magnitude(zero_pole, 0) < tolerance / 2) scalar(tolerance / 2).store(z, zero_pole);
    reach_[zero_pole] = both;
    kept_.push_back(zero_pole);
  }
  sort_indices(d, order_);
  for (const int64_t j : order_) {
    if (j == zero_pole || problem.rho.leading() * z.magnitude(j, 0) <= tolerance) continue;
    if (problem.is_singular && !(scalar(tolerance / 2) < scalar(d, j))) scalar(tolerance / 2).store(d, j);
    reach_[j] = j < problem.split ? top : bottom;
    if (!kept_.empty() && kept_.back() != zero_pole && deflate_pair(problem, kept_.back(), j, tolerance))
      kept_.pop_back();
    kept_.push_back(j);
  }
}

secular_equation merger::solve_kept(const merge_problem& problem, double factor) {
  const int64_t size = std::ssize(kept_);
  const int limbs = equation_.limb_count();
  double rho[4];
  copy_number({problem.rho.real_limbs(), 0, 1, limbs}, factor, {rho, 0, 1, limbs});
  const matrix_out& all = equation_.real;
  const secular_equation f{size,       problem.is_singular, all.col(0), all.col(1), all.col(2),
                           all.col(3), all.col(4),          all.col(5), all.col(6)};
  for (int64_t i = 0; i <= round_up(size, widest_vector); ++i) {
    const int64_t j = kept_[smaller(i, size - 1)];
    copy_number(problem.d.real.col(0).from(j), factor, f.d.from(i));
    copy_number(problem.z.real.col(0).from(j), problem.is_singular ? factor : 1, f.z.from(i));
    f.weights.data[i] = 1;  // for the padding, which idle lanes read
  }
  kernels_.weigh(f, rho);
  for_each_run_of_roots(size, size, limbs, [&](int64_t first, int64_t last) {
    quick_workspace<64 * widest_vector> scratch(size * widest_vector * limbs);
    if (!kernels_.find_roots(f, first, last, scratch.data()))
      throw std::runtime_error("the secular equation did not converge");
  });
  return f;
}

// The new vectors take the first columns, so deflated ones move from there to where kept ones were.
void merger::set_deflated_aside(const block_out& columns) const {
  const int64_t size = std::ssize(kept_);
  for (int64_t j = 0, vacant = size; j != size && !columns.empty(); ++j) {
    if (reach_[j] != 0) continue;
    while (reach_[vacant] == 0) ++vacant;
    copy_block(columns.col(j), columns.col(vacant++));
  }
}

void merger::update_vectors(const merge_problem& problem, const secular_equation& equation) {
  const int64_t size = equation.size;
  const int limbs = equation_.limb_count();
  for_each_run_of_roots(size, size, limbs,
                        [&](int64_t first, int64_t last) { kernels_.fit(equation, first, last); });

  // Sorted by the rows that they reach, the columns make two products that leave out the zeros.
  int64_t placed = 0, ends[both + 1] = {};
  for (const reach kind : {top, both, bottom}) {
    for (int64_t i = 0; i != size; ++i) {
      if (reach_[kept_[i]] == kind) place_[i] = placed++;
    }
    ends[kind] = placed;
  }
  const auto gather = [&](const block_out& columns, const block_out& gathered) {
    for (int64_t i = 0; i != size && !columns.empty(); ++i)
      copy_block(columns.col(kept_[i]), gathered.part(0, place_[i], columns.rows, 1));
    set_deflated_aside(columns);
  };
  gather(problem.right.columns, gathered_right_);
  gather(problem.left.columns, gathered_left_);

  const bool has_left = !problem.left.columns.empty();
  for (int64_t start = 0; start < size; start += right_.rows) {
    const int64_t count = smaller(right_.rows, size - start);
    for_each_run_of_roots(count, size, limbs, [&](int64_t first, int64_t last) {
      kernels_.write_vectors(equation, start + first, start + last, place_.data(), right_.real.from(first, 0),
                             has_left ? left_.real.from(first, 0) : matrix_out{});
    });
    const auto update = [&](const merged_vectors& side, const block_in& gathered, const block_in& weights) {
      const auto update_rows = [&](int64_t i, int64_t rows, int64_t j, int64_t cols) {
        multiply(1, gathered.part(i, j, rows, cols), weights.part(0, j, count, cols).transposed(), 0,
                 side.columns.part(i, start, rows, count));
      };
      if (side.columns.empty()) return;
      update_rows(0, side.top_rows, 0, ends[both]);
      update_rows(side.top_rows, side.columns.rows - side.top_rows, ends[top], size - ends[top]);
    };
    update(problem.right, gathered_right_, right_);
    update(problem.left, gathered_left_, left_);
  }
}

void merger::merge(const merge_problem& problem) {
  const block_out &d = problem.d, &z = problem.z;
  if (d.rows == 1) return solve_alone(problem, 0);
  const double norm =
      std::max(largest_magnitude(d), problem.is_singular ? largest_magnitude(z) : 2 * problem.rho.leading());
  // The whole matrix has been scaled, and beside it such a part is nothing.
  if (norm < 0x1p-700) return;
  deflate(problem, 2 * unit_roundoff(d.limb_count()) * norm);
  if (kept_.empty()) return;
  if (kept_.size() == 1) return solve_alone(problem, kept_[0]);
  const double factor = std::ldexp(secular_norm, -exponent_of_magnitude(norm));
  const secular_equation equation = solve_kept(problem, factor);
  if (!problem.right.columns.empty() || !problem.left.columns.empty()) update_vectors(problem, equation);
  set_deflated_aside(d.transposed());
  for (int64_t i = 0; i != equation.size; ++i)
    copy_number(equation.values.from(i), 1 / factor, d.real.col(0).from(i));
}

}  // namespace qdblas::detail
