// Turns the status of a C routine into an exception.
#pragma once

#include <new>
#include <stdexcept>

#include <qdblas/qdblas.h>

namespace qdblas::detail {

inline void throw_on_failure(int status) {
  if (status == 0) return;
  if (status < 0) throw std::invalid_argument(qdblas_last_error());
  if (status == QDBLAS_ERROR_NO_MEMORY) throw std::bad_alloc();
  if (status == QDBLAS_ERROR_TOO_LARGE) throw std::length_error(qdblas_last_error());
  throw std::runtime_error(qdblas_last_error());
}

}  // namespace qdblas::detail
