// Scilab's C interface, for the two files that use it.
#pragma once

#include "bindings/scilab/gateway/call.hpp"

extern "C" {
#include <api_scilab.h>
#include <charEncoding.h>
}

namespace qdblas::scilab {

inline void require(bool holds, const char* complaint) {
  if (!holds) throw std::invalid_argument(complaint);
}

// Text that Scilab has converted.
template <class Character>
auto owned(Character* text) {
  if (text == nullptr) throw std::invalid_argument("a text is not valid Unicode");
  return std::unique_ptr<Character, decltype(&std::free)>(text, std::free);
}

}  // namespace qdblas::scilab
