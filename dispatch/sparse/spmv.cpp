// y = alpha op(A) x + beta y. A "line" is a row of op(A). Three routes give the same bits: the slices of an
// optimised handle, slices made on the fly from stored columns, and stored columns scattered into totals.
#include <algorithm>
#include <numeric>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/progress.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/sparse/sparse.hpp"

namespace qdblas::detail {
namespace {

void require_narrow(const ccs_matrix& a) {
  if (std::max(a.rows(), a.cols()) > largest_narrow_size) {
    throw std::length_error("products with vectors take at most 2147483647 rows and columns");
  }
}

std::vector<int64_t> long_columns_of(const ccs_matrix& lines) {
  std::vector<int64_t> indices;
  for (int64_t j = 0; j != lines.cols(); ++j) {
    if (lines.length(j) > longest_sliced_line) indices.push_back(j);
  }
  return indices;
}

const long_lines& long_lines_of(const qdblas_sparse& a, bool transpose) {
  if (transpose)
    return a.long_columns.get([&] { return long_lines{long_columns_of(a.stored), std::nullopt}; });
  return a.long_rows.get([&] {
    ccs_matrix rows = transposed(a.stored, longest_sliced_line + 1);
    return rows.nnz() == 0 ? long_lines{} : long_lines{long_columns_of(rows), std::move(rows)};
  });
}

// op(A), ready for any number of vectors.
class sparse_operator {
 public:
  sparse_operator(const context& call, const qdblas_sparse& a, bool transpose, int64_t vector_count)
      : call_(call), stored_(a.stored), transpose_(transpose), long_(long_lines_of(a, transpose)) {
    constexpr int64_t vectors_that_repay_slicing = 8;
    if (const sliced_copies* copies = a.sliced.if_made()) {
      sliced_ = transpose ? copies->by_columns.get() : copies->by_rows.get();
    } else if (vector_count >= vectors_that_repay_slicing) {
      sliced_ = &own_slices_.emplace(lines(), call.tuned);
    }
  }

  void apply(const double* alpha, const vector_in& x, const double* beta, const vector_out& y) const {
    // Interleaved for the gathers, with a zero at the end for the padding.
    const workspace x_memory((width() + 1) * call_.limb_count);
    const vector_out whole_x{x_memory.data(), call_.limb_count, 1, call_.limb_count};
    convert(width(), 1, as_column(x), as_column(whole_x));
    std::fill_n(whole_x.from(width()).data, call_.limb_count, 0.0);

    const update target{alpha, whole_x, beta, y};
    const int threads = threads_for(static_cast<double>(stored_.nnz() + height()), call_.tuned.sparse_grain);
    if (sliced_ != nullptr) {
      for_each_task(threads, std::ssize(sliced_->windows()), schedule::dynamic,
                    [&](int64_t w, int) { apply_window(*sliced_, w, target); });
    } else if (transpose_) {
      for_each_run(threads, height(), widest_vector, 64, [&](int64_t first, int64_t count) {
        apply_window({stored_, first, count}, 0, target);
      });
    } else {
      apply_scattered(target);
    }
  }

 private:
  struct update {
    const double* alpha;
    vector_in x;
    const double* beta;
    vector_out y;
  };

  [[nodiscard]] int64_t height() const { return transpose_ ? stored_.cols() : stored_.rows(); }
  [[nodiscard]] int64_t width() const { return transpose_ ? stored_.rows() : stored_.cols(); }
  [[nodiscard]] const ccs_matrix& lines() const {
    return transpose_ ? stored_ : rows_.get([&] { return transposed(stored_); });
  }

  void apply_window(const sliced_matrix& slices, int64_t index, const update& target) const {
    const sliced_window& window = slices.windows()[index];
    const int64_t count = window.line_count;
    const scratch_vector sums(count, call_.limb_count, call_.limb_count);
    if (window.positions.empty()) {
      call_.kernels.multiply_slices(slices.for_kernels(window), window.slice_count(), target.x.data,
                                    sums.get());
    } else {
      const vector_out sorted{sums.get().data + call_.limb_count * sums.get().limb_stride, call_.limb_count,
                              1, call_.limb_count};
      call_.kernels.multiply_slices(slices.for_kernels(window), window.slice_count(), target.x.data, sorted);
      call_.kernels.gather(count, window.positions.data(), sorted.data, sums.get());
    }
    finish(window.first_line, count, sums.get(), target);
  }

  void apply_scattered(const update& target) const {
    constexpr int64_t run = 512;
    const int64_t row_width = scattered_width(call_.limb_count);
    const workspace totals((height() + 1) * row_width);
    std::fill_n(totals.data(), (height() + 1) * row_width, 0.0);
    call_.kernels.scatter_columns(stored_.for_kernels(), width(), nullptr, target.x,
                                  static_cast<int32_t>(height()), totals.data());

    std::array<int32_t, run + widest_vector> consecutive{};
    std::iota(consecutive.begin(), consecutive.end(), 0);
    const scratch_vector sums(run, call_.limb_count);
    for (int64_t first = 0; first < height(); first += run) {
      const int64_t count = smaller(run, height() - first);
      call_.kernels.collect_totals(count, consecutive.data(), static_cast<int32_t>(height() - first),
                                   totals.data() + first * row_width, sums.get());
      finish(first, count, sums.get(), target);
    }
  }

  void sum_long_line(int64_t line, const vector_in& x, const vector_out& sum) const {
    const ccs_matrix& source = long_.rows ? *long_.rows : stored_;
    const int64_t length = source.length(line);
    const scratch_vector gathered(length, call_.limb_count);
    call_.kernels.gather(length, source.narrow_rows() + source.start(line), x.data, gathered.get());
    std::array<double, 4> result{};
    dot(call_, length, source.values().from(source.start(line)), gathered.get(), result.data());
    copy_number(as_vector(result.data(), call_.limb_count), sum);
  }

  void finish(int64_t first, int64_t count, const vector_out& sums, const update& target) const {
    for (auto line = std::lower_bound(long_.indices.begin(), long_.indices.end(), first);
         line != long_.indices.end() && *line < first + count; ++line) {
      sum_long_line(*line, target.x, sums.from(*line - first));
    }
    update_output(call_, count, target.alpha, sums, target.beta, target.y.from(first), [&](int64_t i) {
      const ccs_matrix& source = lines();
      const int64_t start = source.start(first + i);
      return careful_sum(source.length(first + i), [&](int64_t t) {
        return std::pair(source.values().from(start + t), target.x.from(source.row(start + t)));
      });
    });
  }

  const context& call_;
  const ccs_matrix& stored_;
  const bool transpose_;
  const long_lines& long_;
  made_once<ccs_matrix> rows_;
  std::optional<sliced_matrix> own_slices_;
  const sliced_matrix* sliced_ = nullptr;
};

}  // namespace

void optimize(const qdblas_sparse& a) {
  require_narrow(a.stored);
  a.sliced.get([&] {
    const precision_tuning& tuned = context_for(std::max(a.stored.limb_count(), 2)).tuned;
    const ccs_matrix rows = transposed(a.stored);
    const auto by_rows = std::make_shared<const sliced_matrix>(rows, tuned);
    return sliced_copies{by_rows, same_bits(rows, a.stored)
                                      ? by_rows
                                      : std::make_shared<const sliced_matrix>(a.stored, tuned)};
  });
}

void spmm(const context& call, const qdblas_sparse& a, bool transpose, int64_t count, const double* alpha,
          const matrix_in& x, const double* beta, const matrix_out& y) {
  const int64_t height = transpose ? a.stored.cols() : a.stored.rows();
  if (height == 0 || count == 0) return;
  if (alpha[0] == 0 || a.stored.nnz() == 0) return scale(call, height, count, beta, y);
  require_narrow(a.stored);

  const sparse_operator op(call, a, transpose, count);
  const int threads = threads_for(static_cast<double>(a.stored.nnz() + height) * static_cast<double>(count),
                                  call.tuned.sparse_grain);
  // With few vectors, the threads share each product instead.
  for_each_task(count >= 2 * threads ? threads : 1, count, schedule::dynamic, [&](int64_t j, int) {
    op.apply(alpha, x.col(j), beta, y.col(j));
    report_work(work_kind::multiply_adds, a.stored.nnz());
  });
}

}  // namespace qdblas::detail
