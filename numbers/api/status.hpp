// The boundary of every C routine: exceptions stop here and become a status and a message.
#pragma once

#include <stdexcept>
#include <string>

#include "platform/float_state.hpp"

namespace qdblas::detail {

class bad_argument : public std::invalid_argument {
 public:
  // The position counts from 1.
  bad_argument(int position, const std::string& reason)
      : std::invalid_argument(reason), position_(position) {}
  [[nodiscard]] int position() const { return position_; }

 private:
  int position_;
};

// Call inside a catch block. Records the message for qdblas_last_error().
int status_of_current_exception(const char* routine) noexcept;

template <class Body>
int c_status(const char* routine, const Body& body) noexcept {
  const standard_float_state state;
  try {
    body();
    return 0;
  } catch (...) {
    return status_of_current_exception(routine);
  }
}

}  // namespace qdblas::detail
