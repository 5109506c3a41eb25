// Functions applied to each entry of a vector or view, on the SIMD kernels. Every entry has the same bits as
// the scalar function gives. The output comes last and may be one of the inputs. A size mismatch throws
// std::invalid_argument.
#pragma once

#include <qdblas/elementwise.h>
#include <qdblas/detail/arrays/routines.hpp>

namespace qdblas {

namespace detail {

template <class Routine, class T, class... Inputs>
void map_entries(Routine routine, const vector_view<T>& out, const Inputs&... in) {
  (require_same_size(in.size(), out.size()), ...);
  detail::invoke(routine, out.size(), in..., out);
}

}  // namespace detail

namespace elementwise {

template <detail::vector_output Z, class T = detail::value_of<Z>>
void multiply(detail::vector_input<T> x, detail::vector_input<T> y, Z&& z) {
  detail::map_entries(detail::twin<T>(ddmul, qdmul), z.view(), x, y);
}

template <detail::vector_output Z, class T = detail::value_of<Z>>
void divide(detail::vector_input<T> x, detail::vector_input<T> y, Z&& z) {
  detail::map_entries(detail::twin<T>(dddiv, qddiv), z.view(), x, y);
}

template <detail::vector_output Y, class T = detail::value_of<Y>>
void sqrt(detail::vector_input<T> x, Y&& y) {
  detail::map_entries(detail::twin<T>(ddsqrt, qdsqrt), y.view(), x);
}

template <detail::vector_output Y, class T = detail::value_of<Y>>
void exp(detail::vector_input<T> x, Y&& y) {
  detail::map_entries(detail::twin<T>(ddexp, qdexp), y.view(), x);
}

template <detail::vector_output Y, class T = detail::value_of<Y>>
void log(detail::vector_input<T> x, Y&& y) {
  detail::map_entries(detail::twin<T>(ddlog, qdlog), y.view(), x);
}

template <detail::vector_output Y, class T = detail::value_of<Y>>
void sin(detail::vector_input<T> x, Y&& y) {
  detail::map_entries(detail::twin<T>(ddsin, qdsin), y.view(), x);
}

template <detail::vector_output Y, class T = detail::value_of<Y>>
void cos(detail::vector_input<T> x, Y&& y) {
  detail::map_entries(detail::twin<T>(ddcos, qdcos), y.view(), x);
}

}  // namespace elementwise
}  // namespace qdblas
