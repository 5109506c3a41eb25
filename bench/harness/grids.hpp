// The Laplacian on a square or a cube, by differences between neighbours.
#pragma once

#include <vector>

#include <qdblas/sparse.hpp>
#include <qdblas/vector.hpp>

namespace qdblas::bench {

template <class T>
sparse<T> laplacian(std::int64_t side, int dimensions) {
  const std::int64_t plane = side * side, n = dimensions == 2 ? plane : plane * side;
  std::vector<std::int64_t> starts{0}, rows;
  std::vector<double> values;
  for (std::int64_t j = 0; j != n; ++j) {
    for (const std::int64_t step :
         {-plane, -side, std::int64_t{-1}, std::int64_t{0}, std::int64_t{1}, side, plane}) {
      const std::int64_t i = j + step, span = std::abs(step) * side;
      if (i < 0 || i >= n || (step != 0 && i / span != j / span)) continue;
      rows.push_back(i);
      values.push_back(step == 0 ? 2 * dimensions : -1);
    }
    starts.push_back(std::ssize(rows));
  }
  return {n, n, starts, rows, vector<T>(vector_view<const double>(values))};
}

}  // namespace qdblas::bench
