// fmt::format("{:.40e}", x) for the real, complex and wide numbers, with fmt 9 or later. See docs/numbers.md.
#pragma once

#include <fmt/format.h>

#include <qdblas/detail/formatter.hpp>

namespace qdblas::detail {

struct fmt_library {
  using error = fmt::format_error;
  static constexpr bool has_prefix = true;

  static int visit(const auto& visitor, auto argument) {
#if FMT_VERSION >= 110000
    return argument.visit(visitor);
#else
    return fmt::visit_format_arg(visitor, argument);
#endif
  }
};

}  // namespace qdblas::detail

QDBLAS_DETAIL_FORMATTERS(fmt::formatter, qdblas::detail::fmt_library)
