// Decides how many bits and primes a block needs, and which of its entries the residue engine may compute.
//
// Scaled entries are below 1, and rounding one to P bits moves it by at most 0.51 * 2^-P. So an entry of the
// product errs by at most 1.02 k 2^-P, and the guard keeps that below 16 u times the same entry of |A||B|.
#include <algorithm>
#include <bit>
#include <climits>
#include <cmath>

#include "dispatch/residue/residue.hpp"
#include "dispatch/runtime/threads.hpp"

namespace qdblas::detail {
namespace {

// Scales are kept within 2^±480, so that the product of two of them is a normal double.
constexpr int largest_shift = 480;
constexpr int most_bits = most_input_digits * digit_bits - 1;
constexpr int unlimited_bits = INT_MAX / 4;

// Costs in FMAs per multiply-add, measured with AVX-512 and fixed: they must not depend on the machine.
constexpr double direct_cost = 70;
constexpr int usual_primes = 19;

double cost_per_prime(int64_t m, int64_t n, int64_t k) {
  const auto share = [](int64_t size) { return 1 / static_cast<double>(size); };
  const auto padding = [&](int64_t size) {
    return static_cast<double>(round_up(size, residue_unit)) * share(size);
  };
  return padding(m) * padding(n) * (0.9 + 20 * share(m) + 20 * share(n) + 44 * share(k));
}

std::vector<double> padded(int64_t size, double value) {
  return std::vector<double>(round_up(size, residue_unit) + residue_unit, value);
}

struct line_maxima {
  std::vector<double> rows, cols;
};

// The largest |leading limb| of each row and column of the scaled matrix.
line_maxima scan(const context& call, int64_t m, int64_t n, const matrix_in& a,
                 const std::vector<double>& row_scale, const std::vector<double>& col_scale) {
  if (!a.is_column_major()) {
    auto [rows, cols] = scan(call, n, m, a.transposed(), col_scale, row_scale);
    return {std::move(cols), std::move(rows)};
  }
  const int threads = threads_for(static_cast<double>(m * n), 4 * call.tuned.gemv_grain);
  const partition shares{n, 1, smaller(threads, n)};
  std::vector<std::vector<double>> rows(shares.parts, padded(m, 0));
  std::vector<double> cols = padded(n, 0);
  for_each_task(threads, shares.parts, schedule::fixed, [&](int64_t share, int) {
    const int64_t j = shares.first(share);
    call.all_kernels.residue.scan(m, shares.count(share), a.from(0, j), row_scale.data(), &col_scale[j],
                                  rows[share].data(), &cols[j]);
  });
  for (const auto& share : rows) {
    for (int64_t i = 0; i != m; ++i) rows[0][i] = std::max(rows[0][i], share[i]);
  }
  return {std::move(rows[0]), std::move(cols)};
}

// Replaces each maximum by the power of two that brings it into [1/2, 1). False if one is out of range.
bool to_scales(std::vector<double>& maxima) {
  for (double& largest : maxima) {
    int exponent = 0;
    std::frexp(largest, &exponent);
    if (!std::isfinite(largest) || std::abs(exponent) > largest_shift) return false;
    largest = std::ldexp(1.0, -exponent);
  }
  return true;
}

// A graded along its rows and B graded against it would both lose their small entries. Moving a power of two
// from one to the other evens them out. False if there is little to gain.
bool balance_inner(int64_t k, const std::vector<double>& a_maxima, const std::vector<double>& b_maxima,
                   block_scaling& scaling) {
  std::vector<int> shifts(k, 0);
  int lowest = INT_MAX, highest = INT_MIN;
  for (int64_t p = 0; p != k; ++p) {
    if (!std::isnormal(a_maxima[p]) || !std::isnormal(b_maxima[p])) continue;
    shifts[p] =
        std::clamp((std::ilogb(b_maxima[p]) - std::ilogb(a_maxima[p])) / 2, -largest_shift, largest_shift);
    lowest = std::min(lowest, shifts[p]);
    highest = std::max(highest, shifts[p]);
  }
  if (highest < lowest || highest - lowest <= 6) return false;
  for (int64_t p = 0; p != k; ++p) {
    scaling.inner_a[p] = std::ldexp(1.0, shifts[p]);
    scaling.inner_b[p] = std::ldexp(1.0, -shifts[p]);
  }
  return true;
}

std::optional<block_scaling> find_scaling(const context& call, const product& job) {
  block_scaling scaling{padded(job.m, 1), padded(job.k, 1), padded(job.k, 1), padded(job.n, 1)};
  const auto scan_both = [&] {
    return std::pair(scan(call, job.m, job.k, job.a, scaling.row, scaling.inner_a),
                     scan(call, job.k, job.n, job.b, scaling.inner_b, scaling.col));
  };
  auto maxima = scan_both();
  if (balance_inner(job.k, maxima.first.cols, maxima.second.rows, scaling)) maxima = scan_both();
  scaling.row = std::move(maxima.first.rows);
  scaling.col = std::move(maxima.second.cols);
  if (!to_scales(scaling.row) || !to_scales(scaling.col)) return std::nullopt;
  return scaling;
}

// The exponent of the lowest set bit of a finite x that is not zero.
int lowest_bit(double x) {
  const auto word = std::bit_cast<std::uint64_t>(x);
  const int biased = static_cast<int>(word >> 52 & 0x7ff);
  return std::max(biased, 1) - 1075 + std::countr_zero(word | std::uint64_t{1} << 52);
}

// The bits after the point that hold the scaled matrix exactly, if that is fewer than a QD has.
int exact_bits(int64_t m, int64_t n, const matrix_in& a, const std::vector<double>& row_scale,
               const std::vector<double>& col_scale) {
  if (!a.is_column_major()) return exact_bits(n, m, a.transposed(), col_scale, row_scale);
  int bits = 0;
  for (int64_t j = 0; j != n; ++j) {
    for (int l = a.limb_count - 1; l >= 0; --l) {
      const double* plane = a.col(j).data + l * a.limb_stride;
      for (int64_t i = 0; i != m; ++i) {
        const double limb = plane[i * a.row_step];
        if (limb != 0) bits = std::max(bits, -lowest_bit(limb) - lowest_bit(row_scale[i] * col_scale[j]));
      }
      if (bits > 200) return unlimited_bits;
    }
  }
  return bits;
}

struct magnitudes {
  std::vector<int> needed_bits;  // per square
  double largest = 0;
};

// Entries of |A||B| that are zero need no bits: zeros stay zeros, so they come out exactly.
magnitudes measure(const context& call, const product& job, const block_scaling& scaling,
                   int64_t square_rows) {
  const int64_t squares = square_rows * divide_up(job.n, residue_unit);
  std::vector<double> smallest(squares), largest(squares);
  multiply_residues(call, job, scaling, nullptr, 0, 0, [&](const residue_piece& piece) {
    for (int64_t j = 0; j < piece.cols; j += residue_unit) {
      for (int64_t i = 0; i < piece.rows; i += residue_unit) {
        const int64_t square = (piece.i + i) / residue_unit + (piece.j + j) / residue_unit * square_rows;
        call.all_kernels.residue.extremes(piece.planes + i + j * piece.ld, piece.ld, &smallest[square],
                                          &largest[square]);
      }
    }
  });
  magnitudes found{{}, *std::max_element(largest.begin(), largest.end())};
  for (const double least : smallest) {
    constexpr int bits_of_budget = 212 - 4;
    found.needed_bits.push_back(
        std::isinf(least) ? 0 : bits_of_budget + std::ilogb(1.03 * static_cast<double>(job.k) / least) + 1);
  }
  return found;
}

struct bit_split {
  int a, b;
  int rounded;  // of the operand, or operands, that lose bits
};

// An operand that is exact in fewer bits leaves the rest to the other.
bit_split split_bits(int capacity, int exact_a, int exact_b) {
  if (exact_a + exact_b <= capacity) return {exact_a, exact_b, unlimited_bits};
  const int rounded = std::min(most_bits, capacity - std::min({exact_a, exact_b, capacity - capacity / 2}));
  return {std::min(rounded, exact_a), std::min(rounded, exact_b), rounded};
}

}  // namespace

bool residue_engine_suits(int64_t m, int64_t n, int64_t k) {
  return (usual_primes + 1) * cost_per_prime(m, n, k) < 0.85 * direct_cost;
}

std::optional<residue_plan> plan_residues(const context& call, const product& job) {
  auto scaling = find_scaling(call, job);
  if (!scaling) return std::nullopt;
  residue_plan plan;
  plan.scaling = std::move(*scaling);
  plan.square_rows = divide_up(job.m, residue_unit);
  const magnitudes sizes = measure(call, job, plan.scaling, plan.square_rows);
  const int exact_a = exact_bits(job.m, job.k, job.a, plan.scaling.row, plan.scaling.inner_a);
  const int exact_b = exact_bits(job.k, job.n, job.b, plan.scaling.inner_b, plan.scaling.col);

  // The integers must stay below 0.99 M / 2, and M is above 0.99 * 2^(23 primes).
  const int whole_bits = std::ilogb(1.03 * std::max(sizes.largest, 0x1p-20)) + 2;
  double best_cost = direct_cost;
  int accurate_bits = 0;
  for (int primes = 1; primes <= most_primes; ++primes) {
    const bit_split bits = split_bits(primes * prime_bits - whole_bits, exact_a, exact_b);
    const auto refused = std::count_if(sizes.needed_bits.begin(), sizes.needed_bits.end(),
                                       [&](int needed) { return needed > bits.rounded; });
    const double cost =
        primes * cost_per_prime(job.m, job.n, job.k) +
        1.1 * direct_cost * static_cast<double>(refused) / static_cast<double>(sizes.needed_bits.size());
    if (cost >= best_cost) continue;
    best_cost = cost;
    accurate_bits = bits.rounded;
    plan.prime_count = primes;
    plan.bits_a = bits.a;
    plan.bits_b = bits.b;
  }
  if (plan.prime_count == 0) return std::nullopt;
  for (const int needed : sizes.needed_bits) plan.accepted.push_back(needed <= accurate_bits);
  return plan;
}

}  // namespace qdblas::detail
