// Scalings of rows and columns by powers of two, which are exact.
#pragma once

#include <algorithm>
#include <climits>

#include "solvers/refinement/range.hpp"

namespace qdblas::detail {

// For A(i,j) 2^(row[i] + col[j]).
struct equilibration {
  std::vector<int> row, col;
};

// Brings the largest entry of each row near 1, and then that of each column; or the columns first, if that
// saves entries from underflow. for_each_entry(f) calls f(i, j, magnitude), and may leave out zeros.
template <class Entries>
equilibration scale_by_largest(int64_t n, const Entries& for_each_entry) {
  const auto attempt = [&](bool rows_first, equilibration& scaling) {
    std::vector<int> first(n, INT_MAX), second(n, INT_MAX), lowest(n);
    const auto visit = [&](const auto& f) {
      for_each_entry([&](int64_t i, int64_t j, double size) {
        if (size != 0) f(rows_first ? i : j, rows_first ? j : i, exponent_of_magnitude(size));
      });
    };
    visit([&](int64_t i, int64_t /*j*/, int exponent) { first[i] = std::min(first[i], -exponent); });
    visit([&](int64_t i, int64_t j, int exponent) {
      second[j] = std::min(second[j], -exponent - first[i]);
      lowest[j] = std::min(lowest[j], exponent + first[i]);
    });
    for (std::vector<int>* side : {&first, &second}) std::ranges::replace(*side, INT_MAX, 0);
    int least = 0;
    for (int64_t j = 0; j != n; ++j) least = std::min(least, lowest[j] + second[j]);
    scaling = rows_first ? equilibration{first, second} : equilibration{second, first};
    return least;
  };
  equilibration by_rows, by_columns;
  const int least = attempt(true, by_rows);
  return least < -800 && attempt(false, by_columns) > least ? by_columns : by_rows;
}

// Brings the entries of a finite square matrix below 2, and one in each row and column to 1 or more. Where
// the range of double allows, no two of those share a row or column. Throws singular_matrix if the pattern
// of zeros makes the matrix singular. Along a chain of equations the exponents add up, and could push B or X
// out of range, so no row is moved by more than `largest_shift` for the sake of that transversal.
equilibration equilibrate(const block_in& a, int largest_shift = 1000);

// For a symmetric matrix, the mean of the two sides still leaves no entry above 2 (Duff and Pralet 2005).
equilibration made_symmetric(equilibration scaling);

// Brings the diagonal near 1, and keeps symmetry.
equilibration equilibrate_diagonal(const block_in& a);

// Exponents that bring the largest entry of each column near 1, once the rows are scaled by `row`.
std::vector<int> column_exponents(const block_in& a, const std::vector<int>& row = {});

// Exponents that centre the range of each column of B on 1, once its rows are scaled by `row`.
// Throws not_converged if that range is too wide for double.
std::vector<int> centring_exponents(const block_in& b, const std::vector<int>& row);

}  // namespace qdblas::detail
