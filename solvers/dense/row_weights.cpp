#include "solvers/dense/row_weights.hpp"

#include <algorithm>

#include "solvers/refinement/range.hpp"

namespace qdblas::detail {

row_weights::row_weights(const block_in& a, const std::vector<int>& first_guess) : scaling(a.cols) {
  constexpr int widest_even_spread = 4, lowest_column = -800;
  if (a.empty()) return;
  std::vector<int> weights(a.rows, exponent_of_zero), lifts(a.cols);
  for (int64_t j = 0; j != a.cols; ++j) {
    const int guess = first_guess.empty() ? 0 : first_guess[j];
    for (int64_t i = 0; i != a.rows; ++i)
      weights[i] = std::max(weights[i], exponent_of_magnitude(a.magnitude(i, j)) + guess);
  }
  const int heaviest = *std::max_element(weights.begin(), weights.end());
  are_even = heaviest - *std::min_element(weights.begin(), weights.end()) <= widest_even_spread;

  for (int64_t j = 0; j != a.cols; ++j) {
    const double largest = largest_magnitude(a.col(j));
    if (largest == 0) continue;
    has_moderate_columns = has_moderate_columns && is_moderate(largest);
    int unit = exponent_of_zero;
    for (int64_t i = 0; i != a.rows; ++i) {
      if (a.magnitude(i, j) != 0)
        unit = std::max(unit, exponent_of_magnitude(a.magnitude(i, j)) - weights[i]);
    }
    lifts[j] = std::max(0, lowest_column - (exponent_of_magnitude(largest) - unit - heaviest));
    scaling[j] = lifts[j] - unit - heaviest;
  }

  const int lowest_whole = heaviest + exponent_of_magnitude(least_with_all_limbs(a.limb_count()));
  for (int64_t i = 0; i != a.rows; ++i) {
    for (int64_t j = 0; j != a.cols && weights[i] < lowest_whole; ++j) {
      if (a.magnitude(i, j) == 0 || weights[i] + lifts[j] >= lowest_whole) continue;
      underflowing_rows.push_back(i);
      break;
    }
  }
}

}  // namespace qdblas::detail
