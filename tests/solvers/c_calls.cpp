#include "tests/solvers/c_calls.hpp"

#include "tests/support/configurations.hpp"

namespace qdblas::testing {
namespace {

constexpr double padding = -777;

// An operand in one of four layouts: planes or interleaved, tight or with gaps and a negative increment.
class laid_out {
 public:
  laid_out(const c_operand& x, int way)
      : rows_(x.values.rows), count_(rows_ * x.values.cols), width_(x.kind.width()), shape_(x.shape) {
    const bool has_gaps = way >= 2 && shape_ != c_operand::form::number;
    lead_ = shape_ == c_operand::form::matrix ? std::max<int64_t>(rows_, 1) + (has_gaps ? 3 : 0)
            : has_gaps                        ? -2
                                              : 1;
    const int64_t extent = count_ == 0 ? 0 : std::max(place(0), place(count_ - 1)) + 1;
    stride_ = way % 2 == 0 && shape_ != c_operand::form::number ? extent + (has_gaps ? 5 : 0) : 0;
    data_.assign(std::max(extent, stride_) * width_, padding);
    for (int64_t p = 0; p != count_ * width_; ++p) at(p) = x.limbs[p];
  }

  void push(std::vector<int64_t>& slots) {
    slots.push_back(reinterpret_cast<int64_t>(data_.data()));
    if (shape_ != c_operand::form::number) slots.insert(slots.end(), {lead_, stride_});
  }

  std::vector<double> take_limbs() {
    std::vector<double> limbs(count_ * width_);
    for (int64_t p = 0; p != count_ * width_; ++p) limbs[p] = std::exchange(at(p), padding);
    EXPECT_EQ(std::count(data_.begin(), data_.end(), padding), std::ssize(data_));
    return limbs;
  }

 private:
  [[nodiscard]] int64_t place(int64_t p) const {
    if (shape_ == c_operand::form::matrix) return p % rows_ + p / rows_ * lead_;
    return lead_ < 0 ? (p + 1 - count_) * lead_ : p;
  }
  double& at(int64_t p) {
    return data_[stride_ == 0 ? place(p / width_) * width_ + p % width_
                              : place(p / width_) + p % width_ * stride_];
  }

  int64_t rows_, count_, width_, lead_ = 1, stride_ = 0;
  c_operand::form shape_;
  std::vector<double> data_;
};

struct outcome {
  int status;
  std::vector<std::vector<double>> limbs;
  std::vector<c_integers> integers;

  [[nodiscard]] bool has_the_bits_of(const outcome& other) const {
    const auto same = [](double x, double y) {
      return std::bit_cast<int64_t>(x) == std::bit_cast<int64_t>(y);
    };
    for (std::size_t k = 0; k != limbs.size(); ++k) {
      if (!std::ranges::equal(limbs[k], other.limbs[k], same)) return false;
    }
    return integers == other.integers;
  }
};

// `spoilt` counts the C arguments from 1. Without a routine, this gives the arguments as they are.
outcome run(const erased_routine& routine, const std::vector<c_argument>& arguments, int way,
            int spoilt = 0) {
  outcome result{0, {}, {}};
  std::vector<laid_out> arrays;
  std::vector<int64_t> slots, bad_values;
  for (const c_argument& each : arguments) {
    if (each.operand != nullptr) {
      arrays.emplace_back(*each.operand, way).push(slots);
    } else if (each.integers != nullptr) {
      slots.push_back(reinterpret_cast<int64_t>(result.integers.emplace_back(*each.integers).data()));
    } else {
      slots.push_back(each.value);
    }
    bad_values.push_back(each.is_letter ? '?' : each.operand != nullptr || each.integers != nullptr ? 0 : -1);
    bad_values.resize(slots.size(), INT64_MIN);
  }
  if (spoilt != 0) slots[spoilt - 1] = bad_values[spoilt - 1];
  if (routine) result.status = routine(slots.data());
  for (laid_out& each : arrays) result.limbs.push_back(each.take_limbs());
  return result;
}

bool reads_everything(const std::vector<c_argument>& arguments) {
  return std::ranges::all_of(arguments, [](const c_argument& each) {
    const c_operand* const x = each.operand;
    return x == nullptr || (!x->limbs.empty() && (x->shape != c_operand::form::number || x->limbs[0] != 0));
  });
}

bool is_nan(const exact_complex& z) { return mpfr_nan_p(z.real.get()) != 0 || mpfr_nan_p(z.imag.get()) != 0; }

}  // namespace

c_operand::c_operand(number_kind of_kind, form of_form, const exact_matrix& given)
    : kind(of_kind), shape(of_form), values(given) {
  for (int64_t p = 0; p != given.rows * given.cols * (kind.is_complex ? 2 : 1); ++p) {
    const int64_t entry = kind.is_complex ? p / 2 : p;
    const exact_complex& z = given(entry % given.rows, entry / given.rows);
    exact rest = kind.is_complex && p % 2 == 1 ? z.imag : z.real;
    for (int l = 0; l != kind.limbs; ++l) {
      limbs.push_back(l != 0 && !std::isfinite(limbs[limbs.size() - l]) ? 0 : rest.to_double());
      if (std::isnan(limbs.back())) limbs.back() = NAN;  // MPFR's has the processor's own sign
      mpfr_sub_d(rest.get(), rest.get(), limbs.back(), MPFR_RNDN);
    }
  }
  read_limbs();
}

void c_operand::read_limbs() {
  const double* limb = limbs.data();
  for (int64_t p = 0; p != values.rows * values.cols; ++p) {
    exact_complex& z = values(p % values.rows, p / values.rows);
    mpfr_set_zero(z.imag.get(), 1);
    for (int l = 0; l != kind.width(); ++l, ++limb) {
      mpfr_ptr part = (l < kind.limbs ? z.real : z.imag).get();
      if (l % kind.limbs == 0) mpfr_set_d(part, *limb, MPFR_RNDN);
      if (l % kind.limbs == 0 || *limb == 0) continue;
      mpfr_add_d(part, part, *limb, MPFR_RNDN);
      // Scaling into the subnormal range can round a limb up to a tie.
      EXPECT_TRUE(std::abs(*limb) < 0x1p-1000 || limb[-1] + *limb == limb[-1]) << "not normalised";
    }
  }
}

int c_routine_test::call(const erased_routine& routine, const std::vector<c_argument>& arguments) {
  std::optional<outcome> first;
  for_each_configuration([&](int index) {
    outcome result = run(routine, arguments, index % 4);
    if (first) {
      EXPECT_TRUE(result.status == first->status && result.has_the_bits_of(*first)) << "layout " << index % 4;
    } else {
      first = std::move(result);
    }
  });
  const outcome untouched = run({}, arguments, 0);
  const auto count = std::ssize(arguments) + 2 * std::ranges::count_if(arguments, [](const c_argument& each) {
                                               return each.operand != nullptr &&
                                                      each.operand->shape != c_operand::form::number;
                                             });
  for (int spoilt = 1; spoilt <= count && reads_everything(arguments) && first->status >= 0; ++spoilt) {
    const outcome result = run(routine, arguments, 0, spoilt);
    EXPECT_EQ(result.status, -spoilt) << qdblas_last_error();
    EXPECT_TRUE(result.has_the_bits_of(untouched)) << "argument " << spoilt;
  }
  std::size_t array = 0, list = 0;
  for (const c_argument& each : arguments) {
    if (each.integers != nullptr) *each.integers = first->integers[list++];
    if (each.operand == nullptr) continue;
    each.operand->limbs = first->limbs[array++];
    each.operand->read_limbs();
    add_to_fingerprint(each.operand->limbs.data(), std::ssize(each.operand->limbs));
  }
  return first->status;
}

exact_matrix c_routine_test::random_matrix(int64_t m, int64_t n, int spread) {
  const auto part = [&] {
    return kind.limbs == 2 ? exact(random.uniform<dd>()) : exact(random.uniform<qd>());
  };
  return {m, n, [&](auto, auto) {
            const double scale = std::ldexp(1.0, random.integer(-spread, spread));
            const exact real = part() * scale;
            return exact_complex{real, kind.is_complex ? part() * scale : 0.0};
          }};
}

c_operand c_routine_test::number_of(const exact_complex& x, bool is_real) const {
  return {is_real ? kind.real() : kind, c_operand::form::number, filled(1, 1, x)};
}

double c_routine_test::error_of(const exact_matrix& computed, const exact_matrix& expected,
                                const exact_matrix& scale) const {
  double worst = 0;
  for (int64_t j = 0; j != expected.cols; ++j) {
    for (int64_t i = 0; i != expected.rows; ++i) {
      if (is_nan(computed(i, j)) != is_nan(expected(i, j))) return INFINITY;
      const exact_complex off = computed(i, j) - expected(i, j);
      if (is_nan(expected(i, j)) || (mpfr_zero_p(off.real.get()) != 0 && mpfr_zero_p(off.imag.get()) != 0))
        continue;
      const double units = std::ldexp(
          std::hypot((off.real / scale(i, j).real).to_double(), (off.imag / scale(i, j).real).to_double()),
          53 * kind.limbs);
      worst = std::isnan(units) ? INFINITY : std::max(worst, units);
    }
  }
  return worst;
}

double c_routine_test::norm_error_of(const exact_matrix& computed, const exact_matrix& expected,
                                     const exact_matrix& scale) const {
  const exact_matrix sizes = moduli(scale);
  exact largest;
  for (int64_t p = 0; p != sizes.rows * sizes.cols; ++p)
    largest = largest.apply(mpfr_max, sizes(p % sizes.rows, p / sizes.rows).real);
  return error_of(computed, expected, filled(expected.rows, expected.cols, {largest, 0.0}));
}

void c_routine_test::expect_product(const char* name, const exact_matrix& c, const exact_complex& alpha,
                                    const exact_matrix& a, const exact_matrix& b, const exact_complex& beta,
                                    const exact_matrix& old, int64_t terms) const {
  const exact_matrix left = scaled(alpha, a), kept = scaled(beta, old);
  const double error = error_of(c, left * b + kept, moduli(left) * moduli(b) + moduli(kept));
  EXPECT_LE(error, bound(terms < 0 ? a.cols : terms)) << name;
  note_error(name + std::string(kind.is_complex ? ", complex" : ""), kind.limbs, error);
}

exact_matrix filled(int64_t m, int64_t n, const exact_complex& value) {
  return {m, n, [&](auto, auto) { return value; }};
}

exact_matrix identity(int64_t n) { return with_diagonal(filled(n, n, exact_zero), exact_one); }

// To 53 bits, which is enough for a scale.
exact_matrix moduli(const exact_matrix& a) {
  return {a.rows, a.cols, [&](auto i, auto j) {
            exact_complex size;
            mpfr_set_prec(size.real.get(), 53);
            mpfr_hypot(size.real.get(), a(i, j).real.get(), a(i, j).imag.get(), MPFR_RNDU);
            return size;
          }};
}

exact_matrix scaled(const exact_complex& alpha, const exact_matrix& a) {
  return {a.rows, a.cols, [&](auto i, auto j) { return alpha * a(i, j); }};
}

exact_matrix operator+(const exact_matrix& a, const exact_matrix& b) {
  return {a.rows, a.cols, [&](auto i, auto j) { return a(i, j) + b(i, j); }};
}

exact_matrix applied(char trans, const exact_matrix& a) {
  if (trans != 'T') return trans == 'N' ? a : a.adjoint();
  return {a.cols, a.rows, [&](auto i, auto j) { return a(j, i); }};
}

exact_matrix top_left(const exact_matrix& a, int64_t m, int64_t n) {
  return {m, n, [&](auto i, auto j) { return i < a.rows && j < a.cols ? a(i, j) : exact_zero; }};
}

exact_matrix within(const exact_matrix& a, int64_t below, int64_t above, const exact_complex& outside) {
  return {a.rows, a.cols,
          [&](auto i, auto j) { return i - j <= below && j - i <= above ? a(i, j) : outside; }};
}

exact_matrix triangle_of(char uplo, const exact_matrix& a, const exact_complex& outside) {
  return within(a, uplo == 'L' ? a.rows : 0, uplo == 'L' ? 0 : a.cols, outside);
}

exact_matrix with_diagonal(exact_matrix a, const exact_complex& value) {
  for (int64_t j = 0; j != std::min(a.rows, a.cols); ++j) a(j, j) = value;
  return a;
}

exact_matrix mirrored(char uplo, char trans, const exact_matrix& a) {
  return {a.rows, a.cols, [&](auto i, auto j) {
            if (i == j) return trans == 'C' ? exact_complex{a(i, i).real, 0.0} : a(i, i);
            return (i > j) == (uplo == 'L') ? a(i, j) : trans == 'C' ? conjugate(a(j, i)) : a(j, i);
          }};
}

exact_matrix band_storage(const exact_matrix& a, int64_t below, int64_t above, int64_t spare_rows) {
  return {spare_rows + below + above + 1, a.cols, [&](auto row, auto j) {
            const int64_t i = row - spare_rows - above + j;
            return row >= spare_rows && i >= 0 && i < a.rows ? a(i, j) : exact_nan;
          }};
}

exact_matrix packed_storage(char uplo, const exact_matrix& a) {
  std::vector<exact_complex> entries;
  for (int64_t j = 0; j != a.cols; ++j) {
    for (int64_t i = uplo == 'L' ? j : 0; i != (uplo == 'L' ? a.rows : j + 1); ++i)
      entries.push_back(a(i, j));
  }
  return {std::ssize(entries), 1, [&](auto i, auto) { return entries[i]; }};
}

}  // namespace qdblas::testing
