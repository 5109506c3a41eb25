#include <qdblas/summation.hpp>

#include <stdexcept>
#include <string>

#include <qdblas/detail/arithmetic/error_free.hpp>

#include "platform/float_state.hpp"

namespace qdblas {
namespace {

// The k passes of SumK run side by side, each on the errors of the one before, so no array is stored.
class cascade {
 public:
  explicit cascade(int k) : last_(static_cast<std::size_t>(k) - 1) {
    if (k < 1 || k > max_summation_folds) {
      throw std::invalid_argument("k must be from 1 to " + std::to_string(max_summation_folds) + ", not " +
                                  std::to_string(k));
    }
  }

  void add(double term, std::size_t pass) {
    for (; pass < last_; ++pass) detail::two_sum(sums_[pass], term);
    sums_[last_] += term;
  }

  // Inf, NaN and overflow give what the plain sum gives.
  double finish() {
    for (std::size_t pass = 0; pass != last_; ++pass) add(sums_[pass], pass + 1);
    return std::isnan(sums_[last_]) ? sums_[0] : sums_[last_];
  }

 private:
  std::array<double, max_summation_folds> sums_{};
  std::size_t last_;
};

}  // namespace

double sum_k(std::span<const double> x, int k) {
  const detail::standard_float_state state;
  cascade sum(k);
  for (const double term : x) sum.add(term, 0);
  return sum.finish();
}

double dot_k(std::span<const double> x, std::span<const double> y, int k) {
  const detail::standard_float_state state;
  if (x.size() != y.size()) {
    throw std::invalid_argument("dot_k: x has " + std::to_string(x.size()) + " elements but y has " +
                                std::to_string(y.size()));
  }
  cascade sum(k);
  for (std::size_t i = 0; i != x.size(); ++i) {
    const auto [product, error] = detail::two_product(x[i], y[i]);
    sum.add(product, 0);
    if (k > 1) sum.add(error, 1);
  }
  return sum.finish();
}

}  // namespace qdblas
