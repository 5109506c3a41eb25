// A call finds these through its argument's base class, so a program stays free to name things `real` or
// `norm`.
#pragma once

#include <type_traits>
#include <utility>

namespace qdblas {
namespace mplapack {
namespace by_argument {

struct base {};

template <class Z>
using part_of = typename std::decay<decltype(std::declval<const Z&>().real())>::type;

template <class Z>
part_of<Z> real(const Z& z) {
  return z.real();
}
template <class Z>
part_of<Z> imag(const Z& z) {
  return z.imag();
}
template <class Z>
part_of<Z> norm(const Z& z) {
  return sqr(z.real()) + sqr(z.imag());
}
template <class Z>
part_of<Z> arg(const Z& z) {
  return z == Z() ? part_of<Z>(0.0) : atan2(z.imag(), z.real());
}

}  // namespace by_argument
}  // namespace mplapack
}  // namespace qdblas
