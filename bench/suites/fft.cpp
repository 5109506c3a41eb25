// The complex FFT beside a radix-4 FFT on libqd. Both have their twiddles ready, and work out of place.
#include <random>

#include <qdblas/fft.hpp>
#include <qdblas/random.hpp>

#include "bench/peers/mpfr_number.hpp"
#ifdef QDBLAS_HAS_LIBQD
#include "bench/peers/libqd.hpp"
#endif

namespace qdblas::bench {
namespace {

using exact = mpfr_number<320>;
using exact_complex = std::array<exact, 2>;

// exp(-2 pi i k / n).
exact_complex root_of_unity(int64_t k, int64_t n) {
  exact angle;
  mpfr_const_pi(angle.get(), MPFR_RNDN);
  mpfr_mul_d(angle.get(), angle.get(), -2 * static_cast<double>(k) / static_cast<double>(n), MPFR_RNDN);
  exact_complex root;
  mpfr_sin_cos(root[1].get(), root[0].get(), angle.get(), MPFR_RNDN);
  return root;
}

exact_complex times(const exact_complex& a, const exact_complex& b) {
  exact_complex product;
  mpfr_fmms(product[0].get(), a[0].get(), b[0].get(), a[1].get(), b[1].get(), MPFR_RNDN);
  mpfr_fmma(product[1].get(), a[0].get(), b[1].get(), a[1].get(), b[0].get(), MPFR_RNDN);
  return product;
}

void add_to(exact_complex& sum, const qd_complex& z) {
  mpfr_add(sum[0].get(), sum[0].get(), exact(z.real().limbs().data(), 4).get(), MPFR_RNDN);
  mpfr_add(sum[1].get(), sum[1].get(), exact(z.imag().limbs().data(), 4).get(), MPFR_RNDN);
}

// The worst of a few bins, relative to the root mean square of all, which is the 2-norm of x.
template <class T>
double worst_error(const complex_vector<T>& x, const std::function<qd_complex(int64_t)>& bin) {
  const int64_t n = x.size();
  double worst = 0;
  for (const int64_t k : {n / 7, n / 3, n - 1}) {
    const exact_complex root = root_of_unity(k, n);
    exact_complex sum;
    for (int64_t j = n - 1; j >= 0; --j) add_to(sum = times(sum, root), x.get(j));
    add_to(sum, -bin(k));
    worst = std::max(worst, std::hypot(sum[0].limbs()[0], sum[1].limbs()[0]));
  }
  return std::ldexp(worst / nrm2(x).limb(0), 53 * T::limb_count);
}

#ifdef QDBLAS_HAS_LIBQD
// Stockham's form, for powers of 4. It needs no bit reversal, and the compiler may vectorise its inner loop.
template <class Real>
class libqd_fft {
 public:
  struct number {
    Real real, imag;

    QDBLAS_INLINE number operator+(const number& z) const { return {real + z.real, imag + z.imag}; }
    QDBLAS_INLINE number operator-(const number& z) const { return {real - z.real, imag - z.imag}; }
    QDBLAS_INLINE number operator*(const number& z) const {
      return {real * z.real - imag * z.imag, real * z.imag + imag * z.real};
    }
  };

  template <class T>
  explicit libqd_fft(const complex_vector<T>& x) : n_(x.size()), x_(n_), y_(n_), spare_(n_), roots_(n_) {
    const exact_complex step = root_of_unity(1, n_);
    exact_complex root = root_of_unity(0, n_);
    for (int64_t k = 0; k != n_; ++k, root = times(root, step)) {
      x_[k] = {Real(x.real[k].limbs().data()), Real(x.imag[k].limbs().data())};
      roots_[k] = {Real(root[0].limbs().data()), Real(root[1].limbs().data())};
    }
  }

  void run() {
    const number* in = x_.data();
    for (int64_t stride = 1; stride != n_; stride *= 4, in = y_.data()) {
      for (int64_t k = 0; k != n_ / 4; k += stride) {
        number* const out = spare_.data() + 4 * k;
        const auto stage = k == 0 ? butterflies<false> : butterflies<true>;
        stage(stride, in + k, n_ / 4, {roots_[k], roots_[2 * k], roots_[3 * k]}, out, out + stride,
              out + 2 * stride, out + 3 * stride);
      }
      y_.swap(spare_);
    }
  }

  [[nodiscard]] qd_complex bin(int64_t k) const {
    using T = multidouble<sizeof(Real) / sizeof(double)>;
    return {T::from_limbs(std::to_array(y_[k].real.x)), T::from_limbs(std::to_array(y_[k].imag.x))};
  }

 private:
  template <bool Twiddled>
  [[gnu::flatten]] static void butterflies(int64_t count, const number* __restrict x, int64_t gap,
                                           std::array<number, 3> w, number* __restrict y0,
                                           number* __restrict y1, number* __restrict y2,
                                           number* __restrict y3) {
    for (int64_t j = 0; j != count; ++j) {
      const number a = x[j] + x[j + 2 * gap], b = x[j] - x[j + 2 * gap];
      const number c = x[j + gap] + x[j + 3 * gap], d = x[j + gap] - x[j + 3 * gap];
      const number turned{d.imag, -d.real};
      y0[j] = a + c;
      y1[j] = Twiddled ? (b + turned) * w[0] : b + turned;
      y2[j] = Twiddled ? (a - c) * w[1] : a - c;
      y3[j] = Twiddled ? (b - turned) * w[2] : b - turned;
    }
  }

  int64_t n_;
  std::vector<number> x_, y_, spare_, roots_;
};
#endif

template <class T>
std::vector<contender> prepare(int64_t n) {
  const auto x = std::make_shared<complex_vector<T>>(complex_vector<T>::zeros(n));
  const auto y = std::make_shared<complex_vector<T>>(*x);
  std::mt19937_64 engine(1);
  for (int64_t i = 0; i != 2 * n; ++i)
    (i < n ? x->real : x->imag)[i % n] = qdblas::generate_canonical<T>(engine) - 0.5;

  std::vector<contender> all{{"qdblas", [=, plan = fft_plan<T>(n)] { plan.forward(*x, *y); },
                              [=] { return worst_error(*x, [&](int64_t k) { return y->get(k); }); }}};
#ifdef QDBLAS_HAS_LIBQD
  const auto peer = std::make_shared<libqd_fft<std::conditional_t<T::limb_count == 2, dd_real, qd_real>>>(*x);
  all.push_back({"libqd", [=] { peer->run(); },
                 [=] { return worst_error(*x, [&](int64_t k) { return peer->bin(k); }); }});
#endif
  return all;
}

std::vector<comparison> make_comparisons(const suite_options& /*options*/) {
  std::vector<comparison> all;
  for (const int64_t n : {1 << 10, 1 << 16, 1 << 20}) {
    for (const bool wide : {false, true}) {
      comparison each{
          "fft",   wide ? "qd" : "dd",     std::to_string(n),
          "point", static_cast<double>(n), [=] { return wide ? prepare<qd>(n) : prepare<dd>(n); }};
      each.large = n > 1 << 16;
      all.push_back(each);
    }
  }
  return all;
}

const bool registered = register_suite(make_comparisons);

}  // namespace
}  // namespace qdblas::bench
