// Makes the C allocator fail on request, and with it operator new. Linking this replaces malloc.
#pragma once

#include <cstdint>

namespace qdblas::testing {

// False under a sanitizer, which owns the allocator, and with any C library but glibc.
bool can_fail_allocations();

// Lets this thread allocate `successes` times, and then refuses the next `failures` requests.
void fail_allocations(std::int64_t successes, std::int64_t failures);

// Returns whether a request was refused.
bool stop_failing_allocations();

// Allocated and not yet freed, by all threads.
std::int64_t live_allocations();

}  // namespace qdblas::testing
