// Blocking and threads for the products modulo each prime. They are exact, so no choice here changes a bit.
#include <algorithm>
#include <cmath>

#include <qdblas/detail/arrays/planes.hpp>

#include "dispatch/residue/residue.hpp"
#include "dispatch/runtime/threads.hpp"
#include "dispatch/runtime/workspace.hpp"

namespace qdblas::detail {
namespace {

// In doubles: the converted blocks of A and B, which all threads share, and all the threads' pieces of C.
constexpr int64_t operand_budget = (120 << 20) / sizeof(double);
constexpr int64_t piece_budget = (48 << 20) / sizeof(double);

// The residues of some rows of A or columns of B, as [prime][run of residue_depth terms][unit of lines].
struct converted_lines {
  double* planes;
  int64_t capacity, plane_stride;

  [[nodiscard]] double* at(int64_t first_term, int64_t terms, int64_t line) const {
    return planes + first_term * capacity + line * round_up(terms, residue_unit);
  }
};

// Calls body(line, lines, first term, terms) for each unit of lines and each run of terms.
template <class Body>
void for_each_conversion(int threads, int64_t lines, int64_t k, const Body& body) {
  const int64_t units = divide_up(lines, residue_unit);
  for_each_task(threads, units * divide_up(k, residue_depth), schedule::dynamic, [&](int64_t task, int) {
    const int64_t line = task % units * residue_unit, p = task / units * residue_depth;
    body(line, smaller(residue_unit, lines - line), p, smaller(residue_depth, k - p));
  });
}

int64_t whole_units(int64_t size) { return std::max(size / residue_unit, int64_t{1}) * residue_unit; }

struct rectangle {
  int64_t i, j, rows, cols;
};

// The squares of a pass within an area, in rectangles as wide as their neighbours allow.
std::vector<rectangle> rectangles_of(const residue_plan& plan, int pass, const rectangle& area) {
  std::vector<rectangle> found;
  for (int64_t j = area.j; j < area.j + area.cols; j += residue_unit) {
    const int64_t cols = smaller(residue_unit, area.j + area.cols - j);
    for_each_run_of(plan, pass, area.i, area.i + area.rows, j, [&](int64_t i, int64_t rows) {
      if (!found.empty() && found.back().i == i && found.back().rows == rows &&
          found.back().j + found.back().cols == j) {
        found.back().cols += cols;
      } else {
        found.push_back({i, j, rows, cols});
      }
    });
  }
  return found;
}

bool has_squares(const residue_plan& plan, int pass, const rectangle& area) {
  for (int64_t j = area.j; j < area.j + area.cols; j += residue_unit) {
    for (int64_t i = area.i; i < area.i + area.rows; i += residue_unit) {
      if (plan.pass_of.at(i, j) == pass) return true;
    }
  }
  return false;
}

}  // namespace

void multiply_residues(const context& call, const product& job, const residue_plan& plan, int pass,
                       const std::function<void(const residue_piece&)>& consume) {
  const residue_pass sizes = pass == residue_plan::direct ? residue_pass{} : plan.passes[pass];
  const residue_basis* const basis = sizes.prime_count == 0 ? nullptr : &basis_of(sizes.prime_count);
  const block_scaling& scaling = plan.scaling;
  const residue_tile& tile = call.all_kernels.residue.tiles[call.all_tuned.residue_tile];
  const int threads = threads_for(job.work() / 2, call.tuned.gemm_grain);
  const int64_t plane_count = basis == nullptr ? 1 : basis->count;
  const int64_t padded_k = round_up(job.k, residue_unit);

  // With more threads the shared block of A grows, so that their pieces stay near square.
  const int64_t most_lines = operand_budget / (plane_count * padded_k);
  const int64_t wanted_rows = call.all_tuned.residue_rows * static_cast<int64_t>(std::sqrt(threads));
  const auto a_blocks =
      partition::with_longest(job.m, residue_unit, whole_units(smaller(wanted_rows, most_lines / 2)));
  const auto b_blocks = partition::with_longest(
      job.n, residue_unit,
      whole_units(smaller(call.all_tuned.residue_cols, most_lines - a_blocks.longest())));

  // The last vector of a column of B is read one double past its end.
  const int64_t a_stride = padded_plane(a_blocks.longest() * padded_k + 8),
                b_stride = padded_plane(b_blocks.longest() * padded_k + 8);
  const workspace memory((a_stride + b_stride) * plane_count);
  const converted_lines a{memory.data(), a_blocks.longest(), a_stride};
  const converted_lines b{memory.data() + a_stride * plane_count, b_blocks.longest(), b_stride};

  // The blocks that are converted start at row `top` and column `left`.
  const auto multiply_piece = [&](int64_t top, int64_t left, const rectangle& area) {
    const std::vector<rectangle> parts = rectangles_of(plan, pass, area);
    if (parts.empty()) return;
    const int64_t ld = round_up(area.rows, residue_unit),
                  stride = padded_plane(ld * round_up(area.cols, residue_unit) + 8);
    const workspace c(stride * plane_count);
    const auto corner_of = [&](const rectangle& part) {
      return c.data() + (part.i - area.i) + (part.j - area.j) * ld;
    };
    for (int64_t plane = 0; plane != plane_count; ++plane) {
      for (int64_t p = 0; p < job.k; p += residue_depth) {
        const int64_t terms = smaller(residue_depth, job.k - p);
        for (const rectangle& part : parts) {
          tile.multiply(part.rows, part.cols, terms, a.at(p, terms, part.i - top) + plane * a.plane_stride,
                        b.at(p, terms, part.j - left) + plane * b.plane_stride,
                        basis == nullptr ? 0 : basis->prime[plane], p != 0, corner_of(part) + plane * stride,
                        ld);
        }
      }
    }
    for (const rectangle& part : parts)
      consume({part.i, part.j, part.rows, part.cols, corner_of(part), ld, stride});
  };

  for (int64_t b_block = 0; b_block != b_blocks.parts; ++b_block) {
    const int64_t left = b_blocks.first(b_block), width = b_blocks.count(b_block);
    for_each_conversion(threads, width, job.k, [&](int64_t j, int64_t cols, int64_t p, int64_t terms) {
      if (!has_squares(plan, pass, {0, left + j, job.m, cols})) return;
      const residue_source source{job.b.from(p, left + j), &scaling.inner_b[p], &scaling.col[left + j], basis,
                                  sizes.bits_b};
      tile.convert_b(terms, cols, source, b.at(p, terms, j), b.plane_stride);
    });
    for (int64_t a_block = 0; a_block != a_blocks.parts; ++a_block) {
      const int64_t top = a_blocks.first(a_block), height = a_blocks.count(a_block);
      for_each_conversion(threads, height, job.k, [&](int64_t i, int64_t rows, int64_t p, int64_t terms) {
        if (!has_squares(plan, pass, {top + i, left, rows, width})) return;
        const residue_source source{job.a.from(top + i, p), &scaling.row[top + i], &scaling.inner_a[p], basis,
                                    sizes.bits_a};
        tile.convert_a(rows, terms, source, a.at(p, terms, i), a.plane_stride);
      });

      // With few terms most of the time goes to C, so its pieces are made to stay in the cache.
      const bool is_shallow = basis != nullptr && job.k <= 4 * residue_unit;
      auto rows = partition::with_longest(height, residue_unit,
                                          is_shallow ? 2 * residue_unit : call.all_tuned.residue_rows);
      auto cols = partition::with_longest(
          width, residue_unit,
          is_shallow ? 3 * residue_unit
                     : whole_units(piece_budget / (threads * plane_count * rows.longest())));
      balance(threads, rows, cols);
      for_each_task(threads, rows.parts * cols.parts, schedule::dynamic, [&](int64_t task, int) {
        const int64_t row = task % rows.parts, col = task / rows.parts;
        multiply_piece(top, left,
                       {top + rows.first(row), left + cols.first(col), rows.count(row), cols.count(col)});
      });
    }
  }
}

}  // namespace qdblas::detail
