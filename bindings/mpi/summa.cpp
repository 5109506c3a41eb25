#include "bindings/mpi/summa.hpp"

#include <optional>

#include <qdblas/detail/arrays/status.hpp>

namespace qdblas::detail {
namespace {

// The residue engine is at its full rate from about this size on.
constexpr int64_t full_rate_size = 1024, narrow_panel = 128;
constexpr int64_t small_panel = 1 << 18;  // entries

// The length of equal runs, of at most `longest`, that cover n.
int64_t even_run(int64_t n, int64_t longest) {
  const int64_t runs = divide_up(n, longest);
  return runs == 0 ? longest : (n + runs - 1) / runs;
}

// A panel holds no more than a rank's own share of its operand. A narrow one is slow, so it may also grow to
// a few megabytes, or to a quarter of the rank's share of C.
int64_t panel_width(const qdblas_mpi_grid& grid, const spread_product& job, int64_t k) {
  const int64_t height = divide_up(job.c.axes[0].size, grid.size[0]),
                width = divide_up(job.c.axes[1].size, grid.size[1]);
  const int64_t affordable =
      std::max({small_panel / std::max(height, width), std::min(height, width) / 4, int64_t{1}});
  const int64_t own_share = divide_up(k, std::max(grid.size[0], grid.size[1]));
  return even_run(k, std::clamp(own_share, std::min(affordable, narrow_panel), full_rate_size));
}

int update(const spread_product& job, int64_t first_col, int64_t cols, int64_t width, const matrix_in& a,
           const matrix_in& b, const double* beta) {
  return (job.c.local.limb_count == 2 ? ddgemm : qdgemm)(
      job.a_transposed ? 'T' : 'N', job.b_transposed ? 'T' : 'N', job.c.axes[0].local_size(), cols, width,
      job.alpha.data(), a.data, a.col_step, a.limb_stride, b.data, b.col_step, b.limb_stride, beta,
      job.c.local.from(0, first_col).data, job.ldc, job.psc);
}

}  // namespace

void summa(const qdblas_mpi_grid& grid, const spread_product& job) {
  const int64_t k = job.a.axes[job.a_transposed ? 0 : 1].size, cols = job.c.axes[1].local_size();
  const bool has_entries = job.c.axes[0].local_size() != 0 && cols != 0;
  if (job.c.axes[0].size == 0 || job.c.axes[1].size == 0) return;
  if (k == 0 || job.alpha[0] == 0) {
    const matrix_in unread{nullptr, 1, std::max({job.ldc, cols}), 0, job.c.local.limb_count};
    return collectively(*grid.comm, [&] {
      throw_on_failure(has_entries ? update(job, 0, cols, 0, unread, unread, job.beta.data()) : 0);
    });
  }

  const int64_t widest = panel_width(grid, job, k), strip = even_run(cols, full_rate_size);
  std::optional<panel_feed> left, right;
  collectively(*grid.comm, [&] {
    left.emplace(grid, job.a, job.a_transposed ? 1 : 0, job.c.axes[0], 0, widest);
    right.emplace(grid, job.b, job.b_transposed ? 0 : 1, job.c.axes[1], 1, widest);
  });
  const auto request = [&](int64_t first) {
    for (panel_feed* feed : {&*left, &*right}) feed->request(first, std::min(widest, k - first));
  };

  // A rank whose product fails goes on sending, so that no other waits for it.
  int status = 0;
  constexpr double one[4] = {1};
  request(0);
  for (int64_t first = 0; first < k; first += widest) {
    const matrix_in a = left->await(), b = right->await();
    if (first + widest < k) request(first + widest);
    for (int64_t j = 0; has_entries && j < cols && status == 0; j += strip) {
      left->advance();
      right->advance();
      status = update(job, j, std::min(strip, cols - j), std::min(widest, k - first), a,
                      job.b_transposed ? b.from(j, 0) : b.from(0, j), first == 0 ? job.beta.data() : one);
    }
  }
  collectively(*grid.comm, [&] { throw_on_failure(status); });
}

}  // namespace qdblas::detail
