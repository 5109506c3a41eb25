#include "solvers/sparse/krylov_methods.hpp"

#include "solvers/sparse/krylov_by_name.hpp"

namespace qdblas::program {

template <class Sparse>
auto krylov_methods<Sparse>::precondition(std::string_view name, const Sparse& a) -> preconditioner {
  if (name == "jacobi") return jacobi(a);
  if (name == "ilu0") return ilu0(a);
  if (name == "ic0") return ic0(a);
  return {};
}

template <class Sparse>
solve_report krylov_methods<Sparse>::iterate(std::string_view method, const Sparse& a, const vector_type& b,
                                             vector_type& x, const krylov_options& options,
                                             const preconditioner& m) {
  return iterate_by_name(method, a, b, x, options, m);
}

template struct QDBLAS_API krylov_methods<sparse<dd>>;
template struct QDBLAS_API krylov_methods<sparse<qd>>;
template struct QDBLAS_API krylov_methods<complex_sparse<dd>>;
template struct QDBLAS_API krylov_methods<complex_sparse<qd>>;

}  // namespace qdblas::program
