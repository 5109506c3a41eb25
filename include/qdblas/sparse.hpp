// A sparse matrix of double, dd or qd in compressed column storage (CCS), with sorted rows.
#pragma once

#include <memory>
#include <span>

#include <qdblas/detail/arrays/status.hpp>
#include <qdblas/view.hpp>

namespace qdblas {

// The entries never change, so copies share them.
template <class T>
class sparse {
 public:
  using value_type = T;

  // 0 x 0.
  sparse() = default;

  // Copies and validates CCS arrays. The rows of a column may come in any order, but only once each.
  sparse(std::int64_t rows, std::int64_t cols, std::span<const std::int64_t> column_starts,
         std::span<const std::int64_t> row_indices, vector_view<const T> values) {
    if (cols < 0 || std::ssize(column_starts) - 1 != cols) {
      throw std::invalid_argument(std::to_string(column_starts.size()) + " column starts do not suit " +
                                  std::to_string(cols) + " columns: there must be one more");
    }
    if (column_starts.back() != std::ssize(row_indices) || column_starts.back() != values.size()) {
      throw std::invalid_argument("the column starts promise " + std::to_string(column_starts.back()) +
                                  " entries, but there are " + std::to_string(row_indices.size()) +
                                  " row indices and " + std::to_string(values.size()) + " values");
    }
    if (values.increment() != 1) throw std::invalid_argument("sparse values must have increment 1");
    qdblas_sparse* handle = nullptr;
    detail::throw_on_failure(qdblas_sparse_from_ccs(&handle, detail::limbs_in<T>, rows, cols,
                                                    column_starts.data(), row_indices.data(), values.data(),
                                                    values.plane_stride()));
    *this = adopt(handle);
  }

  // Takes over a handle from the C interface, which must have the limbs of T.
  static sparse adopt(qdblas_sparse* handle) {
    sparse a;
    a.handle_.reset(handle, qdblas_sparse_free);
    int limb_count = 0;
    detail::throw_on_failure(qdblas_sparse_shape(handle, &limb_count, nullptr, nullptr, nullptr));
    if (limb_count != detail::limbs_in<T>) {
      throw std::invalid_argument("the handle has " + std::to_string(limb_count) + " limbs, not " +
                                  std::to_string(detail::limbs_in<T>));
    }
    qdblas_sparse_shape(handle, nullptr, &a.rows_, &a.cols_, &a.nnz_);
    qdblas_sparse_arrays(handle, &a.starts_, &a.rows32_, &a.rows64_, &a.values_, &a.plane_stride_);
    return a;
  }

  // Moving copies, so that a moved-from matrix keeps the arrays it points to.
  sparse(const sparse&) = default;
  sparse& operator=(const sparse&) = default;
  ~sparse() = default;

  [[nodiscard]] std::int64_t rows() const { return rows_; }
  [[nodiscard]] std::int64_t cols() const { return cols_; }
  [[nodiscard]] std::int64_t nnz() const { return nnz_; }

  // Column j holds the entries p with column_start(j) <= p < column_start(j + 1).
  [[nodiscard]] std::int64_t column_start(std::int64_t j) const {
    return starts_ != nullptr ? starts_[j] : 0;
  }
  [[nodiscard]] std::int64_t row_index(std::int64_t p) const {
    return rows32_ != nullptr ? rows32_[p] : rows64_[p];
  }
  [[nodiscard]] vector_view<const T> values() const { return {values_, nnz_, 1, plane_stride_}; }

  // Zero where there is no entry. It searches the column.
  T operator()(std::int64_t i, std::int64_t j) const {
    detail::check_range("rows", i, 1, rows_);
    detail::check_range("columns", j, 1, cols_);
    for (std::int64_t low = column_start(j), high = column_start(j + 1); low != high;) {
      const std::int64_t middle = low + (high - low) / 2;
      if (row_index(middle) == i) return values()[middle];
      if (row_index(middle) < i) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return T{};
  }

  // Spends memory on faster products with vectors. The bits do not change.
  void optimize() const {
    if (handle_) detail::throw_on_failure(qdblas_sparse_optimize(handle_.get()));
  }

  // For the C interface.
  [[nodiscard]] const qdblas_sparse* handle() const {
    if (handle_) return handle_.get();
    static constexpr std::int64_t no_entries[] = {0};
    static const sparse empty(0, 0, no_entries, {}, {});
    return empty.handle_.get();
  }

 private:
  std::shared_ptr<qdblas_sparse> handle_;
  std::int64_t rows_ = 0, cols_ = 0, nnz_ = 0, plane_stride_ = 0;
  const std::int64_t* starts_ = nullptr;
  const std::int32_t* rows32_ = nullptr;
  const std::int64_t* rows64_ = nullptr;
  const double* values_ = nullptr;
};

}  // namespace qdblas
