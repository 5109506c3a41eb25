#include "solvers/blas/modified_rotations.hpp"

#include "solvers/blocks/products.hpp"

namespace qdblas::detail {
namespace {

// The flags.
constexpr double identity = -2, all_stored = -1, unit_diagonal = 0, unit_antidiagonal = 1;

struct weighted_row {
  scalar weight, h[2];

  // Keeps the weight between 2^-24 and 2^24. Returns the exponent that the row gained.
  int rescale() {
    constexpr int step = 12;
    int exponent = 0;
    while (is_ordinary(weight.leading()) && !(0x1p-24 < abs(weight) && abs(weight) < 0x1p24)) {
      const int shift = std::abs(weight.leading()) > 1 ? step : -step;
      weight = ldexp(weight, -2 * shift);
      exponent += shift;
    }
    for (scalar& entry : h) entry = ldexp(entry, exponent);
    return exponent;
  }
};

}  // namespace

void make_modified_rotation(const block_out& d1, const block_out& d2, const block_out& x1, const scalar& y1,
                            const block_out& h) {
  const scalar first_weight(d1), second_weight(d2), x(x1);
  const scalar weighted_x = first_weight * x, weighted_y = second_weight * y1;
  const bool has_answer = !(first_weight < 0);
  if (has_answer && weighted_y.is(0)) return scalar(identity).store(h);

  const bool keeps_order = abs(weighted_y * y1) < abs(weighted_x * x);
  const scalar ratio = keeps_order ? y1 / x : x / y1;
  const scalar weighted_ratio = keeps_order ? weighted_y / weighted_x : weighted_x / weighted_y;
  const scalar growth = 1 + ratio * weighted_ratio;
  weighted_row rows[2];
  scalar reduced;
  double flag = all_stored;  // of zeros, if a negative weight leaves no answer
  if (has_answer && keeps_order && 0 < growth) {
    rows[0] = {first_weight / growth, {1, weighted_ratio}};
    rows[1] = {second_weight / growth, {-ratio, 1}};
    reduced = x * growth;
    flag = unit_diagonal;
  } else if (has_answer && !keeps_order && !(second_weight < 0)) {
    rows[0] = {second_weight / growth, {weighted_ratio, 1}};
    rows[1] = {first_weight / growth, {-1, ratio}};
    reduced = y1 * growth;
    flag = unit_antidiagonal;
  }
  const int exponent = rows[0].rescale();
  if (rows[1].rescale() != 0 || exponent != 0) flag = all_stored;
  rows[0].weight.store(d1);
  rows[1].weight.store(d2);
  ldexp(reduced, exponent).store(x1);
  scalar(flag).store(h);
  for (int p = 0; p != 4; ++p) {
    if (flag != (p % 3 == 0 ? unit_diagonal : unit_antidiagonal)) rows[p % 2].h[p / 2].store(h, 1 + p);
  }
}

void apply_modified_rotation(const block_in& h, const block_out& x, const block_out& y) {
  const scalar flag(h);
  if (flag.is(identity)) return;
  const auto entry = [&](int64_t p, double implying_flag, double implied) {
    return flag.is(implying_flag) ? implied : scalar(h, p);
  };
  transform(entry(1, unit_diagonal, 1), entry(3, unit_antidiagonal, 1), entry(2, unit_antidiagonal, -1),
            entry(4, unit_diagonal, 1), x, y);
}

}  // namespace qdblas::detail
