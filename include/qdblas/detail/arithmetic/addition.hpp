// Addition with an error relative to the result, however much cancels.
#pragma once

#include <utility>

#include <qdblas/detail/arithmetic/levels.hpp>
#include <qdblas/detail/arithmetic/normalise.hpp>

namespace qdblas::detail {

// An accumulation network is a fixed list of gates on the wires x0, y0, x1, y1, ... A gate leaves the
// sum on its first wire and the error on its second; the result is the first N wires.
enum class gate_kind { exact, ordered, rounded };  // TwoSum, FastTwoSum, plain sum
struct gate {
  gate_kind kind;
  std::size_t sum, error;
};

template <std::size_t N, std::size_t M>
struct addition_network {};

// Joldes, Muller and Popescu 2017, algorithm 4: 10 operations, within 2 * 2^-106.
template <>
struct addition_network<2, 1> {
  using enum gate_kind;
  static constexpr gate gates[] = {{exact, 0, 1}, {rounded, 1, 2}, {ordered, 0, 1}};
};

// Their algorithm 6: 20 operations, within 3 * 2^-106.
template <>
struct addition_network<2, 2> {
  using enum gate_kind;
  static constexpr gate gates[] = {{exact, 0, 1},   {exact, 2, 3},   {rounded, 1, 2},
                                   {ordered, 0, 1}, {rounded, 1, 3}, {ordered, 0, 1}};
};

// Zhang and Aiken 2025, the four-term network: 31 gates. The worst error seen is 0.7 * 2^-212.
template <>
struct addition_network<4, 4> {
  using enum gate_kind;
  static constexpr gate gates[] = {
      {exact, 0, 1},   {exact, 2, 3},   {exact, 4, 5},   {exact, 6, 7},   {ordered, 0, 2}, {rounded, 1, 7},
      {exact, 3, 4},   {exact, 5, 6},   {exact, 1, 6},   {ordered, 2, 3}, {exact, 4, 5},   {ordered, 0, 2},
      {ordered, 3, 4}, {exact, 1, 3},   {ordered, 2, 6}, {rounded, 4, 5}, {exact, 1, 2},   {exact, 3, 4},
      {ordered, 0, 1}, {exact, 2, 3},   {rounded, 4, 6}, {ordered, 1, 2}, {exact, 3, 4},   {ordered, 0, 1},
      {ordered, 2, 3}, {ordered, 1, 2}, {rounded, 3, 4}, {ordered, 0, 1}, {ordered, 2, 3}, {ordered, 1, 2},
      {ordered, 2, 3}};
};

template <gate_kind Kind, class V>
QDBLAS_INLINE void apply_gate(V& sum, V& error) {
  if constexpr (Kind == gate_kind::exact) {
    two_sum(sum, error);
  } else if constexpr (Kind == gate_kind::ordered) {
    fast_two_sum(sum, error);
  } else {
    sum = spare_add(sum, error);
  }
}

template <class V, std::size_t N, std::size_t M, std::size_t... G>
QDBLAS_INLINE limbs<V, N> add_by_network(const limbs<V, N>& x, const limbs<V, M>& y,
                                         std::index_sequence<G...> /*gates*/) {
  constexpr auto& gates = addition_network<N, M>::gates;
  limbs<V, 2 * N> wires{};
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != N; ++i) wires[2 * i] = x[i];
  QDBLAS_UNROLL
  for (std::size_t i = 0; i != M; ++i) wires[2 * i + 1] = y[i];
  (apply_gate<gates[G].kind>(std::get<gates[G].sum>(wires), std::get<gates[G].error>(wires)), ...);
  return resized<N>(wires);
}

// The leading limbs of the exact sum.
template <class V, std::size_t N, std::size_t M>
QDBLAS_COLD limbs<V, N> add_exactly(const limbs<V, N>& x, const limbs<V, M>& y) {
  return resized<N>(sweep_until_normalised(add_levels<N + M>(x, y)));
}

// For limb counts without a network. A guard level covers mild cancellation: within 2 * 2^(-53 N).
template <class V, std::size_t N, std::size_t M>
QDBLAS_INLINE limbs<V, N> add_with_guard(const limbs<V, N>& x, const limbs<V, M>& y) {
  using ops = lane<V>;
  const auto sum = round_levels<N>(add_levels<N + 1>(x, y));
  const auto cancelled = ops::abs(sum[0]) < ops::mul(ops::abs(x[0]), ops::splat(0x1p-16));
  return ops::any(cancelled) ? selected(cancelled, add_exactly(x, y), sum) : sum;
}

// Error-free sums lose the sign of a zero. In double, x + y is -0 only if both are.
template <class V>
QDBLAS_INLINE V with_zero_sign(V sum, V x, V y) {
  if constexpr (requires { lane<V>::negative_if_both(sum, x, y); }) {
    return lane<V>::negative_if_both(sum, x, y);
  } else {
    return lane<V>::select((sum == V{}) & (x + y == V{}), x + y, sum);
  }
}

// x + y for normalised, finite operands. The result has the limbs of the wider one.
template <class V, std::size_t N, std::size_t M>
QDBLAS_INLINE auto add(const limbs<V, N>& x, const limbs<V, M>& y) {
  if constexpr (N < M) {
    return add(y, x);
  } else {
    limbs<V, N> sum{};
    if constexpr (requires { addition_network<N, M>::gates; }) {
      sum = add_by_network(x, y, std::make_index_sequence<std::size(addition_network<N, M>::gates)>{});
    } else {
      sum = add_with_guard(x, y);
    }
    sum[0] = with_zero_sign(sum[0], x[0], y[0]);
    return sum;
  }
}

}  // namespace qdblas::detail
