#include "solvers/sparse/equilibration.hpp"

#include <algorithm>
#include <climits>
#include <queue>
#include <tuple>

#include <qdblas/solve_report.hpp>

#include "solvers/sparse/entries.hpp"
#include "solvers/sparse/multifrontal/graph.hpp"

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

// Without the lines that are left out, and with `filler` on the diagonal where `fills` says.
sparse_magnitudes with_diagonal(const sparse_magnitudes& a, const std::vector<bool>& is_left_out,
                                const std::vector<bool>& fills, double filler) {
  sparse_magnitudes result;
  for (int j = 0; j != a.size(); ++j) {
    for (int p = a.starts[j]; p != a.starts[j + 1]; ++p) {
      if (is_left_out[j] || is_left_out[a.rows[p]]) continue;
      result.rows.push_back(a.rows[p]);
      result.values.push_back(a.values[p]);
    }
    if (fills[j]) {
      result.rows.push_back(j);
      result.values.push_back(filler);
    }
    result.starts.push_back(static_cast<int>(result.rows.size()));
  }
  return result;
}

}  // namespace

sparse_magnitudes magnitudes_of(const ccs_matrix& pattern, const block_in& values, bool mirrors) {
  const auto for_each_nonzero = [&](const auto& visit) {
    for_each_entry(pattern, [&](int64_t p, int i, int j) {
      const double size = values.magnitude(p, 0);
      if (size != 0) visit(i, j, size);
      if (size != 0 && mirrors && i != j) visit(j, i, size);
    });
  };
  index_lists columns = index_lists::collect(static_cast<int>(pattern.cols()), [&](const auto& add) {
    for_each_nonzero([&](int i, int j, double /*size*/) { add(j, i); });
  });
  std::vector<double> sizes(columns.items.size());
  std::vector<int> next = columns.starts;
  // The modulus of a complex entry may overflow.
  for_each_nonzero([&](int /*i*/, int j, double size) { sizes[next[j]++] = std::min(size, 0x1.fp1023); });
  return {std::move(columns.starts), std::move(columns.items), std::move(sizes)};
}

matched_equilibration equilibrate(const sparse_magnitudes& a) {
  std::vector<int> exponents(a.values.size());
  std::transform(a.values.begin(), a.values.end(), exponents.begin(), [](double x) { return std::ilogb(x); });
  require_entries_in_each_line(a);
  const equilibration plain = scale_by_largest(a.size(), [&](const auto& visit) {
    for (int j = 0; j != a.size(); ++j) {
      for (int p = a.starts[j]; p != a.starts[j + 1]; ++p) visit(a.rows[p], j, a.values[p]);
    }
  });
  equilibration matched = plain;
  std::vector<int> owners = scale_to_matching(a, exponents, matched);
  // Shifts accumulate along a chain of equations. Beyond this they would take B out of range.
  constexpr int widest_shift = 1200;
  const auto near = [](int before, int after) { return before - after <= widest_shift; };
  const bool is_in_range = std::equal(plain.row.begin(), plain.row.end(), matched.row.begin(), near);
  return {is_in_range ? matched : plain, std::move(owners), is_in_range};
}

equilibration equilibrate_symmetric(const sparse_magnitudes& a) {
  std::vector<bool> is_hollow(a.size()), is_unmatched(a.size());
  for (int j = 0; j != a.size(); ++j)
    is_hollow[j] = std::count(a.rows.begin() + a.starts[j], a.rows.begin() + a.starts[j + 1], j) == 0;
  const std::vector<int> owners = equilibrate(with_diagonal(a, is_unmatched, is_hollow, 0x1p-1074)).owners;
  for (int j = 0; j != a.size(); ++j) is_unmatched[j] = is_hollow[j] && owners[j] == j;
  equilibration scaling =
      made_symmetric(equilibrate(with_diagonal(a, is_unmatched, is_unmatched, 1)).scaling);
  for (int j = 0; j != a.size(); ++j) {
    int largest = exponent_of_zero;
    for (int p = a.starts[j]; is_unmatched[j] && p != a.starts[j + 1]; ++p)
      largest = std::max(largest, std::ilogb(a.values[p]) + scaling.row[a.rows[p]]);
    if (largest != exponent_of_zero) scaling.row[j] = scaling.col[j] = -largest;
  }
  return scaling;
}

equilibration scaling_for_pivots(const sparse_magnitudes& a, equilibration matched, bool is_symmetric) {
  if (is_symmetric) matched = made_symmetric(std::move(matched));
  std::vector<double> sums(a.size());
  for (int j = 0; j != a.size(); ++j) {
    for (int p = a.starts[j]; p != a.starts[j + 1]; ++p)
      sums[a.rows[p]] += std::ldexp(a.values[p], matched.row[a.rows[p]] + matched.col[j]);
  }
  for (int i = 0; i != a.size(); ++i) matched.row[i] -= sums[i] < 32 ? 0 : std::ilogb(sums[i]);
  if (is_symmetric) matched.col = matched.row;
  return matched;
}

std::vector<int> owners_for_lu(const sparse_magnitudes& a, const matched_equilibration& matched) {
  constexpr int least_exponent = -6;
  int strong = 0;
  for (int j = 0; j != a.size(); ++j) {
    for (int p = a.starts[j]; p != a.starts[j + 1]; ++p) {
      if (a.rows[p] == j &&
          std::ilogb(a.values[p]) + matched.scaling.row[j] + matched.scaling.col[j] >= least_exponent)
        ++strong;
    }
  }
  return strong == a.size() ? std::vector<int>() : matched.owners;
}

equilibration equilibrate_diagonal(const ccs_matrix& pattern, const block_in& values, double least) {
  std::vector<int> largest(pattern.cols(), exponent_of_magnitude(least)),
      beside(largest.size(), exponent_of_zero);
  for_each_entry(pattern, [&](int64_t p, int i, int j) {
    if (i == j) largest[j] = std::max(largest[j], exponent_of_magnitude(values.magnitude(p, 0)));
  });
  if (std::ranges::count(largest, exponent_of_zero) != 0) {
    for_each_entry(pattern, [&](int64_t p, int i, int j) {
      const int own = exponent_of_magnitude(values.magnitude(p, 0));
      for (const auto& [k, other] : {std::pair(i, j), std::pair(j, i)}) {
        if (own != exponent_of_zero)
          beside[k] =
              std::max(beside[k], largest[other] == exponent_of_zero ? own / 2 : own - largest[other] / 2);
      }
    });
  }
  std::vector<int> exponents(largest.size());
  for (std::size_t j = 0; j != exponents.size(); ++j)
    exponents[j] = largest[j] != exponent_of_zero  ? -largest[j] / 2
                   : beside[j] != exponent_of_zero ? -beside[j]
                                                   : 0;
  return {exponents, exponents};
}

void scale_entries(const ccs_matrix& pattern, const equilibration& scaling, const block_out& values) {
  std::vector<int> exponents(values.rows);
  for_each_entry(pattern, [&](int64_t p, int i, int j) { exponents[p] = scaling.row[i] + scaling.col[j]; });
  scale_by_powers(values, exponents, {});
}

}  // namespace qdblas::detail
