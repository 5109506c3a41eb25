#include "numbers/api/status.hpp"

#include <array>
#include <cstdio>
#include <new>

#include <qdblas/qdblas.h>
#include <qdblas/solve_report.hpp>

namespace qdblas::detail {
namespace {

int record(int status, const char* routine, const char* reason) noexcept {
  std::array<char, 512> message{};
  if (status < 0) {
    std::snprintf(message.data(), message.size(), "%s: argument %d: %s", routine, -status, reason);
  } else {
    std::snprintf(message.data(), message.size(), "%s: %s", routine, reason);
  }
  qdblas_set_last_error(message.data());
  return status;
}

}  // namespace

int status_of_current_exception(const char* routine) noexcept {
  try {
    throw;
  } catch (const bad_argument& error) {
    return record(-error.position(), routine, error.what());
  } catch (const singular_matrix& error) {
    const int status =
        error.column() < 0 ? QDBLAS_ERROR_SINGULAR : QDBLAS_BAD_PIVOT + static_cast<int>(error.column());
    return record(status, routine, error.what());
  } catch (const not_converged& error) {
    return record(QDBLAS_ERROR_NOT_CONVERGED, routine, error.what());
  } catch (const std::bad_alloc&) {
    return record(QDBLAS_ERROR_NO_MEMORY, routine, "out of memory");
  } catch (const std::length_error& error) {
    return record(QDBLAS_ERROR_TOO_LARGE, routine, error.what());
  } catch (const std::exception& error) {
    return record(QDBLAS_ERROR_INTERNAL, routine, error.what());
  } catch (...) {
    return record(QDBLAS_ERROR_INTERNAL, routine, "unknown failure");
  }
}

}  // namespace qdblas::detail
