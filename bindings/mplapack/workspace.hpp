// What the LAPACK routines share: info comes last, and workspace is asked for but never used.
#pragma once

#include <algorithm>

#include "bindings/mplapack/forward.hpp"

namespace qdblas::mplapack {
namespace {

integer& info_in(auto&... rest) { return std::get<sizeof...(rest) - 1>(std::tie(rest...)); }

inline bool is_letter(const char* option, char capital) {
  return option != nullptr && (*option & ~0x20) == capital;
}

// Whether to go on to the work. If not, it has answered a query or blamed lwork, which is argument
// `position`. `rest` are the arguments after lwork.
bool has_room(const auto& call, int position, integer least, auto* work, integer lwork, auto&... rest) {
  least = std::max<integer>(least, 1);
  if (lwork != -1 && lwork < least) return info_in(rest...) = blame(call.name, position), false;
  if (work != nullptr) work[0] = static_cast<double>(least);
  info_in(rest...) = 0;
  return lwork != -1;
}

}  // namespace
}  // namespace qdblas::mplapack
