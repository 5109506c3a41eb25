// What every loop that NumPy calls has to do besides its arithmetic.
#pragma once

#include <cfenv>

#include "bindings/python/core/interrupts.hpp"

namespace qdblas::python {

// Limb arithmetic raises flags that say nothing about its result, and NumPy would warn of them.
inline void clear_float_flags() {
  constexpr int watched = FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW | FE_INVALID;
  if (std::fetestexcept(watched) != 0) std::feclearexcept(watched);
}

struct loop_state {
  npy_intp entries_since_check = 0;
  bool has_failed = false;
};
inline thread_local loop_state this_thread_loops;

// NumPy looks for an error only after its last call of a loop, so the calls after a failure do nothing.
inline bool is_error_pending(loop_state& state) {
  if (!state.has_failed) return false;
  const py::gil_scoped_acquire held;
  return state.has_failed = PyErr_Occurred() != nullptr;
}

// body(first, count) for runs of at most `run` among n entries, with a look for Ctrl-C between them.
template <class Body>
void run_loop(npy_intp n, npy_intp run, const Body& body) {
  loop_state& state = this_thread_loops;
  if (is_error_pending(state)) return;
  try {
    npy_intp first = 0;
    do {
      const npy_intp count = std::min(run, n - first);
      body(first, count);
      first += count;
      if ((state.entries_since_check += count) < 4096) continue;
      state.entries_since_check = 0;
      check_signals();
    } while (first != n);
  } catch (...) {
    const py::gil_scoped_acquire held;
    set_python_error();
    state.has_failed = true;
  }
  clear_float_flags();
}

// Entries a whole number of bytes apart.
struct strided_entries {
  char* data;
  npy_intp step;

  template <class T>
  [[nodiscard]] T& at(npy_intp i) const {
    return *reinterpret_cast<T*>(data + i * step);
  }
  [[nodiscard]] strided_entries from(npy_intp i) const { return {data + i * step, step}; }

  // Whether the step is an increment of the BLAS. It is not for a field of a record.
  template <class T>
  [[nodiscard]] bool has_increment() const {
    return step % npy_intp{sizeof(T)} == 0;
  }

  // The three arguments that stand for n entries in the C interface.
  template <class T>
  [[nodiscard]] std::tuple<double*, int64_t, int64_t> as_vector(npy_intp n) const {
    return {limbs_at(&at<T>(step < 0 && n > 0 ? n - 1 : 0)), step / npy_intp{sizeof(T)}, QDBLAS_INTERLEAVED};
  }
};

}  // namespace qdblas::python
