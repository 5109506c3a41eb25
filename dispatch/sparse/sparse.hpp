// The sparse handle, and operations on checked arguments.
#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>

#include "dispatch/runtime/configuration.hpp"
#include "dispatch/sparse/ccs.hpp"
#include "dispatch/sparse/slices.hpp"

namespace qdblas::detail {

// A value that the first thread to need it makes.
template <class T>
class made_once {
 public:
  [[nodiscard]] const T* if_made() const { return ready_.load(std::memory_order_acquire); }

  template <class Make>
  const T& get(const Make& make) const {
    if (if_made() == nullptr) {
      const std::lock_guard lock(mutex_);
      if (!value_) value_ = std::make_unique<const T>(make());
      ready_.store(value_.get(), std::memory_order_release);
    }
    return *if_made();
  }

 private:
  mutable std::mutex mutex_;
  mutable std::unique_ptr<const T> value_;
  mutable std::atomic<const T*> ready_ = nullptr;
};

// The lines of an operator that are too long for slices.
struct long_lines {
  std::vector<int64_t> indices;    // ascending
  std::optional<ccs_matrix> rows;  // long rows, as columns; long columns are read in place
};

// For A and its transpose. A symmetric matrix shares one copy.
struct sliced_copies {
  std::shared_ptr<const sliced_matrix> by_rows, by_columns;
};

}  // namespace qdblas::detail

struct qdblas_sparse {
  explicit qdblas_sparse(qdblas::detail::ccs_matrix matrix) : stored(std::move(matrix)) {}

  const qdblas::detail::ccs_matrix stored;
  qdblas::detail::made_once<qdblas::detail::sliced_copies> sliced;
  qdblas::detail::made_once<qdblas::detail::long_lines> long_rows, long_columns;
};

namespace qdblas::detail {

void optimize(const qdblas_sparse& a);

// Y = alpha op(A) X + beta Y, for `count` columns.
void spmm(const context& call, const qdblas_sparse& a, bool transpose, int64_t count, const double* alpha,
          const matrix_in& x, const double* beta, const matrix_out& y);

ccs_matrix spadd(const context& call, const double* alpha, const ccs_matrix& a, const double* beta,
                 const ccs_matrix& b);
ccs_matrix spgemm(const context& call, const ccs_matrix& a, const ccs_matrix& b);
int64_t spgemm_nnz(const ccs_matrix& a, const ccs_matrix& b);

}  // namespace qdblas::detail
