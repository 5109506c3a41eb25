// Lets the qdblas program see how far a long call has come. It is not installed, and changes no result.
#pragma once

#include <array>
#include <atomic>
#include <cstdint>

#include <qdblas/export.h>

namespace qdblas::detail {

// Counted apart, because a sparse factorisation also multiplies.
enum class work_kind { multiply_adds, entries, factor_shares };

// Only the analysis knows the work of a sparse factorisation, so that is reported in shares of the whole.
inline constexpr double shares_per_factorisation = 0x1p30;

using work_counts = std::array<std::atomic<std::uint64_t>, 3>;

QDBLAS_HIDDEN extern std::atomic<work_counts*> current_work_counts;

inline void report_work(work_kind kind, std::int64_t amount) {
  if (work_counts* const counts = current_work_counts.load(std::memory_order_relaxed))
    (*counts)[static_cast<std::size_t>(kind)].fetch_add(amount, std::memory_order_relaxed);
}

}  // namespace qdblas::detail

// From now on all threads add the work that they finish to these counts, which must outlive their calls. Null
// stops that.
namespace qdblas::program {
QDBLAS_API void count_work_in(detail::work_counts* counts);
}
