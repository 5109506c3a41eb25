// Scalar arithmetic and elementary functions beside libqd and MPFR, and the elementwise kernels beside our
// own scalar loop. One file, so that the inline code of qdblas and of libqd is compiled with the same flags.
#include <random>

#include <qdblas/elementwise.hpp>
#include <qdblas/math.hpp>
#include <qdblas/random.hpp>
#include <qdblas/vector.hpp>

#include "bench/peers/mpfr_number.hpp"
#ifdef QDBLAS_HAS_LIBQD
#include "bench/peers/libqd.hpp"
#endif

namespace qdblas::bench {
namespace {

constexpr int count = 512;

using mpfr_function = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

template <int (*Function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t)>
int of_first(mpfr_ptr result, mpfr_srcptr x, mpfr_srcptr /*y*/, mpfr_rnd_t mode) {
  return Function(result, x, mode);
}

// Ordinary arguments, in (0, 10), and the oracle for results.
template <class T>
struct task {
  static constexpr int limb_count = T::limb_count;
  std::vector<T> x, y;
  mpfr_function oracle;

  explicit task(mpfr_function function) : oracle(function) {
    std::mt19937_64 engine(1);
    for (int i = 0; i != 2 * count; ++i) {
      // Rounded so that MPFR, which has no gaps between limbs, gets the very same argument.
      const T drawn = qdblas::generate_canonical<T>(engine) * 10;
      const mpfr_number<53 * limb_count> rounded(drawn.limbs().data(), limb_count);
      (i < count ? x : y).emplace_back(qd::from_limbs(rounded.limbs()));
    }
  }

  [[nodiscard]] double worst_error(const std::function<qd(int)>& result_at) const {
    using exact = mpfr_number<512>;
    double worst = 0;
    for (int i = 0; i != count; ++i) {
      exact expected, error(result_at(i).limbs().data(), 4);
      oracle(expected.get(), exact(x[i].limbs().data(), limb_count).get(),
             exact(y[i].limbs().data(), limb_count).get(), MPFR_RNDN);
      mpfr_sub(error.get(), error.get(), expected.get(), MPFR_RNDN);
      worst = std::max(worst, std::abs(error.limbs()[0] / expected.limbs()[0]));
    }
    return std::ldexp(worst, 53 * limb_count);
  }
};

// A loop of step(x[i], y[i], z[i]) over the numbers of some library, which `load` and `read` convert.
template <class T, class Load, class Read, class Step>
contender loop(const char* name, const task<T>& given, Load load, Read read, Step step) {
  const auto data = std::make_shared<std::array<std::array<decltype(load(T{})), count>, 3>>();
  std::transform(given.x.begin(), given.x.end(), (*data)[0].begin(), load);
  std::transform(given.y.begin(), given.y.end(), (*data)[1].begin(), load);
  return {name,
          [data, step] {
            auto& [x, y, z] = *data;
            for (int i = 0; i != count; ++i) step(x[i], y[i], z[i]);
          },
          [=] { return given.worst_error([&](int i) { return read((*data)[2][i]); }); }};
}

template <class T, class Function>
contender our_loop(const char* name, const task<T>& given, Function f) {
  const auto same = [](const T& x) { return x; };
  return loop(name, given, same, same, [f](const T& x, const T& y, T& z) { z = f(x, y); });
}

template <class T>
contender mpfr_loop(const task<T>& given) {
  using number = mpfr_number<53 * T::limb_count>;
  return loop(
      "MPFR", given, [](const T& x) { return number(x.limbs().data(), T::limb_count); },
      [](const number& x) { return qd::from_limbs(x.limbs()); },
      [f = given.oracle](const number& x, const number& y, number& z) {
        f(z.get(), x.get(), y.get(), MPFR_RNDN);
      });
}

// `theirs` is generic, so it is compiled only where libqd is installed.
template <class T, class Ours, class Theirs>
comparison scalar(const std::string& name, mpfr_function oracle, Ours ours, [[maybe_unused]] Theirs theirs) {
  const auto prepare = [=] {
    const task<T> given(oracle);
    std::vector<contender> all{our_loop("qdblas", given, ours)};
#ifdef QDBLAS_HAS_LIBQD
    using number = std::conditional_t<T::limb_count == 2, dd_real, qd_real>;
    all.push_back(loop(
        "libqd", given, [](const T& x) { return number(x.limbs().data()); },
        [](const number& x) { return qd(T::from_limbs(std::to_array(x.x))); },
        [theirs](const number& x, const number& y, number& z) { z = theirs(x, y); }));
#endif
    all.push_back(mpfr_loop(given));
    return all;
  };
  return {"scalar-" + name, T::limb_count == 2 ? "dd" : "qd", std::to_string(count), "entry", count, prepare};
}

template <class T, class Scalar, class Kernel>
comparison array(const std::string& name, mpfr_function oracle, Scalar one_by_one, Kernel kernel) {
  const auto prepare = [=] {
    const task<T> given(oracle);
    const auto planes = [](const std::vector<T>& x) { return vector<T>(vector_view<const T>(x)); };
    const auto data = std::make_shared<std::array<vector<T>, 3>>(
        std::array{planes(given.x), planes(given.y), vector<T>(count)});
    const contender ours{"qdblas", [=] { kernel((*data)[0], (*data)[1], (*data)[2]); },
                         [=] { return given.worst_error([&](int i) { return qd((*data)[2][i]); }); }};
    return std::vector{ours, our_loop("scalar loop", given, one_by_one)};
  };
  return {"array-" + name, T::limb_count == 2 ? "dd" : "qd", std::to_string(count), "entry", count, prepare};
}

#define FORMULA(...) [](const auto& x, [[maybe_unused]] const auto& y) { return __VA_ARGS__; }
#define LIBQD_MEMBER(name) FORMULA(std::remove_cvref_t<decltype(x)>::name(x, y))

// libqd's default QD operators lose digits; these are its accurate ones.
void add_arithmetic(std::vector<comparison>& all) {
  all.push_back(scalar<qd>("add", mpfr_add, FORMULA(x + y), LIBQD_MEMBER(ieee_add)));
  all.push_back(scalar<qd>("multiply", mpfr_mul, FORMULA(x * y), LIBQD_MEMBER(accurate_mul)));
  // Its default product is about as accurate as ours.
  all.push_back(scalar<qd>("multiply-default", mpfr_mul, FORMULA(x * y), FORMULA(x * y)));
  all.push_back(scalar<qd>("divide", mpfr_div, FORMULA(x / y), LIBQD_MEMBER(accurate_div)));
  all.push_back(scalar<qd>("sqrt", of_first<mpfr_sqrt>, FORMULA(sqrt(x)), FORMULA(sqrt(x))));
}

template <class T>
void add_functions(std::vector<comparison>& all) {
#define SCALAR(f) scalar<T>(#f, of_first<mpfr_##f>, FORMULA(f(x)), FORMULA(f(x)))
  all.insert(all.end(), {SCALAR(exp), SCALAR(log), SCALAR(sin), SCALAR(atan)});
}

template <class T>
void add_arrays(std::vector<comparison>& all) {
#define UNARY(f) \
  array<T>(#f, of_first<mpfr_##f>, FORMULA(f(x)), [](auto& x, auto&, auto& z) { elementwise::f(x, z); })
#define BINARY(f, oracle, formula) \
  array<T>(#f, oracle, FORMULA(formula), [](auto& x, auto& y, auto& z) { elementwise::f(x, y, z); })
  all.insert(all.end(), {BINARY(multiply, mpfr_mul, x * y), BINARY(divide, mpfr_div, x / y), UNARY(sqrt),
                         UNARY(exp), UNARY(log), UNARY(sin), UNARY(cos)});
}

std::vector<comparison> make_comparisons(const suite_options& /*options*/) {
  std::vector<comparison> all;
  add_arithmetic(all);
  add_functions<dd>(all);
  add_functions<qd>(all);
  add_arrays<dd>(all);
  add_arrays<qd>(all);
  return all;
}

const bool registered = register_suite(make_comparisons);

}  // namespace
}  // namespace qdblas::bench
