// Peers that use OpenBLAS are loaded only when needed: linked in, its idle threads would spin beside every
// other measurement.
#pragma once

#include <dlfcn.h>
#include <omp.h>

#include <cstdlib>
#include <string>

namespace qdblas::bench {

// Null if the library or the function is missing.
template <class Function>
Function* loaded_function(const std::string& library, const char* name) {
  setenv("OPENBLAS_NUM_THREADS", std::to_string(omp_get_max_threads()).c_str(), 1);
  void* const handle = dlopen(library.c_str(), RTLD_NOW);
  return handle == nullptr ? nullptr : reinterpret_cast<Function*>(dlsym(handle, name));
}

}  // namespace qdblas::bench
