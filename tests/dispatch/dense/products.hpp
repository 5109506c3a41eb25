// GEMM under every configuration, for the tests of both engines.
#pragma once

#include "tests/support/configurations.hpp"

namespace qdblas::testing {

// alpha A B + beta C, with A and B stored as they are or transposed.
template <class T>
matrix<T> reproducible_gemm(const T& alpha, const matrix<T>& a, const matrix<T>& b, const T& beta,
                            const matrix<T>& c, op transa = op::none, op transb = op::none) {
  const matrix<T> stored_a = transa == op::none ? a : transpose_of(a),
                  stored_b = transb == op::none ? b : transpose_of(b);
  return reproducible<T>([&](layout where) {
    placed<T> out(c, where);
    gemm(transa, transb, alpha, placed<T>(stored_a, where).view(), placed<T>(stored_b, where).view(), beta,
         out.view());
    return out.take();
  });
}

template <class T>
matrix<double> product_in_double(const matrix<T>& a, const matrix<T>& b) {
  return tabulate<double>(a.rows(), b.cols(), [&](int64_t i, int64_t j) {
    double sum = 0;
    for (int64_t t = 0; t != a.cols(); ++t) sum += detail::opaque(a(i, t).limb(0) * b(t, j).limb(0));
    return sum;
  });
}

}  // namespace qdblas::testing
