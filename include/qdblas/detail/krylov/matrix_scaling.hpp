// Chooses the scaling of a matrix whose entries are known, and applies it to a copy.
#pragma once

#include <climits>
#include <optional>

#include <qdblas/detail/krylov/matrix_operator.hpp>
#include <qdblas/detail/krylov/scaling.hpp>

namespace qdblas::untyped {

// The direct solver's scaling of these compressed columns, made as even as its freedom allows, and
// the column that it matches with each row, unless that is on the diagonal. False if the pattern makes the
// matrix singular.
QDBLAS_API bool match_and_balance(std::vector<int> starts, std::vector<int> rows, std::vector<double> sizes,
                                  std::vector<int>& row_exponents, std::vector<int>& col_exponents,
                                  std::vector<int>& owners);

}  // namespace qdblas::untyped

namespace qdblas::detail {

// Nothing if the pattern makes the matrix singular, or is too large for the matching.
template <class Matrix>
std::optional<system_scaling> matched_scaling(const Matrix& a) {
  std::vector<int> starts(static_cast<std::size_t>(a.cols()) + 1), rows;
  std::vector<double> sizes;
  bool fits = a.cols() < INT_MAX;
  visit_entries(a, [&](std::int64_t i, std::size_t j, const auto& value) {
    fits = fits && rows.size() < INT_MAX;
    if (!fits || !is_ordinary(rough_magnitude(value))) return;
    ++starts[j + 1];
    rows.push_back(static_cast<int>(i));
    sizes.push_back(rough_magnitude(value));
  });
  for (std::size_t j = 1; j != starts.size(); ++j) starts[j] += starts[j - 1];
  system_scaling scaling;
  if (!fits || !untyped::match_and_balance(std::move(starts), std::move(rows), std::move(sizes), scaling.row,
                                           scaling.col, scaling.owners))
    return std::nullopt;
  scaling.centre(exponent_range(scaling.row), exponent_range(scaling.col));
  return scaling;
}

// The magnitudes of a square matrix's entries, summed up by row and column.
class matrix_survey {
 public:
  template <class Matrix>
  explicit matrix_survey(const Matrix& a)
      : diagonal_(static_cast<std::size_t>(a.rows())),
        row_largest_(diagonal_),
        row_rest_(diagonal_),
        col_rest_(diagonal_) {
    double smallest = HUGE_VAL;
    visit_entries(a, [&](std::size_t i, std::size_t j, const auto& value) {
      const double size = rough_magnitude(value);
      if (!std::isfinite(size)) refuse_non_finite();
      if (size != 0) smallest = std::min(smallest, size);
      row_largest_[i] = std::max(row_largest_[i], size);
      if (i == j) {
        diagonal_[i] = size;
      } else {
        row_rest_[i] += size;
        col_rest_[j] += size;
      }
    });
    entries_ = exponent_range(row_largest_);
    entries_.include_size(smallest);
  }

  [[nodiscard]] bool needs_scaling(symmetry kind) const {
    if (kind == symmetry::kept) return exponent_range(diagonal_).width() > system_scaling::even_width;
    constexpr int narrow = 10;
    if (entries_.width() <= narrow) return false;
    return diagonal_depth() > narrow || !everywhere([&](std::size_t i) {
             return within(4, diagonal_[i] + row_rest_[i], diagonal_[i] + col_rest_[i]);
           });
  }

  [[nodiscard]] bool has_zero_on_diagonal() const {
    return !everywhere([&](std::size_t i) { return diagonal_[i] != 0; });
  }

  // A matrix that is as large in each row as in that column has no hidden scaling D A inverse(D). One that is
  // nearly so, and whose diagonal dominates its rows, passes no error on enlarged.
  [[nodiscard]] system_scaling as_given() const {
    constexpr double slack = 1 + 0x1p-30;
    system_scaling scaling;
    if (entries_.empty()) return scaling;
    if (everywhere([&](std::size_t i) { return within(slack, row_rest_[i], col_rest_[i]); })) {
      scaling.evenness = system_scaling::evenness_of(diagonal_depth());
    } else if (everywhere([&](std::size_t i) {
                 return row_rest_[i] / slack <= diagonal_[i] && within(4, row_rest_[i], col_rest_[i]);
               })) {
      scaling.evenness = system_scaling::evenness_of(entries_.width());
    }
    scaling.scale_uniformly(diagonal_.size(), entries_.high);
    return scaling;
  }

  [[nodiscard]] system_scaling by_diagonal() const {
    system_scaling scaling;
    for (const double size : diagonal_) scaling.row.push_back(-exponent(size) / 2);
    scaling.col = scaling.row;
    return scaling;
  }

  template <class Matrix>
  [[nodiscard]] system_scaling by_largest(const Matrix& a) const {
    system_scaling scaling;
    for (const double size : row_largest_) scaling.row.push_back(-exponent(size));
    std::vector<exponent_range> columns(diagonal_.size());
    visit_entries(a, [&](std::size_t i, std::size_t j, const auto& value) {
      columns[j].include_size(rough_magnitude(value), scaling.row[i]);
    });
    for (const exponent_range& column : columns) scaling.col.push_back(column.empty() ? 0 : -column.high);
    scaling.centre(exponent_range(scaling.row), exponent_range(scaling.col));
    return scaling;
  }

 private:
  static bool within(double factor, double a, double b) {
    return std::isfinite(a + b) && std::max(a, b) <= factor * std::min(a, b);
  }

  template <class Condition>
  [[nodiscard]] bool everywhere(const Condition& holds) const {
    for (std::size_t i = 0; i != diagonal_.size(); ++i) {
      if (!holds(i)) return false;
    }
    return true;
  }

  [[nodiscard]] int exponent(double size) const { return size == 0 ? entries_.high : std::ilogb(size); }

  // How many bits the least diagonal entry lies below the largest of all entries.
  [[nodiscard]] int diagonal_depth() const {
    const double least = *std::min_element(diagonal_.begin(), diagonal_.end());
    return least == 0 ? exponent_range::far : entries_.high - std::ilogb(least);
  }

  std::vector<double> diagonal_, row_largest_, row_rest_, col_rest_;
  exponent_range entries_;
};

template <class Matrix>
system_scaling choose_scaling(const Matrix& a, symmetry kind) {
  const matrix_survey survey(a);
  const bool is_even = !survey.needs_scaling(kind);
  if (kind == symmetry::kept) return is_even ? survey.as_given() : survey.by_diagonal();
  if (is_even && !survey.has_zero_on_diagonal()) return survey.as_given();
  std::optional<system_scaling> matched = matched_scaling(a);
  if (!is_even) return matched ? std::move(*matched) : survey.by_largest(a);
  system_scaling scaling = survey.as_given();
  if (matched) scaling.owners = std::move(matched->owners);
  return scaling;
}

// R A C, as an operator.
template <class Matrix>
class scaled_matrix_operator {
  using entry = std::remove_cv_t<typename Matrix::value_type>;
  using copy_type = std::conditional_t<is_complex<entry>, complex_sparse<part_of<entry>>, sparse<entry>>;

 public:
  static constexpr bool knows_magnitudes = true;

  template <class Vector, class Preconditioner>
  scaled_matrix_operator(const Matrix& a, const Preconditioner& /*m*/, const Vector& b, symmetry kind) {
    require_square_system(shape_of(a), vector_space<Vector>::size(b));
    scaling_ = choose_scaling(a, kind);
    if (scaling_.row.empty()) {
      given_.emplace(a, a.rows());
      return;
    }
    if constexpr (is_complex<entry>) {
      copy_.real = scaled_part(a, [](const entry& z) { return z.real(); });
      copy_.imag = scaled_part(a, [](const entry& z) { return z.imag(); });
    } else {
      copy_ = scaled_part(a, [](const entry& x) { return x; });
    }
    scaled_.emplace(copy_, a.rows());
  }
  scaled_matrix_operator(const scaled_matrix_operator&) = delete;
  scaled_matrix_operator& operator=(const scaled_matrix_operator&) = delete;

  [[nodiscard]] const system_scaling& scaling() const { return scaling_; }

  template <class Vector>
  void operator()(const Vector& x, Vector& y) const {
    if (given_) (*given_)(x, y);
    if (scaled_) (*scaled_)(x, y);
  }

  void magnitudes(std::span<const double> x, std::span<double> y) const {
    if (given_) given_->magnitudes(x, y);
    if (scaled_) scaled_->magnitudes(x, y);
  }

  template <class Visit>
  void visit_sizes(const Visit& visit) const {
    if (given_) given_->visit_sizes(visit);
    if (scaled_) scaled_->visit_sizes(visit);
  }

 private:
  template <class Part, class Real = std::invoke_result_t<Part, entry>>
  [[nodiscard]] sparse<Real> scaled_part(const Matrix& a, const Part& part) const {
    std::vector<std::int64_t> starts(scaling_.col.size() + 1), rows;
    std::vector<Real> values;
    visit_entries(a, [&](std::size_t i, std::size_t j, const entry& value) {
      if (rough_magnitude(part(value)) == 0) return;
      ++starts[j + 1];
      rows.push_back(static_cast<std::int64_t>(i));
      values.push_back(power_scaled(part(value), scaling_.row[i] + scaling_.col[j]));
    });
    for (std::size_t j = 1; j != starts.size(); ++j) starts[j] += starts[j - 1];
    return {a.rows(), a.cols(), starts, rows, vector_view<const Real>(values)};
  }

  system_scaling scaling_;
  copy_type copy_;
  std::optional<matrix_operator<Matrix>> given_;
  std::optional<matrix_operator<copy_type>> scaled_;
};

}  // namespace qdblas::detail
