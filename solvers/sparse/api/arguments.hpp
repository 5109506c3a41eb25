// What the C entry points of <qdblas/solvers.h> share.
#pragma once

#include "solvers/blocks/arguments.hpp"
#include "solvers/blocks/array_blocks.hpp"
#include "solvers/refinement/refinement.hpp"
#include "solvers/sparse/entries.hpp"

namespace qdblas::detail::api {

// Blames the argument that was checked last, or one `before` it, for a std::invalid_argument.
template <class Body>
auto blaming(const arguments& args, const Body& body, int before = 0) {
  try {
    return body();
  } catch (const std::invalid_argument& error) {
    throw bad_argument(args.position() - before, error.what());
  }
}

// Takes the argument a, and a_imag too if the routine has it.
inline sparse_parts sparse_argument(arguments& args, const qdblas_sparse* a,
                                    std::optional<const qdblas_sparse*> a_imag, bool needs_imag) {
  args.pointer("a", a);
  blaming(args, [&] { require_finite_entries({a, nullptr}); });
  if (a_imag && args.pointer("a_imag", *a_imag, needs_imag) != nullptr) {
    blaming(args, [&] {
      require_same_shape("a complex matrix", shape_of_parts({a, nullptr}),
                         shape_of_parts({*a_imag, nullptr}));
      require_finite_entries({*a_imag, nullptr});
    });
  }
  return {a, a_imag.value_or(nullptr)};
}

inline block_in finite_argument(const arguments& args, const char* name, const block_in& a) {
  blaming(
      args, [&] { require_finite(name, a); }, 2);
  return a;
}

inline double tolerance_argument(arguments& args, double tolerance) {
  args.size("tolerance", 0);
  blaming(args, [&] { checked_tolerance(tolerance, 2); });
  return tolerance;
}

template <class Solve>
void solve_and_report(double* out, const Solve& solve) {
  const auto write = [&](const solve_report& report) {
    const std::array<double, QDBLAS_REPORT_SIZE> entries{report.backward_error,
                                                         report.correct_digits,
                                                         report.condition,
                                                         static_cast<double>(report.steps),
                                                         static_cast<double>(report.factor_limbs),
                                                         static_cast<double>(report.rank)};
    if (out != nullptr) std::ranges::copy(entries, out);
  };
  try {
    write(solve());
  } catch (const not_converged& failure) {
    write(failure.report());
    throw;
  }
}

}  // namespace qdblas::detail::api
