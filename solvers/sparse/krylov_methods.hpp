// The Krylov methods and their preconditioners by name, compiled once for the C routines, Python and the
// qdblas program. This is not installed.
#pragma once

#include <string_view>

#include <qdblas/krylov_options.hpp>
#include <qdblas/preconditioners.hpp>

namespace qdblas::program {

// For a sparse or complex_sparse matrix of dd or qd.
template <class Sparse>
struct krylov_methods {
  using vector_type = detail::vector_of<typename Sparse::value_type>;
  using preconditioner = std::function<void(const vector_type&, vector_type&)>;

  // jacobi, ilu0 or ic0. Any other name gives an empty one.
  static preconditioner precondition(std::string_view name, const Sparse& a);

  // cg, gmres or bicgstab.
  static solve_report iterate(std::string_view method, const Sparse& a, const vector_type& b, vector_type& x,
                              const krylov_options& options, const preconditioner& m);
};

}  // namespace qdblas::program
