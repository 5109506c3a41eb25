// Arb's acb_mat_approx_eig_qr at 106 and 212 bits. It is for complex matrices, and gives no error bounds.
#include <memory>

#include "bench/harness/spectra.hpp"

#if __has_include(<flint/acb_mat.h>)
#include <flint/acb_mat.h>
#else
#include <acb_mat.h>
#endif

namespace qdblas::bench {
namespace {

std::shared_ptr<acb_mat_struct> zeros(std::int64_t rows, std::int64_t cols) {
  std::shared_ptr<acb_mat_struct> result(new acb_mat_struct, [](acb_mat_struct* p) {
    acb_mat_clear(p);
    delete p;
  });
  acb_mat_init(result.get(), rows, cols);
  return result;
}

}  // namespace

contender arb_eigenvalues(bool wants_vectors, int limb_count, std::int64_t n, const std::vector<double>& a) {
  const auto given = zeros(n, n), values = zeros(1, n), vectors = zeros(n, n);
  const int bits = 53 * limb_count;
  arf_t limb;
  arf_init(limb);
  for (std::int64_t p = 0; p != n * n * limb_count; ++p) {
    arf_ptr sum = arb_midref(acb_realref(acb_mat_entry(given.get(), p / limb_count % n, p / limb_count / n)));
    arf_set_d(limb, a[p]);
    arf_add(sum, sum, limb, bits, ARF_RND_NEAR);
  }
  arf_clear(limb);
  return {"Arb", [=] {
            acb_mat_approx_eig_qr(acb_mat_entry(values.get(), 0, 0), nullptr,
                                  wants_vectors ? vectors.get() : nullptr, given.get(), nullptr, 0, bits);
          }};
}

}  // namespace qdblas::bench
