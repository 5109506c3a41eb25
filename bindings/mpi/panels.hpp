// Brings each rank the panels of one operand of a product that its part of C needs.
#pragma once

#include <qdblas/detail/arrays/memory.hpp>

#include "bindings/mpi/grid.hpp"
#include "bindings/mpi/transfers.hpp"
#include "kernels/operands.hpp"

namespace qdblas::detail {

template <class Double>
struct spread_matrix {
  std::array<axis, 2> axes;      // its rows and columns, as they are stored
  strided_matrix<Double> local;  // this rank's part of just those
};

// One direction of the operand is shared with C, and the other, the inner one, is summed over. A panel is a
// run of inner indices. Each owner sends straight to the ranks that need its entries, which for matching
// layouts are those of its own row or column of the grid.
class panel_feed {
 public:
  // The operand's direction `outer` meets direction `side` of C. Allocates everything.
  panel_feed(const qdblas_mpi_grid& grid, const spread_matrix<const double>& operand, int outer,
             const axis& of_c, int side, int64_t widest);

  void request(int64_t first, int64_t width);
  void advance() { in_flight_.advance(); }

  // Waits for the requested panel, which then stays as it is while the next one travels. It is oriented as
  // the operand is stored.
  matrix_in await();

 private:
  using indices = std::vector<int64_t>;

  // The rows and the columns that the two lists stand for.
  [[nodiscard]] std::array<const indices*, 2> oriented(const indices& outer, const indices& inner) const;
  [[nodiscard]] std::array<const indices*, 2> sent_by(int rank) const;

  const qdblas_mpi_grid& grid_;
  spread_matrix<const double> operand_;
  int outer_, side_;
  int64_t height_, width_ = 0;  // of the panel, along the outer and the inner direction

  std::vector<indices> outer_to_;                 // local indices, by their receivers' place along `side`
  indices own_inner_;                             // local indices in the requested panel
  std::vector<indices> outer_from_, inner_from_;  // indices in the panel, by their senders' place
  aligned_vector<double> outgoing_, incoming_, panel_;
  transfers in_flight_;
};

}  // namespace qdblas::detail
