#include "bindings/mpi/panels.hpp"

#include <qdblas/detail/arrays/planes.hpp>

namespace qdblas::detail {
namespace {

using selection = std::array<const std::vector<int64_t>*, 2>;

int64_t words_in(const selection& chosen, int limb_count) {
  return limb_count * std::ssize(*chosen[0]) * std::ssize(*chosen[1]);
}

// In the order in which they are sent.
template <class Double, class Visit>
void for_each_word(const strided_matrix<Double>& a, const selection& chosen, const Visit& visit) {
  for (int l = 0; l != a.limb_count; ++l) {
    for (const int64_t j : *chosen[1]) {
      Double* const column = a.data + j * a.col_step + l * a.limb_stride;
      for (const int64_t i : *chosen[0]) visit(column[i * a.row_step]);
    }
  }
}

}  // namespace

panel_feed::panel_feed(const qdblas_mpi_grid& grid, const spread_matrix<const double>& operand, int outer,
                       const axis& of_c, int side, int64_t widest)
    : grid_(grid),
      operand_(operand),
      outer_(outer),
      side_(side),
      height_(of_c.local_size()),
      outer_to_(grid.size[side]),
      outer_from_(grid.size[outer]),
      inner_from_(grid.size[1 - outer]),
      in_flight_(*grid.comm, side == 0 ? transfers::topic::left_panel : transfers::topic::right_panel) {
  const axis& shared = operand.axes[outer];
  const int64_t own = shared.local_size(), limb_count = operand.local.limb_count;
  outgoing_.resize(limb_count * own * std::min(widest, operand.axes[1 - outer].local_size()));
  incoming_.resize(limb_count * height_ * widest);
  panel_.resize(limb_count * padded_plane(height_ * widest));

  for (int64_t l = 0; l != own; ++l) outer_to_[of_c.owner(shared.index(l))].push_back(l);
  for (int64_t l = 0; l != height_; ++l) outer_from_[shared.owner(of_c.index(l))].push_back(l);
  own_inner_.reserve(widest);
  for (indices& each : inner_from_) each.reserve(widest);
  in_flight_.reserve(2 * int64_t{grid.ranks()},
                     std::ssize(outgoing_) * grid.size[1 - side] + std::ssize(incoming_));
}

selection panel_feed::oriented(const indices& outer, const indices& inner) const {
  return outer_ == 0 ? selection{&outer, &inner} : selection{&inner, &outer};
}

selection panel_feed::sent_by(int rank) const {
  const auto place = grid_.place_of(rank);
  return oriented(outer_from_[place[outer_]], inner_from_[place[1 - outer_]]);
}

void panel_feed::request(int64_t first, int64_t width) {
  const axis& inner = operand_.axes[1 - outer_];
  const int limb_count = operand_.local.limb_count;
  width_ = width;
  own_inner_.clear();
  for (indices& each : inner_from_) each.clear();
  for (int64_t t = 0; t != width; ++t) inner_from_[inner.owner(first + t)].push_back(t);
  for (const int64_t t : inner_from_[inner.layout.part])
    own_inner_.push_back(inner.layout.count(inner.offset + first + t) - inner.first_local());

  double* room = incoming_.data();
  for (int rank = 0; rank != grid_.ranks(); ++rank) {
    const int64_t words = words_in(sent_by(rank), limb_count);
    in_flight_.receive(room, words, rank);
    room += words;
  }

  double* next = outgoing_.data();
  for (int place = 0; place != grid_.size[side_]; ++place) {
    const selection chosen = oriented(outer_to_[place], own_inner_);
    const int64_t words = words_in(chosen, limb_count);
    if (words == 0) continue;
    for_each_word(operand_.local, chosen, [&](double word) { *next++ = word; });
    // Each sender starts after itself, so that they do not all queue for one receiver.
    for (int step = 1; step <= grid_.size[1 - side_]; ++step) {
      const int across = (grid_.place[1 - side_] + step) % grid_.size[1 - side_];
      in_flight_.send(next - words, words,
                      side_ == 0 ? place * grid_.size[1] + across : across * grid_.size[1] + place);
    }
  }
}

matrix_in panel_feed::await() {
  in_flight_.wait();
  const matrix_out panel{panel_.data(), 1, std::max<int64_t>(outer_ == 0 ? height_ : width_, 1),
                         padded_plane(height_ * width_), operand_.local.limb_count};
  const double* next = incoming_.data();
  for (int rank = 0; rank != grid_.ranks(); ++rank)
    for_each_word(panel, sent_by(rank), [&](double& word) { word = *next++; });
  return {panel.data, 1, panel.col_step, panel.limb_stride, panel.limb_count};
}

}  // namespace qdblas::detail
