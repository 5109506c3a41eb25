// Each row depends on the last, so this is scalar work.
#include "solvers/dense/tridiagonal.hpp"

#include <qdblas/complex.hpp>

#include "dispatch/dense/dense.hpp"
#include "solvers/dense/band_lu.hpp"
#include "solvers/dense/factorisations.hpp"
#include "solvers/refinement/equilibration.hpp"
#include "solvers/refinement/range.hpp"

namespace qdblas::detail {
namespace {

// T is `scalar`, or else dd or its complex number, whose arithmetic is too short to bear a call.
template <class T>
QDBLAS_INLINE T get(const block_in& a, int64_t i, int64_t j = 0) {
  if constexpr (std::is_same_v<T, dd>) {
    return load_number<dd>(a.real.from(i, j).data, a.real.limb_stride);
  } else if constexpr (std::is_same_v<T, dd_complex>) {
    const dd imag = a.is_complex() ? get<dd>(a.imag_part(), i, j) : dd();
    return {get<dd>(a, i, j), a.is_conjugated ? -imag : imag};
  } else {
    return scalar(a, i, j);
  }
}
QDBLAS_INLINE void put(const dd& x, const block_out& a, int64_t i, int64_t j = 0) {
  store_number(x, a.real.from(i, j).data, a.real.limb_stride);
}
QDBLAS_INLINE void put(const dd_complex& z, const block_out& a, int64_t i, int64_t j = 0) {
  put(z.real(), a, i, j);
  if (a.is_complex()) put(z.imag(), a.imag_part(), i, j);
}
void put(const scalar& x, const block_out& a, int64_t i, int64_t j = 0) { x.store(a, i, j); }

template <class T>
void eliminate(const block_out below, const block_out main, const block_out above,
               const block_out multipliers, std::vector<char>& exchanges) {
  const int64_t n = main.rows;
  for (int64_t i = 0; i + 1 < n; ++i) {
    T pivot_row[] = {get<T>(main, i), get<T>(above, i), T()};
    T other_row[] = {get<T>(below, i), get<T>(main, i + 1), i + 2 < n ? get<T>(above, i + 1) : T()};
    const bool is_exchanged = main.magnitude(i, 0) < below.magnitude(i, 0);
    if (is_exchanged) std::swap(pivot_row, other_row);
    if (!is_exchanged && main.magnitude(i, 0) == 0) throw zero_pivot(i);
    exchanges[i] = is_exchanged ? 1 : 0;
    const T multiplier = other_row[0] / pivot_row[0];
    put(multiplier, multipliers, i);
    put(pivot_row[0], main, i);
    put(pivot_row[1], above, i);
    put(pivot_row[2], below, i);
    put(other_row[1] - multiplier * pivot_row[1], main, i + 1);
    if (is_exchanged && i + 2 < n) put(-(multiplier * pivot_row[2]), above, i + 1);
  }
  if (main.magnitude(n - 1, 0) == 0) throw zero_pivot(n - 1);
}

template <class T>
void substitute(const block_in second, const block_in main, const block_in above, const block_in multipliers,
                const std::vector<char>& exchanges, const block_out x) {
  const int64_t n = main.rows;
  T current = get<T>(x, 0);
  for (int64_t i = 0; i + 1 < n; ++i) {
    T next = get<T>(x, i + 1);
    if (exchanges[i] != 0) std::swap(current, next);
    put(current, x, i);
    current = next - get<T>(multipliers, i) * current;
  }
  put(current, x, n - 1);
  for (int64_t i = n - 1; i >= 0; --i) {
    T rest = get<T>(x, i);
    if (i + 2 < n && exchanges[i] != 0) rest = rest - get<T>(second, i) * get<T>(x, i + 2);
    if (i + 1 < n) rest = rest - get<T>(above, i) * current;
    put(current = rest / get<T>(main, i), x, i);
  }
}

template <class T>
void factor_definite(const block_out main, const block_out below) {
  for (int64_t i = 0; i != main.rows; ++i) {
    if (!(*main.real.from(i, 0).data > 0)) throw bad_cholesky_pivot(i);
    if (i + 1 == main.rows) return;
    const T multiplier = get<T>(below, i) / get<T>(main, i);
    put(get<T>(main, i + 1) - multiplier * get<T>(below.conjugated(), i), main, i + 1);
    put(multiplier, below, i);
  }
}

template <class T>
void substitute_definite(const block_in main, const block_in below, const block_out x) {
  const int64_t n = main.rows;
  T current = get<T>(x, 0);
  for (int64_t i = 1; i != n; ++i) put(current = get<T>(x, i) - get<T>(below, i - 1) * current, x, i);
  for (const matrix_out& part : {x.real, x.imag}) {
    if (part.limb_count != 0)
      map_entries(context_for(part.limb_count), entry_function::divide, n, part.col(0), main.real.col(0),
                  part.col(0));
  }
  current = get<T>(x, n - 1);
  for (int64_t i = n - 2; i >= 0; --i)
    put(current = get<T>(x, i) - get<T>(below.conjugated(), i) * current, x, i);
}

// The instance of an algorithm for the numbers of A.
template <class Function>
Function* chosen(const block_in& a, Function* for_dd, Function* for_dd_complex, Function* for_any) {
  return a.limb_count() != 2 ? for_any : a.is_complex() ? for_dd_complex : for_dd;
}

}  // namespace

void solve_tridiagonal(const block_out& below, const block_out& main, const block_out& above,
                       const block_out& b) {
  const int64_t n = main.rows;
  if (n == 0) return;
  const block_in diagonals[] = {below, main, above};
  const std::optional<scaled_band> given = scaled_band::if_needed(diagonals, 1);
  const scratch_column multipliers(n, main.limb_count(), main.is_complex());
  std::vector<char> exchanges(n);
  try {
    chosen(main, eliminate<dd>, eliminate<dd_complex>, eliminate<scalar>)(below, main, above, multipliers,
                                                                          exchanges);
  } catch (const singular_matrix&) {
    if (!given) throw;
  }
  if (given) return given->solve(b);
  with_headroom(b, [&] {
    for (int64_t j = 0; j != b.cols; ++j)
      chosen(main, substitute<dd>, substitute<dd_complex>, substitute<scalar>)(
          below, main, above, multipliers, exchanges, b.col(j));
  });
}

void solve_definite_tridiagonal(const block_out& main, const block_out& below, const block_out& b) {
  const int64_t n = main.rows;
  if (n == 0) return;
  const auto factor =
      chosen(below, factor_definite<dd>, factor_definite<dd_complex>, factor_definite<scalar>);
  const auto solve =
      chosen(below, substitute_definite<dd>, substitute_definite<dd_complex>, substitute_definite<scalar>);
  if (is_moderate(main) || std::isinf(largest_magnitude(main))) {
    factor(main, below);
    return with_headroom(b, [&] {
      for (int64_t j = 0; j != b.cols; ++j) solve(main, below, b.col(j));
    });
  }
  // With A scaled by 2^e on both sides, D scales likewise, and L by the quotients of neighbours.
  std::vector<int> exponents = column_exponents(main.transposed()), twice(n), sums(n - 1), differences(n - 1);
  for (int64_t i = 0; i != n; ++i) twice[i] = 2 * (exponents[i] /= 2);
  for (int64_t i = 0; i + 1 != n; ++i) {
    sums[i] = exponents[i] + exponents[i + 1];
    differences[i] = exponents[i] - exponents[i + 1];
  }
  const scratch_block d(main, main.limb_count()), l(below, main.limb_count());
  scale_by_powers(d, twice, {});
  scale_by_powers(l, sums, {});
  factor(d, l);
  solve_scaled_sides(b, exponents, exponents, b, [&](const block_out& x) {
    for (int64_t j = 0; j != x.cols; ++j) solve(d, l, x.col(j));
  });
  scale_result(d, negated(twice), {});
  scale_result(l, differences, {});
  copy_block(d, main);
  copy_block(l, below);
}

}  // namespace qdblas::detail
