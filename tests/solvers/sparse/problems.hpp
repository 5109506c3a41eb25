// Sparse matrices for the tests of the direct solvers. They are made complex and in QD, and then narrowed.
#pragma once

#include <map>

#include <qdblas/array_builders.hpp>
#include <qdblas/complex.hpp>
#include <qdblas/preconditioners.hpp>

#include "tests/solvers/backward_error.hpp"
#include "tests/support/random_numbers.hpp"

namespace qdblas::testing {

using std::int64_t;

struct sparse_problem {
  int64_t rows, cols;
  std::map<std::pair<int64_t, int64_t>, qd_complex> entries = {};

  qd_complex& operator()(int64_t i, int64_t j) { return entries[{i, j}]; }
  void set_mirrored(int64_t i, int64_t j, const qd_complex& value) {
    (*this)(j, i) = conj(value);
    (*this)(i, j) = i == j ? value.real() : value;
  }

  template <class Change>
  [[nodiscard]] sparse_problem with(const Change& change) const {
    sparse_problem changed = *this;
    for (auto& [at, value] : changed.entries) value = change(at.first, at.second, value);
    return changed;
  }
  [[nodiscard]] sparse_problem flipped(bool conjugates) const {
    sparse_problem other{cols, rows};
    for (const auto& [at, value] : entries) other(at.second, at.first) = conjugates ? conj(value) : value;
    return other;
  }

  template <class T>
  [[nodiscard]] auto as() const {
    using part = detail::part_of<T>;
    const auto make = [&](bool imaginary) {
      std::vector<int64_t> is, js;
      vector<part> values(std::ssize(entries));
      for (const auto& [at, value] : entries) {
        values[std::ssize(is)] = static_cast<part>(imaginary ? value.imag() : value.real());
        is.push_back(at.first);
        js.push_back(at.second);
      }
      return from_triplets(rows, cols, is, js, values);
    };
    if constexpr (detail::is_complex<T>) {
      return complex_sparse<part>{make(false), make(true)};
    } else {
      return make(false);
    }
  }
};

inline qd_complex random_entry(random_numbers& random) {
  return {random.uniform<qd>(), random.uniform<qd>()};
}

// Hermitian, with random entries between the neighbours of a cubic grid.
template <class Diagonal>
sparse_problem grid(int64_t side, random_numbers& random, const Diagonal& diagonal) {
  sparse_problem a{side * side * side, side * side * side};
  for (int64_t j = 0; j != a.cols; ++j) {
    if (const double own = diagonal(j); own != 0) a(j, j) = own;
    for (const int64_t step : {int64_t{1}, side, side * side}) {
      if (j / step % side + 1 != side) a.set_mirrored(j + step, j, random_entry(random));
    }
  }
  return a;
}

// About `per_column` entries in each column, beside a scattered transversal of entries from 1 to 3.
inline sparse_problem scattered(int64_t m, int64_t n, int per_column, random_numbers& random) {
  sparse_problem a{m, n};
  for (int64_t j = 0; j != n; ++j) {
    for (int k = 0; k != per_column; ++k)
      a(random.integer(0, static_cast<int>(m) - 1), j) = random_entry(random);
    a((j * 101 + 3) % m, j) = random_entry(random) + 2;
  }
  return a;
}

template <class T>
detail::vector_of<T> random_vector(int64_t n, random_numbers& random) {
  auto x = detail::zero_vector<T>(n);
  for (int64_t i = 0; i != n; ++i) {
    if constexpr (detail::is_complex<T>) {
      x.set(i, {random.uniform<detail::part_of<T>>(), random.uniform<detail::part_of<T>>()});
    } else {
      x[i] = random.uniform<T>();
    }
  }
  return x;
}

template <class T>
constexpr double unit_of = detail::limbs_in<detail::part_of<T>> == 1   ? 0x1p-53
                           : detail::limbs_in<detail::part_of<T>> == 2 ? 0x1p-106
                                                                       : 0x1p-212;

// max |b - A x| / max (|A||x| + |b|), by MPFR.
template <class Matrix>
double normwise_error(const Matrix& a, std::vector<exact_pair> r, const std::vector<exact_pair>& x) {
  const std::vector<double> scale = subtract_exactly(a, x, r);
  double worst = 0;
  for (const exact_pair& entry : r)
    worst = std::isnan(entry.size()) ? INFINITY : std::max(worst, entry.size());
  return worst == 0 ? 0 : worst / std::ranges::max(scale);
}

}  // namespace qdblas::testing
