// Equilibrates, factors in double and refines, and moves to wider factors when refinement stalls.
#include <climits>

#include <qdblas/detail/krylov/matrix_operator.hpp>
#include <qdblas/sparse_solve.hpp>

#include "platform/float_state.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/refinement/refinement.hpp"
#include "solvers/sparse/equilibration.hpp"
#include "solvers/sparse/factors.hpp"

namespace qdblas {
namespace detail {
namespace {

// An array of real numbers, or of pairs of a real and an imaginary part, as one column.
template <class F>
block_out packed_column(std::vector<F>& numbers, int parts) {
  constexpr int limb_count = limbs_in<F>;
  auto* const first = reinterpret_cast<double*>(numbers.data());
  block_out column{std::ssize(numbers) / parts, 1, {first, int64_t{parts} * limb_count, 0, 1, limb_count}};
  if (parts == 2) column.imag = {first + limb_count, column.real.row_step, 0, 1, limb_count};
  return column;
}

// The nonzero entries of a matrix after equilibration, as one column in the order of their magnitudes.
class scaled_matrix {
 public:
  template <class Matrix>
  explicit scaled_matrix(const Matrix& a, int limb_count) {
    constexpr bool complex = is_complex<typename Matrix::value_type>;
    std::vector<int> counts(a.cols());
    visit_entries(a, [&](int64_t i, int64_t j, const auto& value) {
      const double size = rough_magnitude(value);
      if (!std::isfinite(size)) throw std::invalid_argument("the matrix holds an Inf or a NaN");
      if (size == 0) return;
      if (pattern_.rows.size() >= INT_MAX / (complex ? 16 : 4))
        throw std::length_error("too many entries for sparse LU");
      ++counts[j];
      pattern_.rows.push_back(static_cast<int>(i));
      pattern_.values.push_back(size);
      if constexpr (complex) {
        append(real_, value.real().limbs());
        append(imag_, value.imag().limbs());
      } else {
        append(real_, value.limbs());
      }
    });
    for (const int count : counts) pattern_.starts.push_back(pattern_.starts.back() + count);
    entries_ = {std::ssize(pattern_.rows), 1, {real_.data(), limb_count, 0, 1, limb_count}};
    if (complex) entries_.imag = {imag_.data(), limb_count, 0, 1, limb_count};
    scale();
  }
  scaled_matrix(const scaled_matrix&) = delete;
  scaled_matrix& operator=(const scaled_matrix&) = delete;

  [[nodiscard]] const equilibration& scaling() const { return scaling_; }

  template <class T>
  [[nodiscard]] square_system system() const {
    const auto real = part<T>(real_), imag = entries_.is_complex() ? part<T>(imag_) : sparse<T>();
    const auto subtract = [=](const block_in& x, const block_out& r) {
      for (int64_t j = 0; j != x.cols; ++j) {
        const auto add = [&](int sign, const sparse<T>& a, const matrix_in& from, const matrix_out& to) {
          spmv(sign, a, column<const T>(from, j, x.rows), 1, column<T>(to, j, x.rows));
        };
        add(-1, real, x.real, r.real);
        if (!x.is_complex()) continue;
        add(1, imag, x.imag, r.real);
        add(-1, real, x.imag, r.imag);
        add(-1, imag, x.real, r.imag);
      }
    };
    const auto magnitudes = [this](const std::vector<double>& v) {
      std::vector<double> sums(v.size());
      for_each_entry([&](int p, int i, int j) { sums[i] += pattern_.values[p] * v[j]; });
      return sums;
    };
    std::vector<double> sums(pattern_.size());
    for_each_entry([&](int p, int /*i*/, int j) { sums[j] += pattern_.values[p]; });
    const double norm = *std::max_element(sums.begin(), sums.end());
    return {pattern_.size(), entries_.is_complex(), norm, subtract, magnitudes, scaling_.col};
  }

  // Factors in the precision of F. A complex entry a + bi becomes the real block [a -b; b a], so the
  // transpose of the real matrix stands for the adjoint. `solve` is empty if a pivot was zero.
  template <class F>
  [[nodiscard]] factorisation factor() const {
    const int parts = entries_.is_complex() ? 2 : 1;
    std::vector<F> entries(parts * entries_.rows);
    copy_block(entries_, packed_column(entries, parts));
    std::vector<int> starts{0}, rows;
    std::vector<F> values;
    for (int j = 0; j != parts * pattern_.size(); ++j) {
      for (int p = pattern_.starts[j / parts]; p != pattern_.starts[j / parts + 1]; ++p) {
        for (int k = 0; k != parts; ++k) {
          rows.push_back(parts * pattern_.rows[p] + k);
          const F& value = entries[parts * p + (k ^ j % parts)];
          values.push_back(k < j % parts ? -value : value);
        }
      }
      starts.push_back(static_cast<int>(rows.size()));
    }
    constexpr int limb_count = limbs_in<F>;
    const auto lu = std::make_shared<const sparse_factors<F>>(starts, rows, values);
    if (lu->failed()) return {limb_count, {}};
    return {limb_count, [lu, parts](const block_out& x, bool adjoint) {
              std::vector<F> numbers(parts * x.rows);
              const block_out packed = packed_column(numbers, parts);
              for (int64_t j = 0; j != x.cols; ++j) {
                copy_block(x.col(j), packed);
                lu->solve(numbers, adjoint);
                copy_block(packed, x.col(j));
              }
            }};
  }

 private:
  static void append(std::vector<double>& part, std::span<const double> limbs) {
    part.insert(part.end(), limbs.begin(), limbs.end());
  }

  // Of a scratch_block, whose limbs are in planes.
  template <class T, class Double>
  static vector_view<T> column(const strided_matrix<Double>& a, int64_t j, int64_t size) {
    return {a.from(0, j).data, size, 1, a.limb_stride};
  }

  template <class Visit>
  void for_each_entry(const Visit& visit) const {
    for (int j = 0; j != pattern_.size(); ++j) {
      for (int p = pattern_.starts[j]; p != pattern_.starts[j + 1]; ++p) visit(p, pattern_.rows[p], j);
    }
  }

  void scale() {
    scaling_ = equilibrate(pattern_);
    std::vector<int> exponents(pattern_.rows.size());
    for_each_entry([&](int p, int i, int j) {
      exponents[p] = scaling_.row[i] + scaling_.col[j];
      pattern_.values[p] = std::ldexp(pattern_.values[p], exponents[p]);
    });
    scale_by_powers(entries_, exponents, {});
  }

  template <class T>
  [[nodiscard]] sparse<T> part(const std::vector<double>& limbs) const {
    const std::vector<int64_t> starts(pattern_.starts.begin(), pattern_.starts.end());
    const std::vector<int64_t> rows(pattern_.rows.begin(), pattern_.rows.end());
    return {
        pattern_.size(), pattern_.size(), starts, rows, {limbs.data(), entries_.rows, 1, QDBLAS_INTERLEAVED}};
  }

  sparse_magnitudes pattern_;
  std::vector<double> real_, imag_;
  block_out entries_{};
  equilibration scaling_;
};

solve_report solve_scaled(const scaled_matrix& a, const block_in& b, const block_out& x, double tolerance,
                          const solve_progress& progress) {
  const int limb_count = x.limb_count();
  const square_system system = limb_count == 2 ? a.system<dd>() : a.system<qd>();
  const scratch_block scaled_b(b, limb_count), scaled_x(x.rows, x.cols, limb_count, x.is_complex());
  const std::vector<int> shifts = centring_exponents(b, a.scaling().row);
  scale_by_powers(scaled_b, a.scaling().row, shifts);

  solve_report report{.method = "sparse lu"};
  refinement outcome = refinement::stalled;
  for (int limbs = 1; limbs <= 4 && outcome == refinement::stalled; limbs *= 2) {
    report.factor_limbs = limbs;
    if (progress) progress(report);
    const factorisation factors = limbs == 1   ? a.factor<double>()
                                  : limbs == 2 ? a.factor<dd>()
                                               : a.factor<qd>();
    if (factors.solve) {
      outcome = refine(system, factors, scaled_b, scaled_x, tolerance, report, progress);
    } else if (limbs == 4) {
      throw singular_matrix("the matrix is singular to working precision: elimination left a zero pivot");
    }
  }
  require_convergence(outcome, report);

  unscale_solution(system, scaled_b, shifts, scaled_x, tolerance, report);
  copy_block(scaled_x, x);
  return report;
}

template <class Matrix>
solve_report solve_blocks(const Matrix& a, const block_in& b, const block_out& x,
                          const sparse_solve_options& options) {
  const detail::standard_float_state state;
  require_square_system(shape_of(a), b.rows);
  require_same_shape("solve", {b.rows, b.cols}, {x.rows, x.cols});
  const double tolerance = checked_tolerance(options.tolerance, x.limb_count());
  if (x.empty()) return {.method = "sparse lu", .correct_digits = digits_left(0, x.limb_count())};
  if (std::isinf(largest_magnitude(b)))
    throw std::invalid_argument("the right-hand side holds an Inf or a NaN");
  return solve_scaled(scaled_matrix(a, x.limb_count()), b, x, tolerance, options.progress);
}

}  // namespace
}  // namespace detail

solve_report solve(const sparse<dd>& a, matrix_view<const dd> b, matrix_view<dd> x,
                   const sparse_solve_options& options) {
  return detail::solve_blocks(a, detail::block_of(b), detail::block_of(x), options);
}

solve_report solve(const sparse<qd>& a, matrix_view<const qd> b, matrix_view<qd> x,
                   const sparse_solve_options& options) {
  return detail::solve_blocks(a, detail::block_of(b), detail::block_of(x), options);
}

solve_report solve(const complex_sparse<dd>& a, const split_complex<matrix_view<const dd>>& b,
                   const split_complex<matrix_view<dd>>& x, const sparse_solve_options& options) {
  return detail::solve_blocks(a, detail::block_of(b), detail::block_of(x), options);
}

solve_report solve(const complex_sparse<qd>& a, const split_complex<matrix_view<const qd>>& b,
                   const split_complex<matrix_view<qd>>& x, const sparse_solve_options& options) {
  return detail::solve_blocks(a, detail::block_of(b), detail::block_of(x), options);
}

}  // namespace qdblas
