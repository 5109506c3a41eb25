// The peers of the eigenvalue and singular value routines. Each is defined if it is installed.
#pragma once

#include "bench/harness/suite.hpp"

namespace qdblas::bench {

enum class spectral_problem { symmetric, pencil, svd, least_squares, nonsymmetric };

// The name of the yardstick.
inline constexpr const char* one_gemm = "qdblas, one GEMM";

// A is n x n, real and interleaved. Eigen does the first, third and last problem, and Arb the last.
contender eigen_on_libqd(spectral_problem problem, bool wants_vectors, int limb_count, std::int64_t n,
                         const std::vector<double>& a);
contender arb_eigenvalues(bool wants_vectors, int limb_count, std::int64_t n, const std::vector<double>& a);

}  // namespace qdblas::bench
