// The graph of a symmetric pattern, and what eliminating its nodes in some order does.
#pragma once

#include <span>
#include <vector>

namespace qdblas::detail {

inline constexpr int no_node = -1;

// Numbered lists, end to end.
struct index_lists {
  std::vector<int> starts, items;

  // for_each(add) calls add(list, item), the same way twice.
  template <class Items>
  static index_lists collect(int count, const Items& for_each) {
    index_lists lists{std::vector<int>(count + 2), {}};
    for_each([&](int list, int /*item*/) { ++lists.starts[list + 2]; });
    for (int list = 0; list != count; ++list) lists.starts[list + 2] += lists.starts[list + 1];
    lists.items.resize(lists.starts.back());
    for_each([&](int list, int item) { lists.items[lists.starts[list + 1]++] = item; });
    lists.starts.pop_back();
    return lists;
  }

  [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }
  std::span<const int> operator[](int list) const {
    return {items.data() + starts[list], items.data() + starts[list + 1]};
  }
  std::span<int> operator[](int list) {
    return {items.data() + starts[list], items.data() + starts[list + 1]};
  }
};

// Each node's list has itself and its neighbours, once each.
using graph = index_lists;

std::vector<int> inverse_of(const std::vector<int>& order);

// Node order[k] becomes node k.
graph renumbered(const graph& g, const std::vector<int>& order);

// An order with little fill, by approximate minimum degree (Amestoy, Davis and Duff 1996).
std::vector<int> minimum_degree_order(const graph& g);

// The parent of column j is the first row below the diagonal in which L has an entry (Liu 1986).
std::vector<int> elimination_tree(const graph& g);

// The roots are the children of one more node, the last.
index_lists children_in(const std::vector<int>& parents);

// Each node follows its descendants, and siblings keep their order.
std::vector<int> postorder(const index_lists& children);

// The entries in each column of L, in time near that of the graph's size.
std::vector<int> column_counts(const graph& g, const std::vector<int>& parents);

}  // namespace qdblas::detail
