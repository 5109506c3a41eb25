// Functions of each entry: threads and the scalar slow path around the kernels.
#include <qdblas/math.hpp>

#include "dispatch/dense/dense.hpp"
#include "dispatch/dense/entry_functions.hpp"
#include "dispatch/dense/repair.hpp"
#include "dispatch/runtime/threads.hpp"

namespace qdblas::detail {
namespace {

template <class T>
void evaluate_entries(entry_function op, std::span<const int32_t> entries, const vector_in& x,
                      const vector_in& y, const vector_out& z) {
  for (const int32_t i : entries) {
    write_number(evaluate(op, T(read_number(x.from(i))), T(read_number(y.from(i)))), z.from(i));
  }
}

// Roughly, in additions.
double cost_of(entry_function op) {
  if (op == entry_function::multiply) return 1;
  return op == entry_function::divide || op == entry_function::sqrt ? 3 : 12;
}

}  // namespace

void map_entries(const context& call, entry_function op, int64_t n, const vector_in& x, const vector_in& y,
                 const vector_out& z) {
  const int threads = threads_for(cost_of(op) * static_cast<double>(n), call.tuned.vector_grain);
  const auto repair = call.limb_count == 2 ? evaluate_entries<dd> : evaluate_entries<qd>;
  for_each_run(threads, n, widest_vector, longest_checked_run, [&](int64_t first, int64_t count) {
    skipped_entries skipped;
    const int64_t skipped_count =
        call.kernels.map(op, count, x.from(first), y.from(first), z.from(first), skipped.data());
    repair(op, std::span(skipped).first(skipped_count), x.from(first), y.from(first), z.from(first));
  });
}

}  // namespace qdblas::detail
