// Operations on each entry. A scalar meets every entry of the other operand.
#include <random>

#include <qdblas/random.hpp>

#include "bindings/scilab/gateway/call.hpp"

namespace qdblas::scilab {
namespace {

std::pair<input, input> matched_operands(call& c) {
  const outline left = c.outline_of(0), right = c.outline_of(1);
  if (!left.is_scalar() && !right.is_scalar() && (left.rows != right.rows || left.cols != right.cols)) {
    throw std::invalid_argument("the sizes " + left.text() + " and " + right.text() + " differ");
  }
  const auto repeated = [](const input& x, const outline& shape) {
    return input{x.data, shape.rows, shape.cols, 0, 0, x.limb_stride, x.limb_count};
  };
  const input a = c.dense(0), b = c.dense(1);
  if (right.is_scalar()) return {a, repeated(b, left)};
  return {left.is_scalar() ? repeated(a, right) : a, b};
}

template <class Function>
void fill(const output& result, const Function& value_at) {
  for (int64_t j = 0; j != result.cols; ++j) {
    for (int64_t i = 0; i != result.rows; ++i) set_entry(result, i, j, value_at(i, j));
  }
}

// To a C routine, a dd is the front of a qd.
template <class Routine, class... Numbers>
qd evaluated(Routine routine, const Numbers&... x) {
  std::array<double, 4> limbs{};
  routine(x.limbs().data()..., limbs.data());
  return detail::from_normalised(limbs);
}

auto on_kernel(untyped::binary f) {
  return [f](call& c) { combine_entries(f, c); };
}

auto on_kernel(untyped::unary f) {
  return [f](call& c) {
    const input a = c.dense(0);
    untyped::apply(f, a, c.new_result(a.rows, a.cols, a.limb_count));
  };
}

auto one_by_one(qdblas_unary_function* in_dd, qdblas_unary_function* in_qd) {
  return [=](call& c) {
    const input a = c.dense(0);
    fill(c.new_result(a.rows, a.cols, a.limb_count),
         [&](int64_t i, int64_t j) { return evaluated(a.limb_count == 4 ? in_qd : in_dd, entry(a, i, j)); });
  };
}

auto one_by_one(qdblas_binary_function* in_dd, qdblas_binary_function* in_qd) {
  return [=](call& c) {
    const auto operands = matched_operands(c);
    const output result = c.new_result(operands.first.rows, operands.first.cols, c.widest());
    fill(result, [&](int64_t i, int64_t j) {
      return evaluated(result.limb_count == 4 ? in_qd : in_dd, entry(operands.first, i, j),
                       entry(operands.second, i, j));
    });
  };
}

// -1, 0, 1 or NaN, so that a comparison of it with 0 is that of the operands. As in Scilab, [] equals only
// [].
void order(call& c) {
  const bool left_is_empty = c.outline_of(0).is_empty(), right_is_empty = c.outline_of(1).is_empty();
  if (left_is_empty || right_is_empty) {
    *c.new_result(1, 1, 1).data = left_is_empty == right_is_empty ? 0 : NAN;
    return;
  }
  const auto operands = matched_operands(c);
  fill(c.new_result(operands.first.rows, operands.first.cols, 1), [&](int64_t i, int64_t j) {
    const auto found = entry(operands.first, i, j) <=> entry(operands.second, i, j);
    return qd(std::is_lt(found) ? -1 : std::is_gt(found) ? 1 : std::is_eq(found) ? 0 : NAN);
  });
}

// (limb count, a0, a1, ...): the sum of matrices of doubles.
void from_limbs(call& c) {
  const int limb_count = c.limb_count(0);
  std::vector<input> terms;
  for (std::size_t k = 1; k == 1 || k < c.argument_count(); ++k) {
    terms.push_back(c.dense(k));
    if (terms.back().limb_count != 1 || terms.back().rows != terms[0].rows ||
        terms.back().cols != terms[0].cols || std::ssize(terms) > limb_count) {
      throw std::invalid_argument("the limbs must be at most " + std::to_string(limb_count) +
                                  " matrices of doubles, all of one size");
    }
  }
  fill(c.new_result(terms[0].rows, terms[0].cols, limb_count), [&](int64_t i, int64_t j) {
    std::array<double, 4> limbs{};
    for (std::size_t l = 0; l != terms.size(); ++l) limbs[l] = entry(terms[l], i, j).limb(0);
    return qd::from_limbs(limbs);
  });
}

void root(call& c) {
  const input a = c.dense(0);
  const int n = c.integer(1);
  untyped::rootn(a, n, c.new_result(a.rows, a.cols, a.limb_count));
}

// The row of the first largest entry in each column. A NaN counts only if there is nothing else.
void largest(call& c) {
  const input a = c.dense(0);
  std::vector<int64_t> rows(a.cols);
  for (int64_t j = 0; j != a.cols; ++j) {
    for (int64_t i = 1; i < a.rows; ++i) {
      const qd best = entry(a, rows[j], j);
      if (entry(a, i, j) > best || std::isnan(best.limb(0))) rows[j] = i;
    }
  }
  c.give_indices(rows);
}

// (limb count, rows, columns, seed).
void uniform(call& c) {
  std::mt19937_64 engine(c.integer(3));
  fill(c.new_result(c.integer(1), c.integer(2), c.limb_count(0)),
       [&](int64_t, int64_t) { return generate_canonical<qd>(engine); });
}

void constant(call& c) {
  std::array<double, 4> limbs{};
  throw_on_failure(qdblas_qd_constant(c.text(1).c_str(), limbs.data()));
  c.give(planes(limbs.data(), 1, 1, c.limb_count(0)));
}

}  // namespace

void combine_entries(untyped::binary f, call& c) {
  const auto [a, b] = matched_operands(c);
  untyped::apply(f, a, b, c.new_result(a.rows, a.cols, c.widest()));
}

void add_entrywise(operations& table) {
  using untyped::binary, untyped::unary;
  // clang-format off
#define KERNEL(kind, name) {#name, on_kernel(kind::name)}
#define SCALAR(name, routine) {#name, one_by_one(qdblas_dd_##routine, qdblas_qd_##routine)}
  table.insert({
      KERNEL(binary, add), KERNEL(binary, subtract), KERNEL(binary, multiply), KERNEL(binary, divide),
      KERNEL(unary, copy), KERNEL(unary, negate), KERNEL(unary, abs), KERNEL(unary, floor), KERNEL(unary, ceil),
      KERNEL(unary, sqrt), KERNEL(unary, exp), KERNEL(unary, log), KERNEL(unary, sin), KERNEL(unary, cos),
      KERNEL(unary, tan), SCALAR(round, round), SCALAR(int, trunc), SCALAR(log10, log10), SCALAR(log1p, log1p),
      SCALAR(asin, asin), SCALAR(acos, acos), SCALAR(atan, atan), SCALAR(sinh, sinh), SCALAR(cosh, cosh),
      SCALAR(tanh, tanh), SCALAR(gamma, tgamma), SCALAR(power, pow), SCALAR(atan2, atan2),
      {"order", order}, {"from_limbs", from_limbs}, {"root", root}, {"largest", largest}, {"uniform", uniform},
      {"constant", constant}});
  // clang-format on
}

}  // namespace qdblas::scilab
