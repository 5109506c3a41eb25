#include "solvers/sparse/equilibration.hpp"

#include <algorithm>
#include <climits>
#include <queue>
#include <tuple>

#include <qdblas/solve_report.hpp>

namespace qdblas::detail {
namespace {

[[noreturn]] void blame(const char* line, int index, const char* fault, int column) {
  throw singular_matrix(std::string("the matrix is singular: ") + line + " " + std::to_string(index + 1) +
                            " (counting from 1) " + fault,
                        column);
}

void require_entries_in_each_line(const sparse_magnitudes& a) {
  std::vector<bool> is_used(a.size());
  for (const int i : a.rows) is_used[i] = true;
  for (int j = 0; j != a.size(); ++j) {
    if (!is_used[j]) blame("row", j, "is zero", -1);
    if (a.starts[j] == a.starts[j + 1]) blame("column", j, "is zero", j);
  }
}

// Matches each column to a row by shortest augmenting paths, where an entry's length is how far its scaled
// exponent lies below 0, and rescales so that the matched entries have length 0 (Duff and Koster 2001).
// Returns each row's column.
std::vector<int> scale_to_matching(const sparse_magnitudes& a, const std::vector<int>& exponents,
                                   equilibration& scaling) {
  constexpr int none = -1;
  std::vector<int> owner(a.size(), none), matched_row(a.size(), none), parent(a.size());
  std::vector<int> distance(a.size(), INT_MAX), seen;
  for (int root = 0; root != a.size(); ++root) {
    // Of rows at one distance, free ones come first, and then those that were seen first.
    using candidate = std::tuple<int, bool, std::size_t>;
    std::priority_queue<candidate, std::vector<candidate>, std::greater<>> frontier;
    int row = none, reach = 0;
    for (int j = root; j != none; j = owner[row]) {
      for (int p = a.starts[j]; p != a.starts[j + 1]; ++p) {
        const int i = a.rows[p], length = reach - (exponents[p] + scaling.row[i] + scaling.col[j]);
        if (length >= distance[i]) continue;
        distance[i] = length;
        parent[i] = j;
        frontier.emplace(length, owner[i] != none, seen.size());
        seen.push_back(i);
      }
      do {
        if (frontier.empty()) blame("column", root, "depends on those before it, by their zeros alone", root);
        reach = std::get<0>(frontier.top());
        row = seen[std::get<2>(frontier.top())];
        frontier.pop();
      } while (reach != distance[row]);
    }
    scaling.col[root] += reach;
    for (const int i : seen) {
      const int slack = reach - std::exchange(distance[i], INT_MAX);
      if (slack <= 0) continue;
      scaling.row[i] -= slack;
      scaling.col[owner[i]] += slack;
    }
    seen.clear();
    while (row != none) {
      owner[row] = parent[row];
      std::swap(row, matched_row[owner[row]]);
    }
  }
  return owner;
}

}  // namespace

equilibration equilibrate(const sparse_magnitudes& a) {
  std::vector<int> owner;
  return equilibrate(a, owner);
}

equilibration equilibrate(const sparse_magnitudes& a, std::vector<int>& owner) {
  std::vector<int> exponents(a.values.size());
  std::transform(a.values.begin(), a.values.end(), exponents.begin(), [](double x) { return std::ilogb(x); });
  require_entries_in_each_line(a);
  const equilibration plain = scale_by_largest(a.size(), [&](const auto& visit) {
    for (int j = 0; j != a.size(); ++j) {
      for (int p = a.starts[j]; p != a.starts[j + 1]; ++p) visit(a.rows[p], j, a.values[p]);
    }
  });
  equilibration matched = plain;
  owner = scale_to_matching(a, exponents, matched);
  // Shifts accumulate along a chain of equations. Beyond this they would take B out of range.
  constexpr int widest_shift = 1200;
  const auto near = [](int before, int after) { return before - after <= widest_shift; };
  if (std::equal(plain.row.begin(), plain.row.end(), matched.row.begin(), near)) return matched;
  owner.clear();
  return plain;
}

}  // namespace qdblas::detail
