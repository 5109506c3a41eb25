// Runs a computation on every ISA, with several thread counts and every tile, and compares the bits.
#pragma once

#include <functional>
#include <optional>

#include "tests/support/arrays.hpp"

namespace qdblas::testing {

// The argument counts the configurations, so that the body can vary its layout along with them.
// QDBLAS_TEST_VARIANTS in the environment sets how many follow the defaults of each ISA, and
// QDBLAS_TEST_BEST_ISA_ONLY leaves out the others.
void for_each_configuration(const std::function<void(int)>& body);

// Mixes results into a digest that the program prints at its end, to compare across processors.
void add_to_fingerprint(const double* values, int64_t count);

// Returns compute(layout), having checked that no configuration or layout changes a bit of it.
template <class T>
matrix<T> reproducible(const std::function<matrix<T>(layout)>& compute) {
  std::optional<matrix<T>> first;
  for_each_configuration([&](int index) {
    matrix<T> result = compute(all_layouts[index % 4]);
    if (first) {
      EXPECT_TRUE(same_bits(result, *first)) << "layout " << index % 4;
    } else {
      first = std::move(result);
    }
  });
  for (int64_t l = 0; l != detail::limbs_in<T>; ++l)
    add_to_fingerprint(first->data() + l * first->plane_stride(), first->rows() * first->cols());
  return *first;
}

}  // namespace qdblas::testing
