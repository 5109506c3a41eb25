// std::format("{:.40e}", x) for the real, complex and wide numbers. See docs/numbers.md.
#pragma once

#if !__has_include(<format>)
#error "This standard library has no <format>, which came with GCC 13. Use <qdblas/fmt.hpp> or to_string."
#else
#include <format>

#include <qdblas/detail/formatter.hpp>

namespace qdblas::detail {

struct standard_format_library {
  using error = std::format_error;
  static constexpr bool has_prefix = false;

  static int visit(const auto& visitor, auto argument) {
    if constexpr (requires { argument.visit(visitor); }) {
      return argument.visit(visitor);
    } else {
      return std::visit_format_arg(visitor, argument);
    }
  }
};

}  // namespace qdblas::detail

QDBLAS_DETAIL_FORMATTERS(std::formatter, qdblas::detail::standard_format_library)
#endif
