// Kernels for the eigenvalues of a diagonal matrix plus one of rank 1. Each lane has a root or a pole of its
// own, so no sum crosses the lanes.
#pragma once

#include "kernels/table.hpp"

namespace qdblas::detail {

// 1 + rho sum of z(j)^2 / (p(j) - x) = 0, whose roots are the eigenvalues of diag(p) + rho z z^T. The poles p
// are d, or their squares; then d(0) = 0, and the roots stand for singular values. d ascends. The matrix has
// a norm near secular_norm, and neither a z(j) nor a gap is negligible beside that. The vectors are in
// planes, padded to widest_vector and one number more. The padding of d repeats its last.
struct secular_equation {
  int64_t size;
  bool of_squares;
  vector_out d, z;
  vector_out weights;           // rho z^2
  vector_out origins, offsets;  // a root is the pole of an entry of d, plus an offset
  vector_out values;            // the roots, or their square roots
  vector_out fitted;            // the sqrt(rho) z for which the computed roots are exact
};
inline constexpr double secular_norm = 0x1p40;

// In the order of their use. `first` is a multiple of widest_vector.
struct spectral_kernels {
  void (*weigh)(const secular_equation& f, const double* rho);  // rho is taken as 1 for squares

  // Needs size * widest_vector numbers of scratch. False if a root was not found.
  bool (*find_roots)(const secular_equation& f, int64_t first, int64_t last, double* scratch);

  void (*fit)(const secular_equation& f, int64_t first, int64_t last);

  // Component j of the unit vector of root i goes to (i - first, place[j]). The columns are padded planes.
  // Left singular vectors are written if `left` has limbs.
  void (*write_vectors)(const secular_equation& f, int64_t first, int64_t last, const int64_t* place,
                        const matrix_out& right, const matrix_out& left);
};

}  // namespace qdblas::detail
