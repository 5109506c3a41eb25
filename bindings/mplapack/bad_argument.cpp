// In a file of its own, so that a program's definition replaces it in a static link too.
#include <cstdio>
#include <cstdlib>

#include "bindings/mplapack/forward.hpp"

void SUFFIXED(Mxerbla)(const char* routine, int argument) {
  std::fprintf(stderr, "%s: argument %d is not valid\n", routine, argument);
  std::exit(argument);
}
