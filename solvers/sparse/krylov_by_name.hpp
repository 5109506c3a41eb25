// Chooses a Krylov method, and whether it has a preconditioner, at run time. This is not installed.
#pragma once

#include <string_view>

#include <qdblas/krylov.hpp>

namespace qdblas::program {

// cg, gmres or bicgstab. The function m may be empty.
template <class Operator, class Vector, class Function>
solve_report iterate_by_name(std::string_view method, const Operator& a, const Vector& b, Vector& x,
                             const krylov_options& options, const Function& m) {
  const auto run = [&](const auto& with) {
    if (method == "cg") return cg(a, b, x, options, with);
    return method == "gmres" ? gmres(a, b, x, options, with) : bicgstab(a, b, x, options, with);
  };
  // An identity would undo the scaling, as any preconditioner does.
  return m ? run(m) : run(no_preconditioner{});
}

}  // namespace qdblas::program
