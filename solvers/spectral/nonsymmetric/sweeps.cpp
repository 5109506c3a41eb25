// QR sweeps. A chain of small bulges moves through a window at a time, and matrix products then apply its
// reflectors to the rest (Braman, Byers and Mathias 2002, part I).
#include "solvers/spectral/nonsymmetric/sweeps.hpp"

#include <algorithm>
#include <optional>

namespace qdblas::detail {
namespace {

// A multiple of the first column of (H - s1)(H - s2). Differences come first, which keeps close shifts sharp.
std::array<double, 24> first_column(const block_in& h, int64_t k, const shift_pair& shifts) {
  const scalar head(h, k, k), from_a = head - shifts.a;
  scalar from_d = head - shifts.d, below(h, k + 1, k), c = shifts.c;
  const double size = from_d.magnitude() + below.magnitude() + c.magnitude();
  if (size != 0 && (size < 0x1p-20 || size > 0x1p20)) {
    for (scalar* factor : {&from_d, &below, &c}) *factor = ldexp(*factor, -std::ilogb(size));
  }
  const scalar column[] = {from_a * from_d - shifts.b * c + scalar(h, k, k + 1) * below,
                           (from_a + (scalar(h, k + 1, k + 1) - shifts.d)) * below,
                           scalar(h, k + 2, k + 1) * below};
  std::array<double, 24> limbs{};
  for (std::size_t t = 0; t != 3; ++t) {
    std::copy_n(column[t].real_limbs(), 4, &limbs[8 * t]);
    std::copy_n(column[t].imag_limbs(), 4, &limbs[8 * t + 4]);
  }
  return limbs;
}

// The steps reach the rows and columns of the window, and the first columns of Z.
void chase(const block_out& h, index_range block, const shift_pair& shifts, index_range steps,
           index_range window, const block_out& z, int64_t z_reach) {
  const bool starts = steps.first == block.first;
  const auto start = starts ? first_column(h, block.first, shifts) : std::array<double, 24>{};
  context_for(h.limb_count())
      .kernels.small.chase_bulge({h.real, h.imag, steps.first, steps.end, block.end, window.first, window.end,
                                  starts ? start.data() : nullptr, z.real, z.imag, z.rows, z_reach});
}

// The rows outside which these columns of Q are zero.
index_range rows_in_use(const block_in& q) {
  index_range rows{0, q.rows};
  while (rows.size() > 1 && largest_magnitude(q.row(rows.first)) == 0) ++rows.first;
  while (rows.size() > 1 && largest_magnitude(q.row(rows.end - 1)) == 0) --rows.end;
  return rows;
}

}  // namespace

void update_around(const similarity& form, index_range block, index_range window, const block_in& q) {
  // The Q of a chain is a band. QD's products gain more from being large than from leaving out its zeros.
  const int64_t width = q.limb_count() == 2 ? 16 : q.cols;
  std::vector<index_range> strips;
  for (int64_t j = 0; j < q.cols; j += width)
    strips.push_back(rows_in_use(q.col_range(j, smaller(j + width, q.cols))));
  const auto update = [&](const block_out& a, const block_in& factor) {
    if (a.empty()) return;
    const scratch_block old(a, a.limb_count());
    const std::optional<scratch_block> turned =
        a.is_transposed ? std::make_optional<scratch_block>(a.rows, a.cols, a.limb_count(), a.is_complex())
                        : std::nullopt;
    const block_out& result = turned ? *turned : a;
    for (int64_t j = 0; j < q.cols; j += width) {
      const index_range rows = strips[j / width];
      const int64_t count = smaller(width, q.cols - j);
      multiply(1, old.col_range(rows.first, rows.end), factor.part(rows.first, j, rows.size(), count), 0,
               result.col_range(j, j + count));
    }
    if (turned) copy_block(result, a);
  };
  // The block has products of its own, because their shape may choose their bits.
  const block_out columns = form.t.col_range(window.first, window.end),
                  rows = form.t.row_range(window.first, window.end).transposed();
  update(columns.row_range(block.first, window.first), q);
  update(rows.row_range(window.end, block.end), q.conjugated());
  if (form.is_whole) {
    update(columns.row_range(0, block.first), q);
    update(rows.row_range(block.end, form.t.cols), q.conjugated());
  }
  update(form.z.col_range(window.first, window.end), q);
}

void sweep(const similarity& form, index_range block, const shift_pair& shifts) {
  chase(form.t, block, shifts, {block.first, block.end - 1},
        form.is_whole ? index_range{0, form.t.cols} : block, form.z.col_range(block.first, block.end),
        form.z.rows);
}

// Bulge b is 3 b rows behind the first, and adds 2 to the lower bandwidth of Q.
void sweep(const similarity& form, index_range block, std::span<const shift_pair> shifts) {
  const int64_t count = std::ssize(shifts), length = 3 * (count - 1), advance = std::max<int64_t>(length, 12);
  const int64_t widest = length + advance + 2, last_step = block.end - 1;
  const scratch_block memory(widest, widest, form.t.limb_count(), form.t.is_complex());
  for (int64_t front = block.first, next = 0; front - length < last_step; front = next) {
    next = front + advance + (front == block.first ? length : 0);
    const index_range window{std::max(block.first, front - length), smaller(block.end, next + 2)};
    if (window.end == block.end) next = last_step + length;
    const block_out q = memory.part(0, 0, window.size(), window.size());
    set_identity(q);
    for (int64_t b = 0; b != count; ++b) {
      const index_range steps{std::max(block.first, front - 3 * b), smaller(last_step, next - 3 * b)};
      if (steps.size() <= 0) continue;
      const int64_t offset = steps.first - window.first;
      chase(form.t, block, shifts[b], steps, window, q.part(offset, offset, q.rows - offset, q.cols - offset),
            3 + 2 * b);
    }
    update_around(form, block, window, q);
  }
}

}  // namespace qdblas::detail
