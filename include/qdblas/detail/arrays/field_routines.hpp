// Passes real or complex C++ operands to the C routine of their precision and field.
#pragma once

#include <span>

#include <qdblas/detail/arrays/dense_arrays.hpp>
#include <qdblas/solve_report.hpp>

namespace qdblas::detail {

template <class X>
concept field_vector_output = vector_output<X> || complex_vector_output<X>;
template <class A>
concept field_matrix_output = matrix_output<A> || complex_matrix_output<A>;

// The output fixes T; these parameters convert to it.
template <class T>
using field_matrix = typename dense_arrays<T>::input;
template <class T>
using field_vector = typename dense_arrays<T>::vector_input;
template <class T>
using field_vector_view =
    std::conditional_t<is_complex<T>, split_complex<vector_view<part_of<T>>>, vector_view<T>>;
template <class T>
using field_matrix_view = typename dense_arrays<T>::output;
template <class T>
using real_input = scalar_input<part_of<T>>;

template <class Routine>
struct family {
  Routine *dd_real, *qd_real, *dd_complex, *qd_complex;

  template <class T>
  [[nodiscard]] Routine* member() const {
    return is_complex<T> ? twin<part_of<T>>(dd_complex, qd_complex) : twin<part_of<T>>(dd_real, qd_real);
  }
};
template <class Routine>
family(Routine*, Routine*, Routine*, Routine*) -> family<Routine>;

// The C routines want the two parts of an array in one set of planes, so they get a copy.
template <class View>
class joined_planes {
  using T = typename View::value_type;
  static constexpr bool is_vector = vector_like<View>;

 public:
  explicit joined_planes(const split_complex<View>& parts)
      : parts_(parts), shape_(checked_shape(parts)), planes_(shape_.rows, shape_.cols, 2 * limbs_in<T>) {
    copy(parts.real, part(0));
    copy(parts.imag, part(1));
  }

  auto arguments() { return std::tuple(planes_.data(), leading(), planes_.stride()); }
  void write_back() {
    if constexpr (vector_output<View> || matrix_output<View>) {
      copy(part(0), parts_.real);
      copy(part(1), parts_.imag);
    }
  }

 private:
  [[nodiscard]] std::int64_t leading() const { return is_vector || shape_.rows == 0 ? 1 : shape_.rows; }
  auto part(std::int64_t which) {
    double* const first = planes_.data() + which * limbs_in<T> * planes_.stride();
    if constexpr (is_vector) {
      return vector_view<T>(first, shape_.rows, 1, planes_.stride());
    } else {
      return matrix_view<T>(first, shape_.rows, shape_.cols, leading(), planes_.stride());
    }
  }

  split_complex<View> parts_;
  shape shape_;
  planes planes_;
};

template <class Operand>
struct passed {
  const Operand& operand;

  [[nodiscard]] auto arguments() const {
    if constexpr (std::is_enum_v<Operand>) {
      return std::tuple(static_cast<char>(operand));
    } else if constexpr (is_complex<Operand>) {
      return std::tuple(reinterpret_cast<const double*>(&operand));
    } else {
      return c_arguments(operand);
    }
  }
  void write_back() const {}
};
template <class View>
struct passed<split_complex<View>> : joined_planes<View> {
  passed(const split_complex<View>& parts) : joined_planes<View>(parts) {}
};

// A bad pivot becomes an exception of the type BadPivot.
template <class T, class BadPivot = singular_matrix, class Routine, class... Operands>
void invoke_for(const family<Routine>& routines, const Operands&... operands) {
  const auto call = [&](auto&&... each) {
    const int status = std::apply(routines.template member<T>(), std::tuple_cat(each.arguments()...));
    if (status < QDBLAS_BAD_PIVOT) throw_on_failure(status);
    (each.write_back(), ...);
    if (status != 0) throw BadPivot(qdblas_last_error(), status - QDBLAS_BAD_PIVOT);
  };
  call(passed<Operands>{operands}...);
}

template <class T>
double* limbs_to_write(T& x) {
  return reinterpret_cast<double*>(&x);
}

template <class Array>
void require_shape(const char* name, const Array& a, std::int64_t rows, std::int64_t cols) {
  if (shape_of(a) == shape{rows, cols}) return;
  throw std::invalid_argument(std::string(name) + " is " + shape_of(a).text() + ", but must be " +
                              shape{rows, cols}.text());
}

template <class Array>
void require_size(const char* name, const Array& x, std::int64_t size) {
  if (static_cast<std::int64_t>(x.size()) == size) return;
  throw std::invalid_argument(std::string(name) + " has " + std::to_string(x.size()) +
                              " entries, but must have " + std::to_string(size));
}

constexpr std::int64_t packed_size(std::int64_t n) { return n * (n + 1) / 2; }

}  // namespace qdblas::detail
