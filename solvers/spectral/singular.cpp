#include "solvers/spectral/singular.hpp"

#include "solvers/dense/factorisations.hpp"
#include "solvers/dense/triangle_parts.hpp"
#include "solvers/spectral/condensed_forms.hpp"
#include "solvers/spectral/divide_and_conquer.hpp"
#include "solvers/spectral/scaling.hpp"

namespace qdblas::detail {
namespace {

// For m >= n > 0. U starts as columns of the identity, or has none.
void decompose_tall(const block_out& a, const block_out& s, const block_out& u, const block_out& v) {
  const int64_t m = a.rows, n = a.cols;
  const int limbs = a.limb_count();
  const scratch_column tau(n, limbs, a.is_complex());
  const block_out corner = u.part(0, 0, n, smaller(n, u.cols));
  // From here on a QR factorisation saves more than it costs (Chan 1982).
  if (2 * m > 3 * n) {
    factor_qr(a, tau);
    const scratch_block r(n, n, limbs, a.is_complex());
    set_zero(r);
    copy_lower(a.row_range(0, n).transposed(), r.transposed());
    decompose_tall(r, s, corner, v);
  } else {
    const scratch_block right(n - 1, n - 1, limbs, a.is_complex());
    const scratch_column right_tau(n - 1, limbs, a.is_complex()), e(n - 1, limbs, false);
    reduce_to_bidiagonal(a, tau, right, right_tau, s, e);
    decompose_bidiagonal(s, e, corner, v);
    apply_q(right, right_tau, false, v.row_range(1, n));
  }
  apply_q(a, tau, false, u);
}

}  // namespace

singular_triplets decompose_singular(const block_in& a, const svd_options& options) {
  const int limbs = a.limb_count();
  if (a.rows < a.cols) {
    singular_triplets of_adjoint =
        decompose_singular(a.adjoint(), {options.right, options.left, options.method});
    std::swap(of_adjoint.u, of_adjoint.v);
    return of_adjoint;
  }
  const auto identity_for = [&](int64_t rows, singular_vectors wanted) {
    const int64_t cols = wanted == singular_vectors::none   ? 0
                         : wanted == singular_vectors::thin ? a.cols
                                                            : rows;
    scratch_block vectors(rows, cols, limbs, a.is_complex());
    set_identity(vectors);
    return vectors;
  };
  singular_triplets result{
      {a.cols, 1, limbs, false}, identity_for(a.rows, options.left), identity_for(a.cols, options.right)};
  if (a.empty()) return result;
  const scratch_block copy(a, limbs);
  if (options.method == svd_method::jacobi) {
    decompose_by_jacobi(copy, result);
  } else {
    result.exponent = scale_near_one(copy);
    decompose_tall(copy, result.values, result.u, result.v);
  }
  return result;
}

void write_values(const triplets_in& a, const block_out& s) {
  copy_block(a.values, s);
  scale_by_power(s, a.exponent);
}

}  // namespace qdblas::detail
