// Products of blocks. A large complex product is four real ones, which keeps the entrywise error bound that
// the three-product formula loses.
#include "solvers/blocks/products.hpp"

#include "dispatch/dense/dense.hpp"
#include "solvers/blocks/bands.hpp"

namespace qdblas::detail {
namespace {

// y += alpha A x in double, along the columns of A or, if it is transposed, along its rows.
void double_gemv(double alpha, const block_in& a, const vector_in& x, const vector_out& y) {
  const double_kernels& kernels = context_for(2).all_kernels.doubles;
  a.is_transposed ? kernels.add_dots(a.cols, a.rows, alpha, a.real.transposed(), x, y)
                  : kernels.add_columns(a.rows, a.cols, alpha, a.real, x, y);
}

QDBLAS_INLINE void multiply_real(const double* alpha, const block_in& a, const block_in& b,
                                 const double* beta, const block_out& c) {
  const product job{c.rows, c.cols, a.cols, alpha, a.real, b.real, beta, c.real};
  if (c.limb_count() > 1) return gemm(context_for(c.limb_count()), job, a.is_transposed, b.is_transposed);
  if (c.cols == 1) return double_gemv(alpha[0], a, b.real.col(0), c.real.col(0));
  if (c.rows == 1) return double_gemv(alpha[0], b.transposed(), a.real.row(0), c.real.row(0));
  smaller(job.m, smaller(job.n, job.k)) > 256 ? double_gemm(job) : add_double_product(job);
}

bool are_alike(const block_in& a, const block_in& b, const block_in& c) {
  return c.limb_count() > 1 && a.limb_count() == c.limb_count() && b.limb_count() == c.limb_count() &&
         a.is_complex() == c.is_complex() && b.is_complex() == c.is_complex();
}

// The band kernel puts the results in its lanes, so a few long sums are better off as dot products.
bool suits_band_kernel(int64_t results, int64_t terms) {
  return results >= band_tile / 2 || terms <= band_tile;
}

[[gnu::noinline]] void multiply_complex(const scalar& alpha, const block_in& a, const block_in& b,
                                        const scalar& beta, const block_out& c) {
  if (c.limb_count() > 1 && (alpha.is(0) || a.cols == 0)) return scale_block(beta, c);
  if (are_alike(a, b, c) && c.cols == 1 && suits_band_kernel(c.rows, a.cols))
    return multiply_vector(alpha, whole_band(a), b, beta, c);
  if (are_alike(a, b, c) && c.rows == 1 && suits_band_kernel(c.cols, a.cols))
    return multiply_vector(alpha, whole_band(b.transposed()), a.transposed(), beta, c.transposed());
  if (alpha.is_real() && beta.is_real()) return multiply_by_parts(alpha, a, b, beta, c);
  const scratch_block product(c.rows, c.cols, c.limb_count(), true);
  multiply_by_parts(1, a, b, 0, product);
  combine(alpha, product, beta, c);
}

}  // namespace

void multiply_by_parts(const scalar& alpha, const block_in& a, const block_in& b, const scalar& beta,
                       const block_out& c, matrix_part wanted) {
  const scalar opposite = -alpha;
  const double* weights[] = {beta.real_limbs(), beta.real_limbs()};
  for (int pair = 0; pair != 4; ++pair) {
    const bool imag_a = pair % 2 != 0, imag_b = pair / 2 != 0;
    if ((imag_a && !a.is_complex()) || (imag_b && !b.is_complex())) continue;
    const bool is_negative =
        ((imag_a && a.is_conjugated) != (imag_b && b.is_conjugated)) != (imag_a && imag_b);
    const int part = imag_a == imag_b ? 0 : 1;
    const double *factor = (is_negative ? opposite : alpha).real_limbs(),
                 *weight = std::exchange(weights[part], one_limbs.data());
    const block_in left = imag_a ? a.imag_part() : a, right = imag_b ? b.imag_part() : b;
    const block_out out = part == 0 ? c : c.imag_part();
    wanted == matrix_part::all
        ? multiply_real(factor, left, right, weight, out)
        : residue_gemm(context_for(4),
                       {c.rows, c.cols, a.cols, factor, left.real, right.real, weight, out.real}, wanted);
  }
  if (c.is_complex() && !a.is_complex() && !b.is_complex()) scale_block(beta, c.imag_part());
}

void multiply(const scalar& alpha, const block_in& a, const block_in& b, const scalar& beta,
              const block_out& c) {
  if (c.empty() || (a.cols == 0 && beta.is(1))) return;
  if (c.is_transposed) return multiply(alpha, b.transposed(), a.transposed(), beta, c.transposed());
  if (a.cols == 1 && beta.is(1) && (alpha.is(1) || alpha.is(-1)) && are_alike(a, b, c))
    return add_outer_products(alpha, a, b.transposed(), stored_band(c));
  if (c.is_complex()) return multiply_complex(alpha, a, b, beta, c);
  multiply_real(alpha.real_limbs(), a, b, beta.real_limbs(), c);
}

}  // namespace qdblas::detail
