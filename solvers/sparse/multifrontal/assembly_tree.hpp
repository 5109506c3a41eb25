// The analysis of a pattern for a multifrontal factorisation (Duff and Reid 1983). A front is a dense matrix
// that gathers some entries of A and what its children leave. It eliminates its first unknowns, and leaves
// the Schur complement to its parent.
#pragma once

#include "dispatch/sparse/ccs.hpp"
#include "solvers/sparse/multifrontal/graph.hpp"

namespace qdblas::detail {

// `triangle` and `lower_half` stand for a Hermitian matrix: the first by all of its entries, and the second
// by those on and below the diagonal.
enum class pattern_kind { general, triangle, lower_half };

struct assembly_tree {
  // The sizes are those before any pivot is delayed.
  struct front {
    int pivots, order;
    int first_descendant;
    int64_t first_index;  // in `equations`, `unknowns` and `positions`

    [[nodiscard]] int remaining() const { return order - pivots; }
    [[nodiscard]] int64_t panel_entries() const { return int64_t{order} * pivots; }
  };
  struct place {
    int row, col;
  };

  // Equation i goes with unknown owners[i], or i if that is empty. Unknown order[k] is eliminated k-th, up to
  // changes that make no more fill; an empty order is chosen for little fill.
  assembly_tree(const ccs_matrix& pattern, pattern_kind kind, const std::vector<int>& owners,
                std::vector<int> order);

  [[nodiscard]] int front_count() const { return static_cast<int>(fronts.size()); }
  [[nodiscard]] int panels_per_front() const { return is_symmetric ? 1 : 2; }

  // The most numbers that the factors and the waiting fronts hold together, on one thread.
  [[nodiscard]] double peak_numbers() const;

  int size;
  bool is_symmetric;
  int64_t factor_entries = 0;  // of L, and of U unless it is symmetric, without the zeros that fronts store
  std::vector<front> fronts;   // in postorder
  index_lists children;        // the one that leaves most comes first
  std::vector<int>
      equations;  // of each front's rows, in the caller's numbering; empty if they are the unknowns
  std::vector<int> unknowns;   // of its columns
  std::vector<int> positions;  // of those in the parent's front, after the pivots
  index_lists entries;         // of the pattern, that each front takes
  std::vector<place> places;   // in the front, for each of entries.items
};

// To eliminate the first columns of a symmetric front.
inline double multiply_adds(double pivots, double order) {
  const double left = order - pivots;
  return (order * order * order - left * left * left) / 6;
}

}  // namespace qdblas::detail
