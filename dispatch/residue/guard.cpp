// Decides how many bits and primes a block needs, and which of its entries the residue engine may compute.
//
// Scaled entries are below 1, and rounding one to P bits moves it by at most 0.51 * 2^-P. So an entry of the
// product errs by at most 1.02 k 2^-P, and the guard keeps that below 16 u times the same entry of |A||B|.
#include <algorithm>
#include <bit>
#include <climits>
#include <cmath>
#include <span>

#include "dispatch/residue/residue.hpp"

namespace qdblas::detail {
namespace {

constexpr int most_bits = most_input_digits * digit_bits - 1;
constexpr int unlimited_bits = INT_MAX / 4;

// Costs in FMAs per multiply-add, measured with AVX-512 and fixed: they must not depend on the machine.
constexpr double direct_cost = 70;
constexpr int usual_primes = 19;

struct prime_cost {
  double of_conversion, of_product;

  prime_cost(int64_t m, int64_t n, int64_t k) {
    const auto share = [](int64_t size) { return 1 / static_cast<double>(size); };
    const auto padding = [&](int64_t size) {
      return static_cast<double>(round_up(size, residue_unit)) * share(size);
    };
    of_conversion = padding(m) * padding(n) * (20 * share(m) + 20 * share(n));
    of_product = padding(m) * padding(n) * (0.9 + 44 * share(k));
  }
};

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

// A triangle converts as much as the square does, for half of the products.
prime_cost prime_cost_of(int64_t m, int64_t n, int64_t k, matrix_part part) {
  prime_cost cost(m, n, k);
  if (part != matrix_part::all) cost.of_conversion *= 2;
  return cost;
}

struct square_size {
  int needed_bits;  // of an operand that is rounded
  int whole_bits;   // of the result, above the point, with its sign
};

// Entries of |A||B| that are zero need no bits: zeros stay zeros, so they come out exactly.
square_map<square_size> measure(const context& call, const product& job, const residue_plan& plan) {
  constexpr int bits_of_budget = 212 - 4;
  square_map<square_size> sizes(job, {1, 0});  // which stays in the unwanted squares
  multiply_residues(call, job, plan, residue_plan::direct, [&](const residue_piece& piece) {
    for (int64_t j = 0; j < piece.cols; j += residue_unit) {
      for (int64_t i = 0; i < piece.rows; i += residue_unit) {
        double least = 0, largest = 0;
        call.all_kernels.residue.extremes(piece.planes + i + j * piece.ld, piece.ld, &least, &largest);
        // The integers must stay below 0.99 M / 2, and M is above 0.99 * 2^(23 primes).
        sizes.at(piece.i + i, piece.j + j) = {
            std::isinf(least) ? 0
                              : bits_of_budget + std::ilogb(1.03 * static_cast<double>(job.k) / least) + 1,
            std::ilogb(1.03 * std::max(largest, 0x1p-300)) + 2};
      }
    }
  });
  return sizes;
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

// Rounding the result there adds 2^-8 of what rounding one entry of an operand may.
int first_digit_for(const bit_split& bits) {
  const int spare_bits = bits.a + bits.b - bits.rounded - 8;
  return std::max(spare_bits / (2 * digit_bits) - 1, 0) * 2;
}

// Of the direct engine, whose tiles skip the limbs that A lacks.
double whole_cost(const product& job) {
  return direct_cost * (job.a.limb_count == 1 ? 0.5 : job.a.limb_count == 2 ? 0.75 : 1);
}

double square_cost(const product& job, const term_range& terms) {
  return 1.1 * whole_cost(job) * static_cast<double>(terms.last - terms.first) / static_cast<double>(job.k);
}

// Shares the squares among passes and the direct engine, at the least cost.
class planner {
 public:
  planner(const product& job, const square_map<square_size>& sizes, residue_plan& plan)
      : cost_(prime_cost_of(job.m, job.n, job.k, plan.part)),
        exact_a_(exact_bits(job.m, job.k, job.a, plan.scaling.row, plan.scaling.inner_a)),
        exact_b_(exact_bits(job.k, job.n, job.b, plan.scaling.inner_b, plan.scaling.col)),
        plan_(plan) {
    for (std::size_t s = 0; s != sizes.values.size(); ++s) {
      if (plan.pass_of.values[s] != residue_plan::unwanted)
        squares_.push_back({sizes.values[s], s, square_cost(job, plan.terms.values[s])});
    }
    std::ranges::stable_sort(squares_, {}, &square::needed_bits);
  }

  // A pass takes a run of the sorted squares. The runs are cut only between classes of like needs, and
  // the cheapest cuts are found by dynamic programming. Returns the cost.
  double share_out() {
    constexpr int class_bits = 8;
    std::vector<std::size_t> cuts{0};
    for (std::size_t s = 1; s <= squares_.size(); ++s) {
      if (s == squares_.size() || std::min(squares_[s].needed_bits, most_bits + 1) / class_bits !=
                                      std::min(squares_[s - 1].needed_bits, most_bits + 1) / class_bits)
        cuts.push_back(s);
    }
    std::vector<double> least(cuts.size(), INFINITY);
    std::vector<std::size_t> previous(cuts.size());
    least[0] = 0;
    for (std::size_t end = 1; end != cuts.size(); ++end) {
      for (std::size_t start = 0; start != end; ++start) {
        const double cost = least[start] + cheapest_way(run(cuts[start], cuts[end])).cost;
        if (cost >= least[end]) continue;
        least[end] = cost;
        previous[end] = start;
      }
    }
    for (std::size_t end = cuts.size() - 1; end != 0; end = previous[end])
      enter(run(cuts[previous[end]], cuts[end]));
    return least.back() / static_cast<double>(squares_.size());
  }

 private:
  struct square : square_size {
    std::size_t index;
    double direct_cost;
  };
  struct way {
    double cost;
    std::optional<residue_pass> pass = {};
  };

  [[nodiscard]] std::span<const square> run(std::size_t first, std::size_t last) const {
    return std::span(squares_).subspan(first, last - first);
  }

  [[nodiscard]] way cheapest_way(std::span<const square> squares) const {
    way direct{0};
    int whole_bits = INT_MIN;
    for (const square& each : squares) {
      direct.cost += each.direct_cost;
      whole_bits = std::max(whole_bits, each.whole_bits);
    }
    for (int primes = 1; primes <= most_primes; ++primes) {
      const bit_split bits = split_bits(primes * prime_bits - whole_bits, exact_a_, exact_b_);
      if (bits.rounded < squares.back().needed_bits) continue;
      // Converting takes time in proportion to the bits too.
      double cost = primes * cost_.of_conversion * (1 + (bits.a + bits.b) / 400.0) *
                    static_cast<double>(squares_.size());
      for (const square& each : squares) cost += std::min(primes * cost_.of_product, each.direct_cost);
      return cost < direct.cost ? way{cost, residue_pass{primes, bits.a, bits.b, first_digit_for(bits)}}
                                : direct;
    }
    return direct;
  }

  void enter(std::span<const square> squares) {
    const std::optional<residue_pass> pass = cheapest_way(squares).pass;
    if (!pass) return;
    for (const square& each : squares) {
      if (pass->prime_count * cost_.of_product < each.direct_cost)
        plan_.pass_of.values[each.index] = static_cast<int>(plan_.passes.size());
    }
    plan_.passes.push_back(*pass);
  }

  prime_cost cost_;
  int exact_a_, exact_b_;
  residue_plan& plan_;
  std::vector<square> squares_;
};

}  // namespace

bool residue_engine_suits(int64_t m, int64_t n, int64_t k, matrix_part part) {
  const prime_cost cost = prime_cost_of(m, n, k, part);
  return (usual_primes + 1) * (cost.of_conversion + cost.of_product) < 0.85 * direct_cost;
}

std::optional<residue_plan> plan_residues(const context& call, const product& job, matrix_part part) {
  residue_plan plan{{}, {}, {job, residue_plan::direct}, {job, {0, job.k}}, part};
  for (int64_t j = 0; j < job.n && part != matrix_part::all; j += residue_unit) {
    for (int64_t i = 0; i != j; i += residue_unit)
      (part == matrix_part::lower ? plan.pass_of.at(i, j) : plan.pass_of.at(j, i)) = residue_plan::unwanted;
  }
  double cost = 0;
  if (auto scaling = find_scaling(call, job)) {
    plan.scaling = std::move(*scaling);
    const square_map<square_size> sizes = measure(call, job, plan);
    const auto is_unusual = [](const square_size& size) {
      return size.needed_bits == 0 || size.needed_bits > 240;
    };
    if (std::ranges::any_of(sizes.values, is_unusual)) plan.terms = significant_terms(job);
    cost = planner(job, sizes, plan).share_out();
  } else {
    plan.terms = significant_terms(job);
    for (const term_range& terms : plan.terms.values) cost += square_cost(job, terms);
    cost /= static_cast<double>(plan.terms.values.size());
  }
  if (cost >= whole_cost(job) && part == matrix_part::all) return std::nullopt;
  return plan;
}

}  // namespace qdblas::detail
