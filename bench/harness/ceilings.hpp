// What this machine can do at best, with the current number of OpenMP threads.
#pragma once

namespace qdblas::bench {

// Multiply-adds per second, from registers.
double measure_fma_peak();

// Bytes per second beyond the caches: summing arrays of doubles, and z = x + y.
double measure_read_bandwidth();
double measure_add_bandwidth();

}  // namespace qdblas::bench
