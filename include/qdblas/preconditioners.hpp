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

// M = L D L^H, where the unit lower L has the pattern of the lower triangle of a Hermitian A, and M equals A
// on that pattern. If a pivot is not positive, the diagonal of A is raised until all are (Manteuffel 1980),
// so M always suits CG. A diagonal entry that is not positive throws not_positive_definite.
template <class Scalar>
class ic0 {
  using vector_type = detail::vector_of<Scalar>;
  using space = vector_space<vector_type>;

 public:
  template <class Matrix>
  requires detail::is_sparse_matrix<Matrix>
  explicit ic0(const Matrix& a)
      : starts_(static_cast<std::size_t>(a.cols()) + 1), exponents_(starts_.size() - 1) {
    detail::require_square_system(detail::shape_of(a), a.rows());
    std::vector<Scalar> given;
    detail::visit_entries(a, [&](std::size_t i, std::size_t j, const auto& value) {
      if (!std::isfinite(detail::rough_magnitude(value)))
        throw std::invalid_argument("the matrix holds an Inf or a NaN");
      if (i < j) return;
      rows_.push_back(i);
      given.push_back(Scalar(value));
      starts_[j + 1] = rows_.size();
    });
    for (std::size_t j = 0; j != size(); ++j) {
      const std::size_t p = starts_[j];
      if (starts_[j + 1] <= p || rows_[p] != j || !(detail::rough_real(given[p]) > 0)) refuse(j);
      exponents_[j] = -std::ilogb(detail::rough_real(given[p])) / 2;
    }
    for (std::size_t j = 0; j != size(); ++j) {
      for (std::size_t p = starts_[j]; p != starts_[j + 1]; ++p) {
        given[p] = detail::power_scaled(given[p], exponents_[rows_[p]] + exponents_[j]);
        if (detail::rough_magnitude(given[p]) > 8) refuse(rows_[p]);
      }
    }
    // It ends, at the latest, once the diagonal dominates.
    while (!factor(given)) shift_ = std::max(2 * shift_, 0x1p-10);
  }

  // The diagonal of A was multiplied by 1 plus this.
  [[nodiscard]] double shift() const { return shift_; }

  void operator()(const vector_type& r, vector_type& z) const {
    detail::require_same_size(std::ssize(exponents_), r.size());
    detail::require_same_size(std::ssize(exponents_), z.size());
    detail::scale_entries(r, exponents_, 1, 0, z);
    const auto get = [&](std::size_t i) -> Scalar { return space::get(z, static_cast<std::int64_t>(i)); };
    const auto set = [&](std::size_t i, const Scalar& value) {
      space::set(z, static_cast<std::int64_t>(i), value);
    };
    for (std::size_t j = 0; j != size(); ++j) {
      const Scalar known = get(j);
      for (std::size_t p = starts_[j] + 1; p != starts_[j + 1]; ++p)
        set(rows_[p], get(rows_[p]) - detail::unfused_product(values_[p], known));
    }
    for (std::size_t j = size(); j-- != 0;) {
      Scalar sum = detail::unfused_product(get(j), values_[starts_[j]]);
      for (std::size_t p = starts_[j] + 1; p != starts_[j + 1]; ++p)
        sum -= detail::unfused_product(detail::conjugate(values_[p]), get(rows_[p]));
      set(j, sum);
    }
    detail::scale_entries(z, exponents_, 1, 0, z);
  }

 private:
  [[nodiscard]] std::size_t size() const { return exponents_.size(); }

  [[noreturn]] static void refuse(std::size_t column) {
    throw not_positive_definite("the matrix is not positive definite, as the diagonal entry of column " +
                                    std::to_string(column + 1) + " (counting from 1) shows",
                                static_cast<std::int64_t>(column));
  }

  // Right-looking elimination that drops all fill. The diagonal ends up holding the inverse pivots.
  bool factor(const std::vector<Scalar>& given) {
    values_ = given;
    for (std::size_t j = 0; j != size(); ++j)
      values_[starts_[j]] = detail::unfused_product(given[starts_[j]], Scalar(1 + shift_));
    for (std::size_t j = 0; j != size(); ++j) {
      Scalar& pivot = values_[starts_[j]];
      if (!(detail::rough_real(pivot) > 0)) return false;
      pivot = Scalar(2) / (pivot + detail::conjugate(pivot));
      const auto end = rows_.begin() + static_cast<std::ptrdiff_t>(starts_[j + 1]);
      for (std::size_t p = starts_[j] + 1; p != starts_[j + 1]; ++p) {
        const Scalar multiplier = detail::unfused_product(values_[p], pivot);
        auto own = rows_.begin() + static_cast<std::ptrdiff_t>(p);
        for (std::size_t q = starts_[rows_[p]]; q != starts_[rows_[p] + 1] && own != end; ++q) {
          own = std::lower_bound(own, end, rows_[q]);
          if (own != end && *own == rows_[q])
            values_[q] -= detail::unfused_product(values_[static_cast<std::size_t>(own - rows_.begin())],
                                                  detail::conjugate(multiplier));
        }
        values_[p] = multiplier;
      }
    }
    return true;
  }

  std::vector<std::size_t> starts_, rows_;
  std::vector<int> exponents_;  // that bring the diagonal near 1
  std::vector<Scalar> values_;
  double shift_ = 0;
};

template <class Matrix>
ic0(const Matrix&) -> ic0<typename Matrix::value_type>;
template <class Matrix>
jacobi(const Matrix&) -> jacobi<typename Matrix::value_type>;
template <class Matrix>
ilu0(const Matrix&) -> ilu0<typename Matrix::value_type>;

}  // namespace qdblas
