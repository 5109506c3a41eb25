#include "bindings/mpi/collective.hpp"

#include <array>
#include <cstdio>
#include <vector>

#include <qdblas/solve_report.hpp>

#include "numbers/api/status.hpp"

namespace qdblas::detail {
namespace {

using shared_communicator = std::shared_ptr<const MPI_Comm>;

// An exception that can be sent. Its text has a fixed size, because the fault may be a lack of memory.
struct failure {
  enum class kind { none, argument, invalid, too_large, no_memory, singular, other } what = kind::none;
  std::int64_t place = 0;  // of an argument or a column
  std::array<char, 400> reason{};

  [[noreturn]] void raise(int rank) const {
    if (what == kind::no_memory) throw std::bad_alloc();
    const std::string text = reason.data() + (" (on rank " + std::to_string(rank) + ")");
    if (what == kind::argument) throw bad_argument(static_cast<int>(place), text);
    if (what == kind::invalid) throw std::invalid_argument(text);
    if (what == kind::too_large) throw std::length_error(text);
    if (what == kind::singular) throw singular_matrix(text, place);
    throw std::runtime_error(text);
  }
};

failure attempt(const std::function<void()>& work) noexcept {
  using enum failure::kind;
  const auto described = [](failure::kind what, const char* reason, std::int64_t place = 0) {
    failure met{what, place};
    std::snprintf(met.reason.data(), met.reason.size(), "%s", reason);
    return met;
  };
  try {
    work();
    return {};
  } catch (const bad_argument& error) {
    return described(argument, error.what(), error.position());
  } catch (const std::length_error& error) {
    return described(too_large, error.what());
  } catch (const std::logic_error& error) {
    return described(invalid, error.what());
  } catch (const std::bad_alloc&) {
    return {no_memory};
  } catch (const singular_matrix& error) {
    return described(singular, error.what(), error.column());
  } catch (const std::exception& error) {
    return described(other, error.what());
  } catch (...) {
    return described(other, "unknown failure");
  }
}

// The duplicate hangs on the caller's communicator as an attribute, until that is freed.
int attribute_key() {
  static const int key = [] {
    const auto release = [](MPI_Comm /*comm*/, int /*key*/, void* held, void* /*state*/) {
      delete static_cast<shared_communicator*>(held);
      return MPI_SUCCESS;
    };
    int made = MPI_KEYVAL_INVALID;
    checked(MPI_Comm_create_keyval(MPI_COMM_NULL_COPY_FN, release, &made, nullptr));
    return made;
  }();
  return key;
}

}  // namespace

bool mpi_is_running() {
  int started = 0, ended = 0;
  MPI_Initialized(&started);
  MPI_Finalized(&ended);
  return started != 0 && ended == 0;
}

void checked(int code) {
  if (code == MPI_SUCCESS) return;
  std::array<char, MPI_MAX_ERROR_STRING> reason{};
  int length = 0;
  MPI_Error_string(code, reason.data(), &length);
  throw std::runtime_error(std::string("MPI failed: ") + reason.data());
}

int rank_in(MPI_Comm comm) {
  int rank = 0;
  checked(MPI_Comm_rank(comm, &rank));
  return rank;
}

int size_of(MPI_Comm comm) {
  int size = 0;
  checked(MPI_Comm_size(comm, &size));
  return size;
}

bool same_processes(MPI_Comm a, MPI_Comm b) {
  int relation = MPI_IDENT;
  if (a != b) checked(MPI_Comm_compare(a, b, &relation));
  return relation == MPI_IDENT || relation == MPI_CONGRUENT;
}

shared_communicator private_communicator(MPI_Comm comm) {
  if (!mpi_is_running()) throw std::invalid_argument("MPI is not running: call MPI_Init first");
  int joins_two_groups = 0, found = 0;
  if (comm != MPI_COMM_NULL) checked(MPI_Comm_test_inter(comm, &joins_two_groups));
  if (comm == MPI_COMM_NULL || joins_two_groups != 0)
    throw std::invalid_argument("the communicator is null or an intercommunicator");

  shared_communicator* held = nullptr;
  checked(MPI_Comm_get_attr(comm, attribute_key(), static_cast<void*>(&held), &found));
  if (found != 0) return *held;
  MPI_Comm duplicate = MPI_COMM_NULL;
  checked(MPI_Comm_dup(comm, &duplicate));
  held = new shared_communicator(new MPI_Comm(duplicate), [](MPI_Comm* unused) {
    if (mpi_is_running()) MPI_Comm_free(unused);
    delete unused;
  });
  checked(MPI_Comm_set_attr(comm, attribute_key(), held));
  return *held;
}

void collectively(MPI_Comm comm, const std::function<void()>& work) {
  failure met = attempt(work);
  int first_failed = met.what == failure::kind::none ? size_of(comm) : rank_in(comm);
  checked(MPI_Allreduce(MPI_IN_PLACE, &first_failed, 1, MPI_INT, MPI_MIN, comm));
  if (first_failed == size_of(comm)) return;
  checked(MPI_Bcast(&met, sizeof met, MPI_BYTE, first_failed, comm));
  met.raise(first_failed);
}

std::size_t first_difference(MPI_Comm comm, std::span<const std::int64_t> values) {
  // The largest complement is the complement of the smallest value.
  std::vector<std::int64_t> extremes;
  for (const std::int64_t value : values) extremes.insert(extremes.end(), {value, ~value});
  checked(MPI_Allreduce(MPI_IN_PLACE, extremes.data(), static_cast<int>(extremes.size()), MPI_INT64_T,
                        MPI_MAX, comm));
  std::size_t same = 0;
  while (same != values.size() && extremes[2 * same] == ~extremes[2 * same + 1]) ++same;
  return same;
}

}  // namespace qdblas::detail
