// The numerical factorisation: each front is assembled, eliminated and stored. Its bits depend on its
// children alone, so subtrees may go to any thread.
#include <algorithm>
#include <mutex>
#include <numeric>

#include "dispatch/runtime/progress.hpp"
#include "platform/memory_limit.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/sparse/multifrontal/extend_add.hpp"
#include "solvers/sparse/multifrontal/factors.hpp"

namespace qdblas::detail {
namespace {

// Asking the system would slow a small factorisation.
void require_room(const char* what, double bytes) {
  if (bytes > 0x1p24) require_memory(what, bytes);
}

template <class Body>
void for_each_plane_column(const block_in& a, const Body& body) {
  for (int plane = 0; plane != a.real.limb_count + a.imag.limb_count; ++plane) {
    for (int64_t j = 0; j != a.cols; ++j) body(plane, j);
  }
}

// Runs of whole subtrees, each with a small share of the work, the largest first.
std::vector<std::pair<int, int>> subtree_runs(const assembly_tree& tree,
                                              const std::vector<double>& work_before, int threads) {
  const double share = work_before.back() / (8 * threads);
  const auto work_of = [&](const std::pair<int, int>& run) {
    return work_before[run.second] - work_before[run.first];
  };
  std::vector<std::pair<int, int>> runs;
  for (int f = tree.front_count() - 1; f >= 0; --f) {
    const std::pair subtree(tree.fronts[f].first_descendant, f + 1);
    if (work_of(subtree) > share) continue;
    if (!runs.empty() && runs.back().first == f + 1 && work_of(runs.back()) + work_of(subtree) <= share) {
      runs.back().first = subtree.first;
    } else {
      runs.push_back(subtree);
    }
    f = subtree.first;
  }
  std::ranges::sort(runs, std::greater(), work_of);
  return runs;
}

}  // namespace

class sparse_factors::factoriser {
 public:
  factoriser(sparse_factors& result, const block_in& values, const pivot_signs& signs)
      : result_(result),
        tree_(*result.tree_),
        values_(values),
        signs_(signs),
        waiting_(tree_.fronts.size()),
        failed_front_(tree_.front_count()) {}

  // Whatever the threads, the error is that of the first front to fail.
  void run() {
    constexpr double cost_per_front = 500;
    for (const assembly_tree::front& plan : tree_.fronts)
      work_before_.push_back(work_before_.back() + multiply_adds(plan.pivots, plan.order) + cost_per_front);
    const int limbs = result_.limbs_, threads = threads_for(work_before_.back() * limbs * limbs, 1 << 21);
    if (threads > 1) {
      const auto runs = subtree_runs(tree_, work_before_, threads);
      for_each_task(threads, std::ssize(runs), schedule::dynamic,
                    [&](int64_t task, int) { factor_run(runs[task].first, runs[task].second); });
    }
    factor_run(0, failed_front_);
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void factor_run(int first, int last) {
    int f = first;
    try {
      for (; f != last; ++f) {
        if (result_.fronts_[f].order == 0) factor_front(f);
      }
    } catch (const singular_matrix&) {
      const std::lock_guard lock(failing_);
      if (f > failed_front_) return;
      failed_front_ = f;
      failure_ = std::current_exception();
    }
  }

  [[nodiscard]] int delayed_by(int f) const {
    return result_.fronts_[f].order - result_.fronts_[f].pivots - tree_.fronts[f].remaining();
  }

  [[nodiscard]] int64_t shares_before(int f) const {
    return static_cast<int64_t>(work_before_[f] / work_before_.back() * shares_per_factorisation);
  }

  void factor_front(int f) {
    const assembly_tree::front& plan = tree_.fronts[f];
    int delayed = 0;
    for (const int child : tree_.children[f]) delayed += delayed_by(child);
    const int64_t m = plan.order + delayed;
    if (delayed != 0)
      require_room("a front with delayed pivots",
                   24.0 * static_cast<double>(m * m) * result_.doubles_per_number());
    auto a = std::make_unique<reused_block>(m, m, result_.limbs_, result_.is_complex_);
    list_indices(f, delayed);
    assemble(f, delayed, *a);
    eliminate(f, plan.pivots + delayed, *a);
    if (plan.remaining() != 0) waiting_[f] = std::move(a);
    report_work(work_kind::factor_shares, shares_before(f + 1) - shares_before(f));
  }

  // The delayed rows and columns come first, so that each child's keep their order.
  void list_indices(int f, int delayed) {
    const assembly_tree::front& plan = tree_.fronts[f];
    front& own = result_.fronts_[f];
    own.order = plan.order + delayed;
    own.unknowns = tree_.unknowns.data() + plan.first_index;
    own.equations = tree_.equations.empty() ? own.unknowns : tree_.equations.data() + plan.first_index;
    if (result_.kind_ == square_kind::cholesky) return;
    own.own_indices.reserve(static_cast<std::size_t>(own.order) * tree_.panels_per_front());
    const auto append = [&](const int* front::*list) {
      for (const int child : tree_.children[f]) {
        const front& from = result_.fronts_[child];
        std::copy_n(from.*list + from.pivots, delayed_by(child), std::back_inserter(own.own_indices));
      }
      std::copy_n(own.*list, plan.order, std::back_inserter(own.own_indices));
    };
    append(&front::unknowns);
    if (!tree_.is_symmetric) append(&front::equations);
    own.unknowns = own.own_indices.data();
    own.equations = own.unknowns + (tree_.is_symmetric ? 0 : own.order);
  }

  void assemble(int f, int delayed, const block_out& a) {
    for_each_plane_column(a, [&](int plane, int64_t j) {
      const int64_t top = tree_.is_symmetric ? j : 0;
      std::fill_n(a.real.from(top, j).data + plane * a.real.limb_stride, a.rows - top, 0.0);
    });
    const assembly_tree::place* place = tree_.places.data() + tree_.entries.starts[f];
    for (const int p : tree_.entries[f]) {
      int i = place->row + delayed, j = place->col + delayed;
      ++place;
      const bool is_mirrored = tree_.is_symmetric && i < j;
      if (is_mirrored) std::swap(i, j);
      copy_number(values_.real.col(0).from(p), a.real.col(j).from(i));
      if (!a.is_complex()) continue;
      copy_number(values_.imag.col(0).from(p), a.imag.col(j).from(i));
      if (is_mirrored) conjugate(a.at(i, j));
    }

    int64_t untouched = delayed + tree_.fronts[f].pivots;
    int next_delayed = 0;
    std::vector<int> moved;
    for (const int child : tree_.children[f]) {
      const assembly_tree::front& plan = tree_.fronts[child];
      std::span<const int> positions(tree_.positions.data() + plan.first_index + plan.pivots,
                                     plan.remaining());
      if (delayed != 0) {
        moved.resize(delayed_by(child));
        for (int& position : moved) position = next_delayed++;
        for (const int position : positions) moved.push_back(position + delayed);
        positions = moved;
      }
      const int64_t done = result_.fronts_[child].pivots, count = std::ssize(positions);
      extend_add(waiting_[child]->part(done, done, count, count), positions, tree_.is_symmetric,
                 std::exchange(untouched, a.rows), a);
      waiting_[child].reset();
    }
  }

  void eliminate(int f, int64_t candidates, const block_out& a) {
    front& own = result_.fronts_[f];
    if (result_.kind_ == square_kind::cholesky) {
      try {
        factor_cholesky_columns(a, candidates);
      } catch (const not_positive_definite& error) {
        throw bad_cholesky_pivot(own.unknowns[error.column()]);
      }
      return store(f, candidates, a, a);
    }
    const std::span<int> indices = own.own_indices;
    const open_front open{a, candidates, indices.last(own.order), indices.first(own.order)};
    const reused_block w(a.rows, candidates + 1, a.limb_count(), a.is_complex());
    own.blocks.resize(tree_.is_symmetric ? candidates : 0);
    const int64_t pivots = !tree_.is_symmetric    ? eliminate_by_lu(open, w)
                           : signs_.signs.empty() ? eliminate_by_ldlt(open, w, own.blocks.data())
                                                  : eliminate_with_signs(open, w, signs_, own.replaced);
    store(f, pivots, a, w);
    // A front without a parent can refuse only pivots that are not finite.
    const bool is_stuck = pivots != candidates && tree_.fronts[f].remaining() == 0;
    if (is_stuck || std::isinf(largest_magnitude(result_.panel(own, true))))
      throw singular_matrix("the matrix is singular to working precision: elimination overflowed");
  }

  // Above the diagonal, only the corner of a block of D is kept.
  void store(int f, int64_t pivots, const block_in& a, const block_in& w) {
    front& own = result_.fronts_[f];
    own.pivots = static_cast<int>(pivots);
    if (a.rows * pivots > tree_.fronts[f].panel_entries()) {
      own.own_panels =
          make_buffer<double>(a.rows * pivots * tree_.panels_per_front() * result_.doubles_per_number());
      own.panels = own.own_panels.get();
    }
    for (int which = 0; which != tree_.panels_per_front(); ++which) {
      const matrix_in& from = which == 0 ? a.real : w.real;
      const block_out to = result_.panel(own, which == 1);
      for_each_plane_column(to, [&](int plane, int64_t j) {
        const int64_t top = !own.blocks.empty() && own.blocks[j] == second_of_pair ? j - 1 : j;
        double* const column = to.real.col(j).data + plane * to.real.limb_stride;
        std::fill_n(column, top, 0.0);
        std::copy_n(from.from(top, j).data + plane * from.limb_stride, a.rows - top, column + top);
      });
    }
  }

  sparse_factors& result_;
  const assembly_tree& tree_;
  block_in values_;
  const pivot_signs& signs_;
  std::vector<std::unique_ptr<reused_block>> waiting_;  // the fronts whose parents have not yet taken them
  std::vector<double> work_before_{0};                  // each front
  std::mutex failing_;
  int failed_front_;
  std::exception_ptr failure_;
};

sparse_factors::sparse_factors(std::shared_ptr<const assembly_tree> tree, const block_in& values,
                               square_kind kind, int limbs, const pivot_signs& signs)
    : tree_(std::move(tree)),
      kind_(kind),
      limbs_(limbs),
      is_complex_(values.is_complex()),
      fronts_(tree_->fronts.size()) {
  require_room("the sparse factorisation", factor_bytes(*tree_, limbs_, is_complex_));
  const auto doubles_of = [&](const assembly_tree::front& plan) {
    return plan.panel_entries() * tree_->panels_per_front() * doubles_per_number();
  };
  memory_ = make_buffer<double>(
      std::transform_reduce(tree_->fronts.begin(), tree_->fronts.end(), int64_t{0}, std::plus(), doubles_of));
  double* next = memory_.get();
  for (int f = 0; f != tree_->front_count(); ++f)
    fronts_[f].panels = std::exchange(next, next + doubles_of(tree_->fronts[f]));
  factoriser(*this, values, signs).run();
}

}  // namespace qdblas::detail
