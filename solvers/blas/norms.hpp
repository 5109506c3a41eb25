// Norms in full precision, of a matrix of any structure. A NaN gives NaN.
#pragma once

#include "solvers/blocks/bands.hpp"

namespace qdblas::detail {

enum class norm_kind { largest, one, infinity, frobenius };

scalar norm_of(norm_kind kind, const band_in& a);

}  // namespace qdblas::detail
