#include "solvers/refinement/equilibration.hpp"

#include <algorithm>

#include <qdblas/solve_report.hpp>

namespace qdblas::detail {
namespace {

// Finds the transversal with the largest product by the Hungarian method. Its dual variables are the
// scaling (Olschowka and Neumaier 1996). `scaling` starts with no scaled exponent above 0.
void scale_to_transversal(const block_in& a, equilibration& scaling) {
  const int64_t n = a.rows;
  std::vector<int64_t> column_of(n, -1), row_of(n, -1), reached_from(n), visited;
  std::vector<int> distance(n);
  std::vector<char> is_visited(n);
  for (int64_t start = 0; start != n; ++start) {
    // Dijkstra's search for the nearest row that has no column yet.
    std::fill(distance.begin(), distance.end(), -exponent_of_zero / 2);
    std::fill(is_visited.begin(), is_visited.end(), 0);
    visited.clear();
    int64_t nearest = -1;
    int length = 0;
    for (int64_t j = start; j >= 0; j = column_of[nearest]) {
      int best = -exponent_of_zero;  // twice the distance, and one more for a row that is taken
      const int base = length - scaling.col[j];
      for (int64_t i = 0; i != n && best != 2 * length; ++i) {
        if (is_visited[i] != 0) continue;
        if (const int through = base - scaling.row[i] - exponent_of_magnitude(a.magnitude(i, j));
            through < distance[i]) {
          distance[i] = through;
          reached_from[i] = j;
        }
        if (const int rank = 2 * distance[i] + (column_of[i] < 0 ? 0 : 1); rank < best) {
          best = rank;
          nearest = i;
        }
      }
      if (best == -exponent_of_zero) {
        throw singular_matrix("the matrix is singular: its zeros make column " + std::to_string(start + 1) +
                                  " (counting from 1) depend on those before it",
                              start);
      }
      length = distance[nearest];
      is_visited[nearest] = 1;
      visited.push_back(nearest);
    }
    scaling.col[start] += length;
    for (const int64_t i : visited) {
      scaling.row[i] -= length - distance[i];
      if (column_of[i] >= 0) scaling.col[column_of[i]] += length - distance[i];
    }
    for (int64_t i = nearest; i >= 0;) {
      column_of[i] = reached_from[i];
      i = std::exchange(row_of[reached_from[i]], i);
    }
  }
}

int undoing(int exponent) { return exponent < exponent_of_zero / 2 ? 0 : -exponent; }

}  // namespace

equilibration equilibrate(const block_in& a, int largest_shift) {
  const int64_t n = a.rows;
  const equilibration by_largest = scale_by_largest(n, [&](const auto& visit) {
    for (int64_t j = 0; j != n; ++j) {
      for (int64_t i = 0; i != n; ++i) visit(i, j, a.magnitude(i, j));
    }
  });
  equilibration matched = by_largest;
  scale_to_transversal(a, matched);
  for (int64_t i = 0; i != n; ++i) {
    if (by_largest.row[i] - matched.row[i] > largest_shift) return by_largest;
  }
  return matched;
}

equilibration made_symmetric(equilibration scaling) {
  for (std::size_t i = 0; i != scaling.row.size(); ++i)
    scaling.row[i] = scaling.col[i] = (scaling.row[i] + scaling.col[i]) >> 1;
  return scaling;
}

equilibration equilibrate_diagonal(const block_in& a) {
  std::vector<int> exponents(a.rows);
  for (int64_t i = 0; i != a.rows; ++i) exponents[i] = undoing(exponent_of_magnitude(a.magnitude(i, i))) / 2;
  return {exponents, exponents};
}

std::vector<int> column_exponents(const block_in& a, const std::vector<int>& row) {
  std::vector<int> exponents(a.cols);
  for (int64_t j = 0; j != a.cols; ++j) {
    int largest = row.empty() ? exponent_of_magnitude(largest_magnitude(a.col(j))) : exponent_of_zero;
    for (int64_t i = 0; i != std::ssize(row); ++i)
      largest = std::max(largest, exponent_of_magnitude(a.magnitude(i, j)) + row[i]);
    exponents[j] = undoing(largest);
  }
  return exponents;
}

std::vector<int> centring_exponents(const block_in& b, const std::vector<int>& row) {
  constexpr int widest_range = 2020;
  std::vector<int> exponents(b.cols);
  for (int64_t j = 0; j != b.cols; ++j) {
    int high = exponent_of_zero, low = -exponent_of_zero;
    for (int64_t i = 0; i != b.rows; ++i) {
      if (b.magnitude(i, j) == 0) continue;
      const int exponent = exponent_of_magnitude(b.magnitude(i, j)) + (row.empty() ? 0 : row[i]);
      high = std::max(high, exponent);
      low = std::min(low, exponent);
    }
    if (high == exponent_of_zero) continue;
    if (high - low > widest_range)
      throw not_converged("the scaled right-hand side spans more than the range of double", {});
    exponents[j] = (high - low) / 2 - high;
  }
  return exponents;
}

}  // namespace qdblas::detail
