#include "dispatch/dense/repair.hpp"

namespace qdblas::detail {

qd read_number(const vector_in& x) {
  std::array<double, 4> values{};
  for (int l = 0; l != x.limb_count; ++l) values[l] = x.data[l * x.limb_stride];
  // Other libraries follow an Inf with NaN limbs.
  return from_normalised(std::isfinite(values[0]) ? values : from_leading<4>(values[0]));
}

void write_number(const qd& value, const vector_out& y) {
  for (int l = 0; l != y.limb_count; ++l) y.data[l * y.limb_stride] = value.limb(l);
}

qd careful_sum(int64_t count, const std::function<std::pair<vector_in, vector_in>(int64_t)>& pair_at) {
  // Nearly always double itself is not finite, and that is the answer.
  double in_double = 0;
  for (int64_t t = 0; t != count && !std::isnan(in_double); ++t) {
    const auto [x, y] = pair_at(t);
    in_double += *x.data * *y.data;
  }
  if (!std::isfinite(in_double)) return from_normalised(from_leading<4>(in_double));

  qd sum{};
  for (int64_t t = 0; t != count; ++t) {
    const auto [x, y] = pair_at(t);
    sum += read_number(x) * read_number(y);
  }
  return sum;
}

qd careful_dot(int64_t n, const vector_in& x, const vector_in& y) {
  return careful_sum(n, [&](int64_t i) { return std::pair(x.from(i), y.from(i)); });
}

void careful_update(const context& call, const double* alpha, const qd& x, const double* beta,
                    const vector_out& y) {
  qd result = read_number(as_vector(alpha, call.limb_count)) * x;
  if (beta[0] != 0) result += read_number(as_vector(beta, call.limb_count)) * read_number(y);
  write_number(result, y);
}

void repair_entries(const context& call, int64_t count, const int32_t* entries, const double* alpha,
                    const vector_in& x, const double* beta, const vector_out& y) {
  for (int64_t s = 0; s != count; ++s)
    careful_update(call, alpha, read_number(x.from(entries[s])), beta, y.from(entries[s]));
}

}  // namespace qdblas::detail
