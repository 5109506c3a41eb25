// Preconditioners for the Krylov methods. Scalar is that of the vectors, and by default that of the matrix.
// A missing or zero pivot throws singular_matrix, although the matrix itself may be regular.
#pragma once

#include <qdblas/detail/krylov/matrix_scaling.hpp>
#include <qdblas/elementwise.hpp>
#include <qdblas/solve_report.hpp>

namespace qdblas {

struct no_preconditioner {};

namespace detail {

template <class Scalar>
using vector_of = std::conditional_t<is_complex<Scalar>, complex_vector<part_of<Scalar>>, vector<Scalar>>;

template <class Scalar>
vector_of<Scalar> zero_vector(std::int64_t size) {
  if constexpr (is_complex<Scalar>) {
    return vector_of<Scalar>::zeros(size);
  } else {
    return vector_of<Scalar>(size);
  }
}

// Beyond 2^this or its inverse, a quotient or product of entries may overflow or lose limbs.
inline constexpr int widest_unscaled_entry = 200;

template <class Scalar>
Scalar inverse_pivot(const Scalar& pivot, const char* preconditioner, std::int64_t column) {
  if (rough_magnitude(pivot) == 0) {
    throw singular_matrix(std::string("the ") + preconditioner +
                              " preconditioner has a zero pivot in column " + std::to_string(column + 1) +
                              " (counting from 1)",
                          column);
  }
  return Scalar(1) / pivot;
}

}  // namespace detail

// M = diag(A).
template <class Scalar>
class jacobi {
  using vector_type = detail::vector_of<Scalar>;
  using space = vector_space<vector_type>;

 public:
  template <class Matrix>
  requires detail::is_sparse_matrix<Matrix>
  explicit jacobi(const Matrix& a) : inverse_(detail::zero_vector<Scalar>(a.rows())) {
    detail::require_square_system(detail::shape_of(a), a.rows());
    detail::visit_entries(a, [&](std::int64_t i, std::int64_t j, const auto& value) {
      if (i != j) return;
      const double size = detail::rough_magnitude(value);
      int exponent = 0;
      if (detail::is_ordinary(size) && std::abs(std::ilogb(size)) > detail::widest_unscaled_entry) {
        exponents_.resize(static_cast<std::size_t>(a.rows()));
        exponent = exponents_[static_cast<std::size_t>(i)] = -std::ilogb(size);
      }
      space::set(inverse_, i, detail::power_scaled(Scalar(value), exponent));
    });
    for (std::int64_t i = 0; i != a.rows(); ++i) {
      space::set(inverse_, i, detail::inverse_pivot(space::get(inverse_, i), "Jacobi", i));
    }
  }

  void operator()(const vector_type& r, vector_type& z) const {
    detail::require_same_size(inverse_.size(), r.size());
    detail::require_same_size(inverse_.size(), z.size());
    if (!exponents_.empty()) detail::scale_entries(r, exponents_, 1, 0, z);
    const vector_type& scaled = exponents_.empty() ? r : z;
    if constexpr (std::is_same_v<Scalar, dd> || std::is_same_v<Scalar, qd>) {
      elementwise::multiply(inverse_, scaled, z);
    } else {
      for (std::int64_t i = 0; i != r.size(); ++i) {
        space::set(z, i, detail::unfused_product(space::get(inverse_, i), space::get(scaled, i)));
      }
    }
  }

 private:
  vector_type inverse_;
  std::vector<int> exponents_;  // that bring extreme pivots near 1, if there are any
};

// M = L U, where the unit lower L and the upper U have the pattern of A, and M equals A on that pattern.
template <class Scalar>
class ilu0 {
  using vector_type = detail::vector_of<Scalar>;
  using space = vector_space<vector_type>;

 public:
  template <class Matrix>
  requires detail::is_sparse_matrix<Matrix>
  explicit ilu0(const Matrix& a)
      : starts_(static_cast<std::size_t>(a.cols()) + 1), diagonal_(starts_.size() - 1, absent) {
    detail::require_square_system(detail::shape_of(a), a.rows());
    detail::exponent_range entries;
    detail::visit_entries(a, [&](std::size_t /*i*/, std::size_t /*j*/, const auto& value) {
      entries.include_size(detail::rough_magnitude(value));
    });
    if (entries.farthest() > detail::widest_unscaled_entry)
      scaling_ = detail::matched_scaling(a).value_or(scaling_);
    detail::visit_entries(a, [&](std::size_t i, std::size_t j, const auto& value) {
      if (i == j) diagonal_[j] = rows_.size();
      rows_.push_back(i);
      values_.push_back(
          detail::power_scaled(Scalar(value), is_scaled() ? scaling_.row[i] + scaling_.col[j] : 0));
      starts_[j + 1] = rows_.size();
    });
    factor();
  }

  void operator()(const vector_type& r, vector_type& z) const {
    detail::require_same_size(std::ssize(diagonal_), r.size());
    space::copy(r, z);
    if (is_scaled()) detail::scale_entries(z, scaling_.row, 1, 0, z);
    const auto eliminate = [&](const Scalar& known, std::size_t first, std::size_t last) {
      for (std::size_t p = first; p != last; ++p) {
        const auto i = static_cast<std::int64_t>(rows_[p]);
        space::set(z, i, space::get(z, i) - detail::unfused_product(values_[p], known));
      }
    };
    for (std::size_t j = 0; j != diagonal_.size(); ++j) {
      eliminate(space::get(z, static_cast<std::int64_t>(j)), diagonal_[j] + 1, starts_[j + 1]);
    }
    for (std::size_t j = diagonal_.size(); j-- != 0;) {
      const auto i = static_cast<std::int64_t>(j);
      space::set(z, i, detail::unfused_product(space::get(z, i), values_[diagonal_[j]]));
      eliminate(space::get(z, i), starts_[j], diagonal_[j]);
    }
    if (is_scaled()) detail::scale_entries(z, scaling_.col, 1, 0, z);
  }

 private:
  static constexpr std::size_t absent = SIZE_MAX;

  [[nodiscard]] bool is_scaled() const { return !scaling_.row.empty(); }

  // Left-looking elimination that drops all fill. The diagonal ends up holding the inverse pivots.
  void factor() {
    std::vector<std::size_t> place(diagonal_.size(), absent);
    for (std::size_t j = 0; j != diagonal_.size(); ++j) {
      const auto column = static_cast<std::int64_t>(j);
      if (diagonal_[j] == absent) detail::inverse_pivot(Scalar(0), "ILU(0)", column);
      for (std::size_t p = starts_[j]; p != starts_[j + 1]; ++p) place[rows_[p]] = p;
      for (std::size_t p = starts_[j]; p != diagonal_[j]; ++p) {
        const std::size_t k = rows_[p];
        for (std::size_t q = diagonal_[k] + 1; q != starts_[k + 1]; ++q) {
          if (place[rows_[q]] != absent)
            values_[place[rows_[q]]] -= detail::unfused_product(values_[q], values_[p]);
        }
      }
      const Scalar inverse = values_[diagonal_[j]] =
          detail::inverse_pivot(values_[diagonal_[j]], "ILU(0)", column);
      for (std::size_t p = diagonal_[j] + 1; p != starts_[j + 1]; ++p) {
        values_[p] = detail::unfused_product(values_[p], inverse);
      }
      for (std::size_t p = starts_[j]; p != starts_[j + 1]; ++p) place[rows_[p]] = absent;
    }
  }

  std::vector<std::size_t> starts_, diagonal_, rows_;
  std::vector<Scalar> values_;
  detail::system_scaling scaling_;
};

template <class Matrix>
jacobi(const Matrix&) -> jacobi<typename Matrix::value_type>;
template <class Matrix>
ilu0(const Matrix&) -> ilu0<typename Matrix::value_type>;

}  // namespace qdblas
