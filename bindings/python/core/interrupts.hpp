// Lets Ctrl-C end long work.
#pragma once

#include <functional>

#include "bindings/python/core/types.hpp"

namespace qdblas::python {

// Throws what a signal handler raises. It looks at most ten times a second, with or without the GIL.
void check_signals();

// Multiply-adds that may take a tenth of a second.
inline constexpr double long_work = 0x1p24;

// For a library call that cannot stop halfway. The work runs on a thread of its own, and an interrupt leaves
// it to finish there, so it must own what it uses and not touch Python. The caller does not hold the GIL.
// Work that is left behind keeps `operands` alive.
void run_detached(std::function<void()> work, py::handle operands = {});

// The same if the work is long, and otherwise a plain call. The caller holds the GIL, which is released.
void run_interruptibly(double multiply_adds, py::handle operands, std::function<void()> work);

}  // namespace qdblas::python
