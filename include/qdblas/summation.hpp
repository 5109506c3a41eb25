// Sums and dot products of doubles, as if computed in k times their precision and then rounded.
// Ogita, Rump and Oishi, "Accurate sum and dot product", 2005. Below, u = 2^-53 and g(n) = n u / (1 - n u).
#pragma once

#include <span>

#include <qdblas/export.h>
#include <qdblas/detail/arithmetic/config.hpp>

namespace qdblas {

inline constexpr int max_summation_folds = 64;

// SumK: within (u + 3 g(n)^2) |sum| + g(2 n)^k sum |x|, for k >= 2. With k = 1 it is the plain sum.
// Throws std::invalid_argument unless 1 <= k <= max_summation_folds.
QDBLAS_API double sum_k(std::span<const double> x, int k);

// DotK: within (u + 2 g(4 n)^2) |x'y| + g(4 n)^k |x|'|y|, for k >= 2, if no product's error underflows.
// Also throws if the lengths differ.
QDBLAS_API double dot_k(std::span<const double> x, std::span<const double> y, int k);

}  // namespace qdblas
