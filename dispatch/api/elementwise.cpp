// The C entry points of <qdblas/elementwise.h>.
#include <qdblas/elementwise.h>

#include "dispatch/api/routine.hpp"
#include "dispatch/dense/dense.hpp"

namespace qdblas::detail::api {

template <entry_function Function>
static void of_two(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx, const double* y,
                   int64_t incy, int64_t psy, double* z, int64_t incz, int64_t psz) {
  args.size("n", n);
  const auto left = args.vector("x", n, x, incx, psx, use::repeatable);
  const auto right = args.vector("y", n, y, incy, psy, use::repeatable);
  map_entries(context_of(args), Function, n, left, right, args.vector("z", n, z, incz, psz));
}
constexpr auto mul = of_two<entry_function::multiply>, div = of_two<entry_function::divide>;
QDBLAS_C_TWINS(mul, 10)
QDBLAS_C_TWINS(div, 10)

template <entry_function Function>
static void of_one(arguments args, int64_t n, const double* x, int64_t incx, int64_t psx, double* y,
                   int64_t incy, int64_t psy) {
  args.size("n", n);
  const auto in = args.vector("x", n, x, incx, psx, use::repeatable);
  map_entries(context_of(args), Function, n, in, in, args.vector("y", n, y, incy, psy));
}
constexpr auto sqrt = of_one<entry_function::sqrt>, exp = of_one<entry_function::exp>,
               log = of_one<entry_function::log>, sin = of_one<entry_function::sin>,
               cos = of_one<entry_function::cos>;
QDBLAS_C_TWINS(sqrt, 7)
QDBLAS_C_TWINS(exp, 7)
QDBLAS_C_TWINS(log, 7)
QDBLAS_C_TWINS(sin, 7)
QDBLAS_C_TWINS(cos, 7)

}  // namespace qdblas::detail::api
