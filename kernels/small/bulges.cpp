// The sweep of Francis's QR iteration. A reflector of order 2 or 3 takes x to (beta, 0, 0). With u = x -
// (beta, 0, 0) it is I - w v^H, where w = -u / beta and v = u / u(0).
#include "kernels/install.hpp"
#include "kernels/small/leaf.hpp"

namespace qdblas::detail::QDBLAS_ISA {
namespace {

// These run a few times a step, and in QD each is long.
template <std::size_t N>
HWY_NOINLINE void accumulate(numbers<N + 1>& total, const numbers<N>& a, const numbers<N>& b) {
  add_product(total, a, b);
}

template <std::size_t N>
HWY_NOINLINE numbers<N> total_of(const numbers<N + 1>& total) {
  return settled(total);
}

// Gathers divisions, to do them side by side.
template <std::size_t N>
class divisions {
 public:
  QDBLAS_INLINE void add(const numbers<N>& x, const numbers<N>& divisor) {
    QDBLAS_UNROLL
    for (std::size_t l = 0; l != N; ++l) {
      values_[l * most + count_] = first_lane(x[l]);
      divisors_[l * most + count_] = first_lane(divisor[l]);
    }
    ++count_;
  }
  HWY_NOINLINE void run() {
    while (count_ % pair::width != 0) add({}, {lane<single>::splat(1)});
    for (int64_t i = 0; i != count_; i += pair::width) {
      store_planes(divide(load_planes<pair, N>(values_ + i, most), load_planes<pair, N>(divisors_ + i, most)),
                   values_ + i, most);
    }
  }
  [[nodiscard]] QDBLAS_INLINE numbers<N> result(int i) const {
    return splat_number<single, N>(values_ + i, most);
  }

 private:
  static constexpr int64_t most = 16;

  alignas(64) double values_[N * most], divisors_[N * most];
  int64_t count_ = 0;
};

// Columns of planes. The two registers of a pair hold the parts of complex entries, or twice the real ones.
struct columns {
  double* part[2];
  int64_t col_step, limb_stride;

  [[nodiscard]] QDBLAS_INLINE double* at(int p, int64_t i, int64_t j) const {
    return part[p] + i + j * col_step;
  }
};

template <int Parts>
QDBLAS_INLINE columns columns_from(const matrix_out& real, const matrix_out& imag, int64_t i, int64_t j) {
  double* const first = real.from(i, j).data;
  return {{first, Parts == 2 ? imag.from(i, j).data : first + native_width}, real.col_step, real.limb_stride};
}

template <std::size_t N, int Parts>
class reflector {
 public:
  // Replaces x by beta. False if it has no tail to speak of, and so needs no reflector.
  HWY_NOINLINE bool make(int order, numbers<N> (&x)[3][Parts]) {
    order_ = order;
    double largest = 0;
    for (int t = order - 1; t >= 0; --t) {
      if (t == 0 && largest < 0x1p-1000) return false;
      for (const numbers<N>& part : x[t])
        largest = __builtin_fmax(largest, __builtin_fabs(first_lane(part[0])));
    }
    const double unit =
        largest > 0x1p-100 && largest < 0x1p100 ? 1 : __builtin_ldexp(1, __builtin_ilogb(largest));
    numbers<N + 1> total{};
    for (int t = order - 1; t >= 0; --t) {
      for (numbers<N>& part : x[t]) {
        if (unit != 1) part = scaled(part, lane<single>::splat(1 / unit));
        accumulate(total, part, part);
      }
    }
    const single sign = lane<single>::copysign(lane<single>::splat(1), x[0][0][0]);
    auto minus_beta = scaled(square_root(total_of<N>(total)), sign);
    total = resized<N + 1>(x[0][0]);
    add_to_total(total, minus_beta);
    x[0][0] = total_of<N>(total);
    set_weights(x, minus_beta);
    x[0][Parts - 1] = {};
    x[0][0] = scaled(minus_beta, lane<single>::splat(-unit));
    return true;
  }

  QDBLAS_INLINE void conjugate() {
    for (int t = 0; Parts == 2 && t != order_; ++t) {
      w_[t][Parts - 1] = negated(w_[t][Parts - 1]);
      if (t != 0) minus_v_[t][Parts - 1] = negated(minus_v_[t][Parts - 1]);
    }
  }

  // A = A (I - w v^H).
  HWY_NOINLINE void apply(const columns a, int64_t rows) const {
    constexpr int64_t step = pair::width / Parts;
    for (int64_t i = 0; i < rows; i += step) {
      const int64_t left = rows - i, beyond = left > native_width ? left - native_width : 0;
      const int64_t counts[] = {smaller(left, native_width),
                                smaller(Parts == 2 ? left : beyond, native_width)};
      const auto entries = [&](int p, int t) QDBLAS_INLINE_LAMBDA {
        return vector_out{a.at(p, i, t), 1, a.limb_stride, N};
      };
      limbs<pair, N> x[3];
      limbs<pair, N + 1> total{};
      for (int t = 0; t != order_; ++t) {
        x[t] = left >= step ? side_by_side(load_planes<single, N>(a.at(0, i, t), a.limb_stride),
                                           load_planes<single, N>(a.at(1, i, t), a.limb_stride))
                            : side_by_side(load_some<N, layout::planar>(entries(0, t), counts[0]),
                                           load_some<N, layout::planar>(entries(1, t), counts[1]));
        add_multiple(total, x[t], w_[t]);
      }
      auto sum = settled(total);
      for (int t = 0; t != order_; ++t) {
        total = resized<N + 1>(x[t]);
        t == 0 ? add_to_total(total, negated(sum)) : add_multiple(total, sum, minus_v_[t]);
        auto result = settled(total);
        QDBLAS_UNROLL
        for (int p = 0; p != 2; ++p) {
          left >= step ? store_planes(register_of(result, p), a.at(p, i, t), a.limb_stride)
                       : store_some<N, layout::planar>(register_of(result, p), entries(p, t), counts[p]);
        }
      }
    }
  }

  // The same for the transpose of A, through a copy.
  HWY_NOINLINE void apply_to_rows(const columns a, int64_t cols) const {
    constexpr int64_t run = 32;
    alignas(64) double planes[Parts * N * 3 * run];
    const columns copy{{planes, planes + (Parts == 2 ? N * 3 * run : native_width)}, run, 3 * run};
    for (int64_t first = 0; first < cols; first += run) {
      const int64_t count = smaller(run, cols - first);
      const auto for_each_double = [&](const auto& body) QDBLAS_INLINE_LAMBDA {
        for (int p = 0; p != Parts; ++p) {
          for (int t = 0; t != order_; ++t) {
            double *given = a.at(p, t, first), *const copied = copy.at(p, 0, t);
            for (int64_t j = 0; j != count; ++j, given += a.col_step) {
              QDBLAS_UNROLL
              for (int l = 0; l != int{N}; ++l)
                body(given[l * a.limb_stride], copied[l * copy.limb_stride + j]);
            }
          }
        }
      };
      for_each_double([](double given, double& copied) QDBLAS_INLINE_LAMBDA { copied = given; });
      apply(copy, count);
      for_each_double([](double& given, double copied) QDBLAS_INLINE_LAMBDA { given = copied; });
    }
  }

 private:
  // x c is the sum of (Re x, Im x) times (Re c, Re c), and of (Im x, Re x) times (-Im c, Im c).
  using weight = limbs<pair, N>[Parts];

  static QDBLAS_INLINE void add_multiple(limbs<pair, N + 1>& total, limbs<pair, N> x, const weight& c) {
    for (int p = 0; p != Parts; ++p) {
      add_product(total, x, c[p]);
      if constexpr (Parts == 2) x = side_by_side(register_of(x, 1), register_of(x, 0));
    }
  }

  QDBLAS_INLINE void set_weights(const numbers<N> (&u)[3][Parts], const numbers<N>& minus_beta) {
    divisions<N> quotients;
    for (int t = 0; t != order_; ++t) {
      for (const numbers<N>& part : u[t]) quotients.add(part, minus_beta);
    }
    if constexpr (Parts == 1) {
      for (int t = 1; t != order_; ++t) quotients.add(u[t][0], negated(u[0][0]));
    } else {
      // conj(v) = conj(u) u(0) / |u(0)|^2
      const auto times_head = [&](const numbers<N>& of_real, const numbers<N>& of_imag) QDBLAS_INLINE_LAMBDA {
        numbers<N + 1> total{};
        accumulate(total, u[0][0], of_real);
        accumulate(total, u[0][1], of_imag);
        return total_of<N>(total);
      };
      auto divisor = negated(times_head(u[0][0], u[0][1]));
      for (int t = 1; t != order_; ++t) {
        quotients.add(times_head(u[t][0], u[t][1]), divisor);
        quotients.add(times_head(negated(u[t][1]), u[t][0]), divisor);
      }
    }
    quotients.run();
    for (int i = 0; i != (2 * order_ - 1) * Parts; ++i) {
      const int t = i / Parts, p = i % Parts;
      auto part = quotients.result(i);
      (t < order_ ? w_[t] : minus_v_[t - order_ + 1])[p] = side_by_side(p == 0 ? part : negated(part), part);
    }
  }

  int order_;
  weight w_[3], minus_v_[3];  // the second holds -conj(v), from entry 1 on
};

template <std::size_t N, int Parts>
HWY_NOINLINE void chase(const bulge_chase& job) {
  for (int64_t k = job.first; k != job.last; ++k) {
    const int order = job.end - k > 2 ? 3 : 2;
    const int64_t step = k - job.first;
    const bool starts = step == 0 && job.start != nullptr;
    const columns bulge = columns_from<Parts>(job.real, job.imag, k, starts ? k : k - 1);
    numbers<N> x[3][Parts];
    for (int t = 0; t != order; ++t) {
      for (int p = 0; p != Parts; ++p) {
        x[t][p] = splat_number<single, N>(starts ? job.start + 8 * t + 4 * p : bulge.at(p, t, 0),
                                          starts ? 1 : bulge.limb_stride);
      }
    }
    reflector<N, Parts> found;
    const bool is_needed = found.make(order, x);
    for (int p = 0; p != Parts && !starts; ++p) {
      for (int l = 0; l != int{N}; ++l) {
        double* const limb = bulge.at(p, 0, 0) + l * bulge.limb_stride;
        limb[order - 1] = limb[1] = 0;
        limb[0] = first_lane(x[0][p][l]);
      }
    }
    if (!is_needed) continue;
    found.conjugate();
    found.apply_to_rows(columns_from<Parts>(job.real, job.imag, k, k), job.right - k);
    found.conjugate();
    found.apply(columns_from<Parts>(job.real, job.imag, job.top, k), smaller(k + 4, job.end) - job.top);
    if (job.z_rows != 0)
      found.apply(columns_from<Parts>(job.z_real, job.z_imag, 0, step),
                  smaller(job.z_rows, job.z_reach + step));
  }
}

template <std::size_t N>
void chase_bulge(const bulge_chase& job) {
  job.imag.limb_count == 0 ? chase<N, 1>(job) : chase<N, 2>(job);
}

}  // namespace

void install_bulges(kernel_table& table) {
  table.dd.small.chase_bulge = chase_bulge<2>;
  table.qd.small.chase_bulge = chase_bulge<4>;
}

}  // namespace qdblas::detail::QDBLAS_ISA
