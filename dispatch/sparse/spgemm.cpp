// C = A B by Gustavson's method (1978): column j of C combines the columns of A that column j of B names.
// A symbolic pass on bit sets finds each column's rows, in order, before any arithmetic.
#include <algorithm>
#include <optional>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/progress.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/sparse/ranked_terms.hpp"
#include "dispatch/sparse/row_blocks.hpp"
#include "dispatch/sparse/row_sets.hpp"
#include "dispatch/sparse/sparse.hpp"

namespace qdblas::detail {
namespace {

class gustavson {
 public:
  gustavson(const context& call, const ccs_matrix& a, const ccs_matrix& b)
      : call_(call), a_(a), b_(b), words_(a) {
    const double per_entry =
        static_cast<double>(a.nnz()) / static_cast<double>(std::max<int64_t>(a.cols(), 1));
    threads_ = threads_for(static_cast<double>(b.nnz()) * per_entry, call.tuned.sparse_grain);
    runs_ = {b.cols(), 1, smaller(b.cols(), 32 * int64_t{threads_})};
    states_.resize(threads_);
  }

  [[nodiscard]] std::vector<int64_t> column_starts() {
    std::vector<int64_t> starts(b_.cols() + 1, 0);
    for_each_run([&](int64_t, int64_t first, int64_t last, thread_state& state) {
      for (int64_t j = first; j != last; ++j) starts[j + 1] = state.set.count(words_, b_, j);
    });
    accumulate_starts(starts);
    return starts;
  }

  [[nodiscard]] ccs_matrix product() {
    std::optional<row_blocks> blocks;
    if (row_blocks::pay(call_, a_, b_)) blocks.emplace(a_, call_.limb_count);
    if (!blocks && gathered_factors::pay(call_, a_, b_)) return product_of_short_columns();
    ccs_matrix c(call_.limb_count, a_.rows(), column_starts());
    for_each_run([&](int64_t, int64_t first, int64_t last, thread_state& state) {
      for (int64_t j = first; j != last; ++j) {
        state.set.list_in_order(words_, b_, j, state.room_for(c.length(j)));
        std::copy_n(state.rows.data(), c.length(j), c.narrow_rows() + c.start(j));
        const vector_out sums = c.values().from(c.start(j));
        blocks ? add_blocks(*blocks, j, c.length(j), state, sums) : scatter(j, c.length(j), state, sums);
        repair(c, j, j + 1);
      }
      report_work(work_kind::entries, b_.start(last) - b_.start(first));
    });
    return c;
  }

 private:
  struct thread_state {
    explicit thread_state(int64_t row_count) : set(row_count) {}

    // The kernels read past the last row, which in C another thread may be writing.
    int32_t* room_for(int64_t count) {
      rows.resize(std::max<std::size_t>(rows.size(), count + widest_vector));
      return rows.data();
    }

    row_set set;
    std::vector<int32_t> rows;
    aligned_vector<double> totals;
    std::optional<ranked_terms> batch;
  };

  // Calls body(run, its first column, its end, the thread's state).
  template <class Body>
  void for_each_run(const Body& body) {
    for_each_task(threads_, runs_.parts, schedule::dynamic, [&](int64_t run, int thread) {
      body(run, runs_.first(run), runs_.first(run + 1),
           states_[thread] ? *states_[thread] : states_[thread].emplace(a_.rows()));
    });
  }

  // Finding the rows is much of the work here, and they are few, so they are found once and kept.
  [[nodiscard]] ccs_matrix product_of_short_columns() {
    std::vector<int64_t> starts(b_.cols() + 1, 0);
    std::vector<buffer<int32_t>> rows(runs_.parts);
    for_each_run([&](int64_t run, int64_t first, int64_t last, thread_state& state) {
      int64_t products = 0;
      for (int64_t q = b_.start(first); q != b_.start(last); ++q) products += a_.length(b_.narrow_rows()[q]);
      int32_t* next = (rows[run] = make_buffer<int32_t>(products)).get();
      for (int64_t j = first; j != last; ++j)
        next += starts[j + 1] = state.set.list_in_order(words_, b_, j, next);
    });
    accumulate_starts(starts);
    ccs_matrix c(call_.limb_count, a_.rows(), std::move(starts));

    const gathered_factors factors(a_, b_, call_.limb_count);
    for_each_run([&](int64_t run, int64_t first, int64_t last, thread_state& state) {
      std::copy_n(rows[run].get(), c.start(last) - c.start(first), c.narrow_rows() + c.start(first));
      ranked_terms& batch = state.batch ? *state.batch : state.batch.emplace(a_.rows());
      for (int64_t j = first, end = first; j != last; j = end) {
        for (; end != last && b_.length(end) <= most_ranks &&
               batch.size() + c.length(end) <= ranked_terms::capacity;
             ++end)
          batch.add_column(a_, b_, c, end);
        const vector_out sums = c.values().from(c.start(j));
        if (end == j) {
          std::copy_n(c.narrow_rows() + c.start(j), c.length(j), state.room_for(c.length(j)));
          scatter(j, c.length(j), state, sums);
          repair(c, j, ++end);
        } else if (!batch.flush(call_, factors, sums)) {
          repair(c, j, end);
        }
      }
      report_work(work_kind::entries, b_.start(last) - b_.start(first));
    });
    return c;
  }

  void repair(ccs_matrix& c, int64_t first, int64_t last) const {
    const vector_out values = c.values();
    for (int64_t j = first; j != last; ++j) {
      for (int64_t p = c.start(j), end = c.start(j + 1); p != end; ++p) {
        if (!std::isfinite(values.data[p]))
          write_number(careful_entry(c.narrow_rows()[p], j), values.from(p));
      }
    }
  }

  void add_blocks(const row_blocks& blocks, int64_t j, int64_t count, thread_state& state,
                  const vector_out& sums) const {
    state.totals.resize(round_up(a_.rows(), block_height) * (call_.limb_count + 1));
    call_.kernels.add_blocks(blocks.for_kernels(), b_.length(j), b_.narrow_rows() + b_.start(j),
                             b_.values().from(b_.start(j)), state.totals.data());
    call_.kernels.collect_blocks(count, state.rows.data(), state.totals.data(), sums);
  }

  // Between runs of terms_per_carry, the rounded sums go back into the totals.
  void scatter(int64_t j, int64_t count, thread_state& state, const vector_out& sums) const {
    const int64_t width = scattered_width(call_.limb_count);
    const auto spare_row = static_cast<int32_t>(a_.rows());
    state.totals.resize((a_.rows() + 1) * width);
    for (int64_t q = b_.start(j); q < b_.start(j + 1); q += terms_per_carry) {
      for (int64_t t = 0; q != b_.start(j) && t != count; ++t) {
        copy_number(sums.from(t), {&state.totals[state.rows[t] * width], 0, 1, call_.limb_count});
      }
      call_.kernels.scatter_columns(a_.for_kernels(), smaller(terms_per_carry, b_.start(j + 1) - q),
                                    b_.narrow_rows() + q, b_.values().from(q), spare_row,
                                    state.totals.data());
      call_.kernels.collect_totals(count, state.rows.data(), spare_row, state.totals.data(), sums);
    }
  }

  [[nodiscard]] qd careful_entry(int32_t row, int64_t j) const {
    const vector_in zero = as_vector(zero_limbs.data(), 1);
    return careful_sum(b_.length(j), [&](int64_t t) {
      const int64_t q = b_.start(j) + t;
      const int32_t* last = a_.narrow_rows() + a_.start(b_.row(q) + 1);
      const int32_t* found = std::lower_bound(a_.narrow_rows() + a_.start(b_.row(q)), last, row);
      if (found == last || *found != row) return std::pair(zero, zero);
      return std::pair(a_.values().from(found - a_.narrow_rows()), b_.values().from(q));
    });
  }

  const context& call_;
  const ccs_matrix& a_;
  const ccs_matrix& b_;
  const column_words words_;
  int threads_;
  partition runs_;
  std::vector<std::optional<thread_state>> states_;
};

ccs_matrix with_rows(const ccs_matrix& a, int64_t row_count, const std::function<int64_t(int64_t)>& new_row) {
  ccs_matrix result(a.limb_count(), row_count, a.starts());
  for (int64_t p = 0; p != a.nnz(); ++p) result.set_row(p, new_row(a.row(p)));
  convert(a.nnz(), 1, as_column(a.values()), as_column(result.values()));
  return result;
}

// The workspace grows with the rows of A. If most are empty, this numbers the others afresh.
class occupied_rows {
 public:
  occupied_rows(const ccs_matrix& a, const ccs_matrix& b) : original_(a) {
    if (a.rows() > std::min(4 * a.nnz() + 4096, largest_narrow_size)) {
      for (int64_t p = 0; p != a.nnz(); ++p) rows_.push_back(a.row(p));
      std::sort(rows_.begin(), rows_.end());
      rows_.erase(std::unique(rows_.begin(), rows_.end()), rows_.end());
      compact_ = with_rows(a, std::ssize(rows_), [&](int64_t i) {
        return std::lower_bound(rows_.begin(), rows_.end(), i) - rows_.begin();
      });
    }
    if (std::max(matrix().rows(), b.rows()) > largest_narrow_size) {
      throw std::length_error("the left factor may have at most 2147483647 columns and occupied rows");
    }
  }

  [[nodiscard]] const ccs_matrix& matrix() const { return compact_ ? *compact_ : original_; }

  [[nodiscard]] ccs_matrix restore(ccs_matrix c) const {
    if (!compact_) return c;
    return with_rows(c, original_.rows(), [&](int64_t i) { return rows_[i]; });
  }

 private:
  const ccs_matrix& original_;
  std::vector<int64_t> rows_;
  std::optional<ccs_matrix> compact_;
};

}  // namespace

ccs_matrix spgemm(const context& call, const ccs_matrix& a, const ccs_matrix& b) {
  const occupied_rows left(a, b);
  return left.restore(gustavson(call, left.matrix(), b).product());
}

int64_t spgemm_nnz(const ccs_matrix& a, const ccs_matrix& b) {
  const occupied_rows left(a, b);
  const context& call = context_for(2);
  return gustavson(call, left.matrix(), b).column_starts().back();
}

}  // namespace qdblas::detail
