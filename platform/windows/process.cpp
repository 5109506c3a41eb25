// Windows has no fork, and no signal interrupts a read.
#include "platform/process.hpp"

#include "platform/transfer.hpp"

namespace qdblas::detail {

bool is_forked_child() { return false; }
bool may_resume_input(int /*cause*/) { return false; }

}  // namespace qdblas::detail
