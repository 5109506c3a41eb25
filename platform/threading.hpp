// OpenMP's threads. Without OpenMP there is one.
#pragma once

#ifdef _OPENMP
#include <omp.h>
#endif

namespace qdblas::detail {

// run_team calls body(thread, count) on each of at most `size` threads.
#ifdef _OPENMP
inline int thread_limit() { return omp_get_max_threads(); }
inline void set_thread_limit(int count) { omp_set_num_threads(count); }
inline bool is_in_parallel_region() { return omp_in_parallel() != 0; }

template <class Body>
void run_team(int size, const Body& body) {
#pragma omp parallel num_threads(size)
  body(omp_get_thread_num(), omp_get_num_threads());
}
#else
inline int thread_limit() { return 1; }
inline void set_thread_limit(int /*count*/) {}
inline bool is_in_parallel_region() { return false; }

template <class Body>
void run_team(int /*size*/, const Body& body) {
  body(0, 1);
}
#endif

}  // namespace qdblas::detail
