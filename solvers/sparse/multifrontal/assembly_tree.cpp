#include "solvers/sparse/multifrontal/assembly_tree.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace qdblas::detail {
namespace {

// The entries of a pattern, between the nodes of its graph.
struct edges {
  const ccs_matrix& pattern;
  pattern_kind kind;
  const std::vector<int>& owners;

  [[nodiscard]] int node_of_row(int i) const { return owners.empty() ? i : owners[i]; }

  template <class Visit>
  void for_each(const Visit& visit) const {
    for (int j = 0; j != pattern.cols(); ++j) {
      for (auto p = static_cast<int>(pattern.start(j)); p != pattern.start(j + 1); ++p) {
        const int i = pattern.narrow_rows()[p];
        if (kind != pattern_kind::lower_half || i >= j) visit(p, node_of_row(i), j);
      }
    }
  }

  [[nodiscard]] graph to_graph() const {
    const auto n = static_cast<int>(pattern.cols());
    const graph repeating = graph::collect(n, [&](const auto& add) {
      for (int j = 0; j != n; ++j) add(j, j);
      for_each([&](int /*p*/, int i, int j) { add(i, j), add(j, i); });
    });
    graph g{{0}, {}};
    std::vector<int> seen_by(n, no_node);
    for (int j = 0; j != n; ++j) {
      for (const int i : repeating[j]) {
        if (std::exchange(seen_by[i], j) != j) g.items.push_back(i);
      }
      g.starts.push_back(static_cast<int>(g.items.size()));
    }
    return g;
  }
};

// Joins columns into fronts, each of which is known by its last column. A child joins its parent if the work
// on the zeros that they then store is less than that of passing its complement on (Ashcraft and Grimes
// 1989). Returns the front of each column.
std::vector<int> amalgamate(const std::vector<int>& parents, const std::vector<int>& counts) {
  constexpr double cost_per_entry = 4, cost_per_front = 400, tolerated_share = 0.05;  // in multiply-adds
  const auto n = static_cast<int>(parents.size());
  index_lists children = children_in(parents);
  std::vector<int> front_of(n), pivots(n, 1);
  std::vector<double> needed(n);
  std::iota(front_of.begin(), front_of.end(), 0);
  for (int j = 0; j != n; ++j) {
    needed[j] = multiply_adds(1, counts[j]);
    std::ranges::sort(children[j],
                      [&](int a, int b) { return std::pair(counts[a], a) > std::pair(counts[b], b); });
    for (const int child : children[j]) {
      const int joint = pivots[child] + pivots[j];
      const double passed = counts[child] - 1, useful = needed[child] + needed[j];
      if (multiply_adds(joint, joint + counts[j] - 1) >
          useful * (1 + tolerated_share) + cost_per_entry * passed * passed / 2 + cost_per_front)
        continue;
      front_of[child] = j;
      pivots[j] = joint;
      needed[j] = useful;
    }
  }
  for (int j = n - 1; j >= 0; --j) front_of[j] = front_of[front_of[j]];
  return front_of;
}

// The columns of each front, with the fronts in postorder, and each one's parent.
std::pair<index_lists, std::vector<int>> group_columns(const std::vector<int>& parents,
                                                       const std::vector<int>& counts) {
  const auto n = static_cast<int>(parents.size());
  const std::vector<int> front_of = amalgamate(parents, counts);
  index_lists children = index_lists::collect(n + 1, [&](const auto& add) {
    for (int j = 0; j != n; ++j) {
      if (front_of[j] == j) add(parents[j] == no_node ? n : front_of[parents[j]], j);
    }
  });
  for (int j = 0; j != n; ++j)
    std::ranges::sort(children[j],
                      [&](int a, int b) { return std::pair(counts[a], a) > std::pair(counts[b], b); });
  const std::vector<int> tops = postorder(children);
  std::vector<int> numbers(n), front_parents;
  for (int f = 0; f != std::ssize(tops); ++f) numbers[tops[f]] = f;
  for (const int top : tops)
    front_parents.push_back(parents[top] == no_node ? no_node : numbers[front_of[parents[top]]]);
  return {index_lists::collect(static_cast<int>(tops.size()),
                               [&](const auto& add) {
                                 for (int j = 0; j != n; ++j) add(numbers[front_of[j]], j);
                               }),
          std::move(front_parents)};
}

// Fills in the fronts, their unknowns as the nodes of g, and the positions of those. Front f eliminates the
// nodes from bounds[f] up to bounds[f + 1].
void list_unknowns(const graph& g, const std::vector<int>& bounds, assembly_tree& tree) {
  std::vector<int> seen_by(g.size(), no_node), position(g.size());
  std::vector<int>& all = tree.unknowns;
  for (int f = 0; f + 1 != std::ssize(bounds); ++f) {
    const int64_t first = std::ssize(all);
    const int pivots = bounds[f + 1] - bounds[f];
    const auto take = [&](int node) {
      if (node >= bounds[f] && std::exchange(seen_by[node], f) != f) all.push_back(node);
    };
    const auto for_each_passed = [&](const auto& visit) {
      for (const int child : tree.children[f]) {
        const assembly_tree::front& own = tree.fronts[child];
        for (int i = own.pivots; i != own.order; ++i) visit(own.first_index + i);
      }
    };
    for (int j = bounds[f]; j != bounds[f + 1]; ++j) take(j);
    for_each_passed([&](int64_t at) { take(all[at]); });
    for (int j = bounds[f]; j != bounds[f + 1]; ++j) std::ranges::for_each(g[j], take);
    std::sort(all.begin() + first + pivots, all.end());

    const auto order = static_cast<int>(std::ssize(all) - first);
    for (int i = 0; i != order; ++i) position[all[first + i]] = i;
    for_each_passed([&](int64_t at) { tree.positions[at] = position[all[at]]; });
    tree.positions.resize(all.size());
    tree.fronts.push_back({pivots, order,
                           tree.children[f].empty() ? f : tree.fronts[tree.children[f][0]].first_descendant,
                           first});
  }
}

// An entry goes to the front that eliminates its row or its column, whichever is first.
void place_entries(const edges& given, const std::vector<int>& ranks, assembly_tree& tree) {
  std::vector<int> front_of, position(tree.size);
  for (int f = 0; f != tree.front_count(); ++f) front_of.resize(front_of.size() + tree.fronts[f].pivots, f);
  std::vector<assembly_tree::place> nodes(given.pattern.nnz());
  given.for_each([&](int p, int i, int j) { nodes[p] = {ranks[i], ranks[j]}; });
  tree.entries = index_lists::collect(tree.front_count(), [&](const auto& add) {
    given.for_each(
        [&](int p, int /*i*/, int /*j*/) { add(front_of[std::min(nodes[p].row, nodes[p].col)], p); });
  });
  tree.places.reserve(tree.entries.items.size());
  for (int f = 0; f != tree.front_count(); ++f) {
    for (int i = 0; i != tree.fronts[f].order; ++i)
      position[tree.unknowns[tree.fronts[f].first_index + i]] = i;
    for (const int p : tree.entries[f])
      tree.places.push_back({position[nodes[p].row], position[nodes[p].col]});
  }
}

}  // namespace

assembly_tree::assembly_tree(const ccs_matrix& pattern, pattern_kind kind, const std::vector<int>& owners,
                             std::vector<int> order)
    : size(static_cast<int>(pattern.cols())), is_symmetric(kind != pattern_kind::general) {
  const edges given{pattern, kind, owners};
  graph g = given.to_graph();
  if (order.empty()) order = minimum_degree_order(g);
  g = renumbered(g, order);
  const std::vector<int> parents = elimination_tree(g), counts = column_counts(g, parents);
  for (const int count : counts) factor_entries += is_symmetric ? count : 2 * int64_t{count} - 1;

  const auto [columns, front_parents] = group_columns(parents, counts);
  children = children_in(front_parents);
  list_unknowns(renumbered(g, columns.items), columns.starts, *this);
  std::vector<int> final_order = columns.items;
  for (int& node : final_order) node = order[node];
  place_entries(given, inverse_of(final_order), *this);
  for (int& node : unknowns) node = final_order[node];
  if (owners.empty()) return;
  const std::vector<int> rows = inverse_of(owners);
  equations.reserve(unknowns.size());
  for (const int unknown : unknowns) equations.push_back(rows[unknown]);
}

double assembly_tree::peak_numbers() const {
  const auto area = [&](int f) { return static_cast<double>(fronts[f].order) * fronts[f].order; };
  double held = 0, peak = 0;
  for (int f = 0; f != front_count(); ++f) {
    const auto panel = static_cast<double>(fronts[f].panel_entries());
    held += area(f) + panels_per_front() * panel;
    peak = std::max(peak, held + panel);
    for (const int child : children[f]) held -= area(child);
    if (fronts[f].remaining() == 0) held -= area(f);
  }
  return peak;
}

}  // namespace qdblas::detail
