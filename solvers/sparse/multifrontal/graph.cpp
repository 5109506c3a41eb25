#include "solvers/sparse/multifrontal/graph.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace qdblas::detail {

std::vector<int> inverse_of(const std::vector<int>& order) {
  std::vector<int> ranks(order.size());
  for (int k = 0; k != std::ssize(order); ++k) ranks[order[k]] = k;
  return ranks;
}

graph renumbered(const graph& g, const std::vector<int>& order) {
  const std::vector<int> ranks = inverse_of(order);
  graph result{{0}, {}};
  result.items.reserve(g.items.size());
  for (const int node : order) {
    for (const int neighbour : g[node]) result.items.push_back(ranks[neighbour]);
    result.starts.push_back(static_cast<int>(result.items.size()));
  }
  return result;
}

std::vector<int> elimination_tree(const graph& g) {
  std::vector<int> parents(g.size(), no_node), shortcuts(g.size(), no_node);
  for (int i = 0; i != g.size(); ++i) {
    for (int j : g[i]) {
      while (j < i) {
        const int next = std::exchange(shortcuts[j], i);
        if (next == no_node) parents[j] = i;
        j = next == no_node ? i : next;
      }
    }
  }
  return parents;
}

index_lists children_in(const std::vector<int>& parents) {
  const auto n = static_cast<int>(parents.size());
  return index_lists::collect(n + 1, [&](const auto& add) {
    for (int j = 0; j != n; ++j) add(parents[j] == no_node ? n : parents[j], j);
  });
}

// Backwards, it is a preorder that takes the last child first.
std::vector<int> postorder(const index_lists& children) {
  std::vector<int> order, waiting{children.size() - 1};
  while (!waiting.empty()) {
    order.push_back(waiting.back());
    waiting.pop_back();
    for (const int child : children[order.back()]) waiting.push_back(child);
  }
  std::ranges::reverse(order);
  order.pop_back();
  return order;
}

// Row i of L is the union of the paths from its neighbours up to i. Put +1 on each of those, and -1 where
// consecutive ones meet and above i: then the sum over a subtree is 1 if its root is in the row (Gilbert, Ng
// and Peyton 1994).
std::vector<int> column_counts(const graph& g, const std::vector<int>& parents) {
  std::vector<int> counts(g.size()), latest(g.size(), no_node), open_ancestor(g.size());
  std::iota(open_ancestor.begin(), open_ancestor.end(), 0);
  for (const int j : postorder(children_in(parents))) {
    for (const int i : g[j]) {
      if (i < j) continue;
      ++counts[j];
      int meeting = std::exchange(latest[i], j);
      if (meeting == no_node) continue;
      while (open_ancestor[meeting] != meeting) {
        open_ancestor[meeting] = open_ancestor[open_ancestor[meeting]];
        meeting = open_ancestor[meeting];
      }
      --counts[meeting];
    }
    if (parents[j] == no_node) continue;
    counts[parents[j]] += counts[j] - 1;
    open_ancestor[j] = parents[j];
  }
  return counts;
}

}  // namespace qdblas::detail
