// The plans of <qdblas/fft.hpp>: checks, scratch memory and threads around the kernels.
#include <qdblas/fft.hpp>

#include <bit>

#include "dispatch/api/arguments.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/configuration.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/runtime/workspace.hpp"
#include "platform/float_state.hpp"
#include "solvers/fft/tables.hpp"

namespace qdblas {
namespace detail {
namespace {

constexpr int64_t largest_fft = int64_t{1} << 40;

int64_t checked_size(int64_t size) {
  if (size <= 0 || !std::has_single_bit(static_cast<std::uint64_t>(size)))
    throw std::invalid_argument("the FFT size is " + std::to_string(size) + ", but must be a power of two");
  if (size > largest_fft)
    throw std::length_error("an FFT of size " + std::to_string(size) + " does not fit in memory");
  return size;
}

template <class T>
auto checked_operand(const char* name, const vector_view<T>& x, int64_t size) {
  if (x.size() != size) {
    throw std::invalid_argument(std::string("the FFT's ") + name + " has size " + std::to_string(x.size()) +
                                ", but the plan needs " + std::to_string(size));
  }
  return arguments(limbs_in<T>)
      .vector(name, size, x.data(), x.increment(), x.plane_stride(),
              std::is_const_v<T> ? use::repeatable : use::accessed);
}

template <class T>
auto checked_operand(const char* name, const split_complex<vector_view<T>>& x, int64_t size) {
  const strided_complex<std::remove_pointer_t<limb_pointer<T>>> z{checked_operand(name, x.real, size),
                                                                  checked_operand(name, x.imag, size)};
  if (!std::is_const_v<T> && z.real.data == z.imag.data)
    throw std::invalid_argument("the FFT's output has the same array for its real and imaginary parts");
  return z;
}

// Neighbours x(2j) and x(2j + 1) as one complex number.
template <class Double>
strided_complex<Double> packed_pairs(const strided_vector<Double>& x) {
  const strided_vector<Double> even{x.data, 2 * x.step, x.limb_stride, x.limb_count};
  return {even, {x.data + x.step, even.step, x.limb_stride, x.limb_count}};
}

// y = x 2^exponent. What overflows becomes NaN, as in the kernels.
void shift_entries(int64_t count, const vector_in& x, int exponent, const vector_out& y) {
  for (int64_t i = 0; i != count; ++i) {
    const qd value = ldexp(read_number(x.from(i)), exponent);
    write_number(!isfinite(value) ? qd(NAN) : value.limb(0) == 0 ? qd(0) : value, y.from(i));
  }
}

std::shared_ptr<const fft_tables> make_tables(int64_t size, int limb_count, bool is_real) {
  const standard_float_state state;
  return std::make_shared<fft_tables>(size, limb_count, is_real);
}

// One call of a plan. It takes its memory before it writes anything.
class transform {
 public:
  transform(const fft_tables& tables, int limb_count)
      : call_(context_for(limb_count)),
        steps_(tables.steps()),
        untangling_factors_(tables.untangling_factors()),
        size_(steps_.first.length * steps_.second.length),
        // A point costs about as much as 32 additions.
        threads_(threads_for(32 * static_cast<double>(size_), call_.tuned.vector_grain)),
        panel_size_(round_up(steps_.first.length, fft_lanes) * fft_row_size(limb_count)),
        panels_(threads_ * panel_size_),
        middle_(panel_size_ / fft_lanes * steps_.second.length) {}

  void forward(const complex_in& x, const complex_out& y, double scale = 1) const {
    const int shift = run_in_range(x, y, scale);
    shift_back(size_, shift, y);
  }

  // Swapping the real and imaginary parts on both sides conjugates the roots.
  void inverse(const complex_in& y, const complex_out& x) const {
    forward({y.imag, y.real}, {x.imag, x.real}, 1 / static_cast<double>(size_));
  }

  void real_forward(const vector_in& x, const complex_out& y) const {
    const int shift = run_in_range(packed_pairs(x), y, 1);
    copy(1, {y.real, y.imag}, y.from(size_));
    untangle(y, false);
    shift_back(size_ + 1, shift, y);
  }

  void real_inverse(const complex_in& y, const vector_out& x) const {
    const scratch_vector real(size_ + 1, call_.limb_count), imag(size_ + 1, call_.limb_count);
    const complex_out z{real.get(), imag.get()}, pairs = packed_pairs(x);
    copy(size_ + 1, y, z);
    for (int l = 0; l != call_.limb_count; ++l)
      z.imag.data[l * z.imag.limb_stride] = z.imag.from(size_).data[l * z.imag.limb_stride] = 0;
    const int shift = shift_into_range(size_ + 1, {z.real, z.imag});
    shift_parts(size_ + 1, {z.real, z.imag}, shift, z);
    untangle(z, true);
    run_steps({z.imag, z.real}, {pairs.imag, pairs.real}, 1 / static_cast<double>(size_));
    shift_back(size_, shift, pairs);
  }

 private:
  void run_steps(const complex_in& x, const complex_out& y, double scale) const {
    for_each_task(threads_, divide_up(steps_.second.length, fft_lanes), schedule::fixed,
                  [&](int64_t panel, int thread) {
                    call_.kernels.fft.first_step(steps_, panel * fft_lanes, x,
                                                 panels_.data() + thread * panel_size_, middle_.data());
                  });
    for_each_task(threads_, divide_up(steps_.first.length, fft_lanes), schedule::fixed,
                  [&](int64_t panel, int) {
                    call_.kernels.fft.second_step(steps_, panel * fft_lanes, middle_.data(), scale, y);
                  });
  }

  // The exponent that takes x to where no sum overflows and no limb that matters underflows. It is mostly 0.
  [[nodiscard]] int shift_into_range(int64_t count, const complex_in& x) const {
    const auto largest_of = call_.all_kernels.largest_leading;
    const double largest = std::max(largest_of(count, x.real), largest_of(count, x.imag));
    if (!is_ordinary(largest)) return 0;
    return largest > 0x1p960 ? -64 : largest < 0x1p-700 ? 400 : 0;
  }

  // Transforms x 2^shift, and returns the shift.
  [[nodiscard]] int run_in_range(const complex_in& x, const complex_out& y, double scale) const {
    const int shift = shift_into_range(size_, x);
    if (shift == 0) {
      run_steps(x, y, scale);
      return 0;
    }
    const scratch_vector real(size_, call_.limb_count), imag(size_, call_.limb_count);
    shift_parts(size_, x, shift, {real.get(), imag.get()});
    run_steps({real.get(), imag.get()}, y, scale);
    return shift;
  }

  static void shift_parts(int64_t count, const complex_in& x, int shift, const complex_out& y) {
    if (shift == 0) return;
    shift_entries(count, x.real, shift, y.real);
    shift_entries(count, x.imag, shift, y.imag);
  }

  static void shift_back(int64_t count, int shift, const complex_out& y) {
    shift_parts(count, {y.real, y.imag}, -shift, y);
  }

  void copy(int64_t count, const complex_in& x, const complex_out& y) const {
    call_.kernels.copy(count, x.real, y.real);
    call_.kernels.copy(count, x.imag, y.imag);
  }

  void untangle(const complex_out& z, bool conjugate) const {
    for_each_run(threads_, size_ / 2 + 1, fft_lanes, size_, [&](int64_t first, int64_t count) {
      call_.kernels.fft.untangle(size_, first, count, untangling_factors_, conjugate, z);
    });
  }

  standard_float_state state_;
  const context& call_;
  fft_steps steps_;
  const double* untangling_factors_;
  int64_t size_;
  int threads_;
  int64_t panel_size_;
  workspace panels_, middle_;
};

}  // namespace
}  // namespace detail

using detail::checked_operand;

template <class T>
fft_plan<T>::fft_plan(std::int64_t size)
    : size_(detail::checked_size(size)), tables_(detail::make_tables(size, T::limb_count, false)) {}

template <class T>
void fft_plan<T>::forward(const input& x, const output& y) const {
  const auto in = checked_operand("input", x, size_);
  const auto out = checked_operand("output", y, size_);
  detail::transform(*tables_, T::limb_count).forward(in, out);
}

template <class T>
void fft_plan<T>::inverse(const input& y, const output& x) const {
  const auto in = checked_operand("input", y, size_);
  const auto out = checked_operand("output", x, size_);
  detail::transform(*tables_, T::limb_count).inverse(in, out);
}

template <class T>
real_fft_plan<T>::real_fft_plan(std::int64_t size)
    : size_(detail::checked_size(size)), tables_(detail::make_tables((size + 1) / 2, T::limb_count, true)) {}

template <class T>
void real_fft_plan<T>::forward(vector_view<const T> x, const output& y) const {
  const auto in = checked_operand("input", x, size_);
  const auto out = checked_operand("output", y, bins());
  if (size_ != 1) return detail::transform(*tables_, T::limb_count).real_forward(in, out);
  y.real[0] = x[0];
  y.imag[0] = T{};
}

template <class T>
void real_fft_plan<T>::inverse(const input& y, vector_view<T> x) const {
  const auto in = checked_operand("input", y, bins());
  const auto out = checked_operand("output", x, size_);
  if (size_ != 1) return detail::transform(*tables_, T::limb_count).real_inverse(in, out);
  x[0] = y.real[0];
}

template class QDBLAS_API fft_plan<dd>;
template class QDBLAS_API fft_plan<qd>;
template class QDBLAS_API real_fft_plan<dd>;
template class QDBLAS_API real_fft_plan<qd>;

}  // namespace qdblas
