// Aggressive early deflation (Braman, Byers and Mathias 2002, part II). The Schur form of a window turns the
// one entry to its left into a column, the spike. An eigenvalue whose part of the spike is negligible has
// converged.
#include <algorithm>
#include <optional>

#include "solvers/spectral/nonsymmetric/sweeps.hpp"

namespace qdblas::detail {
namespace {

bool has_converged(const similarity& window, double coupling, int64_t k, int64_t order) {
  const int64_t last = k + order - 1;
  double size = rough_size(window.t, k, k);
  if (order == 2) size += std::sqrt(rough_size(window.t, k, last)) * std::sqrt(rough_size(window.t, last, k));
  const double spike = coupling * std::max(rough_size(window.z, 0, k), rough_size(window.z, 0, last));
  return spike <=
         std::max(negligible_entry, 2 * unit_roundoff(window.t.limb_count()) * (size == 0 ? coupling : size));
}

// Leaves the converged eigenvalues at the bottom, and returns the count of the others. Those that have been
// tried are at the top. They come roughly in the order of their spikes, so a run of failures ends the search.
int64_t sort_out(const similarity& window, double coupling, int64_t& tried) {
  constexpr int most_failures = 4;
  int64_t end = window.t.rows;
  for (int failures = 0; tried < end && failures != most_failures;) {
    const int64_t order = order_before(window.t, end);
    if (has_converged(window, coupling, end - order, order)) {
      end -= order;
      failures = 0;
    } else if (move_up(window, end - order, order, tried)) {
      tried += order;
      ++failures;
    } else {
      break;
    }
  }
  return end;
}

void collect_shifts(const block_in& t, int64_t tried, std::vector<shift_pair>& shifts) {
  std::optional<scalar> single;
  const auto take = [&](int64_t k, int64_t order) {
    if (order == 2) {
      shifts.push_back(shifts_at(t, k));
    } else if (single) {
      shifts.push_back({*std::exchange(single, std::nullopt), scalar(t, k, k)});
    } else {
      single = scalar(t, k, k);
    }
    return order;
  };
  int64_t k = 0;
  while (k < tried) k += take(k, order_from(t, k));
  for (int64_t end = t.rows; end > k;) end -= take(end - order_before(t, end), order_before(t, end));
}

}  // namespace

int64_t deflate_early(const similarity& form, index_range block, int64_t width,
                      std::vector<shift_pair>& shifts) {
  const int limbs = form.t.limb_count();
  const bool is_complex = form.t.is_complex();
  const int64_t top = block.end - width;
  const scalar coupling = top == block.first ? 0 : scalar(form.t, top, top - 1);
  // With the spike as column 0, under a row of zeros.
  const scratch_block bordered(width + 1, width + 1, limbs, is_complex), v(width, width, limbs, is_complex);
  const block_out t = bordered.part(1, 1, width, width);
  set_zero(bordered);
  copy_block(form.t.part(top, top, width, width), t);
  set_identity(v);
  iterate_to_schur({t, v});

  int64_t tried = 0;
  const int64_t left = sort_out({t, v}, coupling.magnitude(), tried);
  shifts.clear();
  collect_shifts(t.part(0, 0, left, left), tried, shifts);
  if (left == width) return 0;

  for (int64_t i = 0; i != left; ++i) (coupling * conj(scalar(v, 0, i))).store(bordered, i + 1, 0);
  if (left > 1) {
    const scratch_block bordered_q(left + 1, left + 1, limbs, is_complex);
    reduce_to_hessenberg(bordered.part(0, 0, left + 1, left + 1), bordered_q);
    update_around({t, v}, {0, width}, {0, left}, bordered_q.part(1, 1, left, left));
  }
  if (top != block.first) copy_block(bordered.at(1, 0), form.t.at(top, top - 1));
  copy_block(t, form.t.part(top, top, width, width));
  update_around(form, block, {top, block.end}, v);
  return width - left;
}

}  // namespace qdblas::detail
