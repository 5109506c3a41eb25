// The C++ interface on MPI: sparse matrices whose rows are spread over the ranks. cg, bicgstab and gmres take
// them as they are. See docs/mpi.md.
#pragma once

#include <optional>

#include <qdblas/array_builders.hpp>
#include <qdblas/krylov.hpp>
#include <qdblas/mpi_vector.hpp>

namespace qdblas::mpi {

// A plan that brings each rank the entries of a vector that it needs. Only their owners send to it.
class QDBLAS_API halo {
 public:
  // Collective. `wanted` may hold this rank's own indices too, in any order and with repeats.
  halo(const partition& layout, std::span<const std::int64_t> wanted);

  // The wanted indices, ascending and once each.
  [[nodiscard]] std::span<const std::int64_t> indices() const;

  // Collective. Takes this rank's entries, and gives those at indices(). They last until the next call.
  // If any rank has the wrong count of entries, or says that it is not `ready`, all throw.
  template <class T>
  vector_view<const T> gather(vector_view<const T> own, bool ready = true) const {
    return {gather_limbs(detail::as_input(own), ready), std::ssize(indices()), 1, QDBLAS_INTERLEAVED};
  }

 private:
  template <class>
  friend class sparse;

  // `cols`, once it is known to share its processes with `rows`.
  static const partition& on_ranks_of(const partition& rows, const partition& cols);

  [[nodiscard]] const double* gather_limbs(const untyped::input& own, bool ready) const;

  class QDBLAS_HIDDEN plan;
  std::shared_ptr<plan> plan_;
};

// A matrix of double, dd or qd. Each rank holds its own rows, and only the columns that they use.
template <class S>
class sparse {
 public:
  using value_type = S;

  // Collective. Each rank gives the entries of its own rows, by their global indices, as for from_triplets.
  // `cols` is the partition of the vectors that the matrix multiplies.
  sparse(const partition& rows, const partition& cols, std::span<const std::int64_t> row_indices,
         std::span<const std::int64_t> col_indices, vector_view<const S> values)
      : rows_(rows), cols_(cols), halo_(halo::on_ranks_of(rows, cols), col_indices) {
    rows.collectively([&] {
      std::vector<std::int64_t> i, j;
      for (const std::int64_t row : row_indices) {
        if (row < rows.first() || row >= rows.first() + rows.local_size())
          throw std::invalid_argument("row " + std::to_string(row) + " is not one of this rank's");
        i.push_back(row - rows.first());
      }
      for (const std::int64_t col : col_indices) j.push_back(local_column(col));
      local_ = from_triplets(rows.local_size(), std::ssize(halo_.indices()), i, j, values);
      local_.optimize();
    });
  }

  // A square matrix.
  sparse(const partition& rows, std::span<const std::int64_t> row_indices,
         std::span<const std::int64_t> col_indices, vector_view<const S> values)
      : sparse(rows, rows, row_indices, col_indices, values) {}

  [[nodiscard]] std::int64_t rows() const { return rows_.size(); }
  [[nodiscard]] std::int64_t cols() const { return cols_.size(); }
  [[nodiscard]] const partition& row_partition() const { return rows_; }
  [[nodiscard]] const partition& col_partition() const { return cols_; }

  // This rank's rows. Its column j is the global column column_halo().indices()[j].
  [[nodiscard]] const qdblas::sparse<S>& local() const { return local_; }
  [[nodiscard]] const halo& column_halo() const { return halo_; }

  // This rank's rows and columns.
  [[nodiscard]] qdblas::sparse<S> diagonal_block() const {
    triplet_arrays<S> kept =
        to_triplets(block(local_, 0, local_column(cols_.first()), local_.rows(), own_columns()));
    const auto used = halo_.indices().subspan(static_cast<std::size_t>(local_column(cols_.first())));
    for (std::int64_t& j : kept.col_indices) j = used[static_cast<std::size_t>(j)] - cols_.first();
    return from_triplets(local_.rows(), cols_.local_size(), kept.row_indices, kept.col_indices, kept.values);
  }

  // What the Krylov methods call, collectively: y = A x, and y = |A| x.
  template <class T>
  void operator()(const vector<T>& x, vector<T>& y) const {
    spmv(1, *this, x, 0, y);
  }
  void magnitudes(std::span<const double> x, std::span<double> y) const {
    const auto all = halo_.gather(vector_view<const double>(x), std::ssize(y) == local_.rows());
    detail::multiply_magnitudes(local_, {all.data(), static_cast<std::size_t>(all.size())}, y);
  }

 private:
  [[nodiscard]] std::int64_t local_column(std::int64_t global) const {
    return std::ranges::lower_bound(halo_.indices(), global) - halo_.indices().begin();
  }
  [[nodiscard]] std::int64_t own_columns() const {
    return local_column(cols_.first() + cols_.local_size()) - local_column(cols_.first());
  }

  partition rows_, cols_;
  halo halo_;
  qdblas::sparse<S> local_;
};

// Collective. y = alpha A x + beta y, where y may be x.
template <class S, class T>
void spmv(detail::scalar_input<T> alpha, const sparse<S>& a, const vector<T>& x, detail::scalar_input<T> beta,
          vector<T>& y) {
  const bool fit = x.partition() == a.col_partition() && y.partition() == a.row_partition();
  qdblas::spmv(alpha, a.local(), a.column_halo().gather(x.local(), fit), beta, y.local());
}

// A preconditioner of one process, such as jacobi<dd> or ilu0<dd>, on each rank's diagonal block.
template <class Preconditioner>
class blockwise {
 public:
  // Collective.
  template <class S>
  explicit blockwise(const sparse<S>& a) : rows_(a.row_partition()) {
    rows_.collectively([&] {
      try {
        local_.emplace(a.diagonal_block());
      } catch (const singular_matrix& error) {
        throw singular_matrix(
            error.what() + (" of the block that starts at index " + std::to_string(rows_.first())),
            error.column() < 0 ? -1 : rows_.first() + error.column());
      }
    });
  }

  template <class T>
  void operator()(const vector<T>& r, vector<T>& z) const {
    if (r.partition() != rows_ || z.partition() != rows_)
      throw std::invalid_argument("a vector does not have the partition that the preconditioner expects");
    (*local_)(r.local_, z.local_);
  }

 private:
  partition rows_;
  std::optional<Preconditioner> local_;
};

}  // namespace qdblas::mpi
